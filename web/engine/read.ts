import { LtsnetError } from "./error.ts";
import type { Graph, GraphSource, ReadOptions } from "./graph.ts";
import { createGraph, isGraph } from "./graph-data.ts";
import { encodeSource } from "./source.ts";
import type { Channel } from "./transport/channel.ts";
import { provide, withChannel } from "./transport/connect.ts";
import { expectThreads } from "./transport/pool.ts";

/**
 * Reads a graph in any supported format: in a worker when called from a page, and otherwise in place.
 *
 * @example
 * const graph = await readGraph(file);
 * const joined = await readGraph([edgeFile, nodeFile]);
 */
export async function readGraph(source: GraphSource, options: ReadOptions = {}): Promise<Graph> {
  expectThreads(source);
  return withChannel(options.signal, (channel) => resolveGraph(channel, source, options));
}

/** Reads the source on a channel, unless it is a graph already. */
export async function resolveGraph(
  channel: Channel,
  source: Graph | GraphSource,
  { signal: _, ...options }: ReadOptions = {},
): Promise<Graph> {
  if (isGraph(source)) return source;
  const encoded = encodeSource(source, options);
  const readWith = async (module: "core" | "formats") => {
    await provide(channel, module);
    return createGraph(await channel.call("read", module, encoded));
  };
  try {
    return await readWith("core");
  } catch (error) {
    // Parquet, the rarer formats and legacy encodings are in the module that loads on first use.
    if (error instanceof LtsnetError && error.code === "needs-feature") return readWith("formats");
    throw error;
  }
}
