//! Cells that hold both ends of an edge, as Cytoscape's `A (pp) B` and Python's `('a', 'b')` do.

use super::arrows;
use super::sample::share;
use crate::number;
use crate::read::rows::Row;
use crate::text::has_word;

/// The source, the relation and the target. A name may have brackets of its own, so a relation that another cell of
/// the row repeats comes first.
pub(super) fn split<'r>(row: &'r Row, column: usize) -> Option<[&'r str; 3]> {
    let (cell, mut first) = (row.cell(column), None);
    let mut from = 0;
    for _ in 0..8 {
        let Some(open) = position(cell, from, b" (") else { break };
        let Some(close) = position(cell, open, b") ") else { break };
        let parts = [&cell[..open], &cell[open + 2..close], &cell[close + 2..]];
        if row.iter().any(|other| other == parts[1]) {
            return Some(parts);
        }
        (first, from) = (first.or(Some(parts)), open + 2);
    }
    first.or_else(|| split_tuple(cell))
}

fn split_tuple(cell: &str) -> Option<[&str; 3]> {
    let inner = cell.strip_prefix('(')?.strip_suffix(')')?;
    let (source, target) = match inner.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\'')) {
        Some(names) => names.split_once("', '")?,
        None => {
            inner.split_once(", ").filter(|&(a, b)| number::unsigned(a).and(number::unsigned(b)).is_some())?
        }
    };
    Some([source, "-", target])
}

fn position(text: &str, from: usize, mark: &[u8; 2]) -> Option<usize> {
    Some(from + text.as_bytes()[from..].windows(2).position(|pair| pair == mark)?)
}

pub(super) fn holds_both_ends(body: &[Row], column: usize) -> bool {
    share(body, &|row| split(row, column).is_some()) >= 0.9
}

/// The first column that is named as an edge's name, and holds both ends.
pub(super) fn column(header: &Row, body: &[Row]) -> Option<usize> {
    (0..header.cells.len().min(200)).find(|&column| {
        has_word(header.cell(column), "name edge edges pair id key") && holds_both_ends(body, column)
    })
}

/// Proteins that bind each other have no direction.
pub(super) fn is_directed(relation: &str) -> bool {
    relation != "pp" && !arrows::UNDIRECTED.contains(&relation)
}
