//! The first rows of a table, and what they have in common.

use crate::build::Names;
use crate::error::Result;
use crate::read::rows::{Dialect, Row, Rows};
use crate::text::content_lines;

/// Every guess reads the sample, some once for each dialect, so it is bounded in rows and, for wide tables, in cells.
const SAMPLE_ROWS: usize = 500;
const SAMPLE_CELLS: usize = 100_000;

/// The first rows, and whether they are all; or the rows above a fault, and that fault.
pub(super) fn take_sample(text: &str, dialect: Dialect) -> (Vec<Row<'_>>, Result<bool>) {
    let (mut rows, mut sample, mut cells) = (Rows::new(text, dialect), Vec::new(), 0);
    while sample.len() < SAMPLE_ROWS && (cells < SAMPLE_CELLS || sample.len() < 4) {
        let mut row = Row::default();
        match rows.next_into(&mut row) {
            Ok(true) => cells += row.width,
            end => return (sample, end.map(|_| true)),
        }
        sample.push(row);
    }
    (sample, Ok(false))
}

/// The start of a text, as far as a sample goes if no cell spans lines.
pub(super) fn sampled_part(text: &str) -> &str {
    let next = content_lines(text, b"#%/").nth(SAMPLE_ROWS);
    next.map_or(text, |(_, line)| &text[..line.as_ptr().addr() - text.as_ptr().addr()])
}

/// The distinct values in a column.
pub(super) fn column_values(rows: &[Row], column: usize) -> Names {
    rows.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty()).collect()
}

/// The share of the rows for which `test` holds.
pub(super) fn share(rows: &[Row], test: &dyn Fn(&Row) -> bool) -> f64 {
    rows.iter().filter(|row| test(row)).count() as f64 / rows.len().max(1) as f64
}

pub(super) fn widest(rows: &[Row]) -> usize {
    rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)
}
