// The files in a folder of graphs: NAME.mtx or NAME.mtx.gz, and perhaps NAME.groups.csv.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { gunzipSync } from "node:zlib";
import { csvFormatRows, csvParse } from "d3-dsv";

/** @typedef {[a: number, b: number, weight?: number]} Entry */

const EXTENSION = /\.mtx(\.gz)?$/;

/** @param {string} file */
export const isMatrix = (file) => EXTENSION.test(file);

/** @param {string} matrix */
export const nameOf = (matrix) => basename(matrix).replace(EXTENSION, "");

/** @param {string} matrix */
const groupsFileOf = (matrix) => matrix.replace(EXTENSION, ".groups.csv");

/**
 * @param {string} file
 * @param {Entry[]} edges Between nodes that are numbered from 0.
 */
export function writeMatrix(file, edges) {
  const size = edges.reduce((most, [a, b]) => Math.max(most, a, b), 0) + 1;
  const entries = edges.map(([a, b, ...weight]) =>
    [Math.max(a, b) + 1, Math.min(a, b) + 1, ...weight].join(" "),
  );
  const field = edges[0]?.length === 3 ? "real" : "pattern";
  writeFileSync(
    file,
    `%%MatrixMarket matrix coordinate ${field} symmetric\n${size} ${size} ${edges.length}\n${entries.join("\n")}\n`,
  );
}

/**
 * Nodes are numbered from 1, as their ids are.
 * @param {string} file
 */
export function readEntries(file) {
  const bytes = readFileSync(file);
  const lines = String(file.endsWith(".gz") ? gunzipSync(bytes) : bytes).split("\n");
  const [_size, ...rows] = lines.filter((line) => line.trim() && !line.startsWith("%"));
  return /** @type {Entry[]} */ (rows.map((row) => row.trim().split(/\s+/).map(Number)));
}

/**
 * @param {string} matrix
 * @param {(string | number)[]} groups In the order of its nodes.
 */
export function writeGroups(matrix, groups) {
  const rows = groups.map((group, node) => [String(node + 1), String(group)]);
  writeFileSync(groupsFileOf(matrix), `id,group\n${csvFormatRows(rows)}\n`);
}

/**
 * Each id's true group, if they are known.
 * @param {string} matrix
 */
export function readGroups(matrix) {
  const file = groupsFileOf(matrix);
  if (!existsSync(file)) return undefined;
  return new Map(csvParse(readFileSync(file, "utf8")).map(({ id, group }) => [id, group]));
}
