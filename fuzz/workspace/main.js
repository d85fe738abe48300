// Hands changed workspaces to the checks, which run in a thread of their own, so that a hang can be seen.
import { createHash, randomInt } from "node:crypto";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { Worker } from "node:worker_threads";
import { LIMITS } from "../limits.js";
import { mutator } from "./mutator.js";

const { values } = parseArgs({
  options: {
    checks: { type: "string", default: "" },
    seconds: { type: "string" },
    prefix: { type: "string" },
    replay: { type: "string" },
  },
});

/** @type {Record<string, number>} */
const outcomes = {};
/** @type {Uint8Array} */
let input;
let count = 0;

/** @param {unknown} [finding] */
function end(finding) {
  if (finding) console.error("ERROR:", finding);
  if (finding && !values.replay) {
    const file = values.prefix + createHash("sha1").update(input).digest("hex");
    writeFileSync(file, input);
    console.error(`Test unit written to ${file}`);
  }
  console.error(outcomes, `\ninputs parsed: ${count}`);
  process.exit(finding ? 1 : 0);
}

/** It counts the processor's time, which a busy machine does not stretch. */
function watchLimits() {
  let since = { count, usage: process.cpuUsage() };
  setInterval(() => {
    if (since.count !== count) since = { count, usage: process.cpuUsage() };
    const { user, system } = process.cpuUsage(since.usage);
    if (user + system > LIMITS.seconds * 1e6) end("the input takes too long");
    if (process.memoryUsage.rss() > LIMITS.megabytes * 2 ** 20) end("the input takes too much memory");
  }, 100);
}

/** @param {Uint8Array} bytes */
async function check(bytes) {
  input = bytes;
  count++;
  worker.postMessage(bytes);
  const [outcome] = await once(worker, "message");
  outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
}

// A failed check ends the thread, with its error.
const worker = new Worker(values.checks).on("error", end);
process.on("SIGTERM", () => end());
watchLimits();
if (values.replay) {
  await check(readFileSync(values.replay));
} else {
  const seed = randomInt(2 ** 32);
  console.error(`Seed: ${seed}`);
  const next = mutator(seed);
  while (performance.now() < 1000 * Number(values.seconds)) await check(next());
}
end();
