//! NetworkX and Graphviz read our output, where they are installed.

use crate::support::*;
use ltsnet_io::{Document, OutputFormat, write};
use std::io::Write;
use std::process::{Command, Stdio};

const GRAPH: &str = r#"{"directed":true,"nodes":[
    {"id":"Zoë","x":0,"y":0,"label":"Z \\ & Ö","color":"red","size":3,"first name":"a\"b","ok":true},
    {"id":"007","x":1,"y":0,"tiny":1e-9},{"id":"7","x":2,"y":0},{"id":"東京","x":2,"y":1},
    {"id":"x,y","x":1,"y":1},{"id":"a \"b\" <c> & d","x":0,"y":1}],
  "links":[{"source":"Zoë","target":"007","weight":2.5,"label":"knows"},{"source":"Zoë","target":"007"},
    {"source":"7","target":"東京","directed":false},{"source":"x,y","target":"a \"b\" <c> & d"}]}"#;

/// Spelled out, so that a fault of our reader cannot hide the same fault in what a tool gives back.
const PLACES: [&str; 6] = ["Zoë|0|0", "007|1|0", "7|2|0", "東京|2|1", "x,y|1|1", "a \"b\" <c> & d|0|1"];

/// Prints each node's id and position, then the number of joined pairs.
const NETWORKX: &str = r#"
import io, json, sys, networkx as nx
name, data = sys.argv[1], sys.stdin.buffer
if name == "json":
    content = json.load(data)
    graph = nx.node_link_graph({**content, "edges": content["links"]})
else:
    graph = getattr(nx, "read_" + name)(io.BytesIO(data.read()))
for node, values in graph.nodes(data=True):
    place = values.get("viz", {}).get("position") or values.get("graphics") or values
    print(node, "%g" % place["x"], "%g" % place["y"], sep="|")
print(nx.Graph(graph).number_of_edges())
"#;

fn is_installed(program: &str, arguments: &[&str]) -> bool {
    let found = Command::new(program).args(arguments).output().is_ok_and(|output| output.status.success());
    if !found {
        say_skipped(&format!("`{program} {}` does not run here", arguments.join(" ")));
    }
    found
}

fn pipe(input: &[u8], program: &str, arguments: &[&str]) -> String {
    let mut command = Command::new(program);
    command.args(arguments).env("PYTHONUTF8", "1").stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success(), "{program} refused {}", String::from_utf8_lossy(input));
    String::from_utf8(output.stdout).unwrap()
}

/// Each node's id and its position from the first node's, which no tool's choice of origin changes.
fn places(document: &Document) -> Vec<String> {
    let points = document.positions().unwrap().as_chunks::<2>().0;
    let place = |(id, [x, y]): (&str, &[f32; 2])| {
        format!("{id}|{}|{}", (x - points[0][0]).round() as i32, (y - points[0][1]).round() as i32)
    };
    document.ids().iter().zip(points).map(place).collect()
}

#[test]
fn networkx_reads_the_same_ids_and_positions() {
    let document = open(GRAPH);
    assert_eq!(places(&document), PLACES);
    if !is_installed("python3", &["-c", "import networkx"]) {
        return;
    }
    for format in [OutputFormat::Gexf, OutputFormat::GraphMl, OutputFormat::Gml, OutputFormat::Json] {
        let printed = pipe(&write(&document, format), "python3", &["-c", NETWORKX, format.name()]);
        assert_eq!(printed.lines().collect::<Vec<_>>(), [&PLACES[..], &["3"]].concat(), "{format:?}");
    }
}

#[test]
fn neato_keeps_the_ids_and_the_positions() {
    let document = open(GRAPH);
    assert_eq!(document.edges(), [[0, 1], [0, 1], [2, 3], [4, 5]]);
    if !is_installed("neato", &["-V"]) {
        return;
    }
    let drawn = open(pipe(&write(&document, OutputFormat::Dot), "neato", &["-n"]));
    assert_eq!(places(&drawn), PLACES);
    assert_eq!((labels(&drawn), drawn.edges()), (labels(&document), document.edges()));
}
