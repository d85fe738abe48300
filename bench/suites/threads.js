import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/lib/programs.js";
import { launchChromium, serve } from "../../tests/support/index.js";
import { graphs } from "../lib/graphs.js";
import { NO_GRAPHS, rounded, table, times, yesOrNo } from "../lib/markdown.js";
import { layOutNatively } from "../lib/native.js";
import { timed } from "../lib/saved.js";

/** @typedef {import("../lib/graphs.js").GraphFile} GraphFile */

/** @typedef {"file" | "read" | "warmUp" | "layout"} Before What the page has done when the clock starts. */
/** @typedef {{ seconds: number, threads: number, drawing: string }} Outcome */

/**
 * Runs in a new page. Whatever the engine has not done by then, such as starting threads, is part of the time.
 * @param {{ engine: string, threads: number, before: Before }} job
 */
async function layOutInPage({ engine, threads, before }) {
  /** @type {typeof import("ltsnet")} */
  const { readGraph, layout, warmUp } = await import(engine);
  const file = await (await fetch("graph")).blob();
  if (before === "warmUp") await warmUp();
  const source = before === "file" ? file : await readGraph(file);
  if (before === "layout") await layout(source, { threads });
  const start = performance.now();
  const { positions, settings } = await layout(source, { threads });
  const seconds = (performance.now() - start) / 1000;
  const digest = await crypto.subtle.digest("SHA-256", positions.slice());
  return { seconds, threads: settings.threads, drawing: new Uint32Array(digest).join() };
}

/** @type {(before: Before) => (graph: GraphFile, threads: number) => Promise<Outcome>} */
const inChromium = (before) => (graph, threads) =>
  timed(`${graph.name}-chromium-threads-${threads}-after-${before}`, async () => {
    const routes = { "/": "<!doctype html>", "/graph": readFileSync(graph.file) };
    const server = await serve({ folders: { "/dist/": join(root, "dist") }, routes, isolated: true });
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      await page.goto(server.url);
      return await page.evaluate(layOutInPage, { engine: "/dist/index.js", threads, before });
    } finally {
      await Promise.all([browser.close(), server.close()]);
    }
  });

/** @type {ReturnType<typeof inChromium>} */
async function natively(graph, threads) {
  const { seconds, settings, positions } = await layOutNatively(graph, { threads });
  return { seconds, threads: settings.threads, drawing: readFileSync(positions, "utf8") };
}

/** @type {Record<string, typeof natively>} */
const BUILDS = {
  native: natively,
  "Chromium, cold, with the reading": inChromium("file"),
  "Chromium, first layout": inChromium("read"),
  "Chromium, first layout after `warmUp`": inChromium("warmUp"),
  "Chromium, second layout": inChromium("layout"),
};

export default async function threads() {
  const rows = [];
  for (const graph of graphs(20_000, 300_000)) {
    for (const [where, layOut] of Object.entries(BUILDS)) {
      const [one, two] = [await layOut(graph, 1), await layOut(graph, 2)];
      const durations = [one.seconds, two.seconds].map(rounded);
      rows.push([
        graph.name,
        where,
        ...durations,
        two.threads === 2 ? times(one.seconds / two.seconds) : "**ran on one thread**",
        yesOrNo(one.drawing === two.drawing),
      ]);
    }
  }
  return table(["graph", "build", "one thread, s", "two, s", "speed-up", "same bytes"], rows, 2) || NO_GRAPHS;
}
