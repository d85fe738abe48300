import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { layout, layoutOptions, measure } from "ltsnet";
import { dist, root } from "../support/index.js";

test("the standalone element is at most 600 kB gzipped", (context) => {
  const { length } = gzipSync(readFileSync(join(dist, "ltsnet-element.js")));
  context.diagnostic(`${length} bytes`);
  assert.ok(length <= 600_000, `it is ${length} bytes`);
});

test("every entry imports without a DOM, and exports only what is promised", async () => {
  const promised = {
    ltsnet:
      "LtsnetError createLayout layout layoutOptions measure measureNodes readGraph setAssetFolder warmUp writeFormats writeGraph",
    "ltsnet/graphology": "LiveLayout assign default",
    "ltsnet/cytoscape": "default",
    "ltsnet/unstable": "Session createInspector measureSpecs readTimes summarizeGraph",
  };
  for (const [entry, names] of Object.entries(promised)) {
    assert.deepEqual(Object.keys(await import(entry)), names.split(" "));
  }
  const elementNames = Object.keys(await import("ltsnet/element"));
  for (const file of ["ltsnet-element.js", "ltsnet-element-hosted.js"]) {
    assert.deepEqual(Object.keys(await import(`ltsnet/dist/${file}`)), elementNames);
  }
});

test("dist/ltsnet.wasm is a plain module", () => {
  const module = new WebAssembly.Module(readFileSync(join(dist, "ltsnet.wasm")));
  assert.ok(WebAssembly.Module.exports(module).some(({ kind }) => kind === "memory"));
});

/** Compiles TypeScript as a user of the package would. It must be inside the checkout to find "ltsnet". */
function typeErrorsOf(source) {
  mkdirSync(join(root, "target"), { recursive: true });
  const folder = mkdtempSync(join(root, "target/types-"));
  try {
    const compilerOptions = { strict: true, noEmit: true, module: "nodenext", target: "es2022", types: [] };
    writeFileSync(join(folder, "user.ts"), source);
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
    const { status, stdout } = spawnSync(join(root, "node_modules/.bin/tsc"), ["-p", folder], {
      encoding: "utf8",
    });
    return status === 0 ? "" : stdout || "tsc did not run";
  } finally {
    rmSync(folder, { recursive: true });
  }
}

test("the types agree with what the engine declares and returns", async () => {
  const union = (words) => words.map((word) => JSON.stringify(word)).join(" | ");
  let status;
  const onProgress = (latest) => {
    status = latest;
  };
  const { positions, settings, cost, timings } = await layout("a b\nb c\n", { intervals: 10, onProgress });
  const quality = await measure("a b 1\nb c 2\n", positions, { perNode: true });
  const results = { Settings: settings, Cost: cost, Timings: timings, Status: status, Quality: quality };
  const claims = [
    `Same<keyof Options, ${union([...layoutOptions.map(({ name }) => name), "previous", "nodeSizes", "viewSize"])}>`,
    ...layoutOptions.flatMap(({ name, accepts }) => {
      if (accepts.kind === "choice") return `Same<Words<Options["${name}"]>, ${union(accepts.values)}>`;
      return accepts.kind === "weights" ? [] : `Same<Exclude<Options["${name}"], "auto">, number>`;
    }),
    ...Object.entries(results).map(
      ([type, value]) => `Same<keyof ltsnet.${type}, ${union(Object.keys(value))}>`,
    ),
  ];
  const source = `
    import type * as ltsnet from "ltsnet";
    type Options = Required<ltsnet.LayoutOptions>;
    type Words<Type> = Extract<Type, string>;
    type Same<A, B> = [A, B] extends [B, A] ? true : false;
    ${claims.map((claim) => `true satisfies ${claim};`).join("\n")}`;
  assert.equal(typeErrorsOf(source), "");
});

test("the adapters' types fit the real libraries", () => {
  const source = `
    import cytoscape from "cytoscape";
    import { UndirectedGraph } from "graphology";
    import { layout } from "ltsnet";
    import register, { type LtsnetLayoutOptions } from "ltsnet/cytoscape";
    import "ltsnet/element";
    import ltsnet, { LiveLayout } from "ltsnet/graphology";

    const graph = new UndirectedGraph<{ label: string; x?: number; y?: number }>();
    await ltsnet.assign(graph, { perplexity: 5 });
    await ltsnet(graph, { getEdgeWeight: (_, { km }) => km, getNodeSize: "radius", edgeWeights: "length" });
    new LiveLayout(graph, { getEdgeWeight: null, itemSizesReference: "positions" }).start();
    cytoscape.use(register);
    const options: LtsnetLayoutOptions = { name: "ltsnet", animate: "end", method: "bh" };
    cytoscape().layout(options).run();
    options.weight = (edge) => edge.data("calls");
    options.weight = (edge: cytoscape.EdgeSingular) => edge.source().degree(false);
    await layout({ nodes: [{ id: "a", team: 1 }], links: [{ source: "a", target: "a", weight: 2 }] });`;
  assert.equal(typeErrorsOf(source), "");
});
