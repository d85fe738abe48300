import { FIRST_SAMPLE } from "../../samples/catalog.ts";
import { type Link, linkQuery } from "../sharing/link.ts";
import { notify } from "../state/notices.ts";
import { settings } from "../state/settings.ts";
import { readSavedWork } from "../storage/saved-work.ts";
import type { FoundWork } from "../storage/store.ts";
import { hasOpened, openOrigin, restore } from "./open.ts";

/** The address bar follows the open graph, so after a reload the link describes the saved work. */
function describes(link: Link, { source, linked }: FoundWork): boolean {
  if (!link.origin) return link.isEmpty;
  return linkQuery(link, link.settings) === linkQuery(source, linked);
}

/** Opens what the link names, or else what was open last time, or else the first sample. */
export async function openAtStart(link: Link): Promise<void> {
  if (link.problems.length > 0) {
    notify({ topic: "link", kind: "warning", text: "Part of the link was ignored", details: link.problems });
  }
  settings.value = link.settings;
  const saved = link.bare ? undefined : await readSavedWork();
  if (hasOpened()) return;
  if (saved && describes(link, saved)) {
    settings.value = saved.work.settings;
    await restore(saved.source, saved.work);
  } else {
    await openOrigin(link.origin ?? { sample: FIRST_SAMPLE }, link.columns);
  }
}
