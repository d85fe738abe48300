import { once } from "node:events";
import { createServer } from "node:http";
import { extname } from "node:path";
import { lookup } from "mrmime";
import sirv from "sirv";

export const ISOLATION = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

/**
 * @typedef {object} ServerOptions
 * @property {Record<string, string | (() => string[])>} [folders] URL prefixes, such as "/dist/", and the folders
 *   they serve. A function is asked at each request, for the folders to look in one after another.
 * @property {Record<string, string | Uint8Array | import("node:http").RequestListener>} [routes]
 *   Exact paths, each with its content or its handler. They are looked up at each request.
 * @property {boolean} [isolated] Whether pages are cross-origin isolated, which allows threads.
 * @property {Record<string, string>} [headers] Sent with every response.
 * @property {number} [port] By default, any free one.
 */

/**
 * @param {string[]} folders
 * @param {import("node:http").IncomingMessage} request
 * @param {import("node:http").ServerResponse} response
 */
function sendFile([folder, ...others], request, response) {
  const tryOthers = others.length > 0 ? () => sendFile(others, request, response) : undefined;
  sirv(folder, { dev: true, etag: true })(request, response, tryOthers);
}

/**
 * Serves static files on loopback.
 * @param {ServerOptions} options
 */
export async function serve({ folders = {}, routes = {}, isolated = false, headers = {}, port = 0 }) {
  const mounts = Object.entries(folders)
    .sort(([a], [b]) => b.length - a.length)
    .map(([prefix, folder]) => ({ prefix, list: typeof folder === "string" ? () => [folder] : folder }));

  const server = createServer((request, response) => {
    const path = (request.url ?? "/").split("?")[0];
    for (const [name, value] of Object.entries({ ...(isolated && ISOLATION), ...headers })) {
      response.setHeader(name, value);
    }
    const route = Object.hasOwn(routes, path) ? routes[path] : undefined;
    if (typeof route === "function") return route(request, response);
    if (route !== undefined) {
      const type = lookup(extname(path) || "html") ?? "application/octet-stream";
      response.setHeader("Content-Type", type.startsWith("text/") ? `${type}; charset=utf-8` : type);
      return response.end(route);
    }
    const mount = mounts.find(({ prefix }) => path.startsWith(prefix));
    if (!mount) return response.writeHead(404).end("Not found");
    request.url = request.url?.slice(mount.prefix.length - 1);
    return sendFile(mount.list(), request, response);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");

  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    /** The server's root, with a closing slash. */
    url: `http://127.0.0.1:${address.port}/`,
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, "close");
    },
  };
}
