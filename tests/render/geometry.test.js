import assert from "node:assert/strict";
import { test } from "node:test";
import { chooseAppearance } from "../../web/render/appearance.ts";
import { legibleOn } from "../../web/render/color.ts";
import { courseOf, loopOf, pointOn } from "../../web/render/course.ts";
import { listVisible } from "../../web/render/draw-list.ts";
import { lanesOf } from "../../web/render/lanes.ts";
import { boxOutline, nodesWithin } from "../../web/render/lasso.ts";
import { describeLegend, nodesOfEntry } from "../../web/render/legend.ts";
import { pickEdge } from "../../web/render/picking.ts";
import { wrapped } from "../../web/render/regions/names.ts";
import { findSites, largestGroups } from "../../web/render/regions/sites.ts";
import { Transition } from "../../web/render/transition.ts";
import { frameOf, sceneOf, seeded, THEME } from "./scenes.js";

const repeated = (count, ...ends) => Array(count).fill(ends).flat();
const randomList = (length, make) => Array.from({ length }, make);

test("edges between the same nodes take lanes that are apart and centred", () => {
  assert.equal(lanesOf(sceneOf(3, [0, 1, 1, 2, 2, 0, 1, 1])), null);
  const random = seeded(1);
  const ends = randomList(600, () => Math.floor(12 * random()));
  const visibleEdges = Uint8Array.from(randomList(300, () => random() < 0.8));
  const { offsets, repeats } = lanesOf(sceneOf(12, ends, { visibleEdges }));
  for (let low = 0; low < 12; low++) {
    for (let high = low + 1; high < 12; high++) {
      const joins = (edge) =>
        ends
          .slice(2 * edge, 2 * edge + 2)
          .sort((a, b) => a - b)
          .join() === `${low},${high}`;
      const edges = [...visibleEdges.keys()].filter((edge) => visibleEdges[edge] && joins(edge));
      const sides = edges
        .filter((edge) => !repeats[edge])
        .map((edge) => offsets[edge] * (ends[2 * edge] === low ? 1 : -1) + 0);
      const count = Math.min(edges.length, 6);
      assert.deepEqual(
        sides.sort((a, b) => a - b),
        randomList(count, (_, lane) => 2 * lane - count + 1),
      );
    }
  }
});

test("hundreds of parallel edges and loops are drawn as a few, in both directions", () => {
  const { edges, loops, lanes, distinctEdges } = listVisible(
    sceneOf(2, [...repeated(500, 0, 1), 1, 0, ...repeated(50, 1, 1)]),
  );
  assert.deepEqual([distinctEdges, edges.length, edges.includes(500)], [6, 16, true]);
  assert.deepEqual(
    [...loops].map((edge) => lanes.offsets[edge]),
    [0, 1, 2],
  );
});

test("each curve and loop is picked where it is drawn, and no hidden edge is", () => {
  const ends = [0, 1, 1, 0, 0, 1, 1, 2, 2, 2, 2, 2];
  const pickerOf = (changes) => {
    const scene = sceneOf(3, ends, changes);
    const { loops, lanes } = listVisible(scene);
    const frame = frameOf(scene, [50, 60, 330, 120, 200, 350], { lanes: lanes.offsets });
    return { frame, pick: (x, y) => pickEdge(frame, loops, null, { x, y }, 4) };
  };
  const { frame, pick } = pickerOf();
  const on = (edge, share) => pointOn(courseOf(frame, edge), share * courseOf(frame, edge).length);
  for (const edge of [0, 1, 2, 3])
    for (const share of [0.1, 0.5, 0.8]) assert.equal(pick(...on(edge, share)), edge);
  for (const edge of [4, 5]) {
    const { x, y, radius } = loopOf(frame, edge);
    assert.equal(pick(x - radius, y), edge);
  }
  assert.equal(pick(100, 300), null);
  const without = Uint8Array.of(1, 1, 1, 0, 1, 1);
  for (const changes of [
    { visibleEdges: without },
    { drawnEdges: without },
    { visible: Uint8Array.of(1, 1, 0) },
  ]) {
    assert.equal(pickerOf(changes).pick(...on(3, 0.5)), null);
  }
});

test("where many edges cross, none is picked", () => {
  const positions = randomList(20, (_, node) =>
    [Math.cos, Math.sin].map((of) => 200 + 150 * of((node * Math.PI) / 10)),
  );
  const frame = frameOf(sceneOf(20, randomList(10, (_, node) => [node, node + 10]).flat()), positions.flat());
  const pick = (x) => pickEdge(frame, new Uint32Array(), null, { x, y: 200 }, 4);
  assert.deepEqual([pick(200), pick(300)], [null, 0]);
});

test("a lasso holds the visible nodes that it winds round, by the sum of angles", () => {
  const random = seeded(2);
  const visible = Uint8Array.from(randomList(1500, () => random() < 0.9));
  const frame = frameOf(
    sceneOf(1500, [], { visible }),
    randomList(3000, () => 400 * random()),
    { down: -1 },
  );
  const point = () => ({ x: 500 * random() - 50, y: 500 * random() - 50 });
  for (const polygon of [boxOutline(point(), point()), randomList(3, point), randomList(40, point)]) {
    const isInside = (node) => {
      const angles = polygon.map(({ x, y }) =>
        Math.atan2(y - 400 + frame.positions[2 * node + 1], x - frame.positions[2 * node]),
      );
      const turns = angles.map((angle, at) => angle - angles.at(at - 1));
      return Math.abs(turns.reduce((sum, turn) => sum + Math.atan2(Math.sin(turn), Math.cos(turn)), 0)) > 1;
    };
    const expected = [...visible.keys()].filter((node) => visible[node] && isInside(node));
    assert.ok(expected.length > 0);
    assert.deepEqual([...nodesWithin(frame, polygon)], expected);
  }
  for (const polygon of [[], [point()], [point(), point()]])
    assert.equal(nodesWithin(frame, polygon).length, 0);
});

test("a region lies on its group's densest part, and a scattered group has none", () => {
  const random = seeded(3);
  const clump = (count, x, y, spread) =>
    randomList(count, () => [x + spread * (random() - 0.5), y + spread * (random() - 0.5)]);
  const points = [
    ...clump(300, 0, 0, 20),
    ...clump(200, 300, 0, 60),
    ...clump(900, 150, 200, 100),
    ...clump(60, 150, 200, 100),
  ];
  const regions = {
    groups: points.map((_, node) => (node < 500 ? 0 : node < 1400 ? 1 : 2)),
    names: ["a", "b", "c"],
  };
  const sitesOf = (visible) => {
    const { nodes } = listVisible(sceneOf(points.length, [], { visible }));
    return findSites(largestGroups(regions, nodes), nodes, Float32Array.from(points.flat()));
  };
  const sites = sitesOf(null);
  assert.deepEqual(
    sites.map(({ group }) => group),
    [1, 0],
  );
  assert.ok(Math.hypot(sites[1].x, sites[1].y) < 10);
  const [, moved] = sitesOf(Uint8Array.from(points, (_, node) => node >= 300));
  assert.ok(Math.hypot(moved.x - 300, moved.y) < 30);
});

test("a long name takes two lines, and a pale tint is darkened", () => {
  assert.deepEqual(["X-Men", "Captain America, Iron Man", "x".repeat(50)].map(wrapped), [
    "X-Men",
    "Captain America,\nIron Man",
    `${"x".repeat(21)}…`,
  ]);
  assert.equal(legibleOn(0xffffff, 0x767676, 0), 0x767676);
  assert.ok(legibleOn(0xffffff, 0x777777, 0) < 0x767676);
});

test("a legend's entry stands for its group, or else for its colour", () => {
  const colors = Uint32Array.of(0xff0000, 0xff0000, 0xff);
  const entry = { label: "Red", color: "#ff0000", count: 1200 };
  assert.deepEqual([...nodesOfEntry(entry, colors, [0, 1, 2])], [1, 1, 0]);
  assert.deepEqual([...nodesOfEntry({ ...entry, group: 0 }, colors, [0, 1, 2])], [1, 0, 0]);
  assert.equal(
    describeLegend({ kind: "categories", of: "edges", title: "kind", entries: [entry] }),
    "Edge colour by kind: Red (1,200).",
  );
});

test("across an update, only what is new starts unseen and only what has gone is a ghost", () => {
  const old = sceneOf(3, [0, 1, 1, 2, 0, 1]);
  const scene = sceneOf(3, [2, 0, 1, 0]);
  const transition = new Transition();
  const before = { frame: frameOf(old, [0, 0, 1, 1, 2, 2]), list: listVisible(old), labels: [] };
  transition.begin(before, scene, listVisible(scene), { formerNodes: Int32Array.of(1, -1, 0) });
  assert.deepEqual(
    [[...transition.fade.nodes], [...transition.fade.edges]],
    [
      [255, 0, 255],
      [255, 0],
    ],
  );
  const [ghost] = transition.ghosts;
  assert.deepEqual(
    [[...ghost.list.nodes], ghost.list.edges.length, ghost.list.edges.includes(1)],
    [[2], 2, true],
  );
  const positions = Float32Array.of(5, 5, 6, 6, 7, 7);
  transition.advance(0, positions);
  assert.deepEqual([...ghost.positions], [7, 7, 5, 5, 2, 2]);
  transition.advance(1000, positions);
  assert.deepEqual([transition.fade, transition.ghosts], [undefined, []]);
});

test("edges that would pile up to a solid are paler, unless the user zooms in or has styled them", () => {
  const scene = sceneOf(2, [0, 1]);
  const list = { edges: [0], distinctEdges: 1, selectedCount: 0 };
  const paleness = (ink, scale, changes) => {
    const density = { area: 1, spacing: 0.001, edgeSpacing: 0.001, room: Infinity, ink };
    return chooseAppearance(density, scale, { scene, theme: THEME, list, ...changes }).edgePaleness;
  };
  assert.ok(paleness(100_000, 500) > 0.7);
  assert.deepEqual([paleness(0, 500), paleness(5000, 500), paleness(100_000, 50_000)], [0, 0, 0]);
  assert.equal(paleness(100_000, 500, { theme: { ...THEME, edgeOpacity: 0.5 } }), 0);
  assert.equal(paleness(100_000, 500, { scene: { ...scene, hasEdgeColors: true } }), 0);
});
