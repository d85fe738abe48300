// What the user has made of a graph outlasts a reload, and a filter keeps up with the drawing.
import assert from "node:assert/strict";
import { test } from "node:test";
import { button, enter, field, finished, onView, positions, until, useApp } from "./harness.js";

const app = useApp();
const MISERABLES = "?sample=miserables&speed=10";

/** Transactions run in order, so one more waits for the app's writes. */
async function reload(page) {
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open("ltsnet").onsuccess = ({ target: { result } }) => {
          result.transaction("session", "readwrite").oncomplete = () => resolve();
        };
      }),
  );
  await page.reload();
  await finished(page);
}

async function chooseDarkTheme(page) {
  await button(page, "Style").click();
  await field(page, "Theme").selectOption("dark");
}

async function assertComesBack(page, drawing) {
  await reload(page);
  assert.deepEqual(await positions(page), drawing);
  assert.equal(await onView(page, (view) => view.status), null, "no new layout ran");
}

async function dragNode(page, node) {
  await onView(page, (view, node) => Object.assign(view, { selected: node }) && null, node);
  await onView(page, (view) => view.shadowRoot.querySelector(".stage").focus());
  for (let press = 0; press < 3; press++) await page.keyboard.press("Shift+ArrowUp");
  await finished(page);
}

for (const [visit, query] of Object.entries({ "a link": MISERABLES, "a plain visit": "" })) {
  test(`after ${visit}, scrubbing back and changing the theme keeps the finished drawing`, async (t) => {
    const page = await app.open(t, query, { reducedMotion: "reduce" });
    const drawing = await positions(page);
    await field(page, "Timeline").press("Home");
    await chooseDarkTheme(page);
    await assertComesBack(page, drawing);
    assert.equal(await onView(page, (view) => view.theme), "dark");
  });
}

test("a change of the speed or the filter during a replay keeps the finished drawing", async (t) => {
  const page = await app.open(t, MISERABLES);
  const drawing = await positions(page);
  await field(page, "Speed").selectOption("0.1");
  await button(page, "Play").click();
  await button(page, "Filter").click();
  await field(page, "Filter by").selectOption("degree");
  await field(page, "Speed").selectOption("0.25");
  await assertComesBack(page, drawing);
});

test("pins come back after a reload, hold in the next run, and stay released", async (t) => {
  const page = await app.open(t, MISERABLES, { reducedMotion: "reduce" });
  await dragNode(page, 11);
  const drawing = await positions(page);
  await assertComesBack(page, drawing);
  await assertComesBack(page, drawing);
  assert.deepEqual(await onView(page, (view) => view.pinned), [11]);

  await field(page, "Method").selectOption("bh");
  await until(page, (view) => view.settings?.method === "bh" && view.state === "done");
  const [x, y] = (await positions(page)).slice(22);
  assert.ok(Math.hypot(x - drawing[22], y - drawing[23]) < 1e-3);

  await button(page, "Layout").click();
  await button(page, "Release 1 pinned node").click();
  await finished(page);
  await reload(page);
  assert.deepEqual(await onView(page, (view) => view.pinned), []);
});

test("each move of a node among a file's own positions is kept", async (t) => {
  const nodes = [0, 1, 2].map((id) => ({ id, x: 10 * id, y: 10 * (id % 2) }));
  app.routes["/placed.json"] = JSON.stringify({ nodes, links: [{ source: 0, target: 1 }] });
  const page = await app.open(t, "?url=/placed.json&keep-positions=true");
  await dragNode(page, 1);
  await assertComesBack(page, await positions(page));
  assert.deepEqual(await onView(page, (view) => view.pinned), [1]);
});

test("a filter on faithfulness follows the drawing, and comes back with it", async (t) => {
  const page = await app.open(t, MISERABLES, { reducedMotion: "reduce" });
  const untilItFollows = async () => {
    const wanted = await onView(page, async (view) =>
      Array.from(await view.nodeValues("faithfulness"), (value) => Number(value >= 0.6)).join(""),
    );
    await until(page, (view, wanted) => view.filter?.join("") === wanted, wanted);
    return wanted;
  };
  await field(page, "Timeline").press("Home");
  await button(page, "Filter").click();
  await field(page, "Filter by").selectOption("faithfulness");
  await enter(field(page, "At least"), "0.6");
  const atStart = await untilItFollows();
  await button(page, "Play").click();
  await finished(page);
  const first = await untilItFollows();
  assert.notEqual(first, atStart);

  await enter(field(page, "Perplexity"), "3");
  await until(page, (view) => view.settings.perplexity === 3 && view.state === "done");
  const second = await untilItFollows();
  assert.notEqual(second, first);
  await assertComesBack(page, await positions(page));
  assert.equal(await untilItFollows(), second);
});
