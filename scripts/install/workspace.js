import { cpSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { npmCommand, root, run } from "../lib/programs.js";
import { EDGE_TABLE, LEGACY_TABLE } from "./graph.js";

/** A folder outside the checkout, in which each check makes a project of its own. */
export class Workspace {
  #folder;
  #tarball;

  /**
   * @param {string} folder
   * @param {string} [tarball] A package that was packed already.
   */
  constructor(folder, tarball) {
    this.#folder = folder;
    this.#tarball = tarball;
  }

  /** The path of what `npm pack` makes. It packs once. */
  tarball() {
    if (!this.#tarball) {
      const destination = join(this.#folder, "packed");
      mkdirSync(destination, { recursive: true });
      run(...npmCommand(["pack", "--pack-destination", destination]));
      this.#tarball = join(destination, readdirSync(destination)[0]);
    }
    return this.#tarball;
  }

  /**
   * Makes a user's project, with the graphs in `public/`, and returns its folder.
   * @param {string} name
   * @param {...string} dependencies As `npm install` takes them.
   */
  project(name, ...dependencies) {
    const folder = join(this.#folder, name);
    cpSync(join(root, "tests/install"), folder, { recursive: true });
    mkdirSync(join(folder, "public"), { recursive: true });
    writeFileSync(join(folder, "public/graph.csv"), EDGE_TABLE);
    writeFileSync(join(folder, "public/legacy.csv"), LEGACY_TABLE);
    writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
    if (dependencies.length > 0) {
      run(...npmCommand(["install", "--no-audit", "--no-fund", ...dependencies]), { cwd: folder });
    }
    return folder;
  }
}
