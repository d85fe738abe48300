import { type Color, mix } from "./color.ts";
import { clamp, type Point, type Transform } from "./geometry.ts";

/** Groups of nodes whose names are written on the drawing, like the regions of a map. */
export interface Regions {
  /** Each node's group. */
  readonly groups: ArrayLike<number>;
  /** Each group's name. A group without one is left out. */
  readonly names: readonly string[];
}

/** What is drawn, apart from where. A scene never changes: restyling makes a new one. */
export interface Scene {
  readonly nodeCount: number;
  /** source0, target0, source1, ... */
  readonly ends: Uint32Array;
  /** True if no two edges join the same two nodes, which saves looking for them. */
  readonly isSimple?: boolean;
  /** 1 for each edge that gets an arrow. */
  readonly arrows: Uint8Array | null;
  /** Each edge's width; 1 is ordinary. */
  readonly widths: Float32Array | null;
  /** Each edge's opacity; 1 is ordinary. */
  readonly opacities: Float32Array | null;
  /** 0 for each edge that is drawn only in a highlight. */
  readonly drawnEdges: Uint8Array | null;
  readonly colors: Uint32Array;
  /** Each node's radius; 1 is ordinary. */
  readonly sizes: Float32Array;
  /** As `roomRadius` gives it. An ordinary disc is never drawn larger. */
  readonly room: number | null;
  /** Nodes with more get their labels first. */
  readonly importance: Float32Array;
  /** 0 for each hidden node. */
  readonly visible: Uint8Array | null;
  /** 0 for each edge that is hidden, in a highlight too. */
  readonly visibleEdges?: Uint8Array | null;
  /**
   * 1 for each node that the camera frames and that the marks are sized for, or null for all. Without it they are
   * the visible ones; with it the view holds still while `visible` changes.
   */
  readonly framed?: Uint8Array | null;
  /** As many as fit; as many as leave the drawing visible; none until there is plenty of room; or none. */
  readonly labels: "all" | "chosen" | "sparing" | "none";
  label(node: number): string;
  readonly edgeColor: (edge: number) => Color;
  /** Whether the edges' colours say something of their own, so that they must be strong enough to read. */
  readonly hasEdgeColors?: boolean;
  /** 1 for each selected node. Those get a ring, and the rest are dimmed. */
  readonly selected?: Uint8Array | null;
  readonly regions?: Regions | null;
}

export interface Theme {
  readonly background: Color;
  readonly text: Color;
  readonly accent: Color;
  /** Null suits it to the drawing's density. */
  readonly edgeOpacity: number | null;
  readonly nodeScale: number;
  readonly labelSize: number;
  readonly fontFamily: string;
}

/** Sizes on screen, in CSS pixels, of an ordinary node and edge. */
export interface Appearance {
  /** The side of the square that each node would have to itself if they were spread evenly. */
  readonly spacing: number;
  /** The area of the box around the drawing, on screen or off. */
  readonly drawingArea: number;
  readonly radius: number;
  readonly edgeWidth: number;
  readonly edgeOpacity: number;
  /** How far the edges' colours are mixed with the background, where even the faintest edges pile up to a solid. */
  readonly edgePaleness: number;
  /** 0 where arrows would be too small or too many to read. */
  readonly arrowLength: number;
  readonly showsLoops: boolean;
  /** From 0, where parallel edges are too crowded to tell apart and lie straight, to 1. */
  readonly bend: number;
  /** A selected node's least radius. */
  readonly selectedRadius: number;
  /** How much shows of what a selection leaves out. */
  readonly dimming: number;
}

/** The opacity of a node or an edge is its byte, as a share of 255, plus `shift`. */
export interface Fade {
  readonly nodes: Uint8Array;
  readonly edges: Uint8Array;
  readonly shift: number;
}

/** Everything that decides one picture. */
export interface Frame extends Appearance, Transform {
  readonly scene: Scene;
  /** x0, y0, x1, ... */
  readonly positions: Float32Array;
  /** 1 if a greater y is further down the screen, and -1 if it is further up. */
  readonly down: number;
  readonly theme: Theme;
  readonly width: number;
  readonly height: number;
  /** 1 in the fitted view. */
  readonly zoom: number;
  readonly fade?: Fade | undefined;
  /** The `offsets` of the edges' lanes. */
  readonly lanes?: Int8Array | undefined;
}

/** Indices of nodes and edges, in the order of drawing. */
export interface DrawList {
  readonly nodes: Uint32Array;
  readonly edges: Uint32Array;
}

/** Nodes and edges that stand out while the rest fade. */
export interface Highlight extends DrawList {
  /** The same nodes, from the last to get a label to the first. */
  readonly ranked: Uint32Array;
  /** From 0 to 1, for each of its edges. */
  readonly edgeOpacity: (edge: number) => number;
  /** Nodes that get a ring, and their labels first. */
  readonly focus: readonly number[];
  /** A node that a tooltip names, so that it needs no label. */
  readonly named: number | null;
  /** Edges drawn in the accent colour. */
  readonly pathEdges: Uint32Array;
  /** The opacity of everything else. */
  readonly fade: number;
}

export function nodeX(frame: Frame, node: number): number {
  return (frame.positions[2 * node] - frame.x) * frame.scale + frame.width / 2;
}

export function nodeY(frame: Frame, node: number): number {
  return (frame.positions[2 * node + 1] - frame.y) * frame.down * frame.scale + frame.height / 2;
}

export function nodeRadius(frame: Frame, node: number): number {
  const radius = frame.scene.sizes[node] * frame.radius;
  return frame.scene.selected?.[node] ? Math.max(radius, frame.selectedRadius) : radius;
}

export function toPixel(frame: Frame, { x, y }: Point): Point {
  const { scale, down, width, height } = frame;
  return { x: (x - frame.x) * scale + width / 2, y: (y - frame.y) * down * scale + height / 2 };
}

export function toDrawing(frame: Frame, { x, y }: Point): Point {
  const { scale, down, width, height } = frame;
  return { x: frame.x + (x - width / 2) / scale, y: frame.y + (down * (y - height / 2)) / scale };
}

export function nodeDimming({ scene, dimming }: Frame, node: number): number {
  return scene.selected?.[node] === 0 ? dimming : 1;
}

/** A dimmed node stays opaque, or its edges would show through it. */
export function nodeColor({ scene, theme, dimming }: Frame, node: number): Color {
  return scene.selected?.[node] === 0
    ? mix(theme.background, scene.colors[node], dimming)
    : scene.colors[node];
}

/** An edge's opacity; 1 is ordinary. */
export function edgeStrength({ scene: { opacities, selected, ends }, dimming }: Frame, edge: number): number {
  const isDimmed = selected && !(selected[ends[2 * edge]] && selected[ends[2 * edge + 1]]);
  return (opacities?.[edge] ?? 1) * (isDimmed ? dimming : 1);
}

export function nodeFade({ fade }: Frame, node: number): number {
  return fade ? clamp(fade.nodes[node] / 255 + fade.shift, 0, 1) : 1;
}

export function edgeFade({ fade }: Frame, edge: number): number {
  return fade ? clamp(fade.edges[edge] / 255 + fade.shift, 0, 1) : 1;
}

export function isOnScreen(frame: Frame, node: number, margin = 0): boolean {
  const x = nodeX(frame, node);
  const y = nodeY(frame, node);
  return x >= -margin && y >= -margin && x <= frame.width + margin && y <= frame.height + margin;
}
