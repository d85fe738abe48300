// The native command.
import { execFileSync } from "node:child_process";
import { join, resolve } from "node:path";
import { root } from "../../scripts/lib/programs.js";
import { outFile } from "./flags.js";
import { timed } from "./saved.js";

const releaseFolder = resolve(root, process.env.CARGO_TARGET_DIR ?? "target", "release");

/**
 * Runs a program of the release build, and returns what it prints.
 * @param {string} program
 * @param {string[]} args
 */
export function native(program, args) {
  return execFileSync(join(releaseFolder, program), args, {
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: 2 ** 28,
  });
}

/** @param {...string} args */
export const ltsnet = (...args) => native("ltsnet", args);

/**
 * Lays a graph out natively, on one thread unless the options say otherwise. The time is the engine's own.
 * @param {import("./graphs.js").GraphFile} graph
 * @param {Record<string, string | number>} options
 */
export function layOutNatively(graph, options) {
  const label = [graph.name, "native", ...Object.entries(options).flat()].join("-");
  const positions = outFile(`positions/${label}.csv`);
  const optionFlags = Object.entries({ threads: 1, ...options }).map(([name, value]) => `--${name}=${value}`);
  return timed(label, () => {
    /** @type {Pick<import("ltsnet").LayoutResult, "settings" | "timings">} */
    const { settings, timings } = JSON.parse(
      ltsnet("layout", graph.file, "-o", positions, "--report=-", ...optionFlags),
    );
    return { seconds: Object.values(timings).reduce((a, b) => a + b) / 1000, settings, timings, positions };
  });
}
