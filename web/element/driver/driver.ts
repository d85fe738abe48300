import { batch, effect, untracked } from "@preact/signals-core";
import { LtsnetError } from "../../engine/error.ts";
import type { Graph, LayoutOptions } from "../../engine/index.ts";
import type { Session } from "../../engine/session.ts";
import { roomOptions } from "../../render/room.ts";
import { begin, fail, pause, setPaused } from "../store/commands.ts";
import { NEW_START_LAG } from "../store/drawing.ts";
import type { DrawingStart, Wish } from "../store/facts.ts";
import type { OpenGraph } from "../store/open-graph.ts";
import type { Store } from "../store/store.ts";
import { Connection, type OpenSession } from "./connection.ts";
import { batchMilliseconds, lagAfter, PREPARATION_BATCH_MILLISECONDS, paced } from "./pace.ts";
import { Recording } from "./recording.ts";

/** All that the driver needs of its surroundings. */
export interface Surroundings {
  readonly openSession: OpenSession;
  nextFrame(): Promise<void>;
  /** Whether the device draws only a small part of this graph in a frame. */
  isSketchy(): boolean;
}

/**
 * Brings one graph's session to what the store asks for, and reports back to the store. One loop makes all calls
 * to the layout, and decides on each from the store as it is then. So nothing queues up, and a burst of changes
 * counts as its last.
 */
export class Driver {
  readonly #store: Store;
  readonly #open: OpenGraph;
  readonly #surroundings: Surroundings;
  readonly #connection: Connection;
  readonly #stopFollowing: () => void;
  #recording: Recording | null = null;
  #isWorking = false;
  #isClosed = false;
  /** Its worker has gone to the graph that is to take this one's place. */
  #hasHandedOver = false;
  #frameMilliseconds = 16;

  constructor(store: Store, open: OpenGraph, session: Session | null, surroundings: Surroundings) {
    this.#store = store;
    this.#open = open;
    this.#surroundings = surroundings;
    this.#connection = new Connection(open.graph, session, surroundings.openSession, (error) =>
      batch(() => {
        open.isDead.value = true;
        setPaused(store, true);
        fail(store, error, true);
      }),
    );
    this.#showGivenDrawing();
    const { playback, mayStart, awaitsTimes } = store;
    const causes = [
      store.open,
      playback,
      mayStart,
      awaitsTimes,
      open.wish,
      open.pins,
      open.steps,
      open.isAtEnd,
      open.isStyling,
    ];
    this.#stopFollowing = effect(() => {
      for (const cause of causes) cause.value;
      if (!store.mayHaveWorker.value) this.#connection.close();
      untracked(() => this.#work());
    });
  }

  /** For questions about the graph. The layout is the driver's alone. */
  async session(): Promise<Session> {
    if (!this.#mayHaveWorker) throw new LtsnetError("closed", "The viewer has no worker running.");
    return this.#connection.session();
  }

  /** Reports a failed call, unless it only failed because its worker had ended, which is no news. */
  fail(error: unknown): void {
    if (this.#isNews(error)) fail(this.#store, error);
  }

  /** Gives the worker to another graph, and lays out no more until `resume`. */
  handOver(graph: Graph): Session | null {
    this.#hasHandedOver = true;
    return this.#connection.handOver(graph);
  }

  resume(): void {
    this.#hasHandedOver = false;
    this.#work();
  }

  close(): void {
    this.#isClosed = true;
    this.#stopFollowing();
    this.#connection.close();
  }

  get #mayHaveWorker(): boolean {
    return !this.#isClosed && this.#store.mayHaveWorker.peek();
  }

  get #wantsIterations(): boolean {
    return this.#store.playback.value === "playing" || this.#open.steps.value > 0;
  }

  /** Otherwise the graph is being made ready to take the open one's place. */
  get #isOnStage(): boolean {
    return this.#store.open.peek() === this.#open;
  }

  /** A run that goes on from a drawing is no sight to linger over, and no run is while an update waits for it. */
  get #isHurried(): boolean {
    const start = this.#open.start.value;
    return (
      this.#store.isUpdating.value ||
      (Boolean(start?.previous) && !start?.positions && this.#open.finished.value !== start)
    );
  }

  #isNews(error: unknown): boolean {
    return !this.#isClosed && !this.#connection.isLoss(error);
  }

  async #work(): Promise<void> {
    if (this.#isWorking) return;
    this.#isWorking = true;
    // Lets a burst of commands, such as several attributes being set, count as one.
    await Promise.resolve();
    for (let task = this.#nextTask(); task; task = this.#nextTask()) {
      await task.catch((error) =>
        batch(() => {
          this.#publish();
          if (!this.#isNews(error)) return;
          // Going on would only fail again.
          if (this.#isOnStage) pause(this.#store);
          else this.#open.isDead.value = true;
          fail(this.#store, error);
        }),
      );
    }
    this.#isWorking = false;
  }

  /** Begins the most urgent thing that the store asks for. Null if there is none, or it has to wait. */
  #nextTask(): Promise<void> | null {
    const store = this.#store;
    const open = this.#open;
    if (this.#isClosed || this.#hasHandedOver || (!this.#isOnStage && open.isDead.value)) return null;
    if (!open.start.value && this.#isOnStage && store.mayStart.value && !store.awaitsTimes.value)
      begin(store, open);
    this.#showGivenDrawing();
    if (open.isAtEnd.value) open.steps.value = 0;
    const wish = open.wish.value;
    const isStopped = store.playback.value === "stopped" && this.#isOnStage;
    if (!wish || open.isAtEnd.value || !this.#mayHaveWorker || isStopped) return null;

    // A layout makes room for the nodes' sizes, so it waits for them.
    const mayLayOut = !open.isStyling.value;
    if (wish !== open.answered.value) return mayLayOut ? this.#answer(wish) : null;
    const recording = this.#recording;
    if (!recording) return null;
    const hasNewPins = recording.report.pins !== open.pins.value;
    const hasCaughtUp = !recording.isDone && open.playhead.value >= recording.iteration;
    const needsEngine = recording.isPreparing || hasNewPins || (hasCaughtUp && this.#wantsIterations);
    const isEngineElsewhere =
      !this.#connection.holds(recording.session) || (hasNewPins && open.isRewound.value);
    if (needsEngine && isEngineElsewhere) return mayLayOut ? this.#layOut(wish) : null;
    if (recording.isPreparing) return this.#prepare(recording);
    if (this.#wantsIterations) return this.#playOn(recording);
    return hasNewPins ? this.#showPins(recording) : null;
  }

  /** A drawing that came with the graph needs no worker. */
  #showGivenDrawing(): void {
    const open = this.#open;
    const wish = open.wish.peek();
    const positions = wish?.start.positions;
    if (!wish || !positions) return;
    batch(() => {
      if (!wish.options) open.answered.value = wish;
      if (open.drawn.peek() === wish.start) return;
      this.#recording = null;
      this.#publish();
      open.playhead.value = 0;
      open.isRewound.value = false;
      open.drawn.value = wish.start;
      open.show((target) => target.set(positions), 0);
    });
  }

  /** If the engine refuses the wish, the last layout goes on as it was. */
  async #answer(wish: Wish): Promise<void> {
    const open = this.#open;
    const inForce = this.#recording?.wish;
    try {
      if (inForce?.start !== wish.start || inForce.key !== wish.key) await this.#layOut(wish);
      open.answered.value = wish;
    } catch (error) {
      // A wish that was lost with its worker waits for the next one.
      if (!this.#isNews(error)) return;
      batch(() => {
        open.answered.value = wish;
        if (open.wish.value !== wish) return;
        if (!this.#isOnStage) open.isDead.value = true;
        fail(this.#store, error);
      });
    }
  }

  async #layOut(wish: Wish): Promise<void> {
    const open = this.#open;
    const options = this.#optionsFor(wish);
    let session = await this.session();
    const threads = session.threadsFor(options, wish.start.nodes ?? undefined);
    if (!session.canStart(threads)) {
      this.#connection.retire();
      session = await this.session();
    }
    const last = this.#recording;
    const hasBegun = open.drawn.value === wish.start;
    // Until it has a drawing of its own, a layout that is reconfigured forgets the positions that it was given.
    const hasDrawing = hasBegun && last?.wish.start === wish.start && !last.report.timeline.isEmpty;
    if (hasDrawing && last.session === session && threads <= last.threads && !open.isRewound.value) {
      await last.reconfigure(wish, { ...options, init: undefined });
    } else {
      // The screen lags behind a run that is not animated.
      if (hasDrawing) open.showIteration(open.playhead.value, 0);
      const outset = hasBegun ? { init: open.drawing.positions.slice() } : this.#outsetOf(wish.start);
      this.#recording = await Recording.start(session, wish, { ...options, ...outset });
    }
    this.#showStart();
  }

  #outsetOf({ previous }: DrawingStart): LayoutOptions {
    if (!previous) return {};
    // As text, like the other options: the engine checks it.
    const stability = (this.#store.attributes.text.stability.value?.trim() || undefined) as
      | number
      | undefined;
    return { init: undefined, previous: { ids: this.#open.graph.ids, positions: previous }, stability };
  }

  #optionsFor({ start, options }: Wish): LayoutOptions {
    const { style, filePositions } = this.#open;
    const room = style.value && roomOptions(style.value.roomSizes, start.nodes, style.value.theme.nodeScale);
    return { ...room, ...options, ...(options?.init === "file" && { init: filePositions ?? undefined }) };
  }

  async #prepare(recording: Recording): Promise<void> {
    await recording.advance(0, PREPARATION_BATCH_MILLISECONDS);
    this.#showStart();
  }

  /** Goes to where the engine is, and shows its drawing once the preparation is over. */
  #showStart(): void {
    const open = this.#open;
    const recording = this.#recording;
    if (!recording) return;
    batch(() => {
      this.#publish();
      open.playhead.value = recording.iteration;
      open.isRewound.value = false;
      if (recording.isPreparing) return;
      open.drawn.value = recording.wish.start;
      open.showIteration(recording.iteration, this.#store.isAnimated.value ? NEW_START_LAG : 0);
    });
  }

  async #showPins(recording: Recording): Promise<void> {
    const open = this.#open;
    await recording.setPins(open.pins.value);
    batch(() => {
      this.#publish();
      if (!open.isRewound.value) open.showIteration(recording.iteration, 0);
    });
  }

  /** One frame's worth. Behind the engine it replays the timeline; level with it, it asks for one batch. */
  async #playOn(recording: Recording): Promise<void> {
    const open = this.#open;
    const began = performance.now();
    const isStep = open.steps.value > 0;
    const isAnimated = this.#store.isAnimated.value && !isStep;
    const frame = isAnimated ? this.#surroundings.nextFrame() : null;
    const from = open.playhead.value;
    const hasNewPins = recording.report.pins !== open.pins.value;
    if (hasNewPins) await recording.setPins(open.pins.value);
    const unpaced = isStep ? Math.floor(from) + 1 : Infinity;
    const speed = this.#store.attributes.speed.value;
    const isHurried = this.#isHurried;
    const goal =
      isAnimated && !isHurried
        ? paced(recording, from, this.#frameMilliseconds, speed, this.#surroundings.isSketchy())
        : unpaced;
    let isEngineBehind = false;
    if (this.#connection.holds(recording.session)) {
      const frameMilliseconds = isAnimated ? this.#frameMilliseconds : Infinity;
      await recording.advanceTo(goal, batchMilliseconds(open.graph.nodeCount, frameMilliseconds));
      isEngineBehind = !recording.isDone && recording.iteration < goal;
    }
    batch(() => {
      this.#publish();
      // A pause or a seek during the batch wins over it, and a step is made only by a batch of its own.
      if (open.playhead.value !== from || !this.#wantsIterations || isStep !== open.steps.value > 0) {
        if (hasNewPins) open.showIteration(open.playhead.value, 0);
        return;
      }
      if (isStep) open.steps.value--;
      if (isAnimated) open.showIteration(goal, this.#lagSince(began, isHurried));
      else if (isStep || recording.isDone) open.showIteration(goal, 0);
      else open.playhead.value = recording.iteration;
      if (open.playhead.value >= recording.iteration) open.isRewound.value = false;
    });
    if (isHurried && recording.isDone) return;
    // An engine that is slower than the pace has no time to wait for frames.
    if (!isEngineBehind) await frame;
    this.#frameMilliseconds = performance.now() - began;
  }

  /** 0 if the viewer has gone out of sight meanwhile, where no frames would come to end the glide. */
  #lagSince(began: number, isHurried: boolean): number {
    const lag = this.#store.isSeen.value
      ? lagAfter(performance.now() - began, this.#surroundings.isSketchy())
      : 0;
    return lag && isHurried ? Math.max(lag, NEW_START_LAG) : lag;
  }

  #publish(): void {
    const recording = this.#recording;
    this.#open.report.value = recording?.report ?? null;
    if (recording?.isDone) this.#open.finished.value = recording.wish.start;
  }
}
