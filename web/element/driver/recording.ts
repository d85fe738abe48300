import type { LayoutOptions } from "../../engine/index.ts";
import type { Batch, Session } from "../../engine/session.ts";
import { clamp } from "../../render/geometry.ts";
import { NO_PINS, type Pins, type RunReport, type Wish } from "../store/facts.ts";
import { dropLeastMissed, Timeline } from "../store/timeline.ts";

/** In one run of the schedule: enough for a smooth plot, and each costs as much as an iteration. */
const MOST_COST_SAMPLES = 80;
const FEWEST_COST_SAMPLES = 10;
/** The samples of a run times its nodes, so that a plot never keeps a large graph waiting. */
const COST_BUDGET = 400_000;
/** A plot has no room for more, however often the run is woken. */
const MAX_COSTS = 300;
/** Even a run that nobody watches leaves enough drawings for a replay. */
const FEWEST_BATCHES = 20;

/** One layout in a worker, and its history. */
export class Recording {
  readonly session: Session;
  /** The most threads that the layout can use. */
  readonly threads: number;
  /** The wish that is in force. */
  wish: Wish;
  report: RunReport;
  /** The iteration at which the options last changed. */
  resumedAt = 0;

  static async start(session: Session, wish: Wish, options: LayoutOptions): Promise<Recording> {
    const nodes = wish.start.nodes ?? undefined;
    return new Recording(
      session,
      wish,
      session.threadsFor(options, nodes),
      await session.start(options, nodes, wish.start.edges ?? undefined),
    );
  }

  private constructor(session: Session, wish: Wish, threads: number, first: Batch) {
    this.session = session;
    this.wish = wish;
    this.threads = threads;
    const { status, settings, timings } = first;
    this.report = { status, settings, timings, costs: [], timeline: new Timeline(), pins: NO_PINS };
    this.#record(first);
  }

  get iteration(): number {
    return this.report.status.iteration;
  }

  get isPreparing(): boolean {
    return this.report.status.phase === "preparing";
  }

  get isDone(): boolean {
    return this.report.status.phase === "done";
  }

  /** The iterations count on, so the history goes on too. */
  async reconfigure(wish: Wish, options: LayoutOptions): Promise<void> {
    this.#record(await this.session.reconfigure(options));
    this.wish = wish;
    this.resumedAt = this.iteration;
  }

  async advance(iterations: number, milliseconds: number): Promise<void> {
    const { settings, costs } = this.report;
    const sinceCost = this.iteration - (costs.at(-1)?.iteration ?? -Infinity);
    const samples = clamp(COST_BUDGET / this.session.graph.nodeCount, FEWEST_COST_SAMPLES, MOST_COST_SAMPLES);
    const cost = !this.isPreparing && sinceCost >= settings.iterations / samples;
    let batch = await this.session.advance({ iterations, milliseconds, cost });
    if (batch.status.phase === "done" && !batch.cost) {
      batch = await this.session.advance({ iterations: 0, milliseconds: 0, cost: true });
    }
    this.#record(batch);
  }

  /** Runs until `goal` is reached or the time is up. */
  async advanceTo(goal: number, milliseconds: number): Promise<void> {
    const deadline = performance.now() + milliseconds;
    const stride = Math.ceil(this.report.settings.iterations / FEWEST_BATCHES);
    for (let left = milliseconds; left > 0 && !this.isDone && this.iteration < goal; ) {
      await this.advance(Math.min(Math.ceil(goal - this.iteration), stride), left);
      left = deadline - performance.now();
    }
  }

  /** Tells the engine of the pins that have changed, which wakes a finished layout. */
  async setPins(pins: Pins): Promise<void> {
    const known = this.report.pins;
    const released = [...known.keys()].filter((node) => !pins.has(node));
    const moved = [...pins].filter(([node, point]) => known.get(node) !== point);
    const nodes = Uint32Array.from([...released, ...moved.map(([node]) => node)]);
    const points = new Float32Array(2 * nodes.length).fill(Number.NaN);
    for (const [index, [, { x, y }]] of moved.entries()) points.set([x, y], 2 * (released.length + index));
    await this.session.setPins(nodes, points);
    // No iteration may follow to bring the new drawing: the viewer may be paused, and tiny components never iterate.
    this.#record(await this.session.advance({ iterations: 0, milliseconds: 0 }));
    this.report = { ...this.report, pins };
  }

  #record({ status, settings, timings, positions, cost }: Batch): void {
    const { iteration, phase } = status;
    if (positions && phase !== "preparing") this.report.timeline.record(iteration, positions);
    this.report = { ...this.report, status, settings, timings };
    if (!cost) return;
    const costs = [...this.report.costs, { ...cost, iteration, phase }];
    if (costs.length > MAX_COSTS) dropLeastMissed(costs);
    this.report = { ...this.report, costs };
  }
}
