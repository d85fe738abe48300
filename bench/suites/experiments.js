import { writeFileSync } from "node:fs";
import { announce } from "../../scripts/lib/programs.js";
import { claims, meanOf } from "../experiments/claims.js";
import { isInPaper, perplexityOf } from "../experiments/data-sets.js";
import { dotPlot, savePlot } from "../experiments/plot.js";
import { runPaper } from "../experiments/run.js";
import { outFile } from "../lib/flags.js";
import { graphs } from "../lib/graphs.js";
import { blocks, count, NO_GRAPHS, rounded, score, table } from "../lib/markdown.js";
import { ourScores } from "../lib/quality.js";
import { EXACT_LIMIT, METHODS } from "../lib/wasm.js";

/** @typedef {import("../experiments/claims.js").Result} Result */

/** @type {{ field: keyof import("../experiments/claims.js").Run, title: string, show: typeof score, plot?: "linear" | "logarithmic" }[]} */
const COLUMNS = [
  { field: "seconds", title: "Seconds", show: rounded, plot: "logarithmic" },
  { field: "c0", title: "in C0", show: rounded },
  { field: "c1", title: "in C1", show: rounded },
  { field: "c2", title: "in C2", show: rounded },
  { field: "np", title: "Neighbourhood preservation", show: score, plot: "linear" },
  { field: "stress", title: "Stress", show: score, plot: "linear" },
  { field: "shape", title: "Shape", show: score, plot: "linear" },
  { field: "crossings", title: "Crossings per edge", show: rounded, plot: "logarithmic" },
];

/**
 * @param {import("../lib/graphs.js").GraphFile} graph
 * @returns {Promise<Result>}
 */
async function runMethods(graph) {
  const runs = [];
  for (const [index, { positions, ...times }] of (await runPaper(graph, METHODS)).entries())
    runs.push([METHODS[index], { ...(await ourScores(graph, positions)), ...times }]);
  return { graph, runs: Object.fromEntries(runs) };
}

/**
 * Saves the plots, and a table of every run.
 * @param {Result[]} results
 */
function save(results) {
  for (const { field, title, plot } of COLUMNS.filter(({ plot }) => plot)) {
    const rows = results.map(({ graph, runs }) => ({
      name: graph.name,
      values: METHODS.map((method) => runs[method][field]),
    }));
    savePlot(field, dotPlot({ title, series: METHODS, rows, logarithmic: plot === "logarithmic" }));
  }
  const fields = COLUMNS.map(({ field }) => field);
  const rows = results.flatMap(({ graph, runs }) =>
    METHODS.map((method) => [
      graph.name,
      method,
      perplexityOf(graph),
      ...fields.map((field) => runs[method][field]),
    ]),
  );
  const lines = [["graph", "method", "perplexity", ...fields], ...rows].map((row) => `${row.join("\t")}\n`);
  writeFileSync(outFile("experiments/runs.tsv"), lines.join(""));
  announce("The plots, and a table of every run, are in bench/out/experiments/");
}

export default async function experiments() {
  const possible = graphs(0, EXACT_LIMIT + 1);
  /** @type {Result[]} */
  const results = [];
  for (const graph of possible.some(isInPaper) ? possible.filter(isInPaper) : possible)
    results.push(await runMethods(graph));
  if (results.length === 0) return NO_GRAPHS;
  save(results);
  const names = METHODS.map((method) => `\`${method}\``);
  return blocks(
    table(["claim", "found", "held"], claims(results), 3),
    table(
      [`Mean over ${results.length} graphs`, ...COLUMNS.map(({ title }) => title)],
      METHODS.map((method, index) => [
        names[index],
        ...COLUMNS.map(({ field, show }) => show(meanOf(results, method, field))),
      ]),
    ),
    table(
      [
        "graph",
        "nodes",
        "perplexity",
        ...names.map((name) => `${name}, s`),
        ...names.map((name) => `${name}, NP`),
      ],
      results.map(({ graph, runs }) => [
        graph.name,
        ...[graph.nodes, perplexityOf(graph)].map(count),
        ...METHODS.map((method) => rounded(runs[method].seconds)),
        ...METHODS.map((method) => score(runs[method].np)),
      ]),
    ),
  );
}
