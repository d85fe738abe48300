import { mkdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";
import {
  builtModule,
  defaultExport,
  minifiedText,
  readOptionSpecs,
  virtualModules,
} from "./bundle-plugins.js";
import { BUNDLER_TARGETS, OLDEST_IN_WORDS } from "./oldest-browsers.js";
import { announce, root } from "./programs.js";

const ENTRIES = {
  index: "web/engine/index.ts",
  unstable: "web/engine/unstable.ts",
  element: "web/element/index.ts",
  graphology: "web/adapters/graphology.ts",
  cytoscape: "web/adapters/cytoscape.ts",
};

const WASM_FILES = {
  core: "ltsnet.wasm",
  formats: "ltsnet-formats.wasm",
  measures: "ltsnet-measures.wasm",
  threads: "ltsnet-threads.wasm",
};

/**
 * @param {import("./bundle-plugins.js").Sources} sources
 * @param {import("esbuild").BuildOptions} options
 */
const bundle = (sources, options) =>
  build({
    absWorkingDir: root,
    bundle: true,
    format: "esm",
    target: BUNDLER_TARGETS,
    logLevel: "warning",
    plugins: [virtualModules(sources), minifiedText],
    ...options,
  });

/**
 * Writes the package's JavaScript and wasm, and lists the source files that went into it.
 * @param {object} [options]
 * @param {string} [options.outdir]
 * @param {"core" | "scalar"} [options.core] The build to ship as the main module.
 * @param {Record<string, import("./bundle-plugins.js").BundledModule>} [options.standIns] For modules not yet built.
 * @param {import("esbuild").BuildOptions} [options.overrides] For the library's bundle, such as other entry points.
 */
export async function bundlePackage({
  outdir = join(root, "dist"),
  core = "core",
  standIns = {},
  overrides = {},
} = {}) {
  announce("Bundling the package");
  await rm(outdir, { recursive: true, force: true });
  await mkdir(outdir, { recursive: true });

  /** @type {import("./bundle-plugins.js").Sources} */
  const packed = {};
  /** @type {Record<string, number | undefined>} */
  const byteCounts = {};
  /** @type {import("./bundle-plugins.js").Sources} */
  const sources = {
    "ltsnet:bindings": "",
    "ltsnet:oldest-browsers": defaultExport(OLDEST_IN_WORDS),
    "ltsnet:options": defaultExport(await readOptionSpecs()),
  };
  for (const [name, file] of Object.entries(WASM_FILES)) {
    const module = standIns[name] ?? (await builtModule(name === "core" ? core : name));
    packed[name] = module.packed;
    sources["ltsnet:bindings"] += `export const ${name} = ${module.bindings};\n`;
    byteCounts[file] = module.wasm?.length;
    if (module.wasm) await writeFile(join(outdir, file), module.wasm);
    await writeFile(join(outdir, `ltsnet-${name}.js`), packed[name]);
  }
  sources["ltsnet:byte-counts"] = defaultExport(byteCounts);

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
    ...overrides,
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
