import type { GraphSource } from "../engine/graph.ts";
import { BATCH_MILLISECONDS, layout, type RunOptions } from "../engine/layout.ts";
import { Session } from "../engine/session.ts";
import { unlessAborted } from "../engine/transport/abort.ts";
import { nextTask } from "../engine/transport/channel.ts";
import type { LayoutOptions, Status } from "../engine/types.ts";
import { drawingOf, type Places, type Point } from "./places.ts";

/** At 60 frames a second, a small graph then takes about two seconds. */
const FEWEST_FRAMES = 120;

/** A hidden tab gets no frames, and should still finish. */
const LONGEST_WAIT_FOR_FRAME = 100;

export interface LiveDrawing {
  positions: Float32Array;
  status: Status;
}

/** What a run asks of its host before each frame. */
export interface LiveHost {
  readonly signal: AbortSignal;
  /** The nodes that stay where they are. */
  held(): Places;
  /** Whether to get to the end without waiting for frames. */
  isHurried(): boolean;
}

/** The drawings of a run, one for each animation frame. It does no work while the caller does not pull. */
export async function* liveDrawings(
  source: GraphSource,
  options: LayoutOptions,
  host: LiveHost,
): AsyncGenerator<LiveDrawing, void> {
  const { signal } = host;
  // A fresh layout is turned and shifted to meet the held nodes, and unfolds before they get in its way.
  const awaited: Places | null = options.previous || typeof options.init === "object" ? null : host.held();
  const previous = awaited?.size ? drawingOf(awaited) : options.previous;
  const session = await Session.open(source, { signal });
  const close = () => session.close();
  signal.addEventListener("abort", close);
  try {
    let { status, positions } = await unlessAborted(session.start({ ...options, previous }), signal);
    let pinned: Places = new Map();
    while (true) {
      const held = host.held();
      const isEarly = awaited && pinned.size === 0 && status.phase !== "done" && areSame(held, awaited);
      if (positions && !isEarly && !areSame(held, pinned)) {
        ({ status, positions } = await unlessAborted(repin(session, pinned, held), signal));
        pinned = held;
      }
      if (positions) yield { positions, status };
      if (status.phase === "done" && areSame(host.held(), pinned)) return await session.release();
      const isSeen =
        positions &&
        !host.isHurried() &&
        typeof requestAnimationFrame === "function" &&
        !globalThis.document?.hidden;
      const iterations = isSeen ? Math.ceil(status.iterations / FEWEST_FRAMES) : Infinity;
      const batch = session.advance({ iterations, milliseconds: BATCH_MILLISECONDS });
      [{ status, positions }] = await unlessAborted(
        Promise.all([batch, isSeen ? nextFrame() : nextTask()]),
        signal,
      );
    }
  } finally {
    signal.removeEventListener("abort", close);
    close();
  }
}

/** The last drawing of a run in which some nodes are held. */
export async function finalDrawing(
  source: GraphSource,
  { signal = new AbortController().signal, onProgress, ...options }: RunOptions,
  held: Places,
): Promise<Float32Array> {
  if (held.size === 0) return (await layout(source, { ...options, signal, onProgress })).positions;
  let last: Float32Array = new Float32Array();
  for await (const frame of liveDrawings(source, options, {
    signal,
    held: () => held,
    isHurried: () => true,
  })) {
    onProgress?.(frame.status);
    last = frame.positions;
  }
  return last;
}

const isAt = (places: Places, node: number, { x, y }: Point) =>
  places.get(node)?.x === x && places.get(node)?.y === y;

const areSame = (one: Places, other: Places) =>
  one.size === other.size && [...one].every(([node, point]) => isAt(other, node, point));

async function repin(session: Session, before: Places, now: Places) {
  const released = [...before.keys()].filter((node) => !now.has(node));
  const moved = [...now].filter(([node, point]) => !isAt(before, node, point));
  await Promise.all([
    ...released.map((node) => session.unpin(node)),
    ...moved.map(([node, { x, y }]) => session.pin(node, x, y)),
  ]);
  return session.advance({ iterations: 0, milliseconds: 0 });
}

function nextFrame(): Promise<unknown> {
  return new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, LONGEST_WAIT_FOR_FRAME);
  });
}
