// The types of "ltsnet" in release 0.1.0.

export type Method = "l" | "fit" | "bh" | "exact";
export type Preset = "auto" | "paper";
export type Phase = "preparing" | "unfolding" | "refining" | "done";
export interface Terms {
  kl: number;
  compression: number;
  entropy: number;
  spring: number;
  stress: number;
}
export interface LayoutOptions {
  method?: Method;
  preset?: Preset;
  init?: "pmds" | "random" | ArrayLike<number>;
  perplexity?: number | "auto";
  iterations?: number | "auto";
  seed?: number;
  theta?: number | "auto";
  intervals?: number | "auto";
  points?: number | "auto";
  weights?: Partial<Terms> | readonly number[] | string;
  threads?: number | "auto";
}
export interface OptionSpec {
  readonly name: keyof LayoutOptions;
  readonly help: string;
  readonly default: string;
  readonly accepts:
    | {
        readonly kind: "choice";
        readonly values: readonly string[];
      }
    | {
        readonly kind: "number" | "integer";
        readonly min: number;
        readonly max: number;
      }
    | {
        readonly kind: "weights";
      };
}
export interface Status {
  phase: Phase;
  iteration: number;
  iterations: number;
  progress: number;
}
export interface Settings {
  method: Method;
  preset: Preset;
  perplexity: number;
  neighbors: number;
  iterations: number;
  levels: number;
  theta: number;
  intervals?: number;
  points?: number;
  weights: Terms;
  seed: number;
  threads: number;
}
export interface Cost extends Terms {
  total: number;
}
export interface Timings {
  init: number;
  c0: number;
  c1: number;
  c2: number;
  other: number;
}
export interface Quality {
  neighborhoodPreservation: number;
  stress: number;
  crossings: number;
  shape: number;
  estimated: ("neighborhoodPreservation" | "stress" | "crossings" | "shape")[];
  perNode?: Float32Array;
}
export type WriteFormat = "gexf" | "graphml" | "gml" | "dot" | "json" | "csv" | "edges.csv";
export interface Attribute {
  readonly name: string;
  readonly type: "number" | "boolean" | "text";
  readonly numbers?: Float64Array;
  get(index: number): number | boolean | string | undefined;
}
export type TableKind = "edges" | "adjacency" | "matrix" | "interactions" | "nodes";
export interface TablePreview {
  readonly kind: TableKind;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly header: boolean;
  readonly source?: number;
  readonly target?: number;
  readonly weight?: number;
  readonly ambiguous: boolean;
}
export interface Edges {
  readonly count: number;
  readonly ends: Uint32Array;
  readonly directed: Uint8Array;
  readonly weights?: Float64Array;
  readonly attributes: readonly Attribute[];
}
export interface Graph {
  readonly format: string;
  readonly warnings: readonly string[];
  readonly nodeCount: number;
  readonly edgeCount: number;
  readonly directed: boolean;
  readonly ids: readonly string[];
  readonly labels: readonly string[];
  readonly positions?: Float32Array;
  readonly yUp: boolean;
  readonly colors?: Uint8Array;
  readonly sizes?: Float32Array;
  readonly attributes: readonly Attribute[];
  readonly edges: Edges;
  readonly table?: TablePreview;
  id(node: number): string;
  label(node: number): string;
  indexOf(id: string): number;
  degree(node: number): number;
  neighbors(node: number): Uint32Array;
}
export type NodeReference = string | number | object;
interface LinkEnds {
  readonly source: NodeReference;
  readonly target: NodeReference;
}
export type Link = LinkEnds | (LinkEnds & Record<string, unknown>);
export type NodeLinkData = {
  readonly nodes: readonly (object | string | number)[];
  readonly directed?: boolean;
} & (
  | {
      readonly links: readonly Link[];
    }
  | {
      readonly edges: readonly Link[];
    }
);
export type FileContent = Blob | ArrayBuffer | ArrayBufferView | string;
export type GraphSource = FileContent | readonly FileContent[] | NodeLinkData;
export interface ReadOptions {
  name?: string | readonly string[];
  source?: string | number;
  target?: string | number;
  weight?: string | number;
  header?: boolean;
  table?: TableKind;
  delimiter?: string;
  sheet?: string | number;
  encoding?: string;
  format?: string;
  directed?: boolean;
  signal?: AbortSignal;
}
export interface LayoutRun {
  readonly ids: readonly string[];
  readonly positions: Float32Array;
  readonly iteration: number;
  readonly done: boolean;
  readonly status: Status;
  readonly settings: Settings;
  readonly timings: Timings;
  step(iterations?: number): void;
  cost(): Cost;
  reconfigure(options: LayoutOptions): void;
  pin(node: number, x: number, y: number): void;
  unpin(node: number): void;
  free(): void;
}
export declare function createLayout(source: Graph | GraphSource, options?: RunOptions): Promise<LayoutRun>;
export declare class LtsnetError extends Error {
  readonly name = "LtsnetError";
  readonly code: string;
  readonly line?: number;
  constructor(
    code: string,
    message: string,
    details?: {
      line?: number;
      cause?: unknown;
    },
  );
}
export interface RunOptions extends LayoutOptions {
  signal?: AbortSignal;
  onProgress?: (status: Status) => void;
}
export interface LayoutResult {
  readonly ids: readonly string[];
  readonly positions: Float32Array;
  readonly iterations: number;
  readonly settings: Settings;
  readonly cost: Cost;
  readonly timings: Timings;
}
export declare function layout(source: Graph | GraphSource, options?: RunOptions): Promise<LayoutResult>;
export interface MeasureOptions {
  perNode?: boolean;
  filter?: ArrayLike<number> | null;
  signal?: AbortSignal;
}
export declare function measure(
  source: Graph | GraphSource,
  positions: ArrayLike<number>,
  { perNode, filter, signal }?: MeasureOptions,
): Promise<Quality>;
export declare const layoutOptions: readonly OptionSpec[];
export declare function readGraph(source: GraphSource, options?: ReadOptions): Promise<Graph>;
export declare function setAssetFolder(url: string | URL): void;
export declare const writeFormats: readonly WriteFormat[];
export interface WriteOptions {
  positions?: ArrayLike<number>;
  colors?: Uint8Array;
  sizes?: Float32Array;
  filter?: ArrayLike<number> | null;
  signal?: AbortSignal;
}
export declare function writeGraph(
  source: Graph | GraphSource,
  format: WriteFormat,
  { positions, colors, sizes, filter, signal }?: WriteOptions,
): Promise<Uint8Array<ArrayBuffer>>;

// biome-ignore lint/complexity/noUselessEmptyExport: without it, a .d.ts file exports every name.
export {};
