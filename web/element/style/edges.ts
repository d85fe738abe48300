import type { Edges } from "../../engine/index.ts";
import { clamp } from "../../render/geometry.ts";
import type { Scene } from "../../render/scene.ts";
import type { Ties } from "../store/style.ts";
import { widthByWeight } from "./sizes.ts";

// The width and opacity at a prominence of 0 and of 1. The least must still show: it may be a node's only edge.
const WIDTHS = [0.7, 2.6];
const OPACITIES = [0.6, 1.7];
/** The range of the factor on the opacity of edges outside the backbone. Any fainter would round to 0 in 8 bits. */
const FAINT = [0.1, 0.3] as const;

export type EdgeLook = Pick<Scene, "widths" | "opacities">;

/** How wide and how opaque each edge is. */
export function edgeLook({ weights }: Edges, { weighting, backbone }: Ties): EdgeLook {
  if (!backbone) {
    // A long edge that was also wide would look like the strongest.
    return {
      widths: weights && weighting.sense !== "length" ? widthByWeight(weights) : null,
      opacities: null,
    };
  }
  const { prominence, shown } = backbone;
  // The more they are, the fainter, so that the backbone shows through them.
  const faint = clamp((shown.reduce((count, isShown) => count + isShown, 0) / shown.length) * 2, ...FAINT);
  const opacities = prominence.map((share, edge) => between(OPACITIES, share) * (shown[edge] ? 1 : faint));
  if (weighting.sense !== "none") {
    return { widths: prominence.map((share) => between(WIDTHS, share ** 2)), opacities };
  }
  // The prominence is then a guess from shared neighbours, and widths say what the file says.
  return { widths: weights ? widthByWeight(weights) : null, opacities };
}

function between([least, most]: number[], share: number): number {
  return least + (most - least) * share;
}
