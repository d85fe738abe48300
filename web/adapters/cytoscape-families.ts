// Cytoscape.js's compound nodes as a tree. To the layout a parent is one more node, which is tied to its children.
import type { Collection, Element } from "./cytoscape-types.ts";
import type { KeyedEdge } from "./indexed.ts";

export interface Member {
  readonly node: Element;
  /** Its number in the layout. The nodes without children come first. */
  readonly index: number;
  readonly children: Member[];
}

export interface Families {
  /** By their numbers. */
  readonly members: readonly Member[];
  /** Those without a parent. */
  readonly roots: readonly Member[];
  readonly leafCount: number;
}

/** A parent counts if it is among `nodes`, and so is one of its leaves. */
export function familiesOf(nodes: Collection): Families {
  const all = nodes.map((node) => node);
  const ids = new Set(all.map((node) => node.id()));
  const members: Member[] = [];
  const enlist = (node: Element) => members[members.push({ node, index: members.length, children: [] }) - 1];
  for (const node of all) if (!node.isParent()) enlist(node);
  const leafCount = members.length;

  const parents = new Map<string, Member>();
  const roots: Member[] = [];
  // The list grows by each parent that is met, which then gets its own turn.
  for (const member of members) {
    let node = member.node.parent()[0];
    while (node && !ids.has(node.id())) node = node.parent()[0];
    if (!node) {
      roots.push(member);
      continue;
    }
    const parent = parents.get(node.id()) ?? enlist(node);
    parents.set(node.id(), parent);
    parent.children.push(member);
  }
  return { members, roots, leafCount };
}

/** An edge from each parent to each of its children, as heavy as a typical one of `edges`. */
export function familyTies({ members }: Families, edges: readonly KeyedEdge[]): KeyedEdge[] {
  const weights = edges.map(([, , weight]) => weight).filter(Number.isFinite);
  const median = Float64Array.from(weights as number[]).sort()[weights.length >> 1];
  return members.flatMap(({ node, children }) =>
    children.map((child): KeyedEdge => [node.id(), child.node.id(), median]),
  );
}

/** Adds to `width` values for each leaf as many for each parent, which are the means of its children's. */
export function withParents({ members, leafCount }: Families, values: ArrayLike<number>, width: number) {
  // The engine says what is wrong with any other length.
  if (values.length !== width * leafCount) return values;
  const valueAt = ({ index, children }: Member, at: number): number =>
    index < leafCount
      ? values[width * index + at]
      : children.reduce((sum, child) => sum + valueAt(child, at), 0) / children.length;
  return members.flatMap((member) => Array.from({ length: width }, (_, at) => valueAt(member, at)));
}
