import { signal } from "@preact/signals";
import { expectFile } from "./expect-file.ts";
import { openFiles, openText } from "./open.ts";

/** Whether something is being dragged over the page. */
export const dragging = signal(false);

/** Text that goes to a field belongs to that field. Files never do. */
function isForField(event: Event, data: DataTransfer | null): boolean {
  const inField = event.target instanceof Element && event.target.matches("input, textarea");
  return inField && !data?.types.includes("Files");
}

function openData(data: DataTransfer | null): void {
  const files = [...(data?.files ?? [])];
  const text = data?.getData("text/plain") ?? "";
  // A spreadsheet copies its cells as text and as a picture of them.
  const hasGraphFile = files.some(({ type }) => !type.startsWith("image/"));
  if (text.trim() && !hasGraphFile) openText(text);
  else if (files.length > 0) openFiles(files);
}

export function acceptDropsAndPastes(): void {
  // Dragging the page's own text or links about must not replace the graph.
  addEventListener("dragstart", (event) => event.preventDefault());
  addEventListener("dragover", (event) => {
    dragging.value = !isForField(event, event.dataTransfer);
    if (!dragging.value) return;
    event.preventDefault();
    expectFile();
  });
  addEventListener("dragleave", (event) => {
    if (!event.relatedTarget) dragging.value = false;
  });
  addEventListener("drop", (event) => {
    dragging.value = false;
    if (isForField(event, event.dataTransfer)) return;
    event.preventDefault();
    openData(event.dataTransfer);
  });
  addEventListener("paste", (event) => {
    if (isForField(event, null)) return;
    event.preventDefault();
    openData(event.clipboardData);
  });
}
