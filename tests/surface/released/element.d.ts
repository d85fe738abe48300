// The types of "ltsnet/element" in release 0.1.0.
import type {
  Cost,
  Graph,
  GraphSource,
  LtsnetError,
  ReadOptions,
  Settings,
  Status,
  Timings,
} from "./engine.js";

export type Legend =
  | {
      kind: "categories";
      title: string;
      entries: {
        label: string;
        color: string;
      }[];
    }
  | {
      kind: "ramp";
      title: string;
      low: string;
      high: string;
      colors: string[];
    }
  | {
      kind: "size";
      title: string;
      low: string;
      high: string;
    };
export type ViewerState = "empty" | "loading" | "running" | "paused" | "done" | "error";
export type NodeMeasure = "degree" | "pagerank" | "community" | "component" | "faithfulness";
export interface Camera {
  x: number;
  y: number;
  zoom: number;
}
export interface LoadOptions extends ReadOptions {
  positions?: ArrayLike<number>;
}
export interface PictureOptions {
  width?: number;
  transparent?: boolean;
}
export interface CostSample extends Cost {
  iteration: number;
  phase: Status["phase"];
}
export interface ViewerEventDetails {
  statechange: {
    state: ViewerState;
  };
  loadstart: null;
  load: {
    graph: Graph;
  };
  progress: Status;
  done: null;
  hover: {
    node: number | null;
    id: string | null;
  };
  select: {
    node: number | null;
    id: string | null;
  };
  pinchange: null;
  camerachange: Camera;
  legendchange: null;
  error: LtsnetError;
}
export type ViewerEventMap = Omit<HTMLElementEventMap, keyof ViewerEventDetails> & {
  [Name in keyof ViewerEventDetails]: CustomEvent<ViewerEventDetails[Name]>;
};
export interface ViewerAttributes {
  src: string | null;
  method: string | null;
  preset: string | null;
  init: string | null;
  perplexity: number | null;
  iterations: number | null;
  seed: number | null;
  theta: number | null;
  intervals: number | null;
  points: number | null;
  weights: string | null;
  threads: number | null;
  keepPositions: boolean;
  colorBy: string | null;
  sizeBy: string | null;
  labels: string | null;
  arrows: string | null;
  widthBy: string | null;
  theme: string | null;
  legend: boolean;
  controls: boolean;
  loop: boolean;
  speed: number | null;
  captureScroll: boolean;
}
export interface LtsnetGraphElement extends HTMLElement, ViewerAttributes {
  readonly state: ViewerState;
  readonly error: LtsnetError | null;
  get graph(): Graph | null;
  set graph(source: Graph | GraphSource | null);
  load(source: Graph | GraphSource | URL, options?: LoadOptions): Promise<boolean>;
  readonly positions: Float32Array | null;
  paused: boolean;
  play(): void;
  pause(): void;
  step(): void;
  restart(): void;
  currentIteration: number;
  readonly status: Status | null;
  readonly settings: Settings | null;
  readonly timings: Timings | null;
  readonly costs: readonly CostSample[];
  filter: ArrayLike<number> | null;
  selected: number | null;
  path: readonly number[] | null;
  readonly pinned: readonly number[];
  unpin(node?: number): void;
  shortestPath(from: number, to: number): Promise<number[] | null>;
  nodeValues(measure: NodeMeasure): Promise<ArrayLike<number>>;
  readonly legends: readonly Legend[];
  camera: Camera;
  fit(): void;
  flyTo(nodes: number | readonly number[]): void;
  nodePoint(node: number): {
    x: number;
    y: number;
  } | null;
  toPNG(options?: PictureOptions): Promise<Blob>;
  toSVG(options?: PictureOptions): Promise<Blob>;
  drawTo(canvas: HTMLCanvasElement | OffscreenCanvas): Promise<void>;
  addEventListener<Name extends keyof ViewerEventMap>(
    name: Name,
    listener: (this: LtsnetGraphElement, event: ViewerEventMap[Name]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...parameters: Parameters<HTMLElement["addEventListener"]>): void;
  removeEventListener<Name extends keyof ViewerEventMap>(
    name: Name,
    listener: (this: LtsnetGraphElement, event: ViewerEventMap[Name]) => void,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...parameters: Parameters<HTMLElement["removeEventListener"]>): void;
}
