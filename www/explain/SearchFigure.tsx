import type { Neighbor } from "ltsnet/unstable";
import { useState } from "preact/hooks";
import { sum } from "./geometry.ts";
import { Slider } from "./Slider.tsx";
import { SpecimenPlot } from "./SpecimenPlot.tsx";
import type { FigureProps } from "./specimen.ts";

/** C0: the nodes that one partial search reaches, sized by their probability. */
export function SearchFigure({ specimen, inspector }: FigureProps) {
  const [node, setNode] = useState(() => specimen.nodeAt(0.4, 0.38));
  const [perplexity, setPerplexity] = useState(40);
  const neighbors = inspector.neighborhood(specimen.graph, node, perplexity);
  const hopsTo = new Map([[node, 0], ...neighbors.map(({ node, hops }) => [node, hops] as const)]);
  const leadsOutward = (a: number, b: number) =>
    Math.abs((hopsTo.get(a) ?? NaN) - (hopsTo.get(b) ?? NaN)) === 1;
  const likeliest = Math.max(...neighbors.map(({ probability }) => probability));
  const rings = probabilityByHop(neighbors);

  return (
    <>
      <SpecimenPlot specimen={specimen} label="A partial search" node={node} onChoose={setNode} showsEdges>
        <path class="link" d={specimen.edgePath(leadsOutward)} />
        {neighbors.map(({ node, probability }) => (
          <circle
            key={node}
            class="mass"
            cx={specimen.points[node].x}
            cy={specimen.points[node].y}
            r={1.8 + 4.4 * Math.sqrt(probability / likeliest)}
          />
        ))}
      </SpecimenPlot>
      <Slider label="Perplexity" min={2} max={100} value={perplexity} onChange={setPerplexity} />
      <div class="rings">
        Probability by hop
        <ol>
          {rings.map((share, ring) => (
            <li>
              <span class="bar" style={{ height: `${(100 * share) / Math.max(...rings)}%` }} />
              {ring + 1}
              <span class="visually-hidden">: {Math.round(100 * share)}%</span>
            </li>
          ))}
        </ol>
      </div>
      <figcaption aria-live="polite">
        The search stops after <b>{neighbors.length}</b> of {specimen.graph.nodeCount} nodes,{" "}
        <b>{rings.length}</b> {rings.length === 1 ? "hop" : "hops"} out. A larger dot has a higher
        probability.
      </figcaption>
    </>
  );
}

function probabilityByHop(neighbors: Neighbor[]): number[] {
  return Array.from({ length: Math.max(...neighbors.map(({ hops }) => hops)) }, (_, ring) =>
    sum(neighbors.filter(({ hops }) => hops === ring + 1).map(({ probability }) => probability)),
  );
}
