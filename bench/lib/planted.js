// A social graph with planted communities, after the benchmark of Lancichinetti, Fortunato and Radicchi.
import { randomLcg } from "d3-random";
import { Components } from "./components.js";

const EDGES_PER_NODE = 5;
/** The share of each node's edges that leave its community, before rounding. */
const MIXING = 0.25;
const COMMUNITY_SIZES = { exponent: 1.5, least: 20, most: 20_000 };
const DEGREES = { exponent: 2.3, least: 2.5, most: 5000 };
/** How often the ends that made a loop or a repeated edge are paired anew. */
const PAIRINGS = 5;

/** @typedef {() => number} Random */

/** @type {(law: typeof DEGREES, random: Random) => number} */
function drawFromPowerLaw({ exponent, least, most }, random) {
  const [low, high] = [least ** (1 - exponent), most ** (1 - exponent)];
  return Math.round((low + random() * (high - low)) ** (1 / (1 - exponent)));
}

/** @type {(items: number[], random: Random) => number} */
const anyOf = (items, random) => items[Math.floor(random() * items.length)];

/**
 * Swaps the item at `index` with any from there up to `end`, and returns the one that came.
 * @type {(items: number[], index: number, end: number, random: Random) => number}
 */
function drawInto(items, index, end, random) {
  const other = index + Math.floor(random() * (end - index));
  [items[index], items[other]] = [items[other], items[index]];
  return items[index];
}

/**
 * Sizes that add up to `nodes`, the largest first.
 * @type {(nodes: number, most: number, random: Random) => number[]}
 */
function communitySizes(nodes, most, random) {
  const sizes = [];
  for (let left = nodes; left > 0; left -= sizes[sizes.length - 1]) {
    const size = drawFromPowerLaw({ ...COMMUNITY_SIZES, most }, random);
    sizes.push(left - size < COMMUNITY_SIZES.least ? left : size);
  }
  return sizes.sort((a, b) => b - a);
}

/**
 * Each node's community: any that has room and more members than the node has edges. Hubs choose first.
 * @type {(degrees: number[], sizes: number[], random: Random) => number[]}
 */
function assignCommunities(degrees, sizes, random) {
  const seats = sizes.flatMap((size, community) => Array(size).fill(community));
  const communities = Array(degrees.length).fill(0);
  let fitting = 0;
  for (const [taken, node] of [...degrees.keys()].sort((a, b) => degrees[b] - degrees[a]).entries()) {
    while (fitting <= taken || sizes[seats[fitting]] > degrees[node]) fitting++;
    communities[node] = drawInto(seats, taken, fitting, random);
  }
  return communities;
}

/** Edges without loops or repeats. */
class SimpleGraph {
  /** @type {Set<number>} */
  #keys = new Set();
  #nodes;

  /** @param {number} nodes */
  constructor(nodes) {
    this.#nodes = nodes;
    this.components = new Components(nodes);
  }

  get edgeCount() {
    return this.#keys.size;
  }

  /**
   * Says whether the edge is new.
   * @type {(a: number, b: number) => boolean}
   */
  join(a, b) {
    const before = this.edgeCount;
    if (a !== b) this.#keys.add(Math.min(a, b) * this.#nodes + Math.max(a, b));
    this.components.join(a, b);
    return this.edgeCount > before;
  }

  /**
   * Sorted, so that their order does not tell the communities.
   * @returns {import("./generate.js").Edges}
   */
  edges() {
    const nodes = this.#nodes;
    return Array.from(Float64Array.from(this.#keys).sort(), (key) => [Math.floor(key / nodes), key % nodes]);
  }
}

/** @type {(ends: number[], join: (a: number, b: number) => boolean, random: Random) => void} */
function pairAtRandom(ends, join, random) {
  let open = [...ends];
  for (let pairing = 0; pairing < PAIRINGS; pairing++) {
    const refused = [];
    for (let index = 0; index + 1 < open.length; index += 2) {
      const [a, b] = [index, index + 1].map((at) => drawInto(open, at, open.length, random));
      if (!join(a, b)) refused.push(a, b);
    }
    open = refused;
  }
}

/**
 * A connected graph, and each node's community. Below 200,000 nodes, the largest community and degree shrink in step.
 * @param {number} nodes At least 1,000.
 */
export function plantCommunities(nodes) {
  const random = randomLcg(1);
  const scale = Math.min(1, nodes / 10 / COMMUNITY_SIZES.most);
  const sizes = communitySizes(nodes, scale * COMMUNITY_SIZES.most, random);
  const degreeLaw = { ...DEGREES, most: scale * DEGREES.most };
  const degrees = Array.from({ length: nodes }, () => drawFromPowerLaw(degreeLaw, random));
  const communities = assignCommunities(degrees, sizes, random);

  // A node is listed once for each edge that it is to have.
  const innerEnds = sizes.map(() => /** @type {number[]} */ ([]));
  /** @type {number[]} */
  const outerEnds = [];
  for (const [node, degree] of degrees.entries()) {
    const inner = Math.round((1 - MIXING) * degree);
    for (let end = 0; end < degree; end++)
      (end < inner ? innerEnds[communities[node]] : outerEnds).push(node);
  }

  const graph = new SimpleGraph(nodes);
  for (const ends of innerEnds) pairAtRandom(ends, (a, b) => graph.join(a, b), random);
  pairAtRandom(outerEnds, (a, b) => communities[a] !== communities[b] && graph.join(a, b), random);

  /** @param {number} node */
  const addEdgeTo = (node) =>
    graph.join(node, anyOf(random() < MIXING ? outerEnds : innerEnds[communities[node]], random));
  for (const node of degrees.keys())
    while (graph.components.of(node) !== graph.components.of(0)) addEdgeTo(node);
  while (graph.edgeCount < EDGES_PER_NODE * nodes) addEdgeTo(anyOf(outerEnds, random));
  return { edges: graph.edges(), communities };
}
