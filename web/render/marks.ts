import { arrowLengthFor } from "./appearance.ts";
import { mix } from "./color.ts";
import { beforeEnd, courseOf, loopOf, pointOn } from "./course.ts";
import type { Pen } from "./pen.ts";
import { PICTURE_RULES } from "./picture-rules.ts";
import {
  edgeFade,
  edgeStrength,
  type Frame,
  type Highlight,
  isOnScreen,
  nodeColor,
  nodeDimming,
  nodeFade,
  nodeRadius,
  nodeX,
  nodeY,
} from "./scene.ts";

// The WebGL programs draw the same shapes from these constants.
/** An arrowhead's half width for each unit of its length. */
export const ARROW_SPREAD = PICTURE_RULES.arrowSpread;
/** The most of an edge's free length that its arrowhead may take. */
export const ARROW_SHARE = 0.4;
/** An arrowhead that has less than this length in pixels would be a blot, and is left out. */
export const SHORTEST_ARROW = 3;
/** How many times as opaque as its edge an arrowhead is. */
export const ARROW_STRENGTH = 1.6;
/** A node's rim, in the background colour, grows from nothing at this radius to a pixel. */
export const RIM_FROM_RADIUS = 1.75;
export const RIM_GROWTH = 0.3;
/** A selected node's rim is a ring in the text's colour. It grows from nothing at this radius to this width. */
export const RING = { fromRadius: 1.5, growth: 0.45, width: 1.5 };

export function drawNodes(pen: Pen, frame: Frame, nodes: Iterable<number>): void {
  for (const node of nodes) {
    const radius = nodeRadius(frame, node);
    if (!isOnScreen(frame, node, radius + RING.width)) continue;
    const x = nodeX(frame, node);
    const y = nodeY(frame, node);
    const isSelected = frame.scene.selected?.[node];
    const rim = isSelected
      ? Math.min((radius - RING.fromRadius) * RING.growth, RING.width)
      : Math.min((radius - RIM_FROM_RADIUS) * RIM_GROWTH, 1);
    const opacity = nodeFade(frame, node);
    if (rim > 0) {
      pen.ink(isSelected ? frame.theme.text : frame.theme.background, opacity);
      pen.disc(x, y, radius + rim);
    }
    pen.ink(nodeColor(frame, node), opacity);
    pen.disc(x, y, radius);
  }
}

export function drawEdges(
  pen: Pen,
  frame: Frame,
  edges: Iterable<number>,
  colorOf = (edge: number) => mix(frame.scene.edgeColor(edge), frame.theme.background, frame.edgePaleness),
  opacityOf = (edge: number) => Math.min(frame.edgeOpacity * edgeStrength(frame, edge), 1),
): void {
  const { scene } = frame;
  for (const edge of edges) {
    if (scene.visibleEdges?.[edge] === 0) continue;
    const course = courseOf(frame, edge);
    const { x, y, length, slope } = course;
    let [endX, endY] = pointOn(course, length);
    const bulge = Math.abs(slope * length) / 4;
    if (!(Math.max(x, endX) >= -bulge && Math.min(x, endX) <= frame.width + bulge)) continue;
    if (Math.max(y, endY) < -bulge || Math.min(y, endY) > frame.height + bulge) continue;
    const width = frame.edgeWidth * (scene.widths?.[edge] ?? 1);
    const edgeColor = colorOf(edge);
    const opacity = opacityOf(edge) * edgeFade(frame, edge);
    const gap = nodeRadius(frame, scene.ends[2 * edge + 1]);
    const head = Math.min(frame.arrowLength + 1.5 * width, (length - gap) * ARROW_SHARE);
    let end = length;
    if (frame.arrowLength > 0 && scene.arrows?.[edge] && head >= SHORTEST_ARROW) {
      const [tipX, tipY] = pointOn(course, beforeEnd(course, gap));
      end = beforeEnd(course, gap + head);
      [endX, endY] = pointOn(course, end);
      const sideX = (endY - tipY) * ARROW_SPREAD;
      const sideY = (tipX - endX) * ARROW_SPREAD;
      pen.ink(edgeColor, Math.min(opacity * ARROW_STRENGTH, 1));
      pen.polygon([tipX, tipY, endX + sideX, endY + sideY, endX - sideX, endY - sideY]);
    }
    pen.ink(edgeColor, opacity);
    pen.line(x, y, endX, endY, width, slope ? pointOn(course, end / 2, (slope * end) / 2) : undefined);
  }
}

export function drawLoops(
  pen: Pen,
  frame: Frame,
  loops: Iterable<number>,
  colorOf = frame.scene.edgeColor,
  opacityOf = (_edge: number) => frame.edgeOpacity,
): void {
  if (!frame.showsLoops) return;
  const { scene } = frame;
  for (const edge of loops) {
    const node = scene.ends[2 * edge];
    const nodeSize = nodeRadius(frame, node);
    const { x, y, radius } = loopOf(frame, edge);
    if (!isOnScreen(frame, node, nodeSize + 2 * radius)) continue;
    const hidden = Math.atan2(nodeSize, radius);
    const angles = [Math.PI / 4 + hidden, Math.PI / 4 + 2 * Math.PI - hidden] as const;
    pen.ink(colorOf(edge), opacityOf(edge) * edgeFade(frame, edge) * nodeDimming(frame, node));
    pen.arc(x, y, radius, angles, frame.edgeWidth * (scene.widths?.[edge] ?? 1));
  }
}

/** Nodes that stand out are never too small to see, and their few edges have room for arrows and bends. */
export function emphasized(frame: Frame): Frame {
  const radius = Math.max(frame.radius, 2);
  return {
    ...frame,
    radius,
    edgeWidth: Math.max(frame.edgeWidth, 1.2),
    arrowLength: frame.arrowLength || arrowLengthFor(radius),
    bend: 1,
    dimming: 1,
  };
}

export function drawHighlight(pen: Pen, plain: Frame, highlight: Highlight): void {
  const frame = emphasized(plain);
  const { accent, text } = frame.theme;
  const darkened = (edge: number) => mix(frame.scene.edgeColor(edge), text, 0.22);
  drawEdges(pen, frame, highlight.edges, darkened, highlight.edgeOpacity);
  drawEdges(
    pen,
    { ...frame, edgeWidth: 2.5 },
    highlight.pathEdges,
    () => accent,
    () => 1,
  );
  drawNodes(pen, frame, highlight.nodes);
  pen.ink(text, 1);
  for (const node of highlight.focus) {
    pen.ring(nodeX(frame, node), nodeY(frame, node), nodeRadius(frame, node) + 2.25, 1.5);
  }
}

/** A pinned node has a hole in it. */
export function drawPins(pen: Pen, frame: Frame, pinned: Iterable<number>): void {
  // Not a for-of loop: webpack 5.114's minifier inlines that as `for (let r of r)`, which throws.
  [...pinned].forEach((node) => {
    if (frame.scene.visible?.[node] === 0) return;
    const radius = Math.max(nodeRadius(frame, node), 4);
    pen.ink(frame.scene.colors[node], 1);
    pen.disc(nodeX(frame, node), nodeY(frame, node), radius);
    pen.ink(frame.theme.background, 1);
    pen.disc(nodeX(frame, node), nodeY(frame, node), radius * 0.4);
  });
}
