import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writeGroups, writeMatrix } from "../lib/matrix.js";
import { unexpectedSize } from "./catalogue.js";
import { download } from "./download.js";
import { prepare } from "./prepare.js";

/**
 * Fills a folder with these graphs, and with no others. One that fails is left out, and the rest go on.
 * @param {import("./catalogue.js").PublicGraph[]} sources
 * @param {{ folder: string, cache: string, mirror?: string }} places
 * @param {(name: string, problem?: string) => void} tell Hears of each graph.
 */
export async function gather(sources, { folder, ...places }, tell) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const source of sources) {
    /** @type {string[]} */
    const files = [];
    try {
      for (const url of source.urls) files.push(await download(url, places));
      const { nodes, entries, groups } = await prepare(source, files);
      const matrix = join(folder, `${source.name}.mtx`);
      writeMatrix(matrix, entries);
      if (groups) writeGroups(matrix, groups);
      const problem = unexpectedSize({ nodes, edges: entries.length }, source);
      if (problem) forget(files);
      tell(source.name, problem);
    } catch (error) {
      forget(files);
      tell(source.name, `${source.name} is left out: ${/** @type {Error} */ (error).message}`);
    }
  }
}

/**
 * A server need not say how long a file is, so a doubtful one may have been cut short, and is fetched again next time.
 * @param {string[]} files
 */
function forget(files) {
  for (const file of files) rmSync(file);
}
