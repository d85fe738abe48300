//! DOT, with each position in `pos`, so that `neato -n` draws the layout as it is.

use super::fields::{self, Cell, Field, Naming};
use super::graph_kind::is_directed;
use super::output::Output;
use crate::Document;
use crate::marks::DOT_SCALE_ATTRIBUTE;
use std::fmt::{self, Display, Write as _};
use std::io::{Result, Write};

/// Graphviz counts in points, and its nodes are 54 wide. A drawing with shorter edges is enlarged to this.
const EDGE_POINTS: f64 = 72.0;

pub(super) fn write(document: &Document, out: &mut Output) -> Result<()> {
    let reserved = if document.colors.is_some() { "pos fillcolor style" } else { "pos" };
    let mut nodes = fields::of_nodes(document, false, Naming::reserving(reserved));
    // These two have attributes of their own in DOT.
    nodes.retain(|field| !field.is_position_or_color());
    let edges = fields::of_edges(document, Naming::reserving("pos dir key"));
    let directed = is_directed(document);
    writeln!(out, "{} {{", if directed { "digraph" } else { "graph" })?;
    let scale = scale(document);
    if scale != 1.0 {
        writeln!(out, "  {DOT_SCALE_ATTRIBUTE}={scale};")?;
    }
    let positions = document.positions().unwrap_or_default().as_chunks::<2>().0;

    for (node, id) in document.ids.iter().enumerate() {
        let mut attributes = list(&nodes, node);
        if let Some([x, y]) = positions.get(node) {
            attributes.push(format!("pos=\"{},{}\"", x * scale, y * scale));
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

/// A power of two, so that reading gives the very same numbers back.
fn scale(document: &Document) -> f32 {
    let Some(positions) = document.positions() else { return 1.0 };
    let point = |node: u32| [0, 1].map(|axis| f64::from(positions[2 * node as usize + axis]));
    let length = |&[a, b]: &[u32; 2]| (point(a)[0] - point(b)[0]).hypot(point(a)[1] - point(b)[1]);
    let total: f64 = document.edges.iter().map(length).sum();
    let mean = if total > 0.0 { total / document.edges.len() as f64 } else { 1.0 };
    let scale = (EDGE_POINTS / mean).log2().round().clamp(0.0, 20.0).exp2() as f32;
    if positions.iter().all(|value| (value * scale).is_finite()) { scale } else { 1.0 }
}

fn list(fields: &[Field], row: usize) -> Vec<String> {
    let entry = |(name, cell): (&str, Cell)| {
        let key = if is_plain(name) { name.to_string() } else { Quoted(name).to_string() };
        match cell {
            // In a label, Graphviz gives backslashes and entities a meaning.
            Cell::Text(text) if name == "label" => {
                format!(
                    "{key}={}",
                    Quoted(&text.replace('\\', "\\\\").replace('&', "&amp;").replace('\n', "\\n"))
                )
            }
            Cell::Text(text) => format!("{key}={}", Quoted(&text)),
            other => format!("{key}=\"{other}\""),
        }
    };
    fields::cells(fields, row).map(entry).collect()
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
