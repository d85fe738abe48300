import type { Status } from "../../engine/index.ts";
import { seek, togglePlay } from "../store/commands.ts";
import { onChange, type Reaction } from "../store/reactions.ts";
import type { Store } from "../store/store.ts";
import type { ViewerState } from "../types.ts";
import { create, iconButton, setIcon, setText } from "./dom.ts";

export function describeProgress(status: Status | null, iteration: number): string {
  if (status && status.phase !== "preparing") return `Iteration ${iteration}`;
  return status?.progress ? `Preparing ${Math.floor(100 * status.progress)}%` : "Preparing…";
}

/** The bar that the attribute `controls` asks for. */
export class Controls {
  readonly bar: HTMLElement;
  readonly reaction: Reaction;
  readonly #play: HTMLButtonElement;
  readonly #timeline = create("input", { type: "range", "aria-label": "Iteration", min: "0" });
  readonly #status = create("span");

  constructor(store: Store) {
    this.#play = iconButton("Play", () => togglePlay(store));
    this.#timeline.addEventListener("input", () => seek(store, this.#timeline.valueAsNumber));
    this.bar = create("div", { part: "controls", hidden: "" }, this.#play, this.#timeline, this.#status);
    this.reaction = onChange(
      () => {
        const open = store.attributes.has("controls") ? store.open.value : null;
        if (!open) return null;
        const status = open.report.value?.status ?? null;
        return { state: store.state.value, status, iteration: Math.ceil(open.playhead.value) };
      },
      (shown) => {
        this.bar.hidden = !shown;
        if (shown) this.#show(shown.state, shown.status, shown.iteration);
      },
    );
  }

  #show(state: ViewerState, status: Status | null, iteration: number): void {
    setIcon(this.#play, state === "running" ? "Pause" : state === "done" && status ? "Replay" : "Play");
    this.#timeline.disabled = !status?.iteration;
    this.#timeline.max = String((status?.phase === "done" ? status.iteration : status?.iterations) ?? 0);
    this.#timeline.value = String(iteration);
    const words = { done: "Done", error: "Stopped", loading: "Reading…", empty: "" };
    const isUnderWay = state === "running" || state === "paused";
    setText(this.#status, isUnderWay ? describeProgress(status, iteration) : words[state]);
  }
}
