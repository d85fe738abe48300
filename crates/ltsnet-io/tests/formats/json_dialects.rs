//! The JSON of particular tools.

use crate::samples::sample;
use crate::support::*;

#[test]
fn cx_of_either_version_keeps_names_types_and_places() {
    for (text, copies) in [(sample!("genes.cx"), "Integer: 3|3"), (sample!("genes.cx2"), "Integer: 3|1|3")] {
        let document = open(text);
        assert_eq!(labels(&document), ["Zoë", "B", "3"]);
        assert_eq!(document.positions().unwrap(), [1.0, 2.0, 3.0, 4.0, 5.0, 6.0]);
        assert_eq!(column(document.node_attributes(), "copies"), copies);
        assert!(document.warnings().is_empty());
    }
    let document = open(sample!("genes.cx"));
    assert_eq!(column(document.node_attributes(), "code"), "Text: 7");
    assert_eq!(column(document.edge_attributes(), "interaction"), "Text: binds");
    assert_sketches(&[(r#"[{"nodes":[{"@id":0},{"@id":5}]},{"edges":[{"@id":1,"s":5,"t":0}]}]"#, "5>0")]);
    assert_refused(
        "[{\"CXVersion\":\"2.0\"},\n{\"edges\":[{\"s\":1}]}]",
        "syntax",
        "line 2: this edge has no \"t\"",
    );
    assert_refused(
        sample!("genes.cx").replace("true", "false"),
        "damaged",
        "line 7: the CX says that its export failed",
    );
}

#[test]
fn a_canvas_gives_its_cards_their_titles_and_centres() {
    let document = open(sample!("ideas.canvas"));
    assert_eq!(labels(&document), ["Zoë", "Peat", "https://example.org", "All"]);
    assert_eq!(document.positions().unwrap()[..4], [10.0, 5.0, 40.0, 5.0]);
    assert_eq!(document.colors().unwrap(), [0xe5484dff, 0x0000ffff, 0, 0]);
    let alone = open(r#"{"nodes":[{"id":"a","type":"text","text":"Hi","x":0,"y":0,"width":2,"height":2}]}"#);
    assert_eq!(labels(&alone), ["Hi"]);
}

#[test]
fn vosviewer_and_kumu_keep_their_attributes() {
    let map = open(sample!("terms.vosviewer.json"));
    assert_eq!((labels(&map), map.y_points_up()), (vec!["Zoë", "B", "3"], true));
    let values =
        ["cluster", "weight<Links>", "score<Avg. year>"].map(|name| column(map.node_attributes(), name));
    assert_eq!(values, ["Integer: 1|2", "Integer: 9", "Number: 2019.5"]);
    assert_refused("{\"network\":{\"items\":[\n{\"x\":1}]}}", "syntax", "line 2: this item has no \"id\"");

    let town = open(sample!("town.kumu.json"));
    assert_eq!(labels(&town), ["Mill", "Zoë", "Inn"]);
    assert_eq!(column(town.edge_attributes(), "type"), "Text: |Buys");
    assert!(town.warnings().is_empty());
}

#[test]
fn neo4j_records_are_found_in_every_kind_of_export() {
    let document = open(sample!("films.neo4j.jsonl"));
    assert_eq!(labels(&document), ["Zoë", "B", "2"]);
    let values = ["labels", "id", "type"].map(|name| column(document.node_attributes(), name));
    assert_eq!(values, ["Text: Person:Actor|Film", "Integer: 77", "Text: lead"]);
    assert_eq!(column(document.edge_attributes(), "label"), "Text: ACTED_IN");

    assert_eq!(open(sample!("films.neo4j.jsonl").replace("\"node\"", "\"Node\"")), document);

    let (a, b) = (r#"{"type":"node","id":"1"}"#, r#"{"type":"node","id":"2","labels":["X"]}"#);
    let r = r#"{"type":"relationship","id":"1","start":{"id":"1"},"end":{"id":"2"}}"#;
    assert_sketches(&[
        (&format!("{a}\n{b}\n{r}"), "1>2"),
        (&format!("[{b},{a},{r}]"), "1>2"),
        (r, "1>2"),
        (&format!(r#"{{"nodes":[{a},{b}],"rels":[{r}]}}"#), "1>2"),
        (&format!(r#"{{"nodes":{{"1":{a},"2":{b}}},"rels":{{"1":{r}}}}}"#), "1>2"),
        (&format!("{{\"n\":{a},\"r\":{r},\"m\":{b}}}\n").repeat(2), "1>2"),
    ]);
    let from_browser = open(
        r#"[{"n":{"identity":4,"labels":["P"],"properties":{"name":"Ann"}},
        "r":{"identity":0,"start":4,"end":7,"type":"KNOWS","properties":{}},
        "m":{"identity":7,"labels":["Q"],"properties":{"name":"Bo"}}}]"#,
    );
    assert_eq!((sketch(&from_browser), labels(&from_browser)), ("4>7".into(), vec!["Ann", "Bo"]));
    assert_eq!(column(from_browser.node_attributes(), "labels"), "Text: P|Q");
    assert_eq!(column(from_browser.edge_attributes(), "label"), "Text: KNOWS");
    assert_refused(
        format!("{b}\n{{\"type\":\"relationship\"}}"),
        "syntax",
        "line 2: this relationship has no start",
    );
    assert_refused(r#"{"topic":"relationship"}"#, "not-a-graph", "no nodes or edges");
}

#[test]
fn a_data_frame_is_read_as_a_table() {
    assert_eq!(column(open(sample!("frame.json")).edge_attributes(), "note"), "Text: Zoë");
    assert_sketches(&[
        (r#"{"from":[1,2.0],"to":[2,3],"weight":[0.5,2]}"#, "1>2:0.5 2>3:2"),
        (r#"{"gene":{"0":"a","1":"b"},"partner":{"0":"b","1":"c"}}"#, "a-b b-c"),
        (r#"{"columns":["source","target"],"index":[0,1],"data":[["a","b"],["b","c"]]}"#, "a>b b>c"),
        (r#"{"nodes":{"id":["a","b","c"],"age":[1,2,3]},"edges":{"source":["a"],"target":["b"]}}"#, "a>b c"),
        (r#"{"nodes":["a","b","c"],"links":{"source":["a"],"target":["b"]}}"#, "a>b c"),
        (r#"{"0":{"source":"a","target":"b"},"1":{"source":"b","target":"c"}}"#, "a-b b-c"),
        // A flow network's map of neighbours is no frame.
        (r#"{"source":["a","target"],"a":["target"],"target":[]}"#, "source-a source-target a-target"),
    ]);
    assert_refused(r#"{"from":{"0":"a","1":"b"},"to":{"0":"b"}}"#, "syntax", "has other rows");
    let chosen =
        try_files(&[("", sample!("frame.json").as_bytes())], &[("source", "target"), ("target", "source")]);
    assert_eq!(chosen.unwrap().ids().get(0), "elm, old");
    assert_refused(
        "{\"from\":{\"0\":1},\n\"to\":{\"7\":2}}",
        "syntax",
        "line 2: the column \"to\" has other rows",
    );
}
