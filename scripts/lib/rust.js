import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathWith } from "./platform.js";
import { announce, findProgram, outputOf } from "./programs.js";
import { installSystemPackages } from "./system-packages.js";
import { programsFolder } from "./wasm-tools.js";

export const TARGET = "wasm32-unknown-unknown";
const DEBIAN_LINKER = "wasm-ld-22";
const RUSTUP_DEADLINE = 300_000;

/**
 * @typedef {object} WasmCompiler
 * @property {"rustup" | "debian"} name
 * @property {boolean} hasWasmLibrary Whether the standard library comes compiled for wasm.
 * @property {NodeJS.ProcessEnv} env What puts it, and our tools, first.
 */

/**
 * Whether a compiler has this folder among its libraries.
 * @param {string} rustc
 * @param {string} folder
 */
function hasLibrary(rustc, folder) {
  const sysroot = outputOf(rustc, ["--print", "sysroot"]);
  return sysroot !== undefined && existsSync(join(sysroot, "lib/rustlib", folder));
}

/** @returns {WasmCompiler | undefined} */
function rustupCompiler() {
  if (!hasLibrary("rustc", TARGET) || !hasLibrary("rustc", "src/rust/library")) return undefined;
  return { name: "rustup", hasWasmLibrary: true, env: { PATH: pathWith([programsFolder]) } };
}

/** @returns {WasmCompiler | undefined} */
function debianCompiler() {
  if (!hasLibrary("/usr/bin/rustc", "src/rust/library") || !findProgram(DEBIAN_LINKER)) return undefined;
  const env = {
    PATH: pathWith([programsFolder, "/usr/bin"]),
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: DEBIAN_LINKER,
  };
  return { name: "debian", hasWasmLibrary: false, env };
}

function installWithRustup() {
  if (!findProgram("rustup")) return undefined;
  announce("Adding the wasm target and the library sources with rustup");
  const options = { timeout: RUSTUP_DEADLINE };
  if (outputOf("rustup", ["target", "add", TARGET], options) !== undefined) {
    outputOf("rustup", ["component", "add", "rust-src"], options);
  }
  const compiler = rustupCompiler();
  if (!compiler) announce("rustup could not download them; turning to Debian's packages");
  return compiler;
}

function installFromDebian() {
  const need = "a Rust compiler for wasm (install rustup from https://rustup.rs, and run this again)";
  installSystemPackages(need, ["rustc-web", "cargo-web", "rust-web-src", "lld-22"]);
  const compiler = debianCompiler();
  if (!compiler) throw new Error(`Debian's packages did not provide ${need}`);
  return compiler;
}

/** Finds or installs a compiler for wasm, with the library sources that the threaded module is built from. */
export function ensureWasmCompiler() {
  return rustupCompiler() ?? debianCompiler() ?? installWithRustup() ?? installFromDebian();
}
