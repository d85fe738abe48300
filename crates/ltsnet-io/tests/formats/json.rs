use crate::samples::sample;
use crate::support::*;

#[test]
fn values_keep_their_types() {
    let document = open(sample!("crew.json"));
    assert_eq!(labels(&document), ["Zoë 😀", "9007199254740993"]);
    assert_eq!(document.positions().unwrap(), [1.0, 2.0, 3.0, 4.0]);
    assert_eq!(document.colors().unwrap(), [0x008080ff, 0]);
    let typed = ["rank", "zip", "tags"].map(|name| column(document.node_attributes(), name));
    assert_eq!(typed, ["Integer: 1", "Text: 7", "Text: |[\"a\",\"b c\"]"]);
}

#[test]
fn each_library_is_understood() {
    assert_sketches(&[
        (r#"{"nodes":[],"links":[]}"#, ""),
        (r#"{"nodes":[{"id":0},{"id":1}],"edges":[{"source":0,"target":1.0,"weight":NaN},]}"#, "0-1"),
        (
            r#"{"directed":false,"nodes":[{"id":"a"},{"id":"b"}],"adjacency":[[{"id":"b"}],[{"id":"a"}]]}"#,
            "a-b",
        ),
        (
            r#"{"nodes":[{"key":"a","attributes":{"id":9}}],"edges":[{"source":"a","target":"b","undirected":true}]}"#,
            "a-b",
        ),
        (
            r#"{"elements":{"nodes":[{"data":{"id":"a"}}],"edges":[{"data":{"source":"a","target":"b"}}]}}"#,
            "a>b",
        ),
        (r#"[{"data":{"id":"e","source":"a","target":"b"}},{"data":{"id":"c"},"group":"nodes"}]"#, "a>b c"),
        (
            r#"{"nodes":[{"id":1},{"id":2}],"edges":[{"from":1,"to":2,"arrows":"to"},{"from":2,"to":1}]}"#,
            "1>2 2-1",
        ),
        (r#"{"graphs":[{"nodes":{"a":{},"b":{}},"edges":[{"source":"a","target":"b"}]}]}"#, "a>b"),
        (r#"{"result":{"nodes":["a","b"],"links":[["a","b",3]]}}"#, "a-b:3"),
        ("{\"source\":1,\"target\":2}\n{\"source\":2,\"target\":3}\n", "1-2 2-3"),
        (r#"{"a":["b","c"],"b":["c"],"c":[]}"#, "a-b a-c b-c"),
        (r#"{"name":"x","children":[{"name":"y"},{"name":"y"}]}"#, "0>1 0>2"),
        ("// edges\n[[\"a//b\", /* to */ \"c\"]]", "a//b-c"),
        ("[[0,1,0],[1,0,0],[0,0,0]]", "0-1 2"),
    ]);
}

#[test]
fn numbers_are_positions_only_where_they_cannot_be_ids() {
    assert_sketches(&[
        (r#"{"nodes":[{"id":1},{"id":0},{"id":5}],"links":[{"source":0,"target":5}]}"#, "0-5 1"),
        (r#"{"nodes":[{"name":"a"},{"name":"a"}],"links":[{"source":0,"target":1}]}"#, "0-1"),
        (r#"{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":"b","target":"a"}]}"#, "b-a"),
        (r#"{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":1,"target":0}]}"#, "b-a"),
        (
            r#"{"nodes":[{"id":1,"name":"a"},{"id":2,"name":"b"}],"links":[{"source":"a","target":"b"}]}"#,
            "1-2",
        ),
        (
            r#"{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":{"id":"a","x":1},"target":{"id":"b"}}]}"#,
            "a-b",
        ),
    ]);
    assert_refused(
        "{\"nodes\":[{}],\n\"links\":[{\"source\":0,\"target\":4}]}",
        "syntax",
        "line 2: there is no node at",
    );
}

#[test]
fn gephi_lite_gets_its_parts_joined() {
    let document = open(
        r#"{"type":"gephi-lite","graphDataset":{"nodeData":{"b":{"label":"Bo"}},"edgeData":{"e":{"weight":2}},
        "layout":{"a":{"x":1,"y":2},"b":{"x":3,"y":4}},"fullGraph":{"options":{"type":"undirected"},
        "nodes":[{"key":"a"},{"key":"b"}],"edges":[{"key":"e","source":"a","target":"b"}]}}}"#,
    );
    assert_eq!((sketch(&document).as_str(), labels(&document)), ("a-b:2", vec!["a", "Bo"]));
    assert!(document.y_points_up() && document.positions().unwrap() == [1.0, 2.0, 3.0, 4.0]);
}

#[test]
fn lists_and_ends_under_other_names_are_found_by_their_values() {
    let nodes = r#"[{"id":"a"},{"id":"b"},{"id":"alone"}]"#;
    for text in [
        format!(r#"{{"people":{nodes},"ties":[{{"source":"a","target":"b"}}]}}"#),
        format!(r#"{{"groups":[{{"id":"g"}}],"links":[{{"from":"a","to":"b"}}],"items":{nodes}}}"#),
        format!(r#"{{"nodes":{nodes},"arcs":[{{"source":"a","target":"b"}}]}}"#),
        format!(r#"{{"nodes":{nodes},"edges":[{{"id":"a","kind":"k","sid":"a","tid":"b"}}]}}"#),
        format!(r#"{{"series":[{{"data":{},"links":[{{"source":"a","target":"b"}}]}}]}}"#, nodes.replace("id", "name")),
        "{\"name\":\"a\"}\n{\"name\":\"b\"}\n{\"name\":\"alone\"}\n{\"from\":\"a\",\"to\":\"b\"}".into(),
        r#"{"Elements":[{"Label":"a"},{"Label":"b"},{"Label":"alone"}],"Connections":[{"From":"a","To":"b","Direction":"undirected"}]}"#.into(),
    ] {
        assert_sketches(&[(&text, "a-b alone")]);
    }
    assert_warns(&open(r#"{"nodes":[1,2],"links":[{"weight":1,"x":1,"y":2}]}"#), "from \"x\" to \"y\"");
    assert_refused(r#"{"nodes":[1,2],"links":[{"x":1,"y":3}]}"#, "syntax", "needs a source and a target");
    let row = |a: u8| {
        let nodes = format!(r#"{{"id":"{a}","labels":["P"]}},{{"id":"{}","labels":["P"]}}"#, a + 1);
        let edge = format!(r#"{{"id":"{a}","type":"K","startNode":"{a}","endNode":"{}"}}"#, a + 1);
        format!(r#"{{"graph":{{"nodes":[{nodes}],"relationships":[{edge}]}}}}"#)
    };
    assert_sketches(&[(&format!(r#"{{"results":[{{"data":[{},{}]}}]}}"#, row(1), row(2)), "1>2 2>3")]);
}
