//! What a table's first row is, where its names alone do not tell: a header, an edge, or the graph's size.

use super::header::Endpoints;
use super::sample::{column_values, share};
use super::sampled::Table;
use super::{evidence, header, times};
use crate::build::Names;
use crate::number;
use crate::read::rows::Row;
use crate::text::{is_one_of, name_words};

/// Words that name a column far more often than a node.
const COLUMN_WORDS: &str = "id name label weight type source target relation relationship";

/// Words that make a header when both ends have one.
const END_WORDS: &str = "node vertex person user friend actor movie film author paper character hero comic \
    employee manager student course gene protein drug disease word term item member group company owner \
    column col var start end id name";

/// Whether a first row with unfamiliar names is a header all the same.
pub(super) fn is_unfamiliar_header(rows: &[Row]) -> bool {
    let [first, body @ ..] = rows else { return false };
    // pandas heads a stacked matrix with `,,0`.
    if first.cells.len() == 3 && first.filled() == 1 && share(body, &|row| row.filled() == 3) == 1.0 {
        return true;
    }
    if body.is_empty() || first.filled() < 2 || first.cell(0).ends_with(':') {
        return false;
    }
    let is_index_corner = first.cell(0).is_empty() && share(body, &|row| row.cell(0).is_empty()) == 0.0;
    let recurs = |cell: &str| body.iter().any(|row| row.iter().any(|other| other == cell));
    let is_new = !first.iter().take(2).any(|cell| !cell.is_empty() && recurs(cell));
    is_index_corner
        || is_new
            && (heads_numbers(first, body)
                || heads_dates(first, body)
                || heads_classes(first, body)
                || has_header_words(first, body)
                || stands_out(first, body))
}

fn is_word(cell: &str) -> bool {
    !number::is_missing(cell) && !number::is_real(cell) && !cell.starts_with('{')
}

/// A word of its own above a column in which a few values come again and again.
fn heads_classes(first: &Row, body: &[Row]) -> bool {
    (2..first.cells.len().min(50)).any(|column| {
        let (name, classes) = (first.cell(column), column_values(body, column));
        is_word(name)
            && !classes.contains(name)
            && body.len() >= 4 * classes.len()
            && share(body, &|row| row.cells.len() == first.cells.len()) == 1.0
    })
}

fn heads_numbers(first: &Row, body: &[Row]) -> bool {
    first.iter().take(50).enumerate().any(|(column, cell)| {
        let numbers = share(body, &|row| number::is_real(row.cell(column)));
        is_word(cell) && numbers > 0.0 && numbers >= 9.0 * share(body, &|row| is_word(row.cell(column)))
    })
}

fn heads_dates(first: &Row, body: &[Row]) -> bool {
    let is_name = |cell: &str| is_word(cell) && !cell.contains(|c: char| c.is_ascii_digit());
    first.iter().take(50).enumerate().any(|(column, cell)| is_name(cell) && times::holds_dates(body, column))
}

/// `n1,n2` above `n3,n4` is an edge, and so is `gene1,gene2` above `gene3,gene4`.
fn has_header_words(first: &Row, body: &[Row]) -> bool {
    let is_like_the_rest = |column: usize| {
        let stem = name_words(first.cell(column)).first().copied().unwrap_or_default();
        body.iter().any(|row| name_words(row.cell(column)).first() == Some(&stem))
            || first.cell(column).len() == 1 && body[0].cell(column).len() == 1
    };
    let is_end_name = |column| {
        let words = name_words(first.cell(column));
        words.len() <= 3 && words.iter().any(|word| is_one_of(word, END_WORDS)) && !is_like_the_rest(column)
    };
    header::twin_columns(first).is_some_and(|[column, _]| !is_like_the_rest(column))
        || is_end_name(0) && (is_end_name(1) || is_end_name(2))
        || body.len() > 1 && first.iter().take(50).any(|cell| is_one_of(cell, COLUMN_WORDS))
}

/// Words in lower case above names with capitals, or two new names where no other row has them.
fn stands_out(first: &Row, body: &[Row]) -> bool {
    let starts = |row: &Row, test: fn(char) -> bool| row.iter().take(2).all(|cell| cell.starts_with(test));
    let is_lower_case = body.len() >= 3
        && starts(first, |c| c.is_ascii_lowercase())
        && body.iter().all(|row| starts(row, |c| c.is_ascii_uppercase() || !c.is_ascii()));
    let (mut seen, mut repeated) = (Names::default(), Names::default());
    for cell in body.iter().flat_map(|row| row.iter().take(2)) {
        if seen.contains(cell) {
            repeated.intern(cell)
        } else {
            seen.intern(cell)
        };
    }
    let is_known = |row: &Row| row.iter().take(2).any(|cell| repeated.contains(cell));
    let has_few_names = evidence::distinct(body, 0) * 2 <= body.len() || seen.len() <= body.len();
    is_lower_case
        || body.len() >= 30 && has_few_names && first.iter().all(is_word) && body.iter().all(is_known)
}

/// Columns named just `start` and `end` are usually times. They are ends in a table such as Neo4j's, where they come
/// first or a `type` follows them.
pub(super) fn bare_endpoints(top: &Row, body: &[Row]) -> Option<Endpoints> {
    let find = |name: &str| top.iter().take(200).position(|cell| cell.eq_ignore_ascii_case(name));
    let columns @ [start, end] = [find("start")?, find("end")?];
    let is_time = |column| {
        times::holds_dates(body, column)
            || times::holds_years(body, column)
            || times::holds_stamps(body, column)
    };
    let runs_back =
        |row: &Row| number::real(row.cell(end)).is_some_and(|end| number::real(row.cell(start)) > Some(end));
    let others_before =
        top.iter().take(start).filter(|name| !name.is_empty() && !is_one_of(name, "type")).count();
    // In `start,end,u,v` the ends come after a spell.
    let has_other_pair = || top.cells.len() > 3 && !is_time(2) && evidence::overlap(body, 2, 3) > 0;
    let are_ends = match (others_before, find("type").is_some()) {
        (0, _) => !has_other_pair(),
        (1, true) => true,
        (1, false) => share(body, &runs_back) > 0.0,
        (_, has_type) => has_type && find("labels").is_some(),
    };
    (are_ends && !columns.into_iter().any(is_time)).then_some(Endpoints { columns, directed: true })
}

/// A header with an id, and no second column that could hold ids as well.
pub(super) fn is_node_list(table: &Table) -> bool {
    let (top, body) = (table.top_row(), table.split_header(true).1);
    let Some(id) = header::id_column(top).filter(|_| !table.names_endpoints()) else { return false };
    let describes = |name: &str| is_one_of(name, "label x y color size");
    let has_distinct_ids = evidence::distinct(body, id) == body.len();
    has_distinct_ids
        && (top.cells.len() == 1
            || top.iter().enumerate().any(|(column, name)| column != id && describes(name)))
}

/// `node1 node2` above `node2 node3` is no header.
pub(super) fn is_first_edge(table: &Table) -> bool {
    let (top, body) = (table.top_row(), table.split_header(true).1);
    let recurs = |column| {
        body.iter()
            .any(|row| row.cells != top.cells && row.iter().take(2).any(|cell| cell == top.cell(column)))
    };
    let is_alike = |column| {
        let stem = top.cell(column).trim_end_matches(|c: char| c.is_ascii_digit());
        body.first().is_some_and(|row| row.cell(column).strip_prefix(stem).is_some_and(number::is_real))
    };
    let is_plain = top.iter().any(|name| is_one_of(name, "target to weight"));
    header::endpoints(top).is_some_and(|ends| {
        !is_plain && ends.columns.into_iter().any(|column| recurs(column) || is_alike(column))
    })
}

/// A first line of two numbers that count the nodes and the rows below. In a short list that may be chance.
pub(super) fn is_size_line(table: &Table) -> bool {
    let [top, body @ ..] = &table.sample[..] else { return false };
    let (Some(nodes), Some(edges)) = (number::unsigned(top.cell(0)), number::unsigned(top.cell(1))) else {
        return false;
    };
    let fits =
        |row: &Row| row.iter().take(2).all(|cell| number::unsigned(cell).is_some_and(|id| id <= nodes));
    top.cells.len() == 2
        && table.commented_header.is_none()
        && (edges > nodes.max(3)
            || edges >= 10
            || edges > 0 && share(body, &|row| row.cells.len() == 3) == 1.0)
        && body.iter().all(fits)
        && edges == table.row_count() as u64 - 1
}
