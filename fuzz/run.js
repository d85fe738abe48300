// Fuzzes the parsers, and prints a table of the counts. See "Fuzzing" in docs/formats.md.
import { spawnSync } from "node:child_process";
import { closeSync, mkdirSync, openSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { environmentWith } from "../scripts/lib/platform.js";
import { announce, root } from "../scripts/lib/programs.js";
import { ensureNodeModules } from "../scripts/lib/setup.js";
import { PARSERS } from "./parsers.js";

/** @typedef {import("../scripts/lib/programs.js").Command} Command */

/**
 * Its commands fail on a finding, and report in libFuzzer's words.
 * @typedef {object} Fuzzer
 * @property {(target: string, seconds: number, findingPrefix: string) => Command} fuzz
 * @property {(file: string) => Command} replay
 */

const TARGETS = [...Object.keys(PARSERS), "workspace"];
const OUT = join(root, "fuzz/out");

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seconds: { type: "string", default: "600" },
    replay: { type: "string" },
    help: { type: "boolean" },
  },
});
const seconds = Number(values.seconds);
const targets = positionals.length > 0 ? positionals : TARGETS;
const isUnderstood =
  Number.isInteger(seconds) &&
  seconds > 0 &&
  targets.every((target) => TARGETS.includes(target)) &&
  (values.replay === undefined || targets.length === 1);
if (values.help || !isUnderstood) {
  console.error("Usage: npm run fuzz -- [--seconds 600] [TARGET...]");
  console.error("       npm run fuzz -- --replay FILE TARGET");
  console.error(`The targets, all by default: ${TARGETS.join(", ")}`);
  process.exit(values.help ? 0 : 2);
}

await ensureNodeModules();
// These import dependencies, which may only just have been installed.
const { buildParserFuzzer } = await import("./libfuzzer.js");
const { buildWorkspaceFuzzer } = await import("./workspace/build.js");

/** @type {Fuzzer | undefined} */
let parserFuzzer;

/** @param {string} target */
async function fuzzerOf(target) {
  if (target === "workspace") return buildWorkspaceFuzzer(join(OUT, "workspace"));
  parserFuzzer ??= buildParserFuzzer(join(OUT, "corpus"));
  return parserFuzzer;
}

/**
 * @param {string} target
 * @param {Command} command
 * @param {number} output A file descriptor.
 */
function passes(target, command, output) {
  const env = environmentWith({ FUZZ_TARGET: target });
  return spawnSync(...command, { env, stdio: ["ignore", output, output] }).status === 0;
}

/** @param {string} target */
async function fuzz(target) {
  const command = (await fuzzerOf(target)).fuzz(target, seconds, join(OUT, "findings", `${target}-`));
  const logFile = join(OUT, `${target}.log`);
  announce(`Fuzzing ${target} for ${seconds} s, with its log in ${logFile}`);
  const [output, start] = [openSync(logFile, "w"), performance.now()];
  const hasPassed = passes(target, command, output);
  closeSync(output);
  if (!hasPassed) process.exitCode = 1;
  const log = readFileSync(logFile, "utf8");
  const last = (/** @type {RegExp} */ pattern) => [...log.matchAll(pattern)].at(-1)?.[1];
  return [
    target,
    Math.round((performance.now() - start) / 1000),
    Number(last(/inputs parsed: (\d+)/g) ?? 0).toLocaleString("en"),
    last(/ cov: (\d+)/g) ?? "",
    hasPassed ? "none" : (last(/Test unit written to (.+)/g) ?? `see ${logFile}`),
  ];
}

mkdirSync(join(OUT, "findings"), { recursive: true });
if (values.replay === undefined) {
  const rows = ["| target | seconds | inputs | branches reached | finding |", "|---|--:|--:|--:|---|"];
  for (const target of targets) rows.push(`| ${(await fuzz(target)).join(" | ")} |`);
  console.log(rows.join("\n"));
} else {
  const command = (await fuzzerOf(targets[0])).replay(resolve(process.env.INIT_CWD ?? "", values.replay));
  process.exitCode = passes(targets[0], command, process.stderr.fd) ? 0 : 1;
}
