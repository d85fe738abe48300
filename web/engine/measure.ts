import { LtsnetError } from "./error.ts";
import type { Graph, GraphSource } from "./graph.ts";
import { blankOut, toMask } from "./nodes.ts";
import { toPositions } from "./options.ts";
import { Session } from "./session.ts";
import { withChannel } from "./transport/connect.ts";
import type { EdgeWeights, Quality } from "./types.ts";

export interface MeasureOptions {
  /** Whether to give each node's own neighbourhood preservation too. */
  perNode?: boolean;
  /** An entry for each node. Those at 0 are left out, whatever their positions. */
  filter?: ArrayLike<number> | null;
  /** What the edges' weights mean for `ties`. The other scores ignore them. */
  edgeWeights?: EdgeWeights;
  signal?: AbortSignal;
}

/** Scores a drawing from any tool, at any scale. `positions` is x0, y0, x1, y1, ... in the order of the nodes. */
export async function measure(
  source: Graph | GraphSource,
  positions: ArrayLike<number>,
  { perNode = false, filter, edgeWeights, signal }: MeasureOptions = {},
): Promise<Quality> {
  const given = toPositions(positions);
  // A session would take NaN for a node that was left out, and score the rest.
  const gap = given.findIndex((value, index) => Number.isNaN(value) && (!filter || !!filter[index >> 1]));
  if (gap >= 0)
    throw new LtsnetError("bad-option", `positions must be finite numbers, not NaN at index ${gap}`);
  return withChannel(signal, async (channel) => {
    const session = await Session.over(channel, source);
    const drawing = filter ? blankOut(given, toMask(filter, session.graph.nodeCount), NaN) : given;
    const quality = await session.measure(drawing, edgeWeights ?? undefined);
    return perNode ? { ...quality, perNode: await session.faithfulness(drawing) } : quality;
  });
}
