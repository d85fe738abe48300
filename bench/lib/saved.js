// Every measurement is saved as it is made, so that a run that was stopped can go on with --resume.
import { createHash } from "node:crypto";
import { appendFileSync, existsSync, readFileSync, renameSync } from "node:fs";
import { flags, outFile } from "./flags.js";
import { median } from "./statistics.js";

const log = outFile("measurements.jsonl");
const lines = flags.resume && existsSync(log) ? readFileSync(log, "utf8").split("\n").filter(Boolean) : [];
const known = new Map(lines.map((line) => JSON.parse(line)));

/**
 * Measures something once, however many suites ask for it.
 * @template T
 * @param {string} key
 * @param {() => T | Promise<T>} measure
 * @returns {Promise<T>}
 */
export async function once(key, measure) {
  if (!known.has(key)) {
    console.error(`    ${key}`);
    known.set(key, await measure());
    appendFileSync(log, `${JSON.stringify([key, known.get(key)])}\n`);
  }
  return known.get(key);
}

/**
 * The run of median duration among --repeats runs.
 * @template {{ seconds: number }} T
 * @param {string} key
 * @param {() => T | Promise<T>} measure
 */
export async function timed(key, measure) {
  const runs = [];
  for (let run = 1; run <= flags.repeats; run++) runs.push(await once(`${key}, run ${run}`, measure));
  return median(runs, ({ seconds }) => seconds);
}

/** @param {...(string | Uint8Array)} contents */
export function digestOf(...contents) {
  const hash = createHash("sha256");
  for (const content of contents) hash.update(content);
  return hash.digest("hex").slice(0, 8);
}

/**
 * The path of a file in bench/out/kept, which is made only if no earlier run made it. That suits what is slow and
 * not timed. Its name must hold a digest of all that it depends on.
 * @param {string} name
 * @param {(draft: string, file: string) => void} write Fills the draft, which then becomes the file.
 */
export function kept(name, write) {
  const file = outFile(`kept/${name}`);
  if (!existsSync(file)) {
    console.error(`    ${name}`);
    write(`${file}.part`, file);
    renameSync(`${file}.part`, file);
  }
  return file;
}
