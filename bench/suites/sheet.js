import { existsSync } from "node:fs";
import { ContactSheet } from "../lib/contact-sheet.js";
import { flags } from "../lib/flags.js";
import { graphs, LARGE } from "../lib/graphs.js";
import { layOut, layOutWithSfdp, sfdpPositions } from "../lib/wasm.js";

/**
 * sfdp's drawings never change, so they are kept.
 * @param {import("../lib/graphs.js").GraphFile} graph
 */
async function drawnBySfdp(graph) {
  if (existsSync(sfdpPositions(graph))) return sfdpPositions(graph);
  if (graph.nodes < LARGE) return (await layOutWithSfdp(graph)).positions;
  if (flags["native-sfdp"]) return (await layOutWithSfdp(graph, "nativeSfdp")).positions;
  return { missing: "To draw this one, install Graphviz and pass --native-sfdp." };
}

export default async function sheet() {
  const page = new ContactSheet("sheet", "sfdp");
  for (const graph of graphs()) {
    page.add(graph, [graph.file], (await layOut(graph)).positions, await drawnBySfdp(graph));
  }
  return page.save();
}
