import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { readGraph } from "ltsnet";

const folder = new URL("../../crates/ltsnet-io/tests/samples/parquet/", import.meta.url);

test("Parquet reads in wasm in every compression, and a cut file is refused", async () => {
  const rings = readdirSync(folder).filter((name) => name.startsWith("ring-"));
  assert.equal(rings.length, 8);
  for (const name of rings) {
    const bytes = readFileSync(new URL(name, folder));
    const { format, nodeCount, edges, ids } = await readGraph(bytes);
    assert.deepEqual([format, nodeCount, edges.count], ["parquet", 150, 150], name);
    assert.deepEqual([ids[edges.ends[299]], edges.weights[149]], ["stop 144", 2.25], name);
    await assert.rejects(readGraph(bytes.subarray(0, -9)), { code: "cut-off" });
  }
});
