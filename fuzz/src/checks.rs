//! What must hold of every document that is read.

use crate::case::Case;
use ltsnet_io::{DateOrder, Document, Error, OutputFormat, Timing, write};

/// Small graphs show what large ones would.
const MOST_WRITTEN: usize = 100;

/// Each part has a value for every node or edge, and names no other.
pub fn check_parts(document: &Document) {
    let (nodes, edges) = (document.node_count(), document.edges().len());
    assert!(document.edges().as_flattened().iter().all(|&end| (end as usize) < nodes));
    assert_eq!(document.directed().len(), edges);
    assert!(document.weights().is_none_or(|weights| weights.len() == edges));
    assert!(document.labels().is_none_or(|labels| labels.len() == nodes));
    assert!(document.colors().is_none_or(|colors| colors.len() == nodes));
    assert!(document.sizes().is_none_or(|sizes| sizes.len() == nodes));
    if let Some(positions) = document.positions() {
        assert!(positions.len() == 2 * nodes && positions.iter().all(|value| value.is_finite()));
    }
    for (columns, count) in [(document.node_attributes(), nodes), (document.edge_attributes(), edges)] {
        for rows in columns.iter().map(|column| column.rows()) {
            assert!(rows.is_sorted_by(|a, b| a < b) && rows.last().is_none_or(|&row| (row as usize) < count));
        }
    }
}

/// Reads each time that is offered, and if `is_thorough` every other column of the edges, in both orders.
pub fn check_times(document: &Document, is_thorough: bool) {
    let offered = document.time_choices();
    offered.iter().flat_map(|choice| document.timing(&choice.by, None)).for_each(check_timing);
    for column in document.edge_attributes().iter().filter(|_| is_thorough) {
        let orders = [DateOrder::DayFirst, DateOrder::MonthFirst];
        orders.iter().flat_map(|&order| document.timing(column.name(), Some(order))).for_each(check_timing);
    }
}

fn check_timing(Timing { range: [first, last], nodes, edges, .. }: Timing) {
    assert!(first.is_finite() && last.is_finite() && first <= last);
    for spells in nodes.iter().chain(&edges) {
        assert!(spells.rows.is_sorted());
        assert!(spells.starts.iter().zip(&spells.ends).all(|(start, end)| start <= end));
    }
}

fn check_comes_back(document: &Document, again: Result<Document, Error>, format: OutputFormat) {
    // A table is read by guesses, which a node named `Total` can mislead. That must not pass in silence.
    let is_table = format == OutputFormat::NodesCsv;
    match again {
        Ok(again) if is_table && !again.warnings().is_empty() => {}
        Err(error) if is_table && error.code() == "bad-option" => {}
        Ok(again) => {
            assert_eq!((again.ids(), again.edges()), (document.ids(), document.edges()), "{format:?}")
        }
        Err(error) => panic!("{format:?}: {error}"),
    }
}

/// Control characters in the values can make a file pass for binary data.
fn is_text(bytes: &[u8]) -> bool {
    bytes.iter().all(|byte| !byte.is_ascii_control() || byte.is_ascii_whitespace())
}

/// The same nodes and edges come back from each writer.
pub fn check_writers(document: &Document) {
    if document.node_count().max(document.edges().len()) > MOST_WRITTEN {
        return;
    }
    assert_eq!(document.graph().node_count(), document.node_count());
    let edges = write(document, OutputFormat::EdgesCsv);
    // XML cannot hold every control character, DOT every backslash, or CSV an empty id.
    let is_plain = |id: &str| {
        !id.is_empty() && !id.contains(|c: char| c.is_control() || "\\\u{feff}\u{fffe}\u{ffff}".contains(c))
    };
    let has_plain_ids = document.node_count() > 0 && document.ids().iter().all(is_plain);
    for format in OutputFormat::ALL {
        let bytes = write(document, format);
        let again = match format {
            OutputFormat::EdgesCsv => continue,
            OutputFormat::NodesCsv => Case::of([&bytes, &edges]).read(),
            _ => Case::of([&bytes]).read(),
        };
        if has_plain_ids && is_text(&bytes) && is_text(&edges) {
            check_comes_back(document, again, format);
        }
    }
}
