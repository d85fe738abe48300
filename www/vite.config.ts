import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { BUNDLER_TARGETS } from "../scripts/lib/oldest-browsers.js";
import { generatedFiles } from "./plugins/generated-files.ts";
import { licenses } from "./plugins/licenses.ts";
import { filesUnder, offline } from "./plugins/offline.ts";
import { tooOld } from "./plugins/too-old.ts";

const root = fileURLToPath(new URL(".", import.meta.url));
const pages = filesUnder(root).filter(
  (file) => file.endsWith(".html") && !/^(dist|public|node_modules)\//.test(file),
);

export default defineConfig({
  root,
  // Relative URLs throughout, so that the site works under any path.
  base: "./",
  appType: "mpa",
  plugins: [generatedFiles(), licenses(), tooOld(), offline(join(root, "offline/service-worker.ts"))],
  build: {
    target: BUNDLER_TARGETS,
    // The engine's chunk carries its wasm inside.
    chunkSizeWarningLimit: 3000,
    reportCompressedSize: false,
    rollupOptions: { input: pages.map((page) => join(root, page)) },
  },
});
