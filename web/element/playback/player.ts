import { clamp, type Point } from "../../render/geometry.ts";
import type { Connection } from "../connection.ts";
import type { Drawing } from "./drawing.ts";
import { type OptionsFor, Orders, type Origin } from "./orders.ts";
import { batchMilliseconds, lagAfter, paced, SCENE_CHANGE_LAG } from "./pace.ts";
import type { Run } from "./run.ts";

const PREPARATION_BATCH_MILLISECONDS = 50;

export interface PlayerHost {
  readonly options: OptionsFor;
  speed(): number;
  /** Whether anyone sees the animation. If not, the run is neither paced nor shown until it ends. */
  isWatched(): boolean;
  /** Whether the device draws only a small part of this graph in a frame. */
  isSketchy(): boolean;
  nextFrame(): Promise<void>;
  /** The first drawing of a run is on its way to the screen. */
  onStart(run: Run): void;
  onProgress(): void;
  onError(error: unknown): void;
}

/**
 * Moves a playhead through a run. Behind the engine it replays the timeline; level with it, it
 * asks for one batch in each frame. One loop makes all calls to the engine, so none queue up.
 */
export class Player {
  readonly orders: Orders;
  playhead = 0;
  playing = false;
  readonly #connection: Connection;
  readonly #drawing: Drawing;
  readonly #host: PlayerHost;
  /** A paused viewer still prepares, so as to show the start; `pause()` stops that too. */
  #wantsStart = false;
  #steps = 0;
  #scrubbed = false;
  #working = false;
  #frameMilliseconds = 16;

  constructor(connection: Connection, drawing: Drawing, host: PlayerHost) {
    this.orders = new Orders(connection, host.onError);
    this.#connection = connection;
    this.#drawing = drawing;
    this.#host = host;
  }

  get run(): Run | null {
    return this.orders.run;
  }

  get isAtEnd(): boolean {
    const { run, wantsLayout, hasChangedPins } = this.orders;
    return !wantsLayout && !hasChangedPins && (!run || (run.isDone && this.playhead >= run.status.iteration));
  }

  /** Lays out the nodes that are 1 in `keep`. */
  begin(from: Origin, keep: Uint8Array | null): void {
    this.orders.layOut(from, keep);
    this.#wantsStart = true;
    this.work();
  }

  /** Takes up the host's options, going on from the drawing on screen. */
  reconfigure(): void {
    this.orders.renew(this.#drawing.isBlank ? "start" : this.#scrubbed ? "drawing" : "run");
    this.#wantsStart = true;
    this.work();
  }

  /** Forgets the run. */
  reset(): void {
    this.orders.clear();
    this.playhead = 0;
    this.#scrubbed = false;
  }

  play(): void {
    this.playing = true;
    this.work();
  }

  pause(): void {
    this.playing = this.#wantsStart = false;
    this.#steps = 0;
    this.#show(Math.ceil(this.playhead), 0);
  }

  step(): void {
    if (this.playing) this.pause();
    this.#steps++;
    this.work();
  }

  seek(iteration: number, lag = 0): void {
    this.#show(iteration, lag);
    this.#scrubbed = this.playhead < (this.run?.status.iteration ?? 0);
  }

  /** With null, releases the node. */
  pin(node: number, point: Point | null): void {
    this.orders.pin(node, point);
    if (this.#scrubbed && !this.orders.wantsLayout) this.reconfigure();
    this.work();
  }

  /** Does whatever is due, unless that is under way. */
  async work(): Promise<void> {
    if (this.#working) return;
    this.#working = true;
    // Lets a burst of calls, such as several attributes being set, count as one.
    await Promise.resolve();
    for (let task = this.#nextTask(); task; task = this.#nextTask()) {
      await task.catch((error) => {
        // Going on would only fail again.
        if (this.#connection.isAllowed) this.pause();
        this.#host.onError(error);
      });
      this.#host.onProgress();
    }
    this.#working = false;
  }

  #nextTask(): Promise<void> | null {
    const { run, orders } = this;
    if (this.isAtEnd) this.#steps = 0;
    const wantsMore = this.playing || this.#steps > 0;
    if (this.isAtEnd || !this.#connection.isAllowed || !(wantsMore || this.#wantsStart)) return null;
    if (!run || orders.wantsLayout) return this.#open();
    const needsEngine = orders.hasChangedPins || (!run.isDone && this.playhead >= run.status.iteration);
    if (needsEngine && !this.#connection.holds(run.session)) {
      this.reconfigure();
      return this.#open();
    }
    if (run.isPreparing)
      return run.advance(0, PREPARATION_BATCH_MILLISECONDS).then(() => this.#showStart(run));
    return wantsMore ? this.#playOn(run) : null;
  }

  async #open(): Promise<void> {
    if (!(await this.orders.sendLayout(this.#host.options, this.#drawing.positions)) || !this.run) return;
    this.#scrubbed = false;
    this.playhead = this.run.status.iteration;
    this.#showStart(this.run);
  }

  #showStart(run: Run): void {
    if (run.isPreparing || run !== this.run) return;
    this.#wantsStart &&= this.orders.wantsLayout;
    this.#show(run.status.iteration, this.#host.isWatched() ? SCENE_CHANGE_LAG : 0);
    this.#host.onStart(run);
  }

  async #playOn(run: Run): Promise<void> {
    const began = performance.now();
    const isStep = this.#steps > 0;
    const isAnimated = this.#host.isWatched() && !isStep;
    const frame = isAnimated ? this.#host.nextFrame() : null;
    await this.orders.sendPins(run);
    const from = this.playhead;
    const unpaced = isStep ? Math.floor(from) + 1 : Infinity;
    const goal = isAnimated ? paced(run, from, this.#frameMilliseconds, this.#host.speed()) : unpaced;
    if (this.#connection.holds(run.session)) {
      const nodeCount = this.#connection.graph.nodeCount;
      await run.advanceTo(
        goal,
        batchMilliseconds(nodeCount, isAnimated ? this.#frameMilliseconds : Infinity),
      );
    }
    // A pause or a seek during the batch wins over it.
    if (this.playhead === from && (this.playing || this.#steps > 0)) {
      if (isStep) this.#steps = Math.max(this.#steps - 1, 0);
      if (isAnimated) this.#show(goal, lagAfter(performance.now() - began, this.#host.isSketchy()));
      else if (isStep || run.isDone) this.#show(goal, 0);
      else this.playhead = run.status.iteration;
      this.#scrubbed &&= this.playhead < run.status.iteration;
    }
    await frame;
    this.#frameMilliseconds = performance.now() - began;
  }

  #show(iteration: number, lag: number): void {
    const { run } = this;
    if (!run || run.timeline.isEmpty) return;
    this.playhead = clamp(iteration, 0, run.status.iteration);
    this.#drawing.moveTo((target) => run.timeline.read(this.playhead, target), lag);
  }
}
