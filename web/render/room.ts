import { usualRadius } from "./appearance.ts";
import type { Box } from "./geometry.ts";

/**
 * The layout makes room for the discs as they are in this view, so that a drawing does not depend on the window.
 * It is a small one, because discs grow more slowly than the view: those of any larger view then fit too.
 */
export const ROOM_VIEW = [480, 320] as const;

/** Beyond this many nodes, discs are specks that hide nothing, and the layout's own room serves. */
const MOST_NODES = 10_000;
/** The most of the drawing's square that discs may claim. With more, the gaps between groups would close. */
const MOST_COVERED = 0.09;

/**
 * The radius, in pixels of `ROOM_VIEW`, that the layout keeps free for an ordinary node, when it places the nodes
 * that `placed` does not mark with 0. Null where it is asked for none.
 */
export function roomRadius(sizes: Float32Array, placed: Uint8Array | null): number | null {
  let count = 0;
  let area = 0;
  for (let node = 0; node < sizes.length; node++) {
    if (placed?.[node] === 0) continue;
    if (++count > MOST_NODES) return null;
    area += Math.PI * sizes[node] ** 2;
  }
  if (count < 2) return null;
  const side = Math.min(...ROOM_VIEW);
  return Math.min(usualRadius(side / Math.sqrt(count)), side * Math.sqrt(MOST_COVERED / area));
}

/** A length in pixels of `ROOM_VIEW`, in the units of a drawing whose nodes' centres span `box`. */
export function inDrawingUnits(pixels: number, { left, top, right, bottom }: Box): number {
  const [width, height] = ROOM_VIEW;
  // Nodes that all lie on one point have no room to keep to.
  return pixels * (Math.max((right - left) / width, (bottom - top) / height) || Infinity);
}
