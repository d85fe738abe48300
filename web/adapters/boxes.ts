// Moves upright rectangles apart.
import type { Point } from "./places.ts";

export interface Box {
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

/** Less than this is rounding, and no overlap. */
const SLACK = 1e-3;

const DIRECTIONS = Array.from({ length: 16 }, (_, turn) => ({
  x: Math.cos((turn * Math.PI) / 8),
  y: Math.sin((turn * Math.PI) / 8),
}));

export const areaOf = ({ x1, y1, x2, y2 }: Box) => (x2 - x1) * (y2 - y1);

export const centerOf = ({ x1, y1, x2, y2 }: Box): Point => ({ x: (x1 + x2) / 2, y: (y1 + y2) / 2 });

export function shifted({ x1, y1, x2, y2 }: Box, { x, y }: Point): Box {
  return { x1: x1 + x, y1: y1 + y, x2: x2 + x, y2: y2 + y };
}

export function grown({ x1, y1, x2, y2 }: Box, across: number, down = across): Box {
  return { x1: x1 - across, y1: y1 - down, x2: x2 + across, y2: y2 + down };
}

export function around(boxes: readonly Box[]): Box {
  return boxes.reduce((all, box) => ({
    x1: Math.min(all.x1, box.x1),
    y1: Math.min(all.y1, box.y1),
    x2: Math.max(all.x2, box.x2),
    y2: Math.max(all.y2, box.y2),
  }));
}

export const pointBox = ({ x, y }: Point): Box => ({ x1: x, y1: y, x2: x, y2: y });

const overlap = (a: Box, b: Box) =>
  a.x1 + SLACK < b.x2 && b.x1 + SLACK < a.x2 && a.y1 + SLACK < b.y2 && b.y1 + SLACK < a.y2;

/**
 * The shortest shift, of those in sixteen directions, that takes `box` clear of all `obstacles`.
 * One that `isWelcome` goes before any other.
 */
export function wayOut(box: Box, obstacles: readonly Box[], isWelcome: (shift: Point) => boolean): Point {
  if (!obstacles.some((obstacle) => overlap(box, obstacle))) return { x: 0, y: 0 };
  const shifts = DIRECTIONS.map((direction) => slide(box, obstacles, direction)).sort(
    (a, b) => Math.hypot(a.x, a.y) - Math.hypot(b.x, b.y),
  );
  return shifts.find(isWelcome) ?? shifts[0];
}

/** As far in one direction as it takes to be clear. */
function slide(box: Box, obstacles: readonly Box[], direction: Point): Point {
  const stretches: [from: number, to: number][] = [];
  for (const other of obstacles) {
    const [a, b] = [(other.x1 - box.x2) / direction.x, (other.x2 - box.x1) / direction.x];
    const [c, d] = [(other.y1 - box.y2) / direction.y, (other.y2 - box.y1) / direction.y];
    const from = Math.max(Math.min(a, b), Math.min(c, d));
    const to = Math.min(Math.max(a, b), Math.max(c, d));
    if (from < to && to > 0) stretches.push([from, to]);
  }
  let distance = 0;
  for (const [from, to] of stretches.sort(([a], [b]) => a - b)) {
    if (from >= distance) break;
    distance = Math.max(distance, to);
  }
  return { x: distance * direction.x, y: distance * direction.y };
}
