import { FIRST_SAMPLE } from "../../samples/catalog.ts";
import { type Link, linkQuery } from "../sharing/link.ts";
import { notify } from "../state/notices.ts";
import { settings } from "../state/settings.ts";
import { readSession } from "../storage/session.ts";
import type { StoredSession } from "../storage/store.ts";
import { hasOpened, openOrigin, restore } from "./open.ts";

/** The address bar follows the open graph, so after a reload the link describes the stored session. */
function describes(link: Link, { source, linked }: StoredSession): boolean {
  if (!link.origin) return link.isEmpty;
  return linkQuery(link, link.settings) === linkQuery(source, linked);
}

/** Opens what the link names, or else what was open last time, or else the first sample. */
export async function openAtStart(link: Link): Promise<void> {
  if (link.problems.length > 0) {
    notify({ topic: "link", kind: "warning", text: "Part of the link was ignored", details: link.problems });
  }
  settings.value = link.settings;
  const session = link.bare ? undefined : await readSession();
  if (hasOpened()) return;
  if (session && describes(link, session)) {
    settings.value = session.work.settings;
    await restore(session.source, session.work);
  } else {
    await openOrigin(link.origin ?? { sample: FIRST_SAMPLE }, link.columns);
  }
}
