import { flags } from "../lib/flags.js";
import { graphs, LARGE } from "../lib/graphs.js";
import { blocks, count, difference, NO_GRAPHS, rounded, score, table, times } from "../lib/markdown.js";
import { peerScores } from "../lib/peers.js";
import { measuredPeersOf, SCORED_BY, scores } from "../lib/quality.js";
import { geometricMean, mean } from "../lib/statistics.js";
import { layOut, layOutWithSfdp } from "../lib/wasm.js";
import { mayBeIn, publicGraph } from "../public/catalogue.js";

/** @typedef {import("../lib/graphs.js").GraphFile} GraphFile */

/** @param {GraphFile} graph */
const isCore = ({ name }) => publicGraph(name)?.set === "core";

/** @param {GraphFile} graph */
async function compare(graph) {
  const [ours, sfdp] = [await layOut(graph), await layOutWithSfdp(graph)];
  const quality = await scores(graph, ours.positions);
  const peers = await peerScores(graph, (positions) => scores(graph, positions));
  const [best] = [...peers, ...measuredPeersOf(graph)].sort((a, b) => b.np - a.np);
  const speedUp = sfdp.seconds / ours.seconds;
  return { graph, ours, sfdp, quality, peers, best, speedUp, lead: quality.np - best.np };
}

export async function peersResults() {
  const results = [];
  for (const graph of graphs(0, LARGE, (name) => mayBeIn(name, "core", "wide")))
    results.push(await compare(graph));
  return results;
}

/**
 * @param {string} name
 * @param {Awaited<ReturnType<typeof compare>>[]} results
 */
function summarize(name, results) {
  const [slowest] = results.toSorted((a, b) => a.speedUp - b.speedUp);
  const [weakest] = results.toSorted((a, b) => a.lead - b.lead);
  return [
    `${name} (${results.length})`,
    times(geometricMean(results.map(({ speedUp }) => speedUp))),
    `${times(slowest.speedUp)} (${slowest.graph.name})`,
    score(mean(results.map(({ quality }) => quality.np))),
    score(mean(results.map(({ quality }) => quality.stress))),
    score(Math.max(...results.map(({ quality }) => quality.crowded))),
    difference(mean(results.map(({ lead }) => lead))),
    `${difference(weakest.lead)} (${weakest.graph.name})`,
  ];
}

export default async function peers() {
  const results = await peersResults();
  if (results.length === 0) return NO_GRAPHS;
  const core = results.filter(({ graph }) => isCore(graph));
  return blocks(
    table(
      [
        "graphs",
        "speed-up, geometric mean",
        "least speed-up",
        "mean NP",
        "mean stress",
        "most crowded",
        "mean lead in NP",
        "least lead",
      ],
      [...(core.length > 0 ? [summarize("core", core)] : []), summarize("all", results)],
    ),
    table(
      [
        "graph",
        "nodes",
        "edges",
        "ltsnet, s",
        "sfdp, s",
        "speed-up",
        "NP",
        "stress",
        "crossings per edge",
        "crowded",
        "best peer's NP",
        "lead",
      ],
      results.map(({ graph, ours, sfdp, quality, best, speedUp, lead }) => [
        graph.name + (isCore(graph) ? " (core)" : ""),
        ...[graph.nodes, graph.edges].map(count),
        ...[ours.seconds, sfdp.seconds].map(rounded),
        times(speedUp),
        ...[quality.np, quality.stress].map(score),
        rounded(quality.crossings),
        score(quality.crowded),
        `${score(best.np)} ${best.peer}`,
        difference(lead),
      ]),
    ),
    `${SCORED_BY} The lead is over the best peer that ran${flags.peers.length > 0 ? ", or that was measured beforehand" : ""}.`,
  );
}
