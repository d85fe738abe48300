import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { readGraph } from "ltsnet";
import { optionalData } from "../support/index.js";

function valuesOf({ attributes, ids }, name) {
  const attribute = attributes.find((candidate) => candidate.name === name);
  return ids.map((_, node) => attribute?.get(node));
}

function arrows({ ids, edges: { ends, directed } }) {
  const arrow = (isDirected, edge) =>
    `${ids[ends[2 * edge]]}${isDirected ? ">" : "-"}${ids[ends[2 * edge + 1]]}`;
  return Array.from(directed, arrow).join(" ");
}

/** What the counts, the label and the sum of the weights do not show: a fact of a file, and its right value. */
const DETAILS = {
  "matrix-with-notes-column.csv": [
    (graph) => valuesOf(graph, "Remarks").join("|"),
    "checked|checked||felled",
  ],
  "regulator-target-source.csv": [arrows, "foxA>genB foxA>genC genB>genC genC>genD genD>foxA"],
  "dates-from-1904.xlsx": [({ ids }) => ids.join(" "), "sowing 2021-03-04 frost 2021-11-20"],
  "cluster-after-edges.dot": [
    (graph) => valuesOf(graph, "cluster").join("|").replaceAll("cluster_", ""),
    "sink|sink|stove|",
  ],
  "dir-back.dot": [arrows, "river>sea brook>river sea>cloud"],
  "hsv-colours.dot": [({ colors }) => Buffer.from(colors ?? []).toString("hex"), "ff0000ff00ffffffffffffff"],
  "html-label-subscript.dot": [({ labels }) => labels.join(" "), "H2O CO2 Sugar"],
  "repeated-keys.gml": [(graph) => valuesOf(graph, "uses")[0]?.match(/\w+/g).join(" "), "jam jelly paste"],
  "complex-array.mtx": [arrows, "2-1 3-2 4-1 4-3"],
};

function hasWeight({ format, edges: { weights } }, expected) {
  if (!weights) return expected === "none";
  const missing = ["gexf", "dot", "pajek"].includes(format) ? 1 : 0;
  const sum = weights.reduce((total, weight) => total + (Number.isNaN(weight) ? missing : weight), 0);
  return Math.abs(sum - Number(expected)) < 1e-6;
}

/** What is wrong with a graph, given its row of `expected.tsv`. */
function faultOf(graph, { file, nodes, edges, label, weight }) {
  const counts = `${graph.nodeCount} ${graph.edgeCount}`;
  if (counts !== `${nodes} ${edges}`) return counts;
  if (label && !graph.labels.includes(label) && !graph.ids.includes(label)) return `no label ${label}`;
  if (weight && !hasWeight(graph, weight)) return `the weights are ${graph.edges.weights}`;
  const [fact, expected] = DETAILS[file] ?? [];
  return fact?.(graph) === expected ? undefined : `it gives ${fact(graph)}`;
}

for (const set of ["real", "typed", "exported", "specs"]) {
  const folder = optionalData(`formats/${set}`);
  const skip = folder ? false : "the files are not beside the checkout";

  test(`the ${set} files with known answers read right in wasm`, { skip }, async (context) => {
    const lines = readFileSync(join(folder, "expected.tsv"), "utf8").trimEnd().split("\n");
    const [header, ...rows] = lines.map((line) => line.split("\t"));
    const wrong = [];
    for (const cells of rows) {
      const row = Object.fromEntries(header.map((name, column) => [name, cells[column]]));
      const files = row.file.split("+").map((name) => new File([readFileSync(join(folder, name))], name));
      const fault = await readGraph(files).then(
        (graph) => faultOf(graph, row),
        ({ code, message }) => (row.nodes !== "refuse" || code === "internal" ? message : undefined),
      );
      if (fault) wrong.push(`${row.file}: ${fault}`);
    }
    context.diagnostic(`${rows.length - wrong.length} of ${rows.length}`);
    assert.deepEqual(wrong, []);
  });
}
