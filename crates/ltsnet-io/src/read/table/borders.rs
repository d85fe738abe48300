//! Tells an adjacency matrix from other tables, and finds the names around it.

use super::sample::{column_values, share};
use super::sampled::Table;
use super::{columns, header};
use crate::build::Names;
use crate::number;
use crate::read::rows::Row;

/// Where a matrix has the names of its nodes.
#[derive(Clone, Copy)]
pub(super) struct Borders {
    pub names_columns: bool,
    pub names_rows: bool,
}

/// A cell of a matrix. People also tick cells with an x, and leave the zeros out.
pub(super) fn value(cell: &str) -> Option<f64> {
    match cell {
        "0" | "" | "." => Some(0.0),
        "1" | "x" | "X" => Some(1.0),
        _ => number::real(cell)
            .or(number::boolean(cell).map(f64::from))
            .or(number::is_missing(cell).then_some(0.0)),
    }
}

/// The cells of some rows from a column on, as the entries of a matrix.
#[derive(Clone, Copy)]
struct Submatrix<'a> {
    rows: &'a [Row<'a>],
    skip: usize,
}

impl Submatrix<'_> {
    fn values(self) -> impl Iterator<Item = Option<f64>> {
        self.rows.iter().flat_map(move |row| row.iter().skip(self.skip).map(value))
    }

    fn is_numeric(self) -> bool {
        self.values().all(|value| value.is_some())
    }

    fn is_binary(self) -> bool {
        self.values().all(|value| matches!(value, Some(0.0 | 1.0)))
    }

    fn has_zero_diagonal(self) -> bool {
        self.rows.iter().enumerate().all(|(index, row)| value(row.cell(index + self.skip)) == Some(0.0))
    }

    fn is_sparse(self) -> bool {
        4 * self.values().filter(|&value| value == Some(0.0)).count() >= self.values().count()
    }

    /// A few edges with a weight and a time make a square of numbers too.
    fn is_plausible_square(self, side: usize) -> bool {
        self.is_numeric()
            && (side > 6 || self.has_zero_diagonal() || self.is_binary() || side > 3 && self.is_sparse())
    }
}

/// The borders of a table that is a matrix.
pub(super) fn recognize(table: &Table) -> Option<Borders> {
    let [top, body @ ..] = &table.sample[..] else { return None };
    let (whole, width) = (Submatrix { rows: &table.sample, skip: 0 }, top.cells.len());
    if body.is_empty() || width < 2 {
        return None;
    }
    if !(Submatrix { rows: body, skip: 1 }).is_numeric() {
        // With the same names down as across, a cell that is no number is a fault to report.
        return header::mirrors_names(&table.sample)
            .then_some(Borders { names_columns: true, names_rows: true });
    }
    let has_rows = |count| (table.is_complete || count > body.len()) && table.row_count() == count;
    let (names_columns, names_rows) = if names_both_sides(top, body, &has_rows) {
        (true, true)
    } else if width < 3 || share(&table.sample, &|row| row.width == top.width) < 1.0 {
        return None;
    } else if has_rows(width) && whole.is_plausible_square(width) || width > 3 && whole.is_binary() {
        (false, false)
    } else if has_rows(width + 1)
        && top.has_distinct_cells()
        && (Submatrix { rows: body, skip: 0 }).is_plausible_square(width)
    {
        (true, false)
    } else if width > 3
        && has_rows(width - 1)
        && !whole.is_numeric()
        && (Submatrix { skip: 1, ..whole }).is_plausible_square(width - 1)
    {
        (false, true)
    } else {
        return None;
    };
    Some(Borders { names_columns, names_rows })
}

fn names_both_sides(top: &Row, body: &[Row], has_rows: &dyn Fn(usize) -> bool) -> bool {
    let (entries, width) = (Submatrix { rows: body, skip: 1 }, top.cells.len());
    let has_numbered_rows = columns::is_numeric(body, 0);
    if top.cell(0).is_empty() {
        // R and pandas leave the corner of an edge table empty too, above their column of row numbers.
        let may_be_edges = width <= 4
            || !entries.is_sparse()
            || header::twin_columns(top).is_some_and(|[first, _]| first == 1) && !entries.is_binary();
        return width > 2 && (has_rows(width) || !(has_numbered_rows && may_be_edges));
    }
    if !top.has_distinct_cells() || column_values(body, 0).len() < body.len() || body.len() < 2 {
        return false;
    }
    let column_names: Names = top.iter().collect();
    let is_square = |side| has_rows(side) && super::sample::widest(body) <= side;
    let has_numbered_columns = top.iter().all(number::is_real);
    let is_one_mode = body.iter().all(|row| column_names.contains(row.cell(0)))
        && (is_square(width) || is_square(width + 1))
        && (!has_numbered_columns || width > 3 && entries.has_zero_diagonal());
    // People by events, say.
    is_one_mode || width > 3 && !has_numbered_rows && entries.is_binary()
}

/// The borders of a table that the user says is a matrix.
pub(super) fn assume(table: &Table, has_header: Option<bool>) -> Borders {
    let top = &table.sample[0];
    let names_columns =
        has_header.unwrap_or(top.cell(0).is_empty() || top.iter().skip(1).any(|cell| value(cell).is_none()));
    let names_rows =
        top.cell(0).is_empty() || table.sample.iter().skip(1).any(|row| value(row.cell(0)).is_none());
    Borders { names_columns, names_rows }
}
