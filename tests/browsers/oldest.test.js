// Holds the built package and site to the `browserslist` of package.json.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { test } from "node:test";
import { parseSync, Visitor } from "vite";
import { OLDEST_IN_WORDS } from "../../scripts/lib/oldest-browsers.js";
import { dependencyCommand } from "../../scripts/lib/programs.js";
import { dist, root, site } from "../support/index.js";
import { featuresOfWasm, tooNewInScript, tooNewInStyles, tooNewInWasm } from "./too-new.js";

/** The code asks whether these are there, and does without. */
const ASKED_FOR = [
  "Intl.Segmenter",
  "ClipboardItem",
  "trustedTypes",
  "setImmediate",
  "Symbol.dispose",
  ".moveBefore",
];

/** A browser that lacks these passes them over, and loses only polish. */
const POLISH = [
  /^cursor: /,
  /^(resize|scrollbar-width|overflow-anchor|field-sizing|forced-color-adjust|-webkit-tap-highlight-color)$/,
  /^(font-family: ui-monospace|grid-template-columns: subgrid)$/,
];

/** Packed wasm, and the code of ltsnet-element-hosted.js bundled again. */
const NOT_READ_IN_PACKAGE = /^(ltsnet-(core|formats|measures|threads|element)|element)\.js$/;
/** Copies of the package, and other projects' libraries, which only the demos and the video load. */
const NOT_READ_IN_SITE = /^(ltsnet|element|shared|sigma|react|cytoscape|video)-/;

const filesIn = (folder, extension) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(extension))
    .map((file) => join(folder, file));

const scriptsIn = (folder, notRead) => filesIn(folder, ".js").filter((file) => !notRead.test(basename(file)));
const scripts = [...scriptsIn(dist, NOT_READ_IN_PACKAGE), ...scriptsIn(site, NOT_READ_IN_SITE)];

const read = (file) => readFileSync(file, "utf8");

/** What es-check has against the files, if anything. */
function complaintsOf(files) {
  // Safari has had top-level await since 15, with a fault that only a module with several importers meets.
  const flags = ["--module", "--checkFeatures", "--ignore", "SymbolDispose,TopLevelAwait"];
  const command = dependencyCommand("es-check", ["checkBrowser", ...files, ...flags]);
  const { status, stdout, stderr } = spawnSync(...command, { cwd: root, encoding: "utf8" });
  return status === 0 ? "" : stdout + stderr;
}

test("the checks find what is too new, and only that", (context) => {
  const script = `URL.canParse(a); AbortSignal.any([]); requestIdleCallback(f); a.b.checkVisibility(); navigator.gpu;
    AbortSignal.timeout(1); a.toSorted(); structuredClone(a);`;
  const inScript = [
    "URL.canParse",
    "AbortSignal.any",
    "requestIdleCallback",
    ".checkVisibility",
    "navigator.gpu",
  ];
  assert.deepEqual(tooNewInScript(script), inScript);

  const styles = `@starting-style { a:popover-open { user-select: none; color: light-dark(red, blue); & b { top: 0 } } }
    b:is(i) { -webkit-user-select: none; user-select: none; grid-template-rows: subgrid; width: clamp(1px, 2em, 3px) }`;
  assert.deepEqual(tooNewInStyles(styles), [
    "@starting-style",
    ":popover-open",
    "nesting",
    "user-select",
    "light-dark()",
    "grid-template-rows: subgrid",
  ]);
  assert.deepEqual(tooNewInWasm(["simd128", "relaxed-simd", "tail-call"]), ["relaxed-simd", "tail-call"]);

  const folder = mkdtempSync(join(tmpdir(), "ltsnet-"));
  context.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "new.js"), "Object.groupBy([], String); /[a--b]/v;");
  assert.match(complaintsOf([join(folder, "new.js")]), /(?=.*ObjectGroupBy)(?=.*UnicodeSet)/);
});

test("the syntax and the built-ins are old enough", () => {
  assert.equal(complaintsOf(scripts), "");
});

test("the Web APIs are old enough, or asked for", () => {
  assert.ok(
    scripts.some((file) => file.endsWith("ltsnet-worker.js")) &&
      scripts.some((file) => file.startsWith(site)),
  );
  for (const file of scripts) {
    assert.deepEqual(
      tooNewInScript(read(file)).filter((name) => !ASKED_FOR.includes(name)),
      [],
      file,
    );
  }
});

test("the styles are old enough, the element's among them", () => {
  const sheets = filesIn(site, ".css").map(read);
  const noteSheet = (text) => typeof text === "string" && text.includes(":host{") && sheets.push(text);
  new Visitor({
    Literal: ({ value }) => noteSheet(value),
    TemplateElement: ({ value }) => noteSheet(value.cooked),
  }).visit(parseSync("built.js", read(join(dist, "ltsnet-element-hosted.js"))).program);
  assert.ok(sheets.at(-1).includes(":host{"));
  const needed = sheets.flatMap(tooNewInStyles).filter((name) => !POLISH.some((kind) => kind.test(name)));
  assert.deepEqual(needed, []);
});

test("the features of the wasm modules are old enough", () => {
  const features = filesIn(dist, ".wasm").flatMap((file) => featuresOfWasm(readFileSync(file)));
  assert.ok(features.includes("simd128") && features.includes("atomics"));
  assert.deepEqual(tooNewInWasm(features), []);
});

test("the manual names the same browsers", () => {
  assert.ok(read(join(root, "docs/api.md")).includes(OLDEST_IN_WORDS), OLDEST_IN_WORDS);
});
