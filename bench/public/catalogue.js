// The public graphs: where each is published, how it is read, and what it must come to.
import { count } from "../lib/markdown.js";
import { correlationTables, tntpTable } from "./conversions.js";

/** @typedef {"core" | "wide" | "large" | "weighted" | "lengths" | "small"} GraphSet */
/**
 * @typedef {object} Source
 * @property {string} publisher
 * @property {string[]} urls
 * @property {import("ltsnet").ReadOptions} [read]
 * @property {(...texts: string[]) => string[]} [convert] Makes tables of files that we have no reader for.
 * @property {string} [groups] The attribute that holds each node's true group.
 */
/**
 * @typedef {Source & { name: string, set: GraphSet, nodes: number, edges: number, credit?: string }} PublicGraph
 * The counts are those of its largest component. `credit` names its makers, where the publisher is not one.
 */

/** @type {(publisher: string, repository: string) => (revision: string, ...paths: string[]) => Source} */
const onGitHub =
  (publisher, repository) =>
  (revision, ...paths) => ({
    publisher,
    urls: paths.map((path) => `https://raw.githubusercontent.com/${repository}/${revision}/${path}`),
  });

/** @type {(group: string, name: string) => Source} */
const suiteSparse = (group, name) => ({
  publisher: "SuiteSparse Matrix Collection",
  urls: [`https://sparse.tamu.edu/MM/${group}/${name}.tar.gz`],
  read: { sheet: `${name}.mtx` },
});

/** @type {(file: string, member?: string) => Source} */
const snap = (file, member) => ({
  publisher: "SNAP",
  urls: [`https://snap.stanford.edu/data/${file}`],
  read: { sheet: member },
});

/** @type {(region: string) => Source} */
const dimacs = (region) => ({
  publisher: "9th DIMACS challenge",
  urls: [`https://www.diag.uniroma1.it/challenge9/data/USA-road-d/USA-road-d.${region}.gr.gz`],
});

/** @type {(name: string) => Source} */
const kruiger = (name) =>
  onGitHub("Kruiger et al.", "HanKruiger/tsNET")(
    "356c94acbe3d11b1fb6025f6263e85e9f4e3f96a",
    `graphs/${name}.vna`,
  );

const ivashkin = onGitHub("Ivashkin's community-graphs", "vlivashkin/community-graphs");

/** @type {(path: string, revision?: string) => Source} */
const withGroups = (path, revision = "7b0d6bcc88ba6cf88542291c68bc35c6626e1eb3") => ({
  ...ivashkin(revision, path),
  groups: "gt",
});

const walsh = onGitHub("Walsh's sample datasets", "melaniewalsh/sample-social-network-datasets");
const WALSH_REVISION = "ef4c91615e7c6fc20ca70f4524b816a511fe44f5";

/** @type {(path: string) => Source} */
const transport = (path) => ({
  ...onGitHub("Transportation Networks for Research", "bstabler/TransportationNetworks")("master", path),
  convert: tntpTable,
});

/** @type {Source} */
const OPEN_FLIGHTS = {
  publisher: "Network Repository",
  urls: ["https://nrvis.com/download/data/inf/inf-openflights.zip"],
};

/** @type {Source} */
const BRAIN = {
  ...onGitHub("ENIGMA Toolbox", "MICA-MNI/ENIGMA")(
    "9f8d4d7b963db8a226a7522a6a845cf459d33a16",
    ...["Matrix", "Labels"].map(
      (part) => `enigmatoolbox/datasets/matrices/hcp_connectivity/func${part}_ctx_schaefer_400.csv`,
    ),
  ),
  convert: correlationTables,
  groups: "network",
};

/** @type {Source} */
const ERASMUS = {
  ...onGitHub("Batagelj's Nets", "bavla/Nets")(
    "3710da6e3eac40cceb873c2c22ab4605d56e4a7b",
    "netsWeight/data/Learning-mobility-flows-since-2014.csv",
  ),
  read: { source: 2, target: 3, weight: 4 },
};

const SCHOOL = {
  ...withGroups("gml_connected_subgraphs/sp_school/sp_school_day_1.gml"),
  read: { weight: "duration" },
};
const NEWS = withGroups(
  "gml_connected_subgraphs/newsgroup/news_2cl2.gml",
  "7bd749d44fdfba136edb9a8e137b46754e6c2682",
);
const CORA = withGroups("gml_graphs/cora.gml", "02fa86813de2a6447f51cb4fd4ddd76f194fd39b");
const AIRPORTS = ivashkin(
  "786d767fa687b10e99a4c00a88b2effbbe07e013",
  "konect_graphs/opsahl-usairport/out.opsahl-usairport",
);
const QUAKERS = walsh("787d20ceed08225990bc1e6b969959999a15fbee", "sample_datasets/quakers/quaker_edges.csv");
const THRONES = walsh(WALSH_REVISION, "sample-datasets/game-of-thrones/got-network.graphml");
const LASTFM = snap("lastfm_asia.zip", "lastfm_asia_edges.csv");
const MUSAE = snap("facebook_large.zip", "musae_facebook_edges.csv");

/** @type {Record<GraphSet, [name: string, nodes: number, edges: number, source: Source, credit?: string][]>} */
const BY_SET = {
  core: [
    ["3elt", 4720, 13_722, suiteSparse("AG-Monien", "3elt")],
    ["crack", 10_240, 30_380, suiteSparse("AG-Monien", "crack")],
    ["data", 2851, 15_093, suiteSparse("DIMACS10", "data")],
    ["bcsstk09", 1083, 8677, suiteSparse("HB", "bcsstk09")],
    ["sierpinski3d", 2050, 6144, kruiger("sierpinski3d")],
    ["cage8", 1015, 4994, suiteSparse("vanHeukelum", "cage8")],
    ["dwt_1005", 1005, 3808, suiteSparse("HB", "dwt_1005")],
    ["block_2000", 2000, 9912, kruiger("block_2000")],
    ["price_1000", 1000, 999, kruiger("price_1000")],
    ["USPowerGrid", 4941, 6594, suiteSparse("Pajek", "USpowerGrid")],
    ["ca-GrQc", 4158, 13_422, snap("ca-GrQc.txt.gz")],
    ["EVA", 4475, 4652, suiteSparse("Pajek", "EVA")],
  ],
  wide: [
    ["facebook", 4039, 88_234, snap("facebook_combined.txt.gz")],
    ["lastfm_asia", 7624, 27_806, LASTFM, "Rozemberczki and Sarkar"],
    ["oflights", 2905, 15_645, OPEN_FLIGHTS, "OpenFlights"],
    ["4elt", 15_606, 45_878, suiteSparse("Pothen", "barth5"), "Walshaw's archive"],
    ["musae_facebook", 22_470, 170_823, MUSAE, "Rozemberczki, Allen and Sarkar"],
    ["as-22july06", 22_963, 48_436, suiteSparse("Newman", "as-22july06"), "Newman, from Route Views"],
  ],
  large: [
    ["slashdot", 82_168, 504_230, snap("soc-Slashdot0902.txt.gz")],
    ["luxembourg", 114_599, 119_666, suiteSparse("DIMACS10", "luxembourg_osm")],
    ["road_NY", 264_346, 365_050, dimacs("NY")],
    ["road_FLA", 1_070_376, 1_343_951, dimacs("FLA")],
  ],
  weighted: [
    ["brain", 400, 77_437, BRAIN, "Human Connectome Project"],
    ["school", 236, 5899, SCHOOL, "SocioPatterns"],
    ["news2", 398, 21_480, NEWS, "20 Newsgroups"],
    ["marvel", 327, 9891, walsh(WALSH_REVISION, "sample-datasets/marvel/marvel-unimodal-edges.csv")],
    ["thrones", 107, 352, THRONES, "Beveridge and Shan"],
    ["erasmus", 35, 595, ERASMUS, "Erasmus+"],
    ["airports", 1572, 17_214, AIRPORTS, "US Bureau of Transportation Statistics, by Opsahl and KONECT"],
  ],
  lengths: [
    ["chicago", 933, 1475, transport("Chicago-Sketch/ChicagoSketch_net.tntp")],
    ["gold_coast", 4783, 5952, transport("GoldCoast/Goldcoast_network_2016_01.tntp")],
  ],
  small: [
    ["karate", 34, 78, withGroups("gml_connected_subgraphs/karate.gml"), "Zachary"],
    ["dolphins", 62, 159, withGroups("gml_connected_subgraphs/dolphins.gml"), "Lusseau et al."],
    ["quakers", 96, 162, QUAKERS, "Six Degrees of Francis Bacon"],
    ["football", 115, 613, withGroups("gml_connected_subgraphs/football.gml"), "Girvan and Newman"],
    ["eu_core", 986, 16_064, withGroups("gml_connected_subgraphs/eu-core.gml"), "SNAP"],
    ["cora", 2485, 5069, CORA, "McCallum et al."],
  ],
};

/** @type {PublicGraph[]} */
export const PUBLIC_GRAPHS = /** @type {GraphSet[]} */ (Object.keys(BY_SET)).flatMap((set) =>
  BY_SET[set].map(([name, nodes, edges, source, credit]) => ({ name, set, nodes, edges, credit, ...source })),
);

/** @param {string} name */
export const publicGraph = (name) => PUBLIC_GRAPHS.find((graph) => graph.name === name);

/**
 * Whether a graph is in one of these sets. One that is not listed may be in any.
 * @type {(name: string, ...sets: GraphSet[]) => boolean}
 */
export function mayBeIn(name, ...sets) {
  const listed = publicGraph(name);
  return listed === undefined || sets.includes(listed.set);
}

/**
 * A sentence, if a graph is not of the size that is listed for it.
 * @type {(found: { nodes: number, edges: number }, listed: PublicGraph) => string | undefined}
 */
export function unexpectedSize(found, listed) {
  const [size, expected] = [found, listed].map(
    ({ nodes, edges }) => `${count(nodes)} nodes and ${count(edges)} edges`,
  );
  return size === expected ? undefined : `${listed.name} has ${size}, where ${expected} were expected`;
}
