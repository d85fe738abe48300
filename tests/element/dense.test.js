import assert from "node:assert/strict";
import { test } from "node:test";
import { hiddenGroups } from "./graphs.js";
import {
  differenceFromPng,
  discsOf,
  inkOf,
  labelsOf,
  pointOf,
  restyle,
  untilIdle,
  useBrowser,
} from "./harness.js";

const { openDone, routes } = useBrowser();

const EDGES = (60 * 59) / 2;
const WITHOUT_NOTE = { content: "::part(edges) { display: none }" };

/** The lines in the viewer's SVG that `selector` finds. */
const linesOf = (page, selector = "g line") =>
  page.evaluate(async (selector) => {
    const svg = new DOMParser().parseFromString(await (await viewer.toSVG()).text(), "image/svg+xml");
    return [...svg.querySelectorAll(selector)].map((line) => ({
      width: Number(line.getAttribute("stroke-width")),
      opacity: Number(line.getAttribute("opacity") ?? 1),
      ends: [1, 2].map((end) => ({
        x: Number(line.getAttribute(`x${end}`)),
        y: Number(line.getAttribute(`y${end}`)),
      })),
    }));
  }, selector);

const arrowsOf = (page) =>
  page.evaluate(
    async () => (await (await viewer.toSVG({ transparent: true })).text()).split("<polygon").length - 1,
  );

const isAt = (point) => (end) => Math.hypot(end.x - point.x, end.y - point.y) < 0.1;

test("a dense graph shows its backbone, says so, and shows all at the press of a key", async () => {
  const page = await openDone('src="dense.csv"');
  const { strongest, total } = await page.evaluate(() => viewer.backbone);
  const lines = await linesOf(page);
  assert.deepEqual([lines.length, total], [strongest, EDGES]);
  assert.ok(strongest >= 60 && strongest < EDGES / 4);
  lines.sort((a, b) => a.width - b.width);
  assert.ok(lines.at(-1).width > 2 * lines[0].width && lines.at(-1).opacity > lines[0].opacity);
  assert.match(await page.locator("[part=edges]").innerText(), new RegExp(`${strongest} of 1,770 edges`));

  await page.getByRole("button", { name: "Show all" }).press("Enter");
  assert.equal((await linesOf(page)).length, EDGES);
  assert.equal(await page.evaluate(() => viewer.getAttribute("edges")), "all");
  await page.getByRole("button", { name: "Show the strongest" }).press("Enter");
  assert.equal((await linesOf(page)).length, strongest);
});

test("a sparse graph shows every edge, and no note", async () => {
  const page = await openDone('src="mesh.txt"');
  assert.equal((await linesOf(page)).length, 2 * 15 * 14);
  assert.equal(await page.evaluate(() => viewer.backbone), null);
  assert.ok(await page.locator("[part=edges]").isHidden());
});

test("repeated edges count once", async () => {
  const table = hiddenGroups(3, 20);
  routes["/twice.csv"] = table + table.slice(table.indexOf("\n"));
  const countOf = async (src) => (await openDone(`src="${src}"`)).evaluate(() => viewer.backbone);
  assert.deepEqual(await countOf("twice.csv"), await countOf("dense.csv"));
});

for (const webgl of [true, false]) {
  test(`the screen ${webgl ? "with" : "without"} WebGL has the edges of the saved picture`, async () => {
    const prepare = () => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, options) {
        return kind === "webgl2" ? null : getContext.call(this, kind, options);
      };
    };
    const page = await openDone('src="dense.csv" labels="none"', webgl ? {} : { prepare });
    await page.addStyleTag(WITHOUT_NOTE);
    assert.equal(await page.evaluate(() => probe.contexts.length), Number(webgl));
    assert.ok((await differenceFromPng(page)) < 0.003);
    const ink = await inkOf(page);
    await restyle(page, { edges: "all" });
    await untilIdle(page);
    assert.ok((await differenceFromPng(page)) < 0.003);
    assert.ok((await inkOf(page)) > 1.5 * ink);
  });
}

test("hovering a node shows all of its own edges, the strong ones stronger", async () => {
  const page = await openDone('src="dense.csv" arrows="none"');
  const { x, y } = await pointOf(page, "Member 0");
  await page.mouse.move(x, y);
  await page.waitForFunction(() => probe.details("hover").length > 0);
  const own = await linesOf(page, "svg > line");
  assert.equal(own.length, 59);
  const opacityTo = async (id) => {
    const point = await pointOf(page, id);
    return own.find(({ ends }) => ends.some(isAt(point))).opacity;
  };
  assert.ok((await opacityTo("Member 3")) > (await opacityTo("Member 1")));
});

test("a path shows its edges, though they are not in the backbone", async () => {
  const page = await openDone('src="dense.csv"');
  await page.evaluate(() => Object.assign(viewer, { path: [0, 1, 2] }));
  assert.equal((await linesOf(page, "svg > line")).length, 2);
});

test("under a filter no node looks alone, and few edges are all shown", async () => {
  const page = await openDone('src="dense.csv" arrows="none"');
  const keep = (wanted) => page.evaluate(`viewer.filter = viewer.graph.ids.map((_, node) => ${wanted})`);
  // One group, and one node whose strong ties are all to hidden nodes.
  await keep("node % 3 === 0 || node === 1");
  const lines = await linesOf(page);
  assert.deepEqual(await page.evaluate(() => viewer.backbone), { strongest: lines.length, total: 210 });
  const stranger = await pointOf(page, "Member 1");
  assert.ok(lines.some(({ ends }) => ends.some(isAt(stranger))));
  await keep("node < 6");
  assert.deepEqual([(await linesOf(page)).length, await page.evaluate(() => viewer.backbone)], [15, null]);
});

test("arrows wait until there is room to read them", async () => {
  const page = await openDone('src="dense.csv" edges="all"');
  assert.equal(await arrowsOf(page), 0);
  await page.evaluate(() => Object.assign(viewer, { selected: 0 }));
  assert.ok((await arrowsOf(page)) > 30);
  await page.evaluate(() => Object.assign(viewer, { selected: null, camera: { x: 0, y: 0, zoom: 8 } }));
  assert.ok((await arrowsOf(page)) > 0);
});

test("labels leave most nodes in sight, and go to the strongest first", async () => {
  // All have the same degree, and two have by far the most weight.
  routes["/named.csv"] = `${hiddenGroups(4, 50)}\nMember 77,Member 130,5000`;
  const page = await openDone('src="named.csv"', { viewport: { width: 900, height: 600 } });
  const labels = await labelsOf(page);
  const texts = labels.map(({ text }) => text);
  assert.ok(texts.includes("Member 77") && texts.includes("Member 130"), texts.join());
  const isUnder = (disc) => (box) =>
    disc.x > box.x && disc.x < box.x + box.width && disc.y > box.y && disc.y < box.y + box.height;
  const hiddenBy = async (boxes) => (await discsOf(page)).filter((disc) => boxes.some(isUnder(disc))).length;
  const hidden = await hiddenBy(labels);
  assert.ok(hidden < 20, `${hidden} of 200 nodes are under a label`);
  await restyle(page, { labels: "all" });
  assert.ok((await hiddenBy(await labelsOf(page))) > hidden);
});
