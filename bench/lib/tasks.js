// Usage: node tasks.js TASK JOB_AS_JSON. Runs one task and prints its result as JSON.
// Each engine first lays out a single edge, so that loading its module is not timed.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { readDrawing } from "./drawings.js";
import { peakProcessBytes, watchWasmMemory } from "./memory.js";
import { median } from "./statistics.js";

/**
 * @typedef {object} Job
 * @property {string} engine The path of a build of our package.
 * @property {string} file The graph.
 * @property {string} positions The table of id, x and y to write, or for `iteration` to start from.
 * @property {import("ltsnet").Method} [method]
 * @property {import("ltsnet").EdgeWeights} [edgeWeights]
 * @property {string} [previous] A table of id, x and y to go on from.
 * @property {keyof typeof import("./force-layouts.js").FORCE_LAYOUTS} [peer]
 */

const TIMED_ITERATIONS = 7;

/** @type {Job} */
const { engine, file, positions, method, edgeWeights, previous, peer = "fa2" } = JSON.parse(process.argv[3]);
const largestWasmMemory = watchWasmMemory();
/** @type {typeof import("ltsnet")} */
const ltsnet = await import(pathToFileURL(engine).href);
const bytes = readFileSync(file);

/**
 * @template T
 * @param {() => T | Promise<T>} work
 */
async function time(work) {
  const start = performance.now();
  const result = await work();
  return { result, seconds: (performance.now() - start) / 1000 };
}

/** @param {string[]} rows */
const savePositions = (rows) => writeFileSync(positions, `id,x,y\n${rows.join("\n")}\n`);

/** @param {(dot: string) => string} sfdp From DOT to Graphviz's plain output. */
async function timeSfdp(sfdp) {
  const graph = await ltsnet.readGraph(bytes, { name: file });
  const statements = graph.ids.flatMap((id, node) => [
    id,
    ...Array.from(
      graph.neighbors(node).filter((other) => other < node),
      (other) => `${id}--${graph.id(other)}`,
    ),
  ]);
  const dot = `graph{overlap=true;splines=none;node[shape=point,label=""];${statements.join(";")}}`;
  sfdp("graph{a--b}");
  const { result, seconds } = await time(() => Array.from(sfdp(dot).matchAll(/^node (\S+) (\S+) (\S+)/gm)));
  savePositions(result.map((match) => match.slice(1).join()));
  return { seconds, positions };
}

function earlierDrawing() {
  const earlier = previous ? readDrawing(previous) : undefined;
  return earlier && { ids: [...earlier.keys()], positions: [...earlier.values()].flat() };
}

export const TASKS = {
  async layout() {
    await ltsnet.layout(await ltsnet.readGraph("1 2\n"), { threads: 1 });
    const reading = await time(() => ltsnet.readGraph(bytes, { name: file }));
    const readerBytes = largestWasmMemory();
    const options = { method, edgeWeights, previous: earlierDrawing(), threads: 1 };
    const { result, seconds: layoutSeconds } = await time(() => ltsnet.layout(reading.result, options));
    const seconds = reading.seconds + layoutSeconds;
    const memory = { wasm: Math.max(readerBytes, largestWasmMemory()), process: peakProcessBytes() };
    const points = result.ids.map((_, node) => result.positions.subarray(2 * node, 2 * node + 2).join());
    savePositions(points.map((point, node) => `${result.ids[node]},${point}`));
    const distinct = new Set(points).size === points.length;
    return {
      seconds,
      layoutSeconds,
      memory,
      positions,
      finite: result.positions.every(Number.isFinite),
      distinct,
    };
  },

  /** As in a page, both come after a first layout, so the engine has optimised what that one ran. */
  async updateAndFresh() {
    const graph = await ltsnet.readGraph(bytes, { name: file });
    const options = { previous: earlierDrawing(), threads: 1 };
    await ltsnet.layout(graph, { threads: 1 });
    const { seconds } = await time(() => ltsnet.layout(graph, options));
    return { seconds, share: seconds / (await time(() => ltsnet.layout(graph, { threads: 1 }))).seconds };
  },

  async iteration() {
    const init = [...readDrawing(positions).values()].flat();
    const graph = await ltsnet.readGraph(bytes, { name: file });
    const run = await ltsnet.createLayout(graph, {
      method,
      init,
      iterations: 2 * TIMED_ITERATIONS,
      threads: 1,
    });
    // The later iterations are in the last phase, where every term of the cost is at work.
    run.step(TIMED_ITERATIONS);
    const durations = [];
    while (!run.done) durations.push((await time(() => run.step(1))).seconds);
    return { seconds: median(durations) };
  },

  async sfdp() {
    const graphviz = await (await import("@hpcc-js/wasm-graphviz")).Graphviz.load();
    return timeSfdp((dot) => graphviz.layout(dot, "plain", "sfdp"));
  },

  async forces() {
    const graph = await ltsnet.readGraph(bytes, { name: file });
    const { FORCE_LAYOUTS } = await import("./force-layouts.js");
    savePositions(FORCE_LAYOUTS[peer](graph).map(({ x, y }, node) => `${graph.id(node)},${x},${y}`));
    return { positions };
  },

  nativeSfdp: () =>
    timeSfdp((input) => execFileSync("sfdp", ["-Tplain"], { input, encoding: "utf8", maxBuffer: 2 ** 29 })),
};

console.log(JSON.stringify(await TASKS[/** @type {keyof typeof TASKS} */ (process.argv[2])]()));
