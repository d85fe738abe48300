import { usualRadius } from "./appearance.ts";
import { type Box, clamp } from "./geometry.ts";

/**
 * The layout makes room for the discs as they are in this view, so that a drawing does not depend on the window.
 * It is a small one, because discs grow more slowly than the view: those of any larger view then fit too.
 */
const ROOM_VIEW = [480, 320] as const;

/** Beyond this many nodes, discs are specks that hide nothing, and the layout's own room serves. */
const MOST_NODES = 10_000;
/** The most of the drawing's square that discs may claim. With more, the gaps between groups would close. */
const MOST_COVERED = 0.09;
/** Few nodes have this much to spare, which lets their discs keep their size in a view that is smaller still. */
const LEAST_COVERED = 0.03;
/** The layout is asked for this many times the discs' radii, as it keeps them apart only nearly. */
const MARGIN = 1.06;

/** Whether a layout of this many nodes is told of their sizes. */
export function makesRoom(nodeCount: number): boolean {
  return nodeCount >= 2 && nodeCount <= MOST_NODES;
}

/**
 * The radius, in pixels of `ROOM_VIEW`, that the layout keeps free for an ordinary node, when it places the nodes
 * that `placed` does not mark with 0. Null where it is asked for none.
 */
export function roomRadius(sizes: Float32Array, placed: Uint8Array | null): number | null {
  let count = 0;
  let area = 0;
  for (let node = 0; node < sizes.length; node++) {
    if (placed?.[node] === 0) continue;
    if (++count > MOST_NODES) break;
    area += Math.PI * sizes[node] ** 2;
  }
  if (!makesRoom(count)) return null;
  const side = Math.min(...ROOM_VIEW);
  const covering = (share: number) => side * Math.sqrt(share / area);
  return clamp(usualRadius(side / Math.sqrt(count)), covering(LEAST_COVERED), covering(MOST_COVERED));
}

/** What a layout must be told to make that room, if anything. */
export function roomOptions(sizes: Float32Array, placed: Uint8Array | null, nodeScale: number) {
  const radius = roomRadius(sizes, placed);
  if (radius === null) return {};
  return { nodeSizes: sizes.map((size) => size * radius * nodeScale * MARGIN), viewSize: ROOM_VIEW };
}

/** A length in pixels of `ROOM_VIEW`, in the units of a drawing whose nodes' centres span `box`. */
export function inDrawingUnits(pixels: number, { left, top, right, bottom }: Box): number {
  const [width, height] = ROOM_VIEW;
  // Nodes that all lie on one point have no room to keep to.
  return pixels * (Math.max((right - left) / width, (bottom - top) / height) || Infinity);
}
