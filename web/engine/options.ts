import specs from "ltsnet:options";
import { LtsnetError } from "./error.ts";
import type { LayoutOptions, OptionSpec } from "./types.ts";

type Range = { min: number; max: number };
type DeclaredAccepts = "weights" | { choice: string[] } | { number: Range } | { integer: Range };
type DeclaredSpec = Omit<OptionSpec, "accepts"> & { accepts: DeclaredAccepts };

function acceptsOf(declared: DeclaredAccepts): OptionSpec["accepts"] {
  if (declared === "weights") return { kind: "weights" };
  if ("choice" in declared) return { kind: "choice", values: declared.choice };
  return "number" in declared
    ? { kind: "number", ...declared.number }
    : { kind: "integer", ...declared.integer };
}

/** Every layout option that can be given as text, with its help, default and range, as the engine declares them. */
export const layoutOptions: readonly OptionSpec[] = (specs as DeclaredSpec[]).map((spec) => ({
  ...spec,
  accepts: acceptsOf(spec.accepts),
}));

/** Options as text, so that Rust checks them exactly as it checks the command's flags. */
export interface EncodedOptions {
  entries: [name: string, text: string][];
  start?: Float32Array;
  sizes?: Float32Array;
  view?: Float32Array;
}

export function encodeOptions(options: LayoutOptions): EncodedOptions {
  const encoded: EncodedOptions = { entries: [] };
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || value === null) continue;
    if (name === "init" && typeof value === "object") encoded.start = toPositions(value, "init");
    else if (name === "nodeSizes") encoded.sizes = toNumbers(value, name, "a radius for each node");
    else if (name === "viewSize") encoded.view = toNumbers(value, name, "a width and a height");
    else encoded.entries.push([name, name === "weights" ? weightsText(value) : String(value)]);
  }
  return encoded;
}

function weightsText(weights: NonNullable<LayoutOptions["weights"]>): string {
  if (typeof weights !== "object" || "length" in weights) return String(weights);
  const named = Object.entries(weights).filter(([, weight]) => weight !== undefined);
  return named.map(([term, weight]) => `${term}=${weight}`).join(",") || "auto";
}

/** Rust checks the count and the values; this checks only that there is an array. */
function toNumbers(numbers: ArrayLike<number>, name: string, content: string): Float32Array {
  if (numbers instanceof Float32Array) return numbers;
  if (!Array.isArray(numbers) && !ArrayBuffer.isView(numbers)) {
    throw new LtsnetError("bad-option", `${name} must be an array of numbers: ${content}`);
  }
  return Float32Array.from(numbers);
}

export function toPositions(positions: ArrayLike<number>, name = "positions"): Float32Array {
  return toNumbers(positions, name, "x0, y0, x1, y1, ...");
}
