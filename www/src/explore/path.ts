import { effect, signal } from "@preact/signals";
import { attempt } from "../state/notices.ts";
import { graph, selected, view, weighting } from "../state/view.ts";
import { mask } from "./filter.ts";
import { lengths } from "./lengths.ts";
import { pathWithin } from "./path-within.ts";

/** While it is set, the selected node is the far end of a path from this one. */
export const pathStart = signal<number | null>(null);

/** The shortest path; null if there is none; undefined until it has two ends and has been found. */
export const path = signal<readonly number[] | null | undefined>();

graph.subscribe(() => {
  pathStart.value = null;
});

effect(() => {
  const [from, to] = [pathStart.value, selected.value];
  path.value = undefined;
  if (from === null || to === null || from === to || !weighting.value) return;
  const shown = mask.value;
  let isCurrent = true;
  attempt("Could not find a path", async () => {
    const found =
      shown && view.graph
        ? pathWithin(view.graph, shown, lengths.value, from, to)
        : await view.shortestPath(from, to);
    if (!isCurrent) return;
    path.value = found;
    if (found) view.flyTo(found);
  });
  return () => {
    isCurrent = false;
  };
});

path.subscribe((nodes) => {
  view.path = nodes ?? null;
});
