// The comparison must fail where it should, or package.test.js would hold nothing.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { lostTypes } from "./lost-types.js";

const RELEASED = join(import.meta.dirname, "released/engine.d.ts");

function lossesAfter(t, edits) {
  const folder = mkdtempSync(join(tmpdir(), "ltsnet-surface-"));
  t.after(() => rmSync(folder, { recursive: true }));
  let text = readFileSync(RELEASED, "utf8");
  for (const [from, to] of edits) {
    assert.ok(text.includes(from), `the record holds ${from}`);
    text = text.replace(from, to);
  }
  writeFileSync(join(folder, "edited.d.ts"), text);
  return lostTypes(RELEASED, join(folder, "edited.d.ts"));
}

test("additions lose nothing", (t) => {
  const additions = [
    ['"exact"', '"exact" | "new"'],
    ["seed?: number;", 'seed?: number | "random"; added?: string;'],
    ["total: number;", "total: number; added: number;"],
    ["step(iterations?: number): void;", "step(iterations?: number, added?: string): boolean;"],
    ["export interface Graph {", "export declare const added: 1; export interface Graph { added: 1;"],
  ];
  assert.deepEqual(lossesAfter(t, additions), []);
});

const BREAKS = [
  ["export declare function measure", "declare function measure", "measure is not exported"],
  ["seed?: number;", "", "LayoutOptions.seed is gone"],
  ["seed?: number;", "seed: number;", "LayoutOptions.seed no longer allows undefined"],
  ["seed?: number;", "seed?: number; added: 1;", "layout(2).added is now required"],
  [' | "bh"', "", 'Method no longer allows "bh"'],
  ['theta?: number | "auto"', "theta?: number", 'LayoutOptions.theta no longer allows "auto"'],
  ["total: number;", "total: string;", "layout()<>.cost.total no longer allows number"],
  ["cost(): Cost;", "cost(): Cost | undefined;", "createLayout()<>.cost() may now be missing"],
  ["unpin(node: number)", "unpin(node: number, added: 1)", "createLayout()<>.unpin(2) is now required"],
  ["total: number;", "total: Unknown;", "Cannot find name 'Unknown'."],
];

for (const [from, to, loss] of BREAKS) {
  test(`a break is named: ${loss}`, (t) => {
    const losses = lossesAfter(t, [[from, to]]);
    assert.ok(losses.includes(loss), losses.join("\n"));
  });
}
