import { LtsnetError } from "../error.ts";
import type * as Core from "../generated/core/bindings.js";
import type { GraphData } from "../graph-data.ts";
import type { EncodedOptions } from "../options.ts";
import type { EncodedSource } from "../source.ts";
import type { Times } from "../timing.ts";
import type { EdgeWeights, Quality, Status, WriteFormat } from "../types.ts";
import type {
  Backbone,
  Batch,
  BatchRequest,
  MeasuringBatch,
  ModuleName,
  Overrides,
  Partition,
  PoolTicket,
  Topology,
  Weighting,
} from "./data.ts";
import { Measuring } from "./measuring.ts";
import type { PendingPool } from "./rayon-workers.ts";
import { createNetwork, Run } from "./run.ts";
import { MOST_BYTES_KEPT, Runtime } from "./runtime.ts";
import { withEdges } from "./topology.ts";

/** Everything that can be asked of wasm. It lives in a worker, or on the caller's thread where there is none. */
export class Host {
  readonly #runtimes: { [Name in ModuleName]?: Runtime<Name> } = {};
  #topology: Topology | undefined;
  #network: Core.Network | undefined;
  #run: Run | undefined;
  #measuring: Measuring | undefined;
  #pool: PendingPool | undefined;

  provide(name: ModuleName, module: WebAssembly.Module): void {
    Object.assign(this.#runtimes, { [name]: this.#runtimes[name] ?? Runtime.acquire(name, module) });
  }

  async read(name: "core" | "formats", { files, options }: EncodedSource): Promise<GraphData> {
    const runtime = this.#runtime(name);
    const contents = await Promise.all(files.map(({ content }) => bytesOf(content)));
    const names = files.map((file) => file.name);
    return runtime.call((wasm) => wasm.read(contents, names, options));
  }

  write(
    snapshot: GraphData["snapshot"],
    format: WriteFormat,
    { positions, colors, sizes, columns }: Overrides,
    keep?: Uint8Array,
    keptEdges?: Uint8Array,
  ): Uint8Array {
    return this.#runtime("formats").call((wasm) =>
      wasm.write(snapshot, String(format), positions, colors, sizes, keep, keptEdges, columns),
    );
  }

  times(snapshot: GraphData["snapshot"], by: string, order?: string): Times {
    return this.#runtime("formats").call((wasm) => wasm.times(snapshot, String(by), order && String(order)));
  }

  /** Sets the graph that the methods below work on, in place of the last and its layout. */
  load(topology: Topology): void {
    this.#unload();
    this.#topology = topology;
  }

  start(name: "core" | "threads", options: EncodedOptions, keep?: Uint8Array, keptEdges?: Uint8Array): Batch {
    const topology = keptEdges ? withEdges(this.#loaded, keptEdges) : this.#loaded;
    const run = new Run(this.#runtime(name), topology, options, keep);
    this.#run?.free();
    this.#run = run;
    return this.#batch({});
  }

  advance(request: BatchRequest): Batch {
    this.#started.advance(request.iterations, request.milliseconds);
    return this.#batch(request);
  }

  reconfigure(options: EncodedOptions): Batch {
    this.#started.reconfigure(options);
    return this.#batch({});
  }

  pin(node: number, x: number, y: number): Status {
    this.#started.pin(node, x, y);
    return this.#started.status;
  }

  unpin(node: number): Status {
    this.#started.unpin(node);
    return this.#started.status;
  }

  setPins(nodes: Uint32Array, points: Float32Array): Status {
    this.#started.setPins(nodes, points);
    return this.#started.status;
  }

  weighting(edgeWeights: EdgeWeights): Weighting {
    return this.#analyze((network) => network.weighting(String(edgeWeights)));
  }

  backbone(edgeWeights: EdgeWeights): Backbone {
    const { ends } = this.#loaded;
    return this.#analyze((network) => network.backbone(ends, String(edgeWeights)));
  }

  partition(edgeWeights: EdgeWeights, resolution: number | string): Partition {
    return this.#analyze((network) => network.partition(String(edgeWeights), String(resolution)));
  }

  /** The communities that work names if it was saved before there was a resolution. */
  louvainCommunities(edgeWeights: EdgeWeights): Uint32Array {
    return this.#analyze((network) => network.louvainCommunities(String(edgeWeights)));
  }

  nameGroups(
    groups: Uint32Array,
    edgeWeights: EdgeWeights,
    { ids, labels, nodeAttributes }: Pick<GraphData, "ids" | "labels" | "nodeAttributes">,
  ): string[] {
    return this.#analyze((network) =>
      network.nameGroups(groups, String(edgeWeights), ids, labels, nodeAttributes),
    );
  }

  colorGroups(
    groups: Uint32Array,
    positions: Float32Array | undefined,
    paletteSize: number,
    earlier?: Uint8Array,
  ): Uint8Array {
    return this.#analyze((network) => network.colorGroups(groups, positions, paletteSize, earlier));
  }

  components(): Uint32Array {
    return this.#analyze((network) => network.components());
  }

  /** `directed` says of each edge whether it has a direction. */
  pageRank(directed: Uint8Array, edgeWeights: EdgeWeights): Float32Array {
    const { ends, weights } = this.#loaded;
    return this.#analyze((network) => network.pageRank(ends, weights, directed, String(edgeWeights)));
  }

  shortestPath(from: number, to: number, edgeWeights: EdgeWeights): Uint32Array {
    return this.#analyze((network) => network.shortestPath(from, to, String(edgeWeights)));
  }

  measure(positions: Float32Array, edgeWeights: EdgeWeights): Quality {
    const runtime = this.#runtime("measures");
    const network = createNetwork(runtime, this.#loaded);
    try {
      return runtime.call((wasm) => wasm.quality(network, positions, String(edgeWeights)));
    } finally {
      runtime.free(network);
    }
  }

  faithfulness(positions: Float32Array): Float32Array {
    return this.#analyze((network) => network.preservationByNode(positions));
  }

  /** Begins the measures of a graph's nodes, or without `options` its summary. */
  startMeasuring(topology: Topology, directed: Uint8Array, options?: [name: string, text: string][]): void {
    const measuring = new Measuring(this.#runtime("measures"), topology, directed, options);
    this.#measuring?.free();
    this.#measuring = measuring;
  }

  advanceMeasuring(milliseconds: number): MeasuringBatch {
    return required(this.#measuring, "no measures have been started").advance(milliseconds);
  }

  /** The first of three steps to a thread pool: then each thread calls `joinPool`, and then this `buildPool`. */
  async planPool(module: WebAssembly.Module, threads: number): Promise<Omit<PoolTicket, "module">> {
    try {
      this.provide("threads", module);
      const pool: PendingPool = await this.#runtime("threads").call((wasm) => wasm.initThreadPool(threads));
      this.#pool = pool;
      return { memory: pool.memory, receiver: pool.builder.receiver() };
    } catch (cause) {
      // Not fatal, whatever the cause: the other modules have memories of their own.
      throw new LtsnetError("load-failed", "the threaded module could not start", { cause });
    }
  }

  joinPool({ module, memory }: PoolTicket): void {
    this.#runtimes.threads = new Runtime("threads", module, memory);
  }

  /** Returns only by throwing, if this thread traps. */
  servePool({ receiver }: PoolTicket): void {
    this.#runtime("threads").call((wasm) => wasm.wbg_rayon_start_worker(receiver));
  }

  buildPool(): void {
    this.#runtime("threads").call(() => this.#pool?.builder.build());
  }

  memoryBytes(): number {
    return Object.values(this.#runtimes).reduce((sum, runtime) => sum + runtime.memoryBytes, 0);
  }

  /** Forgets all but its modules, and says whether it is worth keeping: it is small, and has no pool. */
  reset(): boolean {
    this.#unload();
    this.#measuring?.free();
    this.#topology = this.#measuring = undefined;
    return !this.#runtimes.threads && this.memoryBytes() <= MOST_BYTES_KEPT;
  }

  close(): void {
    this.reset();
    for (const runtime of Object.values(this.#runtimes)) runtime.release();
  }

  #unload(): void {
    this.#run?.free();
    this.#runtimes.core?.free(this.#network);
    this.#run = this.#network = undefined;
  }

  get #loaded(): Topology {
    return required(this.#topology, "no graph is loaded");
  }

  get #started(): Run {
    return required(this.#run, "no layout has been started");
  }

  #runtime<Name extends ModuleName>(name: Name): Runtime<Name> {
    return required(this.#runtimes[name], `the module "${name}" is not loaded`) as Runtime<Name>;
  }

  #batch({ positions = true, cost = false }: Partial<BatchRequest>): Batch {
    const run = this.#started;
    return {
      status: run.status,
      settings: run.settings,
      timings: run.timings,
      warnings: run.warnings,
      positions: positions ? run.positions() : undefined,
      cost: cost ? run.cost() : undefined,
    };
  }

  #analyze<Result>(work: (network: Core.Network) => Result): Result {
    const runtime = this.#runtime("core");
    const network = this.#network ?? createNetwork(runtime, this.#loaded);
    this.#network = network;
    return runtime.call(() => work(network));
  }
}

function required<Value>(value: Value | undefined, complaint: string): Value {
  if (value === undefined) throw new LtsnetError("bad-call", complaint);
  return value;
}

async function bytesOf(content: Blob | Uint8Array | string): Promise<Uint8Array> {
  if (typeof content === "string") return new TextEncoder().encode(content);
  if (ArrayBuffer.isView(content)) return content;
  try {
    return new Uint8Array(await content.arrayBuffer());
  } catch (cause) {
    throw new LtsnetError("unreadable", "the file could not be read; it may be a folder, or have moved", {
      cause,
    });
  }
}
