import Graph from "graphology";
import { LiveLayout } from "ltsnet/graphology";
import Sigma from "sigma";

const container = document.querySelector("#graph") as HTMLElement;
const output = document.querySelector("output") as HTMLOutputElement;

const { nodes, links } = await (await fetch("../samples/miserables.json")).json();
const graph = new Graph();
for (const { id, label } of nodes) graph.addNode(id, { label });
for (const { source, target, weight } of links) graph.addEdge(source, target, { weight });
graph.updateEachNodeAttributes((node, { label }) => ({ label, size: 2 + 2 * Math.sqrt(graph.degree(node)) }));

// This comes first: it gives each node the x and y that sigma.js insists on.
const layout = new LiveLayout(graph, {
  viewSize: [container.clientWidth - 60, container.clientHeight - 60], // less the stage's padding
  onProgress: ({ iteration }) => {
    output.value = `Iteration ${iteration}`;
  },
});

const { color } = getComputedStyle(container);
new Sigma(graph, container, {
  settings: { itemSizesReference: "screen" },
  styles: {
    nodes: {
      color: "#5b7cf0",
      size: { attribute: "size" },
      label: { attribute: "label" },
      labelColor: color,
    },
    edges: { color: "#8a93a6", opacity: 0.4, size: 0.5 },
  },
});

await layout.start();
output.value = "Done";
