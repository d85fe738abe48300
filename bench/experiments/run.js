import { writeFileSync } from "node:fs";
import { outFile } from "../lib/flags.js";
import { native } from "../lib/native.js";
import { timed } from "../lib/saved.js";
import { sum } from "../lib/statistics.js";
import { perplexityOf } from "./data-sets.js";

/**
 * A whole native run under the preset `paper`. Its times are CPU seconds of its one thread.
 * @param {import("../lib/graphs.js").GraphFile} graph
 * @param {import("../lib/wasm.js").Method} method
 * @param {number} [round] Each is measured anew.
 */
export function runPaper(graph, method, round = 1) {
  const label = `${graph.name}-paper-${method}`;
  const options = ["preset=paper", "threads=1", `method=${method}`, `perplexity=${perplexityOf(graph)}`];
  return timed(`${label}, round ${round}`, () => {
    /** @type {{ timings: import("ltsnet").LayoutResult["timings"], ids: string[], positions: number[] }} */
    const { timings, ids, positions } = JSON.parse(native("examples/cpu_timings", [graph.file, ...options]));
    const file = outFile(`positions/${label}.csv`);
    const rows = ids.map((id, node) => `${id},${positions[2 * node]},${positions[2 * node + 1]}\n`);
    writeFileSync(file, `id,x,y\n${rows.join("")}`);
    const [c0, c1, c2] = [timings.c0, timings.c1, timings.c2].map((milliseconds) => milliseconds / 1000);
    return { seconds: sum(Object.values(timings)) / 1000, c0, c1, c2, positions: file };
  });
}
