// The benchmarks' entry point. It must start before `npm ci`, so suites are imported late.
import { spawnSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { announce, root } from "../scripts/lib/programs.js";
import { updateDocs } from "./lib/docs.js";
import { flags, outFile, requestedSuites, USAGE } from "./lib/flags.js";
import { setUp } from "./lib/setup.js";

/**
 * A suite is a module in suites/, or a `script` that takes --graphs and --quick and prints Markdown.
 * @type {Record<string, { about: string, needs: import("./lib/setup.js").Need[], script?: string }>}
 */
const SUITES = {
  figures: { about: "The README's figures", needs: ["package"] },
  peers: { about: "Speed beside sfdp, and quality beside the peers", needs: ["package"] },
  everyday: { about: "Small, weighted and dense graphs", needs: ["package"] },
  "everyday-sheet": { about: "The everyday graphs beside ForceAtlas2's drawings", needs: ["chromium"] },
  updates: { about: "Going on from an earlier drawing", needs: ["package"] },
  large: { about: "Large road networks and social graphs", needs: ["package"] },
  simd: { about: "SIMD against scalar code", needs: ["package", "scalar"] },
  threads: { about: "Two threads against one", needs: ["package", "chromium"] },
  shapes: { about: "Shapes that break layouts", needs: ["package"] },
  methods: { about: "The four methods under auto", needs: ["package"] },
  scaling: { about: "How the time of an iteration grows", needs: ["package"] },
  repulsion: { about: "The error of the repulsion", needs: [] },
  metrics: { about: "Our metrics against a judge's", needs: ["package"] },
  measures: { about: "The measures of nodes beside NetworkX, igraph and graphology", needs: ["package"] },
  sheet: { about: "A contact sheet beside sfdp's drawings", needs: ["package", "chromium"] },
  experiments: { about: "The paper's experiments", needs: [] },
  crossover: { about: "Where the paper's three methods overtake each other", needs: [] },
  sources: { about: "Where the public graphs are from", needs: [] },
  formats: { about: "Reading files", needs: ["package"], script: "formats.js" },
  viewer: { about: "The viewer", needs: ["package", "chromium"], script: "viewer.js" },
};

/** @param {string} script */
function runScript(script) {
  const args = [
    ...flags.graphs.flatMap((folder) => ["--graphs", folder]),
    ...(flags.quick ? ["--quick"] : []),
  ];
  const { status, stdout } = spawnSync(process.execPath, [join(root, "bench", script), ...args], {
    stdio: ["ignore", "pipe", "inherit"],
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`${script} ended with status ${status}`);
  return stdout.trim();
}

/** @param {string} name */
async function runSuite(name) {
  const { about, script } = SUITES[name];
  announce(`${name}: ${about}`);
  const start = performance.now();
  const body = script ? runScript(script) : await (await import(`./suites/${name}.js`)).default();
  const report = `## ${about}\n\n${body}\n`;
  writeFileSync(outFile(`${name}.md`), report);
  if (flags["update-docs"]) updateDocs(name, body);
  console.log(report);
  announce(`${name} took ${Math.round((performance.now() - start) / 1000)} s; saved as bench/out/${name}.md`);
}

/** Resolves to the folder that holds them. */
async function downloadGraphs() {
  const { isAskedFor } = await import("./lib/graphs.js");
  const { PUBLIC_GRAPHS } = await import("./public/catalogue.js");
  const { gather } = await import("./public/gather.js");
  const places = { folder: outFile("public"), cache: outFile("downloads"), mirror: flags.mirror };
  announce("Downloading and preparing the public graphs");
  const sources = PUBLIC_GRAPHS.filter(({ name }) => isAskedFor(name));
  await gather(sources, places, (name, problem) => console.error(`    ${problem ?? name}`));
  if (sources.length > 0 && readdirSync(places.folder).length === 0) {
    announce(
      "No graph could be downloaded. Give a folder of graphs with --graphs, or a mirror with --mirror.",
    );
    process.exit(1);
  }
  return places.folder;
}

const names = requestedSuites.length > 0 ? requestedSuites : Object.keys(SUITES);
const unknown = names.find((name) => !Object.hasOwn(SUITES, name));
if (flags.help || unknown) {
  const list = Object.entries(SUITES).map(([name, { about }]) => `  ${name.padEnd(18)}${about}`);
  console.log(
    `${unknown ? `There is no suite "${unknown}".\n\n` : ""}${USAGE}\n\nSuites:\n${list.join("\n")}`,
  );
  process.exit(unknown ? 2 : 0);
}

const needs = new Set(names.flatMap((name) => SUITES[name].needs));
if (flags.public) needs.add("package");
if (!flags["no-build"]) await setUp(needs);
if (flags.public) flags.graphs.push(await downloadGraphs());
const machine = `Measured on ${cpus().length} cores of ${cpus()[0]?.model}, with Node ${process.version}.`;
console.log(`${machine}\n`);
if (flags["update-docs"]) updateDocs("machine", machine);
for (const name of names) {
  try {
    await runSuite(name);
  } catch (error) {
    console.error(`The suite ${name} failed:`, error);
    process.exitCode = 1;
  }
}
