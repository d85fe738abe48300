// graphology's ForceAtlas2, with the settings that it infers.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { randomLcg } from "d3-random";
import { flags, outFile } from "../lib/flags.js";
import { mean } from "../lib/statistics.js";

// Their types describe ES modules, but Node loads them as CommonJS.
const require = createRequire(import.meta.url);
/** @type {typeof import("graphology")} */
const { MultiUndirectedGraph } = require("graphology");
/** @type {typeof import("graphology-layout-forceatlas2").default} */
const forceAtlas2 = require("graphology-layout-forceatlas2");

const ITERATIONS = 600;

/** @param {import("./graphs.js").EverydayGraph} graph */
function layOut({ entries, set }) {
  const strengths = entries.map(([, , weight = 1]) => (set === "lengths" ? 1 / weight : weight));
  const [graph, unit, random] = [new MultiUndirectedGraph(), mean(strengths), randomLcg(1)];
  for (const [index, [a, b]] of entries.entries()) graph.mergeEdge(a, b, { weight: strengths[index] / unit });
  graph.updateEachNodeAttributes(() => ({ x: random(), y: random() }));
  return forceAtlas2(graph, { iterations: ITERATIONS, settings: forceAtlas2.inferSettings(graph) });
}

/**
 * The path of a table of positions. They depend only on the graph, so they are kept.
 * @param {import("./graphs.js").EverydayGraph} graph
 */
export function drawnByForceAtlas(graph) {
  const digest = createHash("sha256").update(readFileSync(graph.file)).digest("hex").slice(0, 8);
  const file = outFile(`fa2/${graph.name}-${digest}.csv`);
  if (existsSync(file)) return file;
  if (graph.set === "large" && !flags["large-fa2"]) return { missing: "To draw this one, pass --large-fa2." };
  console.error(`    ${graph.name}-fa2`);
  const rows = Object.entries(layOut(graph)).map(([id, { x, y }]) => `${id},${x},${y}\n`);
  writeFileSync(file, `id,x,y\n${rows.join("")}`);
  return file;
}
