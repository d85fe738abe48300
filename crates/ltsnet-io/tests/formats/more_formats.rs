//! XGMML, LGL, UCINET DL and PHYLIP.

use crate::samples::sample;
use crate::support::*;
use ltsnet::EdgeWeights;

#[test]
fn xgmml_keeps_types_lists_groups_and_graphics() {
    let document = open(sample!("cells.xgmml"));
    assert_eq!(labels(&document), ["Group", "Zoë", "B", "3"]);
    assert_eq!(document.positions().unwrap(), [0.0, 0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0]);
    assert_eq!((document.colors().unwrap()[1], document.sizes().unwrap()[1]), (0xff0000ff, 30.0));
    assert_eq!(
        ["code", "aliases", "seen", "parent", "__own", "NODE_LABEL"]
            .map(|name| column(document.node_attributes(), name)),
        ["Text: |7", r#"Text: |["a","b"]"#, "Boolean: ||true", "Text: |g|g", "none", "none"]
    );
    assert_refused("<graph>\n<edge source='a'/></graph>", "syntax", "line 2: <edge> has no target");
    assert_refused("<graph><series/></graph>", "not-a-graph", "no <node>");
}

#[test]
fn lgl_is_told_from_an_edge_list_with_comments() {
    assert_sketches(&[
        ("# a\nb\nc\n# b\nc\n", "a-b a-c b-c"),
        ("# 0\n1 5\n2 7\n# 1\n2 3\n", "0-1:5 0-2:7 1-2:3"),
        ("# 2019\n1 2\n# 2020\n2 3\n", "1-2 2-3"),
        ("# users\n# items\nann 1\nbo 1\n", "ann-1 bo-1"),
        ("# edges\n1 2\n2 3\n", "1-2 2-3"),
        ("# first\na,b\n# second\nb,c\n", "a-b b-c"),
    ]);
    let named = |text: &str| try_files(&[("star.lgl", text.as_bytes())], &[]);
    assert_eq!(sketch(&named("# 0\n1 5\n2 7\n").unwrap()), "0-1:5 0-2:7");
    assert!(named("# a\nb heavy\n").unwrap_err().to_string().contains("line 2: expected a weight"));
}

#[test]
fn every_layout_of_dl_is_read() {
    assert_sketches(&[
        ("dl n=3\ndata:\n0 1 0\n1 0 1\n0 1 0\n", "1-2 2-3"),
        (
            "DL\nN=2\nFORMAT = FULLMATRIX DIAGONAL PRESENT\nROW LABELS:\n\"a\"\n\"b\"\nCOLUMN LABELS:\n\"a\"\n\"b\"\nDATA:\n0 2 0 0",
            "a>b:2",
        ),
        ("dl n=2 labels embedded\ndata:\n a b\nB 3 0\nA 0 1E+38\n", "b>a:3"),
        ("dl n=3 format=lowerhalf diagonal=absent data:\n1\n0 2\n", "2-1:1 3-2:2"),
        ("dl n=3 format=uh data:\n0 1 0\n0 1\n0\n", "1-2 2-3"),
        ("dl nr=2, nc=3\nrow labels: a b\ncol labels: x y a\ndata:\n1 0 1\n0 1 0\n", "a-x a-a_2 b-y"),
        ("dl nr=2 nc=2\nrow labels: a b\ncol labels: a b\ndata:\n0 1 1 0\n", "a-b"),
        ("dl n=4 format=nodelist1\nlabels embedded:\ndata:\na b c\nb C\n", "a>b a>c b>c 4"),
        ("dl n=3 format=nodelist1b data:\n2 2 3\n0\n1 2\n", "1>2 1>3 3>2"),
        (
            "dl n=5 format = blockmatrix\ndata:\nrows all cols all value = 0\nrows 1 to 3\ncols 1 2 3\nvalue = 2\ndiagonal 0\nvalue 0\n",
            "1-2:2 1-3:2 2-3:2 4 5",
        ),
        ("dl n=3 format=blockmatrix data: diagonal 1 value=1 row 3 col 1 value=1", "1>2 2>3 3>1"),
        ("dl nr=2 nc=2 format=edgelist2 data:\n1 1 2\n2 1\n", "1-c1:2 2-c1:1 c2"),
        ("dl\nformat=el1\nlabels embedded\ndata:\ngo:1 go:2\n", "go:1>go:2"),
    ]);
    for data in ["data:\n0 1 1 0\n0 5 0 0\n", "format=edgelist1 data:\n1 2\n2 1\n!\n1 2 5\n"] {
        let document = open(format!("dl n=2 nm=2\nmatrix labels:\nkin trade\n{data}"));
        assert_eq!(
            (sketch(&document), document.counted_weights()),
            ("1-2 1>2:5".into(), Some(vec![1.0, 5.0]))
        );
        assert_eq!(column(document.edge_attributes(), "relation"), "Text: kin|trade");
    }
}

#[test]
fn faults_in_dl_are_named_with_their_line() {
    assert_refused("dl n=3\ndata:\n0 1 0\n", "cut-off", "line 3");
    assert_refused("dl n=1\ndata:\n0\n1\n", "syntax", "line 4: the DL data goes on");
    assert_refused("dl n=2 format=el1\ndata:\n1 3\n", "syntax", "line 3: there is no vertex 3");
    assert_refused("dl n=1\nlabels: a b\ndata:\n0\n", "syntax", "line 2: \"b\" is one label more");
    assert_refused("dl n=2\nformat=edgearray\n", "unsupported", "line 2");
    assert_refused(
        "dl n=9000 format=blockmatrix data:\nrows all cols all\nvalue 1\n",
        "too-large",
        "line 3: the blocks",
    );
    assert_refused("dl n=2 format=blockmatrix data:\nrows 1 to 3\n", "syntax", "no vertex 3");
    assert_refused("dl n=4000000000\n", "too-large", "nodes");
    assert_refused(format!("dl n=2 format=el1 data:\n{}", "!\n".repeat(2000)), "too-large", "matrices");
}

#[test]
fn phylip_distances_are_lengths_in_any_shape() {
    assert_eq!(open(sample!("apes.dist")).weight_meaning(), EdgeWeights::Length);
    assert_sketches(&[
        ("3\na 0 2 3\nb 2 0 4\nc 3 4 0\n", "a-b:2 a-c:3 b-c:4"),
        ("3\na\nb\t2\nc\t3\t4\n", "b-a:2 c-a:3 c-b:4"),
        ("3\na 0\nb 2 0\nc 3 4 0\n", "b-a:2 c-a:3 c-b:4"),
        ("3\na 2.5 3\nb 4\nc\n", "a-b:2.5 a-c:3 b-c:4"),
        ("2\n7 0.0 0.5\n9 0.5 0.0\n", "7-9:0.5"),
        ("2\nSample 1  0.0 0.5\nSample 2  0.5 0.0\n", "Sample 1-Sample 2:0.5"),
        ("2\nNC_000913.3 0 0.5\nNC_002695.2 0.5 0\n", "NC_000913.3-NC_002695.2:0.5"),
    ]);
    assert_warns(&open("3\na\nb -1.0\nc 3 4\n"), "unknown");
    assert_refused("3\na 0 2 3\nb 2 0 4\n", "cut-off", "line 3: the distances end too early, in row 3 of 3");
    assert_refused("3\na 0 2 3\nb 2 0 4\nc 3 x 0\n", "syntax", "line 4");
    assert_refused("2\na 0 2\na 2 0\n", "syntax", "line 3: two rows are named \"a\"");
    assert_refused("900000\na\nb 1\n", "too-large", "edges");
    for list in ["3\n1 2\n2 3\n", "3\na b 1\nb c 2\nc a 3\n", "3\n0 1 0.5\n1 2 0.5\n"] {
        assert_ne!(try_open(list).map(|document| document.format().name()), Ok("phylip"), "{list}");
    }
}
