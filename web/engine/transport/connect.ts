import type { ModuleName } from "../backend/data.ts";
import { unlessAborted } from "./abort.ts";
import { loadModule } from "./assets.ts";
import { checkBrowser } from "./browser-check.ts";
import { type Channel, LocalChannel } from "./channel.ts";
import { noteWork } from "./idle-time.ts";
import { keepWorker, takeWorker } from "./spares.ts";
import { WorkerChannel } from "./worker-channel.ts";

/** A browser allows only so many workers and wasm memories, so further jobs wait their turn. */
const MOST_JOBS = 12;

let runningJobs = 0;
const waitingJobs: (() => void)[] = [];

/** A page gets workers. Node, and a caller that is in a worker already, work in place. */
export const hasWorkers = () => typeof document === "object" && typeof Worker === "function";

/** A channel for real work. */
export function connect(): Channel {
  noteWork();
  return openChannel();
}

export function openChannel(): Channel {
  return hasWorkers() ? takeWorker() : new LocalChannel();
}

export const hasJobs = () => runningJobs > 0;

/** Ends a channel whose job is done, or keeps its worker for the next job. */
export async function release(channel: Channel): Promise<void> {
  if (channel instanceof WorkerChannel && (await channel.call("reset").catch(() => false)))
    keepWorker(channel);
  else channel.close();
}

export async function provide(channel: Channel, name: Exclude<ModuleName, "threads">): Promise<void> {
  await channel.call("provide", name, await channel.whileOpen(loadModule(name)));
}

/** Does one job on a channel of its own, which an abort ends at once. */
export function withChannel<Result>(
  signal: AbortSignal | undefined,
  job: (channel: Channel) => Promise<Result>,
): Promise<Result> {
  const outcome = inTurn(async () => {
    checkBrowser();
    signal?.throwIfAborted();
    const channel = connect();
    try {
      const result = await unlessAborted(job(channel), signal);
      await release(channel);
      return result;
    } catch (error) {
      channel.close();
      throw error;
    }
  });
  return unlessAborted(outcome, signal);
}

async function inTurn<Result>(job: () => Promise<Result>): Promise<Result> {
  if (runningJobs < MOST_JOBS) runningJobs++;
  else await new Promise<void>((resolve) => waitingJobs.push(resolve));
  try {
    return await job();
  } finally {
    const next = waitingJobs.shift();
    if (next) next();
    else runningJobs--;
  }
}
