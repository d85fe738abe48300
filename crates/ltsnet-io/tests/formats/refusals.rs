use crate::samples::sample;
use crate::support::*;

#[test]
fn other_kinds_of_file_are_named() {
    assert_refused(" \r\n", "empty", "is empty");
    assert_refused(gzip(b""), "empty", "is empty");
    assert_refused("# only a comment\n", "not-a-graph", "only comments");
    assert_refused(b"\xff\xd8\xff\xe0", "not-a-graph", "an image (JPEG)");
    assert_refused("<!DOCTYPE html>\n<html><body>404<br></body></html>", "not-a-graph", "a web page");
    assert_refused("<svg xmlns='x'></svg>", "not-a-graph", "an image (SVG)");
    assert_refused("<rss><item/></rss>", "not-a-graph", "root \"rss\"");
    assert_refused((0..=255).collect::<Vec<u8>>(), "not-a-graph", "binary data");
    assert_refused(b"BZh91AY&SY..", "unsupported", "bzip2");
    assert_refused(b"ARROW1\0\0", "unsupported", "Feather table; save it as Parquet");
    assert_refused(r#"{"links":{"self":"/a"},"steps":["boil"]}"#, "not-a-graph", "no nodes or edges");
    assert_refused(zip(&[("word/document.xml", b"<a/>")]), "not-a-graph", "Word");
}

#[test]
fn prose_and_programs_are_no_edge_lists() {
    for text in [
        "The ferry runs from Oban to Mull in the morning.\nIt is not running in the winter, and we walk instead.\n",
        "Liebe Nachbarn, das Tor ist wieder offen.\nWer die Leiter hat, bringe sie bitte zurück.\n",
        "Wczoraj padał deszcz, więc zostaliśmy w domu.\nDzisiaj świeci słońce.\n",
        "import os\ndef main():\n    size = 3\n    print(size)\n",
        "apples\npears\nplums\n",
        "404: Not Found",
    ] {
        assert_refused(text, "not-a-graph", "no edge list");
    }
}

#[test]
fn a_cut_file_with_an_end_mark_is_never_taken_for_whole() {
    let texts = [
        sample!("harbour.graphml"),
        sample!("orchard.gexf"),
        sample!("market.gml"),
        sample!("bakery.dot"),
        sample!("crew.json"),
    ];
    let archives =
        [gzip(sample!("friends.csv").as_bytes()), zip(&[("a", sample!("friends.csv").as_bytes())])];
    for bytes in texts.iter().map(|text| text.trim_end().as_bytes()).chain(archives.iter().map(Vec::as_slice))
    {
        for length in 50..bytes.len() {
            assert!(try_open(&bytes[..length]).is_err(), "{}", String::from_utf8_lossy(&bytes[..length]));
        }
    }
}

#[test]
fn damage_is_reported_with_its_line() {
    assert_refused("source,target\na,b\n\"c,d\n", "cut-off", "line 3: a quote is never closed");
    assert_refused("<graphml>\n<graph>\n<node id=\"a", "cut-off", "line 3: the XML ends too early");
    assert_refused("<graphml>\n<graph>\n</node>", "syntax", "line 3");
    assert_refused(
        "<gexf><graph>\r<edge source='a'/></graph></gexf>",
        "syntax",
        "line 2: <edge> has no target",
    );
    assert_refused(
        "{\"nodes\": [\n{\"id\" 1}]}",
        "syntax",
        "line 2: the JSON is not valid: expected a colon",
    );
    assert_refused("graph [\nnode [ x 1 ] ]", "syntax", "line 2: this node lacks an id");
    assert_refused("graph {\na -- ;\n}", "syntax", "line 2");
    assert_refused("*Vertices 2\n*Matrix\n0 1 1\n", "cut-off", "2 by 2");
    assert_refused(format!("{}\0 b\n", "1 2\n".repeat(20)), "damaged", "line 21");
    let mut changed = gzip(sample!("friends.csv").as_bytes());
    changed[30] ^= 1;
    assert_refused(changed, "damaged", "gzip");
}

#[test]
fn declared_sizes_are_checked_before_anything_is_allocated() {
    assert_refused("%%MatrixMarket matrix coordinate\n99999999999999999999999 1 1\n", "too-large", "limit");
    assert_refused("%%MatrixMarket matrix coordinate\n2 2 999999999999\n", "too-large", "edges");
    assert_refused("*Vertices 4000000000\n", "too-large", "nodes");
    assert_refused("p edge 4000000000 1\n", "too-large", "nodes");
    assert_eq!(try_files(&[("a.graph", b"4000000000 1\n2\n1\n")], &[]).unwrap_err().code(), "too-large");
}

#[test]
fn deep_nesting_is_refused() {
    for (start, level) in [
        ("", "["),
        ("graph {", "{"),
        ("graph [", "a ["),
        ("<graphml><graph>", "<node id='a'><graph>"),
        ("<gexf><graph>", "<node id='a'><nodes>"),
    ] {
        assert_refused(format!("{start}{}", level.repeat(50_000)), "too-large", "256 levels");
    }
    assert_refused((0..9).fold(b"a b".to_vec(), |bytes, _| gzip(&bytes)), "too-large", "nested too deep");
}

#[test]
fn nothing_may_expand_too_far() {
    assert_refused(gzip(&[b' '; 1 << 20]).repeat(2000), "too-large", "expands too far");
    let levels: String = (1..12)
        .map(|level| format!("<!ENTITY e{level} '{}'>", format!("&e{};", level - 1).repeat(10)))
        .collect();
    let uses = |declarations: &str| {
        format!("<!DOCTYPE graphml [{declarations}]><graphml><graph><node id='&e11;'/></graph></graphml>")
    };
    assert_refused(uses(&format!("<!ENTITY e0 'ha'>{levels}")), "too-large", "entities expand too far");
    assert_refused(uses("<!ENTITY e11 '&e11;'>"), "too-large", "too deep");
    assert_refused(uses("<!ENTITY e11 SYSTEM 'other.txt'>"), "unsupported", "refers to another file");
    let nodes: String = (0..2000).map(|node| format!("{node} ")).collect();
    assert_refused(
        format!("graph {{ node [a=\"{}\"] {nodes} }}", "x".repeat(100_000)),
        "too-large",
        "expands too far",
    );
    let far_cells = r#"<row><c r="XFD1"><v>1</v></c></row>"#.repeat(2100);
    assert_refused(workbook(&[("a", &far_cells)]), "too-large", "expands too far");
}
