import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../support/index.js";
import { released } from "./released.js";

const { flags, report, reportVersion } = released("command");

/** With the arguments of `npm test`, so that nothing is compiled a second time. */
function buildCommand() {
  const args = ["test", "--locked", "--workspace", "--no-run", "--quiet", "--message-format=json"];
  const messages = execFileSync("cargo", args, { cwd: root, encoding: "utf8", maxBuffer: 2 ** 28 });
  return messages
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))
    .find(({ executable, target, profile }) => executable && target.kind[0] === "bin" && !profile.test)
    .executable;
}

/** The variable lets the record be tried on the release's own command. */
const command = process.env.LTSNET_COMMAND ?? buildCommand();

/** The parser objects to a flag, or to its value, before it comes to `--help`. */
const accepts = (...args) => spawnSync(command, [...args, "--help"]).status === 0;

for (const [name, itsFlags] of Object.entries(flags)) {
  test(`ltsnet ${name} takes its released flags`, () => {
    assert.deepEqual(
      itsFlags.filter((flag) => !accepts(name, flag)),
      [],
    );
  });
}

test("a flag or a value that is gone would show", () => {
  const gone = ["--gone", "--to=gone", "--quiet=1"];
  assert.deepEqual(
    gone.filter((flag) => accepts("layout", flag)),
    [],
  );
});

/** The types of the members of `value` that `shape` names. */
function typesAt(shape, value) {
  if (typeof shape === "string") return value === null ? "null" : typeof value;
  return Object.fromEntries(Object.entries(shape).map(([key, inner]) => [key, typesAt(inner, value?.[key])]));
}

test("the --report file keeps its version, its members and their types", (t) => {
  const folder = mkdtempSync(join(tmpdir(), "ltsnet-report-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "report.json");
  execFileSync(command, ["layout", "-", "--quiet", "--report", file], {
    input: "source,target\na,b\nb,c\nc,a\nc,d\n",
  });
  const written = JSON.parse(readFileSync(file, "utf8"));
  assert.equal(written.version, reportVersion);
  assert.deepEqual(typesAt(report, written), report);
});
