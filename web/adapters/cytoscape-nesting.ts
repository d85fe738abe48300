// Gives each compound node a box of its own: from the innermost outward, siblings are gathered and moved apart.
import { areaOf, around, type Box, centerOf, grown, pointBox, shifted, wayOut } from "./boxes.ts";
import type { Member } from "./cytoscape-families.ts";
import type { Element, Point } from "./cytoscape-types.ts";

/** In typical edges: the side of the square that a child has beyond its own size, and the gap around a parent. */
const CHILD_ROOM = 0.7;
const PARENT_GAP = 0.15;

export interface Nesting {
  edgeLength: number;
  avoidOverlap?: boolean;
  nodeDimensionsIncludeLabels?: boolean;
  /** Where the leaves should stay. */
  bounds?: Box;
}

/** A member with all that is in it, which moves as one. */
interface Block {
  box: Box;
  readonly points: Point[];
  readonly isParent: boolean;
  readonly isLocked: boolean;
}

/** Moves `points`, which has one for each leaf, until no parent's box has anything in it but its own. */
export function nest(roots: readonly Member[], points: Point[], options: Nesting): void {
  const blockOf = ({ node, index, children }: Member, hasParent: boolean): Block => {
    if (children.length === 0) {
      const point = Object.assign(points[index], node.locked() && node.position());
      // A parent is drawn around its children's labels too.
      const box = outlineOf(node, hasParent || Boolean(options.nodeDimensionsIncludeLabels));
      return { box: shifted(box, point), points: [point], isParent: false, isLocked: node.locked() };
    }
    const blocks = children.map((child) => blockOf(child, true));
    gather(blocks, options.edgeLength);
    separate(blocks, options);
    return {
      box: grown(parentBox(node, around(blocks.map(({ box }) => box))), PARENT_GAP * options.edgeLength),
      points: blocks.flatMap((block) => block.points),
      isParent: true,
      isLocked: blocks.some((block) => block.isLocked),
    };
  };
  separate(
    roots.map((root) => blockOf(root, false)),
    options,
  );
}

/** Relative to its position. Without a style it has no extent. */
function outlineOf(node: Element, includeLabels: boolean): Box {
  const { x, y } = node.position();
  const box = node.boundingBox({ includeLabels, includeOverlays: false });
  return areaOf(box) > 0 ? shifted(box, { x: -x, y: -y }) : pointBox({ x: 0, y: 0 });
}

/** With its least size, its padding, its border and its label. */
function parentBox(parent: Element, content: Box): Box {
  const margin = (parent.outerWidth() - parent.width()) / 2;
  const lack = (least: string, size: number) =>
    Math.max(0, (Number(parent.numericStyle(least)) || 0) - size) / 2;
  const { x1, y1, x2, y2 } = grown(
    content,
    margin + lack("min-width", content.x2 - content.x1),
    margin + lack("min-height", content.y2 - content.y1),
  );
  const [whole, body] = [outlineOf(parent, true), outlineOf(parent, false)];
  return {
    x1: x1 + whole.x1 - body.x1,
    y1: y1 + whole.y1 - body.y1,
    x2: x2 + whole.x2 - body.x2,
    y2: y2 + whole.y2 - body.y2,
  };
}

function move(block: Block, shift: Point): void {
  block.box = shifted(block.box, shift);
  for (const point of block.points) {
    point.x += shift.x;
    point.y += shift.y;
  }
}

/** Draws children toward their middle, or toward the locked ones, if they lie wider apart than they need to. */
function gather(blocks: Block[], edgeLength: number): void {
  const centersOf = (some: Block[]) => around(some.map(({ box }) => pointBox(centerOf(box))));
  const needed = blocks.reduce((sum, { box }) => sum + areaOf(grown(box, (CHILD_ROOM * edgeLength) / 2)), 0);
  const { x1, y1, x2, y2 } = centersOf(blocks);
  const excess = 1 - Math.sqrt(needed) / Math.max(x2 - x1, y2 - y1);
  if (!(excess > 0)) return;
  const locked = blocks.filter((block) => block.isLocked);
  const middle = centerOf(centersOf(locked.length > 0 ? locked : blocks));
  for (const block of blocks) {
    const { x, y } = centerOf(block.box);
    if (!block.isLocked) move(block, { x: excess * (middle.x - x), y: excess * (middle.y - y) });
  }
}

/** The locked ones keep their places, and then the larger ones have first choice. */
function separate(blocks: Block[], { avoidOverlap = true, bounds }: Nesting): void {
  const rank = (block: Block) => (block.isLocked ? Number.MAX_VALUE : block.isParent ? areaOf(block.box) : 0);
  const [all, parents]: Box[][] = [[], []];
  for (const block of [...blocks].sort((a, b) => rank(b) - rank(a))) {
    const staysInBounds = (shift: Point) => {
      const reach = shifted(around(block.points.map(pointBox)), shift);
      return !bounds || areaOf(around([reach, bounds])) <= areaOf(bounds);
    };
    const obstacles = avoidOverlap || block.isParent ? all : parents;
    if (!block.isLocked) move(block, wayOut(block.box, obstacles, staysInBounds));
    all.push(block.box);
    if (block.isParent) parents.push(block.box);
  }
}
