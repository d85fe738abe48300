import assert from "node:assert/strict";
import { test } from "node:test";
import { parseLink } from "../../www/src/sharing/link.ts";
import { defaultOf } from "../../www/src/state/settings.ts";
import { released } from "./released.js";

const { samples, settings } = released("link");

test("a link takes each released setting, with each of its values", () => {
  for (const [name, values] of Object.entries(settings)) {
    for (const value of values) {
      const link = parseLink(`?${new URLSearchParams({ [name]: value })}`);
      assert.deepEqual(link.problems, []);
      assert.equal(link.settings[name] ?? defaultOf(name), value, name);
    }
  }
});

test("a link opens each released sample", () => {
  for (const sample of samples) assert.deepEqual(parseLink(`?sample=${sample}`).origin, { sample });
});

test("a link takes two files, the choice of columns and the bare view", () => {
  const link = parseLink(
    "?url=e.csv&url=n.csv&table=edges&header=false&source=a&target=b&weight=c&view=bare",
  );
  assert.deepEqual(link.origin, { urls: ["e.csv", "n.csv"] });
  assert.deepEqual(link.columns, { table: "edges", header: false, source: "a", target: "b", weight: "c" });
  assert.equal(link.bare, true);
});
