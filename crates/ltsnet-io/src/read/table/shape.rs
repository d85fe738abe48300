//! Tells lists of neighbours and of interactions from a list of edges, where no header does.

use super::sample::{column_values, share, widest};
use super::sampled::Table;
use super::{arrows, columns, evidence, times};
use crate::build::Names;
use crate::number;
use crate::read::rows::Row;

/// NetworkX's multi-line form: a node and its degree, then a line with a dictionary for each neighbour.
pub(super) fn is_multiline_adjacency(rows: &[Row]) -> bool {
    widest(rows) == 2
        && rows.iter().any(|row| row.cell(1).starts_with('{') && row.cell(1).ends_with('}'))
        && number::unsigned(rows[0].cell(1)).is_some()
}

/// Whether each row is a node and its neighbours.
pub(super) fn is_adjacency(table: &Table, rows: &[Row]) -> bool {
    let is_headed = |row: &Row| row.cell(0).ends_with(':') || row.cell(1) == ":";
    if share(rows, &is_headed) == 1.0 || is_multiline_adjacency(rows) {
        return true;
    }
    let (heads, width) = (column_values(rows, 0), widest(rows));
    let extras = || rows.iter().flat_map(|row| row.iter().skip(2)).filter(|cell| !cell.is_empty());
    // Weights and attributes are unlike the ids, and neighbours are like them.
    let is_whole = |cell: &str| number::unsigned(cell).is_some();
    let has_numeric_ids = heads.texts().iter().all(is_whole);
    let is_like_id = |cell: &str| {
        if has_numeric_ids {
            is_whole(cell)
        } else {
            heads.contains(cell) || !number::is_real(cell) && !cell.starts_with('{')
        }
    };
    if width < 3 || !extras().all(is_like_id) || times::holds_dates(rows, 2) && !times::holds_dates(rows, 0) {
        return false;
    }
    let seconds = column_values(rows, 1);
    let known = extras().filter(|cell| heads.contains(cell) || seconds.contains(cell)).count() as f64
        / extras().count() as f64;
    let has_distinct_heads = heads.len() * 10 >= rows.len() * 9;
    let has_width = |width| rows.iter().any(|row| row.cells.len() == width);
    let widths = (1..=width.min(50)).filter(|&width| has_width(width)).count() + usize::from(width > 50);
    let has_gaps = rows.iter().any(|row| row.filled() < row.cells.len());
    let is_ragged = share(rows, &|row| row.cells.len() == width) < 1.0;
    // A sheet pads its rows, and so leaves no way to tell a short list from missing attributes but the names.
    let is_padded = table.dialect.delimiter != b' ' && share(rows, &|row| row.width == width) == 1.0;
    match (is_ragged, has_distinct_heads) {
        _ if has_gaps => false,
        (true, true) => known >= 0.5 || !is_padded && (widths >= 3 || width > 3),
        (true, false) => widths >= 4 && known >= 0.5,
        (false, true) => {
            is_mutual(rows, &heads) || width >= 4 && known >= 0.9 && rows.iter().all(Row::has_distinct_cells)
        }
        (false, false) => false,
    }
}

/// Whether every neighbour that has a row lists the node in turn.
#[inline(never)]
fn is_mutual(rows: &[Row], heads: &Names) -> bool {
    let lists = |node: u32, other: &str| rows[node as usize].iter().skip(1).any(|cell| cell == other);
    let pairs = || {
        rows.iter().flat_map(|row| row.iter().skip(1).take(20).map(|cell| (row.cell(0), heads.find(cell))))
    };
    let listed = pairs().filter(|(_, neighbor)| neighbor.is_some()).count();
    2 * listed > pairs().count()
        && pairs().all(|(node, neighbor)| neighbor.is_none_or(|neighbor| lists(neighbor, node)))
        && rows.iter().all(Row::has_distinct_cells)
}

/// Whether the second cell is a relation between the first and the others. `is_expected` lowers the bar,
/// for a file whose name says SIF.
pub(super) fn is_interactions(rows: &[Row], is_expected: bool) -> bool {
    if widest(rows) < 3 || share(rows, &|row| row.cells.len() == 2) > if is_expected { 0.2 } else { 0.0 } {
        return false;
    }
    let is_dated = || times::holds_dates(rows, 0) || times::holds_dates(rows, 2);
    if !is_expected && (share(rows, &|row| row.cells.len() >= 3) < 0.3 || is_dated()) {
        return false;
    }
    let (sources, relations) = (column_values(rows, 0), column_values(rows, 1));
    let targets: Names = rows.iter().flat_map(|row| row.iter().skip(2)).collect();
    let is_apart = relations.texts().iter().all(|name| !sources.contains(name) && !targets.contains(name));
    if is_expected {
        return is_apart || evidence::overlap(rows, 0, 2) > 0 && !columns::is_numeric(rows, 2);
    }
    let targets_are_nodes = targets.texts().iter().any(|name| sources.contains(name))
        || 3 * relations.len() <= targets.len()
            && columns::is_numeric(rows, 0) == columns::is_numeric(rows, 2);
    let is_familiar =
        relations.texts().iter().all(|name| ["pp", "pd"].contains(&name) || arrows::is_arrow(name));
    let is_table = widest(rows) > 3 && share(rows, &|row| row.width == rows[0].width) == 1.0;
    is_apart
        && !is_table
        && !columns::is_numeric(rows, 1)
        && (is_familiar || relations.len() <= targets.len() && targets_are_nodes)
}
