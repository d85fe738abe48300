import { mkdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";
import {
  bindingsFactory,
  defaultExport,
  minifiedText,
  packedModule,
  readOptionSpecs,
  readWasm,
  virtualModules,
} from "./bundle-plugins.js";
import { announce, root } from "./programs.js";

const ENTRIES = {
  index: "web/engine/index.ts",
  unstable: "web/engine/unstable.ts",
  element: "web/element/index.ts",
  graphology: "web/adapters/graphology.ts",
  cytoscape: "web/adapters/cytoscape.ts",
};

const WASM_FILES = { core: "ltsnet.wasm", formats: "ltsnet-formats.wasm", threads: "ltsnet-threads.wasm" };

/**
 * @param {import("./bundle-plugins.js").Sources} sources
 * @param {import("esbuild").BuildOptions} options
 */
const bundle = (sources, options) =>
  build({
    absWorkingDir: root,
    bundle: true,
    format: "esm",
    target: "es2022",
    logLevel: "warning",
    plugins: [virtualModules(sources), minifiedText],
    ...options,
  });

/**
 * Writes the package's JavaScript and wasm, and lists the source files that went into it.
 * @param {{ outdir?: string, core?: "core" | "scalar" }} [options] `core` is the build to ship as the main module.
 */
export async function bundlePackage({ outdir = join(root, "dist"), core = "core" } = {}) {
  announce("Bundling the package");
  await rm(outdir, { recursive: true, force: true });
  await mkdir(outdir, { recursive: true });

  /** @type {import("./bundle-plugins.js").Sources} */
  const packed = {};
  const sources = { "ltsnet:bindings": "", "ltsnet:options": defaultExport(await readOptionSpecs()) };
  for (const [name, file] of Object.entries(WASM_FILES)) {
    const built = name === "core" ? core : name;
    const wasm = await readWasm(built);
    packed[name] = await packedModule(wasm);
    sources["ltsnet:bindings"] += `export const ${name} = ${await bindingsFactory(built)};\n`;
    await writeFile(join(outdir, file), wasm);
    await writeFile(join(outdir, `ltsnet-${name}.js`), packed[name]);
  }

  const worker = await bundle(sources, {
    entryPoints: ["web/engine/backend/worker.ts"],
    format: "iife",
    minify: true,
    write: false,
  });
  const workerSource = worker.outputFiles?.[0].text ?? "";
  await writeFile(join(outdir, "ltsnet-worker.js"), workerSource);
  const inline = { ...sources, "ltsnet:worker-source": defaultExport(workerSource) };

  // All in one folder, so that every chunk finds the packed modules beside it.
  const library = await bundle(inline, {
    entryPoints: ENTRIES,
    outdir,
    splitting: true,
    metafile: true,
    chunkNames: "shared-[hash]",
  });
  await bundle(
    { ...inline, "ltsnet:packed/core": packed.core },
    { entryPoints: { "ltsnet-element": ENTRIES.element }, outdir, minify: true },
  );
  await bundle(
    { ...sources, "ltsnet:worker-source": defaultExport("") },
    { entryPoints: { "ltsnet-element-hosted": "web/hosted-element.ts" }, outdir, minify: true },
  );
  return Object.keys(library.metafile?.inputs ?? {});
}
