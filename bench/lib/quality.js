// Scores of drawings: ours, a judge's and the peers'.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { tsvParse } from "d3-dsv";
import { flags } from "./flags.js";
import { ltsnet } from "./native.js";
import { digestOf, once } from "./saved.js";

/** @typedef {import("./graphs.js").GraphFile} GraphFile */
/**
 * @typedef {{ np: number, stress: number, crossings: number, crowded: number, ties?: number, groups?: number }} Scores
 * Crossings are per edge.
 */
/** @typedef {Scores & { graph: string, peer: string, origin?: string, set?: string }} PeerScores */

export const SCORED_BY = `Scored by ${flags.judge ? "an independent judge" : "`ltsnet metrics`"}.`;

/** @param {string} positions */
export const drawingName = (positions) =>
  `${basename(positions, ".csv")} (${digestOf(readFileSync(positions))})`;

/**
 * @param {GraphFile} graph
 * @param {string} positions
 */
export function ourScores(graph, positions) {
  return once(`metrics of ${drawingName(positions)}`, () => {
    const start = performance.now();
    /** @type {import("ltsnet").Quality} */
    const { neighborhoodPreservation, crossings, ...others } = JSON.parse(
      ltsnet("metrics", graph.file, positions, "--json"),
    );
    const seconds = (performance.now() - start) / 1000;
    return { ...others, np: neighborhoodPreservation, crossings: crossings / graph.edges, seconds };
  });
}

/**
 * By the judge if there is one, and otherwise by our own metrics.
 * @param {GraphFile} graph
 * @param {string} positions
 * @returns {Promise<Scores>}
 */
export const scores = (graph, positions) =>
  flags.judge ? judged(flags.judge, graph.file, positions) : ourScores(graph, positions);

/**
 * @param {string} judge
 * @param {string} matrix
 * @param {string} positions
 * @param {string[]} [judgeFlags]
 * @returns {Promise<Scores>}
 */
export function judged(judge, matrix, positions, judgeFlags = []) {
  return once(`${basename(judge)} on ${drawingName(positions)}`, () =>
    JSON.parse(execFileSync("python3", [judge, matrix, positions, ...judgeFlags], { encoding: "utf8" })),
  );
}

/**
 * The rows of a table of peers. A score that it lacks is NaN.
 * @param {string} file
 * @returns {PeerScores[]}
 */
function readPeers(file) {
  return tsvParse(readFileSync(file, "utf8"), ({ graph, peer, origin, set, ...row }) => {
    const metrics = ["np", "stress", "crossings", "crowded", "ties", "groups"];
    const [np, stress, crossings, crowded, ties, groups] = metrics.map((name) =>
      Number.parseFloat(row[name]),
    );
    return { graph, peer, origin, set, np, stress, crossings, crowded, ties, groups };
  });
}

/**
 * A graph's rows in the tables of --peers, the best neighbourhood preservation first.
 * @param {{ name: string }} graph
 */
export const peersOf = ({ name }) =>
  flags.peers
    .flatMap(readPeers)
    .filter(({ graph }) => graph === name)
    .sort((a, b) => b.np - a.np);

/** @param {{ name: string }} graph */
export const measuredPeersOf = (graph) => peersOf(graph).filter(({ origin }) => origin !== "published");
