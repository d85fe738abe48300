import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scaleLinear, scaleLog } from "d3-scale";
import { root } from "../../scripts/lib/programs.js";
import { flags, outFile } from "../lib/flags.js";
import { escapeMarkup } from "../lib/markdown.js";

/** @typedef {import("../lib/wasm.js").Method} Method */

const [WIDTH, LEFT, RIGHT, TOP, ROW] = [720, 130, 30, 64, 26];

/** Each method has a shape as well as a colour. */
const MARKS = {
  exact: { color: "#59636e", shape: `<path d="M-4-4h8v8h-8z"/>` },
  bh: { color: "#ee7733", shape: `<path d="M0-5l5 9h-10z"/>` },
  fit: { color: "#009988", shape: `<path d="M0-5.5l5.5 5.5-5.5 5.5-5.5-5.5z"/>` },
  l: { color: "#0077bb", shape: `<circle r="3" fill="currentColor"/>` },
};

/** @type {(method: Method, x: number, y: number) => string} */
function mark(method, x, y) {
  const { color, shape } = MARKS[method];
  const style = `color="${color}" stroke="currentColor" fill="none" stroke-width="1.6"`;
  return `<g transform="translate(${x.toFixed(1)} ${y.toFixed(1)})" ${style}>${shape}</g>`;
}

/** @type {(content: string, x: number, y: number, attributes?: string) => string} */
const text = (content, x, y, attributes = "") =>
  `<text x="${x.toFixed(1)}" y="${(y + 4).toFixed(1)}" ${attributes}>${escapeMarkup(content)}</text>`;

/** @param {number} tick */
const tickLabel = (tick) => tick.toLocaleString("en", { maximumSignificantDigits: 3 });

/** @param {number} tick */
const isPowerOfTen = (tick) => tick.toExponential().startsWith("1e");

/**
 * The upright lines of an axis along x, with their labels.
 * @type {(ticks: number[], scale: (tick: number) => number, top: number, bottom: number) => string[]}
 */
const columnLines = (ticks, scale, top, bottom) =>
  ticks.flatMap((tick) => [
    `<path d="M${scale(tick).toFixed(1)} ${top}V${bottom}" stroke="#e3e7eb"/>`,
    text(tickLabel(tick), scale(tick), bottom + 14, `text-anchor="middle"`),
  ]);

/**
 * Puts a title and a legend above the parts of a plot, which end at `bottom`.
 * @type {(title: string, series: Method[], bottom: number, parts: string[]) => string}
 */
function svg(title, series, bottom, parts) {
  const size = `width="${WIDTH}" height="${bottom + 34}"`;
  const style = `font-family="system-ui, sans-serif" font-size="12" fill="#1c2128"`;
  const head = [
    `<title>${escapeMarkup(title)}</title><rect ${size} fill="#fff"/>`,
    text(title, 16, 22, `font-size="15" font-weight="600"`),
    ...series.flatMap((name, index) => [mark(name, 22 + 70 * index, 48), text(name, 33 + 70 * index, 48)]),
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${style}>${[...head, ...parts].join("\n")}\n</svg>\n`;
}

/**
 * A dot plot as SVG: a row for each graph, and in it a mark for each series.
 * @param {{ title: string, series: Method[], rows: { name: string, values: number[] }[], logarithmic?: boolean }} plot
 */
export function dotPlot({ title, series, rows, logarithmic }) {
  const shown = (/** @type {number} */ value) => !logarithmic || value > 0;
  const values = rows.flatMap((row) => row.values).filter(shown);
  const domain = values.length > 0 ? [logarithmic ? Math.min(...values) : 0, Math.max(...values)] : [1, 10];
  const scale = (logarithmic ? scaleLog() : scaleLinear())
    .domain(domain)
    .range([LEFT, WIDTH - RIGHT])
    .nice();
  const ticks = scale.ticks().filter((tick) => !logarithmic || isPowerOfTen(tick));
  const bottom = TOP + ROW * rows.length;
  return svg(title, series, bottom, [
    ...columnLines(ticks, scale, TOP, bottom),
    ...rows.flatMap(({ name, values }, row) => {
      const y = TOP + ROW * (row + 0.5);
      return [
        `<path d="M${LEFT} ${y}H${WIDTH - RIGHT}" stroke="#f0f2f4"/>`,
        text(name, LEFT - 14, y, `text-anchor="end"`),
        ...values.map((value, index) => (shown(value) ? mark(series[index], scale(value), y) : "")),
      ];
    }),
  ]);
}

/**
 * Panels side by side as SVG, each with a line for each series. They share one scale, and x is logarithmic.
 * @param {{ title: string, series: Method[], panels: { name: string, rows: { x: number, values: number[] }[] }[] }} plot
 */
export function linePlot({ title, series, panels }) {
  const [top, bottom, margin] = [TOP + 24, TOP + 244, 48];
  const values = panels.flatMap(({ rows }) => rows.flatMap((row) => row.values));
  const y = scaleLinear([0, Math.max(...values)], [bottom, top]).nice(5);
  const parts = panels.flatMap(({ name, rows }, index) => {
    const left = (index * WIDTH) / panels.length + margin;
    const right = ((index + 1) * WIDTH) / panels.length - RIGHT;
    const x = scaleLog([0.9 * rows[0].x, 1.1 * rows[rows.length - 1].x], [left, right]);
    return [
      text(name, left, top - 14, `font-weight="600"`),
      ...columnLines(x.ticks().filter(isPowerOfTen), x, top, bottom),
      ...y
        .ticks(5)
        .flatMap((tick) => [
          `<path d="M${left} ${y(tick).toFixed(1)}H${right}" stroke="#e3e7eb"/>`,
          text(tickLabel(tick), left - 6, y(tick), `text-anchor="end"`),
        ]),
      ...series.flatMap((method, column) => {
        const points = rows.map((row) => [x(row.x), y(row.values[column])]);
        const path = points
          .flat()
          .map((value) => value.toFixed(1))
          .join(" ");
        return [
          `<path d="M${path}" fill="none" stroke="${MARKS[method].color}" stroke-width="1.6"/>`,
          ...points.map(([across, down]) => mark(method, across, down)),
        ];
      }),
    ];
  });
  return svg(title, series, bottom, parts);
}

/**
 * Writes a plot to bench/out/experiments/, and with --update-docs to the manual too.
 * @param {string} name
 * @param {string} plot
 */
export function savePlot(name, plot) {
  writeFileSync(outFile(`experiments/${name}.svg`), plot);
  if (flags["update-docs"]) writeFileSync(join(root, `docs/plots/${name}.svg`), plot);
}
