import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import { inkOf, pointOf, untilDone, untilIdle, untilState, useBrowser, viewerTag } from "./harness.js";

const { open, openDone } = useBrowser();

const TALL = '<div style="height: 2000px"></div>';
const zoomOf = (page) => page.evaluate(() => viewer.camera.zoom);
const canvasSize = (page) =>
  page
    .locator(".stage canvas")
    .first()
    .evaluate(({ width, height }) => [width, height]);

/** Moves fingers from one list of points to another, as real touches. */
async function swipe(page, from, to) {
  const protocol = await page.context().newCDPSession(page);
  const touch = (type, touchPoints) => protocol.send("Input.dispatchTouchEvent", { type, touchPoints });
  for (let step = 0; step <= 5; step++) {
    const along = (a, b) => a + ((b - a) * step) / 5;
    const points = from.map(([x, y], id) => ({ id, x: along(x, to[id][0]), y: along(y, to[id][1]) }));
    await touch(step === 0 ? "touchStart" : "touchMove", points);
    await page.evaluate(() => probe.frame());
  }
  await touch("touchEnd", []);
}

test("importing it without a DOM does nothing", async () => {
  assert.deepEqual(Object.keys(await import("ltsnet/element")), []);
});

test("the wheel scrolls the page until the view is clicked or Ctrl is held", async () => {
  const page = await open(viewerTag('src="people.json"') + TALL);
  await untilDone(page);
  await page.mouse.move(3, 200);
  await page.mouse.wheel(0, 60);
  await page.waitForFunction(() => scrollY === 60);
  assert.equal(await zoomOf(page), 1);

  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  await page.waitForFunction(() => viewer.camera.zoom > 1);

  await page.mouse.click(3, 200);
  await page.mouse.wheel(0, 300);
  await page.waitForFunction(() => viewer.camera.zoom < 1);
  assert.equal(await page.evaluate(() => scrollY), 60);

  await page.mouse.click(3, 310);
  await page.mouse.move(3, 100);
  await page.mouse.wheel(0, 60);
  await page.waitForFunction(() => scrollY === 120);
});

test("two fingers zoom; one scrolls the page until the view is tapped", async () => {
  const options = { viewport: { width: 375, height: 400 }, hasTouch: true, isMobile: true };
  const page = await open(viewerTag('src="people.json"') + TALL, options);
  await untilDone(page);
  await swipe(
    page,
    [
      [150, 120],
      [200, 120],
    ],
    [
      [125, 120],
      [225, 120],
    ],
  );
  assert.ok(Math.abs((await zoomOf(page)) - 2) < 0.2);

  await page.evaluate(() => viewer.fit() ?? probe.idle());
  await page.touchscreen.tap(5, 5);
  const before = await pointOf(page, "Ada");
  await swipe(page, [[5, 200]], [[5, 120]]);
  assert.ok(Math.abs((await pointOf(page, "Ada")).y - (before.y - 80)) < 1);
  assert.equal(await page.evaluate(() => scrollY), 0);

  await page.touchscreen.tap(5, 390);
  const camera = await page.evaluate(() => viewer.camera);
  await swipe(page, [[5, 200]], [[5, 120]]);
  await page.waitForFunction(() => scrollY > 0);
  assert.deepEqual(await page.evaluate(() => viewer.camera), camera);
});

test("it starts when it comes into view", async () => {
  const page = await open(TALL + viewerTag('src="people.json"'));
  await untilIdle(page);
  assert.deepEqual(await page.evaluate(() => [viewer.state, probe.workers.size]), ["empty", 0]);
  await page.evaluate(() => viewer.scrollIntoView());
  await untilDone(page);
});

test("it follows its container, even one that was hidden", async () => {
  const page = await open(
    `<div id="box" hidden style="width: 300px">${viewerTag('src="people.json"')}</div>`,
  );
  await untilIdle(page);
  await page.evaluate(() => box.removeAttribute("hidden"));
  await untilDone(page);
  assert.deepEqual(await canvasSize(page), [300, 200]);
  for (const style of ["display: none", "width: 420px; height: 120px"]) {
    await page.evaluate((style) => box.setAttribute("style", style) ?? probe.idle(), style);
  }
  assert.deepEqual(await canvasSize(page), [420, 120]);
  assert.ok((await inkOf(page)) > 0.02);
});

test("it has a size in a container that has none, and fits a narrow one", async () => {
  const inside = (style) => `<div style="${style}"><div>${viewerTag("")}</div></div>`;
  const styles = ["position: absolute", "display: grid; width: 240px", "width: 1200px"];
  const page = await open(styles.map(inside).join(""), { viewport: { width: 1280, height: 720 } });
  const sizes = await page
    .locator("ltsnet-graph")
    .evaluateAll((all) => all.map((one) => [one.offsetWidth, one.offsetHeight]));
  assert.deepEqual(sizes, [
    [600, 400],
    [240, 160],
    [1200, 640],
  ]);
});

test("it stays sharp when the pixel ratio changes", async () => {
  const page = await openDone('src="people.json" style="width: 300px"');
  const protocol = await page.context().newCDPSession(page);
  // An emulated ratio is announced only along with a new size of the window.
  await protocol.send("Emulation.setDeviceMetricsOverride", {
    width: 400,
    height: 320,
    deviceScaleFactor: 2,
    mobile: false,
  });
  await page.waitForFunction(() => viewer.shadowRoot.querySelector("canvas").width === 600);
});

test("styles neither leak in nor out, and parts can be styled", async () => {
  const style =
    "<style>button, div { margin: 50px } main { font-size: 40px } ::part(controls) { opacity: 0.5 }</style>";
  const page = await open(
    `${style}${viewerTag('src="people.json" controls')}<button id="mine">Mine</button>`,
  );
  await untilDone(page);
  const styleOf = (selector, name) =>
    page.locator(selector).evaluate((found, name) => getComputedStyle(found)[name], name);
  assert.equal(await styleOf("[part=controls]", "opacity"), "0.5");
  assert.equal(await styleOf("[part=controls]", "fontSize"), "13px");
  assert.equal(await styleOf("[part=controls] button", "marginTop"), "0px");
  assert.equal(await styleOf("#mine", "display"), "inline-block");
});

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in the ${colorScheme} theme`, async () => {
    const page = await open(`<h1>Test</h1>${viewerTag('src="dense.csv" controls legend')}`, {
      colorScheme,
    });
    await untilState(page, "done");
    await page.evaluate(() => viewer.flyTo(0) ?? viewer.load(""));
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core") });
    const violations = await page.evaluate(async () => (await axe.run()).violations.map(({ id }) => id));
    assert.deepEqual(violations, []);
  });
}
