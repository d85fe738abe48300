import { Session } from "./session.ts";
import { loadModule } from "./transport/assets.ts";
import { hasJobs, hasWorkers, openChannel } from "./transport/connect.ts";
import { idleChannels, idleTime } from "./transport/idle-time.ts";
import { automaticThreads, FEWEST_NODES } from "./transport/pool.ts";
import { stockWorkers } from "./transport/spares.ts";

/** About the time that it takes to find a file. */
const READY_MILLISECONDS = 60_000;

/** Enough for the loops of a small graph's layout to count as hot. */
const SMALL_GRAPH_NODES = 2000;

/** The numbers of threads on which a made-up graph has been laid out to its end. */
const rehearsed = new Set<number>();
let warming: Promise<void> | undefined;

/**
 * Gets ready for a graph that is about to come, as while a user picks a file. It loads the engine, starts a worker,
 * and once lays out a made-up graph, so that the browser optimises the code. Any real work ends it at once.
 * It never rejects: the real call reports what is wrong.
 */
export function warmUp(): Promise<void> {
  warming ??= getReady()
    .catch(() => {})
    .finally(() => {
      warming = undefined;
    });
  return warming;
}

async function getReady(): Promise<void> {
  if (hasJobs()) return;
  const signal = idleTime();
  const threads = automaticThreads();
  await loadModule("core");
  signal.throwIfAborted();
  const stock = (count: number) => hasWorkers() && stockWorkers(count, READY_MILLISECONDS);
  await rehearse(SMALL_GRAPH_NODES, 1, signal, () => stock(1));
  if (threads > 1) await rehearse(FEWEST_NODES, threads, signal, () => stock(1 + threads));
}

/** In workers of its own, which an abort ends. `restock` starts those that the real work will take. */
async function rehearse(nodeCount: number, threads: number, signal: AbortSignal, restock: () => void) {
  if (rehearsed.has(threads)) return restock();
  signal.throwIfAborted();
  const channel = openChannel();
  idleChannels.add(channel);
  const close = () => channel.close();
  signal.addEventListener("abort", close);
  try {
    const session = await Session.over(channel, madeUpEdges(nodeCount));
    let { status } = await session.start({ threads });
    restock();
    while (status.phase !== "done") {
      ({ status } = await session.advance({ iterations: Infinity, milliseconds: 10, positions: false }));
    }
    if (threads === 1) await session.communities();
    rehearsed.add(threads);
  } finally {
    signal.removeEventListener("abort", close);
    close();
  }
}

/** A small world with hubs, as most graphs that people bring are. */
function madeUpEdges(nodeCount: number): string {
  const lines = ["source,target"];
  for (let node = 1; node < nodeCount; node++) {
    lines.push(`${node},${node - 1}`, `${node},${node - (node % 40)}`, `${node},${node >> 3}`);
  }
  return lines.join("\n");
}
