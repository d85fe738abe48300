// Workers that have started and have no job. Each ends by itself unless it is taken in time.
import { WorkerChannel } from "./worker-channel.ts";

/** Long enough for the next of a series of calls, such as a layout after reading. */
const IDLE_MILLISECONDS = 2000;

const spares = new Map<WorkerChannel, ReturnType<typeof setTimeout>>();
let kept: WorkerChannel | undefined;

/** A spare worker, or else a new one. */
export function takeWorker(): WorkerChannel {
  // The one that has worked has its instance of the module already.
  const [worker = new WorkerChannel()] = kept ? [kept] : spares.keys();
  forget(worker);
  return worker;
}

/** Keeps a worker that has done its job, in place of the last that did. */
export function keepWorker(worker: WorkerChannel): void {
  if (worker.ended.aborted) return;
  kept?.close();
  kept = worker;
  hold(worker, IDLE_MILLISECONDS);
}

/** Has this many workers stand ready. */
export function stockWorkers(count: number, milliseconds = IDLE_MILLISECONDS): void {
  for (const worker of Array.from({ length: count }, takeWorker)) hold(worker, milliseconds);
}

export function dismissSpares(): void {
  for (const worker of spares.keys()) worker.close();
}

function hold(worker: WorkerChannel, milliseconds: number): void {
  spares.set(
    worker,
    setTimeout(() => worker.close(), milliseconds),
  );
  worker.onDeath = undefined;
  worker.ended.onabort = () => forget(worker);
}

function forget(worker: WorkerChannel): void {
  clearTimeout(spares.get(worker));
  spares.delete(worker);
  if (worker === kept) kept = undefined;
}
