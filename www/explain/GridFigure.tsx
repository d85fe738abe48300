import type { GridView } from "ltsnet/unstable";
import { useMemo, useState } from "preact/hooks";
import { arrow, line, type Point } from "./geometry.ts";
import { forceOn, stencilOf } from "./grid-stencil.ts";
import { Slider } from "./Slider.tsx";
import { SpecimenPlot } from "./SpecimenPlot.tsx";
import type { FigureProps, Specimen } from "./specimen.ts";

const STEPS = {
  Spread: { Marks: Density, caption: "Each node shares its mass among the nine grid points around it." },
  Convolve: { Marks: Field, caption: "One convolution turns the masses into a force at every grid point." },
  Read: { Marks: NodeForces, caption: "Each node blends the forces at its own nine grid points." },
};
type Step = keyof typeof STEPS;

/** The longest arrow at a node, in stage units. */
const NODE_ARROW = 14;

interface MarksProps {
  specimen: Specimen;
  grid: GridView;
}

/** C2: the interpolation grid, in the three steps of its work. */
export function GridFigure({ specimen, inspector }: FigureProps) {
  const [node, setNode] = useState(() => specimen.nodeAt(0.66, 0.36));
  const [cellsPerSide, setCellsPerSide] = useState(20);
  const [step, setStep] = useState<Step>("Spread");
  const { positions, points } = specimen;
  const { Marks, caption } = STEPS[step];
  const grid = useMemo(() => inspector.grid(positions, cellsPerSide), [inspector, positions, cellsPerSide]);
  const marks = useMemo(() => <Marks specimen={specimen} grid={grid} />, [Marks, specimen, grid]);
  const around = stencilOf(grid, positions, node).map(({ index }) => gridPoint(specimen, grid, index));
  const side = around[8].x - around[0].x;

  return (
    <>
      <SpecimenPlot specimen={specimen} label="An interpolation grid" node={node} onChoose={setNode}>
        <path class="mesh" d={gridLines(specimen, grid)} />
        {marks}
        <rect class="stencil" x={around[0].x} y={around[0].y} width={side} height={side} />
      </SpecimenPlot>
      <fieldset class="tabs steps" aria-label="Step">
        {(Object.keys(STEPS) as Step[]).map((name, index) => (
          <button key={name} type="button" aria-pressed={name === step} onClick={() => setStep(name)}>
            {index + 1}. {name}
          </button>
        ))}
      </fieldset>
      <Slider label="Cells a side" min={12} max={40} value={cellsPerSide} onChange={setCellsPerSide} />
      <figcaption aria-live="polite">
        {caption} <b>{grid.columns * grid.rows}</b> grid points stand in for{" "}
        {((points.length * (points.length - 1)) / 2).toLocaleString("en-GB")} pairs.
      </figcaption>
    </>
  );
}

function gridPoint(specimen: Specimen, { x, y, spacing, columns }: GridView, index: number): Point {
  return specimen.toStage(x + spacing * (index % columns), y + spacing * Math.floor(index / columns));
}

function gridLines(specimen: Specimen, grid: GridView): string {
  const { columns, rows } = grid;
  const join = (from: number, to: number) =>
    line(gridPoint(specimen, grid, from), gridPoint(specimen, grid, to));
  return [
    ...Array.from({ length: rows }, (_, row) => join(row * columns, (row + 1) * columns - 1)),
    ...Array.from({ length: columns }, (_, column) => join(column, (rows - 1) * columns + column)),
  ].join("");
}

function Density({ specimen, grid }: MarksProps) {
  const heaviest = Math.max(...grid.density);
  return (
    <g class="mass" opacity={0.7}>
      {grid.density.map((mass, index) => {
        const { x, y } = gridPoint(specimen, grid, index);
        const radius = 0.4 * grid.spacing * specimen.scale * Math.sqrt(mass / heaviest);
        return mass > 0 && <circle cx={x} cy={y} r={radius} />;
      })}
    </g>
  );
}

function Field({ specimen, grid }: MarksProps) {
  const forces = grid.forceX.map((x, index) => ({ x, y: grid.forceY[index] }));
  const origins = forces.map((_, index) => gridPoint(specimen, grid, index));
  return <Arrows origins={origins} forces={forces} longest={0.8 * grid.spacing * specimen.scale} />;
}

function NodeForces({ specimen, grid }: MarksProps) {
  const forces = specimen.points.map((_, node) => forceOn(grid, stencilOf(grid, specimen.positions, node)));
  return <Arrows origins={specimen.points} forces={forces} longest={NODE_ARROW} />;
}

function Arrows({
  origins,
  forces,
  longest,
}: {
  origins: readonly Point[];
  forces: Point[];
  longest: number;
}) {
  const scale = longest / Math.max(...forces.map(({ x, y }) => Math.hypot(x, y)));
  const arrows = forces.map(({ x, y }, index) => arrow(origins[index], { x: scale * x, y: scale * y }));
  return <path class="arrows" d={arrows.join("")} />;
}
