import { readdirSync } from "node:fs";
import { join } from "node:path";
import { publicGraph } from "../public/catalogue.js";
import { flags } from "./flags.js";
import { generate } from "./generate.js";
import { isMatrix, nameOf } from "./matrix.js";
import { ltsnet } from "./native.js";

/** @typedef {{ name: string, file: string, nodes: number, edges: number }} GraphFile */

/** Graphs from this size on have a suite of their own: sfdp takes minutes on them. */
export const LARGE = 100_000;

/** The name of the generated social graph, which only the suite `large` takes. */
export const PLANTED = "planted";

/** @type {[import("./generate.js").Kind, number][]} */
const GENERATED = flags.quick
  ? [
      ["mesh", 400],
      ["tree", 300],
    ]
  : [
      ["tree", 1000],
      ["clusters", 2000],
      ["social", 4000],
      ["mesh", 5000],
      ["grid", 22_500],
      ["grid", 250_000],
    ];

/** @type {Map<string, GraphFile>} */
const described = new Map();

/** @param {string} file */
export function describe(file) {
  const { nodes, edges } = described.get(file) ?? JSON.parse(ltsnet("info", file, "--json"));
  const graph = { name: nameOf(file), file, nodes, edges };
  described.set(file, graph);
  return /** @type {GraphFile} */ (graph);
}

/** The files in the folders of --graphs. Measurements are known by a graph's name, so no two may share one. */
export function givenFiles() {
  const files = flags.graphs.flatMap((folder) =>
    readdirSync(folder)
      .filter(isMatrix)
      .map((name) => join(folder, name)),
  );
  const repeated = files.map(nameOf).find((name, index, names) => names.indexOf(name) < index);
  if (repeated) throw new Error(`Two graphs are named ${repeated}`);
  if (flags.graphs.length > 0 && files.length === 0 && !flags.only) {
    throw new Error(`There is no .mtx or .mtx.gz file in ${flags.graphs.join(" or ")}`);
  }
  return files;
}

/** @param {string} name */
export const isAskedFor = (name) => flags.only?.includes(name) ?? true;

/**
 * The graphs that --only asks for, the smallest first.
 * @param {string[]} files
 * @param {(name: string) => boolean} [suits] Leaves out more, before any is read.
 */
export function choose(files, suits = () => true) {
  const known = [...files.map(nameOf), PLANTED];
  // A download that failed has been named already.
  const missing = flags.only?.find((name) => !known.includes(name) && !(flags.public && publicGraph(name)));
  if (missing) throw new Error(`There is no graph ${missing}`);
  const chosen = files.filter((file) => isAskedFor(nameOf(file)) && suits(nameOf(file)));
  return chosen.map(describe).sort((a, b) => a.nodes - b.nodes);
}

/** @type {string[] | undefined} */
let files;

/**
 * The graphs with `least` nodes or more and fewer than `limit`, the smallest first. --quick ignores `least`.
 * @param {number} [least]
 * @param {number} [limit]
 * @param {Parameters<typeof choose>[1]} [suits]
 */
export function graphs(least = 0, limit = Number.POSITIVE_INFINITY, suits = undefined) {
  files ??= flags.graphs.length > 0 ? givenFiles() : GENERATED.map(([kind, nodes]) => generate(kind, nodes));
  return choose(files, suits).filter(({ nodes }) => (flags.quick || nodes >= least) && nodes < limit);
}
