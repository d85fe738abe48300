import assert from "node:assert/strict";
import { test } from "node:test";
import { OLDEST_IN_WORDS } from "../../scripts/lib/oldest-browsers.js";
import { untilState, useBrowser, viewerTag } from "./harness.js";

const { open, openDone } = useBrowser();

const TRUSTED_TYPES = "require-trusted-types-for 'script'";
const HOSTED = '<script type="module" src="/dist/ltsnet-element-hosted.js"></script>';

for (const [policy, script] of [[TRUSTED_TYPES], [`${TRUSTED_TYPES}; trusted-types ltsnet`, HOSTED]]) {
  test(`it works, with its lazy modules, under ${policy}`, async () => {
    const page = await openDone('src="people.json" size-by="betweenness" controls legend', {
      script,
      headers: { "Content-Security-Policy": policy },
      prepare: () =>
        addEventListener("securitypolicyviolation", ({ sample }) => reportError(new Error(sample))),
    });
    const isSaved = await page.evaluate(async () =>
      (await Promise.all([viewer.toWorkspace(), viewer.toSVG()])).every(({ size }) => size > 0),
    );
    assert.ok(isSaved);
  });
}

test("a list of Trusted Types policies that lacks ours gets advice", async () => {
  const headers = { "Content-Security-Policy": `${TRUSTED_TYPES}; trusted-types other` };
  const page = await open(viewerTag('src="people.json"'), { headers });
  await untilState(page, "error");
  assert.match(await page.evaluate(() => viewer.error.message), /allow trusted-types ltsnet/);
});

test("a browser that is too old is told so in place", async () => {
  const prepare = () => {
    delete globalThis.DecompressionStream;
    delete AbortSignal.prototype.throwIfAborted;
    delete ShadowRoot.prototype.adoptedStyleSheets;
  };
  const page = await open(viewerTag('src="people.json"'), { prepare });
  await page.getByText(`too old: ltsnet needs ${OLDEST_IN_WORDS}`).first().waitFor();
  assert.equal(await page.evaluate(() => viewer.error.code), "unsupported-browser");
});

test("no draw takes a slow path of Apple's GPUs: a flat varying, or an attribute 0 that is off", async () => {
  const prepare = () => {
    const { prototype } = WebGL2RenderingContext;
    const { drawArrays } = prototype;
    window.programs = new Map();
    prototype.drawArrays = function (...given) {
      const program = this.getParameter(this.CURRENT_PROGRAM);
      if (!programs.has(program)) {
        programs.set(program, {
          hasFlat: this.getAttachedShaders(program).some((shader) =>
            /\bflat\b/.test(this.getShaderSource(shader)),
          ),
          isOn: this.getVertexAttrib(0, this.VERTEX_ATTRIB_ARRAY_ENABLED),
          location: this.getAttribLocation(program, this.getActiveAttrib(program, 0).name),
        });
      }
      drawArrays.apply(this, given);
    };
  };
  const page = await open('<ltsnet-graph speed="10">digraph { a -> b -> c }</ltsnet-graph>', { prepare });
  // Those of the edges, the arrows and the nodes.
  await page.waitForFunction(() => programs.size === 3);
  const expected = { hasFlat: false, isOn: true, location: 0 };
  assert.deepEqual(await page.evaluate(() => [...programs.values()]), [expected, expected, expected]);
});
