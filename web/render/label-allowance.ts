import type { Frame } from "./scene.ts";

/** The spacing of nodes, in pixels, from which every node may have a label. */
const ROOMY = 56;
/** The share of the drawing's area for labels where nodes are crowded. It grows until they are roomy. */
const CROWDED_SHARE = 0.035;
const ROOMY_SHARE = 0.14;
/** The share for the most important nodes, which get their labels even where those hide lesser nodes. */
const SHARE_OVER_NODES = 0.035;
/** A highlight leaves little else to see, so its labels may take this many times as much. */
const HIGHLIGHT_FACTOR = 2;

/** How much labels may cover, in square pixels. */
export interface LabelAllowance {
  readonly area: number;
  /** Until this much is spent, a label may lie over other nodes. */
  readonly overNodes: number;
}

export function labelAllowance(frame: Frame, isHighlight: boolean): LabelAllowance {
  const { scene, spacing, drawingArea, width, height } = frame;
  const isRoomy = spacing >= ROOMY;
  if (scene.labels === "none" || (scene.labels === "sparing" && !isRoomy)) return { area: 0, overNodes: 0 };
  if (scene.labels === "all") return { area: Infinity, overNodes: Infinity };
  const seen = Math.min(drawingArea, width * height) * (isHighlight ? HIGHLIGHT_FACTOR : 1);
  const share = CROWDED_SHARE + (ROOMY_SHARE - CROWDED_SHARE) * (spacing / ROOMY) ** 2;
  return { area: isRoomy ? Infinity : seen * share, overNodes: seen * SHARE_OVER_NODES };
}
