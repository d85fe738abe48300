import { type Graph, type GraphSource, LtsnetError } from "../engine/index.ts";
import {
  attributeEffects,
  readEdgeWeights,
  reflectAttributes,
  reflectedProperties,
  takeOwnProperties,
} from "./attributes.ts";
import { badOption, checkedNode } from "./errors.ts";
import type { OpenGraph } from "./open-graph.ts";
import { drawTo, toPNG, toSVG } from "./pictures.ts";
import type { Source } from "./source.ts";
import type {
  Camera,
  LoadOptions,
  LtsnetGraphElement,
  NodeMeasure,
  PictureOptions,
  ViewerAttributes,
} from "./types.ts";
import { Viewer } from "./viewer.ts";

/** There is no HTMLElement on a server. */
const Base = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;

/** The public face, which types.ts documents. */
export class GraphElement
  extends Base
  implements Omit<LtsnetGraphElement, keyof ViewerAttributes | "addEventListener" | "removeEventListener">
{
  static readonly observedAttributes = [...attributeEffects.keys(), "paused", "aria-label"];

  static {
    reflectAttributes(GraphElement.prototype);
  }

  readonly #viewer = new Viewer(this as unknown as LtsnetGraphElement);
  readonly #earlyProperties = takeOwnProperties(this, [...reflectedProperties, "paused", "graph"]);

  connectedCallback(): void {
    Object.assign(this, Object.fromEntries(this.#earlyProperties.splice(0)));
    if (!this.#viewer.isAttached) this.#viewer.attach();
  }

  disconnectedCallback(): void {
    // An element that is only being moved is back by then, and keeps its worker.
    queueMicrotask(() => {
      if (!this.isConnected) this.#viewer.detach();
    });
  }

  attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    if (before === now) return;
    if (name !== "paused") this.#viewer.attributeChanged(attributeEffects.get(name) ?? "chrome");
    else this.#setPaused(now !== null);
  }

  get state() {
    return this.#viewer.state;
  }

  get error() {
    return this.#viewer.error;
  }

  get graph(): Graph | null {
    return this.#viewer.open?.graph ?? null;
  }

  set graph(source: Graph | GraphSource | null) {
    if (source === null || source === undefined) this.#viewer.empty();
    else this.load(source);
  }

  load(source: Source, options?: LoadOptions): Promise<boolean> {
    return this.#viewer.loader.load(() => source, options);
  }

  get positions() {
    const drawing = this.#viewer.open?.drawing;
    return drawing && !drawing.isBlank ? drawing.positions.slice() : null;
  }

  get paused() {
    const { open } = this.#viewer;
    return open ? !open.player.playing : this.hasAttribute("paused");
  }

  set paused(paused: boolean) {
    this.toggleAttribute("paused", Boolean(paused));
    this.#setPaused(paused);
  }

  play(): void {
    this.#viewer.command(() => this.#viewer.open?.play(true));
    this.removeAttribute("paused");
    this.#viewer.holdsNext = false;
    this.#viewer.loader.loadDeferred();
  }

  pause(): void {
    this.#viewer.holdsNext = !this.#viewer.loader.isIdle;
    this.#control((open) => open.player.pause());
  }

  step(): void {
    this.#control((open) => open.step());
  }

  restart(): void {
    this.#viewer.command(() => this.#viewer.open?.restart());
    this.removeAttribute("paused");
  }

  get currentIteration() {
    return Math.ceil(this.#viewer.open?.player.playhead ?? 0);
  }

  set currentIteration(iteration: number) {
    if (Number.isNaN(Number(iteration)))
      throw badOption(`currentIteration must be a number, not ${iteration}.`);
    this.#viewer.open?.seek(Number(iteration));
    this.#viewer.emitProgress();
  }

  get status() {
    return this.#viewer.open?.player.run?.status ?? null;
  }

  get settings() {
    return this.#viewer.open?.player.run?.settings ?? null;
  }

  get timings() {
    return this.#viewer.open?.player.run?.timings ?? null;
  }

  get costs() {
    return this.#viewer.open?.player.run?.costs ?? [];
  }

  get weighting() {
    return this.#viewer.open?.presenter.weighting ?? null;
  }

  get backbone() {
    return this.#viewer.open?.presenter.backbone ?? null;
  }

  get filter(): ArrayLike<number> | null {
    return this.#viewer.open?.presenter.filter?.slice() ?? null;
  }

  set filter(filter: ArrayLike<number> | null) {
    this.#control((open) => open.setFilter(filter ?? null));
  }

  get selected() {
    return this.#viewer.open?.presenter.focus.selected ?? null;
  }

  set selected(node: number | null) {
    this.#viewer.explorer.select(node === null || node === undefined ? null : this.#checked(node));
  }

  get path() {
    return this.#viewer.open?.presenter.focus.path ?? null;
  }

  set path(nodes: readonly number[] | null) {
    const path = nodes ? Array.from(nodes, (node) => this.#checked(node)) : null;
    this.#viewer.open?.presenter.setFocus({ path });
  }

  get pinned() {
    return this.#viewer.open?.presenter.pinned ?? [];
  }

  unpin(node?: number): void {
    const released = this.pinned.filter((pinned) => node === undefined || pinned === node);
    for (const pinned of released) this.#control((open) => open.pin(pinned, null));
  }

  async shortestPath(from: number, to: number): Promise<number[] | null> {
    const session = await this.#required().connection.session();
    const path = await session.shortestPath(this.#checked(from), this.#checked(to), readEdgeWeights(this));
    return path.length > 0 ? [...path] : null;
  }

  async nodeValues(measure: NodeMeasure): Promise<ArrayLike<number>> {
    return this.#required().presenter.measures.get(measure, readEdgeWeights(this));
  }

  get legends() {
    return this.#viewer.open?.presenter.legends ?? [];
  }

  get camera(): Camera {
    return this.#viewer.view.renderer.camera.relative;
  }

  set camera({ x, y, zoom }: Camera) {
    if (![x, y, zoom].every(Number.isFinite) || zoom <= 0) {
      throw badOption("camera must have the numbers x and y, and a zoom above 0.");
    }
    this.#viewer.explorer.moveCamera((camera) => {
      camera.relative = { x, y, zoom };
    }, false);
  }

  fit(): void {
    this.#viewer.explorer.moveCamera((camera, animate) => camera.fit(animate));
  }

  flyTo(nodes: number | readonly number[]): void {
    this.#viewer.explorer.flyTo(
      Array.from(typeof nodes === "number" ? [nodes] : nodes, (node) => this.#checked(node)),
    );
  }

  nodePoint(node: number) {
    return this.#viewer.explorer.nodePoint(this.#checked(node));
  }

  toPNG(options: PictureOptions = {}): Promise<Blob> {
    return toPNG(this.#viewer, options);
  }

  toSVG(options: PictureOptions = {}): Promise<Blob> {
    return toSVG(this.#viewer, options);
  }

  drawTo(canvas: HTMLCanvasElement | OffscreenCanvas): Promise<void> {
    return drawTo(this.#viewer, canvas);
  }

  #setPaused(paused: boolean): void {
    this.#viewer.holdsNext = false;
    this.#control(({ player }) => (paused ? player.pause() : player.play()));
  }

  #control(action: (open: OpenGraph) => void): void {
    if (this.#viewer.open) action(this.#viewer.open);
    this.#viewer.update();
  }

  #required(): OpenGraph {
    if (!this.#viewer.open) throw new LtsnetError("empty", "No graph is open.");
    return this.#viewer.open;
  }

  #checked(node: number): number {
    return checkedNode(node, this.graph?.nodeCount ?? 0);
  }
}
