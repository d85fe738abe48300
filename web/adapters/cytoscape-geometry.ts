// Between the layout's unit and Cytoscape.js's: the room that nodes need, and where they go.
import type { LayoutOptions } from "../engine/types.ts";
import type { Box } from "./boxes.ts";
import { type Families, withParents } from "./cytoscape-families.ts";
import { centered, clamped, extentOf, scaleToFill, squeezed } from "./cytoscape-fitting.ts";
import { type Nesting, nest } from "./cytoscape-nesting.ts";
import type { BoundingBox, Element, Point } from "./cytoscape-types.ts";
import { type Places, placesOf } from "./places.ts";

/** Parents take room that the layout does not know of, so a box may need several tries, each this much tighter. */
const TIGHTER = 0.85;
const MOST_TRIES = 10;

/** `edgeLength` is Cytoscape.js's units for each of the layout's. */
export interface Geometry extends LayoutOptions, Nesting {}

export function cornersOf(box: BoundingBox): Box {
  const { x1, y1 } = box;
  return "w" in box ? { x1, y1, x2: x1 + box.w, y2: y1 + box.h } : { x1, y1, x2: box.x2, y2: box.y2 };
}

/** The options that keep the nodes apart. `spacingFactor` and `transform` come later, as in other layouts. */
export function room(families: Families, options: Geometry): LayoutOptions {
  const { bounds, edgeLength, nodeSizes, viewSize, avoidOverlap = true } = options;
  if (nodeSizes || !avoidOverlap)
    return { nodeSizes: nodeSizes && withParents(families, nodeSizes, 1), viewSize };
  const radii = families.members.map(({ node }) => (node.isParent() ? 0 : radiusOf(node, options)));
  if (!bounds) return edgeLength > 0 ? { nodeSizes: radii.map((radius) => radius / edgeLength) } : {};
  const [width, height] = [bounds.x2 - bounds.x1, bounds.y2 - bounds.y1];
  // Where there is no room at all, none can be made.
  return width > 0 && height > 0 ? { nodeSizes: radii, viewSize: [width, height] } : {};
}

/** Of the circle around the node. */
function radiusOf(node: Element, { nodeDimensionsIncludeLabels = false }: Geometry): number {
  const { w, h } = node.layoutDimensions({ nodeDimensionsIncludeLabels });
  const isRound = !nodeDimensionsIncludeLabels && node.style("shape") === "ellipse";
  return (isRound ? Math.max(w, h) : Math.hypot(w, h)) / 2;
}

/** A parent is where its children are, so its own lock holds nothing. */
export const isHeld = (node: Element) => node.locked() && !node.isParent();

/** Where some of the nodes are, or the nearest points within the bounds, in the layout's unit. */
export function placesWhere(
  { members }: Families,
  { edgeLength, bounds }: Geometry,
  takes: (node: Element) => boolean,
): Places {
  const scaled = (point: Point) => {
    const { x, y } = bounds ? clamped(point, bounds) : point;
    return { x: x / edgeLength, y: y / edgeLength };
  };
  return placesOf(members.map(({ node }) => takes(node) && scaled(node.position())));
}

export function leafPoints({ leafCount }: Families, positions: Float32Array, scale = 1): Point[] {
  return Array.from({ length: leafCount }, (_, leaf) => ({
    x: scale * positions[2 * leaf],
    y: scale * positions[2 * leaf + 1],
  }));
}

/** The leaves' places at the edge length. Held nodes are where they belong already, so the drawing is not shifted. */
export function placedAtScale(families: Families, positions: Float32Array, options: Geometry): Point[] {
  const { members, roots, leafCount } = families;
  const { bounds, edgeLength, previous } = options;
  let points = leafPoints(families, positions, edgeLength);
  const held = members.filter(({ node }) => isHeld(node));
  if (bounds && held.length > 0) {
    const anchors = extentOf(held.map(({ node }) => clamped(node.position(), bounds)));
    points = squeezed(points, bounds, anchors, held.length === 1 && !previous);
  }
  if (bounds || members.length > leafCount) nest(roots, points, options);
  return bounds ? points.map((point) => clamped(point, bounds)) : points;
}

/** The leaves' places, so that the drawing fills the bounds without being stretched. */
export function placedToFill(
  families: Families,
  positions: Float32Array,
  options: Geometry,
  bounds: Box,
): Point[] {
  const { members, roots, leafCount } = families;
  if (leafCount === 0) return [];
  const drawn = leafPoints(families, positions);
  let points = drawn;
  let scale = scaleToFill(drawn, bounds);
  for (let tries = 0; members.length > leafCount && tries < MOST_TRIES; tries++, scale *= TIGHTER) {
    points = centered(drawn, bounds, scale);
    nest(roots, points, { ...options, edgeLength: scale });
    if (scaleToFill(points, bounds) >= 1) break;
  }
  return centered(points, bounds, scaleToFill(points, bounds));
}
