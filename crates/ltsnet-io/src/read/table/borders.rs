//! Tells an adjacency matrix from other tables, and finds the names around it.

use super::entries::{Borders, Entries, bare_name, bare_names, value};
use super::evidence::{Kinship, distinct};
use super::first_row::is_node_list;
use super::sample::{share, widest};
use super::sampled::{MARGINS, Table};
use super::{columns, header, times};
use crate::build::meaning_of;
use crate::number;
use crate::read::rows::Row;
use crate::text::{has_word, is_one_of};

/// A matrix has few columns of text beside it.
const MAX_NOTES: usize = 8;

/// What describes a node far more often than it names one.
const MEASURES: &str =
    "id age size group class cluster community degree year count weight score lat lon latitude longitude";

/// The borders of a table that is a matrix.
pub(super) fn recognize(table: &Table) -> Option<Borders> {
    let [top, body @ ..] = &table.sample[..] else { return None };
    let width = top.cells.len();
    if body.is_empty() || width < 2 {
        return None;
    }
    let has_rows = |count| (table.is_complete || count > body.len()) && table.row_count() == count;
    let texts = columns_with_text(body);
    if texts.iter().any(|&column| column > 0) {
        return beside_text(table, texts, &has_rows);
    }
    let mut framed = Borders::new(true, Some(0));
    if is_one_of(top.cell(width - 1), MARGINS) && widest(body) == width && width > 3 {
        framed.notes.push(width - 1);
    } else if !number::is_real(top.cell(0))
        && !measures_beside(table, 0).is_empty()
        && let Some(borders) =
            beside_text(table, Vec::new(), &has_rows).filter(|borders| !borders.notes.is_empty())
    {
        return Some(borders);
    }
    if let Some(is_sure) = names_both_sides(table, &framed, &has_rows) {
        return Some(Borders { is_doubtful: !is_sure, ..framed });
    }
    if width < 3 || share(&table.sample, &|row| row.width == top.width) < 1.0 {
        return None;
    }
    let (bare, named_rows) = (Borders::new(false, None), Borders::new(false, Some(0)));
    let whole = Entries::of(&table.sample, &bare);
    if has_rows(width) && whole.is_plausible_square(width) || width > 3 && whole.is_binary() {
        Some(bare)
    } else if has_rows(width + 1)
        && top.has_distinct_cells()
        && Entries::of(body, &bare).is_plausible_square(width)
    {
        Some(Borders::new(true, None))
    } else {
        let is_square = width > 3 && has_rows(width - 1) && whole.has_text;
        (is_square && Entries::of(&table.sample, &named_rows).is_plausible_square(width - 1))
            .then_some(named_rows)
    }
}

/// The first columns that hold anything but entries.
fn columns_with_text(body: &[Row]) -> Vec<usize> {
    let holds_text = |&column: &usize| {
        let count = |test: &dyn Fn(&str) -> bool| body.iter().filter(|row| test(row.cell(column))).count();
        // One word among numbers is a fault to report, and no reason to read the table in another way.
        match count(&|cell| value(cell).is_none()) {
            1 => column == 0 || count(&number::is_real) < (body.len() / 2).max(2),
            texts => texts > 0,
        }
    };
    (0..widest(body)).filter(holds_text).take(MAX_NOTES + 1).collect()
}

/// A matrix with other columns than the first beside its entries: its rows' names, or notes on them.
#[inline(never)]
fn beside_text(table: &Table, texts: Vec<usize>, has_rows: &dyn Fn(usize) -> bool) -> Option<Borders> {
    let (top, body) = (&table.sample[0], &table.sample[1..]);
    let (width, headings) = (widest(body).max(top.cells.len()), bare_names(top.iter()));
    let heads_columns = |&column: &usize| {
        distinct(body, column) == body.len()
            && share(body, &|row| headings.contains(&bare_name(row.cell(column)))) == 1.0
    };
    let row_names = [0]
        .iter()
        .chain(&texts)
        .copied()
        .find(heads_columns)
        .filter(|_| body.len() > 1 && !number::is_real(top.cell(0)));
    let mut borders = Borders::new(true, row_names.or(Some(0)));
    if let Some(names) = row_names {
        // Below a node's name, a cell that is no number is a fault to report.
        let nodes = bare_names(body.iter().map(|row| row.cell(names)));
        borders.notes = [texts, measures_beside(table, names)].concat();
        borders.notes.sort_unstable();
        borders.notes.retain(|&column| column != names && !nodes.contains(&bare_name(top.cell(column))));
        let side = width - 1 - borders.notes.len();
        let is_numeric = |column: usize| share(body, &|row| value(row.cell(column)).is_some()) > 0.5;
        let is_whole =
            has_rows(side + 1) || side > 2 && top.cell(0).is_empty() && header::mirrors_names(&table.sample);
        return (is_whole
            && side > 1
            && (0..width).all(|column| !borders.holds_entries(column) || is_numeric(column)))
        .then_some(borders);
    }
    let last = width - 1;
    if texts == [last] && width > 3 && distinct(body, last) == body.len() && !top.cell(0).is_empty() {
        let has_header = value(top.cell(0)).is_none();
        let borders = Borders::new(has_header, Some(last));
        let entries = Entries::of(table.split_header(has_header).1, &borders);
        let is_square = has_rows(last + usize::from(has_header)) && !entries.has_diagonal;
        return (is_square || has_header && entries.is_sparse())
            .then_some(Borders { is_doubtful: !is_square, ..borders });
    }
    // Two kinds of node, with notes after the numbers.
    let first_note = width + 1 - texts.len();
    if texts.len() < 2 || texts[0] != 0 || texts[1] != first_note || first_note < 4 {
        return None;
    }
    borders.notes = texts[1..].to_vec();
    let is_sure = names_both_sides(table, &borders, has_rows)?;
    Entries::of(body, &borders).is_sparse().then_some(Borders { is_doubtful: !is_sure, ..borders })
}

/// Columns of numbers that are named after no row, and are unlike the columns that are: an age or a sum beside a
/// matrix, and not a node that lacks its row.
fn measures_beside(table: &Table, names: usize) -> Vec<usize> {
    let (top, body) = (&table.sample[0], &table.sample[1..]);
    let headings = bare_names(top.iter());
    if widest(body) > top.cells.len()
        || !body.iter().all(|row| headings.contains(&bare_name(row.cell(names))))
    {
        return Vec::new();
    }
    let nodes = bare_names(body.iter().map(|row| row.cell(names)));
    let values = |column: usize| body.iter().map(move |row| value(row.cell(column)));
    let is_numeric = |&column: &usize| column != names && values(column).all(|value| value.is_some());
    let (own, others): (Vec<usize>, Vec<usize>) = (0..top.cells.len())
        .filter(is_numeric)
        .partition(|&column| nodes.contains(&bare_name(top.cell(column))));
    let entries = || own.iter().flat_map(|&column| values(column).flatten());
    let largest = entries().fold(0.0, f64::max);
    let is_binary = entries().all(|entry| entry == 0.0 || entry == 1.0);
    // The sample of a large matrix lacks most rows, so there only a name or a place before the nodes tells.
    let is_measure = |&column: &usize| {
        let (name, values) = (top.cell(column), || values(column).flatten());
        let is_outer = table.is_complete || column + 1 == top.cells.len() || own.first() > Some(&column);
        is_one_of(name, MEASURES)
            || is_one_of(name, MARGINS)
            || column == 0 && columns::counts_rows(body, 0)
            || is_outer
                && body.len() > 2
                && values().all(|value| value != 0.0)
                && values().any(|value| value != 1.0)
                && (is_binary || values().all(|value| value > largest))
    };
    others.into_iter().filter(is_measure).take(MAX_NOTES).collect()
}

/// Whether the first row and the first column name the nodes and, if so, whether that is beyond doubt.
fn names_both_sides(table: &Table, borders: &Borders, has_rows: &dyn Fn(usize) -> bool) -> Option<bool> {
    let (top, body) = (&table.sample[0], &table.sample[1..]);
    let (entries, width) =
        (Entries::of(body, borders), top.cells.len() - borders.notes.len().min(top.cells.len()));
    let has_numbered_rows = columns::is_numeric(body, 0);
    if top.cell(0).is_empty() {
        // R and pandas leave the corner of an edge table empty too, above their column of row numbers.
        let may_be_edges = width <= 4 && !(width == 4 && entries.is_binary())
            || !entries.is_sparse()
            || header::twin_columns(top).is_some_and(|[first, _]| first == 1) && !entries.is_binary();
        let is_index = has_numbered_rows
            || header::twin_columns(top) == Some([1, 2])
                && width == 3
                && !entries.is_sparse()
                && distinct(body, 0) < body.len();
        return (width > 2 && (has_rows(width) || !(is_index && may_be_edges))).then_some(true);
    }
    if !top.has_distinct_cells() || distinct(body, 0) < body.len() || body.len() < 2 {
        return None;
    }
    let headings = bare_names(top.iter());
    let is_square = |side| has_rows(side) && widest(body) <= side + borders.notes.len();
    let has_numbered_columns = top.iter().all(|cell| number::weight(cell).is_some());
    let is_one_mode = share(body, &|row| headings.contains(&bare_name(row.cell(0)))) == 1.0
        && (is_square(width) || is_square(width + 1))
        && (!has_numbered_columns || width > 3 && !entries.has_diagonal);
    // People by events, say.
    if is_one_mode || width > 3 && !has_numbered_rows && entries.is_binary() {
        return Some(true);
    }
    // Plants by the visits of insects. As edges, the counts of the first insect would be nodes.
    let is_kind = |name: &str| {
        value(name).is_none()
            && meaning_of(name).is_none()
            && !times::is_named_so(name, true)
            && !has_word(name, "id x y lat lon latitude longitude size age group")
    };
    let year = |column: usize| number::unsigned(top.cell(column));
    let are_consecutive = width > 3
        && (2..width).all(|column| year(column).is_some_and(|it| it > 0 && year(column - 1) == Some(it - 1)));
    let has_gaps = entries.is_sparse() && share(body, &|row| value(row.cell(1)) == Some(0.0)) > 0.0;
    let is_plausible = match has_numbered_rows {
        true => has_gaps && width > 3 && distinct(body, 1) < body.len(),
        false => has_gaps || width > 3,
    };
    let names_kinds =
        is_kind(top.cell(1)) && is_kind(top.cell(2)) || are_consecutive && has_gaps && !has_numbered_columns;
    // Counts of two kinds are now and then equal, and the ends of an edge are not.
    let has_ends = !has_gaps && Kinship::of(body, [1, 2]).is_close();
    (is_plausible && !has_ends && names_kinds && widest(body) <= top.width + 1 && !is_node_list(table))
        .then_some(has_gaps && width > 3 && !has_numbered_rows)
}

/// Whether the last row names the columns of a square of numbers above it.
pub(super) fn ends_in_names(rows: &[Row]) -> bool {
    let [body @ .., last] = rows else { return false };
    let numbers = |row: &Row| row.iter().filter(|cell| !cell.is_empty() && value(cell).is_some()).count();
    body.len() > 2
        && last.filled() == body.len()
        && numbers(last) == 0
        && share(body, &|row| numbers(row) == body.len()) == 1.0
}

/// The borders of a table that the user says is a matrix.
pub(super) fn assume(table: &Table, has_header: Option<bool>) -> Borders {
    let top = &table.sample[0];
    let names_columns =
        has_header.unwrap_or(top.cell(0).is_empty() || top.iter().skip(1).any(|cell| value(cell).is_none()));
    let names_rows =
        top.cell(0).is_empty() || table.sample.iter().skip(1).any(|row| value(row.cell(0)).is_none());
    Borders::new(names_columns, names_rows.then_some(0))
}
