import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { line, type Point } from "./geometry.ts";
import { type Specimen, STAGE } from "./specimen.ts";

const DIRECTIONS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

interface SpecimenPlotProps {
  specimen: Specimen;
  label: string;
  node: number;
  onChoose(node: number): void;
  showsEdges?: boolean;
  children: ComponentChildren;
}

/** The drawing, with a figure's marks over it and one node chosen by pointer or keys. */
export function SpecimenPlot({
  specimen,
  label,
  node,
  onChoose,
  showsEdges = false,
  children,
}: SpecimenPlotProps) {
  const dots = useMemo(() => specimen.points.map((point) => line(point, point)).join(""), [specimen]);
  const edges = useMemo(() => showsEdges && specimen.edgePath(), [specimen, showsEdges]);

  function chooseByPointer({ currentTarget, clientX, clientY }: MouseEvent) {
    const { left, top, width, height } = (currentTarget as Element).getBoundingClientRect();
    onChoose(specimen.nodeAt((clientX - left) / width, (clientY - top) / height));
  }

  function chooseByKey(event: KeyboardEvent) {
    const direction = DIRECTIONS[event.key];
    if (!direction || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    onChoose(specimen.nodeToward(node, direction));
  }

  return (
    <div
      class="stage"
      role="application"
      aria-label={`${label}. The arrow keys choose another node.`}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it is operated by the arrow keys
      tabIndex={0}
      onClick={chooseByPointer}
      onPointerMove={chooseByPointer}
      onKeyDown={chooseByKey}
    >
      <svg viewBox={`0 0 ${STAGE} ${STAGE}`} aria-hidden="true">
        {edges && <path class="mesh" d={edges} />}
        <path class="dots" d={dots} />
        {children}
        <circle class="chosen" cx={specimen.points[node].x} cy={specimen.points[node].y} r={7} />
      </svg>
    </div>
  );
}
