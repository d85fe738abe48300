// The types of "ltsnet/graphology" in release 0.1.0.
import type { LayoutOptions, RunOptions } from "./engine.js";

type Placed = object & {
  x?: unknown;
  y?: unknown;
};
export interface GraphologyGraph {
  nodes(): string[];
  edges(): string[];
  extremities(edge: string): [string, string];
  updateEachNodeAttributes(update: (node: string, attributes: Placed) => object, hints?: object): void;
  on(event: StructureEvent, listener: () => void): unknown;
  removeListener(event: StructureEvent, listener: () => void): unknown;
}
export type LayoutMapping = Record<
  string,
  {
    x: number;
    y: number;
  }
>;
declare const STRUCTURE_EVENTS: readonly [
  "nodeAdded",
  "edgeAdded",
  "nodeDropped",
  "edgeDropped",
  "cleared",
  "edgesCleared",
];
type StructureEvent = (typeof STRUCTURE_EVENTS)[number];
declare function ltsnet(graph: GraphologyGraph, options?: RunOptions): Promise<LayoutMapping>;
declare namespace ltsnet {
  export { assign };
}
export declare function assign(graph: GraphologyGraph, options?: RunOptions): Promise<void>;
export default ltsnet;
export interface LiveOptions extends LayoutOptions {
  onProgress?: RunOptions["onProgress"];
}
export declare class LiveLayout {
  constructor(graph: GraphologyGraph, options?: LiveOptions);
  isRunning(): boolean;
  start(): Promise<void>;
  stop(): void;
  kill(): void;
}

// biome-ignore lint/complexity/noUselessEmptyExport: without it, a .d.ts file exports every name.
export {};
