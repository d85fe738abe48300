import { batch } from "@preact/signals-core";
import { LtsnetError, type ReadOptions } from "../engine/index.ts";
import { Session } from "../engine/session.ts";
import { unlessAborted } from "../engine/transport/abort.ts";
import { dismissSpares } from "../engine/transport/spares.ts";
import { Crew } from "./crew.ts";
import { replayInALoop } from "./driver/loop.ts";
import { emit, tellPage } from "./events.ts";
import { listenToKeys } from "./input/keyboard.ts";
import { Pointers } from "./input/pointers.ts";
import { type Loaded, Loader } from "./loader.ts";
import { inlineData, type Loadable, readSource, resolveUrl } from "./source.ts";
import { Chrome } from "./stage/chrome.ts";
import { speak } from "./stage/speech.ts";
import { Stage } from "./stage/stage.ts";
import { Viewpoint } from "./stage/viewpoint.ts";
import { expectUpdate, openGraph } from "./store/commands.ts";
import type { OpenGraph } from "./store/open-graph.ts";
import { inOrder } from "./store/reactions.ts";
import { Store } from "./store/store.ts";
import { lookOf } from "./style/look.ts";
import { followWindow } from "./time/follow.ts";
import { TimePlayer } from "./time/player.ts";
import { TimeBar } from "./time/time-bar.ts";
import { Timekeeper } from "./time/timekeeper.ts";
import type { LoadOptions, NodeMeasure, NodeValuesOptions } from "./types.ts";
import { replaceGraph } from "./update/replace.ts";
import { Updater } from "./update/updater.ts";
import { restoreWork } from "./workspace/restore.ts";
import { WorkspaceSettings } from "./workspace/settings.ts";

/** Puts one element's parts together, and begins and ends their lives. The facts are all in the store. */
export class Viewer {
  readonly store = new Store();
  readonly look = lookOf(this.store);
  readonly updater = new Updater(this.store, (source, options) => this.#update(source, options));
  readonly timekeeper = new Timekeeper(this.store);
  readonly timePlayer = new TimePlayer(this.store, this.timekeeper.times);
  readonly workspaceSettings: WorkspaceSettings;
  readonly stage: Stage;
  readonly viewpoint: Viewpoint;
  readonly #loader = new Loader(this.store, (loaded) => this.#open(loaded));
  readonly #host: HTMLElement;
  readonly #pointers: Pointers;
  #crew: Crew | null = null;
  /** Settles when the worker, which an update has taken for the next graph, is the open graph's again. */
  #replacing: Promise<unknown> | null = null;
  /** Ends when the element leaves its document. */
  #stay: AbortController | null = null;

  constructor(host: HTMLElement) {
    const { store, look, timekeeper, timePlayer } = this;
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
    const timeBar = new TimeBar(store, timekeeper.times, timePlayer);
    stage.root.append(timeBar.bar);
    this.#host = host;
    this.workspaceSettings = new WorkspaceSettings(host);
    this.stage = stage;
    this.viewpoint = viewpoint;
    this.#pointers = new Pointers(stage.area, store, viewpoint);
    listenToKeys(stage.area, store, viewpoint, () => this.nodeValues("community"));
    replayInALoop(store);
    // The page hears of a change last, so that its listeners find the change made.
    inOrder([
      ...timekeeper.reactions(),
      followWindow(store),
      ...stage.reactions(),
      ...viewpoint.reactions(),
      ...chrome.reactions(),
      timeBar.reaction,
      ...speak(stage, store),
      ...tellPage(host, store, timekeeper.times, (text, canRestart) => chrome.showMessage(text, canRestart)),
      ...timePlayer.reactions(),
    ]);
  }

  /** Puts a question to the open graph's crew; during an update, to the next one's. Rejects if no graph is open. */
  async ask<Answer>(question: (crew: Crew) => Promise<Answer>): Promise<Answer> {
    while (this.#replacing) await this.#replacing;
    if (!this.#crew) throw new LtsnetError("empty", "No graph is open.");
    return question(this.#crew);
  }

  nodeValues(measure: NodeMeasure, options: NodeValuesOptions = {}): Promise<ArrayLike<number>> {
    const values = this.ask(({ measures, open }) => measures.get(measure, open.basis.peek(), options));
    return unlessAborted(values, options.signal);
  }

  load(source: Loadable, options?: LoadOptions): Promise<boolean> {
    return batch(() => {
      this.updater.cancel();
      return this.#loader.load(source, options);
    });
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
      if (!this.#crew && this.#loader.isIdle) this.#useInlineData();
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
    dismissSpares();
  }

  useSrc(src: string | null): void {
    if (src) this.#defer(() => resolveUrl(src, this.#host.baseURI));
    else this.empty();
  }

  empty(): void {
    batch(() => {
      this.updater.cancel();
      this.#loader.cancel();
      this.#dismissCrew();
      this.store.open.value = null;
      this.store.failure.value = null;
    });
  }

  #useInlineData(): void {
    const host = this.#host;
    if (!host.getAttribute("src") && inlineData(host)) this.#defer(() => inlineData(host));
  }

  #defer(source: () => Loadable): void {
    this.updater.cancel();
    this.#loader.defer(source);
  }

  #open({ session, saved, workspace, isDeclared }: Loaded): void {
    batch(() => {
      this.#dismissCrew();
      this.workspaceSettings.apply(workspace?.settings, isDeclared);
      this.timePlayer.reset();
      const open = openGraph(this.store, session.graph, workspace?.drawing ?? saved);
      if (workspace) restoreWork(open, workspace);
      this.#crew = this.#hire(open, session);
    });
  }

  async #update(source: Loadable, options: ReadOptions & { signal: AbortSignal }): Promise<boolean> {
    const { store } = this;
    const [open, crew] = [store.open.peek(), this.#crew];
    if (!open || !crew || !this.#loader.isIdle) return this.#loader.load(source, options);
    expectUpdate(store);
    const graph = await readSource(source, options, () => crew.driver.session());
    options.signal.throwIfAborted();
    const replacing = replaceGraph(store, open, {
      graph,
      signal: options.signal,
      crew,
      hire: (next, session) => this.#hire(next, session),
      onReplace: (nextCrew) => {
        this.#crew = nextCrew;
      },
    }).finally(() => {
      this.#replacing = null;
    });
    this.#replacing = replacing;
    return replacing;
  }

  #hire(open: OpenGraph, session: Session | null): Crew {
    const { clock, renderer } = this.stage;
    return new Crew(this.store, open, session, {
      openSession: Session.open,
      nextFrame: () => clock.next(),
      isSketchy: () => renderer.isSketchy,
    });
  }

  #dismissCrew(): void {
    this.#crew?.dismiss();
    this.#crew = null;
  }
}
