import assert from "node:assert/strict";
import { test } from "node:test";
import { pointOf, untilDone, useBrowser, viewerTag } from "../element/harness.js";
import { released } from "./released.js";

const { attributes, members, events } = released("element");
const { open } = useBrowser();

test("each released attribute is observed, and is one with its property", async () => {
  const page = await open(viewerTag(""));
  const broken = await page.evaluate((attributes) => {
    const EXAMPLES = { string: ["x", "x"], number: ["3", 3], boolean: ["", true] };
    const { observedAttributes } = customElements.get("ltsnet-graph");
    return Object.entries(attributes).filter(([name, type]) => {
      const property = name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
      const [text, value] = EXAMPLES[type];
      const [byAttribute, byProperty] = [0, 1].map(() => document.createElement("ltsnet-graph"));
      byAttribute.setAttribute(name, text);
      byProperty[property] = value;
      const reflects = byAttribute[property] === value && byProperty.getAttribute(name) === text;
      return !(reflects && observedAttributes.includes(name));
    });
  }, attributes);
  assert.deepEqual(broken, []);
});

test("the released properties and methods are there", async () => {
  const page = await open(viewerTag(""));
  assert.deepEqual(await page.evaluate((names) => names.filter((name) => !(name in viewer)), members), []);
});

test("each released event is sent", async () => {
  const page = await open(viewerTag("legend"));
  await page.evaluate(async (names) => {
    window.unheard = new Set(names);
    for (const name of names) {
      viewer.addEventListener(name, (event) => event instanceof CustomEvent && unheard.delete(name));
    }
    await viewer.load(new Uint8Array(0)).catch(() => {});
    await viewer.load("a b\nb c\nc a\nc d\n");
    viewer.colorBy = "degree";
  }, events);
  await untilDone(page);

  const { x, y } = await pointOf(page, "c");
  await page.mouse.move(x, y);
  await page.waitForFunction(() => !unheard.has("hover"));
  await page.mouse.click(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 30, y + 30, { steps: 3 });
  await page.mouse.up();
  await page.evaluate(() => {
    viewer.camera = { ...viewer.camera, zoom: viewer.camera.zoom * 2 };
  });
  // On a timeout, the assertion says which are missing.
  await page.waitForFunction(() => unheard.size === 0).catch(() => {});
  assert.deepEqual(await page.evaluate(() => [...unheard]), []);
});
