import { asEdgeTable, EVERYDAY_LIMIT, everydayGraphs, mayBeEveryday } from "../everyday/graphs.js";
import { defaultPicture, measureDiscs } from "../everyday/picture.js";
import { everydayScores } from "../everyday/scores.js";
import { blocks, count, NO_GRAPHS, percent, rounded, score, table, times } from "../lib/markdown.js";
import { peerScores } from "../lib/peers.js";
import { measuredPeersOf, SCORED_BY } from "../lib/quality.js";
import { mean } from "../lib/statistics.js";
import { layOut } from "../lib/wasm.js";

/** @typedef {import("../everyday/graphs.js").EverydayGraph} EverydayGraph */
/** @typedef {Awaited<ReturnType<typeof measure>>} Result */
/** @typedef {keyof import("../lib/quality.js").Scores} Metric */

/** @type {[EverydayGraph["set"], Metric, string][]} The scores that each set is judged by. */
const HEADLINES = [
  ["weighted", "ties", "ties"],
  ["weighted", "groups", "groups"],
  ["weighted", "crowded", "crowded"],
  ["small", "groups", "groups"],
  ["small", "np", "NP"],
  ["small", "crowded", "crowded"],
  ["lengths", "stress", "stress on routes"],
];

/** @param {EverydayGraph} graph */
async function measure(graph) {
  const edgeTable = asEdgeTable(graph);
  const drawing = await layOut(edgeTable);
  const hasWeights = graph.set === "weighted" || graph.set === "lengths";
  const unweighted = hasWeights ? await layOut(edgeTable, { edgeWeights: "none" }) : undefined;
  const hasRoom = graph.set === "weighted" || graph.set === "small";
  return {
    graph,
    quality: await everydayScores(graph, drawing.positions),
    peers: [
      ...(await peerScores(edgeTable, (positions) => everydayScores(graph, positions))),
      ...measuredPeersOf(graph),
    ],
    discs: hasRoom ? measureDiscs((await defaultPicture(graph)).svg) : undefined,
    seconds: drawing.layoutSeconds,
    slowdown: unweighted && drawing.layoutSeconds / unweighted.layoutSeconds,
  };
}

/**
 * What was measured in this run comes before what a table says.
 * @type {(result: Result, peer: string, metric: Metric) => number}
 */
const peerScore = ({ peers }, peer, metric) => peers.find((row) => row.peer === peer)?.[metric] ?? NaN;

/**
 * A peer has a mean only if it has a score for each graph that ours is over.
 * @param {Result[]} results
 * @param {string[]} peers
 */
function means(results, peers) {
  const rows = HEADLINES.flatMap(([set, metric, title]) => {
    const scored = results.filter(({ graph, quality }) => graph.set === set && quality[metric] !== undefined);
    const ours = mean(scored.map(({ quality }) => Number(quality[metric])));
    const theirs = peers.map((peer) => mean(scored.map((result) => peerScore(result, peer, metric))));
    return scored.length > 0 ? [[`${set} (${scored.length})`, title, ...[ours, ...theirs].map(score)]] : [];
  });
  return table(["graphs", "mean", "ltsnet", ...peers], rows, 2);
}

/**
 * @param {Result[]} results
 * @param {string[]} peers
 */
function besidePeers(results, peers) {
  const rows = results.flatMap((result) =>
    HEADLINES.filter(([set, metric]) => set === result.graph.set && metric !== "crowded" && metric !== "np")
      .filter(([, metric]) => result.quality[metric] !== undefined)
      .map(([, metric, title]) => [
        result.graph.name,
        title,
        ...[result.quality[metric], ...peers.map((peer) => peerScore(result, peer, metric))].map(score),
      ]),
  );
  return table(["graph", "score", "ltsnet", ...peers], rows, 2);
}

/** @param {Result[]} results */
function byGraph(results) {
  const scores = ["ties", "groups", "NP", "stress", "crowded"];
  return table(
    ["graph", "set", "nodes", "edges", ...scores, "discs that overlap", "median radius", "s", "over `none`"],
    results.map(({ graph, quality, discs, seconds, slowdown }) => [
      graph.name,
      graph.set,
      ...[graph.nodes, graph.edges].map(count),
      ...[quality.ties, quality.groups, quality.np, quality.stress, quality.crowded].map(score),
      percent(discs?.overlap),
      ...[discs?.radius, seconds].map(rounded),
      times(slowdown),
    ]),
    2,
  );
}

export async function everydayResults() {
  const results = [];
  for (const graph of everydayGraphs(mayBeEveryday))
    if (graph.nodes < EVERYDAY_LIMIT) results.push(await measure(graph));
  return results;
}

export default async function everyday() {
  const results = await everydayResults();
  if (results.length === 0) return NO_GRAPHS;
  const peers = [...new Set(results.flatMap((result) => result.peers.map(({ peer }) => peer)))];
  return blocks(
    means(results, peers),
    byGraph(results),
    besidePeers(results, peers),
    `${SCORED_BY} Where the weights are lengths, stress is on the shortest routes. The discs are those of the ` +
      "command's default SVG, in its pixels. The seconds are the layout's, in wasm on one thread, without reading.",
  );
}
