import { batch } from "@preact/signals-core";
import { type Box, clamp } from "../../render/geometry.ts";
import type { Picture } from "../../render/picture.ts";
import { Renderer } from "../../render/renderer.ts";
import { onChange, type Reaction, until } from "../store/reactions.ts";
import type { Store } from "../store/store.ts";
import type { Look } from "../style/look.ts";
import { create } from "./dom.ts";
import { FrameClock } from "./frame-clock.ts";
import { LegendCanvas } from "./legend-canvas.ts";
import { LegendEntries } from "./legend-entries.ts";
import { adoptStyles, type PageWindow, watchPage } from "./page.ts";
import { readTheme } from "./theme.ts";

const KEYS_HELP =
  "Enter selects a node. Arrow keys go to a neighbour, or pan. N goes through all neighbours, and E through the edges. " +
  "X adds a node to the selection or removes it, G grows the selection, C selects the community, A all in view, " +
  "and Control A all. P pins, and Shift with an arrow moves what is selected. " +
  "Plus and minus zoom, 0 fits, Space plays, Escape clears.";
/** Some devices cannot draw on a canvas with more pixels than this. */
const MAX_PIXELS = 4096 * 4096;

/** The shadow tree and its renderer. It draws what the store holds, and tells the store what it sees of the page. */
export class Stage {
  /** Takes the pointer and the keyboard. */
  readonly area = create("div", {
    class: "stage",
    tabindex: "0",
    role: "application",
    "aria-roledescription": "graph",
    "aria-describedby": "keys",
  });
  /** Holds what must stay clear of the page's own panels. */
  readonly room = create("div", { class: "room" });
  readonly root = create("div", { class: "root" });
  readonly clock = new FrameClock(this.area, (time, elapsed) => this.#paint(time, elapsed));
  readonly renderer = new Renderer(this.clock.request);
  readonly #store: Store;
  readonly #look: Look;
  readonly #shadow: ShadowRoot;
  readonly #animate: (elapsed: number) => boolean;
  readonly #probe = create("div", { class: "probe" });
  readonly #legend = new LegendCanvas();
  readonly #entries: LegendEntries;
  /** Null while it is in no page. */
  #window: PageWindow | null = null;
  #devicePixels: ResizeObserverSize | undefined;
  #pixelRatio = 0;
  #measured = "";

  /** `animate` is called before each paint, and returns whether it wants another frame. */
  constructor(host: HTMLElement, store: Store, look: Look, animate: (elapsed: number) => boolean) {
    this.#store = store;
    this.#look = look;
    this.#animate = animate;
    this.area.append(...this.renderer.layers);
    this.#entries = new LegendEntries(store);
    this.room.append(this.#legend.element, this.#entries.element);
    this.root.append(this.#probe, this.area, this.room, create("div", { id: "keys", hidden: "" }, KEYS_HELP));
    this.#shadow = host.attachShadow({ mode: "open" });
    this.#shadow.append(this.root);
    this.#probe.addEventListener("transitionend", () => this.#readTheme());
  }

  reactions(): Reaction[] {
    const { renderer } = this;
    const { open, attributes, state, isInView, isSeen, isAnimated } = this.#store;
    const look = this.#look;
    return [
      onChange(
        () => open.value,
        (now) => {
          if (!now?.inheritance || !now.style.value || !now.drawn.value) renderer.clear();
        },
      ),
      onChange(
        () => ({
          content: look.content.value,
          open: open.value,
          window: open.value?.shownWindow.value,
          drawn: open.value?.drawn.value,
        }),
        (now, before) => {
          if (!now.content || now.content === before.content) return;
          const formerNodes = now.open === before.open ? null : now.open?.inheritance?.formerNodes;
          const hasGoneOn =
            now.window !== before.window || (now.drawn !== before.drawn && now.drawn?.previous);
          const fades = isAnimated.value && (formerNodes === null ? hasGoneOn : formerNodes);
          const { scene, theme } = now.content;
          renderer.setScene(scene, theme, fades ? { formerNodes: formerNodes ?? null } : undefined);
        },
      ),
      onChange(
        () => look.annotations.value,
        (annotations) => renderer.annotate(annotations),
      ),
      onChange(
        () => ({ drawing: open.value?.drawing, moves: open.value?.drawing.moves.value }),
        ({ drawing, moves }) => drawing && moves && renderer.setPositions(drawing.positions),
      ),
      onChange(() => open.value?.drawing.motion.value, this.clock.request),
      onChange(
        () => state.value === "running" && open.value?.report.value?.status.phase !== "preparing",
        (expectsMotion) => {
          renderer.expectsMotion = expectsMotion;
        },
      ),
      onChange(
        () => [look.legends.value, attributes.has("legend"), attributes.text.theme.value],
        () => {
          this.#readTheme();
          this.#showLegends();
        },
      ),
      onChange(
        () => [isInView.value, isSeen.value],
        () => {
          if (!isSeen.value) open.value?.drawing.glide(Infinity);
          this.#measure();
          this.clock.request();
        },
      ),
    ];
  }

  /** What is on screen, with the legend and the window's dates, once the last change of style has arrived. */
  async picture(): Promise<Picture | null> {
    await until(() => !this.#store.open.value?.isStyling.value);
    const { picture } = this.renderer;
    const caption = this.#store.open.peek()?.shownWindow.peek()?.label;
    const legends = [...this.#legend.legends];
    if (caption) legends.push({ kind: "categories", title: caption, entries: [] });
    const box = this.#legendBox() ?? (caption && boxOf(this.room));
    if (!picture || !box) return picture;
    return { ...picture, legend: { legends, corner: { x: box.left, y: box.bottom } } };
  }

  /** Follows the page in `window`, and frees the canvases when `signal` ends. */
  attach(window: PageWindow, signal: AbortSignal): void {
    const store = this.#store;
    this.#window = window;
    adoptStyles(this.#shadow, window);
    signal.addEventListener("abort", () => {
      this.#window = null;
      this.#pixelRatio = 0;
      store.isInView.value = false;
      this.renderer.close();
    });
    this.#readTheme();
    watchPage(window, this, signal, {
      onResize: (devicePixels) => {
        this.#devicePixels = devicePixels ?? this.#devicePixels;
        this.#readTheme();
        this.#measure();
      },
      onSight: ({ isInView, isTabHidden, allowsMotion }) =>
        batch(() => {
          store.isInView.value = this.renderer.inView = isInView;
          store.isTabHidden.value = isTabHidden;
          store.allowsMotion.value = allowsMotion;
        }),
      onFonts: () => this.renderer.invalidate(),
      onPixelRatio: this.clock.request,
    });
  }

  #readTheme(): void {
    if (!this.#window || !this.area.isConnected) return;
    const { theme } = this.#store;
    const now = readTheme(this.#probe);
    if (JSON.stringify(now) !== JSON.stringify(theme.peek())) theme.value = now;
  }

  #showLegends(): void {
    const { theme, attributes } = this.#store;
    if (!theme.value || !this.#window) return;
    this.#pixelRatio = this.#window.devicePixelRatio;
    this.#legend.show(
      attributes.has("legend") ? this.#look.legends.value : [],
      theme.value,
      this.#pixelRatio,
    );
    this.#entries.show(this.#legend.legends, theme.value);
    this.#measure();
  }

  #paint(time: number, elapsed: number): boolean {
    const window = this.#window;
    if (!window) return false;
    // Not every change of the ratio is announced.
    if (window.devicePixelRatio !== this.#pixelRatio) this.#showLegends();
    const drawing = this.#store.open.value?.drawing;
    const isGliding = drawing?.motion.value === "gliding";
    drawing?.glide(elapsed);
    const isAnimating = this.#animate(elapsed) || isGliding;
    // A listener may have taken the element out of the page meanwhile.
    if (!this.#window) return false;
    return (!window.document.hidden && this.renderer.paint(time)) || isAnimating;
  }

  #measure(): void {
    const { clientWidth: width, clientHeight: height } = this.area;
    // A hidden container keeps its last size, so that the camera survives and pictures can be made.
    if (width === 0 || height === 0) return;
    const free = boxOf(this.room);
    const margin = clamp(0.05 * Math.min(free.right - free.left, free.bottom - free.top), 8, 40);
    const room = {
      left: free.left + margin,
      top: free.top + margin,
      right: free.right - margin,
      bottom: free.bottom - margin,
    };
    const legend = this.#legendBox();
    // An upright view has height to spare, and too little width for the legend beside the drawing.
    if (legend && legend.top - room.top >= 0.8 * (room.right - room.left))
      room.bottom = Math.min(legend.top, room.bottom);
    this.#entries.cover(this.#legend.element);
    const measures = [{ width, height, room }, this.#pixels(width, height), legend ? [legend] : []] as const;
    if (JSON.stringify(measures) === this.#measured) return;
    this.#measured = JSON.stringify(measures);
    this.renderer.resize(...measures);
  }

  #pixels(width: number, height: number): [number, number] {
    const ratio = Math.min(this.#window?.devicePixelRatio ?? 1, Math.sqrt(MAX_PIXELS / (width * height)));
    const exact = this.#devicePixels;
    // The observer knows how the box snaps to the device's pixels, but not of an emulated ratio.
    const snapped = (size: number, reported = 0) =>
      Math.abs(reported - size * ratio) <= ratio + 1 ? reported : Math.round(size * ratio);
    return [snapped(width, exact?.inlineSize), snapped(height, exact?.blockSize)];
  }

  #legendBox(): Box | null {
    const { element } = this.#legend;
    return element.offsetWidth > 0 ? boxOf(element, this.room.offsetLeft, this.room.offsetTop) : null;
  }
}

function boxOf(element: HTMLElement, parentLeft = 0, parentTop = 0): Box {
  const left = parentLeft + element.offsetLeft;
  const top = parentTop + element.offsetTop;
  return { left, top, right: left + element.offsetWidth, bottom: top + element.offsetHeight };
}
