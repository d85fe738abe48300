// Scores of an everyday graph's drawing. Without a judge, the two that `ltsnet metrics` lacks are found here.
import { readPoints, sample } from "../lib/drawings.js";
import { flags } from "../lib/flags.js";
import { range } from "../lib/generate.js";
import { groupPurity } from "../lib/purity.js";
import { drawingName, judged, ourScores } from "../lib/quality.js";
import { once } from "../lib/saved.js";
import { sum } from "../lib/statistics.js";

/** @typedef {import("./graphs.js").EverydayGraph} EverydayGraph */
/** @typedef {import("../lib/drawings.js").Point} Point */

const MOST_SOURCES = 200;

/** @type {(a: Point, b: Point) => number} */
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/**
 * Bellman and Ford's shortest routes.
 * @param {[neighbor: number, length: number][][]} roads
 * @param {number} source
 */
function routesFrom(roads, source) {
  const routes = roads.map((_, node) => (node === source ? 0 : Infinity));
  const waiting = new Set([source]);
  for (const node of waiting) {
    waiting.delete(node);
    for (const [neighbor, length] of roads[node]) {
      if (routes[node] + length >= routes[neighbor]) continue;
      routes[neighbor] = routes[node] + length;
      waiting.add(neighbor);
    }
  }
  return routes;
}

/**
 * Normalised stress on the shortest routes, after the best uniform scaling.
 * @param {EverydayGraph} graph
 * @param {Point[]} points
 */
function routeStress({ name, nodes, entries }, points) {
  /** @type {Parameters<typeof routesFrom>[0]} */
  const roads = range(nodes + 1).map(() => []);
  for (const [a, b, length = 1] of entries) {
    if (length < 0) throw new Error(`${name} has a negative length`);
    roads[a].push([b, length]);
    roads[b].push([a, length]);
  }
  const ratios = sample(points, MOST_SOURCES).flatMap((source) => {
    const routes = routesFrom(roads, Number(source.id));
    const joined = points.filter(({ id }) => routes[Number(id)] > 0 && routes[Number(id)] < Infinity);
    return joined.map((point) => distance(source, point) / routes[Number(point.id)]);
  });
  return 1 - sum(ratios) ** 2 / (sum(ratios.map((ratio) => ratio ** 2)) * ratios.length);
}

/**
 * Where the weights are lengths, stress is on the shortest routes.
 * @param {EverydayGraph} graph
 * @param {string} positions
 * @returns {Promise<import("../lib/quality.js").Scores>}
 */
export async function everydayScores(graph, positions) {
  const hasLengths = graph.set === "lengths";
  if (flags.judge) return judged(flags.judge, graph.matrix, positions, hasLengths ? ["--lengths"] : []);
  const ours = await ourScores(graph, positions);
  return once(`routes and groups of ${drawingName(positions)}`, () => {
    const points = readPoints(positions);
    return {
      ...ours,
      stress: hasLengths ? routeStress(graph, points) : ours.stress,
      groups: graph.groups && groupPurity(graph.groups, points),
    };
  });
}
