import assert from "node:assert/strict";
import { test } from "node:test";
import cytoscape from "cytoscape";
import registerLayout from "ltsnet/cytoscape";
import { assertUnfolded, meshObjects } from "./graphs.js";

cytoscape.use(registerLayout);

const SIDE = 8;

/** A mesh, whose node number n has the parent `parentOf(n)`. The parent "a/b" is a child of "a". */
function meshWithParents(context, parentOf = () => undefined) {
  const { nodes, links } = meshObjects(SIDE);
  const leaves = nodes.map(({ id }) => ({ id, parent: parentOf(Number(id.slice(1))) }));
  const names = new Set(leaves.flatMap(({ parent }) => (parent ? [parent.split("/")[0], parent] : [])));
  const parents = [...names].map((id) => ({ id, parent: id.includes("/") ? id.split("/")[0] : undefined }));
  const elements = [...parents, ...leaves, ...links].map((data) => ({ data: { ...data } }));
  const cy = cytoscape({ headless: true, styleEnabled: true, elements, layout: { name: "preset" } });
  context.after(() => cy.destroy());
  return cy;
}

async function layOut(elements, options) {
  const errors = [];
  const run = elements.layout({ name: "ltsnet", error: (error) => errors.push(error), ...options });
  await run.run().promiseOn("layoutstop");
  assert.deepEqual(errors, []);
}

const gap = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** The parents whose boxes overlap a node that is neither in them nor around them. */
function trespasses(cy) {
  const overlap = (a, b) => a.x1 < b.x2 && b.x1 < a.x2 && a.y1 < b.y2 && b.y1 < a.y2;
  return cy.nodes(":parent").flatMap((parent) =>
    cy
      .nodes()
      .not(parent.union(parent.descendants()).union(parent.ancestors()))
      .filter((other) => overlap(parent.boundingBox(), other.boundingBox()))
      .map((other) => `${parent.id()} ${other.id()}`),
  );
}

const PARENTS = {
  "follow the mesh": (node) => `p${Math.floor(node / 32)}${node % SIDE < 4}`,
  "cut across the mesh": (node) => (node % 5 === 0 ? undefined : `p${node % 3}`),
  "are nested": (node) => (node % 7 === 0 ? undefined : `p${node % 2}/${node % 3}`),
};

for (const [kind, parentOf] of Object.entries(PARENTS)) {
  test(`parents that ${kind} get compact boxes with only their own in them`, async (context) => {
    const cy = meshWithParents(context, parentOf);
    cy.nodes(":parent").style("padding", 20);
    for (const options of [
      {},
      { animate: true, seed: 1 },
      { boundingBox: { x1: 0, y1: 0, w: 900, h: 900 } },
    ]) {
      await layOut(cy, options);
      assert.deepEqual(trespasses(cy), []);
      for (const parent of cy.nodes(":parent")) {
        const area = parent.width() * parent.height();
        assert.ok(area < parent.descendants().length * 160 ** 2, `${parent.id()} covers ${area}`);
      }
    }
    assert.ok(
      cy
        .nodes(":childless")
        .every((node) => Object.values(node.position()).every((at) => at > -1e-6 && at < 900.001)),
    );
  });
}

test("an edge to a parent draws its other end near, and a locked child stays", async (context) => {
  const cy = meshWithParents(context, PARENTS["follow the mesh"]);
  const parents = cy.nodes(":parent");
  for (const parent of parents) {
    cy.add([
      { data: { id: `to ${parent.id()}` } },
      { data: { source: `to ${parent.id()}`, target: parent.id() } },
    ]);
  }
  cy.$id("n9").position({ x: 700, y: -300 }).lock();
  await layOut(cy);
  assert.deepEqual([trespasses(cy), cy.$id("n9").position()], [[], { x: 700, y: -300 }]);
  for (const parent of parents) {
    const from = cy.$id(`to ${parent.id()}`).position();
    assert.equal(parents.min((other) => gap(other.position(), from)).ele.id(), parent.id());
  }
});

test("with parents, a picture is kept, and arrays have an entry for each leaf", async (context) => {
  const cy = meshWithParents(context, PARENTS["follow the mesh"]);
  const leaves = cy.nodes(":childless");
  const places = () => leaves.map((node) => ({ ...node.position() }));
  await layOut(cy, { seed: 3 });
  const before = places();
  await layOut(cy, { randomize: false });
  const moves = places().map((place, leaf) => gap(place, before[leaf]));
  assert.ok(moves.reduce((sum, move) => sum + move) / moves.length < 20);
  await layOut(cy, { nodeSizes: leaves.map(() => 0.3), init: before.flatMap(({ x, y }) => [x, y]) });
  assert.deepEqual(trespasses(cy), []);
});

test("in a box, the others settle around locked nodes", async (context) => {
  const boundingBox = { x1: 1000, y1: 0, w: 800, h: 800 };
  for (const locks of [{ n0: [1750, 750] }, { n27: [1200, 600] }, { n0: [1700, 100], n63: [1100, 700] }]) {
    const cy = meshWithParents(context);
    for (const [id, [x, y]] of Object.entries(locks)) cy.$id(id).position({ x, y }).lock();
    await layOut(cy, { boundingBox });
    assertUnfolded(SIDE, (id) => cy.$id(id).position());
    assert.ok(
      cy
        .nodes()
        .every(
          (node) => Math.abs(node.position("x") - 1400) <= 400 && Math.abs(node.position("y") - 400) <= 400,
        ),
    );
    for (const [id, [x, y]] of Object.entries(locks)) {
      assert.deepEqual(cy.$id(id).position(), { x, y });
      assert.ok(
        cy
          .$id(id)
          .neighborhood("node")
          .every((node) => gap(node.position(), { x, y }) < 200),
        id,
      );
    }
  }
});

for (const animate of [false, true, "end"]) {
  test(`destroying the instance ends a run quietly with animate: ${animate}`, async (context) => {
    for (const moment of ["layoutstart", "layoutready"]) {
      const cy = meshWithParents(context);
      const seen = [];
      const run = cy.layout({ name: "ltsnet", animate, error: (error) => seen.push(error) });
      run.on(moment, () => {
        cy.destroy();
        cy.on("position layoutready", ({ type }) => type === moment || seen.push(type));
      });
      await run.run().promiseOn("layoutstop");
      assert.deepEqual(seen, []);
    }
  });
}
