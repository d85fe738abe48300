import type { Graph } from "../../engine/index.ts";
import { clamp, type Point } from "../../render/geometry.ts";
import type { LtsnetGraphElement } from "../types.ts";
import { Controls, describeProgress } from "./controls.ts";
import { create, iconButton, setText } from "./dom.ts";
import { EdgesNote } from "./edges-note.ts";
import type { View } from "./view.ts";

const HINT_MILLISECONDS = 1500;
const MAX_TOOLTIP_CHARACTERS = 200;

/** All that is not the drawing: messages, progress, the tooltip, the controls, and speech. */
export class Chrome {
  readonly #element: LtsnetGraphElement;
  readonly #view: View;
  readonly #tooltip = create("div", { part: "tooltip", dir: "auto", hidden: "" });
  readonly #hint = create("div", { part: "hint", hidden: "" });
  readonly #progress = create("div", { part: "progress", hidden: "" });
  readonly #waiting = create("div", { class: "waiting" });
  readonly #message = create("div", { part: "message", role: "alert", hidden: "" });
  readonly #spoken = create("div", { class: "spoken", role: "status" });
  readonly #fit: HTMLButtonElement;
  readonly #edges: EdgesNote;
  #controls: Controls | null = null;
  #hintTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(element: LtsnetGraphElement, view: View) {
    this.#element = element;
    this.#view = view;
    this.#fit = iconButton("Fit to view", () => {
      // The button is about to go, and would take the focus with it.
      view.stage.focus({ preventScroll: true });
      element.fit();
    });
    this.#fit.part.add("fit");
    this.#fit.hidden = true;
    this.#edges = new EdgesNote(element);
    view.room.append(this.#edges.note, this.#waiting, this.#hint, this.#fit, this.#message);
    view.root.append(this.#progress, this.#tooltip, this.#spoken);
  }

  update(): void {
    const { state, status, controls, graph } = this.#element;
    const isPreparing = state === "running" && (!status || status.phase === "preparing");
    const isBlank = !this.#view.renderer.frame;
    const isEndless = state === "loading" || (isPreparing && !status?.progress);
    this.#progress.hidden = state !== "loading" && state !== "running";
    this.#progress.classList.toggle("endless", isEndless);
    this.#progress.style.scale = `${isEndless ? 0.3 : (status?.progress ?? 0)} 1`;
    const waiting = state === "loading" ? "Reading…" : isPreparing ? describeProgress(status, 0) : "";
    setText(this.#waiting, isBlank ? waiting : "");
    const name = this.#element.getAttribute("aria-label") ?? "Graph";
    this.#view.stage.setAttribute("aria-label", `${name}, ${describeSize(graph)}`);
    this.#fit.hidden = this.#view.renderer.camera.following;
    this.#edges.update();
    if (controls && !this.#controls) {
      this.#controls = new Controls(this.#element);
      this.#view.root.append(this.#controls.bar);
    }
    this.#controls?.update();
  }

  say(text: string): void {
    setText(this.#spoken, text);
  }

  sayState(): void {
    const { state, graph } = this.#element;
    const words = {
      empty: "",
      loading: "Reading the graph.",
      running: `Laying out ${describeSize(graph)}.`,
      paused: "Paused.",
      done: `Done: ${describeSize(graph)}.`,
      // The message is an alert.
      error: "",
    };
    this.say(words[state]);
  }

  /** Offers `restart` as a button, if it is given. */
  showMessage(text: string, restart?: () => void): void {
    const buttons = [iconButton("Dismiss", () => this.hideMessage())];
    if (restart) {
      buttons.unshift(create("button", { type: "button", class: "restart" }, "Restart"));
      buttons[0].addEventListener("click", restart);
    }
    this.#message.hidden = false;
    this.#message.replaceChildren(create("span", {}, text), ...buttons);
  }

  hideMessage(): void {
    this.#message.hidden = true;
    this.#message.replaceChildren();
  }

  showHint(text: string): void {
    setText(this.#hint, text);
    this.#hint.hidden = false;
    clearTimeout(this.#hintTimer);
    this.#hintTimer = setTimeout(() => this.hideHint(), HINT_MILLISECONDS);
  }

  hideHint(): void {
    this.#hint.hidden = true;
  }

  /** Above the disc of `radius` at `point`, or below it where there is no room. */
  showTooltip(text: string, point: Point, radius: number): void {
    const tooltip = this.#tooltip;
    tooltip.hidden = false;
    setText(
      tooltip,
      text.length > MAX_TOOLTIP_CHARACTERS ? `${text.slice(0, MAX_TOOLTIP_CHARACTERS)}…` : text,
    );
    const { offsetWidth, offsetHeight } = tooltip;
    const left = clamp(point.x - offsetWidth / 2, 2, this.#view.stage.clientWidth - offsetWidth - 2);
    const above = point.y - radius - 7 - offsetHeight;
    tooltip.style.translate = `${Math.round(left)}px ${Math.round(above >= 0 ? above : point.y + radius + 7)}px`;
  }

  hideTooltip(): void {
    this.#tooltip.hidden = true;
  }
}

function describeSize(graph: Graph | null): string {
  return graph ? `${count(graph.nodeCount, "node")} and ${count(graph.edgeCount, "edge")}` : "empty";
}

export function count(number: number, noun: string): string {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}
