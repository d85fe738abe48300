import type { Graph } from "../engine/index.ts";
import { toMask } from "../engine/options.ts";
import type { Session } from "../engine/session.ts";
import type { Point } from "../render/geometry.ts";
import { readLayoutOptions } from "./attributes.ts";
import { Connection } from "./connection.ts";
import { asLtsnetError } from "./errors.ts";
import { Drawing } from "./playback/drawing.ts";
import { SCENE_CHANGE_LAG } from "./playback/pace.ts";
import { Player } from "./playback/player.ts";
import { Presenter } from "./presenter.ts";
import type { LtsnetGraphElement } from "./types.ts";
import type { View } from "./view/view.ts";

export interface Owner {
  readonly element: LtsnetGraphElement;
  readonly view: View;
  onProgress(): void;
  onLegends(): void;
  onPins(): void;
  onNewGround(): void;
  onError(error: unknown, canRestart?: boolean): void;
}

/** One graph in the viewer, from when it has been read until another takes its place. */
export class OpenGraph {
  readonly graph: Graph;
  readonly connection: Connection;
  readonly drawing: Drawing;
  readonly player: Player;
  readonly presenter: Presenter;
  readonly #owner: Owner;
  /** Only if the file places every node. */
  readonly #filePositions: Float32Array | null;
  /** The user asked for this animation, so a wish for reduced motion does not apply. */
  #isInvited = false;
  /** 1 for each node of the drawing that was last given or asked for; null for all. */
  #included: Uint8Array | null = null;
  /** False until the first layout has been asked for, or a drawing given. */
  hasBegun = false;
  isDead = false;
  #death: unknown;

  constructor(session: Session, owner: Owner) {
    const { element, view } = owner;
    const { graph } = session;
    this.graph = graph;
    this.#owner = owner;
    this.#filePositions = graph.positions?.every(Number.isFinite) ? graph.positions : null;
    this.connection = new Connection(session, (error) => {
      this.isDead = true;
      this.#death = error;
      this.player.pause();
      owner.onError(error, true);
    });
    this.drawing = new Drawing(graph.nodeCount, () => this.presenter.drawingMoved());
    this.presenter = new Presenter(this.connection, this.drawing, {
      ...owner,
      onError: (error) => this.#fail(error),
    });
    this.player = new Player(this.connection, this.drawing, {
      options: async (keep) => ({
        ...(await this.presenter.roomOptions(keep)),
        ...readLayoutOptions(element, this.#filePositions),
      }),
      speed: () => (element.speed && element.speed > 0 ? element.speed : 1),
      isWatched: () => view.isSeen && (this.#isInvited || view.allowsMotion),
      isSketchy: () => view.renderer.isSketchy,
      nextFrame: () => view.frames.next(),
      onStart: (run) => this.presenter.setPlaced(run.keep),
      onProgress: () => owner.onProgress(),
      onError: (error) => this.#fail(error),
    });
  }

  get state(): "running" | "paused" | "done" | "error" {
    const { player, drawing } = this;
    if (this.isDead) return "error";
    if (!this.hasBegun) return "paused";
    if (!player.isAtEnd) return player.playing ? "running" : "paused";
    if (drawing.isBlank) return "error";
    return drawing.isSettled && this.presenter.isStyled ? "done" : "running";
  }

  /** Ends the worker. The graph and its drawing stay. */
  suspend(): void {
    this.connection.close();
  }

  resume(): void {
    if (this.isDead) return;
    this.connection.allow();
    this.presenter.restyle();
    this.player.work();
  }

  /** Shows the file's own drawing if that is asked for, and otherwise lays the graph out. */
  begin(): void {
    if (this.#owner.element.keepPositions && this.#filePositions) this.show(this.#filePositions);
    else this.layOut("start");
  }

  /** Shows a drawing as it is. Nodes at NaN are left out. */
  show(positions: ArrayLike<number>): void {
    this.hasBegun = true;
    this.player.reset();
    this.#owner.onNewGround();
    this.presenter.setPinned([]);
    this.drawing.moveTo((target) => target.set(positions), 0);
    const shown = this.drawing.positions;
    const placed = new Uint8Array(this.graph.nodeCount).map((_, node) =>
      Number(Number.isFinite(shown[2 * node] + shown[2 * node + 1])),
    );
    this.#included = placed.includes(0) ? placed : null;
    this.presenter.setPlaced(this.#included);
  }

  layOut(from: "start" | "drawing"): void {
    this.hasBegun = true;
    this.#revive();
    // Other nodes, or the engine's units in place of a file's, could land out of a fixed camera's sight.
    const isNewGround = !this.player.run || this.presenter.filter !== this.player.run.keep;
    if (from === "start" ? isNewGround : this.#showsFilePositions) this.#owner.onNewGround();
    this.#included = from === "start" ? this.presenter.filter : this.presenter.placed;
    this.player.begin(from, this.#included);
    this.presenter.setPinned([...this.player.orders.pins.keys()]);
  }

  /** `invited` says that the user asked for it. */
  play(invited: boolean): void {
    const { player } = this;
    this.#isInvited = invited;
    this.#revive();
    if (!this.hasBegun) this.begin();
    else if (player.isAtEnd && player.run) player.seek(0, SCENE_CHANGE_LAG);
    else if (player.isAtEnd) this.#goOn();
    player.play();
  }

  restart(): void {
    this.#isInvited = false;
    this.layOut("start");
    this.player.play();
  }

  seek(iteration: number): void {
    this.player.pause();
    this.player.seek(iteration);
    this.presenter.drawingRested();
  }

  step(): void {
    this.#revive();
    if (this.player.isAtEnd && !this.player.run) this.#goOn();
    this.player.step();
  }

  /** Takes up changed layout options. */
  reconfigure(): void {
    if (!this.hasBegun || this.#showsFilePositions) return;
    const { player } = this;
    this.#wake(() => (player.run || !player.isAtEnd ? player.reconfigure() : this.#goOn()));
  }

  /** Takes up a change in what the weights mean. */
  reweigh(): void {
    this.presenter.restyle();
    this.reconfigure();
  }

  /** Takes up a changed `size-by`. Sizes that change for another reason, as faithfulness does, move nothing. */
  resize(): void {
    this.presenter.restyle();
    if (this.presenter.hasRoom) this.reconfigure();
  }

  /** Takes up a changed start. */
  beginAgain(): void {
    if (this.hasBegun) this.#wake(() => this.begin());
  }

  setFilter(filter: ArrayLike<number> | null): void {
    const mask = filter && toMask(filter, this.graph.nodeCount);
    this.presenter.setFilter(mask);
    const bringsBack = this.#included?.some((included, node) => !included && mask?.[node] !== 0);
    if (bringsBack) this.#wake(() => this.layOut("start"));
  }

  /** With null, releases the node. */
  pin(node: number, point: Point | null): void {
    this.#wake(() => {
      if (point) this.drawing.hold(node, point);
      if (!this.player.run && this.player.isAtEnd && !this.#showsFilePositions) this.#goOn();
      this.player.pin(node, point);
    });
    this.presenter.setPinned([...this.player.orders.pins.keys()]);
  }

  get #showsFilePositions(): boolean {
    return this.#owner.element.keepPositions && this.#filePositions !== null && !this.player.run;
  }

  /** Starts a run where there is none. */
  #goOn(): void {
    this.layOut(this.drawing.isBlank ? "start" : "drawing");
  }

  /** A finished run plays again for a change; one that the user paused stays paused. */
  #wake(change: () => void): void {
    const wasOver = this.isDead || this.player.isAtEnd;
    this.#isInvited = false;
    this.#revive();
    change();
    if (wasOver && !this.#owner.element.hasAttribute("paused")) this.player.play();
  }

  /** Calls that were under way when the worker ended fail too, which is no news. */
  #fail(error: unknown): void {
    if (error !== this.#death && asLtsnetError(error).code !== "closed") this.#owner.onError(error);
  }

  #revive(): void {
    if (!this.isDead) return;
    this.isDead = false;
    if (this.#owner.element.isConnected) this.resume();
  }
}
