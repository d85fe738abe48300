// The targets of the Rust fuzzer, which src/targets.rs holds to their parsers.

/**
 * Each with its source files in the crate ltsnet-io, whose texts are the fuzzer's dictionary.
 * @type {Record<string, string[]>}
 */
export const PARSERS = {
  detection: ["read/detect.rs", "input/encoding.rs", "input/pasted.rs", "input/signature.rs"],
  archive: ["input/archive.rs", "input/notes.rs", "input/partitions.rs", "read/choose.rs"],
  xlsx: ["input/xlsx.rs", "input/xlsx"],
  parquet: ["input/parquet"],
  table: ["read/table", "read/cells.rs", "read/rows.rs", "build/weight_names.rs"],
  time: ["time", "timeset.rs"],
  xml: ["xml", "read/graphml.rs", "read/gexf", "read/xgmml.rs", "read/schema.rs"],
  json: ["read/json"],
  gml: ["read/gml"],
  dot: ["read/dot"],
  pajek: ["read/pajek"],
  "matrix-market": ["read/matrix_market.rs"],
  metis: ["read/metis.rs"],
  dimacs: ["read/dimacs.rs"],
  gdf: ["read/gdf.rs"],
  tgf: ["read/tgf.rs"],
  vna: ["read/vna.rs"],
  lgl: ["read/lgl.rs"],
  dl: ["read/dl"],
  phylip: ["read/phylip"],
};

/** What every parser hands its names and values to. */
export const COMMON_SOURCES = ["number.rs", "color.rs", "build/roles.rs", "read/notes.rs", "marks.rs"];
