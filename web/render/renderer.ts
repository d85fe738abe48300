import { chooseAppearance, type Density, measureDensity } from "./appearance.ts";
import { Camera, type Viewport } from "./camera.ts";
import { listVisible, type VisibleList } from "./draw-list.ts";
import { type Box, boundsOf, boxAround, centerOf, extentOf } from "./geometry.ts";
import { GraphLayer, resizeCanvas } from "./graph-layer.ts";
import { type Label, placeLabels } from "./labels.ts";
import { emphasized } from "./marks.ts";
import { framePen } from "./painter.ts";
import { context2D } from "./pen.ts";
import { drawOverlay, type Picture } from "./picture.ts";
import { inDrawingUnits } from "./room.ts";
import type { Frame, Highlight, Scene, Theme } from "./scene.ts";

/** What is drawn over the graph, apart from labels. */
export interface Annotations {
  readonly highlight: Highlight | null;
  readonly pinned: readonly number[];
}

interface Content {
  readonly scene: Scene;
  readonly theme: Theme;
  readonly list: VisibleList;
}

/** All of one graph's scene that its draw list depends on. */
const LIST_INPUTS = ["sizes", "importance", "visible", "drawnEdges"] as const;

/** Draws a scene in two layers, and only the layer that has changed. Its owner gives it frames. */
export class Renderer {
  readonly camera = new Camera();
  /** To be stacked, in this order, over the whole viewport. */
  readonly layers: readonly HTMLElement[];
  readonly #graph: GraphLayer;
  readonly #overlay = document.createElement("canvas");
  readonly #requestFrame: () => void;
  #content: Content | null = null;
  #positions: Float32Array | null = null;
  #density: Density = { area: 1, spacing: 1, ink: 0, edgeSpacing: 1 };
  /** The scene's room, in the drawing's units. */
  #room = Infinity;
  #annotations: Annotations = { highlight: null, pinned: [] };
  #covered: readonly Box[] = [];
  #pixels: [number, number] = [0, 0];
  #labels: Label[] = [];
  /** While nodes move, those that have a label keep it, so that labels do not flicker. */
  #nodesMoved = false;
  #overlayChanged = true;

  constructor(requestFrame: () => void) {
    this.#requestFrame = requestFrame;
    this.#graph = new GraphLayer(requestFrame);
    this.layers = [this.#graph.element, this.#overlay];
  }

  /** Null until there is both a scene and positions for it. */
  get frame(): Frame | null {
    const positions = this.#positions;
    if (!this.#content || positions?.length !== 2 * this.#content.scene.nodeCount) return null;
    const { scene, theme } = this.#content;
    const { transform, viewport, down } = this.camera;
    const appearance = chooseAppearance(this.#density, this.#room, transform.scale, theme);
    const { width, height } = viewport;
    return { scene, theme, positions, down, width, height, ...transform, ...appearance };
  }

  /** A copy of what is on screen, which later changes leave alone. */
  get picture(): Picture | null {
    const { frame } = this;
    if (!frame || !this.#content) return null;
    return {
      ...this.#annotations,
      frame: { ...frame, positions: frame.positions.slice() },
      list: this.#content.list,
      labels: this.#overlayChanged ? this.#placeLabels(frame) : this.#labels,
    };
  }

  /** Whether a frame in motion shows only a small sample of the graph. */
  get isSketchy(): boolean {
    return this.#graph.draftShare < 0.25;
  }

  /** Says that more positions are on their way, so that a sample will do. */
  set expectsMotion(expects: boolean) {
    if (this.#graph.expectsMotion && !expects) this.#requestFrame();
    this.#graph.expectsMotion = expects;
  }

  set inView(inView: boolean) {
    this.#graph.surface.inView = inView;
  }

  setScene(scene: Scene, theme: Theme): void {
    const old = this.#content;
    const keepsOrder = old && LIST_INPUTS.every((input) => old.scene[input] === scene[input]);
    this.#content = { scene, theme, list: keepsOrder ? old.list : listVisible(scene) };
    this.#measure();
    this.invalidate();
  }

  /** Call it again whenever the array's contents change. */
  setPositions(positions: Float32Array): void {
    this.#positions = positions;
    this.#nodesMoved = true;
    this.#measure();
    this.#graph.invalidate(true);
    this.#invalidateOverlay();
  }

  annotate(annotations: Annotations): void {
    this.#annotations = annotations;
    this.#graph.element.style.opacity = String(annotations.highlight?.fade ?? 1);
    this.#invalidateOverlay();
  }

  /** `pixels` is the viewport's size on the device; labels keep out of the `covered` areas. */
  resize(viewport: Viewport, pixels: [number, number], covered: readonly Box[]): void {
    this.camera.viewport = viewport;
    this.#pixels = pixels;
    this.#covered = covered;
    this.invalidate();
  }

  /** Call it after moving the camera. */
  invalidate(): void {
    this.#graph.invalidate();
    this.#invalidateOverlay();
  }

  /** Does one frame's work, and returns whether it wants another frame. */
  paint(time: number): boolean {
    const { frame } = this;
    if (!frame || !this.#content || this.#pixels.includes(0)) return false;
    const { list } = this.#content;
    const busy = this.#graph.paint(frame, list, this.camera.bounds, this.#pixels, time);
    if (!this.#overlayChanged) return busy;
    this.#labels = this.#placeLabels(frame);
    resizeCanvas(this.#overlay, this.#pixels);
    const context = context2D(this.#overlay);
    const pen = framePen(context, frame);
    context.clearRect(0, 0, frame.width, frame.height);
    drawOverlay(pen, { ...this.#annotations, frame, list, labels: this.#labels });
    // One more pass after the last move, so that a drawing's labels do not depend on its history.
    this.#overlayChanged = this.#nodesMoved;
    this.#nodesMoved = false;
    return busy || this.#overlayChanged;
  }

  /** Forgets the scene, and blanks the view. */
  clear(): void {
    this.#content = this.#positions = null;
    this.#labels = [];
    this.close();
  }

  /** Frees the canvases' memory and context. The next `paint` takes them again. */
  close(): void {
    this.#graph.close();
    resizeCanvas(this.#overlay, [0, 0]);
    this.#overlayChanged = true;
  }

  #invalidateOverlay(): void {
    this.#overlayChanged = true;
    this.#requestFrame();
  }

  #measure(): void {
    const { frame } = this;
    if (!frame || !this.#content) return;
    const { list } = this.#content;
    const { visible, room } = frame.scene;
    const tight = boundsOf(frame.positions, visible);
    // Nodes that a filter hides still have their place in the drawing.
    this.#room =
      room === null ? Infinity : inDrawingUnits(room, visible ? boundsOf(frame.positions, null) : tight);
    // Half a node's share of space all round, which keeps a tiny graph from filling the view.
    const margin = extentOf(tight) / Math.max(list.nodes.length, 1);
    const { x, y } = centerOf(tight);
    this.camera.bounds = boxAround(x, y, tight.right - x + margin, tight.bottom - y + margin);
    this.#density = measureDensity(frame.scene, list, frame.positions, this.camera.bounds);
  }

  #placeLabels(frame: Frame): Label[] {
    const { highlight } = this.#annotations;
    const taken = this.#covered;
    if (highlight) {
      const isUnnamed = (node: number) => node !== highlight.named;
      const candidates = [highlight.ranked.filter(isUnnamed)];
      const focus = highlight.focus.filter(isUnnamed);
      return placeLabels(emphasized(frame), {
        candidates,
        focus,
        drawn: highlight.nodes,
        isHighlight: true,
        taken,
      });
    }
    const kept = this.#nodesMoved ? this.#labels.map(({ node }) => node).reverse() : [];
    const visible = kept.filter((node) => frame.scene.visible?.[node] !== 0);
    const drawn = this.#content?.list.ranked ?? [];
    return placeLabels(frame, { candidates: [visible, drawn], focus: [], drawn, isHighlight: false, taken });
  }
}
