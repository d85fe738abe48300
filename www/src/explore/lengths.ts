import { computed } from "@preact/signals";
import { graph, weighting } from "../state/view.ts";
import { meaningOf } from "../state/weights.ts";
import { edgeLengths } from "./edge-lengths.ts";

/** Those of the open graph, in the sense in force. They are worked out on first use. */
export const lengths = computed(
  () =>
    graph.value && weighting.value && edgeLengths(graph.value, meaningOf(graph.value.edges, weighting.value)),
);
