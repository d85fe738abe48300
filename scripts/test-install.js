// Installs ltsnet as its users do, in folders outside the checkout, and lays out a real graph with each install.
// It needs the npm and cargo registries. The two checks from git build the last commit, and take minutes.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { announce } from "./lib/programs.js";
import { ensureChromium, ensureNodeModules } from "./lib/setup.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { tarball: { type: "string" }, help: { type: "boolean" } },
});

await ensureNodeModules();
// These import dependencies, which may only just have been installed.
const { CHECKS } = await import("./install/checks.js");
const { Workspace } = await import("./install/workspace.js");

if (values.help || positionals.some((name) => !Object.hasOwn(CHECKS, name))) {
  console.error("Usage: npm run test:install -- [--tarball FILE] [CHECK...]");
  console.error(`The checks, all by default: ${Object.keys(CHECKS).join(", ")}`);
  console.error("Without --tarball, those that need one run npm pack.");
  process.exit(values.help ? 0 : 2);
}

ensureChromium();
const folder = mkdtempSync(join(tmpdir(), "ltsnet-install-"));
const workspace = new Workspace(
  folder,
  values.tarball && resolve(process.env.INIT_CWD ?? "", values.tarball),
);

const failed = [];
for (const name of positionals.length > 0 ? positionals : Object.keys(CHECKS)) {
  announce(`Checking ${name}`);
  try {
    await CHECKS[name](workspace);
    announce(`Passed: ${name}`);
  } catch (error) {
    console.error(error);
    failed.push(name);
  }
}
if (failed.length === 0) rmSync(folder, { recursive: true });
announce(
  failed.length > 0 ? `Failed: ${failed.join(", ")}. The projects are in ${folder}` : "Every check passed",
);
process.exitCode = failed.length > 0 ? 1 : 0;
