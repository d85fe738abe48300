//! What the fuzzer has found, each in its plainest form.

use crate::support::*;
use ltsnet_io::{Document, OutputFormat, write};

fn through_csv(document: &Document) -> Document {
    let [nodes, edges] =
        [OutputFormat::NodesCsv, OutputFormat::EdgesCsv].map(|format| write(document, format));
    try_files(&[("", &nodes), ("", &edges)], &[]).unwrap()
}

#[test]
fn an_attribute_with_a_mark_of_neo4j_is_not_the_id_in_our_own_table() {
    for name in ["_id", "club:ID"] {
        let json = format!(r#"{{"nodes":[{{"id":"a","{name}":7}},{{"id":"b"}}],"links":[]}}"#);
        let again = through_csv(&open(json));
        assert_eq!(sketch(&again), "a b");
        assert_eq!(column(again.node_attributes(), name), "Integer: 7");
    }
}

#[test]
fn a_first_node_that_is_named_by_a_dash_underlines_nothing() {
    let again = through_csv(&open("graph { \"-\"; a -- b }"));
    assert_eq!(again.ids().iter().collect::<Vec<_>>(), ["-", "a", "b"]);
}

#[test]
fn a_cell_that_looks_like_another_format_is_a_cell() {
    assert_sketches(&[
        ("source,target,note\na,b,see the graph [below]\n", "a>b"),
        ("who\twhom\tweight\na\tthe graph [1]\t2\n", "a-the graph [1]:2"),
        ("id\ngraph [\nb\n", "graph [ b"),
        ("id,label\na,A\n#\n", "a"),
    ]);
}

#[test]
fn attributes_that_are_named_like_ends_leave_a_node_table_one() {
    let nodes = r#"{"id":"a","source":"web","target":"pupils"},{"id":"b","source":"book","target":"staff"}"#;
    let again = through_csv(&open(format!(r#"{{"nodes":[{nodes}],"links":[["a","b"]]}}"#)));
    assert_eq!(sketch(&again), "a-b");
    assert_eq!(column(again.node_attributes(), "target"), "Text: pupils|staff");
}

#[test]
fn only_the_charset_of_a_dot_graph_declares_an_encoding() {
    assert_sketches(&[
        (r#"graph { a [type="text/html; charset=latin1"]; a -- é }"#, "a-é"),
        (r#"graph { a [label="\"; charset=latin1"]; a -- é }"#, "a-é"),
        ("graph { a [charset=latin1]; a -- é [charset=latin1]; my_charset=latin1 }", "a-é"),
        ("graph { a [shape=box]; charset=latin1; é }", "a Ã©"),
        (r#"graph [ note "{ charset=latin1" node [ id "é" ] ]"#, "é"),
        ("source,target,note\na,é,graph { charset=latin1 }\n", "a>é"),
        (r#"/* old */ graph "g" { label="charset"; graph [charset=latin1]; é }"#, "Ã©"),
    ]);
}

#[test]
fn a_count_beyond_64_bits_above_rows_of_fractions() {
    assert_refused("99999999999999999999\na 0.0 0.5\nb 0.5 0.0\n", "too-large", "line 1");
}
