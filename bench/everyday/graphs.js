// The everyday graphs, each as the edge table that a user would bring.
import { writeFileSync } from "node:fs";
import { flags, outFile } from "../lib/flags.js";
import { choose, givenFiles } from "../lib/graphs.js";
import { readEntries, readGroups } from "../lib/matrix.js";
import { peersOf } from "../lib/quality.js";
import { mayBeIn, publicGraph } from "../public/catalogue.js";
import { generateEveryday } from "./generate.js";

export const SETS = /** @type {const} */ (["weighted", "small", "lengths", "large"]);

/** From this many nodes, a graph without weights is in the set "large", and the suite `everyday` takes none. */
export const EVERYDAY_LIMIT = 10_000;

/**
 * @typedef {object} Everyday
 * @property {(typeof SETS)[number]} set
 * @property {string} matrix The Matrix Market file, which a judge reads. `file` is the edge table.
 * @property {string[]} header Of the edge table.
 * @property {import("../lib/matrix.js").Entry[]} entries Nodes are numbered from 1, as their ids are.
 * @property {Map<string, string>} [groups] Each id's true group.
 * @typedef {import("../lib/graphs.js").GraphFile & Everyday} EverydayGraph
 */

/**
 * The values of a matrix are weights only if all are positive and the diagonal is empty, as in our reader.
 * @param {string} matrix
 * @returns {Everyday["entries"]}
 */
function edgesOf(matrix) {
  const entries = readEntries(matrix);
  const hasWeights = entries.every(([a, b, weight = 0]) => a !== b && weight > 0);
  if (hasWeights) return entries;
  // In a table, a pair that is listed twice would be a stronger tie.
  const pairs = new Map(entries.map(([a, b]) => [[Math.max(a, b), Math.min(a, b)].join(), [a, b]]));
  return [...pairs.values()].flatMap(([a, b]) => (a === b ? [] : [[a, b]]));
}

/** @param {string} name */
const isListedWithLengths = (name) =>
  [publicGraph(name), ...peersOf({ name })].some((row) => row?.set === "lengths");

/**
 * @param {Parameters<typeof choose>[1]} [suits]
 * @returns {EverydayGraph[]} Set by set, and the smallest first.
 */
export function everydayGraphs(suits) {
  const { files, lengths } =
    flags.graphs.length > 0
      ? { files: givenFiles(), lengths: /** @type {string[]} */ ([]) }
      : generateEveryday();
  const graphs = choose(files, suits).map(({ file: matrix, name, nodes, edges }) => {
    const entries = edgesOf(matrix);
    const hasLengths = lengths.includes(name) || isListedWithLengths(name);
    const weight = entries[0]?.length === 3 && (hasLengths ? "length" : "weight");
    const file = outFile(`everyday/${name}.csv`);
    const header = weight ? ["source", "target", weight] : ["source", "target"];
    writeFileSync(file, `${[header, ...entries].join("\n")}\n`);
    /** @type {Everyday["set"]} */
    let set = nodes < EVERYDAY_LIMIT ? "small" : "large";
    if (weight) set = hasLengths ? "lengths" : "weighted";
    return { name, nodes, edges, file, matrix, set, header, entries, groups: readGroups(matrix) };
  });
  return SETS.flatMap((set) => graphs.filter((graph) => graph.set === set));
}

/**
 * Other suites time the matrix, under the graph's own name.
 * @param {EverydayGraph} graph
 */
export const asEdgeTable = (graph) => ({ ...graph, name: `${graph.name}-table` });

/** @param {string} name */
export const mayBeEveryday = (name) => mayBeIn(name, "weighted", "small", "lengths");
