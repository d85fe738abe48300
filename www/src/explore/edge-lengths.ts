import type { Graph } from "ltsnet";
import type { Sense } from "../state/weights.ts";

/** The length of the edge to each of a node's neighbours, in their order. Infinity where they have no tie. */
export type EdgeLengths = (node: number) => Float64Array;

function medianOfPositive(weights: Float64Array): number {
  const usable = weights.filter((weight) => weight > 0 && weight < Infinity).sort();
  return usable[usable.length >> 1] ?? 1;
}

function placeIn(rising: Uint32Array, value: number): number {
  let [low, high] = [0, rising.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rising[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Reads weights as the engine does: repeated strengths add up and their inverse is the length, the least of repeated
 * lengths counts, and a missing weight is the median. Null where only hops count.
 */
export function edgeLengths(graph: Graph, meaning: Sense): EdgeLengths | null {
  if (meaning === "none") return null;
  const { ends, weights, count } = graph.edges;
  const starts = new Uint32Array(graph.nodeCount + 1);
  for (let node = 0; node < graph.nodeCount; node++) starts[node + 1] = starts[node] + graph.degree(node);
  const isLength = meaning === "length";
  const values = new Float64Array(starts[graph.nodeCount]).fill(isLength ? Infinity : 0);
  const standIn = weights?.some(Number.isNaN) ? medianOfPositive(weights) : 1;
  for (let end = 0; end < 2 * count; end++) {
    const [node, other] = [ends[end], ends[end ^ 1]];
    if (node === other) continue;
    const given = weights?.[end >> 1] ?? Number.NaN;
    const weight = Number.isNaN(given) ? standIn : given;
    const slot = starts[node] + placeIn(graph.neighbors(node), other);
    if (!isLength) values[slot] += weight;
    else if (weight >= 0) values[slot] = Math.min(values[slot], weight);
  }
  const lengths = isLength ? values : values.map((strength) => (strength > 0 ? 1 / strength : Infinity));
  return lengths.some(Number.isFinite) ? (node) => lengths.subarray(starts[node], starts[node + 1]) : null;
}
