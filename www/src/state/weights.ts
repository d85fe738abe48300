import type { Edges, Graph } from "ltsnet";
import type { LtsnetGraphElement, Weighting } from "ltsnet/element";
import type { Settings } from "./settings.ts";

export type Sense = Weighting["sense"];

export const SENSES: readonly (readonly [sense: Sense, title: string])[] = [
  ["strength", "Strength"],
  ["length", "Length"],
  ["none", "Ignore"],
];

/** Whether there is anything to weigh edges by: numbers, or repeats. */
export function hasWeights({ edges }: Graph): boolean {
  return edges.weights !== undefined || edges.weightMeaning !== "none";
}

/** How the weights are read. Unlike the `sense`, it does not depend on whether they differ. */
export function meaningOf({ weightMeaning }: Edges, { choice }: Weighting): Sense {
  return choice === "auto" ? weightMeaning : choice;
}

/** For a copy of an element's graph in another format, where the weights may lose the name that gave them meaning. */
export function withMeaningSaid(settings: Settings, { graph, weighting }: LtsnetGraphElement): Settings {
  if (!graph || !weighting || !hasWeights(graph)) return settings;
  return { ...settings, "edge-weights": meaningOf(graph.edges, weighting) };
}
