import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { cyclesAmong } from "../../scripts/lib/rust-cycles.js";
import { root } from "../support/index.js";

const cyclesOf = (sources) =>
  cyclesAmong({ "lib.rs": "", ...sources }).map(({ modules }) => modules.join(" "));

const A_USES_B = { "a.rs": "use crate::b::B; pub struct A;" };

const WAYS_BACK = {
  "a plain import": { "b.rs": "use crate::a::A;" },
  "a nested import with an alias": { "b.rs": "use crate::{c::{self, C}, a::{A as Other}};" },
  super: { "b.rs": "use super::a;" },
  "a path in a function": { "b.rs": "fn f<'x>(_: &'x str) { g('\"'); crate::a::A::new(); g('\"'); }" },
  "a re-export": { "lib.rs": "pub use a::A;", "b.rs": "use crate::A;" },
  "a re-export of everything": { "lib.rs": "pub use a::*;", "b.rs": "use crate::A;" },
  "a child": { "b/mod.rs": "mod inner;", "b/inner.rs": "use super::super::a::A;" },
  "a child on Windows": { "b\\mod.rs": "mod inner;", "b\\inner.rs": "use crate::a::A;" },
  "an inline module": { "b.rs": "mod inner { use super::super::a::A; }" },
  "code after a test's helper": { "b.rs": "#[cfg(test)] fn f() -> [u8; 1] { [0] } use crate::a::A;" },
};

for (const [way, sources] of Object.entries(WAYS_BACK)) {
  test(`a cycle through ${way} is found`, () => {
    assert.deepEqual(cyclesOf({ ...A_USES_B, ...sources }), ["a b"]);
  });
}

const NO_WAYS_BACK = {
  comments: { "b.rs": "/// See [`crate::a::A`].\n/* use crate::a; */" },
  strings: { "b.rs": 'const S: [&str; 2] = ["\\" crate::a::A", r#"" crate::a::A"#];' },
  "an inline test": { "b.rs": "#[cfg(test)] mod tests { fn f() {} use crate::a::A; }" },
  "a file of tests": { "b/mod.rs": "#[cfg(test)] mod tests;", "b/tests.rs": "use crate::a::A;" },
  "another crate of the same name": { "b.rs": "use a::A;" },
  "a parent's re-export": { "b/mod.rs": "pub use inner::B; struct Own;", "b/inner.rs": "use super::Own;" },
};

for (const [way, sources] of Object.entries(NO_WAYS_BACK)) {
  test(`there is no cycle through ${way}`, () => {
    assert.deepEqual(cyclesOf({ ...A_USES_B, ...sources }), []);
  });
}

test("a longer cycle inside a module is found, without the modules that only use it", () => {
  const uses = { x: "y", y: "z", z: "x", outside: "x" };
  const files = Object.entries(uses).map(([user, used]) => [`m/${user}.rs`, `use super::${used};`]);
  assert.deepEqual(cyclesOf({ "m/mod.rs": "", ...Object.fromEntries(files) }), ["m::x m::y m::z"]);
});

test("the check fails on a cycle and names its place, and passes once it is cut", (t) => {
  const crate = mkdtempSync(join(tmpdir(), "ltsnet-cycle-"));
  t.after(() => rmSync(crate, { recursive: true }));
  mkdirSync(join(crate, "src"));
  writeFileSync(join(crate, "src/a.rs"), A_USES_B["a.rs"]);
  const check = (source) => {
    writeFileSync(join(crate, "src/b.rs"), source);
    return spawnSync(process.execPath, [join(root, "scripts/check-rust-cycles.js"), crate], {
      encoding: "utf8",
    });
  };
  const { status, stdout } = check("use crate::a::A;");
  assert.equal(status, 1);
  assert.match(stdout, /b -> a: b uses crate::a::A/);
  assert.equal(check("pub struct B;").status, 0);
});
