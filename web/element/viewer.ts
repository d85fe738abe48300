import { batch } from "@preact/signals-core";
import { LtsnetError } from "../engine/index.ts";
import { Session } from "../engine/session.ts";
import { Driver } from "./driver/driver.ts";
import { replayInALoop } from "./driver/loop.ts";
import { emit, tellPage } from "./events.ts";
import { listenToKeys } from "./input/keyboard.ts";
import { Pointers } from "./input/pointers.ts";
import { Loader } from "./loader.ts";
import { inlineData, resolveUrl } from "./source.ts";
import { Chrome } from "./stage/chrome.ts";
import { speak } from "./stage/speech.ts";
import { Stage } from "./stage/stage.ts";
import { Viewpoint } from "./stage/viewpoint.ts";
import { openGraph, type SavedDrawing } from "./store/commands.ts";
import { inOrder } from "./store/reactions.ts";
import { Store } from "./store/store.ts";
import { keepStyled } from "./style/keep-styled.ts";
import { lookOf } from "./style/look.ts";
import { Measures } from "./style/measures.ts";

/** What works for the open graph, and ends with it. */
interface Crew {
  readonly driver: Driver;
  readonly measures: Measures;
  readonly stopStyling: () => void;
}

/** Puts one element's parts together, and begins and ends their lives. The facts are all in the store. */
export class Viewer {
  readonly store = new Store();
  readonly look = lookOf(this.store);
  readonly loader = new Loader(this.store, (session, saved) => this.#open(session, saved));
  readonly stage: Stage;
  readonly viewpoint: Viewpoint;
  readonly #host: HTMLElement;
  readonly #pointers: Pointers;
  #crew: Crew | null = null;
  /** Ends when the element leaves its document. */
  #stay: AbortController | null = null;

  constructor(host: HTMLElement) {
    const { store, look } = this;
    const stage: Stage = new Stage(host, store, look, (elapsed) => {
      const isFlying = viewpoint.animate(elapsed);
      chrome.placeTooltip();
      return isFlying;
    });
    const viewpoint: Viewpoint = new Viewpoint(store, stage.renderer, (isAnnounced) => {
      chrome.cameraMoved();
      if (isAnnounced) emit(host, "camerachange", stage.renderer.camera.relative);
    });
    const chrome = new Chrome(host, store, look, stage, viewpoint);
    this.#host = host;
    this.stage = stage;
    this.viewpoint = viewpoint;
    this.#pointers = new Pointers(stage.area, store, viewpoint);
    listenToKeys(stage.area, store, viewpoint);
    replayInALoop(store);
    // The page hears of a change last, so that its listeners find the change made.
    inOrder([
      ...stage.reactions(),
      ...viewpoint.reactions(),
      ...chrome.reactions(),
      ...speak(stage, store),
      ...tellPage(host, store, (text, canRestart) => chrome.showMessage(text, canRestart)),
    ]);
  }

  /** Throws if no graph is open. */
  get crew(): Crew {
    if (!this.#crew) throw new LtsnetError("empty", "No graph is open.");
    return this.#crew;
  }

  /** Takes up the document that the element is in. One without a window shows nothing, and counts as none. */
  attach(): void {
    const host = this.#host;
    const window = host.ownerDocument.defaultView;
    if (this.#stay || !window || !host.isConnected) return;
    this.#stay = new AbortController();
    const { signal } = this.#stay;
    const children = new MutationObserver(() => this.#useInlineData());
    children.observe(host, { childList: true, characterData: true, subtree: true });
    signal.addEventListener("abort", () => children.disconnect());
    batch(() => {
      if (!this.#crew && this.loader.isIdle) this.#useInlineData();
      this.stage.attach(window, signal);
      this.#pointers.attach(host, signal);
      this.store.isAttached.value = true;
    });
  }

  /** Lets go of the document and the WebGL context. */
  leaveDocument(): void {
    const stay = this.#stay;
    this.#stay = null;
    stay?.abort();
  }

  /** Ends the worker too, unless the element is back in a page. The graph and its drawing stay. */
  detachIfGone(): void {
    if (this.#stay && this.#host.isConnected) return;
    this.leaveDocument();
    this.store.isAttached.value = false;
  }

  useSrc(src: string | null): void {
    if (src) this.loader.defer(() => resolveUrl(src, this.#host.baseURI));
    else this.empty();
  }

  empty(): void {
    batch(() => {
      this.loader.cancel();
      this.#dismissCrew();
      this.store.open.value = null;
      this.store.failure.value = null;
    });
  }

  #useInlineData(): void {
    const host = this.#host;
    if (!host.getAttribute("src") && inlineData(host)) this.loader.defer(() => inlineData(host));
  }

  #open(session: Session, saved: SavedDrawing | undefined): void {
    const { store, stage } = this;
    batch(() => {
      this.#dismissCrew();
      const open = openGraph(store, session.graph, saved);
      const driver = new Driver(store, open, session, {
        openSession: Session.open,
        nextFrame: () => stage.clock.next(),
        isSketchy: () => stage.renderer.isSketchy,
      });
      const measures = new Measures(open, () => driver.session());
      const stopStyling = keepStyled(store, open, measures, (error) => driver.fail(error));
      this.#crew = { driver, measures, stopStyling };
    });
  }

  #dismissCrew(): void {
    this.#crew?.driver.close();
    this.#crew?.stopStyling();
    this.#crew = null;
  }
}
