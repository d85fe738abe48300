//! Corners of the specifications of GEXF, DOT and GML.

use crate::support::*;

fn gexf(declarations: &str, edges: &str) -> String {
    format!(
        r#"<gexf><graph><attributes class="edge">{declarations}</attributes><edges>{edges}</edges></graph></gexf>"#
    )
}

#[test]
fn every_edge_of_a_weighted_gexf_has_a_weight() {
    let valued = |tag: &str, key: &str, value: &str| {
        format!(
            r#"<edge source="a" target="c" {tag}><attvalues><attvalue for="{key}" value="{value}"/></attvalues></edge>"#
        )
    };
    let (stated, bare) = (r#"<edge source="a" target="b" weight="2"/>"#, r#"<edge source="b" target="c"/>"#);
    let reserved = r#"<attribute id="weight" title="Poids" type="float"/>"#;
    let with_default =
        r#"<attribute id="weight" title="Poids" type="float"><default>5</default></attribute>"#;
    let titled = r#"<attribute id="0" title="Weight" type="float"/>"#;
    assert_sketches(&[
        (&gexf("", &format!("{bare}{stated}")), "b-c:1 a-b:2"),
        (&gexf("", bare), "b-c"),
        (&gexf(reserved, &format!("{stated}{}{bare}", valued("", "weight", "7"))), "a-b:2 a-c:7 b-c:1"),
        (&gexf(reserved, &valued(r#"weight="1""#, "weight", "7")), "a-c:7"),
        (&gexf(with_default, &format!("{stated}{bare}")), "a-b:2 b-c:5"),
        (&gexf(titled, &format!("{stated}{}{bare}", valued("", "0", "3"))), "a-b:2 a-c:3 b-c:1"),
    ]);
    assert!(open(gexf(reserved, &valued("", "weight", "7"))).edge_attributes().is_empty());
}

#[test]
fn a_dot_node_is_in_its_innermost_cluster_wherever_it_was_named_first() {
    let document = open(
        "graph { a -- b -- c -- d -- e -- f
        subgraph cluster_out { a; b; subgraph Cluster_in { b; { c } } }
        subgraph cluster_late { a; d }
        subgraph marked { cluster=true; e } subgraph plain { f } }",
    );
    assert_eq!(
        column(document.node_attributes(), "cluster"),
        "Text: cluster_out|Cluster_in|Cluster_in|cluster_late|marked"
    );
}

#[test]
fn a_dot_edge_leads_where_its_arrow_points() {
    assert_sketches(&[
        ("digraph { a -> b -> c [dir=back]; a -> d }", "b>a c>b a>d"),
        ("digraph { edge [dir=back]; a -> b; a -> c [dir=forward]; a -> d [dir=both] }", "b>a a>c a-d"),
        ("graph { a -- b [dir=back] }", "b>a"),
        ("strict digraph { a -> b [dir=back]; a -> b [dir=back] }", "b>a"),
        ("strict digraph { edge [weight=2]; a -> b [weight=5]; a -> b }", "a>b:5"),
    ]);
}

#[test]
fn dot_colours_are_those_of_graphviz() {
    for (text, expected) in [
        ("0.0,1.0,1.0", 0xff0000ff_u32),
        ("0.5 1 1", 0x00ffffff),
        (".0, .0, 1", 0xffffffff),
        ("1 1 1", 0xff0000ff),
        ("0.75 0.5 0.8", 0x9966ccff),
        ("0 1 1 0.5", 0xff000080),
        ("blue;0.3:red", 0x0000ffff),
        ("/x11/green", 0x00ff00ff),
        ("gray40", 0x666666ff),
        ("#102030", 0x102030ff),
    ] {
        for name in ["color", "fillcolor"] {
            let document = open(format!("graph {{ a [{name}=\"{text}\"] }}"));
            assert_eq!(document.colors(), Some(&[expected][..]), "{text}");
        }
    }
    assert_eq!(
        column(open("graph { a -- b [color=\"0 1 1\"] }").edge_attributes(), "color"),
        "Text: #ff0000"
    );
}

#[test]
fn a_dot_label_is_the_text_that_graphviz_shows() {
    for (label, expected) in [
        ("<H<sub>2</sub>O>", "H2O"),
        ("< <B>S</B>ugar  <i>cane</i> >", "Sugar cane"),
        ("<one <BR ALIGN=\"LEFT\"/> two>", "one\ntwo"),
        ("<<table><tr><td>a</td><TD port=\"p\">b</TD></tr><tr><td>c</td></tr></table>>", "a b c"),
        ("<a<!-- <b> c -->d &lt;e&gt;>", "ad <e>"),
        ("<<b>\\N</b>!>", "n!"),
        ("\"&alpha;&rarr;&Omega; &unknown;\"", "α→Ω &unknown;"),
    ] {
        assert_eq!(labels(&open(format!("graph {{ n [label={label}] }}"))), [expected]);
    }
    let document = open(r#"digraph { a -> b [label="\T to \H"] }"#);
    assert_eq!(column(document.edge_attributes(), "label"), "Text: a to b");
}

#[test]
fn a_repeated_gml_key_is_a_list() {
    let document = open(
        r#"graph [ Directed 1
        node [ id 0 uses "jam" at 1 uses "a &quot;b&quot;" at 2.5 ]
        node [ id 1 uses "_networkx_list_start" uses "gin" ] node [ id 2 uses "dye" ]
        edge [ source 0 target 1 via 3 via 4 label "x" LabelGraphics [ text "x" ] graphics [ fill "red" ] ] ]"#,
    );
    assert_eq!(sketch(&document), "0>1 2");
    assert_eq!(
        ["uses", "at"].map(|name| column(document.node_attributes(), name)),
        [r#"Text: ["jam","a \"b\""]|["gin"]|dye"#, "Text: [1,2.5]"]
    );
    assert_eq!(
        ["via", "label", "color"].map(|name| column(document.edge_attributes(), name)),
        ["Text: [3,4]", "Text: x", "Text: red"]
    );
}

#[test]
fn a_record_shows_the_text_of_its_fields() {
    let document = open(
        r#"digraph { a [label="<f0> left|{<f1> x\|y|}| \<z\>"]; a [shape=record]; b [label="{p|q}"];
        node [shape=Mrecord]; c [label="{\N|+ age\l+ name\l}"]; d [label="<in>|<out>"]; a:f0 -> d:in }"#,
    );
    let expected = ["left | x|y | <z>", "{p|q}", "c | + age\n+ name", "d"];
    assert_eq!(labels(&document), expected);
    assert_eq!(labels(&open(ltsnet_io::write(&document, ltsnet_io::OutputFormat::Dot))), expected);
}
