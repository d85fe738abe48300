import { join } from "node:path";
import { writeDeclarations } from "./declarations.js";
import { writeLicenses } from "./licenses.js";
import { withBuildLock } from "./lock.js";
import { announce, dependencyCommand, root, run } from "./programs.js";
import { ensureNodeModules } from "./setup.js";
import { STAND_INS } from "./stand-ins.js";
import { buildWasm, compileWasm, isCompiled, SHIPPED_MODULES } from "./wasm.js";

/** @typedef {import("./wasm.js").ModuleName} ModuleName */

export const siteFolder = join(root, "www/dist");

/** @param {Parameters<typeof import("./bundle.js").bundlePackage>[0]} [options] */
async function bundle(options) {
  // esbuild may only just have been installed.
  const { bundlePackage } = await import("./bundle.js");
  writeLicenses(await bundlePackage(options));
}

/** Writes dist/ from the wasm modules that are there. */
export async function buildJavaScript() {
  await bundle();
  writeDeclarations();
}

/** Writes the site from dist/. */
export function buildSite(folder = siteFolder) {
  announce("Building the site");
  const args = ["build", "www", "--logLevel", "warn", "--outDir", folder, "--emptyOutDir"];
  run(...dependencyCommand("vite", args));
}

/**
 * Writes a dist/ that is quick to make and not for shipping: wasm-opt is left out, and so are modules that are
 * neither named nor built already.
 * @param {ModuleName[]} names
 */
export async function buildDraft(names) {
  await Promise.all([ensureNodeModules(), compileWasm(names)]);
  const isLacking = (/** @type {ModuleName} */ name) => !names.includes(name) && !isCompiled(name);
  const standIns = Object.entries(STAND_INS).filter(([name]) => isLacking(/** @type {ModuleName} */ (name)));
  await bundle({ standIns: Object.fromEntries(standIns) });
}

export const buildEverything = () =>
  withBuildLock(async () => {
    await Promise.all([ensureNodeModules(), compileWasm(SHIPPED_MODULES)]);
    await buildWasm();
    await buildJavaScript();
    buildSite();
  });
