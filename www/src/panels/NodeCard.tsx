import type { Graph } from "ltsnet";
import { PinOff, Route } from "lucide-preact";
import { useMemo, useState } from "preact/hooks";
import { type Fact, Facts } from "../components/Facts.tsx";
import { isShown, mask } from "../explore/filter.ts";
import { lengths } from "../explore/lengths.ts";
import { path, pathStart } from "../explore/path.ts";
import { count } from "../format.ts";
import { goTo, graph as openGraph, pinned, selected, view, weighting } from "../state/view.ts";
import { Group, Panel } from "./Panel.tsx";

const PAGE_LENGTH = 50;

const ORDERS = { strength: ", strongest first", length: ", nearest first", none: "" };

function NodeList({
  graph,
  nodes,
  onChoose,
}: {
  graph: Graph;
  nodes: readonly number[];
  onChoose(node: number): void;
}) {
  const [length, setLength] = useState(PAGE_LENGTH);
  return (
    <ol class="choices">
      {nodes.slice(0, length).map((node) => (
        <li key={node}>
          <button type="button" onClick={() => onChoose(node)}>
            <bdi class="truncate">{graph.label(node)}</bdi>
            <span class="note" title="Its neighbours">
              {count(graph.degree(node))}
            </span>
          </button>
        </li>
      ))}
      {nodes.length > length && (
        <li>
          <button type="button" class="muted" onClick={() => setLength(4 * length)}>
            {count(nodes.length - length)} more…
          </button>
        </li>
      )}
    </ol>
  );
}

/** The button that was pressed is about to go, so the focus moves to the card. */
function keepFocusInCard(): void {
  document.querySelector<HTMLElement>(".node-card")?.focus();
}

/** By the length of the edge to each, and then by degree. */
function rankedNeighbors(graph: Graph, node: number, edgeLengths: Float64Array | undefined): number[] {
  return Array.from(graph.neighbors(node), (neighbor, place) => ({
    neighbor,
    length: edgeLengths?.[place] ?? 1,
  }))
    .filter(({ neighbor }) => isShown(neighbor))
    .sort(
      (one, other) => one.length - other.length || graph.degree(other.neighbor) - graph.degree(one.neighbor),
    )
    .map(({ neighbor }) => neighbor);
}

function NodeDetails({ graph, node }: { graph: Graph; node: number }) {
  const order = ORDERS[weighting.value?.sense ?? "none"];
  const neighbors = useMemo(
    () => rankedNeighbors(graph, node, order ? lengths.value?.(node) : undefined),
    [graph, node, mask.value, weighting.value],
  );
  const facts = graph.attributes.flatMap((attribute): Fact[] => {
    const value = attribute.get(node);
    return value === undefined || value === "" ? [] : [[attribute.name, String(value)]];
  });
  if (graph.id(node) !== graph.label(node)) facts.unshift(["Id", graph.id(node)]);
  function startPath() {
    keepFocusInCard();
    pathStart.value = node;
  }
  function visit(neighbor: number) {
    keepFocusInCard();
    goTo(neighbor);
  }
  return (
    <>
      {facts.length > 0 && <Facts facts={facts} />}
      <div class="row">
        <button type="button" class="filled grow" onClick={startPath}>
          <Route aria-hidden /> Find a path
        </button>
        {pinned.value.includes(node) && (
          <button type="button" class="filled" onClick={() => view.unpin(node)}>
            <PinOff aria-hidden /> Unpin
          </button>
        )}
      </div>
      <Group title={count(neighbors.length, "neighbour") + (neighbors.length > 1 ? order : "")}>
        <NodeList key={node} graph={graph} nodes={neighbors} onChoose={visit} />
      </Group>
    </>
  );
}

function PathDetails({ graph }: { graph: Graph }) {
  const nodes = path.value;
  const end = selected.value === null ? "" : graph.label(selected.value);
  return (
    <>
      <p aria-live="polite">
        {nodes === undefined && "Select or search for the other end."}
        {nodes === null && `No path leads to ${end}.`}
        {nodes && `${count(nodes.length - 1, "step")} to ${end}`}
      </p>
      {nodes && <NodeList graph={graph} nodes={nodes} onChoose={(node) => view.flyTo(node)} />}
    </>
  );
}

/** The selected node, or the path to it. */
export function NodeCard() {
  const graph = openGraph.value;
  const start = pathStart.value;
  const node = start ?? selected.value;
  if (!graph || node === null) return null;
  function close() {
    if (start === null) goTo(null);
    pathStart.value = null;
    view.focus();
  }
  return (
    <Panel
      title={start === null ? graph.label(node) : `Path from ${graph.label(node)}`}
      class="node-card"
      onClose={close}
    >
      {start === null ? <NodeDetails graph={graph} node={node} /> : <PathDetails graph={graph} />}
    </Panel>
  );
}
