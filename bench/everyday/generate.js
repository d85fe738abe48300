// Seeded stand-ins for the everyday graphs, in the files that a folder of real ones has.
import { randomLcg, randomLogNormal } from "d3-random";
import { flags } from "../lib/flags.js";
import { range, saveMatrix } from "../lib/generate.js";
import { writeGroups } from "../lib/matrix.js";

/** @typedef {import("../lib/matrix.js").Entry} Entry */

const GROUPS = 6;

/** @param {number} nodes */
const allPairs = (nodes) => range(nodes).flatMap((a) => range(a).map((b) => [a, b]));

/**
 * @param {string} name
 * @param {number} nodes
 * @param {(isInside: boolean, random: () => number) => [weight?: number] | undefined} tie Of a pair, if it has one.
 */
function withGroups(name, nodes, tie) {
  const random = randomLcg(1);
  const entries = allPairs(nodes).flatMap(([a, b]) => {
    const weight = tie(a % GROUPS === b % GROUPS, random);
    return weight ? [/** @type {Entry} */ ([a, b, ...weight])] : [];
  });
  const matrix = saveMatrix(name, entries);
  writeGroups(
    matrix,
    range(nodes).map((node) => node % GROUPS),
  );
  return matrix;
}

/**
 * A grid whose blocks grow towards its rim, as a town's do.
 * @param {number} side
 */
function roads(side) {
  const place = (/** @type {number} */ step) => Math.sinh((4 * step) / (side - 1) - 2);
  const gap = (/** @type {number} */ step) => place(step) - place(step - 1);
  /** @type {Entry[]} */
  const entries = [];
  for (const node of range(side * side)) {
    const [column, row] = [node % side, Math.floor(node / side)];
    if (column > 0) entries.push([node, node - 1, gap(column)]);
    if (row > 0) entries.push([node, node - side, gap(row)]);
  }
  return saveMatrix("roads", entries);
}

/** The files, and the names of those whose weights are lengths. */
export function generateEveryday() {
  const nodes = flags.quick ? 90 : 420;
  const files = [
    // Everyone meets everyone, so that only the weights tell the groups.
    withGroups("contacts", nodes, (isInside, random) => [randomLogNormal.source(random)(isInside ? 2 : 0)()]),
    withGroups("league", nodes, (isInside, random) =>
      random() * nodes < (isInside ? 8 * GROUPS : 3) ? [] : undefined,
    ),
    roads(flags.quick ? 12 : 40),
  ];
  return { files, lengths: ["roads"] };
}
