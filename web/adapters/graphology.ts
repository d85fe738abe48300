import { layout, type RunOptions } from "../engine/layout.ts";
import type { LayoutOptions } from "../engine/types.ts";
import { type GraphologyOptions, inputOf } from "./graphology-input.ts";
import { type GraphologyGraph, STRUCTURE_EVENTS } from "./graphology-types.ts";
import { type LiveDrawing, liveDrawings } from "./live.ts";

export type { GraphologyGraph, GraphologyOptions };

export type LayoutMapping = Record<string, { x: number; y: number }>;

const indicesOf = (keys: string[]) => new Map(keys.map((key, index) => [key, index]));

/** One update for all nodes, so that sigma.js draws once. A node that was added meanwhile stays as it is. */
function assignPositions(
  graph: GraphologyGraph,
  indices: Map<string, number>,
  positions: Float32Array,
): void {
  graph.updateEachNodeAttributes(
    (key, attributes) => {
      const node = indices.get(key);
      if (node === undefined) return attributes;
      return Object.assign(attributes, { x: positions[2 * node], y: positions[2 * node + 1] });
    },
    { attributes: ["x", "y"] },
  );
}

/** Resolves to each node's position by its key, and leaves the graph as it is. */
async function ltsnet(
  graph: GraphologyGraph,
  given: RunOptions & GraphologyOptions = {},
): Promise<LayoutMapping> {
  const { keys, source, options } = inputOf(graph, given);
  const { positions } = await layout(source, options);
  return Object.fromEntries(
    keys.map((key, node) => [key, { x: positions[2 * node], y: positions[2 * node + 1] }]),
  );
}

/** Lays the graph out, and sets each node's attributes `x` and `y`. */
export async function assign(
  graph: GraphologyGraph,
  given: RunOptions & GraphologyOptions = {},
): Promise<void> {
  const { keys, source, options } = inputOf(graph, given);
  assignPositions(graph, indicesOf(keys), (await layout(source, options)).positions);
}

ltsnet.assign = assign;

export default ltsnet;

export interface LiveOptions extends LayoutOptions, GraphologyOptions {
  onProgress?: RunOptions["onProgress"];
}

/**
 * Moves the nodes frame by frame, for sigma.js. It has the methods of graphology's own supervisors.
 * If nodes or edges are added or dropped while it runs, it starts over on the new graph.
 */
export class LiveLayout {
  readonly #graph: GraphologyGraph;
  readonly #options: LiveOptions;
  #run: { frames: AsyncIterator<LiveDrawing, void>; indices: Map<string, number>; abort(): void } | undefined;
  #loop: Promise<void> | undefined;
  #isRunning = false;

  /** Gives a position to each node that has none, because sigma.js refuses such a node. */
  constructor(graph: GraphologyGraph, options: LiveOptions = {}) {
    this.#graph = graph;
    this.#options = options;
    placeUnplaced(graph);
  }

  isRunning(): boolean {
    return this.#isRunning;
  }

  /** Starts, or goes on after `stop()`. It resolves when the layout is done or is stopped. */
  start(): Promise<void> {
    this.#isRunning = true;
    this.#loop ??= this.#animate();
    return this.#loop;
  }

  /** Pauses. */
  stop(): void {
    this.#isRunning = false;
  }

  /** Stops, and ends the worker. */
  kill(): void {
    this.stop();
    this.#discard();
  }

  async #animate(): Promise<void> {
    try {
      // This lets start() note the loop before it can end.
      await undefined;
      while (this.#isRunning) await this.#showNextFrame();
    } catch (error) {
      this.kill();
      throw error;
    } finally {
      this.#loop = undefined;
    }
  }

  async #showNextFrame(): Promise<void> {
    const run = this.#run ?? this.#begin();
    const next = await run.frames.next().catch((error) => {
      if (run === this.#run) throw error;
    });
    if (!next || run !== this.#run) return;
    if (next.done) return this.kill();
    // The last frame is never dropped, or a paused run could end without it.
    if (!this.#isRunning && next.value.status.phase !== "done") return;
    assignPositions(this.#graph, run.indices, next.value.positions);
    this.#options.onProgress?.(next.value.status);
  }

  #begin() {
    const { onProgress: _, ...given } = this.#options;
    const { keys, source, options } = inputOf(this.#graph, given);
    const controller = new AbortController();
    const frames = liveDrawings(source, options, controller.signal);
    this.#run = { frames, indices: indicesOf(keys), abort: () => controller.abort() };
    for (const event of STRUCTURE_EVENTS) this.#graph.on(event, this.#discard);
    return this.#run;
  }

  readonly #discard = (): void => {
    for (const event of STRUCTURE_EVENTS) this.#graph.removeListener(event, this.#discard);
    this.#run?.abort();
    this.#run = undefined;
  };
}

function placeUnplaced(graph: GraphologyGraph): void {
  const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
  let placed = 0;
  graph.updateEachNodeAttributes(
    (_, attributes) => {
      if (Number.isFinite(attributes.x) && Number.isFinite(attributes.y)) return attributes;
      const [radius, angle] = [Math.sqrt(placed), GOLDEN_ANGLE * placed++];
      return Object.assign(attributes, { x: radius * Math.cos(angle), y: radius * Math.sin(angle) });
    },
    { attributes: ["x", "y"] },
  );
}
