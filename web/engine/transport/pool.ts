import type { LayoutOptions } from "../types.ts";
import { unlessAborted } from "./abort.ts";
import { loadModule } from "./assets.ts";
import type { Channel } from "./channel.ts";
import { hasWorkers } from "./connect.ts";
import { stockWorkers, takeWorker } from "./spares.ts";

/** A smaller graph is done before a pool has paid for its start. */
export const FEWEST_NODES = 20_000;

/** A file of this size may well hold that many. */
const FEWEST_BYTES = 400_000;

/** Memory bandwidth leaves little for further threads to gain. */
const MOST_AUTOMATIC_THREADS = 8;

const START_DEADLINE = 20_000;

const canShareMemory = () => hasWorkers() && globalThis.crossOriginIsolated;
const countCores = () => navigator.hardwareConcurrency || 1;

/** How many threads a large graph gets. */
export function automaticThreads(): number {
  return canShareMemory() ? Math.min(countCores(), MOST_AUTOMATIC_THREADS) : 1;
}

/** How many threads a layout should have. */
export function threadsWanted(nodeCount: number, { threads }: LayoutOptions): number {
  if (canShareMemory() && Number.isInteger(Number(threads)) && Number(threads) >= 1)
    return Math.min(Number(threads), Math.max(countCores(), 2));
  return nodeCount >= FEWEST_NODES ? automaticThreads() : 1;
}

/** While one core reads a large file, the others load the threaded module and start its workers. */
export function expectThreads(source: unknown, options: LayoutOptions = {}): void {
  const threads = threadsWanted(FEWEST_NODES, options);
  if (threads === 1 || byteCountOf(source) < FEWEST_BYTES) return;
  // The reader's own module comes first. A failure is met again by the pool, which does without.
  loadModule("core")
    .then(() => {
      stockWorkers(threads);
      return loadModule("threads");
    })
    .catch(() => {});
}

function byteCountOf(source: unknown): number {
  if (Array.isArray(source)) return Math.max(0, ...source.slice(0, 2).map(byteCountOf));
  const file = Object(source);
  return file.size ?? file.byteLength ?? file.length ?? 0;
}

/** Gives a worker a pool of threads, which ends with it. It resolves to false if the pool does not start. */
export async function startPool(owner: Channel, threads: number): Promise<boolean> {
  const members: Channel[] = [];
  const dismiss = () => {
    for (const member of members) member.close();
  };
  const deadline = AbortSignal.timeout(START_DEADLINE);
  const wait = <Value>(promise: Promise<Value>) => owner.whileOpen(unlessAborted(promise, deadline));
  owner.ended.addEventListener("abort", dismiss);
  try {
    // They boot while the module loads.
    while (members.length < threads) members.push(takeWorker());
    const module = await wait(loadModule("threads"));
    const ticket = { module, ...(await wait(owner.call("planPool", module, threads))) };
    await wait(Promise.all(members.map((member) => member.call("joinPool", ticket))));
    // A trap on a pool thread would leave the owner waiting for ever.
    for (const member of members) member.call("servePool", ticket).catch((error) => owner.die(error));
  } catch {
    dismiss();
    return false;
  }
  await owner.call("buildPool");
  return true;
}
