// wasm-pack and wasm-bindgen, each from the quickest source that works on this machine.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { executableName, releaseTarget, toolsFolderOf } from "./platform.js";
import { announce, findProgram, outputOf, root, runAlongside } from "./programs.js";
import { step } from "./progress.js";
import { downloadProgram } from "./releases.js";

const toolsFolder = toolsFolderOf();
export const programsFolder = join(toolsFolder, "bin");

/** A mirror of GitHub's releases, or "none". */
const RELEASES = process.env.LTSNET_RELEASES || "https://github.com";

/** It takes seconds, unless the network swallows requests. */
const MICROMAMBA_DEADLINE = 90_000;

const WASM_PACK_VERSION = "0.14.0";

/**
 * Its makers publish no checksums. These are from the manifest of taiki-e/install-action.
 * @type {Record<string, string>}
 */
const WASM_PACK_SHA256 = {
  "x86_64-unknown-linux-musl": "278a8d668085821f4d1a637bd864f1713f872b0ae3a118c77562a308c0abfe8d",
  "aarch64-unknown-linux-musl": "5941c7b05060440ff37ee50fe9009a408e63fa5ba607a3b0736f5a887ec5f2ca",
  "x86_64-apple-darwin": "46b66072ee9912b53f83841aecb04479a60e0705f7bb8b6681b377a07a512a23",
  "aarch64-apple-darwin": "9d0e70c6b229de18f0abfe910f2963e8f09ebae218250e9b09a1c3fdd955bef9",
  "x86_64-pc-windows-msvc": "d484c8e8bcd9e8c30097fbac78b52dd159598f99d11e43a50f5d143b67c721f1",
};

/** The command must be of the same version as the crate. */
export const WASM_BINDGEN_VERSION =
  readFileSync(join(root, "Cargo.lock"), "utf8").match(/name = "wasm-bindgen"\s+version = "(.+)"/)?.[1] ?? "";

/** @typedef {{ activity: string, install: () => Promise<void> }} Source */

/**
 * @param {string} name
 * @param {Uint8Array} content
 */
function saveProgram(name, content) {
  const path = join(programsFolder, executableName(name));
  mkdirSync(programsFolder, { recursive: true });
  // An interrupted write must not leave half a program under its name.
  writeFileSync(`${path}.part`, content, { mode: 0o755 });
  renameSync(`${path}.part`, path);
}

/**
 * @param {string} name
 * @param {string} tag
 * @param {Record<string, string>} [checksums] By target.
 * @returns {Source[]}
 */
function released(name, tag, checksums) {
  const target = releaseTarget();
  if (!target || RELEASES === "none") return [];
  const url = `${RELEASES}/wasm-bindgen/${name}/releases/download/${tag}/${name}-${tag}-${target}.tar.gz`;
  const install = async () =>
    saveProgram(name, await downloadProgram(url, executableName(name), checksums?.[target]));
  return [{ activity: `Downloading ${name} ${tag}`, install }];
}

/**
 * micromamba checks each package against its channel's checksum.
 * @param {string} name
 * @param {string} version
 * @returns {Source[]}
 */
function fromCondaForge(name, version) {
  const micromamba = findProgram("micromamba");
  if (!micromamba) return [];
  const install = async () => {
    const folder = mkdtempSync(join(tmpdir(), "ltsnet-conda-"));
    try {
      const prefix = join(folder, "prefix");
      const create = ["create", "--yes", "--quiet", "--prefix", prefix, `${name}=${version}`];
      await runAlongside(micromamba, [...create, "--override-channels", "--channel", "conda-forge"], {
        timeout: MICROMAMBA_DEADLINE,
      });
      const places = ["bin", "Library/bin"].map((bin) => join(prefix, bin, executableName(name)));
      saveProgram(name, readFileSync(places.find(existsSync) ?? places[0]));
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  };
  return [{ activity: `Installing ${name} ${version} with micromamba`, install }];
}

/**
 * @param {string} activity
 * @param {string[]} args For `cargo install`.
 * @param {NodeJS.ProcessEnv} env
 * @returns {Source}
 */
const compiled = (activity, args, env) => ({
  activity,
  // Unoptimised, the tools compile in less than half the time and are fast enough.
  install: () =>
    runAlongside("cargo", ["install", "--quiet", "--force", "--root", toolsFolder, ...args], {
      env: { ...env, CARGO_PROFILE_RELEASE_OPT_LEVEL: "0" },
    }),
});

/**
 * Tries one source after another, until the program works.
 * @param {string} name
 * @param {() => boolean} works
 * @param {Source[]} sources
 */
export async function installFromFirst(name, works, sources) {
  for (const { activity, install } of sources) {
    if (works()) return;
    await step(activity, install).catch((error) => announce(`${activity} did not work: ${error.message}`));
  }
  if (!works()) throw new Error(`Missing: ${name}. No way to install it worked; install it on PATH.`);
}

/** @param {NodeJS.ProcessEnv} env */
const hasWasmPack = (env) =>
  outputOf("wasm-pack", ["build", "--help"], { env })?.includes("--profile ") === true;

/** @param {NodeJS.ProcessEnv} env */
const hasWasmBindgen = (env) =>
  outputOf("wasm-bindgen", ["--version"], { env })?.split(" ")[1] === WASM_BINDGEN_VERSION;

/** @param {NodeJS.ProcessEnv} env The environment in which cargo and the tools are found. */
export const hasWasmTools = (env) => hasWasmPack(env) && hasWasmBindgen(env);

/** @param {NodeJS.ProcessEnv} env The environment in which cargo and the tools are found. */
export async function ensureWasmTools(env) {
  announce(`The tools are installed once, in ${toolsFolder}`);
  const ours = ["--locked", "--path", "tools/wasm-bindgen", "--target-dir", "target/tools"];
  const whole = ["wasm-bindgen-cli", "--version", WASM_BINDGEN_VERSION, "--bin", "wasm-bindgen"];
  await Promise.all([
    installFromFirst("wasm-pack", () => hasWasmPack(env), [
      ...fromCondaForge("wasm-pack", WASM_PACK_VERSION),
      ...released("wasm-pack", `v${WASM_PACK_VERSION}`, WASM_PACK_SHA256),
      compiled("Compiling wasm-pack", ["--locked", "wasm-pack"], env),
    ]),
    installFromFirst(`wasm-bindgen ${WASM_BINDGEN_VERSION}`, () => hasWasmBindgen(env), [
      ...released("wasm-bindgen", WASM_BINDGEN_VERSION),
      compiled("Compiling wasm-bindgen", ours, env),
      compiled("Compiling the whole of wasm-bindgen-cli", whole, env),
    ]),
  ]);
}
