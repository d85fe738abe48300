//! The columns of a table: their names, and what their values suggest.

use super::evidence::rises;
use super::sample::{share, widest};
use crate::build::Names;
use crate::error::{Error, Result, quote};
use crate::limits::MAX_COLUMNS;
use crate::number;
use crate::read::rows::Row;

/// A distinct name for each column.
pub(super) fn names(header: Option<&Row>, body: &[Row]) -> Vec<String> {
    // R's write.table leaves the column of row names out of the header.
    let has_row_names =
        || counts_rows(body, 0) || rises(body, 0) && !is_numeric(body, 1) && !is_numeric(body, 2);
    let is_short = |header: &Row| share(body, &|row| row.width == header.width + 1) == 1.0 && has_row_names();
    let shift = usize::from(header.is_some_and(is_short));
    let count = widest(body).max(header.map_or(0, |header| header.cells.len() + shift)).min(MAX_COLUMNS + 3);
    let mut names = Names::default();
    let name = |index: usize| match header
        .zip(index.checked_sub(shift))
        .map_or("", |(row, index)| row.cell(index))
    {
        "" => names.add_distinct(&format!("column {}", index + 1)).into(),
        name => names.add_distinct(name).into(),
    };
    (0..count).map(name).collect()
}

/// The column that an option names, by its name or else by its number.
pub(super) fn find(option: &str, choice: Option<&str>, names: &[String]) -> Result<Option<usize>> {
    let Some(choice) = choice else { return Ok(None) };
    let exact = names.iter().position(|name| name == choice);
    let loose = || names.iter().position(|name| name.trim().eq_ignore_ascii_case(choice.trim()));
    let numbered = || choice.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < names.len());
    exact.or_else(loose).or_else(numbered).map(Some).ok_or_else(|| {
        let known: Vec<String> = names.iter().take(12).map(|name| quote(name)).collect();
        let (choice, known) = (quote(choice), known.join(", "));
        Error::bad_option(format!("there is no {option} column {choice}; the columns are {known}"))
    })
}

/// Whether a column only numbers the rows, as those that R and pandas put first do.
pub(super) fn counts_rows(body: &[Row], column: usize) -> bool {
    let counts_from =
        |first| (first..).zip(body).all(|(count, row)| number::unsigned(row.cell(column)) == Some(count));
    !body.is_empty() && (counts_from(0) || counts_from(1))
}

pub(super) fn is_numeric(body: &[Row], column: usize) -> bool {
    body.iter().any(|row| is_number(row.cell(column)))
        && body.iter().all(|row| is_number(row.cell(column)) || number::is_missing(row.cell(column)))
}

/// The same, but for some cells such as `#DIV/0!`.
pub(super) fn is_mostly_numeric(body: &[Row], column: usize) -> bool {
    let is_weight = |cell: &str| is_number(cell) || number::infinite(cell).is_some();
    share(body, &|row| is_weight(row.cell(column)))
        > share(body, &|row| !is_weight(row.cell(column)) && !number::is_missing(row.cell(column)))
}

fn is_number(cell: &str) -> bool {
    number::grouped(cell, false).or_else(|| number::grouped(cell, true)).is_some()
}
