//! Recognises a format by its content.

use super::{dimacs, dot, gml, json, lgl, matrix_market, metis, phylip, tgf};
use crate::Format;
use crate::error::{Error, Result, quote};
use crate::input::Part;
use crate::text::{content_lines, is_one_of, strip_prefix_ignoring_case};
use crate::xml::Xml;

/// Text in no other format is some kind of table, and comes back as [`Format::Csv`].
pub(super) fn format(part: &Part) -> Result<Format> {
    let text = &*part.text;
    if text.starts_with("%%MatrixMarket") && matrix_market::recognizes(part) {
        return Ok(Format::MatrixMarket);
    }
    unbannered_format(part)
}

#[inline(never)]
fn unbannered_format(part: &Part) -> Result<Format> {
    let text = &*part.text;
    let first_line = content_lines(text, b"%#").map(|(_, line)| line).find(|line| !line.starts_with("/*"));
    let starts_with =
        |start| first_line.is_some_and(|line| strip_prefix_ignoring_case(line, start).is_some());
    if let Some(format) = markup(text.trim_start())? {
        return Ok(format);
    }
    Ok(if json::recognizes(text) {
        Format::Json
    } else if content_lines(text, b"").next().is_some_and(|(_, line)| heads_a_table(line)) {
        Format::Csv
    } else if ["*vertices", "*network", "*description", "*partition"].into_iter().any(starts_with) {
        Format::Pajek
    } else if ["*node data", "*node properties", "*tie data"].into_iter().any(starts_with) {
        Format::Vna
    } else if starts_with("nodedef>") || starts_with("edgedef>") {
        Format::Gdf
    } else if dot::recognizes(text) {
        Format::Dot
    } else if gml::recognizes(text) {
        Format::Gml
    } else if first_line.is_some_and(starts_dl) {
        Format::Dl
    } else if lgl::recognizes(part) {
        Format::Lgl
    } else if phylip::recognizes(part) {
        Format::Phylip
    } else if dimacs::recognizes(text) {
        Format::Dimacs
    } else if matrix_market::recognizes(part) {
        Format::MatrixMarket
    } else if metis::recognizes(part) {
        Format::Metis
    } else if tgf::recognizes(part) {
        Format::Tgf
    } else {
        return refuse_other_graph_formats(first_line.unwrap_or_default()).map(|()| Format::Csv);
    })
}

/// The format of XML. A table's first cell may look like a tag too, as `<b>Bold</b>` or `<http://…>` do.
#[inline(never)]
fn markup(text: &str) -> Result<Option<Format>> {
    if !text.starts_with('<') {
        return Ok(None);
    }
    let is_declared = text.starts_with("<?") || text.starts_with("<!");
    let mut xml = Xml::new(text);
    let element = match xml.descendant(0) {
        Ok(Some(element)) => element,
        Ok(None) => {
            return Err(Error::cut_off("the XML ends too early, before its first element").at(xml.line()));
        }
        Err(error) if is_declared || text.starts_with("<g") => return Err(error),
        Err(_) => return Ok(None),
    };
    let root = element.name;
    let what = match root {
        _ if root.eq_ignore_ascii_case("graphml") => return Ok(Some(Format::GraphMl)),
        _ if root.eq_ignore_ascii_case("gexf") => return Ok(Some(Format::Gexf)),
        "graph" => return Ok(Some(Format::Xgmml)),
        _ if is_one_of(root, "html head body meta title script div") => {
            "a web page (HTML), not a graph file".into()
        }
        "svg" => "an image (SVG), not a graph file".into(),
        _ if is_declared || xml.skip(element).is_ok() && text.trim_end().len() <= xml.position() => {
            format!("XML with the root {}, not GraphML, GEXF or XGMML", quote(root))
        }
        _ => return Ok(None),
    };
    Err(Error::not_a_graph(format!("this is {what}")))
}

/// Below such a header, a cell that looks like another format is only a cell.
fn heads_a_table(line: &str) -> bool {
    let mut names = line.split([',', ';', '\t']).map(|name| name.trim_matches('"')).take(50);
    let has = |word| names.clone().any(|name| is_one_of(name, word));
    let has_ends = has("source") && has("target");
    !line.contains(['{', '[', '>']) && has_ends || names.next().is_some_and(|name| is_one_of(name, "id"))
}

fn first_words(line: &str) -> (&str, Option<&str>) {
    let mut words = line.split([' ', '\t', '=', ',', ':']).filter(|word| !word.is_empty());
    (words.next().unwrap_or_default(), words.next())
}

fn starts_dl(line: &str) -> bool {
    let (first, second) = first_words(line);
    is_one_of(first, "dl") && second.is_none_or(|word| is_one_of(word, "n nr nc nm format labels"))
}

/// Formats that would pass for an edge list, and give nonsense.
fn refuse_other_graph_formats(first_line: &str) -> Result<()> {
    let (first, second) = first_words(first_line);
    let name = match first {
        "LEDA.GRAPH" => "LEDA",
        "(tlp" => "Tulip",
        "<NUMBER" if second == Some("OF") => "TNTP",
        "@startuml" => "PlantUML",
        "@prefix" | "@base" => "RDF Turtle",
        "graph" | "flowchart" if second.is_some_and(|word| is_one_of(word, "TD TB LR RL TD; LR;")) => {
            "Mermaid"
        }
        _ => return Ok(()),
    };
    Err(Error::unsupported(format!(
        "the {name} format is not read; export the graph as GraphML, GEXF or CSV"
    )))
}
