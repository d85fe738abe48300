import assert from "node:assert/strict";
import { test } from "node:test";
import { detour } from "./graphs.js";
import { positionsOf, restyle, untilDone, useBrowser } from "./harness.js";

const { openDone, routes } = useBrowser();

routes["/weight.csv"] = detour("weight");
routes["/km.csv"] = detour("km");

const sensesOf = (page) => page.evaluate(() => [viewer.weighting.sense, viewer.settings.edgeWeights]);

const routeOf = (page) =>
  page.evaluate(async () => {
    const { graph } = viewer;
    const path = await viewer.shortestPath(graph.indexOf("a"), graph.indexOf("d"));
    return path.map((node) => graph.id(node)).join("");
  });

/** The share of dense.csv's nodes whose nearest node is of their own group. */
const groupsShown = (page) =>
  page.evaluate(() => {
    const nodes = viewer.graph.ids.map((id, node) => ({ group: id.slice(7) % 3, ...viewer.nodePoint(node) }));
    const nearest = (from) =>
      nodes
        .filter((node) => node !== from)
        .sort((a, b) => Math.hypot(a.x - from.x, a.y - from.y) - Math.hypot(b.x - from.x, b.y - from.y))[0];
    return nodes.filter((node) => nearest(node).group === node.group).length / nodes.length;
  });

test("weights draw groups together that hops cannot see, also when they are switched on later", async () => {
  assert.ok((await groupsShown(await openDone('src="dense.csv"'))) > 0.95);
  const page = await openDone('src="dense.csv" edge-weights="none"');
  assert.deepEqual(await sensesOf(page), ["none", "none"]);
  assert.ok((await groupsShown(page)) < 0.7);
  await restyle(page, { edgeWeights: "strength" });
  await untilDone(page);
  assert.equal(await page.evaluate(() => viewer.getAttribute("edge-weights")), "strength");
  assert.deepEqual(await sensesOf(page), ["strength", "strength"]);
  assert.ok((await groupsShown(page)) > 0.95);
});

test("auto follows the column's name, and the preset paper ignores weights unless asked", async () => {
  const cases = {
    'src="weight.csv"': "strength",
    'src="km.csv"': "length",
    'src="km.csv" preset="paper"': "none",
    'src="km.csv" preset="paper" edge-weights="strength"': "strength",
    'src="mesh.txt" edge-weights="length"': "none",
  };
  for (const [attributes, sense] of Object.entries(cases)) {
    assert.deepEqual(await sensesOf(await openDone(attributes)), [sense, sense], attributes);
  }
});

test("paths, communities and PageRank follow a change of sense", async () => {
  const roads = await openDone('src="km.csv"');
  assert.equal(await routeOf(roads), "abcd");
  await restyle(roads, { edgeWeights: "strength" });
  assert.equal(await routeOf(roads), "ad");

  const page = await openDone('src="dense.csv"');
  const values = () =>
    page.evaluate(async () => ({
      communities: new Set(await viewer.nodeValues("community")).size,
      ranks: [...(await viewer.nodeValues("pagerank"))],
      colors: viewer.legends[0].entries.length,
    }));
  const weighted = await values();
  assert.deepEqual([weighted.communities, weighted.colors], [3, 3]);
  await restyle(page, { preset: "paper" });
  const plain = await values();
  assert.deepEqual([plain.communities, plain.colors], [1, 1]);
  assert.notDeepEqual(plain.ranks, weighted.ranks);
});

test("a saved drawing knows its weights' sense and warnings without a run", async () => {
  const page = await openDone('src="weight.csv"');
  await page.evaluate(
    (table) => viewer.load(table, { positions: viewer.positions }),
    `${detour("weight")}b,e,-4\n`,
  );
  await untilDone(page);
  const { weighting, status } = await page.evaluate(() => ({
    weighting: viewer.weighting,
    status: viewer.status,
  }));
  assert.deepEqual([weighting.sense, status], ["strength", null]);
  assert.match(weighting.warnings.join(), /negative/);
});

test("a bad value is reported with the good ones, and the drawing stays", async () => {
  const page = await openDone('src="weight.csv"');
  const drawing = await positionsOf(page);
  await page.evaluate(() => viewer.setAttribute("edge-weights", "heavy"));
  assert.match(await page.getByRole("alert").textContent(), /strength.*length.*heavy/);
  assert.deepEqual(await positionsOf(page), drawing);
});
