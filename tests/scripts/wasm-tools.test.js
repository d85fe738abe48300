import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { downloadProgram } from "../../scripts/lib/releases.js";
import { installFromFirst, WASM_BINDGEN_VERSION } from "../../scripts/lib/wasm-tools.js";
import { root, serve } from "../support/index.js";

const PROGRAM = "the program ".repeat(100);
const OTHER_SHA256 = "0".repeat(64);

/** Serves an archive that is laid out as the real releases are, with its checksum beside it. */
async function serveRelease(t) {
  const folder = mkdtempSync(join(tmpdir(), "ltsnet-release-"));
  t.after(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "tool-1.0"));
  const files = { "tool-1.0/tool-test-runner": "another ".repeat(200), "tool-1.0/tool": PROGRAM };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  execFileSync("tar", ["-czf", "tool.tar.gz", ...Object.keys(files)], { cwd: folder });
  const archive = readFileSync(join(folder, "tool.tar.gz"));
  const sha256 = createHash("sha256").update(archive).digest("hex");
  const routes = { "/tool.tar.gz": archive, "/tool.tar.gz.sha256sum": `${sha256}  gh-release/tool.tar.gz\n` };
  const server = await serve({ routes });
  t.after(() => server.close());
  return { url: `${server.url}tool.tar.gz`, sha256, routes };
}

test("a release gives its program, by a pinned or a published checksum", async (t) => {
  const { url, sha256 } = await serveRelease(t);
  assert.equal(String(await downloadProgram(url, "tool", sha256)), PROGRAM);
  assert.equal(String(await downloadProgram(url, "tool")), PROGRAM);
  await assert.rejects(downloadProgram(url, "tool.exe"), /holds no tool\.exe/);
});

test("a release with another checksum, or with none, is refused", async (t) => {
  const { url, routes } = await serveRelease(t);
  await assert.rejects(downloadProgram(url, "tool", OTHER_SHA256), /has the checksum/);
  routes["/tool.tar.gz.sha256sum"] = OTHER_SHA256;
  await assert.rejects(downloadProgram(url, "tool"), /has the checksum/);
  delete routes["/tool.tar.gz.sha256sum"];
  await assert.rejects(downloadProgram(url, "tool"), /answered 404/);
});

test("sources are tried in order, until the program works", async (t) => {
  t.mock.method(console, "error", () => {});
  const tried = [];
  const sources = ["fails", "gives a broken program", "works", "is not needed"].map((activity) => ({
    activity,
    async install() {
      tried.push(activity);
      if (activity === "fails") throw new Error("no network");
    },
  }));
  await installFromFirst("tool", () => tried.includes("works"), sources);
  assert.deepEqual(tried, ["fails", "gives a broken program", "works"]);
  await assert.rejects(
    installFromFirst("tool", () => false, sources),
    /Missing: tool/,
  );
});

test("tools/wasm-bindgen is of the version in Cargo.lock", () => {
  const lock = readFileSync(join(root, "tools/wasm-bindgen/Cargo.lock"), "utf8");
  for (const name of ["ltsnet-wasm-bindgen", "wasm-bindgen-cli-support"]) {
    assert.equal(lock.match(`name = "${name}"\\s+version = "(.+)"`)?.[1], WASM_BINDGEN_VERSION, name);
  }
});
