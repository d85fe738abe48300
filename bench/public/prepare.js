// From a published file to the graph that is measured: undirected, simple, and in one piece.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { readGraph } from "ltsnet";
import { Components } from "../lib/components.js";

/** @typedef {import("./catalogue.js").PublicGraph} PublicGraph */
/** @typedef {import("../lib/matrix.js").Entry} Entry */

/** @type {Partial<Record<PublicGraph["set"], (a: number, b: number) => number>>} What a pair's edges weigh together. */
const MERGED_WEIGHT = { weighted: (a, b) => a + b, lengths: Math.min };

/** @type {(source: PublicGraph, files: string[]) => Promise<import("ltsnet").Graph>} */
function read({ read: options, convert }, files) {
  if (convert) return readGraph(convert(...files.map((file) => readFileSync(file, "utf8"))));
  return readGraph(readFileSync(files[0]), { name: basename(files[0]), ...options });
}

/**
 * One entry for each pair that is joined. Where weights count, an edge must weigh more than zero.
 * @type {(graph: import("ltsnet").Graph, set: PublicGraph["set"]) => Entry[]}
 */
function distinctPairs({ nodeCount, edges: { count, ends, weights } }, set) {
  const merge = MERGED_WEIGHT[set];
  if (merge && !weights) throw new Error("its edges have no weights");
  /** @type {Map<number, number>} */
  const pairs = new Map();
  for (let edge = 0; edge < count; edge++) {
    const [a, b, weight] = [ends[2 * edge], ends[2 * edge + 1], merge && weights ? weights[edge] : 1];
    if (a === b || !(weight > 0)) continue;
    const key = Math.max(a, b) * nodeCount + Math.min(a, b);
    const earlier = pairs.get(key);
    pairs.set(key, merge && earlier !== undefined ? merge(earlier, weight) : weight);
  }
  return Array.from(Float64Array.from(pairs.keys()).sort(), (key) => {
    const [a, b] = [Math.floor(key / nodeCount), key % nodeCount];
    return merge ? [a, b, pairs.get(key)] : [a, b];
  });
}

/**
 * The nodes keep the file's order, and are numbered from 0.
 * @param {PublicGraph} source
 * @param {string[]} files Its downloads.
 */
export async function prepare(source, files) {
  const graph = await read(source, files);
  const pairs = distinctPairs(graph, source.set);
  if (pairs.length === 0) throw new Error("it has no edges");
  const components = new Components(graph.nodeCount);
  for (const [a, b] of pairs) components.join(a, b);
  const nodes = components.largest();
  const numbers = new Int32Array(graph.nodeCount).fill(-1);
  for (const [number, node] of nodes.entries()) numbers[node] = number;
  const entries = pairs
    .filter(([a]) => numbers[a] >= 0)
    .map(([a, b, ...weight]) => /** @type {Entry} */ ([numbers[a], numbers[b], ...weight]));

  const column = graph.attributes.find(({ name }) => name === source.groups);
  if (source.groups && !column) throw new Error(`its nodes have no attribute ${source.groups}`);
  return { nodes: nodes.length, entries, groups: column && nodes.map((node) => String(column.get(node))) };
}
