import assert from "node:assert/strict";
import { test } from "node:test";
import { createLayout, layout, measure, readGraph, writeFormats, writeGraph } from "ltsnet";
import { Session } from "ltsnet/unstable";
import { campRatio, pointsOf, runToEnd, twoCamps } from "./graphs.js";

const camps = twoCamps();
const ratioOf = (result) => campRatio(result.ids, pointsOf(result));
const tableOf = ({ links }, name) =>
  `source,target,${name}\n${links.map(({ source, target, weight }) => `${source},${target},${weight}\n`).join("")}`;

async function open(context, source, options) {
  const session = await Session.open(source, options);
  context.after(() => session.close());
  return session;
}

for (const method of ["l", "fit", "bh", "exact"]) {
  test(`${method}: strengths and lengths show camps that the edges alone do not`, async () => {
    const control = await layout(camps, { method, edgeWeights: "none" });
    assert.ok(ratioOf(control) > 0.8, `without weights it is ${ratioOf(control)}`);
    const lengths = twoCamps(24, (weight) => 1 / weight);
    for (const [source, edgeWeights] of [
      [camps, "strength"],
      [lengths, "length"],
    ]) {
      const result = await layout(source, { method, edgeWeights });
      assert.deepEqual([result.settings.edgeWeights, result.warnings], [edgeWeights, []]);
      assert.ok(ratioOf(result) < 0.6, `by ${edgeWeights} it is ${ratioOf(result)}`);
    }
  });
}

test("auto goes by the weights' name, and the preset paper ignores them unless asked", async () => {
  const renamed = (name) => ({
    ...camps,
    links: camps.links.map(({ weight, ...ends }) => ({ ...ends, [name]: weight })),
  });
  for (const [source, meaning, name] of [
    [tableOf(camps, "weight"), "strength", "weight"],
    [tableOf(camps, "km"), "length", "km"],
    [renamed("value"), "strength", "value"],
    [renamed("distance"), "length", "distance"],
    ["a b\nb c\n", "none", undefined],
    ["a b\nb a\nb c\nc b\n", "none", undefined],
    ["a b\na b\nb c\n", "strength", undefined],
  ]) {
    const graph = await readGraph(source);
    assert.deepEqual([graph.edges.weightMeaning, graph.edges.weightName], [meaning, name]);
    assert.equal((await layout(graph, { iterations: 0 })).settings.edgeWeights, meaning);
  }
  const byPaper = async (edgeWeights) => layout(camps, { preset: "paper", iterations: 0, edgeWeights });
  assert.equal((await byPaper("auto")).settings.edgeWeights, "none");
  assert.equal((await byPaper("strength")).settings.edgeWeights, "strength");
});

test("scaling every weight changes nothing, and equal weights draw as none", async () => {
  for (const edgeWeights of ["strength", "length"]) {
    const { positions } = await layout(camps, { edgeWeights });
    for (const factor of [1e-200, 0.37, 1e200]) {
      const scaled = twoCamps(24, (weight) => factor * weight);
      assert.deepEqual((await layout(scaled, { edgeWeights })).positions, positions, `times ${factor}`);
    }
  }
  const equal = await layout(twoCamps(24, () => 7));
  assert.equal(equal.settings.edgeWeights, "none");
  assert.deepEqual(equal.positions, (await layout(camps, { edgeWeights: "none" })).positions);
});

test("repeated rows add up, and an edge without a weight takes its format's default", async () => {
  const rows = camps.links.map(({ source, target, weight }) => `${source},${target}\n`.repeat(weight));
  const repeated = await layout(`source,target\n${rows.join("")}`);
  assert.deepEqual(repeated.positions, (await layout(tableOf(camps, "weight"))).positions);

  const dot = (last) => `graph { a -- b [weight=9]; b -- c [weight=8]; c -- d [weight=7]; d -- a ${last} }`;
  const [implied, stated] = [await layout(dot("")), await layout(dot("[weight=1]"))];
  assert.deepEqual([implied.positions, implied.warnings], [stated.positions, []]);
});

for (const [weight, warning] of [
  [0, /weight zero/],
  [-3, /negative/],
  [-Infinity, /negative/],
  [Infinity, /infinite/],
  [Number.NaN, /without a weight/],
  [undefined, /without a weight/],
]) {
  test(`a weight of ${weight} among objects gives a sound drawing and a warning`, async () => {
    const data = twoCamps();
    data.links[1].weight = weight;
    const result = await layout(data);
    assert.ok(ratioOf(result) < 0.6, `the camps' ratio is ${ratioOf(result)}`);
    assert.equal(result.warnings.length, 1);
    assert.match(result.warnings[0], warning);
    assert.deepEqual((await layout(data, { edgeWeights: "none", iterations: 0 })).warnings, []);
    assert.ok(Object.is(data.links[1].weight, weight));
  });
}

test("an infinite value among objects is a weight, and elsewhere leaves its column one of numbers", async () => {
  const links = [Infinity, 2].map((value, target) => ({ source: 2, target, value, capacity: value }));
  const { edges } = await readGraph({ nodes: [{}, {}, {}], links });
  const capacity = edges.attributes.find(({ name }) => name === "capacity");
  assert.deepEqual([[...edges.weights], capacity.type, capacity.get(1)], [[Infinity, 2], "number", 2]);
});

test("reconfigure changes what the weights mean, and keeps it through other changes", async () => {
  const data = twoCamps();
  data.links[0].weight = -1;
  const run = await createLayout(data, { edgeWeights: "none" });
  run.step(Infinity);
  assert.ok(ratioOf(run) > 0.8 && run.warnings.length === 0);
  for (const change of [{ edgeWeights: "strength" }, { method: "bh" }]) {
    run.reconfigure(change);
    run.step(Infinity);
    assert.deepEqual([run.settings.edgeWeights, run.warnings.length], ["strength", 1]);
    assert.ok(ratioOf(run) < 0.6, `the camps' ratio is ${ratioOf(run)}`);
  }
  run.free();
});

test("a selection keeps its weights, in the layout and in its scores", async (context) => {
  const session = await open(context, camps);
  const filter = Uint8Array.from(camps.nodes, (_, node) => node < 16);
  assert.equal((await session.start({}, filter)).settings.edgeWeights, "strength");
  const { positions } = await runToEnd(session);
  const alone = await layout(twoCamps(16));
  assert.deepEqual(positions.slice(0, 32), alone.positions);
  const quality = await measure(camps, positions, { filter });
  assert.deepEqual(quality, await measure(twoCamps(16), alone.positions));
  assert.ok(quality.ties > 0.5);
});

test("measure gives ties in the chosen sense, and crowded; the other scores ignore weights", async () => {
  const star = "source,target,weight\nhub,near,9\nhub,far,1\n";
  const drawing = [0, 0, 1, 0, 1.01, 0];
  const { ties, ...others } = await measure(star, drawing);
  assert.deepEqual([ties, others.crowded], [1 / 3, 2 / 3]);
  assert.deepEqual({ ...(await measure(star, drawing, { edgeWeights: "none" })), ties }, { ...others, ties });

  const { positions } = await layout(camps);
  const tiesBy = async (edgeWeights) => (await measure(camps, positions, { edgeWeights })).ties;
  assert.ok((await tiesBy("strength")) > 0.7 && (await tiesBy("length")) < 0.3);
  assert.equal(await tiesBy("none"), undefined);
  await assert.rejects(tiesBy("heavy"), { code: "bad-option", message: /edgeWeights.*strength/ });
});

test("communities, paths and PageRank follow the chosen sense", async (context) => {
  const session = await open(context, camps);
  const communities = await session.communities();
  assert.deepEqual(
    [...communities],
    camps.nodes.map((_, node) => communities[node % 2]),
  );
  assert.notEqual(communities[0], communities[1]);
  assert.equal(new Set(await session.communities("none")).size, 1);

  const triangle = "source,target,weight\na,b,10\nb,c,10\na,c,1\n";
  const routes = await open(context, triangle);
  const path = async (...args) => [...(await routes.shortestPath(...args))];
  assert.deepEqual(
    [await path(0, 2), await path(0, 2, "none"), await path(0, 2, "length")],
    [
      [0, 1, 2],
      [0, 2],
      [0, 2],
    ],
  );

  for (const directed of [true, false]) {
    const fork = await open(context, "source,target,weight\na,b,9\na,c,1\n", { directed });
    const lead = async (sense) => fork.pageRank(sense).then(([, b, c]) => Math.sign(b - c));
    assert.deepEqual([await lead(), await lead("length"), await lead("none")], [1, -1, 0]);
  }
});

test("a session says what a choice comes to, and refuses one that does not exist", async (context) => {
  const session = await open(context, "source,target,cost\na,b,2\nb,c,0\nc,d,5\n");
  const { sense, warnings } = await session.weighting();
  assert.deepEqual([sense, warnings], ["length", (await session.start()).warnings]);
  assert.match(warnings[0], /length zero/);
  assert.deepEqual(await session.weighting("none"), { sense: "none", warnings: [] });
  for (const method of ["weighting", "backbone", "communities", "pageRank"]) {
    for (const choice of ["heavy", 3, {}])
      await assert.rejects(session[method](choice), { code: "bad-option" });
  }
});

test("a dense graph's backbone is of its strong ties, and saved data keeps every edge", async (context) => {
  const dense = twoCamps(80);
  const session = await open(context, dense);
  const { prominence, shown, isThinned } = await session.backbone();
  assert.deepEqual(
    [prominence.length, shown.length, isThinned],
    [dense.links.length, dense.links.length, true],
  );
  const kept = dense.links.filter((_, edge) => shown[edge]);
  assert.ok(kept.length >= 40 && kept.every(({ weight }) => weight >= 40));
  assert.equal((await (await open(context, "a b\nb c\n")).backbone()).isThinned, false);

  for (const format of writeFormats.filter((name) => name !== "csv")) {
    const { edges } = await readGraph(await writeGraph(session.graph, format));
    assert.deepEqual(edges.weights, session.graph.edges.weights, format);
  }
});
