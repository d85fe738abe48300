import { existsSync, mkdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { root } from "../../scripts/lib/programs.js";

export const USAGE = `Usage: npm run bench -- [SUITE]... [FLAG]...

  --graphs FOLDER   Matrix Market graphs (.mtx, .mtx.gz) to use in place of generated ones; may be repeated
  --public          Without --graphs, download the public graphs
  --mirror URL      Download from URL/HOST/PATH in place of https://HOST/PATH
  --only A,B        Only the graphs of these names
  --judge SCRIPT    A Python script that scores drawings, in place of our own metrics
  --peers FILE      A table of more tools' scores; may be repeated
  --repeats N       Take the median of N runs (default 1)
  --resume          Reuse the measurements that earlier runs saved
  --quick           Small generated graphs: a check that the suites run
  --native-sfdp     Draw the sheet's large graphs with the installed sfdp, which takes many minutes
  --large-fa2       Run ForceAtlas2 and d3-force on more than 5,000 nodes too, which takes many minutes
  --update-docs     Put the results into the pages of docs/
  --no-build        Use what is already built`;

/**
 * npm moves to the package's root, but the user typed the path where they stood.
 * @param {string} path
 */
const asTyped = (path) => resolve(process.env.INIT_CWD ?? ".", path);

function parse() {
  try {
    const parsed = parseArgs({
      allowPositionals: true,
      options: {
        graphs: { type: "string", multiple: true, default: [] },
        public: { type: "boolean" },
        mirror: { type: "string" },
        only: { type: "string" },
        judge: { type: "string" },
        peers: { type: "string", multiple: true, default: [] },
        repeats: { type: "string", default: "1" },
        resume: { type: "boolean" },
        quick: { type: "boolean" },
        "no-build": { type: "boolean" },
        "update-docs": { type: "boolean" },
        "native-sfdp": { type: "boolean" },
        "large-fa2": { type: "boolean" },
        help: { type: "boolean", short: "h" },
      },
    });
    if (!/^[1-9]\d*$/.test(parsed.values.repeats)) throw new Error("--repeats must be a whole number from 1");
    const { mirror, graphs } = parsed.values;
    if (mirror !== undefined && !/^https?:\/\/./.test(mirror))
      throw new Error("--mirror must be an http or https URL");
    const absent = graphs.find((folder) => !existsSync(asTyped(folder)));
    if (absent !== undefined) throw new Error(`There is no folder ${absent}`);
    return parsed;
  } catch (error) {
    console.error(`${/** @type {Error} */ (error).message}\n\n${USAGE}`);
    process.exit(2);
  }
}

const { values, positionals } = parse();

export const requestedSuites = positionals;
export const flags = {
  ...values,
  graphs: values.graphs.map(asTyped),
  judge: values.judge && asTyped(values.judge),
  peers: values.peers.map(asTyped),
  public: values.public && values.graphs.length === 0,
  only: values.only?.split(","),
  repeats: Number(values.repeats),
};

/**
 * A path in bench/out, whose folder exists.
 * @param {string} name
 */
export function outFile(name) {
  const path = join(root, "bench/out", name);
  mkdirSync(dirname(path), { recursive: true });
  return path;
}
