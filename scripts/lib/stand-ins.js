// What a draft of the package holds in place of the wasm modules that are not built yet.

/** @typedef {import("./bundle-plugins.js").BundledModule} BundledModule */

const PACKED_PATH = "/pending/formats.js";
const BINDINGS_PATH = "/pending/formats-bindings.js";

/** @type {Record<"formats" | "threads", BundledModule>} */
export const STAND_INS = {
  // A page that needs the writers or the legacy encodings waits until the server has them.
  formats: {
    packed: `const url = location.origin + "${PACKED_PATH}";
export default (await import(/* @vite-ignore */ url)).default;\n`,
    bindings: `() => { importScripts(location.origin + "${BINDINGS_PATH}"); return self.pendingBindings(); }`,
  },
  // A layout whose pool cannot start runs on one thread, with the same result.
  threads: {
    packed: `throw new Error("the threaded module is not built yet");\nexport default "";\n`,
    bindings: "() => {}",
  },
};

/**
 * The routes that the stand-in for "formats" asks for. They answer once the module is built.
 * @param {Promise<BundledModule>} formats
 * @returns {Record<string, import("node:http").RequestListener>}
 */
export function pendingRoutes(formats) {
  /**
   * @param {(module: BundledModule) => string} scriptOf
   * @returns {import("node:http").RequestListener}
   */
  const route = (scriptOf) => (_, response) =>
    formats.then(
      (module) => response.writeHead(200, { "Content-Type": "text/javascript" }).end(scriptOf(module)),
      (error) => response.writeHead(500).end(String(error)),
    );
  return {
    [PACKED_PATH]: route(({ packed }) => packed),
    [BINDINGS_PATH]: route(({ bindings }) => `self.pendingBindings = ${bindings};`),
  };
}
