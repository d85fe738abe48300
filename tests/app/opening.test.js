import assert from "node:assert/strict";
import { test } from "node:test";
import { SAMPLES } from "../../www/samples/catalog.ts";
import { meshEdgeList, serve } from "../support/index.js";
import { button, drop, field, finished, onView, positions, until, useApp } from "./harness.js";
import { EDGES, NODES } from "./people.js";

const app = useApp();
const ids = (page) => onView(page, (view) => [...view.graph.ids].sort());
const asFile = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

test("every sample opens without a warning, and public ones show their credit", async (t) => {
  const page = await app.open(t);
  await button(page, "Samples").click();
  for (const { title, credit } of Object.values(SAMPLES)) {
    const choice = page.locator("button.sample", { hasText: title });
    await choice.click();
    await choice.and(page.locator("[aria-pressed=true]")).waitFor();
    await onView(page, (view) => view.pause());
    assert.deepEqual(await onView(page, (view) => view.graph.warnings), [], title);
    if (credit) assert.ok((await choice.innerText()).includes(credit));
  }
});

test("an edge table and a node table open together, in either order, dropped or picked", async (t) => {
  const page = await app.open(t, "?sample=miserables&speed=10");
  await drop(page, { "nodes.csv": NODES, "edges.csv": EDGES });
  await finished(page, 10);
  assert.ok(await onView(page, (view) => view.graph.labels.includes("Zoë")));

  await page
    .locator("input[type=file]")
    .setInputFiles([asFile("e.csv", `${EDGES}7,new,1\n`), asFile("n.csv", NODES)]);
  await finished(page, 11);
  assert.ok(await onView(page, (view) => view.graph.labels.includes("Zoë")));

  await drop(page, { "a.csv": EDGES, "b.csv": NODES, "c.csv": NODES });
  assert.match(await page.locator(".notice.error").innerText(), /3 files.*one file, or an edge table/s);
});

test("a node table can be added afterwards", async (t) => {
  const page = await app.open(t, "?url=/people-edges.csv&speed=10");
  await page.getByTitle("About this graph").click();
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, "Add a node table…").click(),
  ]);
  await chooser.setFiles(asFile("nodes.csv", NODES));
  await until(page, (view) => view.graph.labels.includes("Zoë"));
});

test("pasted cells become a graph, but not while a field has the focus", async (t) => {
  const page = await app.open(t, undefined, { permissions: ["clipboard-read", "clipboard-write"] });
  await page.evaluate(() => navigator.clipboard.writeText("From\tTo\nAnn Lee\tBo\nBo\tCy\n"));
  await page.getByRole("searchbox").press("ControlOrMeta+V");
  assert.match(await page.getByRole("searchbox").inputValue(), /Ann Lee/);
  assert.equal(await onView(page, (view) => view.graph.nodeCount), 10);

  await page.getByRole("searchbox").blur();
  await page.keyboard.press("ControlOrMeta+V");
  await finished(page, 3);
  assert.deepEqual(await ids(page), ["Ann Lee", "Bo", "Cy"]);
});

test("an ambiguous table shows its first rows and lets the user choose the columns", async (t) => {
  const page = await app.open(t);
  await drop(page, {
    "trips.csv": "driver,pickup,dropoff\nAl,Oslo,Rome\nBea,Rome,Lima\nAl,Lima,Oslo\nCy,Lima,Kyiv\n",
  });
  await page.getByRole("cell", { name: "Kyiv" }).waitFor();
  await button(page, 'Read it with edges from "driver" to "pickup"').click();
  await until(page, ({ graph: { table } }) => table.source === 0 && table.target === 1);
  await field(page, "Source").selectOption("dropoff");
  await until(page, ({ graph: { table } }) => table.source === 2);
  await field(page, "The first row is a header").check();
  await field(page, "Source").selectOption("driver");
  await field(page, "Target").selectOption("pickup");
  await until(page, ({ graph: { table } }) => table.source === 0 && table.target === 1);
  assert.deepEqual(await ids(page), ["Al", "Bea", "Cy", "Lima", "Oslo", "Rome"]);
});

test("what the reader repaired is shown as a warning", async (t) => {
  const page = await app.open(t);
  await drop(page, { "zero.mtx": "%%MatrixMarket matrix coordinate pattern general\n3 3 2\n0 1\n1 2\n" });
  await finished(page, 3);
  const [warning] = await onView(page, (view) => view.graph.warnings);
  assert.ok(
    (await page.locator(".notice.warning").innerText()).toLowerCase().includes(warning.toLowerCase()),
  );
});

test("a file's own positions can be shown as they are, or start a layout", async (t) => {
  const page = await app.open(t);
  const nodes = [0, 1, 2, 3].map((id) => ({ id, x: [0, 10, 20, 100][id], y: 0 }));
  const links = [0, 1, 2, 3].map((id) => ({ source: id, target: (id + 1) % 4 }));
  await drop(page, { "placed.json": JSON.stringify({ nodes, links }) });
  await button(page, "Show them").click();
  await until(page, (view) => view.state === "done" && view.status === null);
  const [x0, y0, x1, , , , x3, y3] = await positions(page);
  assert.ok(Math.abs((x3 - x0) / (x1 - x0) - 10) < 1e-3 && y0 === y3);

  await button(page, "Layout").click();
  await field(page, "File's positions").selectOption("start");
  await until(page, (view) => view.init === "file" && view.status?.phase === "done");
});

test("a second file dropped in the middle of a run wins", async (t) => {
  const page = await app.open(t);
  await drop(page, { "first.txt": meshEdgeList(60) });
  await until(page, (view) => view.graph.nodeCount === 3600 && view.state === "running");
  await Promise.all([
    drop(page, { "second.txt": meshEdgeList(50) }),
    drop(page, { "third.txt": meshEdgeList(5) }),
  ]);
  await finished(page, 25);
  assert.equal(await page.title(), "third.txt · ltsnet");
  assert.equal(await page.locator(".notice").count(), 0);
});

test("a download that stalls can be cancelled, and the open graph stays", async (t) => {
  const page = await app.open(t);
  const hungUp = new Promise((resolve) => {
    app.routes["/stalled.txt"] = (_, response) => response.on("close", resolve).write("1 2\n".repeat(1000));
  });
  await button(page, "Samples").click();
  await field(page, "A graph as text, or its web address").fill(`${app.server.url}stalled.txt`);
  await Promise.all([page.waitForResponse(/stalled/), button(page, "Draw it").click()]);
  await button(page, "Cancel").click();
  await hungUp;
  await finished(page, 10);
  assert.equal(await page.locator(".notice").count(), 0);
});

test("graphs of no node and of one node open, with every panel", async (t) => {
  const page = await app.open(t);
  for (const nodes of [[], [{ id: "only" }]]) {
    await drop(page, { "tiny.json": JSON.stringify({ nodes, links: [] }) });
    await finished(page, nodes.length);
    for (const tool of ["Layout", "Style", "Filter", "Analysis", "Export"]) {
      await button(page, tool).click();
      assert.doesNotMatch(await page.locator(".app").innerText(), /NaN|undefined|Could not/, tool);
    }
  }
});

test("a graph's URL is fetched without credentials, and a failure names its cause", async (t) => {
  let headers;
  app.routes["/private.txt"] = (request, response) => {
    headers = request.headers;
    response.end(meshEdgeList(4));
  };
  app.routes["/huge.txt"] = (_, response) =>
    response.writeHead(200, { "Content-Length": 2 ** 31 }).write("1 2\n");
  const otherSite = await serve({ routes: { "/graph.txt": meshEdgeList(4) } });
  t.after(() => otherSite.close());

  const page = await app.newPage(t);
  await page.context().addCookies([{ name: "secret", value: "1", url: app.server.url }]);
  await page.goto(`${app.url}?url=/private.txt&speed=10`);
  await finished(page, 16);
  assert.deepEqual([headers.cookie, headers.referer], [undefined, undefined]);

  const causes = {
    "/missing.txt": /answered 404/,
    "/huge.txt": /limit of 1 GB/,
    [`${otherSite.url}graph.txt`]: /CORS/,
    "javascript:1": /must begin with https/,
  };
  for (const [url, cause] of Object.entries(causes)) {
    await page.goto(`${app.url}?${new URLSearchParams({ url })}`);
    assert.match(await page.locator(".notice.error").innerText(), cause);
  }
});

test("a browser that cannot even parse the app is told what it needs", async (t) => {
  const page = await app.newPage(t);
  await page.route("**/assets/*.js", (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
  await page.goto(app.url);
  assert.match(
    await page.getByRole("alert").textContent(),
    /could not start\. It needs Chrome \d+, .*Safari/,
  );
});
