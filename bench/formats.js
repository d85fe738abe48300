// How reading grows with the file, and its speed beside graphology's parsers. Prints Markdown.
import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { FILES, sampleGraph } from "./formats/files.js";
import { flags, outFile } from "./lib/flags.js";
import { blocks, count, rounded, table, times } from "./lib/markdown.js";

const SMALL = flags.quick ? 2_000 : 100_000;
const LARGE = 10 * SMALL;
const PEERS = { GEXF: "graphology-gexf", GraphML: "graphology-graphml" };
const MEASURE = fileURLToPath(new URL("formats/measure.js", import.meta.url));

/**
 * @param {string} reader
 * @param {string} format
 * @param {import("./formats/files.js").Sample} graph
 * @returns {{ first: number, again: number, memory: number }}
 */
function measure(reader, format, graph) {
  console.error(`${format}, ${count(graph.edges.length)} edges, ${reader}`);
  const path = outFile("formats-input");
  writeFileSync(path, FILES[format](graph));
  // A small file is read more often, so that its timing meets as much noise as a large one's.
  const reads = reader === "ltsnet" ? LARGE / graph.edges.length : 1;
  const result = JSON.parse(
    execFileSync(process.execPath, [MEASURE, reader, path, String(reads)], { encoding: "utf8" }),
  );
  rmSync(path);
  if (result.edges !== graph.edges.length)
    throw new Error(`${reader} found ${result.edges} edges in ${format}`);
  return result;
}

const [small, large] = [sampleGraph(SMALL), sampleGraph(LARGE)];

const growth = Object.keys(FILES).map((format) => {
  const [from, to] = [small, large].map((graph) => measure("ltsnet", format, graph));
  /** @type {(figure: keyof typeof from, unit?: number) => string[]} */
  const cells = (figure, unit = 1) => [
    `${rounded(from[figure] / unit)} → ${rounded(to[figure] / unit)}`,
    times(to[figure] / from[figure]),
  ];
  return [format, ...cells("first"), ...cells("again"), ...cells("memory", 1e6)];
});

const comparison = Object.entries(PEERS).map(([format, peer]) => {
  const [ours, theirs] = ["ltsnet", peer].map((reader) => measure(reader, format, small).again);
  return [format, rounded(ours), rounded(theirs), times(theirs / ours)];
});

const columns = ["first read, ms", "read again, ms", "MB"].flatMap((name) => [name, "growth"]);

console.log(
  blocks(
    table([`${count(SMALL)} → ${count(LARGE)} edges`, ...columns], growth),
    table([`${count(SMALL)} edges`, "ltsnet, ms", "graphology, ms", "times as fast"], comparison),
  ),
);
