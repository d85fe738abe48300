import "ltsnet/element";
import type { LtsnetGraphElement } from "ltsnet/element";
import { watch } from "./watch.ts";

/** The main view. */
export const view = document.getElementById("view") as LtsnetGraphElement;

export const {
  state,
  graph,
  selected,
  pinned,
  weighting,
  backbone,
  ending,
  run,
  update: rereadView,
} = watch(view);

/** Selects a node and brings it into view, or with `null` selects nothing. */
export function goTo(node: number | null): void {
  view.selected = node;
  rereadView();
  // The node's card may take some of the room, so fly once the page has been laid out with it.
  if (node !== null)
    requestAnimationFrame(() => requestAnimationFrame(() => view.flyTo(view.path ?? view.selected ?? [])));
}
