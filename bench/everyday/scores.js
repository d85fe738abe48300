// Scores of an everyday graph's drawing. Without a judge, the two that `ltsnet metrics` lacks are found here.
import { readFileSync } from "node:fs";
import { csvParse } from "d3-dsv";
import { flags } from "../lib/flags.js";
import { range } from "../lib/generate.js";
import { judged, ourScores } from "../lib/quality.js";
import { mean, sum } from "../lib/statistics.js";

/** @typedef {import("./graphs.js").EverydayGraph} EverydayGraph */
/** @typedef {{ id: string, x: number, y: number }} Point */

const NEAREST = 10;
const MOST_SOURCES = 1000;

/** @type {(a: Point, b: Point) => number} */
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** @param {Point[]} points */
const sample = (points) => points.filter((_, index) => index % Math.ceil(points.length / MOST_SOURCES) === 0);

/**
 * The share of a node's nearest nodes that are in its group.
 * @param {Map<string, string>} groups
 * @param {Point[]} points
 */
function groupPurity(groups, points) {
  const purity = (/** @type {Point} */ point) => {
    const others = points.filter((other) => other !== point);
    const ranked = others.map((other) => ({ id: other.id, gap: distance(point, other) }));
    const nearest = ranked.sort((a, b) => a.gap - b.gap).slice(0, NEAREST);
    return mean(nearest.map(({ id }) => Number(groups.get(id) === groups.get(point.id))));
  };
  return mean(sample(points).map(purity));
}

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
  const ratios = sample(points).flatMap((source) => {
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
  const points = csvParse(readFileSync(positions, "utf8"), ({ id, x, y }) => ({ id, x: +x, y: +y }));
  return {
    ...ours,
    stress: hasLengths ? routeStress(graph, points) : ours.stress,
    groups: graph.groups && groupPurity(graph.groups, points),
  };
}
