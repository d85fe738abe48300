import assert from "node:assert/strict";
import { test } from "node:test";
import { randomLcg } from "d3-random";
import { plantCommunities } from "../../bench/lib/planted.js";
import { groupPurity } from "../../bench/lib/purity.js";
import { mean } from "../../bench/lib/statistics.js";

const NODES = 10_000;
const { edges, communities } = plantCommunities(NODES);
const neighbors = communities.map(() => []);
for (const [a, b] of edges) {
  neighbors[a].push(b);
  neighbors[b].push(a);
}
const shareApart = (pairs) => mean(pairs.map(([a, b]) => Number(communities[a] !== communities[b])));

test("the planted graph is simple and connected, with five edges a node and with hubs", () => {
  assert.equal(new Set(edges.filter(([a, b]) => a < b).map(String)).size, 5 * NODES);
  assert.equal(edges.length, 5 * NODES);
  const reached = new Set([0]);
  for (const node of reached) for (const next of neighbors[node]) reached.add(next);
  assert.equal(reached.size, NODES);
  const degrees = neighbors.map(({ length }) => length).sort((a, b) => a - b);
  assert.ok(
    degrees[NODES / 2] < 8 && degrees[NODES - 1] > 150,
    `${degrees[NODES / 2]}, ${degrees[NODES - 1]}`,
  );
});

test("a fifth to a third of its edges leave a community, and the nodes' numbers tell nothing", () => {
  assert.ok(shareApart(edges) > 1 / 5 && shareApart(edges) < 1 / 3, String(shareApart(edges)));
  const atStep = (step) => shareApart(communities.map((_, node) => [node, (node + step) % NODES]));
  assert.ok(atStep(1) > 0.9 && Math.abs(atStep(1) - atStep(4321)) < 0.02);
});

test("it is the same in every run", () => {
  assert.deepEqual(plantCommunities(1000), plantCommunities(1000));
});

test("the share of the nearest nodes in a node's group is that of a plain search", () => {
  const random = randomLcg(1);
  for (const length of [4, 11, 300]) {
    const points = Array.from({ length }, (_, node) => ({ id: String(node), x: random(), y: random() }));
    const groups = new Map(points.map(({ id, x }) => [id, String(x + random() > 1)]));
    const shares = points.map((point) => {
      const gap = ({ x, y }) => Math.hypot(x - point.x, y - point.y);
      const nearest = points.toSorted((a, b) => gap(a) - gap(b)).slice(1, 11);
      return mean(nearest.map(({ id }) => Number(groups.get(id) === groups.get(point.id))));
    });
    assert.equal(groupPurity(groups, points), mean(shares));
  }
});
