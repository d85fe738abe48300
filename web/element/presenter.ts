import type { Graph, LayoutOptions } from "../engine/index.ts";
import type { Legend } from "../render/legend.ts";
import { roomOptions, roomRadius } from "../render/room.ts";
import type { Scene } from "../render/scene.ts";
import { readEdgeWeights } from "./attributes.ts";
import type { Connection } from "./connection.ts";
import { type Focus, highlightOf } from "./highlight.ts";
import type { Owner } from "./open-graph.ts";
import type { Drawing } from "./playback/drawing.ts";
import { Measures } from "./style/measures.ts";
import { type Style, Stylist } from "./style/stylist.ts";
import { type Thinning, thin } from "./thinning.ts";
import type { BackboneCount, Weighting } from "./types.ts";

/** Keeps the renderer supplied with one graph's scene, positions and highlight. */
export class Presenter {
  readonly measures: Measures;
  /** 0 for each node that the user has hidden. */
  filter: Uint8Array | null = null;
  /** 0 for each node that the drawing leaves out. */
  placed: Uint8Array | null = null;
  focus: Focus = { hovered: null, selected: null, path: null };
  pinned: readonly number[] = [];
  readonly #graph: Graph;
  readonly #stylist: Stylist;
  readonly #drawing: Drawing;
  readonly #owner: Owner;
  #style: Style | null = null;
  #visible: Uint8Array | null = null;
  #thinning: Thinning | null = null;
  #scene: Scene | null = null;
  #styling: Promise<void> | null = null;
  #isStale = false;
  #isClosed = false;

  constructor(connection: Connection, drawing: Drawing, owner: Owner) {
    this.#graph = connection.graph;
    this.#drawing = drawing;
    this.#owner = owner;
    this.measures = new Measures(connection, () => (drawing.isBlank ? null : drawing.positions.slice()));
    this.#stylist = new Stylist(connection.graph, this.measures, (error) => owner.onError(error));
  }

  get legends(): readonly Legend[] {
    return this.#style?.legends ?? [];
  }

  get weighting(): Weighting | null {
    return this.#style?.ties.weighting ?? null;
  }

  get backbone(): BackboneCount | null {
    return this.#thinning?.count ?? null;
  }

  /** Whether the layout makes room for the sizes on screen. */
  get hasRoom(): boolean {
    return this.#scene?.room !== null;
  }

  get isStyled(): boolean {
    return this.#style !== null;
  }

  /** Resolves once the last change of style has reached the renderer. */
  async styled(): Promise<void> {
    await this.#styling;
  }

  /** What a layout of the nodes that are 1 in `keep` must know to keep their discs apart. */
  async roomOptions(keep: Uint8Array | null): Promise<LayoutOptions> {
    await this.styled();
    const style = this.#style;
    return style ? roomOptions(style.roomSizes, keep, style.theme.nodeScale) : {};
  }

  isVisible(node: number): boolean {
    return this.#visible?.[node] !== 0;
  }

  /** Takes up the element's attributes and theme. */
  restyle(): void {
    this.#isStale = true;
    this.#styling ??= this.#styleUntilCurrent();
  }

  drawingMoved(): void {
    this.measures.drawingChanged();
    if (!this.#isClosed) this.#owner.view.renderer.setPositions(this.#drawing.positions);
  }

  /** Faithfulness takes too long to follow every frame, so it is renewed when the drawing rests. */
  drawingRested(): void {
    const { colorBy, sizeBy } = this.#owner.element;
    if (colorBy === "faithfulness" || sizeBy === "faithfulness") this.restyle();
  }

  setFilter(filter: Uint8Array | null): void {
    this.filter = filter;
    this.#updateVisible();
  }

  setPlaced(placed: Uint8Array | null): void {
    if (placed === this.placed) return;
    this.placed = placed;
    this.#updateVisible();
  }

  setFocus(change: Partial<Focus>): void {
    this.focus = { ...this.focus, ...change };
    this.#annotate();
  }

  setPinned(pinned: readonly number[]): void {
    if (pinned.length === this.pinned.length) return;
    this.pinned = pinned;
    this.#annotate();
    this.#owner.onPins();
  }

  /** Hands the renderer over to another graph. */
  close(): void {
    this.#isClosed = true;
  }

  async #styleUntilCurrent(): Promise<void> {
    const { element, view } = this.#owner;
    // Lets a burst of changes count as one.
    await Promise.resolve();
    while (this.#isStale && view.theme && !this.#isClosed) {
      this.#isStale = false;
      try {
        const before = this.#style;
        this.#style = await this.#stylist.style(element, readEdgeWeights(element), view.theme);
        if (this.#style.ties !== before?.ties) this.#updateThinning();
        this.#updateScene();
        this.#owner.onLegends();
      } catch (error) {
        this.#owner.onError(error);
      }
    }
    this.#styling = null;
  }

  #updateVisible(): void {
    const { filter, placed } = this;
    this.#visible = filter && placed ? filter.map((shown, node) => shown & placed[node]) : (filter ?? placed);
    this.#updateThinning();
    this.#updateScene();
  }

  #updateThinning(): void {
    const backbone = this.#style?.ties.backbone;
    this.#thinning = backbone ? thin(this.#graph, backbone, this.#visible) : null;
  }

  #updateScene(): void {
    if (!this.#style || this.#isClosed) return;
    const { scene, roomSizes } = this.#style;
    const drawn = this.#thinning?.drawn ?? null;
    this.#scene = {
      ...scene,
      visible: this.#visible,
      // Where a filter leaves few edges, none of them needs to be faint.
      opacities: drawn && scene.opacities,
      drawnEdges: this.#owner.element.edges === "all" ? null : drawn,
      room: roomRadius(roomSizes, this.placed),
    };
    this.#owner.view.renderer.setScene(this.#scene, this.#style.theme);
    this.#annotate();
  }

  #annotate(): void {
    if (!this.#scene || this.#isClosed) return;
    this.#owner.view.renderer.annotate({
      highlight: highlightOf(this.#scene, this.focus, this.#style?.ties.backbone?.prominence),
      pinned: this.pinned,
    });
  }
}
