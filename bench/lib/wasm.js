// Timed runs in wasm. Each has a Node process of its own, so that none inherits another's heap or compiled code.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { root } from "../../scripts/lib/programs.js";
import { outFile } from "./flags.js";
import { timed } from "./saved.js";

/** @typedef {import("./graphs.js").GraphFile} GraphFile */
/** @typedef {import("ltsnet").Method} Method */
/** @typedef {{ seconds: number, positions: string }} Drawing `positions` is the path of a table of id, x and y. */
/** @typedef {{ wasm: number, process: number }} Memory The peaks, in bytes. */

export const ENGINES = { simd: join(root, "dist/index.js"), scalar: outFile("scalar/index.js") };

/** @type {Method[]} */
export const METHODS = ["exact", "bh", "fit", "l"];

/** The most nodes that the method `exact` takes. */
export const EXACT_LIMIT = 15_000;

/**
 * @param {keyof typeof import("./tasks.js").TASKS} task
 * @param {import("./tasks.js").Job} job
 */
export function inOwnProcess(task, job) {
  const args = [join(root, "bench/lib/tasks.js"), task, JSON.stringify(job)];
  return JSON.parse(
    execFileSync(process.execPath, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }),
  );
}

/**
 * From the file's bytes to positions, with the default settings, on one thread.
 * @param {GraphFile} graph
 * @param {{ method?: Method, engine?: keyof typeof ENGINES, edgeWeights?: import("ltsnet").EdgeWeights, previous?: string }} [variant]
 * `previous` is a table of id, x and y to go on from.
 * @returns {Promise<Drawing & { layoutSeconds: number, memory: Memory, finite: boolean, distinct: boolean }>}
 */
export function layOut({ name, file }, { method = "l", engine = "simd", edgeWeights, previous } = {}) {
  const label = [name, engine, method, edgeWeights].filter(Boolean).join("-");
  const positions = outFile(`positions/${label}.csv`);
  const job = { engine: ENGINES[engine], file, positions, method, edgeWeights, previous };
  return timed(label, () => inOwnProcess("layout", job));
}

/**
 * An update's time over a fresh layout's, in a process that has laid the graph out before.
 * @param {GraphFile} graph
 * @param {string} previous
 * @returns {Promise<{ seconds: number, share: number }>}
 */
export function timeUpdate({ name, file }, previous) {
  const job = { engine: ENGINES.simd, file, positions: "", previous };
  return timed(`${name}-update`, () => inOwnProcess("updateAndFresh", job));
}

/**
 * One iteration on the whole graph, going on from a finished drawing.
 * @param {GraphFile} graph
 * @param {Method} method
 * @returns {Promise<{ seconds: number }>}
 */
export async function iterate(graph, method) {
  const { positions } = await layOut(graph);
  const job = { engine: ENGINES.simd, file: graph.file, positions, method };
  return timed(`${graph.name}-iteration-${method}`, () => inOwnProcess("iteration", job));
}

/** @param {GraphFile} graph */
export const sfdpPositions = ({ name }) => outFile(`sfdp/${name}.csv`);

/**
 * @param {GraphFile} graph
 * @param {"sfdp" | "nativeSfdp"} [task]
 * @returns {Promise<Drawing>}
 */
export function layOutWithSfdp(graph, task = "sfdp") {
  const job = { engine: ENGINES.simd, file: graph.file, positions: sfdpPositions(graph) };
  return timed(`${graph.name}-${task}`, () => inOwnProcess(task, job));
}
