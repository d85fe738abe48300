// Changes workspaces: mostly value by value, so that they get past the JSON, and sometimes byte by byte.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { randomLcg } from "d3-random";

const PLAIN = readFileSync(new URL("../../tests/element/workspace-version-1.json", import.meta.url), "utf8");

const SMALL = [0, 1, -1, 2, 6, 7, 8, 0.5, 255, 256, 1e4];
const NUMBERS = [...SMALL, 2 ** 31, 2 ** 32, 2 ** 53, 1e17, 1e39, 1e308, -1e308, 5e-324];
const TEXTS = [
  ...["", " ", "__proto__", "constructor", "toString", "length", '}"{\\', "</script>", "\ud800", "😀", "\0"],
  ...["auto", "none", "id", "x", "size", "size_2", "weight", "age", "year", "since", "start,end", "timeset"],
  ...["exact", "bh", "fit", "paper", "random", "1,1,1", "sliding", "cumulative", "follow", "dmy"],
  ...["2 weeks", "millisecond", "9999 years", "century", "2004-05-16", "-9999-01-01", "9998-12-31"],
  ...["+275760", "<[1, 2]; (3, Infinity]>", ...NUMBERS.map(String)],
];
/** @type {unknown[]} */
const SHAPES = [null, true, false, [], {}, [[]], [null], { length: 1e9 }, { toString: 1 }];
const VALUES = [...SHAPES, ...NUMBERS, ...TEXTS];
const SETTINGS = `method preset init perplexity iterations seed theta intervals points weights edge-weights
  time time-by time-order time-span time-window time-layout src`.split(/\s+/);
const PIECES = ["", '"', "\\", "{", "}", "[", "]", ",", ":", "\ufeff", "/*", "NaN", "1e999", " ".repeat(300)];

/**
 * The plain workspace with a time, an attribute that the writer renames, and the app's rules.
 * @param {(edge: number) => unknown} timeOf
 */
function timed(timeOf) {
  const file = JSON.parse(PLAIN);
  for (const [edge, link] of file.links.entries()) Object.assign(link, { since: timeOf(edge), key_2: edge });
  Object.assign(file.ltsnetWorkspace, {
    edgeAttributes: ["since", "key"],
    settings: { "time-by": "since", time: String(timeOf(1)), "time-span": "auto" },
    selectedEdge: 1,
    app: { version: 1, rules: [{ field: "age", min: 1, ids: ["a"], edges: [0] }] },
  });
  return file;
}

const undrawn = JSON.parse(PLAIN);
undrawn.ltsnetWorkspace.drawing = null;
const SEEDS = [JSON.parse(PLAIN), undrawn, timed((edge) => edge), timed((edge) => `2004-0${edge + 1}-16`)];

/**
 * Every place in a value, as its container and its key.
 * @param {any} value
 * @returns {[any, string][]}
 */
function placesIn(value) {
  if (typeof value !== "object" || value === null) return [];
  return Object.keys(value).flatMap((key) => [
    /** @type {[any, string]} */ ([value, key]),
    ...placesIn(value[key]),
  ]);
}

/**
 * @param {number} seed
 * @returns {() => Uint8Array}
 */
export function mutator(seed) {
  const random = randomLcg(seed);
  const below = (/** @type {number} */ count) => Math.floor(random() * count);
  /** @type {<Item>(items: Item[]) => Item} */
  const pick = (items) => items[below(items.length)];

  /** @param {any} file */
  function changeValue(file) {
    const places = placesIn(random() < 0.6 ? file.ltsnetWorkspace : file);
    if (places.length === 0) return;
    const [[owner, key], [other, otherKey]] = [pick(places), pick(places)];
    const set = (/** @type {unknown} */ value) => Reflect.set(owner, key, structuredClone(value));
    pick([
      () => set(pick(VALUES)),
      () => set(typeof owner[key] === "string" ? pick(TEXTS) : pick(NUMBERS)),
      () => set(other[otherKey]),
      () => set(Array(below(20)).fill(owner[key])),
      () => (Array.isArray(owner) ? owner.splice(Number(key), 1) : delete owner[key]),
      () =>
        Array.isArray(owner)
          ? owner.push(structuredClone(owner[Number(key)]))
          : addKey(owner, pick(TEXTS), pick(VALUES)),
      () => addKey(Object(file.ltsnetWorkspace?.settings), pick(SETTINGS), pick(TEXTS)),
      () => changeColumn(file[pick(["nodes", "links"])]),
    ])();
  }

  /** @param {unknown} rows */
  function changeColumn(rows) {
    const [name, choices] = [pick(["since", "x", "weight", pick(TEXTS)]), [pick(VALUES), pick(NUMBERS)]];
    for (const row of Array.isArray(rows) ? rows : []) addKey(Object(row), name, pick(choices));
  }

  /** @param {Buffer} bytes */
  function changeBytes(bytes) {
    const start = below(bytes.length);
    const piece = random() < 0.5 ? Buffer.from(pick(PIECES)) : Buffer.of(below(256));
    const rest = bytes.subarray(random() < 0.1 ? bytes.length : start + below(4));
    return Buffer.concat([bytes.subarray(0, start), piece, rest]);
  }

  return () => {
    const file = structuredClone(pick(SEEDS));
    for (let left = below(4); left >= 0; left--) changeValue(file);
    let bytes = Buffer.from(JSON.stringify(file));
    if (random() < 0.15) bytes = changeBytes(bytes);
    if (random() < 0.9) return bytes;
    return random() < 0.5 ? gzipSync(bytes) : changeBytes(gzipSync(bytes));
  };
}

/**
 * As JSON would, even if the key is `__proto__`.
 * @param {object} owner
 * @param {string} key
 * @param {unknown} value
 */
function addKey(owner, key, value) {
  if (Array.isArray(owner)) return;
  Reflect.defineProperty(owner, key, {
    value: structuredClone(value),
    enumerable: true,
    writable: true,
    configurable: true,
  });
}
