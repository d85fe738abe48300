import { meshEdgeList } from "../support/index.js";

const NAMES = [
  "Ada",
  "Zoë",
  "東京",
  "مريم",
  "Boris",
  "Chidi",
  "Dagny",
  "Émile",
  "Farah",
  "Goran",
  "Hana",
  "Ивана",
];

export const MARKUP = '<img src=x onerror="window.ran=1"> & co';

/** Three cliques of four in a row, and Ada knows one more. */
const people = {
  directed: true,
  nodes: [
    ...NAMES.map((id, index) => ({ id, team: ["red", "green", "blue"][index >> 2], age: 20.5 + 3 * index })),
    { id: "markup", label: MARKUP },
  ],
  links: [
    ...NAMES.flatMap((source, index) =>
      NAMES.slice(index + 1, (index | 3) + 1).map((target) => ({ source, target, weight: 1 })),
    ),
    { source: "Ada", target: "Boris", weight: 9 },
    { source: "Chidi", target: "Farah", weight: 1 },
    { source: "Ada", target: "markup", weight: 1 },
  ],
};

/** A square mesh with long labels, whose file has its positions. */
export function placedMesh(side) {
  const nodes = Array.from({ length: side * side }, (_, id) => ({
    id,
    label: `Place number ${id}`,
    x: 100 * (id % side),
    y: 100 * Math.floor(id / side),
  }));
  const pairs = meshEdgeList(side).trim().split("\n");
  const links = pairs
    .map((pair) => pair.split(" ").map(Number))
    .map(([source, target]) => ({ source, target }));
  return { nodes, links };
}

/**
 * A table of every pair among `groups` groups of `size`, in which only the weights show the groups. Node `i` is in
 * group `i % groups`.
 */
export function hiddenGroups(groups, size, column = "weight") {
  const rows = [`source,target,${column}`];
  for (let one = 0; one < groups * size; one++) {
    for (let other = 0; other < one; other++) {
      const noise = ((one * 7919 + other * 104729) % 997) / 997;
      rows.push(
        `Member ${other},Member ${one},${((one - other) % groups === 0 ? 20 + 30 * noise : 1 + noise).toFixed(3)}`,
      );
    }
  }
  return rows.join("\n");
}

/** Each new node joins one or two earlier ones, the well connected by preference. */
export function hubsAndLeaves(nodeCount) {
  const ends = [0, 1];
  let state = 1;
  for (let node = 2; node < nodeCount; node++) {
    for (let edge = 0; edge < (node % 3 === 0 ? 2 : 1); edge++) {
      state = (state * 48271) % 2147483647;
      ends.push(ends[state % (ends.length - 2 * edge)], node);
    }
  }
  return ends.map((node, at) => `${node}${at % 2 ? "\n" : " "}`).join("");
}

/** The direct road from a to d is the heaviest; the way round through b and c has the least sum. */
export const detour = (column) => `source,target,${column}\na,b,1\nb,c,2\nc,d,1\na,d,9\na,e,3\ne,d,3\n`;

const islands = () =>
  meshEdgeList(8) + Array.from({ length: 30 }, (_, pair) => `a${pair} b${pair}\n`).join("");

export const files = {
  "/dense.csv": hiddenGroups(3, 20),
  "/hubs.txt": hubsAndLeaves(400),
  "/people.json": JSON.stringify(people),
  "/mesh.txt": meshEdgeList(15),
  "/placed.json": JSON.stringify(placedMesh(20)),
  "/islands.txt": islands(),
  // No drawing is faithful at both ends of this edge.
  "/short-cut.txt": `${islands()}0 63\n`,
  "/bad.mtx": "%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n2 banana\n",
};
