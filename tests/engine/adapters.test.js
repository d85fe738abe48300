import assert from "node:assert/strict";
import { test } from "node:test";
import cytoscape from "cytoscape";
import { forceLink, forceSimulation } from "d3-force";
import Graph from "graphology";
import { layout, readGraph } from "ltsnet";
import registerLayout from "ltsnet/cytoscape";
import ltsnet, { LiveLayout } from "ltsnet/graphology";
import {
  assertUnfolded,
  bushObjects,
  campRatio,
  countOverlapping,
  fitted,
  meshObjects,
  pointsOf,
  twoCamps,
} from "./graphs.js";

const SIDE = 8;

test("d3: links by id give the same drawing before and after d3 has replaced them by objects", async () => {
  const data = meshObjects(SIDE);
  const before = await layout(data);
  assertUnfolded(SIDE, pointsOf(before));
  const links = forceLink(data.links).id((node) => node.id);
  forceSimulation(data.nodes).force("link", links).stop().tick();
  assert.equal(data.links[0].source, data.nodes[0]);
  assert.deepEqual((await layout(data)).positions, before.positions);
});

test("d3: nodes without ids are linked by index, or by the objects themselves", async () => {
  const data = { nodes: [{}, {}, {}], links: [{ source: 2, target: 0 }] };
  assert.deepEqual([...(await readGraph(data)).edges.ends], [2, 0]);
  forceSimulation(data.nodes).force("link", forceLink(data.links)).stop();
  assert.deepEqual([...(await readGraph(data)).edges.ends], [2, 0]);
  await assert.rejects(readGraph({ ...data, links: [{ source: {}, target: 0 }] }), { code: "bad-graph" });
});

test("d3: references between nodes are not taken for attributes, and nothing is changed", async () => {
  const [a, b] = [{ id: "a", team: "red" }, { id: "b" }];
  const link = { source: a, target: b };
  Object.assign(a, { neighbors: [b], links: [link], sprite: new Map() });
  b.neighbors = [a];
  const graph = await readGraph({ nodes: [a, b].map(Object.freeze), links: [Object.freeze(link)] });
  assert.deepEqual([graph.edgeCount, graph.attributes.map(({ name }) => name)], [1, ["team"]]);
});

test("d3: a link's value is its strength, also once d3 has run", async () => {
  const { nodes, links } = twoCamps();
  const data = { nodes, links: links.map(({ weight, ...ends }) => ({ ...ends, value: weight })) };
  const { positions } = await layout(twoCamps());
  forceSimulation(nodes)
    .force(
      "link",
      forceLink(data.links).id(({ id }) => id),
    )
    .stop();
  assert.deepEqual((await layout(data)).positions, positions);
});

function toGraphology({ nodes, links }) {
  const graph = new Graph({ multi: true });
  for (const { id } of nodes) graph.addNode(id, { label: id });
  for (const { source, target, ...attributes } of links) graph.addEdge(source, target, attributes);
  return graph;
}

const graphologyMesh = () => toGraphology(meshObjects(SIDE));

/** The camps, with their weights also under a name that says nothing, and as lengths. */
function campsWithFields() {
  const { nodes, links } = twoCamps();
  return { nodes, links: links.map((link) => ({ ...link, calls: link.weight, km: 1 / link.weight })) };
}

test("graphology: getEdgeWeight is a name, a function or null, and a length's name makes lengths", async () => {
  const graph = toGraphology(campsWithFields());
  const ratio = (mapping) => campRatio(graph.nodes(), (key) => mapping[key]);
  const [weighted, plain] = [await ltsnet(graph), await ltsnet(graph, { getEdgeWeight: null })];
  assert.ok(ratio(weighted) < 0.6 && ratio(plain) > 0.8);
  assert.deepEqual(await ltsnet(graph, { edgeWeights: "none" }), plain);
  assert.deepEqual(await ltsnet(graph, { getEdgeWeight: "absent" }), plain);
  assert.deepEqual(await ltsnet(graph, { getEdgeWeight: "calls" }), weighted);

  const getEdgeWeight = (edge, { km }, source, target, { label }, _, undirected) => {
    assert.deepEqual([source, target, label, undirected], [...graph.extremities(edge), source, false]);
    return km;
  };
  const byLength = await ltsnet(graph, { getEdgeWeight: "km" });
  assert.ok(ratio(byLength) < 0.6);
  assert.deepEqual(await ltsnet(graph, { getEdgeWeight, edgeWeights: "length" }), byLength);
  await new LiveLayout(graph, { getEdgeWeight: "km" }).start();
  assert.equal(graph.getNodeAttribute("3", "x"), byLength[3].x);

  for (const options of [{ getEdgeWeight: 2 }, { getNodeSize: {} }, { itemSizesReference: "pixels" }]) {
    await assert.rejects(ltsnet(graph, options), {
      code: "bad-option",
      message: RegExp(Object.keys(options)),
    });
  }
});

test("graphology: an edge without a weight weighs 1, as in graphology's own layouts", async () => {
  const graph = toGraphology(twoCamps());
  const expected = await ltsnet(graph);
  graph.updateEachEdgeAttributes((_, attributes) => (attributes.weight === 1 ? {} : attributes));
  assert.deepEqual(await ltsnet(graph), expected);
});

test("graphology: nodes of a size are kept apart as sigma.js draws them, unless that is turned off", async () => {
  const graph = toGraphology(bushObjects());
  const plain = await ltsnet(graph);
  graph.updateEachNodeAttributes((key) => ({ size: graph.degree(key) > 1 ? 25 : 12 }));
  const discs = (mapping) => graph.mapNodes((key, { size }) => ({ ...mapping[key], radius: size }));
  assert.ok(countOverlapping(fitted(discs(plain), [800, 600])) > 10);
  assert.equal(countOverlapping(fitted(discs(await ltsnet(graph)), [800, 600])), 0);
  assert.equal(countOverlapping(fitted(discs(await ltsnet(graph, { viewSize: [700, 450] })), [700, 450])), 0);
  assert.equal(countOverlapping(discs(await ltsnet(graph, { itemSizesReference: "positions" }))), 0);

  assert.deepEqual(await ltsnet(graph, { getNodeSize: null }), plain);
  assert.deepEqual(await ltsnet(graph, { getNodeSize: () => 8e6 }), plain);
  const nodeSizes = graph.mapNodes(() => 0.3);
  assert.deepEqual(
    await ltsnet(graph, { nodeSizes }),
    await ltsnet(toGraphology(bushObjects()), { nodeSizes }),
  );
});

test("graphology: the layout returns a mapping, and assign sets x and y", async () => {
  const graph = graphologyMesh();
  const mapping = await ltsnet(graph, { seed: 2 });
  assertUnfolded(SIDE, (key) => mapping[key]);
  assert.deepEqual(graph.getNodeAttributes("n3"), { label: "n3" });
  await ltsnet.assign(graph, { seed: 2 });
  assert.deepEqual(graph.getNodeAttributes("n3"), { label: "n3", ...mapping.n3 });
  assert.deepEqual(await ltsnet(new Graph()), {});
  await assert.rejects(ltsnet({}), { code: "bad-graph" });
});

test("graphology: the live form pauses, goes on, and ends where the plain form does", async () => {
  const graph = graphologyMesh();
  const live = new LiveLayout(graph, { onProgress: ({ iteration }) => iteration === 0 && live.stop() });
  assert.ok(graph.everyNode((_, { x, y }) => Number.isFinite(x + y)));
  const expected = await ltsnet(graph);
  await live.start();
  assert.ok(!live.isRunning());
  assert.notEqual(graph.getNodeAttribute("n3", "x"), expected.n3.x);
  await live.start();
  assert.equal(graph.getNodeAttribute("n3", "x"), expected.n3.x);
  assert.equal(graph.listenerCount("nodeAdded"), 0);
});

test("graphology: the live form follows a change of the graph, is killed, and reports a bad option", async () => {
  const graph = graphologyMesh();
  const addOnce = () => graph.hasNode("late") || graph.mergeEdge("n0", "late");
  await new LiveLayout(graph, { onProgress: addOnce }).start();
  assert.ok(Number.isFinite(graph.getNodeAttribute("late", "x")));

  const killed = new LiveLayout(graph, { onProgress: () => assert.fail("it was killed") });
  const running = killed.start();
  setImmediate(() => killed.kill());
  await running;
  await assert.rejects(new LiveLayout(graph, { perplexity: 0 }).start(), { code: "bad-option" });
});

cytoscape.use(registerLayout);

const cytoscapeMesh = (context) => toCytoscape(context, meshObjects(SIDE));

function toCytoscape(context, { nodes, links }) {
  const elements = [...nodes, ...links].map((data) => ({ data }));
  const cy = cytoscape({ headless: true, styleEnabled: true, elements, layout: { name: "preset" } });
  context.after(() => cy.destroy());
  return cy;
}

/** Runs a layout to its end, and lists its events and callbacks. */
async function runLayout(elements, options, afterStart = () => {}) {
  const seen = [];
  const note = (name) => () => seen.push(name);
  const run = elements.layout({ name: "ltsnet", ready: note("ready"), stop: note("stop"), ...options });
  run.on("layoutstart layoutready layoutstop", ({ type }) => seen.push(type));
  const stopped = run.promiseOn("layoutstop");
  afterStart(run.run());
  await stopped;
  return seen;
}

for (const animate of [false, true, "end"]) {
  test(`Cytoscape.js: the usual events come once each with animate: ${animate}`, async (context) => {
    const cy = cytoscapeMesh(context);
    const seen = await runLayout(cy, { animate, animationDuration: 30 });
    assert.deepEqual(seen, ["layoutstart", "layoutready", "ready", "layoutstop", "stop"]);
    assertUnfolded(SIDE, (id) => cy.$id(id).position());
  });
}

test("Cytoscape.js: a box, a locked node, a parent and a part of the graph are respected", async (context) => {
  const cy = cytoscapeMesh(context);
  cy.add([{ data: { id: "parent" } }, { data: { id: "other" }, position: { x: -7, y: -7 } }]);
  cy.add({ data: { source: "other", target: "n1" } });
  cy.$id("n5").move({ parent: "parent" });
  cy.$id("n9").position({ x: -9, y: -9 }).lock();
  await runLayout(cy.elements().not("#other"), { boundingBox: { x1: 100, y1: 200, w: 300, h: 300 } });
  assert.deepEqual([cy.$id("other").position("x"), cy.$id("n9").position("x")], [-7, -9]);
  const points = cy
    .nodes()
    .not("#other, #n9")
    .map((node) => node.position());
  const reach = Math.max(...points.flatMap(({ x, y }) => [Math.abs(x - 250), Math.abs(y - 350)]));
  assert.ok(Math.abs(reach - 150) < 0.01, `the drawing reaches ${reach} from the middle`);
});

test("Cytoscape.js: stop() and a failure both end with layoutready and layoutstop, and move nothing", async (context) => {
  const cy = cytoscapeMesh(context);
  const errors = [];
  const error = ({ code }) => errors.push(code);
  const events = ["layoutstart", "layoutready", "ready", "layoutstop", "stop"];
  assert.deepEqual(await runLayout(cy, { error }, (run) => run.stop()), events);
  assert.deepEqual(await runLayout(cy, { error, perplexity: 0 }), events);
  assert.deepEqual([errors, cy.$id("n3").position()], [["bad-option"], { x: 0, y: 0 }]);
});

async function pointsAfter(cy, options) {
  await runLayout(cy, { ...options, error: assert.ifError });
  return cy.nodes().map((node) => ({ ...node.position(), radius: node.outerWidth() / 2 }));
}

test("Cytoscape.js: weight is a function, a field, a number or null", async (context) => {
  const cy = toCytoscape(context, campsWithFields());
  const ratio = (points) => campRatio(Object.keys(points), (node) => points[node]);
  const [weighted, plain] = [await pointsAfter(cy, {}), await pointsAfter(cy, { weight: null })];
  assert.ok(ratio(weighted) < 0.6 && ratio(plain) > 0.8);
  assert.deepEqual(await pointsAfter(cy, { weight: (edge) => edge.data("calls") }), weighted);
  assert.deepEqual(await pointsAfter(cy, { weight: 3 }), plain);
  assert.deepEqual(await pointsAfter(cy, { edgeWeights: "none" }), plain);
  const byLength = await pointsAfter(cy, { weight: "km" });
  assert.ok(ratio(byLength) < 0.6);
  assert.deepEqual(
    await pointsAfter(cy, { weight: (edge) => edge.data("km"), edgeWeights: "length" }),
    byLength,
  );
});

test("Cytoscape.js: nodes are kept apart at the edge length and in a box, unless that is turned off", async (context) => {
  const cy = toCytoscape(context, bushObjects());
  for (const options of [{}, { edgeLength: 40 }, { boundingBox: { x1: 0, y1: 0, x2: 720, y2: 540 } }]) {
    assert.ok(countOverlapping(await pointsAfter(cy, { ...options, avoidOverlap: false })) > 10);
    assert.equal(countOverlapping(await pointsAfter(cy, options)), 0);
  }
  cy.nodes().style("shape", "rectangle");
  const squares = await pointsAfter(cy, {});
  const touches = (a, b) => a !== b && Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) < 29.7;
  assert.ok(!squares.some((a) => squares.some((b) => touches(a, b))));
});

test("Cytoscape.js: where the nodes have room, the mean edge is about edgeLength long", async (context) => {
  const cy = cytoscapeMesh(context);
  await runLayout(cy, { edgeLength: 120 });
  const lengths = cy.edges().map((edge) => {
    const [a, b] = edge.connectedNodes().map((node) => node.position());
    return Math.hypot(a.x - b.x, a.y - b.y);
  });
  const mean = lengths.reduce((sum, length) => sum + length) / lengths.length;
  assert.ok(Math.abs(mean - 120) < 40, `it is ${mean}`);
});

test("an object with only the structure of a graphology graph is laid out", async () => {
  const ends = { ab: ["a", "b"], bc: ["b", "c"] };
  const graph = {
    nodes: () => ["a", "b", "c"],
    edges: () => Object.keys(ends),
    extremities: (edge) => ends[edge],
    updateEachNodeAttributes() {},
  };
  const { a, b, c } = await ltsnet(graph);
  assert.ok(Math.hypot(a.x - c.x, a.y - c.y) > 1.5 * Math.hypot(a.x - b.x, a.y - b.y));
});
