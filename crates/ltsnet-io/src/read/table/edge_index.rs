//! Tables with an edge in each column: a row of sources above a row of targets, as PyTorch Geometric keeps them.

use super::header;
use super::sampled::Table;
use crate::build::{Builder, Names};
use crate::error::{Error, Result};
use crate::number;
use crate::read::rows::Row;

/// The rows of sources, targets and perhaps weights, and the column of the first edge.
fn parts<'t, 'a>(table: &'t Table<'a>) -> (&'t [Row<'a>], usize) {
    let top = &table.sample[0];
    let has_header = table.sample.len() > 2 && header::counts_columns(top);
    let rows = &table.sample[usize::from(has_header)..];
    (rows, usize::from(has_header && top.cell(0).is_empty() || names_its_rows(rows)))
}

fn names_its_rows(rows: &[Row]) -> bool {
    let cells = rows.iter().take(2).map(|row| row.cell(0).into()).collect();
    header::endpoints(&Row { cells, ..Row::default() }).is_some()
}

/// Whether the table is one and, if so, whether it could not be much else.
pub(super) fn recognize(table: &Table) -> Option<bool> {
    let (rows, first) = parts(table);
    let [sources, targets, weights @ ..] = rows else { return None };
    let (width, count) = (sources.cells.len(), sources.cells.len() - first);
    if !table.is_complete || weights.len() > 1 || count < 2 || rows.iter().any(|row| row.cells.len() != width)
    {
        return None;
    }
    if names_its_rows(rows) {
        return Some(true);
    }
    let (mut seen, mut others, mut loops, mut are_whole) = (Names::default(), Names::default(), 0, true);
    let is_whole = |cell: &str| number::real(cell).is_some_and(|value| value.fract() == 0.0);
    for column in first..width {
        let (source, target) = (sources.cell(column), targets.cell(column));
        seen.intern(source);
        others.intern(target);
        loops += usize::from(source == target);
        are_whole &= is_whole(source) && is_whole(target);
    }
    let shared = others.texts().iter().filter(|name| seen.contains(name)).count();
    let (most, fewest) = (seen.len().max(others.len()), seen.len().min(others.len()));
    // A list of neighbours names none twice, and an edge has few attributes.
    let is_sure = count >= 8 && fewest < count && (are_whole || 2 * shared >= most);
    let is_likely = count >= 4 && 3 * shared >= 2 * most && (fewest < count || loops == 0)
        || count >= 5 && are_whole && shared > 0 && fewest < count;
    let are_weights = |row: &Row| {
        let cells = || row.iter().skip(first);
        let is_count = |cell: &str| number::real(cell).is_some_and(|value| value > 0.0);
        cells().all(number::is_real) && !cells().all(is_whole) && count > 4
            || is_sure && 2 * shared >= most && cells().all(is_count)
    };
    ((is_sure || is_likely)
        && most > 2
        && (if is_sure { 2 } else { 4 }) * loops < count
        && weights.iter().all(are_weights))
    .then_some(is_sure)
}

#[inline(never)]
pub(super) fn read(table: &Table, builder: &mut Builder) -> Result<()> {
    let (rows, first) = parts(table);
    let ([sources, targets] | [sources, targets, _], true) = (rows, table.is_complete) else {
        return Err(Error::bad_option(
            "an edge index has a row of sources, one of targets and at most one of weights",
        ));
    };
    for column in first..sources.cells.len().max(targets.cells.len()) {
        let edge =
            builder.edge_if_whole([sources.cell(column), targets.cell(column)], true, &|| sources.line)?;
        if let Some(weight) = edge.and(rows.get(2)).and_then(|row| number::weight(row.cell(column))) {
            builder.weigh_last_edge(weight);
        }
    }
    Ok(())
}
