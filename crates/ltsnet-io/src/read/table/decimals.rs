//! Whether a point or a comma is the decimal mark in a column. `1,234` and `1.234` alone do not tell.

use super::columns::is_mostly_numeric;
use super::sample::widest;
use crate::build::Warnings;
use crate::error::quote;
use crate::number;
use crate::read::rows::Row;

/// So many other columns are asked.
const ASKED_COLUMNS: usize = 50;

/// Semicolons divide the cells where the comma is taken, so there it is the likelier mark.
pub(super) fn has_comma(body: &[Row], column: usize, delimiter: u8, warnings: &mut Warnings) -> bool {
    let is_continental = delimiter == b';';
    if let Some(has_comma) = shown_by(body, column, is_continental) {
        return has_comma;
    }
    let Some(text) = marked(body, column).find(|cell| number::grouped(cell, true).is_some()) else {
        return false;
    };
    let shows_comma = text.contains(',');
    let by_others = (0..widest(body).min(ASKED_COLUMNS))
        .filter(|_| delimiter != b',')
        .find_map(|other| shown_by(body, other, false).filter(|_| is_mostly_numeric(body, other)));
    let has_comma = by_others.unwrap_or(is_continental && shows_comma);
    // A decimal point is what everyone expects of `1.234`, unless the table speaks against it.
    if is_mostly_numeric(body, column) && (shows_comma || by_others.unwrap_or(is_continental)) {
        let mark = if shows_comma { "comma" } else { "point" };
        let role = if has_comma == shows_comma { "a decimal mark" } else { "a thousands separator" };
        warnings.add(&format!("The {mark} in numbers such as {} was read as {role}", quote(text)));
    }
    has_comma
}

fn marked<'a>(body: &'a [Row], column: usize) -> impl Iterator<Item = &'a str> {
    body.iter().map(move |row| row.cell(column)).filter(|cell| cell.contains([',', '.']))
}

/// The answer, if a cell is a number with only one of the marks. `1.234.567` is a number only where `is_continental`,
/// and elsewhere more likely an address or a version.
fn shown_by(body: &[Row], column: usize, is_continental: bool) -> Option<bool> {
    let needs = |comma: bool, cell: &str| {
        number::grouped(cell, comma).is_some() && number::grouped(cell, !comma).is_none()
    };
    if marked(body, column).any(|cell| (is_continental || cell.contains(',')) && needs(true, cell)) {
        return Some(true);
    }
    marked(body, column).any(|cell| needs(false, cell)).then_some(false)
}
