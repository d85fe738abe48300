import cytoscape from "cytoscape";
import ltsnet, { type LtsnetLayoutOptions } from "ltsnet/cytoscape";

cytoscape.use(ltsnet);

const container = document.querySelector("#graph") as HTMLElement;
const output = document.querySelector("output") as HTMLOutputElement;

const { nodes, links } = await (await fetch("../samples/miserables.json")).json();
const { color } = getComputedStyle(container);
const cy = cytoscape({
  container,
  elements: [...nodes, ...links].map((data) => ({ data })),
  style: [
    { selector: "node", style: { "background-color": "#5b7cf0", width: 16, height: 16 } },
    { selector: "node[[degree > 15]], :selected", style: { label: "data(label)", "font-size": 20, color } },
    {
      selector: "edge",
      style: { "line-color": "#8a93a6", opacity: 0.4, width: "mapData(weight, 1, 30, 1, 10)" },
    },
  ],
});

// The layout takes each edge's `weight` for a strength, and keeps the nodes apart by their dimensions.
const options = { name: "ltsnet", animate: true } satisfies LtsnetLayoutOptions;
await cy.layout(options).run().promiseOn("layoutstop");
output.value = "Done";
