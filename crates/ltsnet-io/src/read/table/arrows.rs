//! Lists that are typed as `Ann Lee -> Bo Li`, where the arrow divides the names and the spaces do not.

use super::evidence::overlap;
use super::sample::share;
use crate::number;
use crate::read::rows::Row;

const DIRECTED: [&str; 4] = ["->", "-->", "=>", "→"];
pub(super) const UNDIRECTED: [&str; 5] = ["--", "-", "–", "<->", "↔"];

pub(super) fn is_arrow(cell: &str) -> bool {
    DIRECTED.contains(&cell) || UNDIRECTED.contains(&cell)
}

fn position(row: &Row) -> Option<usize> {
    row.iter().position(is_arrow).filter(|&arrow| arrow > 0 && arrow + 1 < row.cells.len())
}

/// In `a -> b c` the words are several targets, and in `10 a -> b` the first is a time.
pub(super) fn divide_names(rows: &[Row]) -> bool {
    let has_spaced_parts = |row: &Row| position(row) > Some(1) || row.cell(2).ends_with(':');
    let has_one_arrow =
        |row: &Row| position(row).is_some() && row.iter().filter(|it| is_arrow(it)).count() == 1;
    if share(rows, &has_spaced_parts) == 0.0 || share(rows, &has_one_arrow) < 0.8 {
        return false;
    }
    let mut joined = rows.to_vec();
    joined.iter_mut().for_each(join_names);
    overlap(&joined, 0, 2) > 0 || share(rows, &|row| row.iter().any(number::is_real)) < 0.5
}

/// Leaves a source, an arrow, a target and what follows its colon; or one name, if the row has no arrow.
pub(super) fn join_names(row: &mut Row) {
    let words = &row.cells;
    let cells = match position(row) {
        Some(arrow) => {
            let rest = words[arrow + 1..].join(" ");
            let rest = rest.splitn(2, ": ").map(str::to_string);
            [words[..arrow].join(" "), words[arrow].to_string()].into_iter().chain(rest).collect()
        }
        None => vec![words.join(" ")],
    };
    row.cells = cells.into_iter().map(Into::into).collect();
    row.width = row.cells.len();
}

pub(super) fn fill(rows: &[Row], column: usize) -> bool {
    share(rows, &|row| is_arrow(row.cell(column))) == 1.0
}

/// Directed, if the second cell of every row is such an arrow.
pub(super) fn direction(rows: &[Row]) -> Option<bool> {
    (share(rows, &|row| DIRECTED.contains(&row.cell(1))) == 1.0).then_some(true)
}
