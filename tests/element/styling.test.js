import assert from "node:assert/strict";
import { test } from "node:test";
import { MARKUP } from "./graphs.js";
import { discsOf, labelsOf, pointOf, restyle, screenshot, untilDone, useBrowser } from "./harness.js";

const { open, openDone } = useBrowser();

async function colorsAt(page, ...ids) {
  await untilDone(page);
  const points = await Promise.all(ids.map((id) => (id === null ? { x: 1, y: 1 } : pointOf(page, id))));
  return (await screenshot(page)).evaluate(
    (image, points) => points.map((point) => probe.color(image, point)),
    points,
  );
}

async function radiiOf(page) {
  await untilDone(page);
  const discs = await discsOf(page);
  const points = await page.evaluate(() => viewer.graph.ids.map((_, node) => viewer.nodePoint(node)));
  return points.map(({ x, y }) => discs.find((disc) => Math.hypot(disc.x - x, disc.y - y) < 0.1).radius);
}

test("by default colour shows community and size shows degree", async () => {
  const page = await openDone('src="people.json" labels="none"');
  const [tokyo, zoe, dagny, hana] = await colorsAt(page, "東京", "Zoë", "Dagny", "Hana");
  assert.equal(tokyo, zoe);
  assert.equal(new Set([tokyo, dagny, hana]).size, 3);
  const radii = await radiiOf(page);
  assert.ok(radii[0] > radii[1] && radii[1] > radii[12]);
});

test("a file's own colours and sizes come first", async () => {
  const page = await open("<ltsnet-graph speed=8></ltsnet-graph>");
  const nodes = [
    { id: "a", color: "#ff0000", size: 1 },
    { id: "b", color: "#ffffff", size: 2 },
  ];
  await page.evaluate((graph) => viewer.load(graph), { nodes, links: [{ source: "a", target: "b" }] });
  await untilDone(page);
  const [red, white] = await colorsAt(page, "a", "b");
  assert.equal(red, "#ff0000");
  assert.notEqual(white, "#ffffff", "a white node would vanish");
  const [small, large] = await radiiOf(page);
  assert.ok(Math.abs(large / small - 2) < 0.05);
});

test("the legend tells the colours that are on screen", async () => {
  const page = await openDone('src="people.json" labels="none"');
  const [teams] = await restyle(page, { colorBy: "team" });
  assert.deepEqual(
    teams.entries.map(({ label }) => label),
    ["blue", "green", "red", "no value"],
  );
  assert.deepEqual(
    await colorsAt(page, "Hana", "Dagny", "Ada", "markup"),
    teams.entries.map(({ color }) => color),
  );

  const [ages, sizes] = await restyle(page, { colorBy: "age", sizeBy: "attribute:age" });
  assert.deepEqual([ages.low, ages.high, sizes.kind], ["20.5", "53.5", "size"]);
  assert.deepEqual(await colorsAt(page, "Ada", "Ивана"), [ages.colors[0], ages.colors.at(-1)]);
  const radii = await radiiOf(page);
  assert.ok(radii[11] > radii[0]);

  await page.evaluate(() => viewer.toggleAttribute("legend"));
  assert.match(await page.getByRole("img").getAttribute("aria-label"), /Colour by age, from 20.5 to 53.5/);
  assert.ok((await labelsOf(page)).some(({ text }) => text === "53.5"));
});

test("every measure gives colours", async () => {
  const page = await openDone('src="short-cut.txt"');
  const titles = {
    degree: "Degree",
    pagerank: "PageRank",
    component: "Component",
    faithfulness: "Faithfulness",
  };
  for (const [colorBy, title] of Object.entries(titles)) {
    const [legend] = await restyle(page, { colorBy });
    assert.ok(legend.title.startsWith(title));
    assert.ok(new Set(await colorsAt(page, "0", "1", "9", "27", "a0")).size > 1, colorBy);
  }
});

test("a name that is no attribute is reported, with those that are", async () => {
  const page = await openDone('src="people.json" size-by="team"');
  assert.match(await page.getByRole("alert").textContent(), /size-by must be one of .*age, not "team"/);
});

test("labels never overlap, and more of them come on zooming in", async () => {
  const page = await openDone('src="placed.json" keep-positions');
  const counts = [];
  for (const zoom of [1, 4]) {
    await page.evaluate(
      (zoom) => Object.assign(viewer, { camera: { x: 0, y: 0, zoom } }) && probe.idle(),
      zoom,
    );
    const labels = await labelsOf(page);
    counts.push(labels.length);
    for (const [index, a] of labels.entries()) {
      const hit = labels
        .slice(0, index)
        .find((b) => a.x < b.x + b.width && b.x < a.x + a.width && Math.abs(a.y - b.y) < a.height - 1);
      assert.equal(hit, undefined, a.text);
    }
  }
  assert.ok(counts[0] > 0 && counts[1] > counts[0], counts.join());
});

test("bare numbers are not labels unless they are asked for", async () => {
  const page = await openDone('src="mesh.txt"');
  assert.equal((await labelsOf(page)).length, 0);
  await restyle(page, { labels: "all" });
  assert.ok((await labelsOf(page)).length > 0);
});

test("the theme follows the system, the attribute and custom properties, as they change", async () => {
  const page = await openDone('src="people.json" labels="none" edge-weights="none"', { colorScheme: "dark" });
  const dark = await colorsAt(page, null, "Ada");
  assert.equal(dark[0], "#14161a");
  await page.emulateMedia({ colorScheme: "light" });
  await page.waitForFunction(() => probe.details("legendchange").length === 2);
  const light = await colorsAt(page, null, "Ada");
  assert.deepEqual([light[0], light[1] === dark[1]], ["#ffffff", false]);
  await restyle(page, { theme: "dark" });
  assert.deepEqual(await colorsAt(page, null, "Ada"), dark);
  await page.evaluate(() => {
    document.body.style.cssText = "--ltsnet-background: ivory; --ltsnet-node-color: color(srgb 0 0.4 0)";
    return probe.next("legendchange");
  });
  assert.deepEqual(await colorsAt(page, null, "Ada"), ["#fffff0", "#006600"]);
});

test("the SVG is well formed whatever the labels hold, and looks like the screen", async () => {
  const page = await openDone('src="people.json" legend', { viewport: { width: 720, height: 480 } });
  const screen = await screenshot(page);
  const difference = await screen.evaluate(async (image) => {
    const svg = Object.assign(new Image(), { src: URL.createObjectURL(await viewer.toSVG()) });
    await svg.decode();
    return probe.difference(image, await probe.pixels(svg));
  });
  assert.ok(difference < 0.012, `${difference} of the pixels differ`);

  const nodes = [MARKUP.slice(0, 30), "bell\u0007 ]]> \uffff"].map((label, id) => ({ id, label }));
  await page.evaluate((graph) => viewer.load(graph), { nodes, links: [{ source: 0, target: 1 }] });
  await untilDone(page);
  const texts = (await labelsOf(page)).map(({ text }) => text);
  assert.ok(texts.includes(MARKUP.slice(0, 30)) && texts.some((text) => text.includes("]]>")), texts.join());
});

test("a PNG has any width, with or without a background; too large a one is refused", async () => {
  const page = await openDone('src="people.json"');
  const made = await page.evaluate(async () => {
    const { width, height, data } = await probe.pixels(
      await viewer.toPNG({ width: 3000, transparent: true }),
    );
    const frame = new OffscreenCanvas(240, 160);
    await viewer.drawTo(frame);
    return [width, height, data[3], probe.ink(await probe.pixels(frame)) > 0.01];
  });
  assert.deepEqual(made, [3000, 2000, 0, true]);
  await assert.rejects(
    page.evaluate(() => viewer.toPNG({ width: 1e6 })),
    /smaller width/,
  );
});
