import { unlessAborted } from "../engine/transport/abort.ts";
import type { LayoutOptions } from "../engine/types.ts";
import { drawingsOf } from "./cytoscape-drawings.ts";
import { familiesOf } from "./cytoscape-families.ts";
import type { BoundingBox, Collection, Core, CytoscapeLayout, Element, Point } from "./cytoscape-types.ts";
import { indicesOf } from "./places.ts";

/** A method, because its parameter may then be declared as Cytoscape.js's own type of an edge. */
interface EdgeFunction {
  weigh(edge: Pick<Element, "id" | "data">): number | undefined;
}

/** The options of `cy.layout({ name: "ltsnet" })`. Those that Cytoscape.js's own layouts have mean the same. */
export interface LtsnetLayoutOptions extends LayoutOptions {
  name: "ltsnet";
  /** `true` shows the iterations, and `"end"` glides to the result. By default it jumps there. */
  animate?: boolean | "end";
  animationDuration?: number;
  animationEasing?: string;
  animateFilter?(node: unknown, index: number): boolean;
  /** The length of a typical edge, 80 by default. */
  edgeLength?: number;
  /** A box to scale the drawing into, in place of `edgeLength`. */
  boundingBox?: BoundingBox;
  /** An edge's weight: a function of the edge; or the field of its data, `"weight"` by default; or `null` for none. */
  weight?: string | EdgeFunction["weigh"] | number | null;
  /** `false` takes no account of the nodes' dimensions. */
  avoidOverlap?: boolean;
  nodeDimensionsIncludeLabels?: boolean;
  spacingFactor?: number;
  transform?(node: unknown, position: Point): Point;
  /** `false` keeps the picture. A node at 0, 0, where Cytoscape.js puts a new one, counts as new. */
  randomize?: boolean;
  fit?: boolean;
  padding?: number;
  zoom?: number;
  pan?: Point;
  ready?(event: unknown): void;
  stop?(event: unknown): void;
  /** Told of a failure, before `layoutready` and `layoutstop`. By default it is logged. */
  error?(error: unknown): void;
}

type Options = LtsnetLayoutOptions & { cy: Core; eles: Collection; edgeLength: number };

interface State extends CytoscapeLayout {
  options: Options;
  controller?: AbortController;
  isReady?: boolean;
  stop(): void;
}

const DEFAULTS = { animate: false, animationDuration: 500, edgeLength: 80, fit: true, padding: 30 };

// Cytoscape.js calls a layout's constructor without `new`, so it cannot be a class.
function LtsnetLayout(this: State, options: Options) {
  this.options = { ...DEFAULTS, ...options };
}

LtsnetLayout.prototype.run = function (this: State) {
  this.stop();
  const controller = new AbortController();
  const { cy } = this.options;
  const abort = () => controller.abort();
  this.controller = controller;
  this.isReady = false;
  cy.on("destroy", abort);
  if (cy.destroyed()) abort();
  this.emit("layoutstart");
  arrange(this, controller.signal)
    .catch((error) => {
      if (!controller.signal.aborted) (this.options.error ?? console.error)(error);
    })
    .finally(() => {
      cy.off("destroy", abort);
      finish(this, controller);
    });
  return this;
};

LtsnetLayout.prototype.stop = function (this: State) {
  if (this.controller) finish(this, this.controller);
  return this;
};

LtsnetLayout.prototype.destroy = LtsnetLayout.prototype.stop;

function finish(state: State, controller: AbortController): void {
  if (state.controller !== controller) return;
  state.controller = undefined;
  controller.abort();
  announceReady(state);
  announce(state, "layoutstop", state.options.stop);
}

/**
 * Once in each run, however it ends: a new instance draws nothing until its first layout is ready.
 * But one that has been destroyed would start its animation loop again.
 */
function announceReady(state: State): void {
  if (state.isReady || state.options.cy.destroyed()) return;
  state.isReady = true;
  announce(state, "layoutready", state.options.ready);
}

function announce(state: State, event: string, callback: ((event: unknown) => void) | undefined): void {
  if (callback) state.one(event, callback);
  state.emit(event);
}

async function arrange(state: State, signal: AbortSignal): Promise<void> {
  signal.throwIfAborted();
  const nodes = state.options.eles.nodes();
  // A compound node takes its place from its children.
  const leaves = nodes.filter((node) => !node.isParent());
  const indices = indicesOf(leaves.map((node) => node.id()));
  for await (const points of drawingsOf(familiesOf(nodes), state.options, signal)) {
    signal.throwIfAborted();
    const moved = move(state, leaves, (node) => points[indices.get(node.id()) ?? 0]);
    announceReady(state);
    await unlessAborted(moved, signal);
  }
}

/**
 * Has Cytoscape.js move the nodes, so that its usual options apply. It would announce a whole layout each time,
 * so it is given a stand-in to announce it to.
 */
function move(state: State, nodes: Collection, positionOf: (node: Element) => Point): Promise<void> {
  return new Promise((resolve) => {
    const standIn = {
      animations: [],
      one() {},
      emit: ({ type }: { type: string }) => type === "layoutstop" && resolve(),
    };
    nodes.layoutPositions(
      standIn,
      { ...state.options, animate: state.options.animate === "end" },
      positionOf,
    );
    state.animations = standIn.animations;
  });
}

/** For `cytoscape.use()`. It registers the layout `ltsnet`. */
export default function register(
  cytoscape: (type: string, name: string, registrant: unknown) => unknown,
): void {
  cytoscape("layout", "ltsnet", LtsnetLayout);
}
