import { clamp } from "../../geometry.ts";
import { SHORTEST_ARROW } from "../../marks.ts";
import { edgeStrength, type Frame } from "../../scene.ts";
import type { ProgramSource } from "../program.ts";
import type { Pack } from "../textures.ts";
import {
  curveFragment,
  curveVertex,
  fragment,
  OPACITY_STEPS,
  SIZE_STEPS,
  vertex,
  WIDTH_STEPS,
} from "./shaders.ts";

export const edgeProgram: ProgramSource = {
  verticesPerItem: 6,
  vertex,
  fragment,
  uniforms: (frame, pixelRatio) => ({
    unitWidth: frame.edgeWidth * pixelRatio,
    unitRadius: frame.radius * pixelRatio,
    arrowLength: frame.arrowLength * pixelRatio,
    unitOpacity: frame.edgeOpacity,
    paleness: frame.edgePaleness,
    background: frame.theme.background,
    shortestArrow: SHORTEST_ARROW * pixelRatio,
    bend: frame.bend,
    pixelRatio,
  }),
};

/** Takes the place of `edgeProgram` while any edge bends. It fills more pixels, but needs no more vertices. */
export const curveProgram: ProgramSource = { ...edgeProgram, vertex: curveVertex, fragment: curveFragment };

/** Fade and source; lane and target; width and colour; opacity and the target's size, which is 0 if there is no arrow. */
export function edgePacker(frame: Frame): Pack {
  const { scene, fade, lanes } = frame;
  const { ends, widths, arrows, sizes } = scene;
  return (edge, words, _, at) => {
    const target = ends[2 * edge + 1];
    const width = clamp(Math.round((widths?.[edge] ?? 1) * WIDTH_STEPS), 1, 255);
    const opacity = clamp(Math.round(edgeStrength(frame, edge) * OPACITY_STEPS), 1, 0xffff);
    const size = arrows?.[edge] ? clamp(Math.round(sizes[target] * SIZE_STEPS), 1, 0xffff) : 0;
    words[at] = ((fade?.edges[edge] ?? 0) << 24) | ends[2 * edge];
    words[at + 1] = ((lanes?.[edge] ?? 0) << 24) | target;
    words[at + 2] = (width << 24) | scene.edgeColor(edge);
    words[at + 3] = (opacity << 16) | size;
  };
}
