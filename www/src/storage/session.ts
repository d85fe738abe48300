import { effect } from "@preact/signals";
import { FIRST_SAMPLE } from "../../samples/catalog.ts";
import { rules } from "../explore/filter.ts";
import { type Source, sampleNameOf, source } from "../opening/source.ts";
import { linkQuery } from "../sharing/link.ts";
import { messageOf, notify } from "../state/notices.ts";
import { settings } from "../state/settings.ts";
import { pinned, state, view } from "../state/view.ts";
import { clearStore, readStore, type Session, type StoredSession, type Work, writeStore } from "./store.ts";

/** A store that another tab has locked never answers, and the page must open all the same. */
const PATIENCE_MS = 5000;

/** What this page last read from the store or wrote to it. */
let stored: Work | undefined;
/** A graph that is not to be stored: the user cleared it, or the store refused it. */
let excludedSource: Source | null = null;

function warn(text: string, error: unknown): void {
  const full = error instanceof Error && error.name === "QuotaExceededError";
  const cause = full ? "This browser's storage is full." : messageOf(error);
  notify({ topic: "storage", kind: "warning", text, details: [cause] });
}

export async function readSession(): Promise<StoredSession | undefined> {
  try {
    const timeout = new Promise<never>((_, reject) =>
      setTimeout(reject, PATIENCE_MS, new Error("This browser's storage does not answer.")),
    );
    const session = await Promise.race([readStore(), timeout]);
    stored = session?.work;
    return session;
  } catch (error) {
    warn("The last graph cannot be brought back", error);
    return undefined;
  }
}

async function write(session: Session): Promise<void> {
  stored = session.work;
  try {
    await writeStore(session);
  } catch (error) {
    excludedSource = session.source;
    warn("This graph will not be here after a reload", error);
    // An older graph that came back in its place would mislead.
    await clearStore().catch(() => {});
  }
}

/** Empties the store. Nothing more is stored until another graph is opened. */
export async function forgetSession(): Promise<void> {
  excludedSource = source.peek();
  history.replaceState(null, "", location.pathname);
  await clearStore();
}

/** A plain visit leaves no trace, so that the next one also opens with the sample unfolding. */
function isPlainVisit({ origin }: Source, work: Work, hasPins: boolean): boolean {
  const untouched = Object.keys(work.settings).length === 0 && work.rules.length === 0 && !hasPins;
  return untouched && !stored && sampleNameOf(origin) === FIRST_SAMPLE;
}

/** The drawing where a run has ended or was halted; not a frame that the user scrubbed back to. */
function restingDrawing(): Float32Array | undefined {
  const isHalted = state.value === "paused" && view.currentIteration === view.status?.iteration;
  return ((state.value === "done" || isHalted) && view.positions) || undefined;
}

function addsTo(old: Work | undefined, work: Work): boolean {
  const sameChoices = old?.settings === work.settings && old.rules === work.rules;
  return work.positions !== undefined || old?.sourceId !== work.sourceId || !sameChoices;
}

/** Keeps the store and the address bar in step with the page. */
export function keepSession(): void {
  effect(() => {
    const current = source.value;
    if (!current || current === excludedSource || state.value === "loading") return;
    const work = {
      sourceId: current.id,
      settings: settings.value,
      rules: rules.value,
      positions: restingDrawing(),
    };
    if (isPlainVisit(current, work, pinned.value.length > 0)) return;
    const query = linkQuery(current, work.settings);
    if (query !== location.search) history.replaceState(null, "", location.pathname + query);
    if (addsTo(stored, work)) write({ source: current, work });
  });
}
