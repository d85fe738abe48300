import { linePlot, savePlot } from "../experiments/plot.js";
import { runPaper } from "../experiments/run.js";
import { flags } from "../lib/flags.js";
import { generate } from "../lib/generate.js";
import { describe } from "../lib/graphs.js";
import { blocks, count, rounded, table, times } from "../lib/markdown.js";

/** @typedef {"bh" | "fit" | "l"} Method */
/** @typedef {{ nodes: number, runs: Record<Method, import("../experiments/run.js").TimedRun> }} Size */

/** @type {Method[]} */
const METHODS = ["bh", "fit", "l"];
const KINDS = /** @type {const} */ (["mesh", "social"]);
const SIZES = flags.quick ? [100, 400] : [500, 1000, 2000, 4000, 10_000, 30_000, 100_000];

/**
 * @param {import("../lib/graphs.js").GraphFile} graph
 * @returns {Promise<Size>}
 */
async function measure(graph) {
  const [bh, fit, l] = await runPaper(graph, METHODS);
  return { nodes: graph.nodes, runs: { bh, fit, l } };
}

/**
 * The node count from which `fast` stays ahead of `slow`, interpolated on logarithmic scales.
 * @type {(sizes: Size[], fast: Method, slow: Method) => string}
 */
function overtaking(sizes, fast, slow) {
  const leads = sizes.map(({ runs }) => Math.log(runs[slow].seconds / runs[fast].seconds));
  const last = leads.findLastIndex((lead) => lead <= 0);
  if (last < 0) return "at every size";
  if (last === sizes.length - 1) return "not at the largest size";
  const share = leads[last] / (leads[last] - leads[last + 1]);
  const nodes = sizes[last].nodes ** (1 - share) * sizes[last + 1].nodes ** share;
  return `from about ${count(Number(nodes.toPrecision(2)))} nodes`;
}

export default async function crossover() {
  /** @type {{ kind: string, sizes: Size[] }[]} */
  const curves = [];
  for (const kind of KINDS) {
    const sizes = [];
    for (const nodes of SIZES) sizes.push(await measure(describe(generate(kind, nodes))));
    curves.push({ kind, sizes });
  }
  const panels = curves.map(({ kind, sizes }) => ({
    name: kind,
    rows: sizes.map(({ nodes, runs }) => ({
      x: nodes,
      values: METHODS.map((method) => runs[method].seconds / runs.bh.seconds),
    })),
  }));
  const title = "Time of a whole run over that of bh, by the number of nodes";
  savePlot("crossover", linePlot({ title, series: METHODS, panels }));

  /** @type {[Method, Method][]} */
  const pairs = [
    ["fit", "bh"],
    ["l", "bh"],
    ["l", "fit"],
  ];
  return blocks(
    table(
      ["faster", ...KINDS],
      pairs.map(([fast, slow]) => [
        `\`${fast}\` than \`${slow}\``,
        ...curves.map(({ sizes }) => overtaking(sizes, fast, slow)),
      ]),
      1 + KINDS.length,
    ),
    table(
      [
        "graph",
        "nodes",
        ...METHODS.map((method) => `\`${method}\`, s`),
        "`bh` over `l`",
        "C2 in `fit`, s",
        "C2 in `l`, s",
      ],
      curves.flatMap(({ kind, sizes }) =>
        sizes.map(({ nodes, runs }) => [
          kind,
          count(nodes),
          ...METHODS.map((method) => rounded(runs[method].seconds)),
          times(runs.bh.seconds / runs.l.seconds),
          ...[runs.fit.c2, runs.l.c2].map(rounded),
        ]),
      ),
    ),
  );
}
