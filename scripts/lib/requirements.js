// What must be on the machine before anything can be installed.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { announce, findProgram, outputOf, root } from "./programs.js";
import { canInstallSystemPackages } from "./system-packages.js";

/**
 * @typedef {object} Found
 * @property {string} node
 * @property {string} [rust]
 * @property {boolean} linker Whether Rust can link programs for this machine, as its build scripts are.
 */

/** @param {string} file */
const read = (file) => readFileSync(join(root, file), "utf8");

const OLDEST_RUST = read("Cargo.toml").match(/^rust-version = "(.+)"/m)?.[1] ?? "";

/**
 * @param {string} version
 * @param {string} oldest
 */
const isAtLeast = (version, oldest) => version.localeCompare(oldest, "en", { numeric: true }) >= 0;

/**
 * Vite's range.
 * @param {string} version
 */
const isUsableNode = (version) => isAtLeast(version, version.startsWith("20.") ? "20.19" : "22.12");

/**
 * A sentence for each thing that is missing or too old.
 * @param {Found} found
 */
export function unmetRequirements({ node, rust, linker }) {
  return [
    !isUsableNode(node) && `Node 20.19 or a later 20, or 22.12 or later. This is ${node}.`,
    rust === undefined && `Rust ${OLDEST_RUST} or later. Install it from https://rustup.rs.`,
    rust !== undefined &&
      !isAtLeast(rust, OLDEST_RUST) &&
      `Rust ${OLDEST_RUST} or later. This is ${rust}: run \`rustup update\`.`,
    !linker && "A C compiler, which Rust links with: gcc, or on macOS `xcode-select --install`.",
  ].filter((problem) => typeof problem === "string");
}

const rustVersion = () => outputOf("rustc", ["--version"])?.split(" ")[1];

/** Ends the script, with a list of all that is missing, if anything is. */
export function checkRequirements() {
  // Debian's Rust, which brings gcc with it, can stand in for a missing one.
  const rustWillCome = !findProgram("rustup") && canInstallSystemPackages();
  const problems = unmetRequirements({
    node: process.versions.node,
    rust: rustWillCome ? OLDEST_RUST : rustVersion(),
    // On Windows, Rust finds Visual Studio's linker without PATH, and says so if it cannot.
    linker: rustWillCome || process.platform === "win32" || findProgram("cc", "gcc", "clang") !== undefined,
  });
  if (problems.length === 0) return;
  announce(["Building ltsnet needs:", ...problems].join("\n    - "));
  process.exit(1);
}

/** The pin is not in rust-toolchain.toml, with which cargo would not run where rustup cannot fetch that version. */
export function noteUnpinnedRust() {
  const pinned = read(".tool-versions").match(/^rust (\S+)/m)?.[1];
  const found = rustVersion();
  if (found !== pinned) announce(`Rust is ${found}, not the pinned ${pinned}, so its linters may differ`);
}
