import { clamp } from "../../render/geometry.ts";
import type { Recording } from "./recording.ts";

/** How long a run lasts on screen if the engine keeps up. */
const RUN_MILLISECONDS = 2200;
/** A slow frame counts for no more than this, so that a slow device still sees the run unfold. */
const LONGEST_FRAME_MILLISECONDS = 60;
/** But where frames show only a sample, the finished drawing is what the user waits for. */
const LONGEST_SKETCH_MILLISECONDS = 400;
/** A longer batch would make a pause or a drag wait noticeably. */
const LONGEST_BATCH_MILLISECONDS = 200;
/** The first iterations move the most, so they get more of the time. */
const EASE_IN = 1.7;

/** Often enough for the progress bar to move, and for a pause to seem immediate. */
export const PREPARATION_BATCH_MILLISECONDS = 50;

/** The iteration to show `milliseconds` after showing `iteration`. */
export function paced(
  recording: Recording,
  iteration: number,
  milliseconds: number,
  speed: number,
  isSketchy: boolean,
): number {
  // What follows a change of options gets the time of a whole run; a replay covers everything.
  const first = recording.isDone || iteration < recording.resumedAt ? 0 : recording.resumedAt;
  const length = Math.max(recording.report.status.iterations - first, 1);
  const longest = isSketchy ? LONGEST_SKETCH_MILLISECONDS : LONGEST_FRAME_MILLISECONDS;
  const elapsed = (Math.min(milliseconds, longest) * speed) / RUN_MILLISECONDS;
  return first + length * (((iteration - first) / length) ** (1 / EASE_IN) + elapsed) ** EASE_IN;
}

/** Long enough to keep the worker busy for a frame, and to be worth copying the positions. */
export function batchMilliseconds(nodeCount: number, frameMilliseconds: number): number {
  return clamp(Math.max(0.6 * frameMilliseconds, nodeCount / 5000), 12, LONGEST_BATCH_MILLISECONDS);
}

/** The drawing glides for about as long as the engine took, so slow batches still run together. */
export function lagAfter(milliseconds: number, isSketchy: boolean): number {
  // A device that is slow at both is better spent on the layout than on frames in between.
  if (isSketchy && milliseconds >= LONGEST_BATCH_MILLISECONDS) return 0;
  return clamp(milliseconds, 60, 400);
}
