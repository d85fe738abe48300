import type { LtsnetError } from "../engine/index.ts";
import type { Session } from "../engine/session.ts";
import type { Effect } from "./attributes.ts";
import { asLtsnetError } from "./errors.ts";
import { Explorer } from "./explorer.ts";
import { listenToKeys } from "./input/keyboard.ts";
import { Pointers } from "./input/pointers.ts";
import { Loader } from "./loader.ts";
import { OpenGraph, type Owner } from "./open-graph.ts";
import { inlineData, resolveUrl, type Source } from "./source.ts";
import type { LtsnetGraphElement, ViewerEventDetails, ViewerState } from "./types.ts";
import { Chrome } from "./view/chrome.ts";
import { View } from "./view/view.ts";

const LOOP_REST_MILLISECONDS = 1500;

/** What is behind one element: which graph is open, what state it is in, and who is told. */
export class Viewer {
  readonly element: LtsnetGraphElement;
  readonly view: View;
  readonly chrome: Chrome;
  readonly explorer: Explorer;
  readonly loader = new Loader({
    onStart: () => this.command(() => this.emit("loadstart", null)),
    onLoad: (session, positions) => this.#adopt(session, positions),
    onFailure: (error) => (error === null ? this.update() : this.#report(error)),
  });
  open: OpenGraph | null = null;
  /** `pause()` was called for a graph that has yet to arrive. */
  holdsNext = false;
  state: ViewerState = "empty";
  error: LtsnetError | null = null;
  readonly #pointers: Pointers;
  #stopWatchingChildren: (() => void) | null = null;
  #loopTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(element: LtsnetGraphElement) {
    this.element = element;
    this.view = new View(element, {
      onFrame: (elapsed) => this.#animate(elapsed),
      onTheme: () => this.open?.presenter.restyle(),
      onVisibility: () => this.#proceed(),
    });
    this.chrome = new Chrome(element, this.view);
    this.explorer = new Explorer(this);
    this.#pointers = new Pointers(this);
    listenToKeys(this);
  }

  get isAttached(): boolean {
    return this.#stopWatchingChildren !== null;
  }

  attach(): void {
    const children = new MutationObserver(() => this.#useInlineData());
    children.observe(this.element, { childList: true, characterData: true, subtree: true });
    this.#stopWatchingChildren = () => children.disconnect();
    if (!this.open && this.loader.isIdle) this.#useInlineData();
    this.#pointers.attach(this.view.attach());
    this.open?.resume();
    this.update();
  }

  /** Frees the worker and the WebGL context, and keeps the graph and its drawing. */
  detach(): void {
    this.#stopWatchingChildren?.();
    this.#stopWatchingChildren = null;
    clearTimeout(this.#loopTimer);
    this.open?.suspend();
    this.view.detach();
  }

  attributeChanged(effect: Effect): void {
    const { open, element } = this;
    if (effect === "load" && element.src) this.#defer(() => resolveUrl(element.src ?? "", element.baseURI));
    else if (effect === "load") this.empty();
    else if (effect === "restart") this.command(() => open?.beginAgain());
    else if (effect === "reconfigure") this.command(() => open?.reconfigure());
    else if (effect === "reweigh") this.command(() => open?.reweigh());
    else if (effect === "resize") this.#restyle(() => open?.resize());
    else if (effect === "style") this.#restyle();
    else if (effect === "playback") this.#scheduleLoop();
    else this.#showLegends();
    this.update();
  }

  empty(): void {
    this.loader.cancel();
    this.command(() => this.#closeGraph());
  }

  /** Does something that makes the last failure old news. */
  command(action: () => void): void {
    this.error = null;
    this.chrome.hideMessage();
    action();
    this.update();
  }

  /** Brings the state, and all that shows it, up to date. */
  update(): void {
    const { element, open } = this;
    const before = this.state;
    const state = this.loader.isLoading ? "loading" : (open?.state ?? (this.error ? "error" : "empty"));
    this.state = state;
    if (this.isAttached && element.dataset.state !== state) element.dataset.state = state;
    this.view.renderer.expectsMotion = state === "running" && !open?.player.run?.isPreparing;
    this.chrome.update();
    if (state === before) return;
    if (state === "done" || state === "paused") open?.presenter.drawingRested();
    if (state === "done") this.explorer.drawingFinished();
    if (!element.loop) this.chrome.sayState();
    this.#scheduleLoop();
    this.emit("statechange", { state });
    // Coming back from a failed load is not another end.
    if (this.state === "done" && !(before === "loading" && this.error)) this.emit("done", null);
  }

  /** Returns false if a listener called `preventDefault()`. */
  emit<Name extends keyof ViewerEventDetails>(name: Name, detail: ViewerEventDetails[Name]): boolean {
    return this.element.dispatchEvent(new CustomEvent(name, { detail, cancelable: name === "error" }));
  }

  emitProgress(): void {
    const status = this.open?.player.run?.status;
    if (status) this.emit("progress", status);
    this.view.frames.request();
    this.update();
  }

  #adopt(session: Session, positions: ArrayLike<number> | undefined): void {
    this.#closeGraph();
    const whileOpen =
      <Given extends unknown[]>(action: (...given: Given) => void) =>
      (...given: Given) => {
        if (this.open === open) action(...given);
      };
    const owner: Owner = {
      element: this.element,
      view: this.view,
      onProgress: whileOpen(() => this.emitProgress()),
      onPins: whileOpen(() => this.emit("pinchange", null)),
      onNewGround: whileOpen(() => this.explorer.follow()),
      onLegends: whileOpen(() => {
        this.#showLegends();
        this.emit("legendchange", null);
        this.update();
      }),
      onError: whileOpen((error: unknown, canRestart?: boolean) => this.#report(error, canRestart)),
    };
    const open = new OpenGraph(session, owner);
    this.open = open;
    this.view.renderer.camera.down = open.graph.yUp ? -1 : 1;
    if (!this.isAttached) open.suspend();
    open.player.playing = !this.element.hasAttribute("paused") && !this.holdsNext;
    this.holdsNext = false;
    open.presenter.restyle();
    if (positions) open.show(positions);
    this.emit("load", { graph: open.graph });
    this.#proceed();
  }

  #closeGraph(): void {
    this.explorer.forget();
    this.open?.presenter.close();
    this.open?.suspend();
    this.open = null;
    this.view.renderer.clear();
    this.#showLegends();
  }

  #defer(source: () => Source): void {
    this.loader.defer(source);
    // Later, so that attributes set along with this one count.
    queueMicrotask(() => this.#proceed());
  }

  #useInlineData(): void {
    if (!this.element.src && inlineData(this.element)) this.#defer(() => inlineData(this.element));
  }

  /** Starts whatever was waiting to come into view. */
  #proceed(): void {
    if (this.view.isInView) {
      this.loader.loadDeferred();
      if (this.open && !this.open.hasBegun) this.open.begin();
    }
    if (!this.view.isSeen) this.open?.drawing.settle();
    this.#scheduleLoop();
    this.update();
  }

  #animate(elapsed: number): boolean {
    const drawing = this.open?.drawing;
    const wasGliding = drawing?.isSettled === false;
    drawing?.glide(elapsed);
    const isFlying = this.explorer.animate(elapsed);
    if (wasGliding && drawing.isSettled) this.update();
    return isFlying || wasGliding;
  }

  #scheduleLoop(): void {
    clearTimeout(this.#loopTimer);
    const { element, view, open } = this;
    if (!element.loop || this.state !== "done" || !open?.player.run || !open.player.playing) return;
    if (!view.isSeen || !view.allowsMotion) return;
    this.#loopTimer = setTimeout(() => {
      open.play(false);
      this.update();
    }, LOOP_REST_MILLISECONDS);
  }

  #restyle(restyle = () => this.open?.presenter.restyle()): void {
    // The complaint may be about the very attribute that has changed.
    if (this.state !== "error" && this.error?.code === "bad-option") this.command(restyle);
    else restyle();
  }

  #showLegends(): void {
    this.view.refreshTheme();
    this.view.showLegends(this.element.legend ? this.element.legends : []);
  }

  #report(failure: unknown, canRestart = false): void {
    const error = asLtsnetError(failure);
    this.error = error;
    this.update();
    if (!this.emit("error", error)) return;
    this.chrome.showMessage(error.message, canRestart ? () => this.element.play() : undefined);
  }
}
