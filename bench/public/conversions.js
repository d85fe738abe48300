// Published files that are in no graph format, as tables of edges and of nodes.

/** @param {string} text */
const linesOf = (text) => text.trim().split(/\r?\n/);

/**
 * A road network in TNTP, whose rows start with the two ends, the capacity and the length.
 * @param {string} text
 */
export function tntpTable(text) {
  const roads = linesOf(text)
    .filter((line) => /^\s*\d/.test(line))
    .map((line) => line.trim().split(/\s+/));
  return [["source,target,length", ...roads.map(([from, to, , length]) => [from, to, length])].join("\n")];
}

/**
 * A symmetric matrix of brain regions, and their names, such as `7Networks_LH_Vis_1` for one of the network `Vis`.
 * @param {string} matrix
 * @param {string} names
 */
export function correlationTables(matrix, names) {
  const regions = names.trim().split(",");
  const edges = linesOf(matrix).flatMap((line, row) =>
    line.split(",", row).map((weight, column) => [regions[column], regions[row], weight]),
  );
  const nodes = regions.map((region) => [region, region.split("_")[2]]);
  return [["source,target,weight", ...edges].join("\n"), ["id,network", ...nodes].join("\n")];
}
