import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { withBuildLock } from "../../scripts/lib/lock.js";
import { environmentWith } from "../../scripts/lib/platform.js";
import { unmetRequirements } from "../../scripts/lib/requirements.js";
import { root } from "../support/index.js";

function temporaryFolder(t) {
  const folder = mkdtempSync(join(tmpdir(), "ltsnet-setup-"));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

const ENOUGH = { node: "20.19.0", rust: "1.100.0", linker: true };

test("Node must be one that Vite runs on", () => {
  const passes = (node) => unmetRequirements({ ...ENOUGH, node }).length === 0;
  const usable = ["20.19.0", "20.20.2", "22.12.0", "24.0.0"];
  assert.deepEqual([...usable, "18.20.0", "20.9.0", "20.18.3", "21.7.0", "22.11.0"].filter(passes), usable);
});

test("all that is missing is named at once", () => {
  const problems = unmetRequirements({ node: "20.9.0", rust: "1.9.0", linker: false });
  assert.match(
    problems.join("\n"),
    /^Node 20\.19.*20\.9\.0\.\nRust 1\.\d+ or later.*1\.9\.0.*\nA C compiler/,
  );
});

test("without Rust, a command says so before it does anything", (t) => {
  const env = environmentWith({ PATH: temporaryFolder(t) });
  for (const script of ["start", "dev", "build", "test", "prepare"]) {
    const { status, stderr } = spawnSync(process.execPath, [join(root, `scripts/${script}.js`)], { env });
    assert.equal(status, 1, script);
    assert.match(String(stderr), /^==> Building ltsnet needs:\n +- Rust .* https:\/\/rustup\.rs/, script);
  }
});

test("only npm start and npm test allow apt-get", () => {
  const allowing = ["scripts", "bench"].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).filter(
      (file) =>
        file.endsWith(".js") &&
        /^\s*allowSystemPackages\(\)/m.test(readFileSync(join(root, folder, file), "utf8")),
    ),
  );
  assert.deepEqual(allowing.sort(), ["start.js", "test.js"]);
});

const skip = process.platform === "win32" && "the stand-in for apt-get is a shell script";

test("apt-get runs only when allowed, as root, and after it is announced", { skip }, (t) => {
  const folder = temporaryFolder(t);
  writeFileSync(join(folder, "apt-get"), '#!/bin/sh\necho "ran: $*"\n', { mode: 0o755 });
  const install = (user, isAllowed) => {
    const script = `
      import * as packages from "./scripts/lib/system-packages.js";
      process.getuid = () => ${user};
      if (${isAllowed}) packages.allowSystemPackages();
      packages.installSystemPackages("A thing", ["thing"]);`;
    const options = { cwd: root, env: environmentWith({ PATH: folder }), encoding: "utf8" };
    return spawnSync(process.execPath, ["--input-type=module", "-e", script], options).stderr;
  };
  assert.match(install(0, true), /^==> Running apt-get as root.*\nran: update\nran: install .* thing\n$/);
  for (const output of [install(0, false), install(1000, true)]) {
    assert.match(output, /Missing: A thing[\s\S]*apt-get install -y thing/);
    assert.doesNotMatch(output, /ran:/);
  }
});

test("a build waits for another, even one that dies with the lock", async (t) => {
  const file = join(temporaryFolder(t), "build.lock");
  const other = spawn(process.execPath, ["-e", "process.stdin.resume()"]);
  writeFileSync(file, String(other.pid));
  let hasBuilt = false;
  const building = withBuildLock(async () => {
    hasBuilt = readFileSync(file, "utf8") === String(process.pid);
  }, file);
  const builtAtOnce = hasBuilt;
  other.kill();
  await Promise.all([once(other, "exit"), building]);
  assert.deepEqual([builtAtOnce, hasBuilt, existsSync(file)], [false, true, false]);
});
