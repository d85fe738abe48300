import type { Graph, GraphSource } from "./graph.ts";
import { dataOf } from "./graph-data.ts";
import { blankOut, toMask } from "./nodes.ts";
import { toPositions } from "./options.ts";
import { resolveGraph } from "./read.ts";
import { provide, withChannel } from "./transport/connect.ts";
import type { WriteFormat } from "./types.ts";

/** Each is also its file's extension. `csv` is the node table. */
export const writeFormats: readonly WriteFormat[] = [
  "gexf",
  "graphml",
  "gml",
  "dot",
  "json",
  "csv",
  "edges.csv",
];

/** Whatever is left out is written as it was read. */
export interface WriteOptions {
  /** x0, y0, x1, y1, ... */
  positions?: ArrayLike<number>;
  /** Red, green, blue and alpha for each node. */
  colors?: Uint8Array;
  sizes?: Float32Array;
  /** An entry for each node. Those at 0 are left out, with their edges. */
  filter?: ArrayLike<number> | null;
  signal?: AbortSignal;
}

/** Writes a graph with its attributes, as UTF-8. */
export async function writeGraph(
  source: Graph | GraphSource,
  format: WriteFormat,
  { positions, colors, sizes, filter, signal }: WriteOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const given = positions && toPositions(positions);
  return withChannel(signal, async (channel) => {
    const graph = await resolveGraph(channel, source);
    const mask = filter ? toMask(filter, graph.nodeCount) : undefined;
    // A node that is left out may have no position.
    const appearance = { positions: given && mask ? blankOut(given, mask, 0) : given, colors, sizes };
    await provide(channel, "formats");
    return (await channel.call(
      "write",
      dataOf(graph).snapshot,
      format,
      appearance,
      mask,
    )) as Uint8Array<ArrayBuffer>;
  });
}
