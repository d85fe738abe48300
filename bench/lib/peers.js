// The peers that npm has, which run beside us.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/lib/programs.js";
import { flags } from "./flags.js";
import { digestOf, kept } from "./saved.js";
import { ENGINES, inOwnProcess, layOutWithSfdp } from "./wasm.js";

/** @typedef {import("./graphs.js").GraphFile} GraphFile */
/** @typedef {import("./quality.js").Scores} Scores */
/** @typedef {keyof typeof PEER_TITLES} Peer */

export const PEER_TITLES = { sfdp: "sfdp", fa2: "ForceAtlas2", d3: "d3-force" };
export const PEERS = /** @type {Peer[]} */ (Object.keys(PEER_TITLES));

/** At this size, the peers in JavaScript take most of a minute for one graph. */
export const MOST_FORCE_NODES = flags["large-fa2"] ? Number.POSITIVE_INFINITY : 5000;

const FORCE_LAYOUT_SOURCES = [
  "bench/lib/force-layouts.js",
  "node_modules/d3-force/package.json",
  "node_modules/graphology-layout-forceatlas2/package.json",
];

/**
 * The path of a table of positions, unless the graph is too large for that peer.
 * @param {Peer} peer
 * @param {GraphFile} graph
 */
export async function drawnBy(peer, graph) {
  if (peer === "sfdp") return (await layOutWithSfdp(graph)).positions;
  if (graph.nodes > MOST_FORCE_NODES) return undefined;
  const inputs = [graph.file, ...FORCE_LAYOUT_SOURCES.map((path) => join(root, path))];
  return kept(
    `${graph.name}-${peer}-${digestOf(...inputs.map((path) => readFileSync(path)))}.csv`,
    (positions) => inOwnProcess("forces", { engine: ENGINES.simd, file: graph.file, positions, peer }),
  );
}

/**
 * A row for each peer that takes this graph.
 * @param {GraphFile} graph
 * @param {(positions: string) => Promise<Scores>} score
 * @returns {Promise<(Scores & { peer: string })[]>}
 */
export async function peerScores(graph, score) {
  const rows = [];
  for (const peer of PEERS) {
    const positions = await drawnBy(peer, graph);
    if (positions) rows.push({ peer, ...(await score(positions)) });
  }
  return rows;
}
