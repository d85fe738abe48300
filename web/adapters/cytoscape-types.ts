// What the adapter uses of Cytoscape.js, so that the package's types need no dependency.

import type { Box } from "./boxes.ts";
import type { Point } from "./places.ts";

export type { Point };

export type BoundingBox = { x1: number; y1: number } & (
  | { w: number; h: number }
  | { x2: number; y2: number }
);

export interface Element {
  id(): string;
  // biome-ignore lint/suspicious/noExplicitAny: as in Cytoscape.js, so that a caller's function may return a field.
  data(name: string): any;
  layoutDimensions(options: { nodeDimensionsIncludeLabels?: boolean }): { w: number; h: number };
  style(name: string): unknown;
  numericStyle(name: string): unknown;
  boundingBox(options: { includeLabels: boolean; includeOverlays: boolean }): Box;
  width(): number;
  outerWidth(): number;
  isParent(): boolean;
  parent(): ArrayLike<Element | undefined>;
  locked(): boolean;
  position(): Point;
  source(): Element;
  target(): Element;
}

export interface Collection {
  nodes(): Collection;
  edges(): Collection;
  filter(keep: (element: Element) => boolean): Collection;
  map<Value>(convert: (element: Element) => Value): Value[];
  layoutPositions(layout: object, options: object, positionOf: (node: Element) => Point): unknown;
}

export interface Core {
  destroyed(): boolean;
  on(event: string, callback: () => void): unknown;
  off(event: string, callback: () => void): unknown;
}

/** What Cytoscape.js adds to a registered layout. It stops `animations` when the layout is stopped. */
export interface CytoscapeLayout {
  animations?: unknown[];
  emit(event: string): unknown;
  one(event: string, callback: (event: unknown) => void): unknown;
}
