// The modules that web/engine/virtual.d.ts declares, and the text imports of the element.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipAsync } from "@gfx/zopfli";
import { build, transform } from "esbuild";
import { BUNDLER_TARGETS } from "./oldest-browsers.js";
import { root } from "./programs.js";
import { generatedFolder } from "./wasm.js";

/** @typedef {Record<string, string>} Sources Module names, and their JavaScript. */

/** @param {unknown} value */
export const defaultExport = (value) => `export default ${JSON.stringify(value)};\n`;

/** @param {string} name */
const readWasm = (name) => readFile(join(generatedFolder, name, "bindings_bg.wasm"));

/** The options that the engine declares. */
export async function readOptionSpecs() {
  const bindings = await import(pathToFileURL(join(generatedFolder, "core/bindings.js")).href);
  bindings.initSync({ module: await readWasm("core") });
  return bindings.optionSpecs();
}

/**
 * wasm-bindgen's bindings keep their one instance in module variables. In a function, they can be made again,
 * as they must be after a trap.
 * @param {string} name
 */
async function bindingsFactory(name) {
  const { outputFiles } = await build({
    // This leaves out the default export, whose URL of the .wasm file would trip up the user's bundler.
    stdin: { contents: `export * from "./bindings.js";`, resolveDir: join(generatedFolder, name) },
    bundle: true,
    write: false,
    format: "iife",
    globalName: "bindings",
    define: { "import.meta.url": "undefined" },
    plugins: [replaceRayonWorkers],
  });
  return `() => {\n${outputFiles[0].text}\nreturn bindings;\n}`;
}

/**
 * @typedef {object} BundledModule What a bundle holds of one wasm module.
 * @property {string} bindings The source of the function that makes its bindings.
 * @property {string} packed The source of `ltsnet:packed/NAME`.
 * @property {Uint8Array} [wasm]
 */

/**
 * @param {string} name
 * @returns {Promise<BundledModule>}
 */
export async function builtModule(name) {
  const wasm = await readWasm(name);
  // Zopfli writes ordinary gzip, some 5% smaller than zlib's.
  const packed = defaultExport(Buffer.from(await gzipAsync(wasm, { numiterations: 1 })).toString("base64"));
  return { bindings: await bindingsFactory(name), packed, wasm };
}

/** @type {import("esbuild").Plugin} */
const replaceRayonWorkers = {
  name: "replace-rayon-workers",
  setup(bundler) {
    const path = join(root, "web/engine/backend/rayon-workers.ts");
    bundler.onResolve({ filter: /workerHelpers\.js$/ }, () => ({ path }));
  },
};

/**
 * Bundles the modules in `sources`. A packed module that is not among them stays a file of its own.
 * @param {Sources} sources
 * @returns {import("esbuild").Plugin}
 */
export function virtualModules(sources) {
  return {
    name: "virtual-modules",
    setup(bundler) {
      bundler.onResolve({ filter: /^ltsnet:/ }, ({ path }) =>
        path in sources
          ? { path, namespace: "virtual" }
          : { path: path.replace(/^ltsnet:packed\/(.+)/, "./ltsnet-$1.js"), external: true },
      );
      bundler.onLoad({ filter: /./, namespace: "virtual" }, ({ path }) => ({ contents: sources[path] }));
    },
  };
}

/** @type {import("esbuild").Plugin} */
export const minifiedText = {
  name: "minified-text",
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { code } = await transform(await readFile(path, "utf8"), {
        loader: "css",
        minify: true,
        target: BUNDLER_TARGETS,
      });
      return { contents: code, loader: "text" };
    });
    bundler.onLoad({ filter: /\.(glsl|vert|frag)$/ }, async ({ path }) => {
      // Line ends stay, because they end preprocessor directives.
      const contents = (await readFile(path, "utf8")).replace(/\/\/.*|^ +/gm, "").replace(/\n+/g, "\n");
      return { contents, loader: "text" };
    });
  },
};
