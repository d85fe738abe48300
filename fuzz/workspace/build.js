// Bundles the workspace's checks with the element's own code and the real wasm.
import { join } from "node:path";
import { bundlePackage } from "../../scripts/lib/bundle.js";
import { withBuildLock } from "../../scripts/lib/lock.js";
import { root } from "../../scripts/lib/programs.js";
import { STAND_INS } from "../../scripts/lib/stand-ins.js";
import { compileWasm } from "../../scripts/lib/wasm.js";

/** @param {string} outdir */
export function bundleChecks(outdir) {
  // Opening a workspace loads neither.
  const standIns = { measures: STAND_INS.measures, threads: STAND_INS.threads };
  const overrides = { entryPoints: { checks: "fuzz/workspace/checks.js" }, external: ["node:*"] };
  return bundlePackage({ outdir, standIns, overrides });
}

/**
 * @param {string} folder For the bundle.
 * @returns {Promise<import("../run.js").Fuzzer>}
 */
export async function buildWorkspaceFuzzer(folder) {
  await withBuildLock(async () => {
    await compileWasm(["core", "formats"]);
    await bundleChecks(folder);
  });
  const args = [join(root, "fuzz/workspace/main.js"), "--checks", join(folder, "checks.js")];
  return {
    replay: (file) => [process.execPath, [...args, "--replay", file]],
    fuzz: (_, seconds, prefix) => [process.execPath, [...args, `--seconds=${seconds}`, `--prefix=${prefix}`]],
  };
}
