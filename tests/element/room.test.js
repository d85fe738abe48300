import assert from "node:assert/strict";
import { test } from "node:test";
import { discsOf, positionsOf, restyle, untilDone, useBrowser } from "./harness.js";

const { openDone } = useBrowser();

const WIDE = { width: 1280, height: 720 };
const NARROW = { width: 360, height: 640 };

/** The share of discs that overlap another. */
function overlapOf(discs) {
  const overlap = (a, b) => a !== b && Math.hypot(a.x - b.x, a.y - b.y) < a.radius + b.radius;
  return discs.filter((disc) => discs.some((other) => overlap(disc, other))).length / discs.length;
}

async function assertApart(page) {
  const share = overlapOf(await discsOf(page));
  assert.ok(share <= 0.01, `${share} of the discs overlap another`);
}

for (const src of ["hubs.txt", "dense.csv"]) {
  test(`the discs of ${src} are apart in a wide and in a narrow window, in one and the same drawing`, async () => {
    const wide = await openDone(`src="${src}"`, { viewport: WIDE });
    const narrow = await openDone(`src="${src}"`, { viewport: NARROW });
    await assertApart(wide);
    await assertApart(narrow);
    assert.deepEqual(await positionsOf(narrow), await positionsOf(wide));
  });
}

test("discs stay apart under a filter, in a layout of what it leaves, and at a larger scale", async () => {
  const page = await openDone('src="hubs.txt" style="--ltsnet-node-scale: 1.3"', { viewport: WIDE });
  await assertApart(page);
  await page.evaluate(() => Object.assign(viewer, { filter: viewer.graph.ids.map((id) => id < 60) }));
  await assertApart(page);
  await page.evaluate(() => viewer.restart());
  await untilDone(page);
  await assertApart(page);
});

test("a new size-by settles from the drawing on screen", async () => {
  const page = await openDone('src="hubs.txt" size-by="none"', { viewport: NARROW });
  const pointsOf = () => page.evaluate(() => viewer.graph.ids.map((_, node) => viewer.nodePoint(node)));
  const before = await pointsOf();
  await restyle(page, { sizeBy: "pagerank" });
  await untilDone(page);
  await assertApart(page);
  const moves = (await pointsOf()).map(({ x, y }, node) =>
    Math.hypot(x - before[node].x, y - before[node].y),
  );
  const meanMove = moves.reduce((sum, move) => sum + move) / moves.length;
  assert.ok(meanMove > 0 && meanMove < 0.05 * NARROW.width, `nodes moved by ${meanMove} pixels`);
});

test("a file's own positions stay where they are under a new size-by", async () => {
  const page = await openDone('src="placed.json" keep-positions');
  const drawing = await positionsOf(page);
  await restyle(page, { sizeBy: "pagerank" });
  await untilDone(page);
  assert.deepEqual(await positionsOf(page), drawing);
});

test("sizes by faithfulness follow the drawing, and do not move it again", async () => {
  const page = await openDone('src="hubs.txt"');
  await restyle(page, { sizeBy: "faithfulness" });
  await untilDone(page);
  const drawing = await positionsOf(page);
  await assertApart(page);
  assert.ok(new Set((await discsOf(page)).map(({ radius }) => radius)).size > 3);
  await untilDone(page);
  assert.deepEqual(await positionsOf(page), drawing);
  assert.equal(await page.evaluate(() => probe.details("done").length), 2);
});
