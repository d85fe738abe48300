import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import { layoutOptions } from "ltsnet";
import { root } from "../support/index.js";
import { lostTypes, valuesDeclaredIn } from "./lost-types.js";
import { released } from "./released.js";

const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

const RECORDS = {
  "": "engine",
  "/element": "element",
  "/graphology": "graphology",
  "/cytoscape": "cytoscape",
};

for (const [entry, name] of Object.entries(RECORDS)) {
  test(`ltsnet${entry} keeps its released exports and their types`, async () => {
    const record = join(import.meta.dirname, `released/${name}.d.ts`);
    assert.deepEqual(lostTypes(record, join(root, exports[`.${entry}`].types)), []);
    const module = await import(`ltsnet${entry}`);
    const missing = valuesDeclaredIn(readFileSync(record, "utf8")).filter((value) => !(value in module));
    assert.deepEqual(missing, []);
  });
}

test("the tag keeps its type", () => {
  const declarations = readFileSync(join(root, exports["./element"].types), "utf8");
  assert.match(declarations, /interface HTMLElementTagNameMap {\s*"ltsnet-graph": LtsnetGraphElement;/);
});

test("the released entries and files can be reached", () => {
  const { entries, files } = released("files");
  const { resolve } = createRequire(import.meta.url);
  for (const name of [...entries, ...files.map((file) => `ltsnet/dist/${file}`)]) {
    assert.ok(existsSync(resolve(name)), name);
  }
});

test("each released option keeps its default, and takes all that it took", () => {
  for (const [name, was] of Object.entries(released("options"))) {
    const is = layoutOptions.find((option) => option.name === name);
    assert.equal(is?.default, was.default, name);
    for (const value of was.values ?? []) assert.ok(is.accepts.values.includes(value), `${name} ${value}`);
    if ("min" in was)
      assert.ok(is.accepts.min <= was.min && is.accepts.max >= was.max, `the range of ${name}`);
  }
});
