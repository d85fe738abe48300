import type { Quality } from "ltsnet";
import type { Weighting } from "ltsnet/element";
import { count } from "../format.ts";
import type { Measured } from "../state/quality.ts";
import type { Fact } from "./Facts.tsx";

const SCORES = [
  [
    "neighborhoodPreservation",
    "Neighbourhoods",
    "Neighbourhood preservation: are nodes drawn beside their neighbours? 1 is best.",
  ],
  ["stress", "Stress", "Do distances on screen follow distances in the graph? 0 is best."],
  ["crossings", "Crossings", "The number of pairs of edges that cross."],
  ["shape", "Shape", "Do the points alone suggest the edges? 1 is best."],
  ["ties", "Strong ties", "Are a node's nearest nodes its strongest ties? 1 is best."],
  ["crowded", "Crowded", "The share of nodes that have another almost on top of them. 0 is best."],
] as const;

function scoreText(quality: Quality, name: (typeof SCORES)[number][0]): string {
  const score = quality[name];
  if (score === undefined) return "–";
  const text = name === "crossings" ? count(Math.round(score)) : score.toFixed(3);
  return quality.estimated.some((estimated) => estimated === name) ? `≈ ${text}` : text;
}

export function scoreFacts({ quality }: Measured, weighting: Weighting | null): Fact[] {
  const hasTies = weighting !== null && weighting.sense !== "none";
  return SCORES.filter(([name]) => name !== "ties" || hasTies).map(([name, title, explanation]) => [
    title,
    quality ? scoreText(quality, name) : "–",
    explanation,
  ]);
}
