import { mkdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { root } from "../../scripts/lib/programs.js";

export const USAGE = `Usage: npm run bench -- [SUITE]... [FLAG]...

  --graphs FOLDER   Matrix Market graphs (.mtx, .mtx.gz) to use in place of generated ones
  --only A,B        Only the graphs of these names
  --judge SCRIPT    A Python script that scores drawings, in place of our own metrics
  --peers FILE      A table of other tools' scores; the everyday suite finds peers.tsv beside the graphs
  --repeats N       Take the median of N runs (default 1)
  --resume          Reuse the measurements that earlier runs saved
  --quick           Small generated graphs: a check that the suites run
  --native-sfdp     Draw the sheet's large graphs with the installed sfdp, which takes many minutes
  --large-fa2       Draw the everyday sheet's large graphs with ForceAtlas2, which takes many minutes
  --update-docs     Put the results into the pages of docs/
  --no-build        Use what is already built`;

function parse() {
  try {
    const parsed = parseArgs({
      allowPositionals: true,
      options: {
        graphs: { type: "string" },
        only: { type: "string" },
        judge: { type: "string" },
        peers: { type: "string" },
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
    return parsed;
  } catch (error) {
    console.error(`${/** @type {Error} */ (error).message}\n\n${USAGE}`);
    process.exit(2);
  }
}

const { values, positionals } = parse();

/**
 * npm moves to the package's root, but the user typed the path where they stood.
 * @param {string | undefined} path
 */
const asTyped = (path) => path && resolve(process.env.INIT_CWD ?? ".", path);

export const requestedSuites = positionals;
export const flags = {
  ...values,
  graphs: asTyped(values.graphs),
  judge: asTyped(values.judge),
  peers: asTyped(values.peers),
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
