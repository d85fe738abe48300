// Seeded graphs, saved in Matrix Market form.
import { randomLcg } from "d3-random";
import { outFile } from "./flags.js";
import { writeMatrix } from "./matrix.js";

/** @typedef {[number, number][]} Edges */

/** @param {number} length */
export const range = (length) => Array.from({ length }, (_, index) => index);

/** @type {(length: number, edge: (index: number) => [number, number]) => Edges} */
const edgesBy = (length, edge) => range(length).map(edge);

/** @type {(nodes: number, steps: [number, number][]) => Edges} */
function lattice(nodes, steps) {
  const side = Math.floor(Math.sqrt(nodes));
  return steps.flatMap(([across, down]) =>
    edgesBy(side * (side - down), (node) => [node, node + down * side + across]).filter(
      ([node]) => (node % side) + across < side,
    ),
  );
}

/**
 * Each new node joins `links` earlier ones, chosen in proportion to their degrees.
 * @type {(nodes: number, links: number) => Edges}
 */
function preferentialAttachment(nodes, links) {
  const random = randomLcg(1);
  /** @type {Edges} */
  const edges = [[0, 1]];
  const anEnd = () => edges[Math.floor(random() * edges.length)][Math.floor(random() * 2)];
  for (let node = 2; node < nodes; node++) edges.push(...edgesBy(links, () => [node, anEnd()]));
  return edges;
}

/** @type {(nodes: number) => Edges} */
const clique = (nodes) => range(nodes).flatMap((a) => edgesBy(a, (b) => [a, b]));

/** @type {(nodes: number) => Edges} */
const path = (nodes) => edgesBy(nodes - 1, (node) => [node, node + 1]);

/** @satisfies {Record<string, (nodes: number) => Edges>} */
const GENERATORS = {
  grid: (nodes) =>
    lattice(nodes, [
      [1, 0],
      [0, 1],
    ]),
  mesh: (nodes) =>
    lattice(nodes, [
      [1, 0],
      [0, 1],
      [1, 1],
    ]),
  tree: (nodes) => preferentialAttachment(nodes, 1),
  social: (nodes) => preferentialAttachment(nodes, 3),
  clusters(nodes) {
    const [random, size] = [randomLcg(1), 100];
    const near = (/** @type {number} */ node) => node - (node % size) + Math.floor(random() * size);
    const partner = (/** @type {number} */ node) =>
      random() < 0.95 ? near(node) : Math.floor(random() * nodes);
    return edgesBy(4 * nodes, (edge) => [edge >> 2, partner(edge >> 2) % nodes]);
  },
  star: (nodes) => edgesBy(nodes - 1, (leaf) => [0, leaf + 1]),
  path,
  "two-hubs": (nodes) => edgesBy(2 * (nodes - 2), (edge) => [edge & 1, 2 + (edge >> 1)]),
  pairs: (nodes) => edgesBy(nodes / 2, (pair) => [2 * pair, 2 * pair + 1]),
  clique,
  "clique-with-tail": (nodes) => [...clique(nodes / 100), ...path(nodes).slice(nodes / 100 - 1)],
};

/** @typedef {keyof typeof GENERATORS} Kind */

/**
 * Writes a graph of about this many nodes, and returns its path.
 * @param {Kind} kind
 * @param {number} nodes
 */
export const generate = (kind, nodes) => saveMatrix(`${kind}-${nodes}`, GENERATORS[kind](nodes));

/**
 * Writes a generated graph, and returns its path.
 * @param {string} name
 * @param {import("./matrix.js").Entry[]} edges
 */
export function saveMatrix(name, edges) {
  const file = outFile(`graphs/${name}.mtx`);
  writeMatrix(file, edges);
  return file;
}
