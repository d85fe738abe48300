//! GraphML, with positions in the attributes `x` and `y`, where Gephi and NetworkX look for them.

use super::fields::{self, Field, Naming};
use super::graph_kind::is_directed;
use super::markup::{DECLARATION, Escaped, EscapedCell, direction_name, type_name};
use super::output::Output;
use crate::Document;
use std::io::{Result, Write};

pub(super) fn write(document: &Document, out: &mut Output) -> Result<()> {
    let nodes = fields::of_nodes(document, false, Naming::reserving(""));
    let edges = fields::of_edges(document, Naming::reserving(""));
    writeln!(out, "{DECLARATION}\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">")?;
    for (class, fields) in [("node", &nodes), ("edge", &edges)] {
        for (index, field) in fields.iter().enumerate() {
            let (name, kind) = (Escaped(&field.name), type_name(field.kind));
            writeln!(
                out,
                r#"  <key id="{class}{index}" for="{class}" attr.name="{name}" attr.type="{kind}"/>"#
            )?;
        }
    }
    let directed = is_directed(document);
    writeln!(out, r#"  <graph edgedefault="{}">"#, direction_name(directed))?;
    for (node, id) in document.ids.iter().enumerate() {
        write!(out, r#"    <node id="{}""#, Escaped(id))?;
        finish_element("node", &nodes, node, out)?;
    }
    for (edge, ends) in document.edges.iter().enumerate() {
        let [source, target] = ends.map(|node| Escaped(document.ids.get(node as usize)));
        write!(out, r#"    <edge source="{source}" target="{target}""#)?;
        // NetworkX refuses the standard's directed="false" among directed edges, and takes its other spelling.
        if document.directed[edge] != directed {
            write!(out, r#" directed="0""#)?;
        }
        finish_element("edge", &edges, edge, out)?;
    }
    writeln!(out, "  </graph>\n</graphml>")
}

fn finish_element(class: &str, fields: &[Field], row: usize, out: &mut Output) -> Result<()> {
    if fields.is_empty() {
        return writeln!(out, "/>");
    }
    write!(out, ">")?;
    for (index, field) in fields.iter().enumerate() {
        if let Some(cell) = field.get(row) {
            write!(out, r#"<data key="{class}{index}">{}</data>"#, EscapedCell(cell))?;
        }
    }
    writeln!(out, "</{class}>")
}
