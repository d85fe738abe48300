// From Cytoscape.js's elements and options to the places of its nodes.
import { layoutOptions } from "../engine/options.ts";
import type { LayoutOptions } from "../engine/types.ts";
import { accessor } from "./accessor.ts";
import { type Families, familyTies, withParents } from "./cytoscape-families.ts";
import { scaleToFill } from "./cytoscape-fitting.ts";
import {
  cornersOf,
  type Geometry,
  isHeld,
  leafPoints,
  placedAtScale,
  placedToFill,
  placesWhere,
  room,
} from "./cytoscape-geometry.ts";
import type { BoundingBox, Collection, Element, Point } from "./cytoscape-types.ts";
import { indexedGraph, type KeyedEdge } from "./indexed.ts";
import { finalDrawing, liveDrawings } from "./live.ts";
import { byNumbers, drawingOf } from "./places.ts";

interface Options extends Geometry {
  eles: Collection;
  animate?: boolean | "end";
  boundingBox?: BoundingBox;
  randomize?: boolean;
  weight?: string | ((edge: Element) => unknown) | number | null;
}

/** The leaves' places: for each frame if the layout is animated, and otherwise once. */
export async function* drawingsOf(
  families: Families,
  given: Options,
  signal: AbortSignal,
): AsyncGenerator<Point[]> {
  const source = graphOf(families, given);
  const bounds = given.boundingBox && cornersOf(given.boundingBox);
  const isAround = bounds && families.members.some(({ node }) => isHeld(node));
  let geometry = { ...given, bounds: isAround ? undefined : bounds };
  if (isAround) {
    // A locked node has a place in the layout's unit only once a drawing has shown what scale fills the box.
    const trial = await finalDrawing(
      source,
      { ...optionsOf(families, { ...given, bounds }), signal },
      new Map(),
    );
    geometry = {
      ...geometry,
      edgeLength: scaleToFill(leafPoints(families, trial), bounds) || given.edgeLength,
    };
  }
  const options = optionsOf(families, geometry);
  const placing = { ...geometry, bounds, previous: options.previous };
  const held = () => placesWhere(families, placing, (node) => !geometry.bounds && isHeld(node));
  const place = (positions: Float32Array) =>
    geometry.bounds
      ? placedToFill(families, positions, placing, geometry.bounds)
      : placedAtScale(families, positions, placing);

  if (given.animate !== true) {
    yield place(await finalDrawing(source, { ...options, signal }, held()));
    return;
  }
  for await (const { positions } of liveDrawings(source, options, { signal, held, isHurried: () => false })) {
    yield place(positions);
  }
}

const keysOf = ({ members }: Families) => members.map(({ node }) => node.id());

function graphOf(families: Families, { eles, weight = "weight" }: Options) {
  const choice = typeof weight === "number" ? () => weight : weight;
  const weightOf = accessor<[Element]>("weight", choice, (name) => (edge) => edge.data(name));
  const edges = eles
    .edges()
    .map((edge): KeyedEdge => [edge.source().id(), edge.target().id(), weightOf(edge)]);
  return indexedGraph(keysOf(families), [...edges, ...familyTies(families, edges)], weight);
}

function optionsOf(families: Families, given: Options): LayoutOptions {
  const { init, previous, randomize, edgeLength } = given;
  const options: LayoutOptions = {
    ...Object.fromEntries(layoutOptions.map(({ name }) => [name, given[name]])),
    ...room(families, given),
  };
  if (init && typeof init === "object") options.init = withParents(families, init, 2);
  if (previous) options.previous = byNumbers(previous, keysOf(families), edgeLength);
  else if (randomize === false && !init) {
    const isOld = (node: Element) => isHeld(node) || node.position().x !== 0 || node.position().y !== 0;
    const places = placesWhere(families, { edgeLength }, isOld);
    if (places.size > 0) options.previous = drawingOf(places);
  }
  return options;
}
