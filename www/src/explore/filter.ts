import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { attempt } from "../state/notices.ts";
import { isResting, resting } from "../state/resting.ts";
import { graph, rereadView, view } from "../state/view.ts";
import { type Column, readColumn } from "./column.ts";
import { fieldsOf } from "./fields.ts";
import { fold } from "./search-index.ts";

/** A node stays if it passes every rule. Which parts of a rule apply depends on its column's kind. */
export interface Rule {
  field: string;
  min?: number;
  max?: number;
  hiddenGroups?: readonly number[];
  contains?: string;
}

export const rules = signal<readonly Rule[]>([]);

/** The open graph's columns by field, each read when a rule first needs it. */
export const columns = computed(() => {
  const fields = graph.value ? fieldsOf(graph.value) : [];
  return new Map(fields.map((field) => [field.key, { field, column: signal<Column | undefined>() }]));
});

function testOf({ min, max, hiddenGroups, contains }: Rule, column: Column): (node: number) => boolean {
  switch (column.kind) {
    case "amounts":
      // Written so that a missing value, NaN, fails a bound that is set.
      return (node) =>
        (min === undefined || column.values[node] >= min) &&
        (max === undefined || column.values[node] <= max);
    case "groups": {
      const hidden = new Set(hiddenGroups);
      return (node) => !hidden.has(column.groupOf[node]);
    }
    case "texts": {
      const needle = fold(contains ?? "");
      return (node) => !needle || fold(column.text(node)).includes(needle);
    }
  }
}

/** 1 for each node that the rules leave, or null if they leave all. */
export const mask = computed(() => {
  const tests = rules.value.flatMap((rule) => {
    const column = columns.value.get(rule.field)?.column.value;
    return column ? [testOf(rule, column)] : [];
  });
  if (!graph.value || tests.length === 0) return null;
  const kept = new Uint8Array(graph.value.nodeCount).map((_, node) =>
    Number(tests.every((test) => test(node))),
  );
  return kept.includes(0) ? kept : null;
});

export const shownCount = computed(
  () => mask.value?.reduce((sum, kept) => sum + kept, 0) ?? graph.value?.nodeCount ?? 0,
);

export const isShown = (node: number) => mask.value?.[node] !== 0;

effect(() => {
  const nodeCount = graph.value?.nodeCount ?? 0;
  const entries = rules.value.flatMap((rule) => columns.value.get(rule.field) ?? []);
  const unread = entries.filter(
    ({ field, column }) => !column.peek() && (field.key !== "faithfulness" || resting.peek()),
  );
  attempt("Could not filter", async () => {
    const read = await Promise.all(unread.map(({ field }) => readColumn(view, nodeCount, field)));
    // Together, or restored rules would for a moment show nodes that their drawing has no place for.
    batch(() => {
      for (const [index, { column }] of unread.entries()) column.value = read[index];
    });
  });
});

// Faithfulness belongs to a drawing, so it is read again each time that one comes to rest.
effect(() => {
  const drawing = isResting.value && resting.value;
  const entry = columns.peek().get("faithfulness");
  if (!drawing || !entry) return;
  if (!rules.peek().some(({ field }) => field === "faithfulness")) {
    entry.column.value = undefined;
    return;
  }
  attempt("Could not filter", async () => {
    const column = await readColumn(view, drawing.positions.length / 2, entry.field);
    if (resting.peek() === drawing) entry.column.value = column;
  });
});

effect(() => {
  view.filter = mask.value;
  // No event tells that the number of edges on show has changed with it.
  untracked(rereadView);
});
