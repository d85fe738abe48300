// What the Rust fuzzer starts from: the crate's samples, the texts in its tests, and the words in its parsers.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync, zipSync } from "fflate";
import { root } from "../scripts/lib/programs.js";
import { COMMON_SOURCES, PARSERS } from "./parsers.js";

const CRATE = join(root, "crates/ltsnet-io");
const SAMPLES = join(CRATE, "tests/samples");

/** What a mutation seldom hits on. */
const EXTREMES = [
  ...[
    "4294967295",
    "4294967296",
    "9223372036854775807",
    "18446744073709551615",
    "-1",
    "1e999",
    "1e38",
    "NaN",
  ],
  ...["é", "İ", "東", "７", "\u0301", "😀", "\u00a0", "\u2028", "\ufeff", "\r\n"],
  ...["?weight=3\n", "?header=true\n", "?header=false\n", "?source=2&target=1\n", "?delimiter=space\n"],
];

/**
 * @param {string} path A file, or a folder.
 * @returns {string[]}
 */
function filesIn(path) {
  return statSync(path).isFile() ? [path] : readdirSync(path).flatMap((name) => filesIn(join(path, name)));
}

/**
 * The string literals of a Rust file, near enough.
 * @param {string} file
 */
function textsIn(file) {
  const tokens = readFileSync(file, "utf8").matchAll(
    /\/\/.*|'\\?.'|r#"([\s\S]*?)"#|"((?:\\[\s\S]|[^"\\])*)"/g,
  );
  /** @type {Record<string, string>} */
  const escapes = { n: "\n", r: "\r", t: "\t" };
  const unescaped = (/** @type {string} */ text) =>
    text.replace(/\\\n\s*|\\(.)/g, (_, letter = "") => escapes[letter] ?? letter);
  return [...tokens].map(([, raw, text = ""]) => raw ?? unescaped(text)).filter(Boolean);
}

/** The members are stored where they can be, so that a mutation leaves them readable. */
function archives() {
  const [edges, graph] = ["friends.csv", "market.gml"].map((name) => readFileSync(join(SAMPLES, name)));
  const nodes = Buffer.from("id,label\nAda,A\n");
  const tar = execFileSync("tar", ["-c", "-b1", "--format=ustar", "-f-", "friends.csv"], { cwd: SAMPLES });
  return [
    tar,
    gzipSync(tar),
    gzipSync(graph, { level: 0 }),
    Buffer.concat([gzipSync(edges), gzipSync(edges)]),
    zipSync({ "edges.csv": edges, "nodes.csv": nodes, "LICENSE.txt": nodes }, { level: 0 }),
    zipSync({ "a/graph.gml.gz": gzipSync(graph), "b.zip": zipSync({ "c.csv": edges }) }),
  ];
}

/**
 * Every target gets all seeds, and keeps those that reach new code.
 * @param {string} folder
 */
export function writeSeeds(folder) {
  const files = [SAMPLES, join(root, "fuzz/seeds")].flatMap(filesIn).map((file) => readFileSync(file));
  const texts = new Set(filesIn(join(CRATE, "tests/formats")).flatMap(textsIn));
  const wide = Buffer.from("\ufeffa,é\n", "utf16le");
  const seeds = [...files, ...texts, ...archives(), wide, Buffer.from("Pêche crème\n", "latin1")];
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [number, seed] of seeds.entries()) writeFileSync(join(folder, String(number)), seed);
}

/**
 * In libFuzzer's format.
 * @param {string} target
 */
export function dictionaryOf(target) {
  const sources = [...PARSERS[target], ...COMMON_SOURCES].flatMap((path) =>
    filesIn(join(CRATE, "src", path)),
  );
  const isMessage = (/** @type {string} */ text) => /\b(the|is|a|an|of) |\{\w*\}/i.test(text);
  const words = sources
    .flatMap(textsIn)
    .flatMap((text) => (isMessage(text) ? [] : [text, ...text.split(" ")]));
  const entries = [...new Set([...words, ...EXTREMES])].filter((word) => word && word.length < 32);
  return entries.map((word) => `"${Buffer.from(word).toString("hex").replace(/../g, "\\x$&")}"\n`).join("");
}
