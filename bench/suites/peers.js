import { flags } from "../lib/flags.js";
import { graphs, LARGE } from "../lib/graphs.js";
import { blocks, count, difference, NO_GRAPHS, rounded, score, table, times } from "../lib/markdown.js";
import { bestMeasuredPeer, SCORED_BY, scores } from "../lib/quality.js";
import { geometricMean, mean } from "../lib/statistics.js";
import { layOut, layOutWithSfdp } from "../lib/wasm.js";

/** The public graphs that the headline quality is a mean over. */
const CORE =
  "3elt crack data bcsstk09 sierpinski3d cage8 dwt_1005 block_2000 price_1000 USPowerGrid ca-GrQc EVA".split(
    " ",
  );

/** @param {import("../lib/graphs.js").GraphFile} graph */
async function compare(graph) {
  const [ours, sfdp] = [await layOut(graph), await layOutWithSfdp(graph)];
  const quality = await scores(graph, ours.positions);
  const best = bestMeasuredPeer(graph) ?? { peer: "sfdp", ...(await scores(graph, sfdp.positions)) };
  return {
    graph,
    ours,
    sfdp,
    quality,
    best,
    speedUp: sfdp.seconds / ours.seconds,
    lead: quality.np - best.np,
  };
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
  const results = [];
  for (const graph of graphs(0, LARGE)) results.push(await compare(graph));
  if (results.length === 0) return NO_GRAPHS;
  const core = results.filter(({ graph }) => CORE.includes(graph.name));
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
        graph.name + (CORE.includes(graph.name) ? " (core)" : ""),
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
    `${SCORED_BY} The lead is over ${flags.peers ? "the best measured peer" : "sfdp"}.`,
  );
}
