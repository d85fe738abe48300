import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  environmentWith,
  pathWith,
  placesOfApplication,
  placesOfNpm,
  placesOnPath,
  releaseTarget,
  toolsFolderOf,
} from "../../scripts/lib/platform.js";
import { dependencyCommand, npmCommand, outputOf, root, runAlongside } from "../../scripts/lib/programs.js";

const windows = {
  platform: "win32",
  arch: "x64",
  node: "C:\\Program Files\\nodejs\\node.exe",
  home: "C:\\Users\\Ada",
  env: {
    Path: 'C:\\Windows;"C:\\My Tools";',
    LocalAppData: "C:\\Users\\Ada\\AppData\\Local",
    ProgramFiles: "C:\\Program Files",
  },
};
const linux = {
  platform: "linux",
  arch: "arm64",
  node: "/opt/node/bin/node",
  home: "/home/ada",
  env: { PATH: "/bin:/my tools", Path: "another variable" },
};
const withEnv = (system, env) => ({ ...system, env: { ...system.env, ...env } });

test("a program is looked for on PATH, as an .exe on Windows", () => {
  assert.deepEqual(placesOnPath("cargo", windows), ["C:\\Windows\\cargo.exe", "C:\\My Tools\\cargo.exe"]);
  assert.deepEqual(placesOnPath("cargo", linux), ["/bin/cargo", "/my tools/cargo"]);
});

test("a longer PATH replaces Windows's Path, and no other system's", () => {
  const onWindows = environmentWith({ PATH: pathWith(["D:\\bin"], windows) }, windows);
  assert.deepEqual([onWindows.PATH, onWindows.Path], [`D:\\bin;${windows.env.Path}`, undefined]);
  const onLinux = environmentWith({ PATH: pathWith(["/a", "/b"], linux) }, linux);
  assert.deepEqual(onLinux, { PATH: "/a:/b:/bin:/my tools", Path: "another variable" });
});

test("npm is its script, not npm.cmd or another package manager", () => {
  const beside = "C:\\Program Files\\nodejs\\node_modules\\npm\\bin\\npm-cli.js";
  const running = "D:\\npm\\npm-cli.js";
  assert.deepEqual(placesOfNpm(withEnv(windows, { npm_execpath: running })), [running, beside]);
  assert.deepEqual(placesOfNpm(withEnv(linux, { npm_execpath: "/x/yarn.js" })), [
    "/opt/node/lib/node_modules/npm/bin/npm-cli.js",
  ]);
  assert.match(outputOf(...npmCommand(["--version"])), /^\d+\.\d+/);
});

test("the tools go in the system's cache, unless a folder is named", () => {
  assert.equal(toolsFolderOf(windows), "C:\\Users\\Ada\\AppData\\Local\\ltsnet\\tools");
  assert.equal(toolsFolderOf(linux), "/home/ada/.cache/ltsnet/tools");
  assert.equal(toolsFolderOf(withEnv(linux, { XDG_CACHE_HOME: "/cache" })), "/cache/ltsnet/tools");
  assert.equal(toolsFolderOf(withEnv(linux, { LTSNET_TOOLS: "/mine" })), "/mine");
});

test("a browser is looked for where each system installs it", () => {
  const browser = { macOS: "B.app/b", windows: "B/b.exe" };
  assert.deepEqual(placesOfApplication(browser, windows), [
    "C:\\Program Files\\B\\b.exe",
    "C:\\Users\\Ada\\AppData\\Local\\B\\b.exe",
  ]);
  assert.deepEqual(placesOfApplication(browser, { ...linux, platform: "darwin" }), ["/Applications/B.app/b"]);
  assert.deepEqual(placesOfApplication(browser, linux), []);
});

test("a system without released programs has no target", () => {
  assert.deepEqual([windows, linux, { ...linux, platform: "freebsd" }].map(releaseTarget), [
    "x86_64-pc-windows-msvc",
    "aarch64-unknown-linux-musl",
    undefined,
  ]);
});

test("Node itself runs the dependencies' programs", () => {
  for (const name of ["attw", "biome", "publint", "tsc", "vite", "wasm-opt"]) {
    const [program, args] = dependencyCommand(name, ["--version"]);
    assert.equal(program, process.execPath);
    assert.match(outputOf(program, args), /\d/, name);
  }
});

test("an argument arrives as it is, and a failure is told", async () => {
  const awkward = 'a b "c" $HOME %PATH% & *';
  assert.equal(outputOf(process.execPath, ["-p", "process.argv[1]", awkward]), awkward);
  await assert.rejects(runAlongside(process.execPath, ["-e", "process.exit(3)"]), /status 3/);
  await assert.rejects(runAlongside("ltsnet-no-such-program", []), /ENOENT/);
});

test("no script asks for a shell or for node_modules/.bin", () => {
  const folder = join(root, "scripts");
  const scripts = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".js"));
  const needsShell = /\bshell:|\bexecSync\b|node_modules\/\.bin/;
  assert.ok(scripts.includes("start.js"));
  assert.deepEqual(
    scripts.filter((file) => needsShell.test(readFileSync(join(folder, file), "utf8"))),
    [],
  );
});
