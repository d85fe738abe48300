import { batch } from "@preact/signals";
import type { Weighting } from "ltsnet/element";
import { attempt, dismiss, notify } from "../state/notices.ts";
import { change } from "../state/settings.ts";
import { graph, view, weighting } from "../state/view.ts";
import { type Column, readColumn } from "./column.ts";
import { columns, type Rule, rules } from "./filter.ts";

const TOPIC = "communities";
const WEIGHTED_FIELDS = ["community", "pagerank"];

/** A rule that waits for the communities that it was written for. */
let lifted: { rule: Rule; column: Column } | null = null;

function haveSameGroups(one: Column | undefined, other: Column): boolean {
  if (one?.kind !== "groups" || other.kind !== "groups") return false;
  return one.groupOf.every((group, node) => group === other.groupOf[node]);
}

/** A rule names communities by number, so it would hide others than the user chose. It is lifted until they return. */
function moveRule(old: Column, renewed: Column, before: Weighting): void {
  const rule = rules.peek().find(({ field }) => field === "community");
  if (!rule || haveSameGroups(old, renewed)) return;
  const returning = haveSameGroups(lifted?.column, renewed) ? lifted?.rule : undefined;
  dismiss(TOPIC);
  if (returning) lifted = null;
  if (rule.hiddenGroups?.length) {
    lifted = { rule, column: old };
    notify({
      topic: TOPIC,
      kind: "warning",
      text: "The filter by community was lifted",
      details: ["With the weights taken this way, the communities are other ones."],
      action: { label: "Undo", run: () => change({ "edge-weights": before.choice }) },
    });
  }
  rules.value = rules.peek().map((other) => (other === rule ? (returning ?? { field: rule.field }) : other));
}

/** In place and at once: a column that was missing for a moment would show nodes that the drawing has no place for. */
async function renewColumns(before: Weighting, now: Weighting): Promise<void> {
  const entries = WEIGHTED_FIELDS.flatMap((key) => columns.peek().get(key) ?? []).filter(({ column }) =>
    column.peek(),
  );
  const nodeCount = graph.peek()?.nodeCount ?? 0;
  const renewed = await Promise.all(entries.map(({ field }) => readColumn(view, nodeCount, field)));
  if (weighting.peek() !== now) return;
  batch(() => {
    for (const [index, { field, column }] of entries.entries()) {
      const old = column.peek();
      if (old && field.key === "community") moveRule(old, renewed[index], before);
      column.value = renewed[index];
    }
  });
}

/** Keeps the filter in step with what the weights are taken for. */
export function filterByCurrentWeights(): void {
  let last: Weighting | null = null;
  weighting.subscribe((now) => {
    const before = last;
    last = now;
    if (before && now) attempt("Could not filter", () => renewColumns(before, now));
  });
  graph.subscribe(() => {
    lifted = null;
    dismiss(TOPIC);
  });
}
