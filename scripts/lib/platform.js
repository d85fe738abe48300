// What differs between systems. Each function is told the system, so that one machine can test them all.
import { homedir } from "node:os";
import { posix, win32 } from "node:path";

/**
 * @typedef {object} System
 * @property {string} platform As `process.platform`.
 * @property {string} arch As `process.arch`.
 * @property {NodeJS.ProcessEnv} env
 * @property {string} node The path of Node.
 * @property {string} home
 */

/** @type {System} */
export const thisSystem = {
  platform: process.platform,
  arch: process.arch,
  env: process.env,
  node: process.execPath,
  home: homedir(),
};

/** @param {System} system */
const isWindows = ({ platform }) => platform === "win32";

/** @param {System} system */
const pathsOf = (system) => (isWindows(system) ? win32 : posix);

/**
 * Windows ignores the case of a variable's name, and spells PATH as "Path".
 * @param {string} name
 * @param {System} system
 */
const variableKey = (name, system) => (isWindows(system) ? name.toUpperCase() : name);

/**
 * @param {string} name In capitals.
 * @param {System} system
 */
const variable = (name, system) =>
  Object.entries(system.env).find(([key]) => variableKey(key, system) === name)?.[1];

/**
 * The system's environment with some changes, and no name twice.
 * @param {NodeJS.ProcessEnv} [changes]
 * @returns {NodeJS.ProcessEnv}
 */
export function environmentWith(changes = {}, system = thisSystem) {
  const changed = new Set(Object.keys(changes).map((name) => variableKey(name, system)));
  const kept = Object.entries(system.env).filter(([name]) => !changed.has(variableKey(name, system)));
  return { ...Object.fromEntries(kept), ...changes };
}

/**
 * PATH with these folders in front.
 * @param {string[]} folders
 */
export const pathWith = (folders, system = thisSystem) =>
  [...folders, variable("PATH", system) ?? []].flat().join(pathsOf(system).delimiter);

/**
 * The name of a program's file.
 * @param {string} name
 */
export const executableName = (name, system = thisSystem) => (isWindows(system) ? `${name}.exe` : name);

/**
 * Where on PATH a program may be. A .cmd file does not count, because only a shell can run it.
 * @param {string} name
 */
export function placesOnPath(name, system = thisSystem) {
  const { delimiter, join } = pathsOf(system);
  const folders = (variable("PATH", system) ?? "").split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder.replace(/^"(.*)"$/, "$1"), executableName(name, system)));
}

/**
 * Where npm's own script may be. Node runs it directly, because on Windows `npm` is a .cmd file.
 */
export function placesOfNpm(system = thisSystem) {
  const { basename, dirname, join } = pathsOf(system);
  // Under Yarn or pnpm, this names their script.
  const running = system.env.npm_execpath ?? "";
  const modules = isWindows(system) ? "node_modules" : "../lib/node_modules";
  return [
    ...(basename(running) === "npm-cli.js" ? [running] : []),
    join(dirname(system.node), modules, "npm/bin/npm-cli.js"),
  ];
}

/**
 * Where a browser's installer puts it, on the systems where that is not on PATH.
 * @param {{ macOS: string, windows: string }} paths From the folder of applications.
 */
export function placesOfApplication({ macOS, windows }, system = thisSystem) {
  if (system.platform === "darwin") return [posix.join("/Applications", macOS)];
  if (!isWindows(system)) return [];
  return ["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"]
    .flatMap((name) => variable(name, system) ?? [])
    .map((folder) => win32.join(folder, windows));
}

/** Outside the checkout, so that a fresh clone or an install from a git URL finds the tools again. */
export function toolsFolderOf(system = thisSystem) {
  const { join, resolve } = pathsOf(system);
  const cache = variable(isWindows(system) ? "LOCALAPPDATA" : "XDG_CACHE_HOME", system);
  return resolve(
    variable("LTSNET_TOOLS", system) || join(cache || join(system.home, ".cache"), "ltsnet/tools"),
  );
}

/** @type {Record<string, string | undefined>} */
const RELEASE_TARGETS = {
  "linux x64": "x86_64-unknown-linux-musl",
  "linux arm64": "aarch64-unknown-linux-musl",
  "darwin x64": "x86_64-apple-darwin",
  "darwin arm64": "aarch64-apple-darwin",
  "win32 x64": "x86_64-pc-windows-msvc",
  // Windows on Arm emulates x64.
  "win32 arm64": "x86_64-pc-windows-msvc",
};

/** The Rust target whose released programs run on the system, if there is one. */
export const releaseTarget = ({ platform, arch } = thisSystem) => RELEASE_TARGETS[`${platform} ${arch}`];

/** On Windows, `python3` is only a link to the app store. */
export const pythonName = (system = thisSystem) => (isWindows(system) ? "python" : "python3");
