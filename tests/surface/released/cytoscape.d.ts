// The types of "ltsnet/cytoscape" in release 0.1.0.
import type { LayoutOptions } from "./engine.js";

interface Point {
  x: number;
  y: number;
}
type BoundingBox = {
  x1: number;
  y1: number;
} & (
  | {
      w: number;
      h: number;
    }
  | {
      x2: number;
      y2: number;
    }
);
export interface LtsnetLayoutOptions extends LayoutOptions {
  name: "ltsnet";
  animate?: boolean | "end";
  animationDuration?: number;
  animationEasing?: string;
  animateFilter?(node: unknown, index: number): boolean;
  edgeLength?: number;
  boundingBox?: BoundingBox;
  spacingFactor?: number;
  transform?(node: unknown, position: Point): Point;
  randomize?: boolean;
  fit?: boolean;
  padding?: number;
  zoom?: number;
  pan?: Point;
  ready?(event: unknown): void;
  stop?(event: unknown): void;
  error?(error: unknown): void;
}
export default function register(
  cytoscape: (type: string, name: string, registrant: unknown) => unknown,
): void;

// biome-ignore lint/complexity/noUselessEmptyExport: without it, a .d.ts file exports every name.
export {};
