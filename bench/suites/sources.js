import { count, table } from "../lib/markdown.js";
import { PUBLIC_GRAPHS } from "../public/catalogue.js";

export default function sources() {
  const rows = PUBLIC_GRAPHS.map(({ name, set, credit, publisher, urls, nodes, edges }) => [
    name,
    set,
    `${credit ? `${credit}; from ` : ""}[${publisher}](${urls[0]})`,
    ...[nodes, edges].map(count),
  ]);
  return table(["graph", "set", "credit and file", "nodes", "edges"], rows, 3);
}
