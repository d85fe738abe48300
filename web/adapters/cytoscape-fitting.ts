// Brings a drawing into a bounding box.
import { around, type Box, centerOf, pointBox } from "./boxes.ts";
import type { Point } from "./places.ts";

/** The most of a box's side by which free nodes give way, so that those beyond a locked one are not crushed. */
const MOST_GIVEN_WAY = 0.15;

export const extentOf = (points: readonly Point[]): Box => around(points.map(pointBox));

/** The factor by which the points would just fill the box. */
export function scaleToFill(points: readonly Point[], box: Box): number {
  const { x1, y1, x2, y2 } = extentOf(points);
  const largest = Math.min((box.x2 - box.x1) / (x2 - x1), (box.y2 - box.y1) / (y2 - y1));
  return Number.isFinite(largest) ? largest : 0;
}

/** Scaled by a factor, and in the middle of the box. */
export function centered(points: readonly Point[], box: Box, scale: number): Point[] {
  const [from, to] = [centerOf(extentOf(points)), centerOf(box)];
  return points.map(({ x, y }) => ({ x: to.x + scale * (x - from.x), y: to.y + scale * (y - from.y) }));
}

export function clamped({ x, y }: Point, { x1, y1, x2, y2 }: Box): Point {
  return { x: Math.min(Math.max(x, x1), x2), y: Math.min(Math.max(y, y1), y2) };
}

/** Presses what sticks out back into the box, and leaves what lies between the anchors, which are in it. */
export function squeezed(points: readonly Point[], box: Box, anchors: Box, mayMirror: boolean): Point[] {
  const extent = around([extentOf(points), anchors]);
  const along = (start: "x1" | "y1", end: "x2" | "y2") => {
    const [low, high, first, last] = [box[start], box[end], anchors[start], anchors[end]];
    let [before, after] = [first - extent[start], extent[end] - last];
    // Around a single anchor, the longer side of the drawing can be turned to where there is more room.
    const isMirrored = mayMirror && first === last && before > after !== first - low > high - last;
    if (isMirrored) [before, after] = [after, before];
    const roomFor = (length: number) => Math.min(length / 2, MOST_GIVEN_WAY * (high - low));
    const within = (value: number) => Math.min(Math.max(value, low + roomFor(before)), high - roomFor(after));
    const from = [first - before, first, last, last + after];
    const to = [
      Math.max(within(first) - before, low),
      within(first),
      within(last),
      Math.min(within(last) + after, high),
    ];
    return (given: number) => {
      const value = isMirrored ? 2 * first - given : given;
      const piece = value < first ? 0 : value > last ? 2 : 1;
      const share = (value - from[piece]) / (from[piece + 1] - from[piece]) || 0;
      return to[piece] + share * (to[piece + 1] - to[piece]);
    };
  };
  const [across, down] = [along("x1", "x2"), along("y1", "y2")];
  return points.map(({ x, y }) => ({ x: across(x), y: down(y) }));
}
