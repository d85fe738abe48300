// The peers that are written in JavaScript. Each gives the nodes' points in their order, the same in every run.
import { createRequire } from "node:module";
import { forceCenter, forceLink, forceManyBody, forceSimulation } from "d3-force";
import { randomLcg } from "d3-random";
import { mean } from "./statistics.js";

// Their types describe ES modules, but Node loads them as CommonJS.
const require = createRequire(import.meta.url);
/** @type {typeof import("graphology")} */
const { MultiUndirectedGraph } = require("graphology");
/** @type {typeof import("graphology-layout-forceatlas2").default} */
const forceAtlas2 = require("graphology-layout-forceatlas2");

const FORCE_ATLAS_ITERATIONS = 600;
const D3_TICKS = 300;
const D3_DEFAULT_DISTANCE = 30;

/**
 * The edges without loops. A `value` is the weight, as `convert` gives it, over the mean of those.
 * @param {import("ltsnet").Graph} graph
 * @param {Partial<Record<import("ltsnet").EdgeWeights, (weight: number) => number>>} convert Others count as 1.
 */
function linksOf({ edges: { count, ends, weights, weightMeaning } }, convert) {
  const links = Array.from({ length: count }, (_, edge) => ({
    source: ends[2 * edge],
    target: ends[2 * edge + 1],
    value: convert[weightMeaning]?.(weights?.[edge] ?? 1) ?? 1,
  })).filter(({ source, target }) => source !== target);
  const unit = mean(links.map(({ value }) => value));
  return links.map((link) => ({ ...link, value: link.value / unit }));
}

/** @satisfies {Record<string, (graph: import("ltsnet").Graph) => { x: number, y: number }[]>} */
export const FORCE_LAYOUTS = {
  fa2(graph) {
    const [copy, random] = [new MultiUndirectedGraph(), randomLcg(1)];
    for (const node of graph.ids.keys()) copy.addNode(node, { x: random(), y: random() });
    for (const { source, target, value } of linksOf(graph, {
      strength: Number,
      length: (length) => 1 / length,
    })) {
      copy.addEdge(source, target, { weight: value });
    }
    const settings = forceAtlas2.inferSettings(copy);
    const points = forceAtlas2(copy, { iterations: FORCE_ATLAS_ITERATIONS, settings });
    return graph.ids.map((_, node) => points[node]);
  },

  d3(graph) {
    // d3-force gives a start of its own to a node that has no position.
    const nodes = graph.ids.map(() => ({ x: Number.NaN, y: Number.NaN }));
    const links = linksOf(graph, { length: Number });
    forceSimulation(nodes)
      .force(
        "link",
        forceLink(links).distance(({ value }) => D3_DEFAULT_DISTANCE * value),
      )
      .force("charge", forceManyBody())
      .force("center", forceCenter())
      .stop()
      .tick(D3_TICKS);
    return nodes;
  },
};
