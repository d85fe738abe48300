import { Trash2 } from "lucide-preact";
import { type Choice, SelectField } from "../components/Field.tsx";
import { IconButton } from "../components/IconButton.tsx";
import { columns, type Rule, rules, shownCount } from "../explore/filter.ts";
import { count } from "../format.ts";
import { restartLayout } from "../state/restart.ts";
import { graph } from "../state/view.ts";
import { RuleEditor } from "./RuleEditor.tsx";

function RuleCard({ rule }: { rule: Rule }) {
  const entry = columns.value.get(rule.field);
  if (!entry) return null;
  const { title } = entry.field;
  const replaceWith = (...replacement: Rule[]) => {
    rules.value = rules.value.flatMap((other) => (other.field === rule.field ? replacement : [other]));
  };
  return (
    <section class="group stack" aria-label={title}>
      <div class="heading">
        <h3>{title}</h3>
        <IconButton icon={Trash2} label={`Stop filtering by ${title}`} onClick={replaceWith} />
      </div>
      {entry.column.value ? (
        <RuleEditor
          rule={rule}
          column={entry.column.value}
          update={(changes) => replaceWith({ ...rule, ...changes })}
        />
      ) : (
        <p class="note">Working it out…</p>
      )}
    </section>
  );
}

export function FilterPanel() {
  const unused = [...columns.value.values()].filter(
    ({ field: { key } }) => !rules.value.some(({ field }) => field === key),
  );
  return (
    <>
      <SelectField
        label="Filter by"
        value=""
        choices={[["", "Choose…"], ...unused.map(({ field }): Choice => [field.key, field.title])]}
        onChange={(field) => {
          rules.value = [...rules.value, { field }];
        }}
      />
      {rules.value.map((rule) => (
        <RuleCard key={rule.field} rule={rule} />
      ))}
      <div class="group stack">
        <p class="muted" aria-live="polite">
          Showing {count(shownCount.value)} of {count(graph.value?.nodeCount ?? 0, "node")}
        </p>
        <button type="button" class="filled" disabled={shownCount.value === 0} onClick={restartLayout}>
          Lay out what is left
        </button>
      </div>
    </>
  );
}
