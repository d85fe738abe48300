// `npm start` goes on building after it serves, so a second build may well begin beside it.
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { announce, root } from "./programs.js";

const POLL_MS = 250;

/** No build takes this long, so the process that an older lock names is another one with the same id. */
const OLDEST_LOCK_MS = 30 * 60_000;

/** @param {string} file */
function isHeld(file) {
  try {
    const owner = Number(readFileSync(file, "utf8"));
    // Signal 0 only asks whether the process is there.
    process.kill(owner, 0);
    return owner !== process.pid && Date.now() - statSync(file).mtimeMs < OLDEST_LOCK_MS;
  } catch {
    return false;
  }
}

/** @param {string} file */
function take(file) {
  try {
    writeFileSync(file, String(process.pid), { flag: "wx" });
    return true;
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code === "EEXIST") return false;
    throw error;
  }
}

/**
 * Does some work once no other process is building in this checkout.
 * @param {() => Promise<unknown>} work
 */
export async function withBuildLock(work, file = join(root, "target/build.lock")) {
  mkdirSync(dirname(file), { recursive: true });
  if (isHeld(file)) announce(`Waiting for another build, whose process id is in ${file}`);
  while (!take(file)) {
    if (isHeld(file)) await setTimeout(POLL_MS);
    else rmSync(file, { force: true });
  }
  const release = () => rmSync(file, { force: true });
  process.on("exit", release);
  try {
    await work();
  } finally {
    process.off("exit", release);
    release();
  }
}
