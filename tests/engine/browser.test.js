import assert from "node:assert/strict";
import { after, test } from "node:test";
import { layout } from "ltsnet";
import { dist, launchChromium, meshEdgeList, serve } from "../support/index.js";

const STRICT_POLICY =
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self'; connect-src 'self'";
const PATIENCE = 120_000;

const browser = await launchChromium({ webgl: false });
after(() => browser.close());

/** A blank page in which `ltsnet` holds the package's exports, with the names of the files that it fetched. */
async function openPage(context, { library = "/dist/", stoppedClock = false, routes, ...options } = {}) {
  const server = await serve({
    folders: { "/dist/": dist },
    routes: { "/": "<!doctype html>", ...routes },
    ...options,
  });
  const page = await browser.newPage();
  context.after(() => page.close().then(server.close));
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url().split("/").at(-1)));
  await page.addInitScript(() => {
    globalThis.workers = new Set();
    globalThis.started = 0;
    globalThis.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        workers.add(this);
        globalThis.started++;
        globalThis.onStart?.();
      }
      terminate() {
        workers.delete(this);
        super.terminate();
      }
    };
  });
  // Then a spare worker stays, however slow the machine is.
  if (stoppedClock) await page.clock.pauseAt(0);
  await page.goto(server.url);
  await page.evaluate(async (folder) => {
    globalThis.ltsnet = { ...(await import(`${folder}index.js`)), ...(await import(`${folder}unstable.js`)) };
  }, library);
  return { page, fetched };
}

const layOut = (page, text, options) =>
  page.evaluate(
    async ([text, options]) => {
      let mostWorkers = 0;
      const onProgress = () => {
        mostWorkers = Math.max(mostWorkers, workers.size);
      };
      const { positions, settings } = await ltsnet.layout(text, { ...options, onProgress });
      return { positions: [...positions], threads: settings.threads, mostWorkers, workersLeft: workers.size };
    },
    [text, options],
  );

const writeLatin1 = (page) =>
  page.evaluate(async () => {
    const bytes = Uint8Array.from("source,target\nZoë,André\n", (character) => character.charCodeAt(0));
    return new TextDecoder().decode(await ltsnet.writeGraph(await ltsnet.readGraph(bytes), "csv"));
  });

test("from another origin: a worker gives the bytes that Node gives, and the rare parts load on first use", async (context) => {
  const other = await serve({ folders: { "/": dist }, headers: { "Access-Control-Allow-Origin": "*" } });
  context.after(other.close);
  const { page, fetched } = await openPage(context, { library: other.url });
  const { positions, ...counts } = await layOut(page, meshEdgeList(12), { threads: 2 });
  assert.deepEqual(positions, [...(await layout(meshEdgeList(12))).positions]);
  assert.deepEqual(counts, { threads: 1, mostWorkers: 1, workersLeft: 1 });
  assert.deepEqual(
    fetched.filter((file) => file.startsWith("ltsnet-")),
    ["ltsnet-core.js"],
  );
  assert.match(await writeLatin1(page), /Zoë/);
  assert.ok(fetched.includes("ltsnet-formats.js"));
});

test("calls in a row share a worker, which then ends by itself; of calls side by side one is kept", async (context) => {
  const { page } = await openPage(context, { stoppedClock: true });
  const counts = await page.evaluate(async (text) => {
    const graph = await ltsnet.readGraph(text);
    const [first, second] = [await ltsnet.layout(graph), await ltsnet.layout(graph)];
    await ltsnet.measure(graph, first.positions);
    const inARow = started;
    await Promise.all([1, 2, 3].map(() => ltsnet.layout(graph)));
    return { inARow, kept: workers.size, isSame: String(first.positions) === String(second.positions) };
  }, meshEdgeList(6));
  assert.deepEqual(counts, { inARow: 1, kept: 1, isSame: true });
  await page.clock.runFor(2000);
  assert.equal(await page.evaluate(() => workers.size), 0);
});

test("a warm-up leaves a worker ready, gives way to real work, and changes no result", async (context) => {
  const { page } = await openPage(context, { stoppedClock: true });
  const counts = await page.evaluate(async (text) => {
    const interrupted = ltsnet.warmUp();
    await new Promise((resolve) => {
      globalThis.onStart = () => started === 2 && resolve();
    });
    const [rehearsing] = workers;
    const real = ltsnet.layout(text);
    const hasGivenWay = !workers.has(rehearsing);
    await Promise.all([real, interrupted]);
    await ltsnet.warmUp();
    const [ready, before] = [workers.size, started];
    await ltsnet.warmUp();
    const { positions } = await ltsnet.layout(text);
    return { hasGivenWay, ready, startedSince: started - before, positions: [...positions] };
  }, meshEdgeList(6));
  const positions = [...(await layout(meshEdgeList(6))).positions];
  assert.deepEqual(counts, { hasGivenWay: true, ready: 1, startedSince: 0, positions });
});

test("reading a large file on an isolated page gets the threads ready", async (context) => {
  const { page, fetched } = await openPage(context, { isolated: true, stoppedClock: true });
  const cores = await page.evaluate(() => Math.min(navigator.hardwareConcurrency, 8));
  if (cores === 1) return context.skip("it needs two cores");
  await page.evaluate(async (text) => (await ltsnet.Session.open(text)).close(), meshEdgeList(150));
  assert.equal(await page.evaluate(() => workers.size), cores);
  if (!fetched.includes("ltsnet-threads.js")) await page.waitForRequest(/threads/, { timeout: PATIENCE });
  await page.clock.runFor(2000);
  assert.equal(await page.evaluate(() => workers.size), 0);
});

test("an isolated page uses threads only when asked or on a large graph, with the same bytes", async (context) => {
  const { page, fetched } = await openPage(context, { isolated: true });
  const alone = await layOut(page, meshEdgeList(70), { iterations: 30 });
  assert.equal(alone.threads, 1);
  assert.ok(!fetched.includes("ltsnet-threads.js"));
  const shared = await layOut(page, meshEdgeList(70), { iterations: 30, threads: 2 });
  assert.deepEqual(shared, { positions: alone.positions, threads: 2, mostWorkers: 3, workersLeft: 0 });

  const large = await layOut(page, meshEdgeList(150), { iterations: 8 });
  assert.equal(large.threads, await page.evaluate(() => Math.min(navigator.hardwareConcurrency, 8)));
  assert.deepEqual(
    large.positions,
    (await layOut(page, meshEdgeList(150), { iterations: 8, threads: 1 })).positions,
  );
});

test("weights and sizes reach a worker and its threads", async (context) => {
  const { page } = await openPage(context, { isolated: true });
  const text = meshEdgeList(70).replace(/(\d)\n/g, "$1 1$1\n");
  const options = { iterations: 30, nodeSizes: Array.from({ length: 4900 }, (_, node) => (node % 3) / 4) };
  const inNode = await layout(text, options);
  assert.equal(inNode.settings.edgeWeights, "strength");
  for (const threads of [1, 2]) {
    const result = await layOut(page, text, { ...options, threads });
    assert.deepEqual([result.threads, result.positions], [threads, [...inNode.positions]]);
  }
});

test("without the threaded module it runs on one thread", async (context) => {
  const routes = { "/dist/ltsnet-threads.js": (_, response) => response.writeHead(404).end() };
  const { page } = await openPage(context, { isolated: true, routes });
  const { threads, positions } = await layOut(page, meshEdgeList(70), { iterations: 2, threads: 2 });
  assert.deepEqual([threads, positions.length], [1, 9800]);
});

test("a strict policy gets advice, and works with hosted files, threads included", async (context) => {
  const headers = { "Content-Security-Policy": STRICT_POLICY };
  const { page } = await openPage(context, { isolated: true, headers });
  await assert.rejects(layOut(page, "a b\n"), /host ltsnet-worker\.js/);
  await page.evaluate(() => {
    globalThis.violations = [];
    addEventListener(
      "securitypolicyviolation",
      (event) => event.blockedURI !== "blob" && violations.push(event),
    );
    ltsnet.setAssetFolder("/dist");
  });
  assert.equal((await layOut(page, meshEdgeList(70), { iterations: 2, threads: 2 })).threads, 2);
  assert.match(await writeLatin1(page), /Zoë/);
  assert.equal(await page.evaluate(() => violations.length), 0);
});

test("a module that failed to load is tried again", async (context) => {
  const { page } = await openPage(context);
  await page.evaluate(() => ltsnet.setAssetFolder("/dist/"));
  await page.route("**/ltsnet.wasm", (route) => route.fulfill({ status: 503 }), { times: 1 });
  await assert.rejects(layOut(page, "a b\n"), /could not load ltsnet\.wasm: the server answered 503/);
  assert.equal((await layOut(page, "a b\n")).positions.length, 4);
});

test("an abort and a bad file both end their worker", async (context) => {
  const { page } = await openPage(context);
  const outcomes = await page.evaluate(async (text) => {
    const controller = new AbortController();
    const options = { iterations: 100_000, signal: controller.signal, onProgress: () => controller.abort() };
    const aborted = await ltsnet.layout(text, options).catch((error) => error.name);
    const refused = await ltsnet.Session.open("").catch((error) => error.code);
    return [aborted, refused, workers.size];
  }, meshEdgeList(30));
  assert.deepEqual(outcomes, ["AbortError", "empty", 0]);
});

for (const [death, kill] of [
  ["throws", () => void setTimeout(() => null.fault)],
  ["vanishes", () => void setTimeout(() => self.close())],
]) {
  test(`a worker that ${death} is reported, and the graph opens again`, async (context) => {
    const { page } = await openPage(context);
    const started = page.waitForEvent("worker", { timeout: PATIENCE });
    await page.evaluate(async () => {
      globalThis.session = await ltsnet.Session.open("a b\nb c\n");
      globalThis.death = new Promise((resolve) => {
        session.onDeath = resolve;
      });
    });
    // The worker may be gone before it has answered.
    await (await started).evaluate(kill).catch(() => {});
    const outcomes = await page.evaluate(async () => [
      (await death).code,
      await session.components().catch((error) => error.code),
      (await (await ltsnet.Session.open(session.graph)).components()).length,
    ]);
    assert.deepEqual(outcomes, ["worker-failed", "worker-failed", 3]);
  });
}

test("inside the caller's own worker it runs in place", async (context) => {
  const routes = {
    "/own.js": `import { layout } from "/dist/index.js"; postMessage((await layout("a b\\n")).ids);`,
  };
  const { page } = await openPage(context, { routes });
  const ids = await page.evaluate(
    () =>
      new Promise((resolve, reject) => {
        const onmessage = ({ data }) => resolve(data);
        Object.assign(new Worker("/own.js", { type: "module" }), { onmessage, onerror: reject });
      }),
  );
  assert.deepEqual(ids, ["a", "b"]);
});

test("the live graphology layout moves the nodes over many frames, and follows a change in the same worker", async (context) => {
  const folders = { "/dist/": dist, "/graphology/": `${dist}/../node_modules/graphology/dist` };
  const { page } = await openPage(context, { folders });
  await page.addScriptTag({ url: "/graphology/graphology.umd.min.js" });
  const [places, workersStarted] = await page.evaluate(async (text) => {
    const { LiveLayout } = await import("/dist/graphology.js");
    const graph = new graphology.Graph();
    for (const line of text.trim().split("\n")) graph.mergeEdge(...line.split(" "));
    const seen = new Set();
    graph.on("eachNodeAttributesUpdated", () => seen.add(graph.getNodeAttribute("0", "x")));
    await new LiveLayout(graph, { onProgress: () => graph.mergeEdge("0", "late") }).start();
    return [seen.size, started];
  }, meshEdgeList(10));
  assert.ok(places >= 15, `the node was in only ${places} places`);
  assert.equal(workersStarted, 1);
});
