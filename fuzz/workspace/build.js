// Bundles the workspace's checks with the element's own code and the real wasm.
import { join } from "node:path";
import { build } from "esbuild";
import {
  builtModule,
  defaultExport,
  readOptionSpecs,
  virtualModules,
} from "../../scripts/lib/bundle-plugins.js";
import { withBuildLock } from "../../scripts/lib/lock.js";
import { root } from "../../scripts/lib/programs.js";
import { compileWasm } from "../../scripts/lib/wasm.js";

/** Opening a workspace loads no others. */
const MODULES = /** @type {const} */ (["core", "formats"]);

/** @param {string} outfile */
export async function bundleChecks(outfile) {
  /** @type {import("../../scripts/lib/bundle-plugins.js").Sources} */
  const sources = {
    "ltsnet:bindings": "",
    "ltsnet:options": defaultExport(await readOptionSpecs()),
    "ltsnet:worker-source": defaultExport(""),
  };
  for (const name of MODULES) {
    const { bindings, packed } = await builtModule(name);
    sources["ltsnet:bindings"] += `export const ${name} = ${bindings};\n`;
    sources[`ltsnet:packed/${name}`] = packed;
  }
  const entryPoints = [join(root, "fuzz/workspace/checks.js")];
  const plugins = [virtualModules(sources)];
  await build({ entryPoints, outfile, plugins, bundle: true, format: "esm", platform: "node" });
}

/**
 * @param {string} folder For the bundle.
 * @returns {Promise<import("../run.js").Fuzzer>}
 */
export async function buildWorkspaceFuzzer(folder) {
  const checks = join(folder, "workspace-checks.js");
  await withBuildLock(async () => {
    await compileWasm([...MODULES]);
    await bundleChecks(checks);
  });
  const args = [join(root, "fuzz/workspace/main.js"), "--checks", checks];
  return {
    replay: (file) => [process.execPath, [...args, "--replay", file]],
    fuzz: (_, seconds, prefix) => [process.execPath, [...args, `--seconds=${seconds}`, `--prefix=${prefix}`]],
  };
}
