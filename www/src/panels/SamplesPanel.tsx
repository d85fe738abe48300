import { useSignal } from "@preact/signals";
import { SAMPLES, type Sample, type SampleName } from "../../samples/catalog.ts";
import { type Fact, Facts } from "../components/Facts.tsx";
import { openOrigin, openText } from "../opening/open.ts";
import { sampleNameOf, source } from "../opening/source.ts";
import { attempt, notify } from "../state/notices.ts";
import { forgetSavedWork } from "../storage/saved-work.ts";
import { Group } from "./Panel.tsx";

const KEYS: Fact[] = [
  ["Search", "/"],
  ["Play or pause", "Space"],
  ["Zoom in, out, fit", "+ − 0"],
  ["Select a node", "Enter"],
  ["Pan, or go to a neighbour", "Arrows"],
  ["Next neighbour", "N"],
  ["Pin or release", "P"],
  ["Select nothing", "Escape"],
];

function SampleButton({ name }: { name: SampleName }) {
  const { title, summary, credit }: Sample = SAMPLES[name];
  return (
    <button
      type="button"
      class="sample"
      aria-pressed={sampleNameOf(source.value?.origin) === name}
      onClick={() => openOrigin({ sample: name })}
    >
      <b>{title}</b>
      <span class="note">
        {summary}
        {credit && `. From ${credit}`}
      </span>
    </button>
  );
}

function PasteForm() {
  const text = useSignal("");
  function submit(event: Event) {
    event.preventDefault();
    openText(text.value);
  }
  return (
    <form class="stack" onSubmit={submit}>
      <textarea
        rows={2}
        aria-label="A graph as text, or its web address"
        placeholder="Paste cells, text or a web address"
        spellcheck={false}
        onInput={(event) => {
          text.value = event.currentTarget.value;
        }}
      />
      <button type="submit" class="filled" hidden={!text.value.trim()}>
        Draw it
      </button>
    </form>
  );
}

const forget = () =>
  attempt("Could not clear the stored graph", async () => {
    await forgetSavedWork();
    notify({ topic: "storage", kind: "remark", text: "The stored graph, drawing and settings are cleared" });
  });

export function SamplesPanel() {
  return (
    <>
      <ul class="choices">
        {(Object.keys(SAMPLES) as SampleName[]).map((name) => (
          <li key={name}>
            <SampleButton name={name} />
          </li>
        ))}
      </ul>
      <Group title="Your own graph">
        <p class="note">
          Drop a file anywhere: a spreadsheet, CSV, Parquet, GEXF, GraphML, GML, DOT, JSON and more. It stays
          on your device, where this browser keeps the last one.
        </p>
        <PasteForm />
        <button type="button" class="filled" onClick={forget}>
          Clear stored data
        </button>
      </Group>
      <details class="group">
        <summary>Keys</summary>
        <div class="stack">
          <Facts facts={KEYS} />
          <p class="note">All but the first work while the drawing has the focus.</p>
        </div>
      </details>
      <div class="group links">
        <a href="./explain/index.html">How it works</a>
        <a href="./demos/index.html">Use it in your site</a>
        <a href="./third-party-licenses.txt">Licences</a>
      </div>
    </>
  );
}
