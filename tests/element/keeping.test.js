// What the user has made or set is not lost.
import assert from "node:assert/strict";
import { test } from "node:test";
import { meshEdgeList } from "../support/index.js";
import {
  inkOf,
  pointOf,
  positionsOf,
  SCRIPT,
  untilDone,
  untilIdle,
  useBrowser,
  viewerTag,
} from "./harness.js";

const { open, openDone, routes } = useBrowser();

routes["/crumbs.txt"] = "a b\nc d\ne e\nf f\n";
routes["/mesh-and-crumbs.txt"] = meshEdgeList(4) + routes["/crumbs.txt"];
routes["/large.txt"] = meshEdgeList(60);

const distance = (one, other) => Math.hypot(one.x - other.x, one.y - other.y);

test("two quick changes of option go on from a saved drawing", async () => {
  const page = await openDone('src="mesh.txt"');
  const agreement = await page.evaluate(async () => {
    // Upside down, so that a fresh layout cannot pass for it.
    const saved = viewer.positions.map((value) => -value);
    await viewer.load(viewer.graph, { positions: saved });
    viewer.addEventListener("progress", () => Object.assign(viewer, { method: "bh" }), { once: true });
    viewer.perplexity = 20;
    await probe.next("done");
    const dot = (one, other) => one.reduce((sum, value, at) => sum + value * other[at], 0);
    const { positions } = viewer;
    return dot(saved, positions) / Math.sqrt(dot(saved, saved) * dot(positions, positions));
  });
  assert.ok(agreement > 0.9, `the drawings agree by ${agreement}`);
  assert.deepEqual(await page.evaluate(() => [viewer.settings.perplexity, viewer.settings.method]), [
    20,
    "bh",
  ]);
});

for (const src of ["crumbs.txt", "mesh-and-crumbs.txt"]) {
  test(`in ${src}, a pinned node that is alone or one of a pair stays, also through a change`, async () => {
    const page = await openDone(`src="${src}"`);
    await page.evaluate(() => Object.assign(viewer, { camera: { x: 0, y: 0, zoom: 0.4 } }));
    const targets = { e: { x: 90, y: 60 }, a: { x: 390, y: 260 } };
    for (const [id, to] of Object.entries(targets)) {
      const from = await pointOf(page, id);
      await page.mouse.click(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps: 3 });
      await page.mouse.up();
      await untilDone(page);
    }
    for (const change of [{}, { perplexity: 3 }]) {
      await page.evaluate((change) => void Object.assign(viewer, change), change);
      await untilDone(page);
      for (const [id, to] of Object.entries(targets))
        assert.ok(distance(await pointOf(page, id), to) < 1, id);
    }
  });
}

test("raising threads on an open graph takes effect, each time", async () => {
  const page = await openDone('src="large.txt" iterations="10" init="random" labels="none"', {
    headers: { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" },
    prepare: () => Object.defineProperty(navigator, "hardwareConcurrency", { value: 4 }),
  });
  assert.equal(await page.evaluate(() => viewer.settings.threads), 1);
  for (const threads of [2, 3]) {
    const after = await page.evaluate(async (threads) => {
      await (Object.assign(viewer, { threads }) && probe.next("done"));
      return { threads: viewer.settings.threads, workers: probe.workers.size, error: viewer.error };
    }, threads);
    assert.deepEqual(after, { threads, workers: 1 + threads, error: null });
  }
});

test("a saved drawing comes back with its pins, which hold in the next run; bad ones are refused", async () => {
  const page = await openDone('src="people.json"');
  const saved = await positionsOf(page);
  const load = (options) => page.evaluate((options) => viewer.load(viewer.graph, options), options);
  assert.ok(await load({ positions: saved, pinned: [3] }));
  await untilDone(page);
  assert.deepEqual(await page.evaluate(() => [viewer.pinned, viewer.status]), [[3], null]);
  await page.evaluate(() => Object.assign(viewer, { perplexity: 3 }) && probe.next("done"));
  const moved = await positionsOf(page);
  assert.notDeepEqual(moved, saved);
  assert.ok(Math.hypot(moved[6] - saved[6], moved[7] - saved[7]) < 1e-3);

  for (const options of [
    { pinned: [3] },
    { positions: saved, pinned: [13] },
    { positions: saved, pinned: 3 },
  ]) {
    assert.equal(await load(options), false);
    assert.match(await page.getByRole("alert").textContent(), /pinned|no node 13/);
  }
  assert.deepEqual(await positionsOf(page), moved);
});

const withEarly = (properties) =>
  open(`${viewerTag("")}<script>Object.assign(viewer, ${JSON.stringify(properties)})</script>${SCRIPT}`, {
    script: "",
  });

test("every property that was set before the tag was defined takes effect", async () => {
  const properties = { filter: [1, 1, 1, 0], selected: 1, path: [0, 1], currentIteration: 2, labels: "none" };
  const page = await withEarly({
    ...properties,
    graph: "a b\nb c\nc a\nc d",
    camera: { x: 0, y: 0, zoom: 2 },
  });
  await page.waitForFunction(() => viewer.state === "paused");
  const { zoom, own, ...now } = await page.evaluate(() => {
    const { filter, selected, path, currentIteration, labels, camera } = viewer;
    return {
      filter: [...filter],
      selected,
      path,
      currentIteration,
      labels,
      zoom: camera.zoom,
      own: Object.keys(viewer),
    };
  });
  assert.deepEqual([now, own], [properties, []]);
  assert.ok(zoom > 1.5);
});

test("an early property with a bad value is reported, and the others hold", async () => {
  const page = await withEarly({ src: "people.json", selected: 99, path: [0, 1] });
  await untilDone(page);
  assert.match(await page.getByRole("alert").textContent(), /no node 99/);
  assert.deepEqual(await page.evaluate(() => viewer.path), [0, 1]);
});

test("an element that is upgraded outside the page keeps its properties, and later ones win", async () => {
  const page = await open("");
  const seen = await page.evaluate(() => {
    const inert = document.implementation.createHTMLDocument().createElement("ltsnet-graph");
    const element = document.adoptNode(Object.assign(inert, { perplexity: 4, seed: 1, paused: true }));
    customElements.upgrade(element);
    const upgraded = element.perplexity;
    document.body.append(Object.assign(element, { seed: 2 }));
    return [upgraded, element.seed, element.paused];
  });
  assert.deepEqual(seen, [4, 2, true]);
});

test("moved to another document and back, it keeps its style, drawing and worker, and follows that page", async () => {
  const page = await open(`${viewerTag('src="people.json" controls')}
    <iframe style="position: fixed; inset: 0; border: 0" width="300" height="200" srcdoc="<body style='margin: 0'>"></iframe>`);
  await untilDone(page);
  const drawing = await positionsOf(page);
  const canvasWidthIs = (width) =>
    page.waitForFunction((width) => moved.shadowRoot.querySelector("canvas").width === width, width);
  await page.evaluate(() => {
    window.moved = viewer;
    [window.worker] = probe.workers;
    frames[0].document.body.append(moved);
  });
  await canvasWidthIs(300);
  assert.equal(await page.evaluate(() => moved.offsetHeight), 200);
  await page.locator("iframe").evaluate((frame) => Object.assign(frame, { width: 240 }) && null);
  await canvasWidthIs(240);
  await page.frameLocator("iframe").getByRole("button", { name: "Replay" }).click();
  await page.waitForFunction(() => moved.state === "done" && moved.currentIteration > 0);
  assert.ok((await inkOf(page, "iframe")) > 0.02);

  await page.evaluate(() => {
    document.querySelector("main").append(moved);
    document.querySelector("iframe").remove();
  });
  await canvasWidthIs(480);
  await untilIdle(page);
  assert.ok((await inkOf(page)) > 0.02);
  assert.deepEqual(await positionsOf(page), drawing);
  assert.deepEqual(await page.evaluate(() => [...probe.workers].map((one) => one === worker)), [true]);
});

test("in a document without a window it ends its worker, and goes on when it is back", async () => {
  const page = await open('<ltsnet-graph src="mesh.txt" speed="0.2"></ltsnet-graph>');
  await page.waitForFunction(() => viewer.currentIteration > 1);
  const workersWhileAway = await page.evaluate(async () => {
    const element = viewer;
    document.implementation.createHTMLDocument().body.append(element);
    await probe.frame();
    const { size } = probe.workers;
    document.body.append(Object.assign(element, { speed: 8 }));
    return size;
  });
  await untilDone(page);
  assert.equal(workersWhileAway, 0);
  assert.ok((await inkOf(page)) > 0.03);
});
