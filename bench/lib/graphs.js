import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { flags } from "./flags.js";
import { generate } from "./generate.js";
import { ltsnet } from "./native.js";

/** @typedef {{ name: string, file: string, nodes: number, edges: number }} GraphFile */

const EXTENSION = /\.mtx(\.gz)?$/;

/** Graphs from this size on have a suite of their own: sfdp takes minutes on them. */
export const LARGE = 100_000;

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

/**
 * @param {string} file
 * @returns {GraphFile}
 */
export function describe(file) {
  const { nodes, edges } = JSON.parse(ltsnet("info", file, "--json"));
  return { name: nameOf(file), file, nodes, edges };
}

/** @param {string} file */
const nameOf = (file) => basename(file).replace(EXTENSION, "");

/** @param {string} folder */
export const filesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => EXTENSION.test(name))
    .map((name) => join(folder, name));

/**
 * The graphs that --only asks for, the smallest first.
 * @param {string[]} files
 */
export function choose(files) {
  const missing = flags.only?.split(",").find((name) => !files.map(nameOf).includes(name));
  if (missing || files.length === 0) throw new Error(`There is no graph ${missing ?? `in ${flags.graphs}`}`);
  const chosen = files.filter((file) => flags.only?.split(",").includes(nameOf(file)) ?? true);
  return chosen.map(describe).sort((a, b) => a.nodes - b.nodes);
}

/** @type {GraphFile[] | undefined} */
let all;

/** The graphs with `least` nodes or more and fewer than `limit`, the smallest first. --quick ignores `least`. */
export function graphs(least = 0, limit = Number.POSITIVE_INFINITY) {
  all ??= choose(
    flags.graphs ? filesIn(flags.graphs) : GENERATED.map(([kind, nodes]) => generate(kind, nodes)),
  );
  return all.filter(({ nodes }) => (flags.quick || nodes >= least) && nodes < limit);
}
