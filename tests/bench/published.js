// One small graph, as each publisher would give it: a square with a tail, a loop, and a pair that lies apart.
import { gzipSync, strToU8, zipSync } from "fflate";

/** Nodes from 1, and weights. The first pair comes again, the other way round. */
const ARCS = [
  [1, 2, 5],
  [2, 1, 3],
  [2, 3, 4],
  [3, 4, 2],
  [4, 1, 7],
  [4, 5, 6],
  [5, 5, 9],
  [6, 7, 1],
];
const NODES = [1, 2, 3, 4, 5, 6, 7];
const groupOf = (node) => (node < 3 ? "Vis" : "Cont");

const lines = (items, show) => items.map((item) => `${show(item)}\n`).join("");
const pairs = (separator) => lines(ARCS, ([a, b]) => a + separator + b);
const triples = (prefix = "") => lines(ARCS, (arc) => prefix + arc.join(" "));
const gzip = (content) => gzipSync(Buffer.from(content));
const zip = (files) => zipSync(Object.fromEntries(files.map(([name, text]) => [name, strToU8(text)])));

function tar(files) {
  const blocks = files.flatMap(([name, text]) => {
    const header = Buffer.alloc(512);
    header.write(name);
    header.write(text.length.toString(8).padStart(11, "0"), 124);
    header.write("        0", 148);
    header.write("ustar\x0000", 257);
    const checksum = header.reduce((sum, byte) => sum + byte);
    header.write(`${checksum.toString(8).padStart(6, "0")}\0`, 148);
    return [header, Buffer.from(text.padEnd(512 * Math.ceil(text.length / 512), "\0"))];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

const suiteSparse = (name) =>
  gzip(
    tar([
      [`${name}/${name}_coord.mtx`, `%%MatrixMarket matrix array real general\n7 2\n${"0.5\n".repeat(14)}`],
      [`${name}/${name}.mtx`, `%%MatrixMarket matrix coordinate real general\n% a note\n7 7 8\n${triples()}`],
    ]),
  );

const musae = (name) =>
  zip([
    [`folder/${name}_target.csv`, `id,target\n${lines(NODES, (node) => `${node},0`)}`],
    [`folder/${name}_features.json`, '{"1": [2, 3]}'],
    [`folder/${name}_edges.csv`, `node_1,node_2\n${pairs(",")}`],
  ]);

const gml = (weight) => `graph [
${lines(NODES, (node) => `node [ id ${node} label "n${node}" gt "${groupOf(node)}" ]`)}
${lines(ARCS, ([a, b, value]) => `edge [ source ${a} target ${b} ${weight(value)} ]`)}]`;

const graphml = () => `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key attr.name="weight" attr.type="double" for="edge" id="weight"/><graph edgedefault="undirected">
${lines(NODES, (node) => `<node id="n${node}"/>`)}
${lines(ARCS, ([a, b, weight]) => `<edge source="n${a}" target="n${b}"><data key="weight">${weight}</data></edge>`)}
</graph></graphml>`;

const correlation = (a, b) =>
  ARCS.filter(([from, to]) => [[from, to].join(), [to, from].join()].includes([a, b].join())).reduce(
    (sum, [, , weight]) => sum + weight,
    0,
  );

/** Patterns of an address, and what is found there. The first that fits decides. */
const FORMATS = [
  [/(\w[\w-]*)\.tar\.gz$/, suiteSparse],
  [/\.vna$/, () => `*Node data\nID\n${lines(NODES, String)}*Tie data\nfrom to strength\n${triples()}`],
  [/\.txt\.gz$/, () => gzip(`# Directed graph\n# FromNodeId\tToNodeId\n${pairs("\t")}`)],
  [/lastfm_asia\.zip$/, () => musae("lastfm_asia")],
  [/facebook_large\.zip$/, () => musae("musae_facebook")],
  [
    /openflights\.zip$/,
    () =>
      zip([
        ["readme.html", "<html><body><p>Please cite us.</p></body></html>"],
        ["inf-openflights.edges", `% asym unweighted\n${pairs(" ")}`],
      ]),
  ],
  [/\.gr\.gz$/, () => gzip(`c a note\np sp 7 8\n${triples("a ")}`)],
  [/school.*\.gml$/, () => gml((weight) => `value 1.0 duration "${weight}" count "1"`)],
  [/\.gml$/, () => gml((weight) => `weight ${weight}`)],
  [/\.graphml$/, graphml],
  [/usairport$/, () => `% asym posweighted\n% 8 7 7\n${triples()}`],
  [
    /\.tntp$/,
    () => `<NUMBER OF NODES> 7\t\n<END OF METADATA>\n\n~\tfrom\tto\tcapacity\tlength\ttime\t\n
${lines(ARCS, ([a, b, length]) => `\t${a}\t${b}\t900\t${length}\t0.5\t;`)}`,
  ],
  [/funcMatrix/, () => lines(NODES, (a) => NODES.map((b) => correlation(a, b)))],
  [/funcLabels/, () => `${NODES.map((node) => `7Networks_LH_${groupOf(node)}_${node}`)}\n`],
  [
    /mobility/,
    () => `"Category"," (from)"," (to)"," (weight)"
${lines(ARCS, ([a, b, weight]) => `"row-${a}-${b}","Land ${a}","Land ${b}",${weight}`)}`,
  ],
  [
    /\.csv$/,
    () => `Source,Target,Weight\n${lines(ARCS, ([a, b, weight]) => `"N, ${a}","N, ${b}",${weight}`)}`,
  ],
];

/** @param {string} url */
export function publishedAt(url) {
  const [pattern, write] = FORMATS.find(([pattern]) => pattern.test(url));
  return write(url.match(pattern)[1]);
}
