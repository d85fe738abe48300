import assert from "node:assert/strict";
import { meshEdgeList } from "../support/index.js";

/** A square mesh as d3 holds it. */
export function meshObjects(side) {
  const nodes = Array.from({ length: side * side }, (_, node) => ({ id: `n${node}` }));
  const links = meshEdgeList(side)
    .trim()
    .split("\n")
    .map((line) => line.split(" "))
    .map(([source, target]) => ({ source: `n${source}`, target: `n${target}` }));
  return { nodes, links };
}

/** The distance between a mesh's opposite corners, in mean edges. Points in random places give about 1. */
export function meshSpan(side, pointOf) {
  const distance = (a, b) => Math.hypot(pointOf(a).x - pointOf(b).x, pointOf(a).y - pointOf(b).y);
  const { links } = meshObjects(side);
  const meanEdge =
    links.reduce((sum, { source, target }) => sum + distance(source, target), 0) / links.length;
  return distance("n0", `n${side * side - 1}`) / meanEdge;
}

export function assertUnfolded(side, pointOf) {
  const span = meshSpan(side, pointOf);
  assert.ok(span > 0.7 * side, `the mesh spans only ${span} edges`);
}

/** Looks a node up in the result of a layout. */
export const pointsOf =
  ({ ids, positions }) =>
  (id) => ({ x: positions[2 * ids.indexOf(id)], y: positions[2 * ids.indexOf(id) + 1] });

/** Whether a node of `twoCamps` is in the first camp. */
const isEven = (id) => Number(id) % 2 === 0;

/** Every pair is joined, so only the weights say that even nodes belong together, and odd ones. */
export function twoCamps(count = 24, weigh = (weight) => weight) {
  const nodes = Array.from({ length: count }, (_, node) => ({ id: String(node) }));
  const links = nodes.flatMap((_, a) =>
    nodes.slice(0, a).map((_, b) => ({
      source: String(a),
      target: String(b),
      weight: weigh((isEven(a) === isEven(b) ? 40 : 1) + ((a * b) % 7)),
    })),
  );
  return { nodes, links };
}

/** The mean distance within the camps over that between them: about 1 where the weights were ignored. */
export function campRatio(ids, pointOf) {
  const [within, between] = [[], []];
  for (const [index, a] of ids.entries()) {
    for (const b of ids.slice(0, index)) {
      const gap = Math.hypot(pointOf(a).x - pointOf(b).x, pointOf(a).y - pointOf(b).y);
      (isEven(a) === isEven(b) ? within : between).push(gap);
    }
  }
  const mean = (gaps) => gaps.reduce((sum, gap) => sum + gap) / gaps.length;
  return mean(within) / mean(between);
}

/** A star of stars, whose leaves crowd around their hubs. */
export function bushObjects(hubs = 4, leaves = 24) {
  const nodes = Array.from({ length: hubs * (leaves + 1) }, (_, node) => ({ id: `n${node}` }));
  const parentOf = (node) => (node < hubs ? 0 : node % hubs);
  const links = nodes.slice(1).map(({ id }, index) => ({ source: id, target: `n${parentOf(index + 1)}` }));
  return { nodes, links };
}

/** How many of the discs `{ x, y, radius }` overlap another. */
export function countOverlapping(discs) {
  const overlap = (a, b) => a !== b && Math.hypot(a.x - b.x, a.y - b.y) < 0.99 * (a.radius + b.radius);
  return discs.filter((a) => discs.some((b) => overlap(a, b))).length;
}

/** The discs with their centres scaled to fill a view, and their radii as they were. */
export function fitted(discs, [width, height]) {
  const span = (axis) =>
    Math.max(...discs.map((disc) => disc[axis])) - Math.min(...discs.map((disc) => disc[axis]));
  const scale = Math.min(width / span("x"), height / span("y"));
  return discs.map(({ x, y, radius }) => ({ x: scale * x, y: scale * y, radius }));
}

export async function runToEnd(session) {
  while (true) {
    const batch = await session.advance({ iterations: Infinity, milliseconds: 50 });
    if (batch.status.phase === "done") return batch;
  }
}
