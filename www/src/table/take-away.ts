import { signal } from "@preact/signals";
import { namedColumns } from "../explore/slots.ts";
import { count } from "../format.ts";
import { baseNameOf, source } from "../opening/source.ts";
import { download } from "../sharing/download.ts";
import { Slices } from "../slices.ts";
import { attempt, notify } from "../state/notices.ts";
import { type Delimiter, delimitedText } from "./delimited.ts";
import { listed, selectedRows } from "./listing.ts";
import { type Sheet, sheet } from "./sheet.ts";

/** More would stall the page, and the spreadsheet that they are pasted into. */
const MOST_COPIED_ROWS = 100_000;

export const isWriting = signal(false);

async function write({ slots }: Sheet, rows: Uint32Array, delimiter: Delimiter, type: string): Promise<Blob> {
  isWriting.value = true;
  try {
    const columns = await namedColumns(slots);
    return new Blob(await delimitedText(columns, rows, delimiter, new Slices()), { type });
  } finally {
    isWriting.value = false;
  }
}

export function saveRows(): Promise<void> {
  return attempt("Could not save the table", async () => {
    if (!sheet.value || !source.value) return;
    const name = `${baseNameOf(source.value)}-${sheet.value.subject}.csv`;
    download(await write(sheet.value, listed.value, ",", "text/csv"), name);
  });
}

/** The selected rows of those listed, or all of them if none is. */
export function copyRows(): Promise<void> {
  return attempt("Could not copy the rows", async () => {
    if (!sheet.value) return;
    const selected = selectedRows.value;
    const chosen = listed.value.filter((row) => selected.has(row));
    const rows = chosen.length > 0 ? chosen : listed.value;
    if (rows.length > MOST_COPIED_ROWS) {
      throw new Error(`At most ${count(MOST_COPIED_ROWS)} rows can be copied. Save them as CSV.`);
    }
    if (!navigator.clipboard) throw new Error("The browser forbids copying on this page.");
    // Given as a promise, since Safari allows copying only in the gesture itself.
    const text = write(sheet.value, rows, "\t", "text/plain");
    if (globalThis.ClipboardItem)
      await navigator.clipboard.write([new ClipboardItem({ "text/plain": text })]);
    else await navigator.clipboard.writeText(await (await text).text());
    notify({ topic: "copied", kind: "remark", text: `Copied ${count(rows.length, "row")}` });
  });
}
