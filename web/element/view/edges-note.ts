import type { LtsnetGraphElement } from "../types.ts";
import { create, setText } from "./dom.ts";

/** Says that a dense graph's picture leaves edges out, and offers them. It uses only the element's public face. */
export class EdgesNote {
  readonly note: HTMLElement;
  readonly #element: LtsnetGraphElement;
  readonly #text = create("span");
  readonly #toggle = create("button", { type: "button" });

  constructor(element: LtsnetGraphElement) {
    this.#element = element;
    this.#toggle.addEventListener("click", () => {
      element.edges = element.edges === "all" ? null : "all";
    });
    this.note = create("div", { part: "edges", hidden: "" }, this.#text, this.#toggle);
  }

  update(): void {
    const { backbone, edges } = this.#element;
    this.note.hidden = !backbone;
    if (!backbone) return;
    const [strongest, total] = [backbone.strongest, backbone.total].map((count) =>
      count.toLocaleString("en"),
    );
    setText(this.#text, edges === "all" ? `All ${total} edges` : `${strongest} of ${total} edges`);
    setText(this.#toggle, edges === "all" ? "Show the strongest" : "Show all");
  }
}
