import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { outputOf, root } from "./programs.js";
import { TARGET } from "./rust.js";

/** @typedef {{ name: string, license: string, folder: string }} Dependency */

/** Cargo does not list it, but every wasm module holds part of it. */
const STANDARD_LIBRARY = `=== The Rust standard library ===

Copyright (c) The Rust Project Contributors. License: MIT OR Apache-2.0. Both texts are below.
`;

/**
 * The crates of others that the wasm modules are linked from.
 * @returns {Dependency[]}
 */
function crates() {
  /** @param {string} command */
  const cargo = (command) => {
    const output = outputOf("cargo", [...command.split(" "), "--locked", "--all-features"], {
      maxBuffer: 2 ** 28,
    });
    if (output === undefined) throw new Error(`cargo ${command} failed`);
    return output;
  };
  const tree = cargo(`tree -p ltsnet-wasm --target ${TARGET} --edges normal,no-proc-macro --prefix none`);
  const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
  /** @type {{ name: string, version: string, license: string, source?: string, manifest_path: string }[]} */
  const packages = JSON.parse(cargo(`metadata --format-version 1 --filter-platform ${TARGET}`)).packages;
  return packages
    .filter(({ name, version, source }) => source && linked.has(`${name} v${version}`))
    .map(({ name, license, manifest_path }) => ({ name, license, folder: dirname(manifest_path) }));
}

/**
 * @param {string[]} bundledFiles
 * @returns {Dependency[]}
 */
function npmPackages(bundledFiles) {
  const folders = bundledFiles.flatMap((file) => file.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  return [...new Set(folders)].map((path) => {
    const folder = join(root, path);
    const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    return { name, license, folder };
  });
}

/**
 * Writes the licences of the code that is compiled into dist/, each text once.
 * @param {string[]} bundledFiles The sources of the JavaScript bundles.
 */
export function writeLicenses(bundledFiles) {
  /** @type {Map<string, Set<string>>} */
  const usersByText = new Map();
  for (const { name, license, folder } of [...crates(), ...npmPackages(bundledFiles)]) {
    const files = readdirSync(folder, { withFileTypes: true }).filter(
      (entry) => entry.isFile() && /^(licen[cs]e|copying|copyright|notice)/i.test(entry.name),
    );
    const texts = files.map((file) =>
      readFileSync(join(folder, file.name), "utf8")
        .replace(/^[ \t]+|\r/gm, "")
        .trim(),
    );
    for (const text of texts.length > 0 ? texts : [`License: ${license}`]) {
      usersByText.set(text, (usersByText.get(text) ?? new Set()).add(name));
    }
  }
  const sections = [...usersByText].map(([text, users]) => `=== ${[...users].join(", ")} ===\n\n${text}\n`);
  writeFileSync(join(root, "dist/third-party-licenses.txt"), [STANDARD_LIBRARY, ...sections].join("\n"));
}
