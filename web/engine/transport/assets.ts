import workerSource from "ltsnet:worker-source";
import type { ModuleName } from "../backend/data.ts";
import { LtsnetError, messageOf } from "../error.ts";
import { checkBrowser } from "./browser-check.ts";
import { readBeside, unpack } from "./module-bytes.ts";

const ASSETS = {
  core: { file: "ltsnet.wasm", packed: () => import("ltsnet:packed/core") },
  formats: { file: "ltsnet-formats.wasm", packed: () => import("ltsnet:packed/formats") },
  measures: { file: "ltsnet-measures.wasm", packed: () => import("ltsnet:packed/measures") },
  threads: { file: "ltsnet-threads.wasm", packed: () => import("ltsnet:packed/threads") },
};

const modules = new Map<ModuleName, Promise<WebAssembly.Module>>();
let hostedFolder: URL | undefined;
let inlineWorkerUrl: string | undefined;

/**
 * Takes the wasm modules and the worker from a folder on your own site, in place of the inline copies that a
 * strict Content-Security-Policy forbids. Copy `dist/*.wasm` and `dist/ltsnet-worker.js` there.
 */
export function setAssetFolder(url: string | URL): void {
  const base = globalThis.document?.baseURI ?? globalThis.location?.href;
  // A server that renders the page runs this too, and has no policy to obey.
  if (base === undefined) return;
  hostedFolder = new URL(url, base);
  if (!hostedFolder.pathname.endsWith("/")) hostedFolder.pathname += "/";
  modules.clear();
}

export function workerUrl(): string {
  if (hostedFolder) return new URL("ltsnet-worker.js", hostedFolder).href;
  // A worker cannot be loaded from another origin, but a blob always has the page's.
  inlineWorkerUrl ??= URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
  return inlineWorkerUrl;
}

/** Compiles a module once for all the workers of a page. A failure is tried again by the next caller. */
export async function loadModule(name: ModuleName): Promise<WebAssembly.Module> {
  let module = modules.get(name);
  if (!module) {
    checkBrowser();
    module = compile(name).catch((cause) => {
      modules.delete(name);
      throw new LtsnetError("load-failed", `could not load ${ASSETS[name].file}: ${messageOf(cause)}`, {
        cause,
      });
    });
    modules.set(name, module);
  }
  return module;
}

async function compile(name: ModuleName): Promise<WebAssembly.Module> {
  const { file, packed } = ASSETS[name];
  if (!hostedFolder) return WebAssembly.compile(readBeside(file) ?? (await unpack((await packed()).default)));
  const response = await fetch(new URL(file, hostedFolder));
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  // Only of a streamed module does a browser keep the optimised code for the next visit, but that needs this type.
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}
