import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { csvParse } from "d3-dsv";
import { version as viteVersion } from "vite";
import { announce, dependencyCommand, outputOf, root, run } from "../lib/programs.js";
import { serve } from "../lib/server.js";
import { assertLaidOut, EDGE_TABLE } from "./graph.js";
import { checkPage, checkServed } from "./page.js";

/** @typedef {import("./workspace.js").Workspace} Workspace */

const VITE = `vite@${viteVersion}`;
/** For a program that only lays the graph out. One that leaves a worker running would never end. */
const DEADLINE = 180_000;

/**
 * @param {string} project
 * @param {string} file
 */
const readText = (project, file) => readFileSync(join(project, file), "utf8");

function gitUrl() {
  if (outputOf("git", ["status", "--porcelain"])) announce("What is not committed is not checked");
  return pathToFileURL(root).href.replace(/\/$/, "");
}

/** @param {string} project */
function checkInNode(project) {
  const output = execFileSync(process.execPath, ["src/node.js"], { cwd: project, timeout: DEADLINE });
  assertLaidOut(JSON.parse(output.toString()));
}

/** @param {Workspace} workspace */
async function plainPage(workspace) {
  const project = workspace.project("page", workspace.tarball());
  // Browsers take a module from another origin only with this header, which every CDN sends.
  const headers = { "Access-Control-Allow-Origin": "*" };
  const cdn = await serve({ folders: { "/": join(project, "node_modules/ltsnet") }, headers });
  try {
    await checkServed({
      routes: { "/": readText(project, "plain.html").replaceAll("https://cdn.example/", cdn.url) },
      folders: { "/": join(project, "public"), "/src/": join(project, "src") },
    });
  } finally {
    await cdn.close();
  }
}

/** @param {Workspace} workspace */
async function viteDevelopment(workspace) {
  const project = workspace.project("vite-dev", workspace.tarball(), VITE);
  const vite = spawn(...dependencyCommand("vite", ["--host", "127.0.0.1"], project), {
    cwd: project,
    env: { ...process.env, NO_COLOR: "1" },
    stdio: ["pipe", "pipe", "inherit"],
  });
  const exit = once(vite, "exit");
  try {
    for await (const line of createInterface(vite.stdout)) {
      const url = line.match(/http:\S+/)?.[0];
      if (url) return await checkPage(url);
    }
    throw new Error("Vite ended before it gave its URL");
  } finally {
    vite.kill();
    await exit;
  }
}

/** @param {Workspace} workspace */
async function viteBuild(workspace) {
  const project = workspace.project("vite-build", workspace.tarball(), VITE);
  run(...dependencyCommand("vite", ["build"], project), { cwd: project });
  await checkServed({ folders: { "/": join(project, "dist") } });
}

/** @param {Workspace} workspace */
async function webpack(workspace) {
  const project = workspace.project("webpack", workspace.tarball(), "webpack@5", "webpack-cli@6");
  run(...dependencyCommand("webpack", ["--mode", "production"], project), { cwd: project });
  await checkServed({
    routes: {
      "/": readText(project, "index.html").replace(
        'type="module" src="./src/index.js"',
        'src="dist/main.js"',
      ),
    },
    folders: { "/": join(project, "public"), "/dist/": join(project, "dist") },
  });
}

/** @param {Workspace} workspace */
function cargoFromGit(workspace) {
  const project = workspace.project("cargo-git");
  run("cargo", ["install", "--git", gitUrl(), "ltsnet-cli", "--root", project], { cwd: project });
  const options = { cwd: project, input: EDGE_TABLE, timeout: DEADLINE };
  const rows = csvParse(execFileSync(join(project, "bin/ltsnet"), ["layout", "-"], options).toString());
  assertLaidOut({
    ids: rows.map(({ id }) => id),
    positions: rows.flatMap(({ x, y }) => [Number(x), Number(y)]),
  });
}

/** @type {Record<string, (workspace: Workspace) => void | Promise<void>>} */
export const CHECKS = {
  node: (workspace) => checkInNode(workspace.project("node", workspace.tarball())),
  page: plainPage,
  "vite-dev": viteDevelopment,
  "vite-build": viteBuild,
  webpack,
  "npm-git": (workspace) => checkInNode(workspace.project("npm-git", `git+${gitUrl()}`)),
  "cargo-git": cargoFromGit,
};
