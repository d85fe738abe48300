// The viewer in Chromium. `node bench/viewer.js [PART]...` runs some of the parts.
import { flags, requestedSuites } from "./lib/flags.js";
import { generate } from "./lib/generate.js";
import { givenFiles } from "./lib/graphs.js";
import { blocks } from "./lib/markdown.js";
import { nameOf } from "./lib/matrix.js";
import { answering } from "./viewer/answering.js";
import { exploring } from "./viewer/exploring.js";
import { panning } from "./viewer/panning.js";
import { running } from "./viewer/running.js";
import { updating } from "./viewer/updating.js";

/**
 * The file of this name among the given graphs, or else a generated graph of its kind and size.
 * @param {string} name
 * @param {import("./lib/generate.js").Kind} kind
 * @param {number} nodes
 */
function graphFile(name, kind, nodes) {
  if (flags.quick) return generate(kind, Math.ceil(nodes / 200) + 300);
  return givenFiles().find((file) => nameOf(file) === name) ?? generate(kind, nodes);
}

const mesh = () => graphFile("3elt", "mesh", 4700);
const social = () => graphFile("musae_facebook", "social", 22_500);

/** @type {Record<string, () => Promise<string>>} */
const PARTS = {
  running: () => running([mesh(), social()]),
  panning: () => panning(social()),
  exploring: () => exploring(graphFile("luxembourg", "grid", 115_000)),
  answering: () => answering(graphFile("road_NY", "grid", 264_000)),
  updating: () => updating(flags.quick ? 20 : 1000),
  million: () => running([graphFile("road_FLA", "grid", 1_000_000)]),
};

const reports = [];
for (const name of requestedSuites.length > 0 ? requestedSuites : Object.keys(PARTS)) {
  if (!Object.hasOwn(PARTS, name)) throw new Error(`The parts are ${Object.keys(PARTS).join(", ")}`);
  console.error(`viewer: ${name}`);
  reports.push(await PARTS[name]());
}
console.log(blocks(...reports));
