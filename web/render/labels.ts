import { type Box, boxAround, clamp, contains, overlaps, type Point } from "./geometry.ts";
import { labelAllowance } from "./label-allowance.ts";
import { type Pen, textWidth } from "./pen.ts";
import { PICTURE_RULES } from "./picture-rules.ts";
import {
  type Frame,
  isOnScreen,
  nodeDimming,
  nodeFade,
  nodeRadius,
  nodeX,
  nodeY,
  type Theme,
} from "./scene.ts";

// These bound the work for one frame.
const MAX_ATTEMPTS = 500;
const MAX_DISCS = 2500;
const GAP = 3;
/** A node with no label within this many pixels names its part of the drawing, whatever has been spent. */
const LONELY = 48;
/** But of many nodes in view, only the most important are worth that. */
const NOTABLE = { share: 1 / 3, fewest: 60 };
/** The sides of a node that its label may take, from the best to the worst. */
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
];

export interface Label extends Box {
  readonly node: number;
  readonly text: string;
  readonly font: string;
  /** From its node to its left end, in pixels. */
  readonly offset: Point;
}

export interface LabelRequest {
  /** Lists of nodes, each from the least important to the most. The first list goes first. */
  readonly candidates: readonly ArrayLike<number>[];
  /** Shown in bold, whatever the scene says of labels. */
  readonly focus: readonly number[];
  /** The nodes that labels should keep off, from the least important to the most. */
  readonly drawn: ArrayLike<number>;
  /** Whether the rest of the drawing has faded, and may be covered. */
  readonly isHighlight: boolean;
  /** Areas that something else covers. */
  readonly taken: readonly Box[];
  /** From 0 to 1: how far labels hold back, as the names of regions tell the story. */
  readonly restraint: number;
}

export function labelFont(theme: Theme, bold = false): string {
  return `${bold ? 600 : 400} ${theme.labelSize}px ${theme.fontFamily}`;
}

/** Gives each node, in order of importance, the free place around it that hides the least, if there is one. */
export function placeLabels(frame: Frame, request: LabelRequest): Label[] {
  const allowance = labelAllowance(frame, request.isHighlight, request.restraint);
  if (allowance.area === 0 && request.focus.length === 0) return [];
  const view = { left: 0, top: 0, right: frame.width, bottom: frame.height };
  const taken = [...request.taken];
  const labels: Label[] = [];
  const tried = new Set<number>();
  const discs = discsInView(frame, request.drawn);
  const notable =
    clamp(NOTABLE.share * discs.length, NOTABLE.fewest, MAX_ATTEMPTS) * (1 - request.restraint / 2);
  // Labels that found no place count too, or the allowance would go to the least nodes, on the empty rim.
  let spent = 0;

  const attempt = (node: number, bold: boolean) => {
    if (!isOnScreen(frame, node) || tried.has(node)) return;
    tried.add(node);
    const x = nodeX(frame, node);
    const y = nodeY(frame, node);
    if (!bold && spent >= allowance.area && labels.some((label) => overlaps(label, boxAround(x, y, LONELY))))
      return;
    const radius = nodeRadius(frame, node) + (bold ? 3 : 0);
    const text = shortened(frame.scene.label(node));
    if (!text) return;
    const font = labelFont(frame.theme, bold);
    const halfWidth = textWidth(text, font) / 2 + 1;
    const halfHeight = frame.theme.labelSize * 0.62;
    const mayHideNodes = bold || tried.size <= allowance.landmarks;
    spent += 4 * halfWidth * halfHeight;
    if (labels.some((label) => overlaps(label, boxAround(x, y, 0)))) return;
    const free = SIDES.map(([right, down]) => {
      // A corner is nearer to a disc's centre than a side is.
      const reach = right && down ? radius * Math.SQRT1_2 - 1 : radius;
      return boxAround(
        x + right * (reach + GAP + halfWidth),
        y + down * (reach + 1 + halfHeight),
        halfWidth,
        halfHeight,
      );
    }).filter((place) => contains(view, place) && !taken.some((other) => overlaps(other, place)));
    const surroundings = boxAround(x, y, radius + GAP + 2 * halfWidth, radius + 1 + 2 * halfHeight);
    const near = discs.filter((disc) => disc.node !== node && overlaps(disc, surroundings));
    const hidden = free.map((place) => areaWithin(place, near));
    const least = Math.min(...hidden);
    if (free.length === 0 || (least > 0 && !mayHideNodes)) return;
    const box = free[hidden.indexOf(least)];
    labels.push({ ...box, node, text, font, offset: { x: box.left + 1 - x, y: box.top + halfHeight - y } });
    taken.push(box, boxAround(x, y, radius));
  };

  for (const node of request.focus) attempt(node, true);
  for (const nodes of request.candidates) {
    for (let index = nodes.length - 1; index >= 0; index--) {
      const mostAttempts = spent < allowance.area ? MAX_ATTEMPTS : notable;
      if (allowance.area === 0 || tried.size >= mostAttempts) return labels;
      attempt(nodes[index], false);
    }
  }
  return labels;
}

export function drawLabels(pen: Pen, frame: Frame, labels: readonly Label[]): void {
  const { text: color, background: halo } = frame.theme;
  for (const { node, text, font, offset } of labels) {
    const style = { font, color, halo, opacity: nodeFade(frame, node) * nodeDimming(frame, node) };
    pen.text(text, nodeX(frame, node) + offset.x, nodeY(frame, node) + offset.y, style);
  }
}

export function discsInView(frame: Frame, nodes: ArrayLike<number>): (Box & { node: number })[] {
  const discs = [];
  for (let index = nodes.length - 1; index >= 0 && discs.length < MAX_DISCS; index--) {
    const node = nodes[index];
    if (!isOnScreen(frame, node)) continue;
    discs.push({ node, ...boxAround(nodeX(frame, node), nodeY(frame, node), nodeRadius(frame, node)) });
  }
  return discs;
}

function areaWithin(place: Box, boxes: readonly Box[]): number {
  let area = 0;
  for (const box of boxes) {
    const width = Math.min(box.right, place.right) - Math.max(box.left, place.left);
    const height = Math.min(box.bottom, place.bottom) - Math.max(box.top, place.top);
    if (width > 0 && height > 0) area += width * height;
  }
  return area;
}

/** Without `Intl.Segmenter`: a flag, or a code point with its marks, its skin tone and what is joined to it. */
const CHARACTER = /\p{RI}{2}|.(?:[\p{M}\p{EMod}\u{e0020}-\u{e007f}]|\u200d.?)*/gsu;

function charactersOf(line: string): string[] {
  if (!Intl.Segmenter) return line.match(CHARACTER) ?? [];
  return Array.from(new Intl.Segmenter().segment(line), ({ segment }) => segment);
}

/** One line of at most `most` characters, never cut inside a character or before its accents. */
export function shortened(label: string, most = PICTURE_RULES.labelCharacters): string {
  const line = label.slice(0, 1000).replace(/\s+/g, " ").trim();
  if (line.length <= most) return line;
  const characters = charactersOf(line);
  if (characters.length <= most) return line;
  return `${characters
    .slice(0, most - 1)
    .join("")
    .trimEnd()}…`;
}
