import assert from "node:assert/strict";
import { test } from "node:test";
import { Timeline } from "../../web/element/store/timeline.ts";
import { Budget } from "../../web/render/budget.ts";
import { listVisible, listWithin } from "../../web/render/draw-list.ts";
import { shortened } from "../../web/render/labels.ts";
import { pickNode } from "../../web/render/picking.ts";

function randomFrame(seed) {
  let state = seed;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const nodeCount = 300;
  const scene = {
    nodeCount,
    ends: Uint32Array.from({ length: 1200 }, () => random() * nodeCount),
    sizes: Float32Array.from({ length: nodeCount }, () => Math.ceil(5 * random())),
    importance: Float32Array.from({ length: nodeCount }, (_, node) => nodeCount - node),
    visible: Uint8Array.from({ length: nodeCount }, () => random() < 0.8),
  };
  const positions = Float32Array.from({ length: 2 * nodeCount }, () => 100 * random());
  return { random, scene, positions, x: 50, y: 50, scale: 4, down: 1, width: 400, height: 400, radius: 1.5 };
}

const ascending = (items) => [...items].sort((a, b) => a - b);

test("a draw list has each visible node and edge once, small nodes first", () => {
  const { scene } = randomFrame(1);
  const { nodes, edges, ranked } = listVisible(scene);
  assert.deepEqual(
    ascending(nodes),
    [...scene.visible.keys()].filter((node) => scene.visible[node]),
  );
  const isDrawn = (edge) => {
    const [source, target] = scene.ends.subarray(2 * edge);
    return source !== target && scene.visible[source] && scene.visible[target];
  };
  assert.deepEqual(ascending(edges), [...Array(600).keys()].filter(isDrawn));
  const sizes = [...nodes].map((node) => scene.sizes[node]);
  assert.deepEqual(sizes, ascending(sizes));
  assert.deepEqual([...ranked], ascending(nodes).reverse());
});

test("a sample of a large graph has its largest nodes, and a fair share of its smallest", () => {
  const sizes = Float32Array.from({ length: 50_000 }, (_, node) => (node < 100 ? 5 : 1 + (node % 2)));
  const { nodes } = listVisible({
    nodeCount: sizes.length,
    ends: new Uint32Array(),
    sizes,
    importance: sizes,
    visible: null,
  });
  assert.equal(new Set(nodes).size, sizes.length);
  const sampled = (size) => nodes.subarray(-10_000).filter((node) => sizes[node] === size).length;
  assert.equal(sampled(5), 100);
  assert.ok(sampled(1) > 3500);
});

test("culling keeps every edge that passes through the region", () => {
  const { scene, positions } = randomFrame(2);
  const all = listVisible(scene);
  const kept = new Set(listWithin(all, scene, positions, { left: 20, top: 60, right: 35, bottom: 70 }).edges);
  assert.ok(kept.size < all.edges.length / 2);
  for (const edge of all.edges) {
    const [source, target] = scene.ends.subarray(2 * edge);
    for (let share = 0; share <= 1; share += 0.01) {
      const [x, y] = [0, 1].map(
        (axis) => positions[2 * source + axis] * share + positions[2 * target + axis] * (1 - share),
      );
      if (x > 20 && x < 35 && y > 60 && y < 70) assert.ok(kept.has(edge));
    }
  }
});

test("picking agrees with measuring the distance to every rim", () => {
  const frame = randomFrame(3);
  const { scene, positions, random } = frame;
  for (let trial = 0; trial < 300; trial++) {
    const pixel = { x: 400 * random(), y: 400 * random() };
    const gaps = [...scene.sizes].map((size, node) =>
      scene.visible[node]
        ? Math.hypot(4 * positions[2 * node] - pixel.x, 4 * positions[2 * node + 1] - pixel.y) - 1.5 * size
        : Infinity,
    );
    const least = Math.min(...gaps);
    assert.equal(pickNode(frame, pixel, 5), least < 5 ? gaps.indexOf(least) : null);
  }
});

test("the timeline of a large graph stays within 64 MB, spread over the whole run", () => {
  const timeline = new Timeline();
  const length = 2_000_000;
  for (let iteration = 0; iteration <= 100; iteration++) {
    const positions = new Float32Array(length);
    positions[0] = iteration ** 2;
    timeline.record(iteration, positions);
  }
  assert.ok(timeline.bytes <= 64 * 2 ** 20);
  const target = new Float32Array(length);
  for (const iteration of [0, 10, 33.5, 60, 85, 100]) {
    timeline.read(iteration, target);
    // Between drawings g iterations apart, a straight line misses this parabola by at most g²/4.
    assert.ok(Math.abs(target[0] - iteration ** 2) <= (iteration % 100 === 0 ? 0 : 32 ** 2 / 4));
  }
});

test("the budget finds what a device can draw in a frame, and stays there", () => {
  for (const itemsPerMillisecond of [2000, 30_000]) {
    const budget = new Budget();
    const times = Array.from({ length: 200 }, () => {
      // A frame ends at the display's next refresh.
      const time = Math.ceil(budget.items / itemsPerMillisecond / 16.7) * 16.7;
      budget.record(budget.items, time);
      return time;
    });
    assert.ok(times.slice(20).every((time) => time < 55));
    assert.ok(budget.items > 15 * itemsPerMillisecond);
  }
});

for (const hasSegmenter of [true, false]) {
  test(`a long label is cut between characters, ${hasSegmenter ? "with" : "without"} Intl.Segmenter`, (context) => {
    const { Segmenter } = Intl;
    context.after(() => Object.assign(Intl, { Segmenter }));
    if (!hasSegmenter) Intl.Segmenter = undefined;
    for (const character of ["👩‍👩‍👧", "🇳🇴", "👍🏽", "e\u0301", "𝔸"]) {
      assert.equal(shortened(character.repeat(20)), character.repeat(20));
      assert.equal(shortened(character.repeat(40)), `${character.repeat(31)}…`);
    }
    assert.equal(shortened(" two\nlines "), "two lines");
  });
}
