/** What a page with several viewers can spare for each. */
const MAX_BYTES = 64 * 2 ** 20;
/** About one for each frame of a replay. */
const MAX_SNAPSHOTS = 300;
/** The start, the end and two between, however large the graph. */
const MIN_SNAPSHOTS = 4;

interface Snapshot {
  readonly iteration: number;
  readonly positions: Float32Array;
}

/** Drawings from a run, in bounded memory. Those in between are interpolated. */
export class Timeline {
  #snapshots: Snapshot[] = [];

  get isEmpty(): boolean {
    return this.#snapshots.length === 0;
  }

  get bytes(): number {
    return this.#snapshots.reduce((sum, { positions }) => sum + positions.byteLength, 0);
  }

  /** Keeps `positions` without copying it, in place of any from this iteration on. */
  record(iteration: number, positions: Float32Array): void {
    this.#snapshots = this.#snapshots.filter((snapshot) => snapshot.iteration < iteration);
    this.#snapshots.push({ iteration, positions });
    const affordable = Math.max(Math.floor(MAX_BYTES / positions.byteLength), MIN_SNAPSHOTS);
    if (this.#snapshots.length > Math.min(affordable, MAX_SNAPSHOTS)) dropLeastMissed(this.#snapshots);
  }

  /** Writes the drawing at `iteration`, which may be fractional, to `target`. */
  read(iteration: number, target: Float32Array): void {
    const snapshots = this.#snapshots;
    const index = snapshots.findIndex((snapshot) => snapshot.iteration >= iteration);
    const after = snapshots[index < 0 ? snapshots.length - 1 : index];
    if (index <= 0 || after.iteration === iteration) {
      target.set(after.positions);
      return;
    }
    const before = snapshots[index - 1];
    const share = (iteration - before.iteration) / (after.iteration - before.iteration);
    for (let at = 0; at < target.length; at++) {
      target[at] = before.positions[at] + (after.positions[at] - before.positions[at]) * share;
    }
  }
}

/** Removes the entry that leaves the smallest gap; never the first or the last. */
export function dropLeastMissed(entries: { readonly iteration: number }[]): void {
  const gapWithout = (index: number) => entries[index + 1].iteration - entries[index - 1].iteration;
  let least = 1;
  for (let index = 2; index < entries.length - 1; index++) {
    if (gapWithout(index) <= gapWithout(least)) least = index;
  }
  entries.splice(least, 1);
}
