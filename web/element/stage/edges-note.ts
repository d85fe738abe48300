import { onChange, type Reaction } from "../store/reactions.ts";
import type { Store } from "../store/store.ts";
import type { Look } from "../style/look.ts";
import { create, setText } from "./dom.ts";

/** Says that a dense graph's picture leaves edges out, and offers them. */
export class EdgesNote {
  readonly note: HTMLElement;
  readonly reaction: Reaction;

  constructor(host: HTMLElement, store: Store, look: Look) {
    const text = create("span");
    const toggle = create("button", { type: "button" });
    const showsAll = () => store.attributes.text.edges.value === "all";
    toggle.addEventListener("click", () =>
      showsAll() ? host.removeAttribute("edges") : host.setAttribute("edges", "all"),
    );
    this.note = create("div", { part: "edges", hidden: "" }, text, toggle);
    this.reaction = onChange(
      () => ({ backbone: look.backbone.value, all: showsAll() }),
      ({ backbone, all }) => {
        this.note.hidden = !backbone;
        if (!backbone) return;
        const [strongest, total] = [backbone.strongest, backbone.total].map((count) =>
          count.toLocaleString("en"),
        );
        setText(text, all ? `All ${total} edges` : `${strongest} of ${total} edges`);
        setText(toggle, all ? "Show the strongest" : "Show all");
      },
    );
  }
}
