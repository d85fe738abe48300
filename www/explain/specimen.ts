import type { Graph } from "ltsnet";
import type { Inspector } from "ltsnet/unstable";
import { distance, indexOfLeast, line, type Point } from "./geometry.ts";

/** The side of a figure, in the units of its SVG. */
export const STAGE = 520;
/** Leaves room for the grid's border. */
const MARGIN = 28;

export interface FigureProps {
  specimen: Specimen;
  inspector: Inspector;
}

/** The graph that the figures examine, with its drawing both as the engine has it and on the stage. */
export class Specimen {
  readonly graph: Graph;
  readonly positions: Float32Array;
  /** Units of the plot for each of the engine's. */
  readonly scale: number;
  /** The nodes on the stage. */
  readonly points: readonly Point[];
  readonly #middle: Point;

  constructor(graph: Graph, positions: Float32Array) {
    const [across, down] = [0, 1].map((axis) => {
      const values = positions.filter((_, index) => index % 2 === axis);
      const [low, high] = [Math.min(...values), Math.max(...values)];
      return { middle: (low + high) / 2, size: high - low };
    });
    this.graph = graph;
    this.positions = positions;
    this.scale = (STAGE - 2 * MARGIN) / Math.max(across.size, down.size);
    this.#middle = { x: across.middle, y: down.middle };
    this.points = graph.ids.map((_, node) => this.toStage(positions[2 * node], positions[2 * node + 1]));
  }

  toStage(x: number, y: number): Point {
    return {
      x: STAGE / 2 + this.scale * (x - this.#middle.x),
      y: STAGE / 2 + this.scale * (y - this.#middle.y),
    };
  }

  /** The node nearest to a place, given in fractions of the stage's side. */
  nodeAt(across: number, down: number): number {
    return indexOfLeast(this.points, (point) => distance(point, { x: across * STAGE, y: down * STAGE }));
  }

  /** The nearest node in a direction, across a hole if need be. At the rim it is `node` itself. */
  nodeToward(node: number, direction: Point): number {
    const from = this.points[node];
    const detour = (point: Point) => {
      const ahead = (point.x - from.x) * direction.x + (point.y - from.y) * direction.y;
      return ahead > distance(from, point) / 2 ? distance(from, point) ** 2 / ahead : Infinity;
    };
    const next = indexOfLeast(this.points, detour);
    return Number.isFinite(detour(this.points[next])) ? next : node;
  }

  /** SVG path data for the edges that `keep` accepts. */
  edgePath(keep: (source: number, target: number) => boolean = () => true): string {
    const { ends, count } = this.graph.edges;
    return Array.from({ length: count }, (_, edge) => [ends[2 * edge], ends[2 * edge + 1]])
      .filter(([source, target]) => keep(source, target))
      .map(([source, target]) => line(this.points[source], this.points[target]))
      .join("");
  }
}
