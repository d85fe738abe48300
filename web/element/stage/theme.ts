import { type Color, mix } from "../../render/color.ts";
import { context2D } from "../../render/pen.ts";
import type { ViewerTheme } from "../store/style.ts";

/**
 * The style sheet feeds each custom property to a real property of `probe`. So the browser
 * resolves it, and a transition on the probe tells of any change, wherever it came from.
 */
export function readTheme(probe: HTMLElement): ViewerTheme {
  const style = getComputedStyle(probe);
  const base = parseColor(style.borderBottomColor, 0xffffff) ?? 0xffffff;
  const background = parseColor(style.backgroundColor, base) ?? base;
  const color = (text: string) => parseColor(text, background);
  const edgeOpacity = Number(style.flexShrink);
  return {
    background,
    text: color(style.color) ?? 0,
    accent: color(style.borderTopColor) ?? 0,
    node: color(style.borderLeftColor),
    edge: color(style.borderRightColor),
    edgeOpacity: edgeOpacity <= 1 ? edgeOpacity : null,
    nodeScale: Number(style.flexGrow),
    labelSize: Number.parseFloat(style.fontSize) || 12,
    fontFamily: style.fontFamily || "sans-serif",
  };
}

/** The colour as it looks over `backdrop`, or null if it is wholly transparent. */
function parseColor(text: string, backdrop: Color): Color | null {
  const [red, green, blue, alpha = 1] = text.startsWith("rgb")
    ? (text.match(/[\d.]+/g) ?? []).map(Number)
    : paintedChannels(text);
  return alpha === 0 ? null : mix(backdrop, (red << 16) | (green << 8) | blue, alpha);
}

/** For other colour spaces, such as oklch. */
function paintedChannels(text: string): number[] {
  const context = context2D(new OffscreenCanvas(1, 1));
  context.fillStyle = text || "transparent";
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
  return [red, green, blue, alpha / 255];
}
