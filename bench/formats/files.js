// Files of every format for one seeded random graph, with a label for each node and a weight for each edge.
import { gzipSync } from "node:zlib";
import { randomInt, randomLcg } from "d3-random";
import { strToU8, zipSync } from "fflate";
import { parquet } from "./parquet.js";

const EDGES_PER_NODE = 5;

/**
 * @typedef {object} Sample Nodes are numbered from 1.
 * @property {number[]} nodes
 * @property {[source: number, target: number, weight: number][]} edges
 */

/**
 * Each node is joined to five others, one from each of five ranges ahead of it, so no pair repeats.
 * @param {number} edgeCount
 * @returns {Sample}
 */
export function sampleGraph(edgeCount) {
  const nodes = Array.from({ length: edgeCount / EDGES_PER_NODE }, (_, index) => index + 1);
  const range = Math.floor((nodes.length / 2 - 1) / EDGES_PER_NODE);
  const random = randomInt.source(randomLcg(1))(range);
  /** @type {Sample["edges"]} */
  const edges = nodes.flatMap((node) =>
    Array.from({ length: EDGES_PER_NODE }, (_, step) => {
      const target = ((node + step * range + random()) % nodes.length) + 1;
      return [node, target, 1 + (target % 9)];
    }),
  );
  return { nodes, edges };
}

/**
 * @param {Sample} graph
 * @param {(node: number) => string} line
 */
const eachNode = (graph, line) => graph.nodes.map(line).join("\n");

/**
 * @param {Sample} graph
 * @param {(source: number, target: number, weight: number) => string} line
 */
const eachEdge = (graph, line) => graph.edges.map((edge) => line(...edge)).join("\n");

/**
 * @param {Sample} graph
 * @param {(node: number, neighbors: string) => string} line
 */
function eachList(graph, line) {
  const lists = graph.nodes.map(() => /** @type {number[]} */ ([]));
  for (const [source, target] of graph.edges) {
    lists[source - 1].push(target);
    lists[target - 1].push(source);
  }
  return eachNode(graph, (node) => line(node, lists[node - 1].join(" ")));
}

/** @param {Sample} graph */
const csv = (graph) => `Source,Target,Weight\n${eachEdge(graph, (a, b, weight) => `n${a},n${b},${weight}`)}`;

/**
 * Ids that count, such as n7, are looked up by their number. These have to be hashed.
 * @param {number} node
 */
const name = (node) => `@${(Math.imul(node, 0x9e3779b1) >>> 0).toString(36)}x`;

/** @param {Sample} graph */
function workbook(graph) {
  const header = ["Source", "Target"].map((name) => `<c t="inlineStr"><is><t>${name}</t></is></c>`).join("");
  const rows = eachEdge(graph, (a, b) => `<row><c><v>${a}</v></c><c><v>${b}</v></c></row>`);
  const parts = {
    "xl/workbook.xml": '<workbook><sheets><sheet name="Edges" r:id="a"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels": '<Relationships><Relationship Id="a" Target="a.xml"/></Relationships>',
    "xl/a.xml": `<worksheet><sheetData><row>${header}</row>${rows}</sheetData></worksheet>`,
  };
  const files = Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)]));
  return zipSync(files, { level: 1 });
}

/** @param {Sample} graph */
const frame = ({ edges }) =>
  ["source", "target", "weight"].map(
    (name, column) => /** @type {const} */ ([name, edges.map((edge) => edge[column])]),
  );

/** @type {Record<string, (graph: Sample) => string | Uint8Array>} */
export const FILES = {
  "edge list": (graph) => eachEdge(graph, (a, b, weight) => `${a} ${b} ${weight}`),
  "adjacency list": (graph) => eachList(graph, (node, neighbors) => `${node} ${neighbors}`),
  CSV: csv,
  "CSV, names as ids": (graph) => `Source,Target\n${eachEdge(graph, (a, b) => `${name(a)},${name(b)}`)}`,
  "CSV, gzipped": (graph) => gzipSync(csv(graph)),
  xlsx: workbook,
  "Matrix Market": (graph) => `%%MatrixMarket matrix coordinate integer general
${graph.nodes.length} ${graph.nodes.length} ${graph.edges.length}
${eachEdge(graph, (a, b, weight) => `${a} ${b} ${weight}`)}`,
  METIS: (graph) =>
    `${graph.nodes.length} ${graph.edges.length}\n${eachList(graph, (_, neighbors) => neighbors)}`,
  DIMACS: (graph) => `p sp ${graph.nodes.length} ${graph.edges.length}
${eachEdge(graph, (a, b, weight) => `a ${a} ${b} ${weight}`)}`,
  GraphML: (graph) => `<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="l" for="node" attr.name="label" attr.type="string"/>
<key id="w" for="edge" attr.name="weight" attr.type="double"/>
<graph edgedefault="directed">
${eachNode(graph, (node) => `<node id="n${node}"><data key="l">Node ${node}</data></node>`)}
${eachEdge(graph, (a, b, weight) => `<edge source="n${a}" target="n${b}"><data key="w">${weight}</data></edge>`)}
</graph></graphml>`,
  GEXF: (graph) => `<?xml version="1.0" encoding="UTF-8"?>
<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2"><graph defaultedgetype="directed"><nodes>
${eachNode(graph, (node) => `<node id="n${node}" label="Node ${node}"/>`)}
</nodes><edges>
${eachEdge(graph, (a, b, weight) => `<edge source="n${a}" target="n${b}" weight="${weight}"/>`)}
</edges></graph></gexf>`,
  GML: (graph) => `graph [
${eachNode(graph, (node) => `node [ id ${node} label "Node ${node}" ]`)}
${eachEdge(graph, (a, b, weight) => `edge [ source ${a} target ${b} weight ${weight} ]`)}
]`,
  DOT: (graph) => `digraph {
${eachNode(graph, (node) => `n${node} [label="Node ${node}"];`)}
${eachEdge(graph, (a, b, weight) => `n${a} -> n${b} [weight=${weight}];`)}
}`,
  Pajek: (graph) => `*Vertices ${graph.nodes.length}
${eachNode(graph, (node) => `${node} "Node ${node}"`)}
*Arcs
${eachEdge(graph, (a, b, weight) => `${a} ${b} ${weight}`)}`,
  SIF: (graph) => eachEdge(graph, (a, b) => `n${a}\tpp\tn${b}`),
  GDF: (graph) => `nodedef>name VARCHAR,label VARCHAR
${eachNode(graph, (node) => `n${node},'Node ${node}'`)}
edgedef>node1 VARCHAR,node2 VARCHAR,weight DOUBLE
${eachEdge(graph, (a, b, weight) => `n${a},n${b},${weight}`)}`,
  TGF: (graph) =>
    `${eachNode(graph, (node) => `${node} Node ${node}`)}\n#\n${eachEdge(graph, (a, b) => `${a} ${b}`)}`,
  VNA: (graph) => `*Node data\nID name
${eachNode(graph, (node) => `n${node} "Node ${node}"`)}
*Tie data\nfrom to strength
${eachEdge(graph, (a, b, weight) => `n${a} n${b} ${weight}`)}`,
  JSON: (graph) =>
    JSON.stringify({
      nodes: graph.nodes.map((node) => ({ id: `n${node}`, label: `Node ${node}` })),
      links: graph.edges.map(([a, b, weight]) => ({ source: `n${a}`, target: `n${b}`, weight })),
    }),
  "JSON of a data frame": (graph) => JSON.stringify(Object.fromEntries(frame(graph))),
  "JSON of Neo4j": (graph) => `${eachNode(graph, (node) => `{"type":"node","id":${node},"labels":["N"]}`)}
${eachEdge(graph, (a, b) => `{"type":"relationship","start":${a},"end":${b}}`)}`,
  "JSON of VOSviewer": (graph) =>
    JSON.stringify({
      network: {
        items: graph.nodes.map((id) => ({ id, label: `Node ${id}` })),
        links: graph.edges.map(([a, b, strength]) => ({ source_id: a, target_id: b, strength })),
      },
    }),
  CX2: (graph) =>
    JSON.stringify([
      { CXVersion: "2.0" },
      { nodes: graph.nodes.map((id) => ({ id, v: { name: `Node ${id}` } })) },
      { edges: graph.edges.map(([s, t, weight], id) => ({ id, s, t, v: { weight } })) },
    ]),
  XGMML: (graph) => `<graph directed="1">
${eachNode(graph, (node) => `<node id="${node}" label="Node ${node}"/>`)}
${eachEdge(graph, (a, b, weight) => `<edge source="${a}" target="${b}" weight="${weight}"/>`)}
</graph>`,
  LGL: ({ edges }) =>
    edges
      .map(([a, b, weight], index) => `${a === edges[index - 1]?.[0] ? "" : `# ${a}\n`}${b} ${weight}\n`)
      .join(""),
  "UCINET DL": (graph) => `dl n=${graph.nodes.length} format=edgelist1 data:
${eachEdge(graph, (a, b, weight) => `${a} ${b} ${weight}`)}`,
  Parquet: (graph) =>
    parquet(Object.fromEntries(frame(graph).map(([name, values]) => [name, Int32Array.from(values)]))),
};
