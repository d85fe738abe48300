import type { LayoutOptions } from "../../engine/index.ts";
import type { Point } from "../../render/geometry.ts";
import type { Connection } from "../connection.ts";
import { Run } from "./run.ts";

/** Where a layout begins: at its own start, at the drawing on screen, or where the run has got to. */
export type Origin = "start" | "drawing" | "run";

/** The layout options as they are now, for the nodes that are 1 in `keep`. */
export type OptionsFor = (keep: Uint8Array | null) => Promise<LayoutOptions>;

interface Order {
  readonly from: Origin;
  /** 1 for each node to lay out. */
  readonly keep: Uint8Array | null;
}

/** What the engine has yet to be told, and the run that came of the rest. The latest order wins. */
export class Orders {
  run: Run | null = null;
  readonly pins = new Map<number, Point>();
  readonly #connection: Connection;
  readonly #onRefusal: (error: unknown) => void;
  /** Each pin's latest change, as a token; it is removed once the engine has that very change. */
  readonly #changedPins = new Map<number, object>();
  #order: Order | null = null;

  constructor(connection: Connection, onRefusal: (error: unknown) => void) {
    this.#onRefusal = onRefusal;
    this.#connection = connection;
  }

  get wantsLayout(): boolean {
    return this.#order !== null;
  }

  get hasChangedPins(): boolean {
    return this.#changedPins.size > 0;
  }

  layOut(from: Origin, keep: Uint8Array | null): void {
    if (from === "start") this.pins.clear();
    this.#order = { from, keep };
  }

  /** Asks again for what is waiting, or else goes on `from` somewhere with the same nodes. */
  renew(from: Origin): void {
    this.#order = { from, keep: this.run?.keep ?? null, ...this.#order };
  }

  /** With null, releases the node. */
  pin(node: number, point: Point | null): void {
    if (point) this.pins.set(node, point);
    else this.pins.delete(node);
    if (this.run || this.#order) this.#changedPins.set(node, {});
  }

  clear(): void {
    this.run = this.#order = null;
    this.pins.clear();
    this.#changedPins.clear();
  }

  /** Resolves to whether `run` now follows the order. If the engine refuses, `run` is as it was. */
  async sendLayout(optionsFor: OptionsFor, drawing: Float32Array): Promise<boolean> {
    const session = await this.#connection.session();
    const order = this.#order;
    if (!order) return false;
    try {
      const options = await optionsFor(order.keep);
      if (this.#order !== order) return false;
      if (order.from === "run" && this.run?.session === session) {
        await this.run.reconfigure({ ...options, init: undefined });
      } else {
        const given = order.from === "start" ? options : { ...options, init: drawing.slice() };
        const run = await Run.start(session, given, order.keep);
        if (this.#order) this.#adopt(run);
      }
      return this.#order !== null;
    } catch (error) {
      // One that has been overtaken is of no interest.
      if (this.#order === order) this.#onRefusal(error);
      return false;
    } finally {
      // An order that was lost with its worker waits for the next one.
      if (this.#order === order && this.#connection.holds(session)) this.#order = null;
    }
  }

  async sendPins(run: Run): Promise<void> {
    for (const [node, change] of [...this.#changedPins]) {
      try {
        await run.pin(node, this.pins.get(node) ?? null);
      } finally {
        if (this.#changedPins.get(node) === change) this.#changedPins.delete(node);
      }
    }
  }

  #adopt(run: Run): void {
    this.run = run;
    this.#changedPins.clear();
    for (const node of this.pins.keys()) this.#changedPins.set(node, {});
  }
}
