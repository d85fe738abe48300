import type { GraphSource } from "../engine/graph.ts";
import { BATCH_MILLISECONDS } from "../engine/layout.ts";
import { Session } from "../engine/session.ts";
import { nextTask, unlessAborted } from "../engine/transport/channel.ts";
import type { LayoutOptions, Status } from "../engine/types.ts";

/** At 60 frames a second, a small graph then takes about two seconds. */
const FEWEST_FRAMES = 120;

/** A hidden tab gets no frames, and should still finish. */
const LONGEST_WAIT_FOR_FRAME = 100;

export interface LiveDrawing {
  positions: Float32Array;
  status: Status;
}

/** The drawings of a run, one for each animation frame. It does no work while the caller does not pull. */
export async function* liveDrawings(
  source: GraphSource,
  options: LayoutOptions,
  signal: AbortSignal,
): AsyncGenerator<LiveDrawing, void> {
  const session = await Session.open(source, { signal });
  const close = () => session.close();
  signal.addEventListener("abort", close);
  try {
    let { status, positions } = await unlessAborted(session.start(options), signal);
    while (true) {
      if (positions) yield { positions, status };
      if (status.phase === "done") return;
      const isSeen = positions && typeof requestAnimationFrame === "function" && !globalThis.document?.hidden;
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

function nextFrame(): Promise<unknown> {
  return new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, LONGEST_WAIT_FOR_FRAME);
  });
}
