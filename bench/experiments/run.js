import { writeFileSync } from "node:fs";
import { outFile } from "../lib/flags.js";
import { native } from "../lib/native.js";
import { timed } from "../lib/saved.js";
import { sum } from "../lib/statistics.js";
import { perplexityOf } from "./data-sets.js";

/** @typedef {{ seconds: number, c0: number, c1: number, c2: number, positions: string }} TimedRun */

/**
 * A whole native run of each method under the preset `paper`. They take turns on one thread, whose CPU time counts.
 * @param {import("../lib/graphs.js").GraphFile} graph
 * @param {import("../lib/wasm.js").Method[]} methods
 * @returns {Promise<TimedRun[]>}
 */
export async function runPaper(graph, methods) {
  const args = [methods.join(), graph.file, "preset=paper", `perplexity=${perplexityOf(graph)}`];
  const { runs } = await timed(`${graph.name}-paper-${methods.join("-")}`, () => {
    /** @type {{ ids: string[], runs: { timings: import("ltsnet").LayoutResult["timings"], positions: number[] }[] }} */
    const printed = JSON.parse(native("examples/cpu_timings", args));
    const runs = printed.runs.map(({ timings, positions }, index) => {
      const file = outFile(`positions/${graph.name}-paper-${methods[index]}.csv`);
      const rows = printed.ids.map((id, node) => `${id},${positions[2 * node]},${positions[2 * node + 1]}\n`);
      writeFileSync(file, `id,x,y\n${rows.join("")}`);
      const [c0, c1, c2] = [timings.c0, timings.c1, timings.c2].map((milliseconds) => milliseconds / 1000);
      return { seconds: sum(Object.values(timings)) / 1000, c0, c1, c2, positions: file };
    });
    return { seconds: sum(runs.map(({ seconds }) => seconds)), runs };
  });
  return runs;
}
