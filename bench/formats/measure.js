// Reads one file in a process of its own, so that its first read and its peak of memory are that file's. Prints JSON.
import { readFileSync } from "node:fs";
import { peakProcessBytes } from "../lib/memory.js";

const TIMINGS = 2;

const [reader, path, readsPerTiming] = process.argv.slice(2);

/** @returns {Promise<(bytes: Buffer) => Promise<number>>} A function from bytes to the number of edges. */
async function loadReader() {
  if (reader === "ltsnet") {
    const { readGraph } = await import("ltsnet");
    await readGraph("1 2");
    return async (bytes) => (await readGraph(bytes)).edgeCount;
  }
  const { Graph } = /** @type {any} */ ((await import("graphology")).default);
  const { default: parser } = await import(reader);
  return async (bytes) => parser.parse(Graph, bytes.toString()).size;
}

const read = await loadReader();
const before = process.memoryUsage.rss();
const bytes = readFileSync(path);
const firstStart = performance.now();
const edges = await read(bytes);
const first = performance.now() - firstStart;
const memory = peakProcessBytes() - before;

const reads = Number(readsPerTiming);
let again = Number.POSITIVE_INFINITY;
for (let timing = 0; timing < TIMINGS; timing++) {
  const start = performance.now();
  for (let done = 0; done < reads; done++) await read(bytes);
  again = Math.min(again, (performance.now() - start) / reads);
}
console.log(JSON.stringify({ edges, first, again, memory }));
