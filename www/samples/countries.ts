import { dataset } from "./public-data.ts";
import { nodeLinkJson } from "./text.ts";

interface Observation {
  country: string;
  year: number;
  life_expect: number;
  fertility: number;
}

const INDICATORS = ["life_expect", "fertility"] as const;

function variance(values: number[]): number {
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  return values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length;
}

/** Every pair of countries, weighted by how alike their life expectancy and fertility were over the years. */
export function countries(): string {
  const observations: Observation[] = JSON.parse(dataset("gapminder.json"));
  observations.sort((one, other) => one.year - other.year);
  const spreads = INDICATORS.map((name) => Math.sqrt(variance(observations.map((row) => row[name]))));
  const histories = [...new Set(observations.map(({ country }) => country))].map((id) => {
    const rows = observations.filter(({ country }) => country === id);
    const scores = INDICATORS.flatMap((name, index) => rows.map((row) => row[name] / spreads[index]));
    return { id, scores, latest: rows[rows.length - 1] };
  });
  const links = histories.flatMap((one, index) =>
    histories.slice(0, index).map((other) => {
      // The root mean square of their differences, in standard deviations.
      const distance =
        Math.hypot(...one.scores.map((score, at) => score - other.scores[at])) / Math.sqrt(one.scores.length);
      return { source: one.id, target: other.id, weight: Number((1 / distance).toPrecision(3)) };
    }),
  );
  const nodes = histories.map(({ id, latest }) => ({
    id,
    "life expectancy": latest.life_expect,
    fertility: latest.fertility,
  }));
  return nodeLinkJson(nodes, links);
}
