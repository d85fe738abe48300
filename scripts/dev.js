// Serves www/ from its sources. A change in web/ or crates/ builds the package again and reloads the page.
import { join, sep } from "node:path";
import { announce, exitOnSignals, root, runAlongside, scriptCommand } from "./lib/programs.js";
import { checkRequirements } from "./lib/requirements.js";
import { generatedFolder } from "./lib/wasm.js";

const PACKAGE_SOURCES = ["web", "crates"].map((folder) => join(root, folder));

/** In a process of its own, because Node would not load a module's new bindings under their old name. */
const buildPackage = () => runAlongside(...scriptCommand("build-draft.js"));

exitOnSignals();
checkRequirements();
await buildPackage();

// They may only just have been installed.
const { createServer } = await import("vite");
const { ISOLATION } = await import("./lib/server.js");

/** Vite must not reload a page from a half-written dist/. */
const UNWATCHED = [join(root, "dist"), generatedFolder];
const server = await createServer({
  configFile: join(root, "www/vite.config.ts"),
  clearScreen: false,
  server: {
    host: "127.0.0.1",
    port: process.env.PORT ? Number(process.env.PORT) : undefined,
    headers: ISOLATION,
    watch: { ignored: (path) => UNWATCHED.some((folder) => join(path).startsWith(folder)) },
  },
});

let isStale = false;
let rebuilds = Promise.resolve();

async function rebuild() {
  isStale = false;
  await buildPackage();
  server.moduleGraph.invalidateAll();
  server.ws.send({ type: "full-reload" });
  announce("Reloaded");
}

server.watcher.add(PACKAGE_SOURCES).on("all", (_, path) => {
  if (isStale || !PACKAGE_SOURCES.some((folder) => join(path).startsWith(folder + sep))) return;
  isStale = true;
  rebuilds = rebuilds.then(rebuild).catch(() => announce("The build failed; waiting for a change"));
});

await server.listen();
console.log(`ltsnet is running at ${server.resolvedUrls?.local[0]}`);
