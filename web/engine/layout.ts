import type { Graph, GraphSource } from "./graph.ts";
import { Session } from "./session.ts";
import { withChannel } from "./transport/connect.ts";
import { expectThreads } from "./transport/pool.ts";
import type { Cost, LayoutOptions, Settings, Status, Timings } from "./types.ts";

/** How often progress is told, and where there is no worker, how long the thread is held. */
export const BATCH_MILLISECONDS = 30;

export interface RunOptions extends LayoutOptions {
  /** Stops the work at once, and rejects with the signal's reason. */
  signal?: AbortSignal;
  onProgress?: (status: Status) => void;
}

export interface LayoutResult {
  /** The nodes' ids, in the order of `positions`. */
  readonly ids: readonly string[];
  /** x0, y0, x1, y1, ..., at a scale where the mean edge is about 1 long. */
  readonly positions: Float32Array;
  /** The number of iterations that ran. */
  readonly iterations: number;
  readonly settings: Settings;
  readonly cost: Cost;
  readonly timings: Timings;
  /** What was done about weights that could not be taken as they are, in sentences for the user. */
  readonly warnings: readonly string[];
}

/**
 * Lays a graph out from start to end: in a worker when called from a page, and otherwise in place.
 *
 * @example
 * const { ids, positions } = await layout({ nodes: [{ id: "a" }, { id: "b" }], links: [{ source: "a", target: "b" }] });
 */
export async function layout(source: Graph | GraphSource, options: RunOptions = {}): Promise<LayoutResult> {
  const { signal, onProgress, ...layoutOptions } = options;
  return withChannel(signal, async (channel) => {
    expectThreads(source, layoutOptions);
    const session = await Session.over(channel, source);
    const request = { iterations: Infinity, milliseconds: BATCH_MILLISECONDS, positions: false };
    let { status } = await session.start(layoutOptions);
    onProgress?.(status);
    while (status.phase !== "done") {
      ({ status } = await session.advance(request));
      onProgress?.(status);
    }
    const last = await session.advance({ iterations: 0, milliseconds: 0, cost: true });
    const { graph } = session;
    return {
      get ids() {
        return graph.ids;
      },
      positions: last.positions as Float32Array,
      iterations: status.iteration,
      settings: last.settings,
      cost: last.cost as Cost,
      timings: last.timings,
      warnings: last.warnings,
    };
  });
}
