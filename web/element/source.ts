import { download } from "../engine/download.ts";
import { LtsnetError, messageOf } from "../engine/error.ts";
import { type Graph, type GraphSource, type ReadOptions, readGraph } from "../engine/index.ts";
import type { Session } from "../engine/session.ts";
import { loadModule } from "../engine/transport/assets.ts";
import { type Opened, openWithWorkspace } from "./workspace/open.ts";

export type Loadable = Graph | GraphSource | URL;

/** Reads a source in a worker of its own, fetching it first if it is a URL. */
export async function openSource(source: Loadable, options: ReadOptions): Promise<Opened> {
  // The engine is compiled during the download. If that fails, opening the file says so.
  loadModule("core").catch(() => {});
  return openWithWorkspace(isUrl(source) ? await fetchIfUrl(source, options.signal) : source, options);
}

/** Reads a source in the worker of `session`, or in another where there is none to be had, as in no page. */
export async function readSource(
  source: Loadable,
  options: ReadOptions,
  session: () => Promise<Session>,
): Promise<Graph> {
  const content = await fetchIfUrl(source, options.signal);
  try {
    return await (await session()).read(content, options);
  } catch (error) {
    if (!(error instanceof LtsnetError && error.code === "closed")) throw error;
    return readGraph(content as GraphSource, options);
  }
}

async function fetchIfUrl(source: Loadable, signal: AbortSignal | undefined): Promise<Graph | GraphSource> {
  if (!isUrl(source)) return source;
  return download(source, { signal }).catch((cause) => {
    const address = source.protocol === "data:" ? "The data URL" : source.href;
    const code = cause instanceof RangeError ? "too-large" : "fetch-failed";
    throw new LtsnetError(code, `${address} could not be fetched. ${messageOf(cause)}`, { cause });
  });
}

/** `instanceof` would miss one that was made in another document. */
function isUrl(source: Loadable): source is URL {
  return Object.prototype.toString.call(source) === "[object URL]";
}

export function resolveUrl(text: string, base: string): URL {
  try {
    return new URL(text, base);
  } catch (cause) {
    throw new LtsnetError("fetch-failed", `"${text}" is not a URL.`, { cause });
  }
}

/** The text of a child `<script>` that is a data block, or else the element's own text. */
export function inlineData(element: Element): string {
  const block = element.querySelector(":scope > script[type]:not([type=module])");
  if (block) return block.textContent?.trim() ?? "";
  return element.childElementCount === 0 ? (element.textContent?.trim() ?? "") : "";
}
