// The time in which nobody waits for the engine.
import type { Channel } from "./channel.ts";

let idle: AbortController | undefined;

/** What is done on these is no real work. */
export const idleChannels = new WeakSet<Channel>();

/** Aborted as soon as there is real work. */
export function idleTime(): AbortSignal {
  idle = new AbortController();
  return idle.signal;
}

export function noteWork(channel?: Channel): void {
  if (!(channel && idleChannels.has(channel))) idle?.abort();
}
