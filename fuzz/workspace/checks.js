// A workspace opens whole or is refused with an error of ours. A bad setting is refused later, in the same way.
import assert from "node:assert/strict";
import { parentPort } from "node:worker_threads";
import { ATTRIBUTE_NAMES, attributeOf } from "../../web/element/store/attributes.ts";
import { openGraph, setAttribute } from "../../web/element/store/commands.ts";
import { indicesOf } from "../../web/element/store/masks.ts";
import { Store } from "../../web/element/store/store.ts";
import { Timekeeper } from "../../web/element/time/timekeeper.ts";
import { openWithWorkspace } from "../../web/element/workspace/open.ts";
import { restoreWork } from "../../web/element/workspace/restore.ts";
import { writeWorkspace } from "../../web/element/workspace/write.ts";
import { LtsnetError } from "../../web/engine/error.ts";
import { readTimes } from "../../web/engine/times.ts";
import { areRules } from "../../www/src/explore/check-rules.ts";

/** @typedef {import("../../web/element/workspace/format.ts").Workspace} Workspace */
/** @typedef {import("../../web/engine/index.ts").Graph} Graph */

/** A layout takes many times as long as the rest, so only settings that bear on it call for one. */
const USUAL_OPTIONS = ["seed"];

/**
 * Throws unless the error is a refusal.
 * @param {unknown} error
 */
function codeOf(error) {
  if (!(error instanceof LtsnetError) || ["internal", "out-of-memory"].includes(error.code)) throw error;
  assert.ok(error.message);
  return error.code;
}

/**
 * What the file says, by a plain reading. Undefined if it is gzipped, or not strict JSON.
 * @param {Uint8Array} bytes
 */
function plainly(bytes) {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}

/**
 * @param {import("../../web/element/workspace/format.ts").Header} header
 * @param {Workspace} workspace
 * @param {Graph} graph
 */
function checkIsWhole(header, workspace, graph) {
  const sorted = (/** @type {readonly number[]} */ places) => [...new Set(places)].sort((a, b) => a - b);
  assert.deepEqual([graph.nodeCount, graph.edges.count], [header.nodeCount, header.edgeCount]);
  assert.deepEqual(indicesOf(workspace.filter, 0), sorted(header.hiddenNodes));
  assert.deepEqual(indicesOf(workspace.edgeFilter, 0), sorted(header.hiddenEdges));
  assert.deepEqual(workspace.selection, sorted(header.selection));
  assert.deepEqual(workspace.drawing?.pinned ?? null, header.drawing && sorted(header.drawing.pinned));
  assert.equal(workspace.communityNames.length, header.communityNames.length);
  assert.deepEqual([workspace.selectedEdge, workspace.app], [header.selectedEdge, header.app]);
}

/**
 * As the viewer and its driver do.
 * @param {Workspace} workspace
 * @param {Graph} graph
 */
function restored(workspace, graph) {
  const store = new Store();
  for (const name of ATTRIBUTE_NAMES)
    setAttribute(store, name, workspace.settings[attributeOf(name)] ?? null);
  const open = openGraph(store, graph, workspace.drawing);
  restoreWork(open, workspace);
  const positions = workspace.drawing?.positions;
  if (positions) open.drawing.moveTo((target) => target.set(positions), 0);
  open.drawn.value = open.start.value;
  return { store, open };
}

/** @param {ReturnType<typeof restored>} viewer */
async function checkTime({ store, open }) {
  const by = store.attributes.text.timeBy.value;
  if (!by) return;
  open.times.value = await readTimes(open.graph, { by });
  const steps = new Timekeeper(store).times.value?.steps ?? [];
  assert.ok(
    steps.every(({ to }) => !Number.isNaN(to)),
    "a step ends at no time",
  );
}

/**
 * @param {Store} store
 * @param {import("../../web/engine/session.ts").Session} session
 */
async function checkLayout(store, session) {
  const options = store.attributes.layoutOptions.value;
  if (Object.keys(options).every((name) => USUAL_OPTIONS.includes(name))) return;
  await session.start(options);
  await session.advance({ iterations: 1, milliseconds: Infinity });
}

/**
 * Saving it again gives a workspace with the same work.
 * @param {Store} store
 * @param {Workspace} workspace
 * @param {Graph} graph
 */
async function checkSaving(store, workspace, graph) {
  const again = await openWithWorkspace(await writeWorkspace(store, workspace.camera, workspace.app), {});
  again.session.close();
  const workOf = (
    /** @type {Partial<Workspace>} */ { filter, edgeFilter, selection, communityNames, settings },
  ) => ({ filter, edgeFilter, selection, communityNames, settings });
  assert.deepEqual(workOf(again.workspace ?? {}), workOf(workspace));
  assert.deepEqual(again.session.graph.ids, graph.ids);
  assert.deepEqual(again.session.graph.edges.ends, graph.edges.ends);
}

/** @param {Uint8Array} bytes */
async function check(bytes) {
  const opened = await openWithWorkspace(bytes, {}).catch(codeOf);
  if (typeof opened === "string") return opened;
  const [{ session, workspace }, file] = [opened, plainly(bytes)];
  const isWorkspace = Object.keys(file ?? {})[0] === "ltsnetWorkspace";
  try {
    assert.ok(workspace || !isWorkspace, "the graph opened without its workspace");
    if (!workspace) return "a graph";
    if (isWorkspace) checkIsWhole(file.ltsnetWorkspace, workspace, session.graph);
    areRules(Object(workspace.app).rules);
    const viewer = restored(workspace, session.graph);
    await checkSaving(viewer.store, workspace, session.graph);
    await checkTime(viewer).catch(codeOf);
    await checkLayout(viewer.store, session).catch(codeOf);
    return "a workspace";
  } finally {
    session.close();
  }
}

parentPort?.on("message", async (bytes) => parentPort?.postMessage(await check(bytes)));
