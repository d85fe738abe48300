// Modules that scripts/lib/bundle.js makes while bundling.

/** Each wasm module's bindings, as a function, so that every instance gets bindings of its own. */
declare module "ltsnet:bindings" {
  export const core: () => unknown;
  export const formats: () => unknown;
  export const measures: () => unknown;
  export const threads: () => unknown;
}

/** A wasm module, gzipped and in base64. */
declare module "ltsnet:packed/*" {
  const packed: string;
  export default packed;
}

/** The bundled text of backend/worker.ts. */
declare module "ltsnet:worker-source" {
  const source: string;
  export default source;
}

/** The size of each .wasm file, by its name. */
declare module "ltsnet:byte-counts" {
  const counts: Record<string, number>;
  export default counts;
}

/** The oldest browsers of package.json's `browserslist`, in words. */
declare module "ltsnet:oldest-browsers" {
  const words: string;
  export default words;
}

/** `ltsnet::OPTIONS`, read from the wasm module. */
declare module "ltsnet:options" {
  const specs: unknown;
  export default specs;
}
