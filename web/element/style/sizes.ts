import { clamp } from "../../render/geometry.ts";
import type { Legend } from "../../render/legend.ts";
import { PICTURE_RULES } from "../../render/picture-rules.ts";
import { formatNumber, summarize } from "./statistics.ts";

// As multiples of the ordinary: the smallest must still show, and the largest must not hide its neighbours.
const NODE_SIZES = { smallest: 0.55, largest: PICTURE_RULES.largestNodeSize };
const EDGE_WIDTHS = { smallest: 0.65, largest: 5 };

/** Where sizes follow the drawing, every node gets room for this size, and none is drawn larger. */
const CHANGING_SIZES_ROOM = 1.25;

export interface Sizing {
  readonly sizes: Float32Array;
  /** What the layout makes room for, if not `sizes`. */
  readonly roomSizes?: Float32Array;
  readonly legend?: Legend;
}

/** A node's area grows with its value. */
export function sizeByNumber(title: string, values: ArrayLike<number>): Sizing {
  const sizes = relativeSizes(values, 0.5, NODE_SIZES);
  const summary = summarize(values);
  if (!summary || summary.low === summary.high) return { sizes };
  const [low, high] = [summary.low, summary.high].map(formatNumber);
  return { sizes, legend: { kind: "size", title, low, high } };
}

/** For values that depend on the drawing. Every node gets the same room, so that new values need no new layout. */
export function sizeWithinEqualRoom(title: string, values: ArrayLike<number>): Sizing {
  const { sizes, legend } = sizeByNumber(title, values);
  const shrink = Math.min(CHANGING_SIZES_ROOM / (summarize(sizes)?.high ?? 1), 1);
  return {
    sizes: sizes.map((size) => size * shrink),
    roomSizes: sizes.map(() => CHANGING_SIZES_ROOM),
    legend,
  };
}

/** A file's sizes are radii already. */
export function sizeAsGiven(radii: ArrayLike<number>): Sizing {
  return { sizes: relativeSizes(radii, 1, NODE_SIZES) };
}

export function widthByWeight(weights: ArrayLike<number>): Float32Array {
  return relativeSizes(weights, 0.6, EDGE_WIDTHS);
}

/**
 * `(value / mean) ** power`, with the power lowered if the greatest value would come out larger
 * than `largest`. Values are counted from the least if that is negative.
 */
function relativeSizes(
  values: ArrayLike<number>,
  power: number,
  { smallest, largest }: { smallest: number; largest: number },
): Float32Array {
  const sizes = new Float32Array(values.length).fill(1);
  const summary = summarize(values);
  if (!summary || summary.low === summary.high) return sizes;
  const zero = Math.min(summary.low, 0);
  const mean = summary.mean - zero;
  const exponent = Math.min(power, Math.log(largest) / Math.log((summary.high - zero) / mean));
  for (let index = 0; index < values.length; index++) {
    const size = ((values[index] - zero) / mean) ** exponent;
    sizes[index] = Number.isFinite(size) ? clamp(size, smallest, largest) : smallest;
  }
  return sizes;
}
