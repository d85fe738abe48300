//! Files as spreadsheets, terminals and web pages pass them on. Each reads like the clean one, or says what it guessed.

use crate::support::*;

#[test]
fn what_copying_adds_is_taken_off() {
    assert_sketches(&[
        ("\x1b[1msource\x1b[0m,target\n\x1b[01;31m\x1b[Ka\x1b[m\x1b[K,b\n", "a>b"),
        ("graph {\n\u{a0} \u{a0}a -- b\n\u{a0}\u{a0}b -- \"c\u{a0}d\"\n}", "a-b b-c\u{a0}d"),
        ("graph [\n node\u{a0}[\u{a0}id\u{a0}1\u{a0}]\n]", "1"),
        ("*Vertices 2\n1\u{a0}\"a\"\n2 b\n*Edges\n1\u{a0}2\n", "1-2"),
        ("from\u{a0}to\u{a0}weight\na b 2\n", "a>b:2"),
        (r#"{"links":[{"source":"a","target":"b"," weight ":2}]}"#, "a-b:2"),
        ("Vertex\u{a0}1,Vertex\u{a0}2\na,b\n", "a-b"),
        ("\"source \",\"target \",\"type \",\"weight \"\na,b,Undirected,2\n", "a-b:2"),
    ]);
    assert_warns(&open("{\"links\":\u{a0}[[1, 2]]}"), "No-break spaces were read as plain ones");
    assert_refused("{\"links\":\u{a0}[[1, 2],\n[3}", "syntax", "line 2");
}

#[test]
fn the_lines_around_a_printed_table_are_no_rows() {
    assert_sketches(&[
        ("| source | target | weight |\n|:--|:-:|--:|\n| a | b | 2 |\n| b | - | 3 |\n", "a>b:2 b>-:3"),
        (" source | target\n--------+-------\n a | b\n b | c\n(2 rows)\n", "a>b b>c"),
        (
            "+---+---+\n| source | target |\n+===+===+\n| a | b |\n+---+---+\n| b | c |\n+---+---+\n",
            "a>b b>c",
        ),
    ]);
}

#[test]
fn the_decimal_mark_follows_the_column_and_then_the_table() {
    for (text, expected, warning) in [
        (
            "source;target;weight;share\na;b;1.200;0,5\nb;c;950;0,25\n",
            "a>b:1200 b>c:950",
            "point in numbers such as \"1.200\" was read as a thousands",
        ),
        (
            "source;target;weight\na;b;1.200\nb;c;950\n",
            "a>b:1.2 b>c:950",
            "point in numbers such as \"1.200\" was read as a decimal",
        ),
        (
            "source;target;weight;share\na;b;1,200;0.5\nb;c;950;0.25\n",
            "a>b:1200 b>c:950",
            "comma in numbers such as \"1,200\" was read as a thousands",
        ),
        (
            "source\ttarget\tcount\tshare\na\tb\t1,250\t0,5\n",
            "a>b:1.25",
            "comma in numbers such as \"1,250\" was read as a decimal",
        ),
    ] {
        assert_eq!(sketch(&open(text)), expected);
        assert_warns(&open(text), warning);
    }
    for (text, expected) in [
        ("source;target;weight\na;b;1.200.000\nb;c;2.500\n", "a>b:1200000 b>c:2500"),
        ("source;target;weight\na;b;1.200\nb;c;0.5\n", "a>b:1.2 b>c:0.5"),
        ("source,target,weight\na,b,1.200\n", "a>b:1.2"),
    ] {
        assert_eq!((sketch(&open(text)).as_str(), open(text).warnings().len()), (expected, 0));
    }
}

#[test]
fn an_id_that_pandas_made_a_real_is_the_same_node() {
    assert_sketches(&[
        ("source,target\n1,2.0\n2,3.0\n3,\n", "1>2 2>3"),
        ("source,target\n1,2.0\n2,2.1\n", "1>2.0 2>2.1"),
    ]);
    for (edges, nodes, expected) in [("1.0,2.0", "1,A\n2,B", "1.0>2.0"), ("1,2", "1.0,A\n2.0,B", "1>2")] {
        let (edges, nodes) = (format!("source,target\n{edges}"), format!("id,label\n{nodes}"));
        let document = try_files(&[("", edges.as_bytes()), ("", nodes.as_bytes())], &[]).unwrap();
        assert_eq!((sketch(&document).as_str(), labels(&document)), (expected, vec!["A", "B"]));
        assert_warns(&document, "7 and 7.0 were read as one node");
    }
}

#[test]
fn grouped_thousands_or_one_damaged_time_leave_the_ends_of_contacts() {
    let contacts = |damage: &str, group: &str| {
        let row = |row: usize| {
            let time = if row == 2 && !damage.is_empty() {
                damage.into()
            } else {
                format!("48{group}{}", 620 + 20 * row)
            };
            let [a, b] = [
                row % 5,
                (2 * row + 1 + row / 5) % 7 + 5 * usize::from(row % 5 == (2 * row + 1 + row / 5) % 7),
            ];
            format!(
                "{time}\t2{group}10{a}\t2{group}1{b:02}\t{}\t{}\n",
                ["A", "B", "C"][a % 3],
                ["A", "B", "C"][b % 3]
            )
        };
        open((0..12).map(row).collect::<String>())
    };
    let clean = contacts("", "");
    assert_eq!(clean.ids().get(0), "2100");
    for (damage, group) in
        [("NaN", ""), ("#DIV/0!", ""), ("about 9", ""), ("", ","), ("", "."), ("", "\u{a0}")]
    {
        assert_eq!(contacts(damage, group).edges(), clean.edges(), "{damage:?} {group:?}");
    }
}

#[test]
fn one_word_in_a_matrix_is_reported_and_one_error_in_a_column_is_a_gap() {
    assert_refused(
        "plant,bee,fly,moth\nclover,0,1,0\nvetch,about 3,0,2\nflax,4,0,1\n",
        "syntax",
        "line 3: the matrix holds \"about 3\"",
    );
    assert_refused(
        ",a.b,c.d,e.f\na b,about 0,1,0\nc d,1,0,2\ne f,0,2,0\n",
        "syntax",
        "line 2: the matrix holds \"about 0\"",
    );
    let document = open("source,target,ratio\na,b,2\nb,c,#DIV/0!\nc,a,3\n");
    assert_eq!(column(document.edge_attributes(), "ratio"), "Integer: 2||3");
    assert_warns(&document, "errors in \"ratio\" were read as missing");
}
