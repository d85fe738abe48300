import { writeFileSync } from "node:fs";
import { asEdgeTable, everydayGraphs } from "../everyday/graphs.js";
import { defaultPicture } from "../everyday/picture.js";
import { ContactSheet } from "../lib/contact-sheet.js";
import { outFile } from "../lib/flags.js";
import { drawnBy } from "../lib/peers.js";

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/**
 * Hues a golden angle apart, light and dark in turn, so that any number of groups differ.
 * @param {number} index
 */
function color(index) {
  const channels = [0, 1, 2].map((third) => {
    const wave = Math.cos(index * GOLDEN_ANGLE + (2 * Math.PI * third) / 3);
    return Math.round((index % 2 ? 130 : 95) + 90 * wave);
  });
  return `#${Buffer.from(channels).toString("hex")}`;
}

/**
 * A table of nodes that colours them by their true groups.
 * @param {string} name
 * @param {Map<string, string>} groups
 */
function colorTable(name, groups) {
  const names = [...new Set(groups.values())];
  const rows = Array.from(groups, ([id, group]) => `${id},${color(names.indexOf(group))}\n`);
  const file = outFile(`everyday/${name}.nodes.csv`);
  writeFileSync(file, `id,color\n${rows.join("")}`);
  return file;
}

export default async function everydaySheet() {
  const page = new ContactSheet("everyday-sheet", "ForceAtlas2");
  for (const graph of everydayGraphs()) {
    const files = graph.groups ? [graph.file, colorTable(graph.name, graph.groups)] : [graph.file];
    const theirs = (await drawnBy("fa2", asEdgeTable(graph))) ?? {
      missing: "To draw this one, pass --large-fa2.",
    };
    page.add(graph, files, (await defaultPicture(graph)).positions, theirs);
  }
  return `${await page.save()} Colours are the true groups where they are known, and otherwise communities.`;
}
