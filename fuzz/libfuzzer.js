// Builds the Rust fuzzer, and says how to run it on a target.
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { outputOf, root, run } from "../scripts/lib/programs.js";
import { LIMITS } from "./limits.js";
import { dictionaryOf, writeSeeds } from "./seeds.js";

/** Enough for every construct of a format, and for the samples of Parquet. */
const LONGEST_INPUT = { usual: 2048, parquet: 4096 };

/** Without a sanitizer, as the crate has no unsafe code. Tracing comparisons finds less than the dictionaries do. */
const COVERAGE = ["level=3", "inline-8bit-counters", "pc-table"];

/**
 * @param {string} folder For the seeds, the dictionaries and the corpus.
 * @returns {import("./run.js").Fuzzer}
 */
export function buildParserFuzzer(folder) {
  // With a target named, the flags spare build scripts and macros.
  const host = outputOf("rustc", ["-vV"])?.match(/^host: (\S+)/m)?.[1] ?? "";
  const flags = COVERAGE.map((name) => `-Cllvm-args=-sanitizer-coverage-${name}`);
  const env = { RUSTFLAGS: ["--cfg fuzzing -Cpasses=sancov-module", ...flags].join(" ") };
  // So the libraries have the versions that are shipped.
  copyFileSync(join(root, "Cargo.lock"), join(root, "fuzz/Cargo.lock"));
  const cwd = join(root, "fuzz");
  run("cargo", ["build", "--release", "--target", host, "--target-dir", "target"], { cwd, env });
  const program = join(cwd, "target", host, "release/ltsnet-fuzz");
  writeSeeds(join(folder, "seeds"));

  const limits = [`-timeout=${LIMITS.seconds}`, `-rss_limit_mb=${LIMITS.megabytes}`];
  return {
    replay: (file) => [program, [...limits, file]],
    fuzz(target, seconds, findingPrefix) {
      const [corpus, dictionary] = [join(folder, target), join(folder, `${target}.dict`)];
      mkdirSync(corpus, { recursive: true });
      writeFileSync(dictionary, dictionaryOf(target));
      const options = [
        `-max_total_time=${seconds}`,
        `-max_len=${LONGEST_INPUT[target === "parquet" ? target : "usual"]}`,
        `-dict=${dictionary}`,
        `-artifact_prefix=${findingPrefix}`,
        // Its book-keeping takes a third of the time.
        "-entropic=0",
      ];
      return [program, [...limits, ...options, corpus, join(folder, "seeds")]];
    },
  };
}
