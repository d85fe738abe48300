import { dirname } from "node:path";
import { announce, run } from "../../scripts/lib/programs.js";
import { checkRequirements } from "../../scripts/lib/requirements.js";
import { ensureChromium, ensureNodeModules } from "../../scripts/lib/setup.js";
import { ENGINES } from "./wasm.js";

/** @typedef {"package" | "scalar" | "chromium"} Need */

/**
 * Builds the native command, which every suite uses, and whatever else is needed.
 * @param {Set<Need>} needs
 */
export async function setUp(needs) {
  checkRequirements();
  await ensureNodeModules();
  if (needs.has("chromium")) ensureChromium();
  if (needs.has("package")) await (await import("../../scripts/lib/build.js")).buildEverything();
  if (needs.has("scalar")) {
    await (await import("../../scripts/lib/wasm.js")).buildWasm(["scalar"]);
    const { bundlePackage } = await import("../../scripts/lib/bundle.js");
    await bundlePackage({ outdir: dirname(ENGINES.scalar), core: "scalar" });
  }
  announce("Building the native command");
  run("cargo", ["build", "--release", "--locked", "-p", "ltsnet-cli", "--bins", "--examples"]);
}
