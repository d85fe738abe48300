// The command's default picture of a graph.
import { readFileSync } from "node:fs";
import { outFile } from "../lib/flags.js";
import { ltsnet } from "../lib/native.js";
import { once } from "../lib/saved.js";
import { median } from "../lib/statistics.js";

/**
 * Resolves to the paths of the SVG and of its positions, which leave room for its discs.
 * @param {import("../lib/graphs.js").GraphFile} graph
 */
export function defaultPicture({ name, file }) {
  return once(`${name}-picture`, () => {
    const [svg, positions] = [outFile(`everyday/${name}.svg`), outFile(`positions/${name}-picture.csv`)];
    ltsnet("layout", file, "-o", svg, "-o", positions);
    return { svg, positions };
  });
}

/**
 * The share of the nodes' discs that overlap another, and their median radius in the picture's pixels.
 * @param {string} file
 */
export function measureDiscs(file) {
  const svg = readFileSync(file, "utf8");
  /** @type {(tag: string, name: string) => string} */
  const attribute = (tag, name) => tag.match(new RegExp(` ${name}="(.*?)"`))?.[1] ?? "NaN";
  // A circle without a title is a loop.
  const discs = Array.from(svg.matchAll(/<circle[^>]*><title>/g), ([tag]) =>
    ["cx", "cy", "r"].map((name) => Number(attribute(tag, name))),
  );
  if (discs.length === 0 || discs.flat().some(Number.isNaN)) throw new Error(`${file} has no readable discs`);
  const overlapping = discs.filter(([x, y, radius], index) =>
    discs.some(([u, v, other], place) => place !== index && Math.hypot(x - u, y - v) < radius + other),
  );
  const pixels = Number(attribute(svg, "width")) / Number(attribute(svg, "viewBox").split(" ")[2]);
  return { overlap: overlapping.length / discs.length, radius: pixels * median(discs.map(([, , r]) => r)) };
}
