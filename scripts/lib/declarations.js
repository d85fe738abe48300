import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { announce, dependencyCommand, outputOf, root } from "./programs.js";

const RELATIVE_IMPORT = /(from |import\(|import )"(\.[^"]*)\.ts"/g;

/** Writes the declarations that the package's entries reach, and no others. */
export function writeDeclarations() {
  announce("Writing the type declarations");
  const published = join(root, "dist/types");
  const emitted = mkdtempSync(join(tmpdir(), "ltsnet-types-"));
  try {
    // `npm test` reports type errors; they do not stop the declarations from being written.
    const flags = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--outDir", emitted];
    outputOf(...dependencyCommand("tsc", ["-p", "web", ...flags]));

    const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    const entries = Object.values(exports).flatMap((entry) => entry.types ?? []);
    const files = new Set(entries.map((entry) => relative(published, join(root, entry))));
    for (const file of files) {
      const text = readFileSync(join(emitted, file), "utf8").replace(RELATIVE_IMPORT, (_, keyword, path) => {
        files.add(join(dirname(file), `${path}.d.ts`));
        return `${keyword}"${path}.js"`;
      });
      mkdirSync(dirname(join(published, file)), { recursive: true });
      writeFileSync(join(published, file), text);
    }
  } finally {
    rmSync(emitted, { recursive: true });
  }
}
