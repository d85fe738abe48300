import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { build, type Plugin } from "vite";

/** The paths of all files under `folder`, relative to it, as URLs spell them. */
export function filesUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .sort();
}

/** Builds the service worker last, with the list of the site's files and a hash of them all. */
export function offline(entry: string): Plugin {
  return {
    name: "ltsnet:offline",
    apply: "build",
    async writeBundle({ dir = "." }) {
      const files = filesUnder(dir);
      const hash = createHash("sha256");
      for (const file of files) hash.update(file).update(readFileSync(join(dir, file)));
      await build({
        configFile: false,
        logLevel: "warn",
        publicDir: false,
        define: { RELEASE: JSON.stringify({ version: hash.digest("hex").slice(0, 16), files }) },
        build: {
          target: this.environment.config.build.target,
          outDir: dir,
          emptyOutDir: false,
          lib: { entry, name: "worker", formats: ["iife"], fileName: () => "service-worker.js" },
        },
      });
    },
  };
}
