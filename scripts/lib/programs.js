// Runs other programs, never through a shell.
import { spawn, spawnSync } from "node:child_process";
import { accessSync, constants, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { environmentWith, placesOfNpm, placesOnPath } from "./platform.js";

/** @typedef {[program: string, args: string[]]} Command */

export const root = fileURLToPath(new URL("../..", import.meta.url));

/**
 * Says what is about to happen. It goes to standard error, because `npm pack` owns standard output.
 * @param {string} message
 */
export function announce(message) {
  console.error(`==> ${message}`);
}

/**
 * The path of the first of these programs that is on PATH.
 * @param {...string} names
 */
export function findProgram(...names) {
  return names.flatMap((name) => placesOnPath(name)).find(isExecutable);
}

/** @param {string} path */
export function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * @template {import("node:child_process").CommonSpawnOptions} Options
 * @param {Options} options
 */
const inView = (options) => ({
  cwd: root,
  stdio: /** @type {import("node:child_process").StdioOptions} */ ([
    "ignore",
    process.stderr,
    process.stderr,
  ]),
  ...options,
  env: environmentWith(options.env),
});

/**
 * @param {Command} command
 * @param {unknown} reason
 */
const failure = (command, reason) => new Error(`${command.flat().join(" ")} failed: ${reason}`);

/**
 * Runs a program in the checkout, in view of the user, and throws if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, inView(options));
  if (status !== 0) throw failure([program, args], error ?? `status ${status}`);
}

/**
 * As `run`, but this script goes on meanwhile. The program ends if this script does.
 * @param {string} program
 * @param {string[]} args
 * @param {import("node:child_process").SpawnOptions} [options]
 * @returns {Promise<void>}
 */
export function runAlongside(program, args, options = {}) {
  const child = spawn(program, args, inView(options));
  const end = () => child.kill();
  process.on("exit", end);
  return new Promise((resolve, reject) => {
    child.on("error", (error) => reject(failure([program, args], error)));
    child.on("close", (status, signal) => {
      process.off("exit", end);
      if (status === 0) resolve();
      else reject(failure([program, args], signal ?? `status ${status}`));
    });
  });
}

/** Without this, a signal ends Node before its listeners to "exit" can tidy up. */
export function exitOnSignals() {
  process.on("SIGINT", () => process.exit(130));
  process.on("SIGTERM", () => process.exit(143));
}

/**
 * What a program prints, or `undefined` if it is missing or fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function outputOf(program, args, options = {}) {
  const env = environmentWith(options.env);
  const { status, stdout } = spawnSync(program, args, { cwd: root, ...options, env, encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

/**
 * @param {string[]} args
 * @returns {Command}
 */
export function npmCommand(args) {
  const script = placesOfNpm().find(existsSync);
  return script ? [process.execPath, [script, ...args]] : ["npm", args];
}

/**
 * @param {string} name A file in scripts/.
 * @param {string[]} [args]
 * @returns {Command}
 */
export const scriptCommand = (name, args = []) => [process.execPath, [join(root, "scripts", name), ...args]];

/**
 * The packages that are not named as their programs are.
 * @type {Record<string, string | undefined>}
 */
const PACKAGES = {
  attw: "@arethetypeswrong/cli",
  biome: "@biomejs/biome",
  tsc: "typescript",
  "wasm-opt": "binaryen",
};

/**
 * A program of an npm dependency. Node runs its script, because on Windows `.bin` holds .cmd files.
 * @param {string} name
 * @param {string[]} args
 * @param {string} [project] The folder that it is installed in.
 * @returns {Command}
 */
export function dependencyCommand(name, args, project = root) {
  const folder = join(project, "node_modules", PACKAGES[name] ?? name);
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return [process.execPath, [join(folder, typeof bin === "string" ? bin : bin[name]), ...args]];
}
