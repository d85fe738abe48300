import { readFileSync } from "node:fs";

/** @typedef {{ id: string, x: number, y: number }} Point */

/**
 * Each id's x and y, from a table that a benchmark wrote.
 * @param {string} file
 */
export function readDrawing(file) {
  const rows = readFileSync(file, "utf8").trim().split("\n").slice(1);
  return new Map(rows.map((row) => row.split(",")).map(([id, ...point]) => [id, point.map(Number)]));
}

/** @type {(file: string) => Point[]} */
export const readPoints = (file) => Array.from(readDrawing(file), ([id, [x, y]]) => ({ id, x, y }));

/**
 * Up to `most` points, at even steps.
 * @type {(points: Point[], most: number) => Point[]}
 */
export const sample = (points, most) =>
  points.filter((_, index) => index % Math.ceil(points.length / most) === 0);
