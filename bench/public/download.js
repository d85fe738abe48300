import { existsSync, mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const MOST_BYTES = 200e6;
const LONGEST_SILENCE_MS = 60_000;

/**
 * Where an address is in the cache, and in a mirror. So one's cache can be another's mirror.
 * @param {string} url
 */
export function placeOf(url) {
  const { hostname, pathname } = new URL(url);
  return hostname + pathname;
}

/** @param {string} url */
async function fetchWhole(url) {
  const controller = new AbortController();
  const silence = new Error(`nothing came for ${LONGEST_SILENCE_MS / 1000} s`);
  const watchdog = setTimeout(() => controller.abort(silence), LONGEST_SILENCE_MS);
  try {
    const response = await fetch(url, { signal: controller.signal });
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
    const chunks = [];
    let bytes = 0;
    for await (const chunk of response.body) {
      watchdog.refresh();
      chunks.push(chunk);
      bytes += chunk.length;
      if (bytes > MOST_BYTES) throw new Error(`it is larger than ${MOST_BYTES / 1e6} MB`);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    // Of a failure of the network, only the cause says what it was.
    const { message, cause } = /** @type {Error & { cause?: Error }} */ (error);
    throw new Error(`${url} did not arrive: ${cause?.message || message}`);
  } finally {
    clearTimeout(watchdog);
    controller.abort();
  }
}

/**
 * Resolves to the file's path in the cache, which only ever holds whole downloads.
 * @param {string} url
 * @param {{ cache: string, mirror?: string }} places With a mirror, nothing is asked of the address itself.
 */
export async function download(url, { cache, mirror }) {
  const file = join(cache, placeOf(url));
  if (existsSync(file)) return file;
  const content = await fetchWhole(
    mirror === undefined ? url : `${mirror.replace(/\/$/, "")}/${placeOf(url)}`,
  );
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.part`, content);
  renameSync(`${file}.part`, file);
  return file;
}
