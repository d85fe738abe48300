import { useState } from "preact/hooks";
import { line } from "./geometry.ts";
import { errorOf, termsOf } from "./quadtree-terms.ts";
import { Slider } from "./Slider.tsx";
import { SpecimenPlot } from "./SpecimenPlot.tsx";
import { type FigureProps, STAGE } from "./specimen.ts";

/** C1: the cells that Barnes–Hut visits for one node, and the bodies that push it. */
export function QuadtreeFigure({ specimen, inspector }: FigureProps) {
  const [node, setNode] = useState(() => specimen.nodeAt(0.3, 0.62));
  const [theta, setTheta] = useState(0.5);
  const { positions, points, scale } = specimen;
  const cells = inspector.quadtree(positions, node, theta);
  const terms = termsOf(cells, positions);
  const bodies = terms.map(({ x, y, count }) => ({ ...specimen.toStage(x, y), count }));
  const squares = cells.map(({ x, y, size }) => {
    const corner = specimen.toStage(x, y);
    // The tree is square, so it overhangs the drawing's shorter side.
    const [right, bottom] = [corner.x, corner.y].map((low) => Math.min(low + size * scale, STAGE - 1));
    return `M${corner.x} ${corner.y}H${right}V${bottom}H${corner.x}z`;
  });
  const crowds = bodies.filter(({ count }) => count > 1);

  return (
    <>
      <SpecimenPlot specimen={specimen} label="A quadtree" node={node} onChoose={setNode}>
        <path class="cell" d={squares.join("")} />
        <path class="link" d={crowds.map((body) => line(points[node], body)).join("")} />
        {bodies.map(({ x, y, count }) => (
          <circle class="mass" cx={x} cy={y} r={2 * Math.sqrt(count)} />
        ))}
      </SpecimenPlot>
      <Slider label="Theta" min={0} max={1} step={0.05} value={theta} onChange={setTheta} />
      <figcaption aria-live="polite">
        This node sums <b>{terms.length}</b> terms in place of {points.length}, and its total of <var>q</var>{" "}
        is off by <b>{(100 * errorOf(terms, positions, node)).toFixed(1)}%</b>. A disc's area shows the number
        of nodes that it stands for.
      </figcaption>
    </>
  );
}
