import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { csvParse } from "d3-dsv";
import { nodeLinkJson, type SampleLink } from "./text.ts";

/** Public data comes from the package vega-datasets, which exports none of its data files. */
export function dataset(name: string): string {
  const entry = createRequire(import.meta.url).resolve("vega-datasets");
  return readFileSync(join(dirname(entry), "../data", name), "utf8");
}

interface Miserables {
  nodes: { name: string }[];
  links: { source: number; target: number; value: number }[];
}

export function miserables(): string {
  const { nodes, links }: Miserables = JSON.parse(dataset("miserables.json"));
  return nodeLinkJson(
    nodes.map(({ name }, id) => ({ id, label: name })),
    links.map(({ source, target, value }) => ({ source, target, weight: value })),
  );
}

export function flights(): string {
  const routes = csvParse<"origin" | "destination" | "count">(dataset("flights-airport.csv"));
  // One undirected link for each pair, with the flights of both directions.
  const links = new Map<string, Required<SampleLink>>();
  for (const { origin, destination, count } of routes) {
    const [source, target] = [origin, destination].sort();
    const weight = Number(count) + (links.get(source + target)?.weight ?? 0);
    links.set(source + target, { source, target, weight });
  }
  const served = new Set(routes.flatMap(({ origin, destination }) => [origin, destination]));
  const airports = csvParse<"iata" | "name" | "city" | "state" | "longitude">(dataset("airports.csv"));
  return nodeLinkJson(
    airports
      .filter(({ iata }) => served.has(iata))
      .map(({ iata, name, city, state, longitude }) => ({
        id: iata,
        label: city === "NA" ? name : city,
        airport: name,
        state,
        longitude: Number(longitude),
      })),
    [...links.values()],
  );
}
