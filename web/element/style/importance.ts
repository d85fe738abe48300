import type { Graph } from "../../engine/index.ts";

/**
 * The sum of each node's positive weights, or its number of edges where they have none. The root keeps the
 * lesser nodes of a skewed graph apart when they are sorted into classes.
 */
export function importanceByStrength({ nodeCount, edges: { ends, weights, count } }: Graph): Float32Array {
  const strengths = new Float64Array(nodeCount);
  for (let edge = 0; edge < count; edge++) {
    const weight = weights?.[edge] ?? 1;
    if (!(weight > 0 && weight < Infinity) || ends[2 * edge] === ends[2 * edge + 1]) continue;
    strengths[ends[2 * edge]] += weight;
    strengths[ends[2 * edge + 1]] += weight;
  }
  const greatest = strengths.reduce((most, strength) => Math.max(most, strength), Number.MIN_VALUE);
  return Float32Array.from(strengths, (strength) => Math.sqrt(strength / greatest));
}
