// Every download here goes to a mirror on loopback.
import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { readEntries, readGroups } from "../../bench/lib/matrix.js";
import { PUBLIC_GRAPHS } from "../../bench/public/catalogue.js";
import { placeOf } from "../../bench/public/download.js";
import { gather } from "../../bench/public/gather.js";
import sourcesTable from "../../bench/suites/sources.js";
import { root, serve } from "../support/index.js";
import { publishedAt } from "./published.js";

const SOURCES = PUBLIC_GRAPHS.map((source) => ({ ...source, nodes: 5, edges: 5 }));
const named = (...names) => names.map((name) => SOURCES.find((source) => source.name === name));
const routeOf = (url) => `/mirror/${placeOf(url)}`;

async function useMirror(t) {
  const urls = SOURCES.flatMap((source) => source.urls);
  const routes = Object.fromEntries(urls.map((url) => [routeOf(url), publishedAt(url)]));
  const [server, home] = [await serve({ routes }), mkdtempSync(join(tmpdir(), "ltsnet-graphs-"))];
  t.after(() => {
    rmSync(home, { recursive: true });
    return server.close();
  });
  const places = { folder: join(home, "graphs"), cache: join(home, "cache"), mirror: `${server.url}mirror/` };
  async function problemsOf(sources) {
    const problems = {};
    await gather(sources, places, (name, problem) => Object.assign(problems, problem && { [name]: problem }));
    return problems;
  }
  return { routes, folder: places.folder, problemsOf };
}

test("each publisher's format becomes its largest component, simple and undirected", async (t) => {
  const { folder, problemsOf } = await useMirror(t);
  assert.deepEqual(await problemsOf(SOURCES), {});
  const expected = {
    weighted: "2,1,8 3,2,4 4,1,7 4,3,2 5,4,6",
    lengths: "2,1,3 3,2,4 4,1,7 4,3,2 5,4,6",
  };
  for (const { name, set, groups } of SOURCES) {
    const matrix = join(folder, `${name}.mtx`);
    assert.equal(readEntries(matrix).join(" "), expected[set] ?? "2,1 3,2 4,1 4,3 5,4", name);
    const found = groups && [...readGroups(matrix)].join(" ");
    assert.equal(found, groups && "1,Vis 2,Vis 3,Cont 4,Cont 5,Cont", name);
  }
});

test("a download that fails is named, costs no other, and is the only one that is fetched again", async (t) => {
  const { routes, folder, problemsOf } = await useMirror(t);
  const sources = named("3elt", "road_NY", "facebook", "karate", "marvel", "thrones");
  const [absent, dropped, cutShort, webPage, shorter, whole] = sources.map(({ urls }) => routeOf(urls[0]));
  const intact = { ...routes };
  delete routes[absent];
  routes[dropped] = (_, response) => {
    response.writeHead(200, { "Content-Length": intact[dropped].length });
    response.write(intact[dropped].subarray(0, 20), () => response.destroy());
  };
  routes[cutShort] = intact[cutShort].subarray(0, -12);
  routes[webPage] = "<!doctype html><html><body>Please sign in.</body></html>";
  routes[shorter] = intact[shorter].split("\n").slice(0, 5).join("\n");

  const problems = await problemsOf(sources);
  assert.deepEqual(Object.keys(problems), ["3elt", "road_NY", "facebook", "karate", "marvel"]);
  assert.match(problems["3elt"], /^3elt is left out: http:.*3elt\.tar\.gz did not arrive: .*404/);
  assert.match(problems.road_NY, /^road_NY is left out: .* did not arrive/);
  assert.match(problems.facebook, /^facebook is left out: .*(cut|ends)/);
  assert.match(problems.karate, /^karate is left out: .*web page/);
  assert.equal(problems.marvel, "marvel has 4 nodes and 3 edges, where 5 nodes and 5 edges were expected");
  assert.deepEqual(readdirSync(folder).sort(), ["marvel.mtx", "thrones.mtx"]);

  Object.assign(routes, intact);
  delete routes[whole];
  assert.deepEqual(await problemsOf(sources), {});
  assert.equal(readdirSync(folder).filter((file) => file.endsWith(".mtx")).length, sources.length);
});

test("the manual lists the sources that are downloaded", () => {
  const manual = readFileSync(join(root, "docs/benchmarks.md"), "utf8");
  assert.ok(manual.includes(sourcesTable()), "run `npm run bench -- sources --no-build --update-docs`");
});
