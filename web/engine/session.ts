import type { Backbone, Batch, BatchRequest, Partition, Weighting } from "./backend/data.ts";
import { LtsnetError } from "./error.ts";
import type { Graph, GraphSource, ReadOptions } from "./graph.ts";
import { topologyOf } from "./graph-data.ts";
import { colorGroups, nameGroups } from "./groups.ts";
import { checkNode } from "./nodes.ts";
import { encodeOptions } from "./options.ts";
import { resolveGraph } from "./read.ts";
import { unlessAborted } from "./transport/abort.ts";
import { checkBrowser } from "./transport/browser-check.ts";
import type { Channel } from "./transport/channel.ts";
import { connect, provide, release } from "./transport/connect.ts";
import { noteWork } from "./transport/idle-time.ts";
import { expectThreads, startPool, threadsWanted } from "./transport/pool.ts";
import type { EdgeWeights, LayoutOptions, Quality, Status } from "./types.ts";

export type { Backbone, Batch, BatchRequest, Weighting };

/** One graph in one worker. Calls are answered in order. After `close()` they reject with the code `closed`. */
export class Session {
  readonly graph: Graph;
  /** Told once if the worker dies or its memory runs out. `Session.open(session.graph)` starts afresh. */
  onDeath: ((error: LtsnetError) => void) | undefined;
  /** Null once the worker has gone on to another graph. */
  #ownChannel: Channel | null;
  #pool: { threads: number; hasStarted: Promise<boolean> } | undefined;
  /** Calls to the layout wait behind this, which keeps them in order while a pool starts. */
  #ready = Promise.resolve(false);

  /** Reads the source in a worker of its own. A failure or an abort ends that worker and touches nothing else. */
  static async open(source: Graph | GraphSource, options: ReadOptions = {}): Promise<Session> {
    checkBrowser();
    options.signal?.throwIfAborted();
    const channel = connect();
    expectThreads(source);
    try {
      return await unlessAborted(Session.over(channel, source, options), options.signal);
    } catch (error) {
      channel.close();
      throw error;
    }
  }

  /**
   * A session on a channel that the caller closes.
   * @internal
   */
  static async over(channel: Channel, source: Graph | GraphSource, options?: ReadOptions): Promise<Session> {
    const graph = await resolveGraph(channel, source, options);
    await provide(channel, "core");
    await channel.call("load", topologyOf(graph));
    return new Session(channel, graph);
  }

  private constructor(channel: Channel, graph: Graph) {
    this.#ownChannel = channel;
    this.graph = graph;
    channel.onDeath = (error) => this.onDeath?.(error);
  }

  /**
   * Reads another source in this worker, which keeps its graph.
   * @internal
   */
  async read(source: Graph | GraphSource, options: ReadOptions = {}): Promise<Graph> {
    return unlessAborted(resolveGraph(this.#channel, source, options), options.signal);
  }

  /**
   * Gives the worker and its threads to a session of another graph. This one answers what it has been asked, and is closed.
   * @internal
   */
  handOver(graph: Graph): Session {
    const channel = this.#channel;
    const next = new Session(channel, graph);
    next.#pool = this.#pool;
    next.#ready = this.#ready;
    this.#ownChannel = null;
    // Loading fails only with the worker, which the next session hears of.
    channel.call("load", topologyOf(graph)).catch(() => {});
    return next;
  }

  /**
   * Begins a layout in place of the last: of all, or of the nodes that are 1 in `keep` and the edges that are 1 in
   * `keptEdges`. Bad options leave the last.
   */
  async start(options: LayoutOptions = {}, keep?: Uint8Array, keptEdges?: Uint8Array): Promise<Batch> {
    const encoded = encodeOptions(options, this.graph);
    const threads = this.threadsFor(options, keep);
    if (threads > 1) {
      this.#pool ??= { threads, hasStarted: startPool(this.#channel, threads) };
      this.#ready = this.#pool.hasStarted;
    }
    const hasPool = await this.#ready;
    return this.#channel.call("start", threads > 1 && hasPool ? "threads" : "core", encoded, keep, keptEdges);
  }

  /**
   * How many threads a layout with these options should have.
   * @internal
   */
  threadsFor(options: LayoutOptions, keep?: Uint8Array): number {
    const nodeCount = keep?.reduce((count, kept) => count + kept, 0) ?? this.graph.nodeCount;
    return threadsWanted(nodeCount, options);
  }

  /**
   * Whether `start` can give a layout this many threads. A worker gets one pool, which cannot grow.
   * @internal
   */
  canStart(threads: number): boolean {
    return threads <= (this.#pool?.threads ?? Infinity);
  }

  /** The batch that ends the preparation runs no iteration, so that the start can be shown. */
  async advance(request: BatchRequest): Promise<Batch> {
    noteWork(this.#channel);
    await this.#ready;
    return this.#channel.call("advance", request);
  }

  /** Replaces all the options and goes on from the current drawing, on no more threads than it started with. */
  async reconfigure(options: LayoutOptions): Promise<Batch> {
    await this.#ready;
    return this.#channel.call("reconfigure", encodeOptions(options, this.graph));
  }

  async pin(node: number, x: number, y: number): Promise<Status> {
    await this.#ready;
    return this.#channel.call("pin", this.#checked(node), x, y);
  }

  async unpin(node: number): Promise<Status> {
    await this.#ready;
    return this.#channel.call("unpin", this.#checked(node));
  }

  /** Pins each of `nodes` at its x and y in `points`, or releases it if those are NaN. */
  async setPins(nodes: Uint32Array, points: Float32Array): Promise<Status> {
    for (const node of nodes) this.#checked(node);
    await this.#ready;
    return this.#channel.call("setPins", nodes, points);
  }

  /** What a choice of `edgeWeights` comes to, without a layout. */
  async weighting(edgeWeights: EdgeWeights = "auto"): Promise<Weighting> {
    return this.#channel.call("weighting", edgeWeights);
  }

  /** Which edges to show of a dense graph, and how strongly. */
  async backbone(edgeWeights: EdgeWeights = "auto"): Promise<Backbone> {
    return this.#channel.call("backbone", edgeWeights);
  }

  /** Each node's community, numbered from the largest. */
  async communities(edgeWeights: EdgeWeights = "auto"): Promise<Uint32Array> {
    return (await this.partition(edgeWeights)).groups;
  }

  /** The communities at a resolution, and their modularity. */
  async partition(edgeWeights: EdgeWeights = "auto", resolution: number | string = 1): Promise<Partition> {
    return this.#channel.call("partition", edgeWeights, resolution);
  }

  /** @internal */
  async nameGroups(groups: Uint32Array, edgeWeights: EdgeWeights): Promise<string[]> {
    return nameGroups(this.#channel, this.graph, groups, edgeWeights);
  }

  /** @internal */
  async colorGroups(
    groups: Uint32Array,
    positions: Float32Array | undefined,
    paletteSize: number,
    earlier?: Uint8Array,
  ): Promise<Uint8Array> {
    return colorGroups(this.#channel, groups, positions, paletteSize, earlier);
  }

  /** Each node's component, numbered from the largest. */
  async components(): Promise<Uint32Array> {
    return this.#channel.call("components");
  }

  /** The communities that work names if it was saved before there was a resolution. */
  async louvainCommunities(edgeWeights: EdgeWeights = "auto"): Promise<Uint32Array> {
    return this.#channel.call("louvainCommunities", edgeWeights);
  }

  /** Follows the direction of the edges that have one. */
  async pageRank(edgeWeights: EdgeWeights = "auto"): Promise<Float32Array> {
    return this.#channel.call("pageRank", this.graph.edges.directed, edgeWeights);
  }

  /** The nodes of a shortest path with both ends, or none if there is no path. */
  async shortestPath(from: number, to: number, edgeWeights: EdgeWeights = "auto"): Promise<Uint32Array> {
    return this.#channel.call("shortestPath", this.#checked(from), this.#checked(to), edgeWeights);
  }

  /** Scores the drawing of the nodes that are not at NaN. */
  async measure(positions: Float32Array, edgeWeights: EdgeWeights = "auto"): Promise<Quality> {
    await provide(this.#channel, "measures");
    return this.#channel.call("measure", positions, edgeWeights);
  }

  /** Each node's own neighbourhood preservation, or NaN for one that is at NaN or has no edge. */
  async faithfulness(positions: Float32Array): Promise<Float32Array> {
    return this.#channel.call("faithfulness", positions);
  }

  /** The size of the worker's wasm memory, which never shrinks. */
  async memoryBytes(): Promise<number> {
    return this.#channel.call("memoryBytes");
  }

  /**
   * Closes a session that has no call under way, and leaves its worker to the next job.
   * @internal
   */
  async release(): Promise<void> {
    const channel = this.#channel;
    this.#ownChannel = null;
    await release(channel);
  }

  /** Ends the worker at once, whatever it is doing. */
  close(): void {
    this.#ownChannel?.close();
  }

  get #channel(): Channel {
    if (!this.#ownChannel) throw new LtsnetError("closed", "the session has been closed");
    return this.#ownChannel;
  }

  #checked(node: number): number {
    return checkNode(node, this.graph.nodeCount);
  }
}
