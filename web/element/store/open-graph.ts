import { batch, computed, signal } from "@preact/signals-core";
import type { Graph, Settings, Status, Timings } from "../../engine/index.ts";
import { clamp, type Point } from "../../render/geometry.ts";
import { makesRoom } from "../../render/room.ts";
import type { CostSample } from "../types.ts";
import type { Attributes } from "./attributes.ts";
import { Drawing } from "./drawing.ts";
import type { Style } from "./style.ts";
import type { Timeline } from "./timeline.ts";

/** Where a drawing begins. Each restart is a new object. */
export interface DrawingStart {
  /** 1 for each node that has a place in the drawing; null for all. */
  readonly nodes: Uint8Array | null;
  /** A drawing to show as it is. Without it, the layout chooses its own start. */
  readonly positions?: Float32Array;
}

/** The layout that the user wants. */
export interface Wish {
  readonly start: DrawingStart;
  /** Null while a given drawing is only to be shown. */
  readonly options: Readonly<Record<string, string>> | null;
  /** Equal for two wishes that ask the same of the engine. */
  readonly key: string;
}

/** Never changed in place, so that two sets of pins can be compared by identity. */
export type Pins = ReadonlyMap<number, Point>;

export const NO_PINS: Pins = new Map();

/** How far the engine has got. */
export interface RunReport {
  readonly status: Status;
  readonly settings: Settings;
  readonly timings: Timings;
  readonly costs: readonly CostSample[];
  readonly timeline: Timeline;
  /** The pins that it has been told of. */
  readonly pins: Pins;
}

/** The part of the store that comes and goes with a graph. */
export class OpenGraph {
  readonly graph: Graph;
  /** Only if the file places every node. */
  readonly filePositions: Float32Array | null;
  readonly drawing: Drawing;
  readonly #attributes: Attributes;

  // What the user asked for, which commands.ts writes.
  /** Null until the viewer has come into view. */
  readonly start = signal<DrawingStart | null>(null);
  /** How often a run from `start` has been asked for. A given drawing has none until something calls for one. */
  readonly runsAsked = signal(0);
  readonly pins = signal(NO_PINS);
  readonly dragged = signal<number | null>(null);
  /** 0 for each node that is hidden. */
  readonly filter = signal<Uint8Array | null>(null);
  readonly hovered = signal<number | null>(null);
  readonly selected = signal<number | null>(null);
  readonly path = signal<readonly number[] | null>(null);
  /** Single iterations that have yet to be shown. */
  readonly steps = signal(0);

  // Where playback is. The user and the driver both move it.
  /** The iteration on screen, which may be fractional. */
  readonly playhead = signal(0);
  /** The user went back in the timeline, so a change goes on from the screen and not from the engine's drawing. */
  readonly isRewound = signal(false);

  // What the driver and the stylist last reported.
  /** The last wish that the engine has taken or refused. */
  readonly answered = signal<Wish | null>(null);
  /** The start that the drawing on screen came from. */
  readonly drawn = signal<DrawingStart | null>(null);
  readonly report = signal<RunReport | null>(null);
  /** From a worker's death until the user asks for more. */
  readonly isDead = signal(false);
  readonly style = signal<Style | null>(null);
  /** `style` is about to be replaced. */
  readonly isStyling = signal(false);

  constructor(graph: Graph, attributes: Attributes) {
    this.graph = graph;
    this.filePositions = graph.positions?.every(Number.isFinite) ? graph.positions : null;
    this.drawing = new Drawing(graph.nodeCount);
    this.#attributes = attributes;
  }

  /** Whether the nodes' sizes bear on the layout. */
  readonly hasRoom = computed(() =>
    makesRoom(this.start.value?.nodes?.reduce((count, kept) => count + kept, 0) ?? this.graph.nodeCount),
  );

  readonly wish = computed((): Wish | null => {
    const start = this.start.value;
    if (!start) return null;
    if (this.runsAsked.value === 0) return { start, options: null, key: "" };
    const options = this.#attributes.layoutOptions.value;
    const sizeBy = this.hasRoom.value ? this.#attributes.text.sizeBy.value : null;
    return { start, options, key: JSON.stringify([options, sizeBy]) };
  });

  /** Whether all that was asked for has been done, and played to its end. */
  readonly isAtEnd = computed(() => {
    if (!this.wish.value || this.wish.value !== this.answered.value) return false;
    const report = this.report.value;
    if (!report) return true;
    const { phase, iteration } = report.status;
    return report.pins === this.pins.value && phase === "done" && this.playhead.value >= iteration;
  });

  /** `keep-positions` is in force: options and pins start no run. */
  readonly isKept = computed(
    () => this.#attributes.has("keepPositions") && this.filePositions !== null && this.runsAsked.value === 0,
  );

  #lastPinned: readonly number[] = [];
  /** The same array while a pinned node only moves. */
  readonly pinned = computed(() => {
    const nodes = [...this.pins.value.keys()];
    if (`${nodes}` !== `${this.#lastPinned}`) this.#lastPinned = nodes;
    return this.#lastPinned;
  });

  /** 0 for each node that is hidden or has no place. */
  readonly visible = computed(() => {
    const filter = this.filter.value;
    const placed = this.drawn.value?.nodes ?? null;
    return filter && placed ? filter.map((shown, node) => shown & placed[node]) : (filter ?? placed);
  });

  /** Moves the playhead, and the drawing with it. */
  showIteration(iteration: number, lag: number): void {
    const report = this.report.peek();
    if (!report || report.timeline.isEmpty) return;
    const playhead = clamp(iteration, 0, report.status.iteration);
    batch(() => {
      this.playhead.value = playhead;
      this.show((target) => report.timeline.read(playhead, target), lag);
    });
  }

  /** Shows the drawing that `write` gives. A pin that the engine has yet to catch up with wins over it. */
  show(write: (target: Float32Array) => void, lag: number): void {
    const known = this.report.peek()?.pins;
    this.drawing.moveTo((target) => {
      write(target);
      for (const [node, point] of this.pins.peek()) {
        if (node === this.dragged.peek() || known?.get(node) !== point)
          target.set([point.x, point.y], 2 * node);
      }
    }, lag);
  }
}
