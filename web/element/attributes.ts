import { type EdgeWeights, type LayoutOptions, layoutOptions } from "../engine/index.ts";
import type { ViewerAttributes } from "./types.ts";

/** What a change of the attribute calls for. */
export type Effect =
  "load" | "restart" | "reconfigure" | "reweigh" | "resize" | "style" | "chrome" | "playback";

type Kind = "text" | "number" | "flag";

const ATTRIBUTES: Record<keyof ViewerAttributes, [Kind, Effect]> = {
  src: ["text", "load"],
  method: ["text", "reconfigure"],
  preset: ["text", "reweigh"],
  init: ["text", "restart"],
  perplexity: ["number", "reconfigure"],
  iterations: ["number", "reconfigure"],
  seed: ["number", "restart"],
  theta: ["number", "reconfigure"],
  intervals: ["number", "reconfigure"],
  points: ["number", "reconfigure"],
  weights: ["text", "reconfigure"],
  edgeWeights: ["text", "reweigh"],
  threads: ["number", "reconfigure"],
  keepPositions: ["flag", "restart"],
  colorBy: ["text", "style"],
  sizeBy: ["text", "resize"],
  widthBy: ["text", "style"],
  edges: ["text", "style"],
  labels: ["text", "style"],
  arrows: ["text", "style"],
  theme: ["text", "chrome"],
  legend: ["flag", "chrome"],
  controls: ["flag", "chrome"],
  captureScroll: ["flag", "chrome"],
  loop: ["flag", "playback"],
  speed: ["number", "playback"],
};

export const reflectedProperties = Object.keys(ATTRIBUTES);

export const attributeEffects = new Map(
  Object.entries(ATTRIBUTES).map(([property, [, effect]]) => [attributeName(property), effect]),
);

function attributeName(property: string): string {
  return property.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

export function reflectAttributes(prototype: HTMLElement): void {
  for (const [property, [kind]] of Object.entries(ATTRIBUTES)) {
    const name = attributeName(property);
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: HTMLElement) {
        const text = this.getAttribute(name);
        if (kind === "flag") return text !== null;
        return kind === "number" ? parseNumber(text) : text;
      },
      set(this: HTMLElement, value: unknown) {
        if (kind === "flag") this.toggleAttribute(name, value === "" || Boolean(value));
        else if (value === null || value === undefined) this.removeAttribute(name);
        else this.setAttribute(name, String(value));
      },
    });
  }
}

/** Removes and returns properties that were set before the tag was defined, as they hide its accessors. */
export function takeOwnProperties(element: HTMLElement, names: string[]): [string, unknown][] {
  const found = Object.entries(element).filter(([name]) => names.includes(name));
  for (const [name] of found) Reflect.deleteProperty(element, name);
  return found;
}

function parseNumber(text: string | null): number | null {
  return text?.trim() && Number.isFinite(Number(text)) ? Number(text) : null;
}

/** The engine parses and checks the texts, so its message names the option and its range. */
export function readLayoutOptions(element: HTMLElement, filePositions: Float32Array | null): LayoutOptions {
  const options: Record<string, unknown> = {};
  for (const { name } of layoutOptions) {
    const text = element.getAttribute(attributeName(name))?.trim();
    if (text) options[name] = text;
  }
  if (options.init === "file") options.init = filePositions ?? undefined;
  return options;
}

/** The choice in force, as the layout makes it. The layout is also the one to report a bad value. */
export function readEdgeWeights(element: HTMLElement): EdgeWeights {
  const { edgeWeights, preset } = readLayoutOptions(element, null);
  if (edgeWeights === "strength" || edgeWeights === "length" || edgeWeights === "none") return edgeWeights;
  return preset === "paper" ? "none" : "auto";
}
