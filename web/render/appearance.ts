import type { VisibleList } from "./draw-list.ts";
import { type Box, clamp, extentOf } from "./geometry.ts";
import { PICTURE_RULES } from "./picture-rules.ts";
import type { Appearance, Scene, Theme } from "./scene.ts";

const PARALLEL = PICTURE_RULES.parallelEdges;

const SAMPLED_EDGES = 2000;
/** A disc that has too little room shrinks no further than this, in pixels, or it could not be seen. */
const LEAST_CRAMPED_RADIUS = 0.75;
/** Arrows can be told apart, within groups too, when each has a square of this side to itself, in pixels. */
const ROOM_FOR_AN_ARROW = 40;
const DIMMING = 0.3;
/** Edges grow paler while the times that they cover the drawing rise from the first number to the second. */
const PALING_COVERAGES = [10, 70];
const MOST_PALENESS = 0.78;

/** How crowded a drawing is, in its own units. */
export interface Density {
  readonly area: number;
  /** The side of the square that each node would have to itself. */
  readonly spacing: number;
  /** The edges' total length for each unit of area. */
  readonly ink: number;
  /** The side of the square that each edge would have to itself. */
  readonly edgeSpacing: number;
}

/** `nodeCount` nodes share the room. Only the list's edges count, so that few edges are never faint. */
export function measureDensity(
  scene: Scene,
  list: VisibleList,
  positions: Float32Array,
  bounds: Box,
  nodeCount: number,
): Density {
  const thinnest = extentOf(bounds) / 8;
  const area =
    Math.max(bounds.right - bounds.left, thinnest) * Math.max(bounds.bottom - bounds.top, thinnest);
  // The list is shuffled, so its first edges are a fair sample.
  const sample = list.edges.subarray(0, SAMPLED_EDGES);
  let length = 0;
  for (const edge of sample) {
    const source = 2 * scene.ends[2 * edge];
    const target = 2 * scene.ends[2 * edge + 1];
    const span = Math.hypot(
      positions[source] - positions[target],
      positions[source + 1] - positions[target + 1],
    );
    length += span * (scene.opacities?.[edge] ?? 1);
  }
  return {
    area,
    spacing: Math.sqrt(area / Math.max(nodeCount, 1)),
    ink: sample.length ? ((length / sample.length) * list.edges.length) / area : 0,
    edgeSpacing: Math.sqrt(area / Math.max(list.distinctEdges, 1)),
  };
}

/** Marks grow more slowly than the drawing does, so zooming in pulls crowded nodes apart. */
export function usualRadius(spacing: number): number {
  return clamp(0.4 * spacing ** 0.58, 0.3, 8);
}

export function arrowLengthFor(radius: number): number {
  return 2.5 + radius;
}

/** `room` is the radius that the layout keeps free for an ordinary node, in the drawing's units. */
export function chooseAppearance(
  density: Density & { room: number },
  scale: number,
  { scene, theme, list }: { scene: Scene; theme: Theme; list: VisibleList },
): Appearance {
  const spacing = density.spacing * scale;
  const radius = Math.min(usualRadius(spacing), Math.max(density.room * scale, LEAST_CRAMPED_RADIUS));
  const showsDetail = radius >= 2;
  const edgeSpacing = density.edgeSpacing * scale;
  const showsArrows = showsDetail && edgeSpacing >= ROOM_FOR_AN_ARROW;
  const edgeWidth = clamp(0.42 * spacing ** 0.26, 0.5, 1.5) * (scene.hasEdgeColors ? 1.3 : 1);
  const coverage = (density.ink / scale) * edgeWidth;
  const opacity = clamp(0.27 / coverage ** 0.7, 0.03, 0.8);
  const isPlain = theme.edgeOpacity === null && !scene.hasEdgeColors;
  return {
    spacing,
    drawingArea: density.area * scale ** 2,
    radius: radius * theme.nodeScale,
    edgeWidth,
    edgeOpacity: theme.edgeOpacity ?? (scene.hasEdgeColors ? opacity ** 0.6 : opacity),
    edgePaleness: isPlain ? MOST_PALENESS * progress(Math.log(coverage), PALING_COVERAGES.map(Math.log)) : 0,
    arrowLength: showsArrows ? arrowLengthFor(radius) : 0,
    showsLoops: showsDetail,
    bend: Math.min(
      progress(edgeSpacing, PARALLEL.roomForABend),
      progress((coverage * list.distinctEdges) / Math.max(list.edges.length, 1), PARALLEL.coverageForABend),
    ),
    // A few specks could not be found, while many show as an area.
    selectedRadius: Math.min(30 / Math.sqrt(list.selectedCount), 3),
    dimming: DIMMING,
  };
}

function progress(value: number, [from, to]: readonly number[]): number {
  return clamp((value - from) / (to - from), 0, 1);
}
