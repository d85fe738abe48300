import assert from "node:assert/strict";
import { test } from "node:test";
import { createLayout, layout } from "ltsnet";
import { Session } from "ltsnet/unstable";
import { bushObjects, countOverlapping, fitted, runToEnd } from "./graphs.js";

const bush = bushObjects();
const VIEW = [600, 400];

/** Every fifth node is twice as large. */
const radiiOf = (small) => bush.nodes.map((_, node) => (node % 5 === 0 ? 2 * small : small));

const discsOf = (positions, radii) =>
  radii.map((radius, node) => ({ x: positions[2 * node], y: positions[2 * node + 1], radius }));

test("discs in the positions' unit are kept apart", async () => {
  const nodeSizes = radiiOf(0.4);
  assert.ok(countOverlapping(discsOf((await layout(bush)).positions, nodeSizes)) > 20);
  assert.equal(countOverlapping(discsOf((await layout(bush, { nodeSizes })).positions, nodeSizes)), 0);
});

test("discs in pixels are kept apart in the fitted view", async () => {
  const nodeSizes = radiiOf(9);
  const overlapping = async (options) =>
    countOverlapping(fitted(discsOf((await layout(bush, options)).positions, nodeSizes), VIEW));
  assert.ok((await overlapping({})) > 10);
  assert.equal(await overlapping({ nodeSizes: Float64Array.from(nodeSizes), viewSize: VIEW }), 0);
});

test("new sizes settle from the current drawing", async () => {
  const nodeSizes = radiiOf(0.4);
  const run = await createLayout(bush);
  run.step(Infinity);
  run.reconfigure({ nodeSizes });
  assert.ok(!run.done);
  run.step(Infinity);
  assert.equal(countOverlapping(discsOf(run.positions, nodeSizes)), 0);
  run.free();
});

test("a selection takes its sizes from those of the whole graph", async (context) => {
  const session = await Session.open(bush);
  context.after(() => session.close());
  const keep = Uint8Array.from(bush.nodes, (_, node) => node < 4 || node >= 30);
  const nodeSizes = radiiOf(0.4).map((radius, node) => (keep[node] ? radius : Number.NaN));
  await session.start({ nodeSizes }, keep);
  const discs = discsOf((await runToEnd(session)).positions, nodeSizes).filter((_, node) => keep[node]);
  assert.ok(discs.every(({ x, y }) => Number.isFinite(x + y)));
  assert.equal(countOverlapping(discs), 0);
  await assert.rejects(session.start({ nodeSizes: nodeSizes.filter(Number.isFinite) }, keep), {
    code: "bad-option",
    message: /nodeSizes must be 100 numbers, not 74/,
  });
});

test("bad sizes name the option and the fault, and leave a run as it was", async () => {
  const run = await createLayout("a b\nb c\n");
  for (const [options, message] of [
    [{ nodeSizes: [1, 1] }, /nodeSizes must be 3 numbers.*not 2/],
    [{ nodeSizes: [1, -1, 1] }, /nodeSizes.*-1 at index 1/],
    [{ nodeSizes: [1, 1, "large"] }, /nodeSizes.*NaN at index 2/],
    [{ nodeSizes: [Infinity, 1, 1] }, /nodeSizes.*at index 0/],
    [{ nodeSizes: 5 }, /nodeSizes must be an array/],
    [{ nodeSizes: [1, 1, 1], viewSize: [800] }, /viewSize must be 2 numbers/],
    [{ nodeSizes: [1, 1, 1], viewSize: [800, 0] }, /viewSize must be a width and a height above 0/],
    [{ viewSize: "large" }, /viewSize must be an array/],
  ]) {
    await assert.rejects(layout("a b\nb c\n", options), { code: "bad-option", message });
    assert.throws(() => run.reconfigure(options), { code: "bad-option", message });
  }
  run.step(Infinity);
  assert.deepEqual(run.positions, (await layout("a b\nb c\n")).positions);
  run.free();
});
