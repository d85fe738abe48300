import { readFileSync } from "node:fs";
import { readPoints } from "../lib/drawings.js";
import { flags } from "../lib/flags.js";
import { describe, graphs, isAskedFor, LARGE, PLANTED } from "../lib/graphs.js";
import { blocks, count, difference, NO_GRAPHS, rounded, score, table, times } from "../lib/markdown.js";
import { readGroups, writeGroups, writeMatrix } from "../lib/matrix.js";
import { plantCommunities } from "../lib/planted.js";
import { groupPurity } from "../lib/purity.js";
import { drawingName, SCORED_BY, scores } from "../lib/quality.js";
import { digestOf, kept, once } from "../lib/saved.js";
import { layOut, layOutWithSfdp } from "../lib/wasm.js";
import { mayBeIn, publicGraph } from "../public/catalogue.js";

/** @typedef {import("../lib/graphs.js").GraphFile} GraphFile */
/** @typedef {Awaited<ReturnType<typeof measure>>} Result */

const PLANTED_NODES = flags.quick ? 2000 : 1_000_000;

/** sfdp would take too long on the largest road network, so its time on a smaller graph is the yardstick for that. */
const [ROADS, YARDSTICK] = ["road_FLA", "musae_facebook"];
const OUR_TIMES_COMPARED = [
  [ROADS, "road_NY"],
  [PLANTED, ROADS],
];

function plantedGraph() {
  const digest = digestOf(readFileSync(new URL("../lib/planted.js", import.meta.url)));
  const file = kept(`${PLANTED}-${PLANTED_NODES}-${digest}.mtx`, (draft, matrix) => {
    const { edges, communities } = plantCommunities(PLANTED_NODES);
    writeMatrix(draft, edges);
    writeGroups(matrix, communities);
  });
  return { ...describe(file), name: PLANTED };
}

/** The generated graph joins any other large one, and comes alone only if it is named. */
function largeGraphs() {
  const found = graphs(0, undefined, (name) => mayBeIn(name, "large")).filter(
    ({ name, nodes }) => nodes >= LARGE || publicGraph(name) || flags.quick,
  );
  const isPlanted = isAskedFor(PLANTED) && (found.length > 0 || flags.only !== undefined);
  return isPlanted ? [...found, plantedGraph()] : found;
}

/** @param {GraphFile} graph */
async function measure(graph) {
  const { seconds, memory, positions } = await layOut(graph);
  const sfdp = graph.nodes < LARGE ? await layOutWithSfdp(graph) : undefined;
  const { purity } = await once(`groups of ${drawingName(positions)}`, () => {
    const groups = readGroups(graph.file);
    return { purity: groups && groupPurity(groups, readPoints(positions)) };
  });
  return {
    graph,
    seconds,
    memory,
    purity,
    quality: await scores(graph, positions),
    sfdp: sfdp && { seconds: sfdp.seconds, np: (await scores(graph, sfdp.positions)).np },
  };
}

export async function largeResults() {
  const results = [];
  for (const graph of largeGraphs()) results.push(await measure(graph));
  return results;
}

/** @param {Result[]} results */
async function ratios(results) {
  const rows = results.flatMap(({ graph, seconds, quality, sfdp }) =>
    sfdp
      ? [
          [
            `${graph.name}: sfdp's time, ${rounded(sfdp.seconds)} s, over ours`,
            times(sfdp.seconds / seconds),
          ],
          [`${graph.name}: our lead over sfdp's NP, ${score(sfdp.np)}`, difference(quality.np - sfdp.np)],
        ]
      : [],
  );
  const secondsOn = (/** @type {string} */ name) => results.find(({ graph }) => graph.name === name)?.seconds;
  const roadSeconds = secondsOn(ROADS);
  const [yardstick] = graphs(0, LARGE, (name) => name === YARDSTICK);
  if (roadSeconds && yardstick) {
    const { seconds } = await layOutWithSfdp(yardstick);
    rows.push([
      `${ROADS}: our time over sfdp's on ${YARDSTICK}, ${rounded(seconds)} s`,
      times(roadSeconds / seconds),
    ]);
  }
  for (const pair of OUR_TIMES_COMPARED) {
    const [over, under] = pair.map(secondsOn);
    if (over && under) rows.push([`${pair[0]}: our time over ours on ${pair[1]}`, times(over / under)]);
  }
  return table(["in the same run", ""], rows);
}

export default async function large() {
  const results = await largeResults();
  if (results.length === 0) return NO_GRAPHS;
  const rows = results.map(({ graph, seconds, memory, quality, purity }) => [
    graph.name,
    ...[graph.nodes, graph.edges].map(count),
    rounded(seconds),
    ...[memory.wasm, memory.process].map((bytes) => count(bytes / 1e6)),
    ...[quality.np, quality.stress, purity].map(score),
  ]);
  const header = ["graph", "nodes", "edges", "seconds", "wasm, MB", "process, MB", "NP", "stress", "groups"];
  return blocks(table(header, rows), await ratios(results), SCORED_BY);
}
