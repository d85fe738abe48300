import { LtsnetError, messageOf } from "./error.ts";

type Item = Record<string, unknown>;

/** Anything deeper is taken for a cycle. */
const DEEPEST_ATTRIBUTE = 8;

const isItem = (value: unknown): value is Item => typeof value === "object" && value !== null;

/**
 * Turns a graph held in objects into JSON, so that it is read exactly as a file would be. d3-force replaces the
 * ends of each link by the nodes themselves, which is undone here.
 */
export function objectsToJson(graph: object): string {
  const { nodes, links, edges } = graph as Item;
  const listed = links ?? edges;
  let plain = graph;
  if (Array.isArray(nodes) && Array.isArray(listed)) {
    const members = new Set<unknown>([...nodes, ...listed].filter(isItem));
    const endOf = referenceMaker(nodes);
    const flatLink = (link: Item) => ({
      ...withoutReferences(link, members),
      source: endOf(link.source),
      target: endOf(link.target),
    });
    plain = {
      ...graph,
      nodes: nodes.map((node) => (isRecord(node) ? withoutReferences(node, members) : node)),
      [links ? "links" : "edges"]: listed.map((link) => (isRecord(link) ? flatLink(link) : link)),
    };
  }
  try {
    return stringify(plain);
  } catch (cause) {
    throw new LtsnetError("bad-graph", `the graph's objects cannot be read: ${messageOf(cause)}`, { cause });
  }
}

const isRecord = (value: unknown): value is Item => isItem(value) && !Array.isArray(value);

/** A weight may be infinite, which plain JSON would turn into a missing one. The reader takes Python's `Infinity`. */
function stringify(data: object): string {
  let mark: string | undefined;
  const json = JSON.stringify(data, (_, value) => {
    if (typeof value === "bigint") return String(value);
    if (value !== Infinity && value !== -Infinity) return value;
    // Random, so that no text of the caller's looks like it.
    mark ??= Math.random().toString(36).slice(2);
    return `${mark}:${value}`;
  });
  return mark === undefined ? json : json.replace(RegExp(`"${mark}:(-?Infinity)"`, "g"), "$1");
}

/** Names a node by its id, or by its place in the list where it has none. */
function referenceMaker(nodes: unknown[]): (end: unknown) => unknown {
  let indices: Map<unknown, number> | undefined;
  return (end) => {
    if (!isItem(end)) return end;
    if (end.id !== undefined) return end.id;
    indices ??= new Map(nodes.map((node, index) => [node, index]));
    if (indices.has(end)) return indices.get(end);
    throw new LtsnetError("bad-graph", "a link ends at an object that has no id and is not among the nodes");
  };
}

/** Applications hang neighbours, links and drawing objects on their nodes. Those are not attributes. */
function withoutReferences(item: Item, members: Set<unknown>): Item {
  const isData = (value: unknown, depth: number): boolean => {
    if (!isItem(value) || value instanceof Date) return true;
    const isPlain = Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value));
    if (!isPlain || members.has(value) || depth === DEEPEST_ATTRIBUTE) return false;
    return Object.values(value).every((inner) => isData(inner, depth + 1));
  };
  const kept = Object.fromEntries(Object.entries(item).filter(([, value]) => isData(value, 0)));
  // An instance of a class may have its id in a getter.
  return item.id === undefined ? kept : { id: item.id, ...kept };
}
