import type { Topology } from "./backend/data.ts";
import { allTexts, Column, type ColumnData, type TextsData, textAt } from "./columns.ts";
import type { Attribute, Edges, Graph, TablePreview } from "./graph.ts";
import { checkNode } from "./nodes.ts";

/** A graph as it leaves wasm: a few large arrays, which a worker hands over without copying. */
export interface GraphData {
  format: string;
  warnings: string[];
  table?: TablePreview;
  ids: TextsData;
  /** Empty where a node has none. */
  labels?: TextsData;
  positions?: Float32Array;
  yUp: boolean;
  colors?: Uint8Array;
  sizes?: Float32Array;
  nodeAttributes: ColumnData[];
  ends: Uint32Array;
  directed: Uint8Array;
  weights?: Float64Array;
  /** What counts in place of `weights`: the same with a format's default in the gaps, or 1 where repeats add up. */
  impliedWeights?: Float64Array;
  weightMeaning: Edges["weightMeaning"];
  weightName?: string;
  edgeAttributes: ColumnData[];
  /** Node n's neighbours are `neighbors[offsets[n]..offsets[n + 1]]`. */
  offsets: Uint32Array;
  neighbors: Uint32Array;
  /** The whole document, for the writers: the edges' arrays above, and the rest in Rust's own encoding. */
  snapshot: Pick<GraphData, "ends" | "directed" | "weights"> & { rest: Uint8Array };
}

// A page may load the library and the standalone element both, so a graph is known by this and not by its class.
const DATA = Symbol.for("ltsnet.graph");

export function isGraph(value: unknown): value is Graph {
  return typeof value === "object" && value !== null && DATA in value;
}

export function dataOf(graph: Graph): GraphData {
  return (graph as ColumnarGraph)[DATA]();
}

export function topologyOf(graph: Graph): Topology {
  const { ends, weights, impliedWeights, weightMeaning } = dataOf(graph);
  return { nodeCount: graph.nodeCount, ends, weights: impliedWeights ?? weights, weightMeaning };
}

export function createGraph(data: GraphData): Graph {
  // Vue and its like leave an object that cannot be extended alone; their proxies would hide its private fields.
  return Object.preventExtensions(new ColumnarGraph(data));
}

class ColumnarGraph implements Graph {
  readonly format: string;
  readonly warnings: readonly string[];
  readonly nodeCount: number;
  readonly edgeCount: number;
  readonly directed: boolean;
  readonly positions?: Float32Array;
  readonly yUp: boolean;
  readonly colors?: Uint8Array;
  readonly sizes?: Float32Array;
  readonly attributes: readonly Attribute[];
  readonly edges: Edges;
  readonly table?: TablePreview;
  readonly #data: GraphData;
  #ids: string[] | undefined;
  #labels: readonly string[] | undefined;
  #indexById: Map<string, number> | undefined;

  constructor(data: GraphData) {
    const { ends, directed, weights, weightMeaning, weightName } = data;
    const count = directed.length;
    this.#data = data;
    this.format = data.format;
    this.warnings = data.warnings;
    this.nodeCount = data.ids.ends.length;
    this.edgeCount = data.neighbors.length / 2;
    this.directed = directed.includes(1);
    this.positions = data.positions;
    this.yUp = data.yUp;
    this.colors = data.colors;
    this.sizes = data.sizes;
    this.attributes = data.nodeAttributes.map((column) => new Column(column, this.nodeCount));
    const attributes = data.edgeAttributes.map((column) => new Column(column, count));
    this.edges = { count, ends, directed, weights, weightMeaning, weightName, attributes };
    this.table = data.table;
  }

  [DATA](): GraphData {
    return this.#data;
  }

  get ids(): readonly string[] {
    this.#ids ??= allTexts(this.#data.ids);
    return this.#ids;
  }

  get labels(): readonly string[] {
    const { labels } = this.#data;
    this.#labels ??= labels ? allTexts(labels).map((label, node) => label || this.ids[node]) : this.ids;
    return this.#labels;
  }

  id(node: number): string {
    return textAt(this.#data.ids, checkNode(node, this.nodeCount));
  }

  label(node: number): string {
    const { labels } = this.#data;
    return (labels && textAt(labels, checkNode(node, this.nodeCount))) || this.id(node);
  }

  indexOf(id: string): number {
    if (!this.#indexById) {
      this.#indexById = new Map();
      for (const [node, known] of this.ids.entries()) this.#indexById.set(known, node);
    }
    return this.#indexById.get(id) ?? -1;
  }

  degree(node: number): number {
    const { offsets } = this.#data;
    return offsets[checkNode(node, this.nodeCount) + 1] - offsets[node];
  }

  neighbors(node: number): Uint32Array {
    const { offsets, neighbors } = this.#data;
    return neighbors.subarray(offsets[checkNode(node, this.nodeCount)], offsets[node + 1]);
  }
}
