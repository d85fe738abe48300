// The paper's claims, each with the rule by which it holds.
import { difference, percent, rounded, score, yesOrNo } from "../lib/markdown.js";
import { peersOf } from "../lib/quality.js";
import { mean } from "../lib/statistics.js";
import { METHODS } from "../lib/wasm.js";
import { isMesh } from "./data-sets.js";

/** @typedef {import("../lib/wasm.js").Method} Method */
/** @typedef {Pick<import("../lib/quality.js").Scores, "np" | "stress" | "crossings"> & { seconds: number, shape: number, c0: number, c1: number, c2: number }} Run */
/** @typedef {{ graph: import("../lib/graphs.js").GraphFile, runs: Record<Method, Run> }} Result */

/** Means on a scale of 0 to 1 are alike within this much. */
const ALIKE = 0.03;

/** Crossings are alike within this share. The paper calls 6% "almost the same". */
const ALIKE_CROSSINGS = 0.1;

/** @type {(results: Result[], method: Method, field: keyof Run) => number} */
export const meanOf = (results, method, field) => mean(results.map(({ runs }) => runs[method][field]));

/** @type {(claim: string, found: string, held: boolean) => string[]} */
const verdict = (claim, found, held) => [claim, found, yesOrNo(held)];

/** @param {Result[]} results */
function speedClaims(results) {
  /** @type {[Method, Method, number][]} */
  const savings = [
    ["bh", "exact", 0.935],
    ["fit", "exact", 0.96],
    ["l", "exact", 0.986],
    ["fit", "bh", 0],
    ["l", "fit", 0],
  ];
  return savings.map(([fast, slow, claimed]) => {
    const saved = 1 - meanOf(results, fast, "seconds") / meanOf(results, slow, "seconds");
    const wins = results.filter(({ runs }) => runs[fast].seconds < runs[slow].seconds).length;
    return verdict(
      `\`${fast}\` takes ${claimed ? `${percent(claimed)} ` : ""}less time than \`${slow}\``,
      `${percent(Math.abs(saved))} ${saved < 0 ? "more" : "less"}; faster on ${wins} of ${results.length} graphs`,
      saved > claimed,
    );
  });
}

/** @param {Result[]} results */
function likenessClaims(results) {
  const fields = /** @type {const} */ ([
    ["np", "neighbourhood preservation"],
    ["stress", "stress"],
    ["shape", "shape"],
  ]);
  const scaled = fields.map(([field, name]) => {
    const means = METHODS.map((method) => meanOf(results, method, field));
    const [least, most] = [Math.min(...means), Math.max(...means)];
    return verdict(
      `The four are alike in ${name}`,
      `means from ${score(least)} to ${score(most)}`,
      most - least <= ALIKE,
    );
  });
  const crossings = METHODS.map((method) => meanOf(results, method, "crossings"));
  const [least, most] = [Math.min(...crossings), Math.max(...crossings)];
  const found = `means from ${rounded(least)} to ${rounded(most)} per edge`;
  return [
    ...scaled,
    verdict("The four are alike in crossings", found, most <= (1 + ALIKE_CROSSINGS) * least),
  ];
}

/**
 * A peer's mean and ours, over the graphs that the peer has scores for.
 * @param {Result[]} results
 * @param {string} name
 * @param {"np" | "crossings"} field
 */
function beside(results, name, field) {
  const scoreOn = (/** @type {Result} */ { graph }) =>
    peersOf(graph).find(({ peer }) => peer === name)?.[field] ?? Number.NaN;
  const shared = results.filter((result) => !Number.isNaN(scoreOn(result)));
  const ours = (/** @type {Method} */ method) => meanOf(shared, method, field);
  return { graphs: shared.length, theirs: mean(shared.map(scoreOn)), ours };
}

/** @param {Result[]} results */
function peerClaims(results) {
  const np = beside(results, "DRGraph", "np");
  const crossings = beside(
    results.filter(({ graph }) => isMesh(graph)),
    "DRGraph",
    "crossings",
  );
  const excess = crossings.theirs / crossings.ours("l") - 1;
  const published = beside(results, "tsNET", "np");
  const shortfall = Math.min(...METHODS.map(published.ours)) - published.theirs;
  /** @type {(graphs: number, ...row: Parameters<typeof verdict>) => string[]} */
  const ifScored = (graphs, claim, found, held) =>
    graphs > 0
      ? verdict(claim, `${found}, on ${graphs} graphs`, held)
      : [claim, "needs that peer's scores", "not tested"];
  return [
    ifScored(
      np.graphs,
      "`l` preserves neighbourhoods slightly better than DRGraph",
      `${score(np.ours("l"))} against ${score(np.theirs)}`,
      np.ours("l") > np.theirs,
    ),
    ifScored(
      crossings.graphs,
      "DRGraph has 23.5% more crossings than `l` on meshes",
      `${percent(Math.abs(excess))} ${excess < 0 ? "fewer" : "more"}`,
      excess >= 0.235,
    ),
    ifScored(
      published.graphs,
      "Each method's NP is at most 0.03 below tsNET's published scores (our own check)",
      `the lowest mean is ${difference(shortfall)} from ${score(published.theirs)}`,
      shortfall >= -ALIKE,
    ),
  ];
}

/** @param {Result[]} results */
export const claims = (results) => [
  ...speedClaims(results),
  ...likenessClaims(results),
  ...peerClaims(results),
];
