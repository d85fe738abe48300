//! DOT, with each position in `pos`, so that `neato -n` draws the layout as it is.

use super::dot_names;
use super::drawing::Drawing;
use super::fields::{self, Cell, Field};
use super::graph_kind::is_directed;
use super::output::Output;
use crate::Document;
use crate::marks;
use std::fmt::{self, Display, Write as _};
use std::io::{Result, Write};

pub(super) fn write(document: &Document, out: &mut Output) -> Result<()> {
    let drawing = Drawing::for_graphviz(document);
    // Without a label Graphviz shows the id. It reads escapes and entities in that, and drops one that starts with `%`.
    let needs_labels = document.ids.iter().any(|id| id.starts_with('%') || id.contains(['\\', '&']));
    let mut nodes = fields::of_nodes(document, drawing, needs_labels, dot_names::for_nodes(document));
    // These two have attributes of their own in DOT.
    nodes.retain(|field| !field.is_position_or_color());
    let edges = fields::of_edges(document, dot_names::for_edges(document));
    let directed = is_directed(document);
    writeln!(out, "{} {{", if directed { "digraph" } else { "graph" })?;
    // A reader takes a file with renamed attributes for one of data, which a file with styles is not.
    let notes = fields::notes(drawing, &nodes, &edges);
    for (name, value) in
        notes.iter().filter(|(name, _)| *name != marks::RENAMED || !document.has_graphviz_styles)
    {
        writeln!(out, "  {name}={};", Quoted(value))?;
    }
    for (node, id) in document.ids.iter().enumerate() {
        let mut attributes = list(&nodes, node);
        if let Some([x, y]) = drawing.position(node) {
            attributes.push(format!("pos=\"{x},{y}\""));
        }
        if let Some(color) = document.colors().map(|colors| colors[node]).filter(|&color| color != 0) {
            attributes.push(format!("style=filled, fillcolor=\"{}\"", crate::color::to_hex(color)));
        }
        write!(out, "  {}", Quoted(id))?;
        finish_statement(&attributes, out)?;
    }
    for (edge, ends) in document.edges.iter().enumerate() {
        let [source, target] = ends.map(|node| Quoted(document.ids.get(node as usize)));
        let mut attributes = list(&edges, edge);
        if document.directed[edge] != directed {
            attributes.push("dir=none".into());
        }
        write!(out, "  {source} {} {target}", if directed { "->" } else { "--" })?;
        finish_statement(&attributes, out)?;
    }
    writeln!(out, "}}")
}

fn list(fields: &[Field], row: usize) -> Vec<String> {
    let is_record = || {
        let mut cells = fields::cells(fields, row);
        cells.any(|cell| matches!(cell, ("shape", Cell::Text(shape)) if marks::is_record(&shape)))
    };
    let entry = |(name, cell): (&str, Cell)| {
        let key = if is_plain(name) { name.to_string() } else { Quoted(name).to_string() };
        match cell {
            // In a label, Graphviz gives backslashes and entities a meaning.
            Cell::Text(text) if name == "label" => {
                let label = text.replace('\\', "\\\\").replace('&', "&amp;").replace('\n', "\\n");
                format!("{key}={}", Quoted(&if is_record() { as_fields(&label) } else { label }))
            }
            Cell::Text(text) => format!("{key}={}", Quoted(&text)),
            other => format!("{key}=\"{other}\""),
        }
    };
    fields::cells(fields, row).map(entry).collect()
}

/// The reader puts ` | ` between a record's fields. Any other mark is text.
fn as_fields(label: &str) -> String {
    let escape = |field: &str| {
        ["{", "}", "<", ">", "|"]
            .iter()
            .fold(field.to_string(), |text, mark| text.replace(mark, &format!("\\{mark}")))
    };
    label.split(" | ").map(escape).collect::<Vec<_>>().join(" | ")
}

fn is_plain(name: &str) -> bool {
    !name.is_empty()
        && name.bytes().all(|byte| byte.is_ascii_alphabetic() || byte == b'_')
        && !crate::text::is_one_of(name, "node edge graph digraph subgraph strict")
}

fn finish_statement(attributes: &[String], out: &mut Output) -> Result<()> {
    if attributes.is_empty() { writeln!(out, ";") } else { writeln!(out, " [{}];", attributes.join(", ")) }
}

/// DOT escapes only the quote. It cannot spell a lone backslash before a quote, a line end or the string's
/// end, so that one is doubled.
struct Quoted<'a>(&'a str);

impl Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        let mut is_escaping = false;
        for c in self.0.chars() {
            if is_escaping && matches!(c, '"' | '\n' | '\r') {
                f.write_char('\\')?;
            }
            is_escaping = c == '\\' && !is_escaping;
            if c == '"' { f.write_str("\\\"") } else { f.write_char(c) }?;
        }
        f.write_str(if is_escaping { "\\\"" } else { "\"" })
    }
}
