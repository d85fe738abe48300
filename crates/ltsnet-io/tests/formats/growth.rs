//! Time and memory grow with a file's size, and not with its square.

use crate::support::*;
use ltsnet_io::Document;
use std::sync::mpsc;
use std::time::Duration;

/// These files take well under a second each, and would take minutes in quadratic time.
fn open_promptly(text: String) -> Document {
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || sender.send(try_open(text)).is_ok());
    receiver.recv_timeout(Duration::from_secs(40)).expect("reading ends").unwrap()
}

fn numbered(count: usize, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect()
}

#[test]
fn nodes_without_ids_in_xgmml() {
    let nodes = numbered(10_000, |node| format!("<node label='{node}'/>"));
    let document = open_promptly(format!("<graph>{}{nodes}</graph>", "\n".repeat(200_000)));
    assert_eq!((document.node_count(), document.ids().get(9_999)), (10_000, "9999"));
}

#[test]
fn a_map_of_neighbours_with_many_keys() {
    let lists = numbered(80_000, |node| format!("\"{}\":[],", node + 10_000_000));
    let document = open_promptly(format!("{{{lists}\"a\":[\"b\"],\"b\":[]}}"));
    assert_eq!((document.node_count(), document.edges()), (80_002, &[[80_000, 80_001]][..]));
}

#[test]
fn a_position_that_is_repeated() {
    let positions = r#""pos":[1,2],"#.repeat(60_000);
    let document = open_promptly(format!(r#"{{"nodes":[{{{positions}"id":"a"}}],"links":[]}}"#));
    assert_eq!(document.positions(), Some(&[1.0, 2.0][..]));
}

#[test]
fn cells_that_were_quoted_twice() {
    let document = open_promptly(format!("source,target\n{}", "\"\"Ada\"\",\"\"Bo\"\"\n".repeat(8_000)));
    assert_eq!((document.edges().len(), document.ids().get(1)), (8_000, "\"\"Bo\"\""));
    assert_warns(&document, "A quote that encloses no cell");
}

#[test]
fn a_long_name_above_many_rows_of_vna() {
    let name = "n".repeat(400_000);
    let document = open_promptly(format!("*tie data\nfrom to {name}\n{}", "a b x\n".repeat(20_000)));
    assert_eq!(document.edge_attributes()[0].rows().len(), 20_000);
}

#[test]
fn a_long_name_above_many_neighbours_in_lgl() {
    let name = "n".repeat(400_000);
    let document = open_promptly(format!("# {name}\n{}# a\nb\n", "a\n".repeat(20_000)));
    assert_eq!((document.node_count(), document.edges().len()), (3, 20_001));
}

#[test]
fn a_padded_name_with_many_twins() {
    let letter = |bits: usize, place: usize| if bits >> place & 1 == 0 { 'a' } else { 'A' };
    let rows = numbered(8000, |bits| {
        format!("{},b\n", (0..13).map(|place| letter(bits, place)).collect::<String>())
    });
    let document =
        open_promptly(format!("source,target\n\"aaaaaaaaaaaaa{}\",b\n{rows}", " ".repeat(200_000)));
    assert_warns(&document, "7999 in all");
}

#[test]
fn whatever_is_stated_once_and_used_often_counts_against_the_limit() {
    let long = "n".repeat(50_000);
    let cx_nodes = numbered(1000, |node| format!(r#"{{"id":{node}}},"#));
    let entity = format!("<!DOCTYPE a [<!ENTITY e '{long}'>]>");
    for text in [
        format!("<gexf><graph><node id='{long}'>{}</node></graph></gexf>", "<nodes/>".repeat(1000)),
        format!("<graphml><graph><node id='{long}'>{}</node></graph></graphml>", "<graph/>".repeat(1000)),
        format!("{entity}<graphml><graph>{}</graph></graphml>", "<!DOCTYPE a><a b='&e;'/>".repeat(1000)),
        format!("graph {{ node [{long}=1] {} }}", numbered(1000, |node| format!("{node} "))),
        format!("graph {{ edge [{long}=1] {} }}", "a -- b ".repeat(1000)),
        format!(
            r#"[{{"CXVersion":"2.0"}},{{"attributeDeclarations":[{{"nodes":{{"{long}":{{"v":1}}}}}}]}},
            {{"nodes":[{cx_nodes}]}}]"#
        ),
    ] {
        assert_refused(text, "too-large", "too far");
    }
}

#[test]
fn a_shared_string_counts_as_soon_as_a_cell_copies_it() {
    // The last cell is damaged, so another error would show that all the others had been copied.
    let sheet = format!("<row>{}<c t='s'><v>1</v></c></row>", "<c t='s'><v>0</v></c>".repeat(1000));
    let strings = format!("<si><t>{}</t></si>", "n".repeat(50_000));
    let book = zip(&[
        ("xl/workbook.xml", b"<sheet name='a' id='1'/>"),
        ("xl/_rels/workbook.xml.rels", b"<Relationship Id='1' Target='Sheet.xml'/>"),
        ("xl/sharedStrings.xml", strings.as_bytes()),
        ("xl/sheet.xml", sheet.as_bytes()),
    ]);
    assert_refused(book, "too-large", "too far");
}

#[test]
fn many_nodes_leave_room_for_fewer_matrices() {
    let matrices = "1 2\n!\n".repeat(11);
    assert_refused(
        format!("dl n=50000000 format=edgelist1 data:\n{matrices}"),
        "too-large",
        "the limit is 10",
    );
}

#[test]
fn a_long_name_beside_a_long_list_of_targets() {
    let (name, list) = ("n".repeat(400_000), "a;".repeat(40_000));
    for head in ["from\tto\tnote", "name\tknows\tnote"] {
        let document = open_promptly(format!("{head}\n{name}\t{list}\tx\na\tb;b\tx\nb\ta\tx\n"));
        assert_eq!((document.node_count(), document.edges().len()), (3, 40_003));
    }
}
