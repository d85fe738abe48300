// The headlines of the suites `peers`, `everyday` and `large`. They count no score from a table of peers.
import { flags } from "../lib/flags.js";
import { isAskedFor, PLANTED } from "../lib/graphs.js";
import { blocks, count, difference, NO_GRAPHS, rounded, score, table, times } from "../lib/markdown.js";
import { MOST_FORCE_NODES, PEER_TITLES, PEERS } from "../lib/peers.js";
import { geometricMean, mean } from "../lib/statistics.js";
import { PUBLIC_GRAPHS, publicGraph, unexpectedSize } from "../public/catalogue.js";
import { everydayResults } from "./everyday.js";
import { largeResults } from "./large.js";
import { peersResults } from "./peers.js";

/** @typedef {import("../lib/quality.js").Scores} Scores */
/** @typedef {{ graph: import("../lib/graphs.js").GraphFile }} Result */
/** @typedef {Result & { quality: Scores, peers: (Scores & { peer: string })[] }} Comparison */

const TOOLS = ["ltsnet", ...Object.values(PEER_TITLES)];

/**
 * Such as "7 public weighted graphs of 35 to 1,572 nodes".
 * @param {Result[]} results
 */
function scope(results, kind = "") {
  const sizes = results.map(({ graph }) => graph.nodes);
  const range = [...new Set([Math.min(...sizes), Math.max(...sizes)])].map(count).join(" to ");
  const origin = results.every(({ graph }) => publicGraph(graph.name)) ? "public" : "";
  const words = [results.length, origin, kind, results.length === 1 ? "graph" : "graphs"];
  return `${words.filter(Boolean).join(" ")} of ${range} nodes`;
}

/**
 * A row of each tool's mean. A peer has one only if it ran on every graph.
 * @type {(title: string, results: Comparison[], metric: keyof Scores) => string[]}
 */
function meanRow(title, results, metric) {
  const theirs = PEERS.map((name) => results.map(({ peers }) => peers.find(({ peer }) => peer === name)));
  const columns = [results.map(({ quality }) => quality), ...theirs];
  return [title, ...columns.map((rows) => score(mean(rows.map((row) => row?.[metric] ?? Number.NaN))))];
}

/** @param {Awaited<ReturnType<typeof peersResults>>} results */
function besideSfdp(results) {
  const speedUps = results.map(({ speedUp }) => speedUp);
  const leads = results.map(({ quality, peers }) => quality.np - Math.max(...peers.map(({ np }) => np)));
  const preservation = mean(results.map(({ quality }) => quality.np));
  const hasLarger = results.some(({ graph }) => graph.nodes > MOST_FORCE_NODES);
  return [
    `On ${scope(results)}:\n`,
    `- **Speed** is ${times(geometricMean(speedUps))} that of Graphviz sfdp in wasm by geometric mean, and ` +
      `${times(Math.min(...speedUps))} at the least.`,
    `- **Neighbourhood preservation**, from 0 to 1, is ${score(preservation)} on average. The lead over the best peer is ` +
      `${difference(mean(leads))} on average, and ${difference(Math.min(...leads))} at the least.` +
      (hasLarger ? ` Above ${count(MOST_FORCE_NODES)} nodes the only peer is sfdp.` : ""),
  ].join("\n");
}

/** @param {Comparison[]} results */
const unweighted = (results) =>
  table(
    [`mean of ${scope(results)}`, ...TOOLS],
    [
      meanRow("neighbourhood preservation", results, "np"),
      meanRow("stress, where less is better", results, "stress"),
    ],
  );

/** @param {Comparison[]} results */
const weighted = (results) =>
  table(
    [`mean of ${scope(results, "weighted")}`, ...TOOLS],
    [
      meanRow("share of a node's strongest ties that are its nearest nodes", results, "ties"),
      meanRow("share of the nodes that another crowds", results, "crowded"),
    ],
  );

/** @param {Awaited<ReturnType<typeof largeResults>>} results */
function large(results) {
  const rows = results.map(({ graph, seconds, memory, sfdp }) => [
    graph.name === PLANTED ? "a generated social graph" : graph.name,
    ...[graph.nodes, graph.edges].map(count),
    ...[seconds, sfdp?.seconds].map(rounded),
    count(memory.process / 1e6),
  ]);
  return table(["large graph", "nodes", "edges", "seconds", "sfdp's", "memory, MB"], rows);
}

/**
 * What makes these figures other than those of the listed graphs.
 * @param {Result[]} results
 */
function departures(results) {
  const measured = new Map(results.map(({ graph }) => [graph.name, graph]));
  const sizes = PUBLIC_GRAPHS.flatMap(
    (listed) => unexpectedSize(measured.get(listed.name) ?? listed, listed) ?? [],
  );
  const absent = PUBLIC_GRAPHS.map(({ name }) => name).filter(
    (name) => isAskedFor(name) && !measured.has(name),
  );
  const lacking =
    flags.public && absent.length > 0 ? [`These public graphs are missing: ${absent.join(", ")}`] : [];
  return [...sizes, ...lacking].map((sentence) => `${sentence}.`).join(" ");
}

export default async function figures() {
  const [compared, everyday, largest] = [await peersResults(), await everydayResults(), await largeResults()];
  const byAll = compared.filter(({ graph }) => graph.nodes <= MOST_FORCE_NODES);
  const withWeights = everyday.filter(({ graph }) => graph.set === "weighted");
  const tables = blocks(
    compared.length > 0 && besideSfdp(compared),
    byAll.length > 0 && unweighted(byAll),
    withWeights.length > 0 && weighted(withWeights),
    large(largest),
  );
  return blocks(tables || NO_GRAPHS, departures([...compared, ...everyday, ...largest]));
}
