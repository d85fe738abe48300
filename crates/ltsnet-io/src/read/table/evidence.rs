//! What the values of columns say about them: ends share their values, and times rise.

use super::sample::{column_values, share};
use crate::number;
use crate::read::rows::Row;

/// Each two of this many columns are compared.
pub(super) const COMPARED_COLUMNS: usize = 8;

/// How far two columns hold the same things.
#[derive(Clone, Copy)]
pub(super) struct Kinship {
    /// The number of distinct values in each.
    pub distinct: [usize; 2],
    /// The number of those that are in both.
    pub shared: usize,
    /// The share of the rows in which the two are equal. Ends seldom are, unlike copies, classes or scores.
    pub loops: f64,
}

impl Kinship {
    pub fn of(body: &[Row], [a, b]: [usize; 2]) -> Self {
        let (first, second) = (column_values(body, a), column_values(body, b));
        Self {
            distinct: [first.len(), second.len()],
            shared: second.texts().iter().filter(|value| first.contains(value)).count(),
            loops: share(body, &|row| !row.cell(a).is_empty() && row.cell(a) == row.cell(b)),
        }
    }

    pub fn most_distinct(self) -> usize {
        self.distinct[0].max(self.distinct[1])
    }

    /// Whether even numbers would not be so alike by chance.
    pub fn is_close(self) -> bool {
        self.shared > 2 && self.affinity() >= 0.5 && self.loops == 0.0
    }

    /// The share of the richer column's values that the other has too.
    pub fn affinity(self) -> f64 {
        self.shared as f64 / self.most_distinct().max(1) as f64
    }
}

pub(super) fn overlap(body: &[Row], a: usize, b: usize) -> usize {
    Kinship::of(body, [a, b]).shared
}

/// Whether each value of one column always stands beside the same value of the other, as an id does beside its name.
pub(super) fn go_together(body: &[Row], [a, b]: [usize; 2]) -> bool {
    let (first, second) = (column_values(body, a), column_values(body, b));
    body.iter().all(|row| first.find(row.cell(a)) == second.find(row.cell(b)))
}

pub(super) fn distinct(body: &[Row], column: usize) -> usize {
    column_values(body, column).len()
}

/// A column's numbers, unless more than a few of its cells are blank or damaged.
pub(super) fn numbers(body: &[Row], column: usize) -> Option<Vec<f64>> {
    let number = |cell: &str| number::grouped(cell, false).or_else(|| number::real(cell));
    let numbers: Vec<f64> = body.iter().filter_map(|row| number(row.cell(column))).collect();
    (6 * numbers.len() >= 5 * body.len()).then_some(numbers)
}

/// Whether a column holds numbers that never fall, and at least three different ones.
pub(super) fn rises(body: &[Row], column: usize) -> bool {
    numbers(body, column).is_some_and(|numbers| numbers.is_sorted()) && distinct(body, column) > 2
}

/// `2,104` and `2.104` may be an id with its thousands grouped, and are taken so if the next or last column has it too.
pub(super) fn has_fractions(body: &[Row], column: usize) -> bool {
    let is_fraction = |cell: &str| number::real(cell).is_some_and(|value| value.fract() != 0.0);
    let is_whole = |cell: &str| {
        [false, true].iter().any(|&comma| number::grouped(cell, comma).is_some_and(|it| it.fract() == 0.0))
    };
    let is_shared =
        || overlap(body, column, column + 1) > 1 || column > 0 && overlap(body, column - 1, column) > 1;
    body.iter().any(|row| is_fraction(row.cell(column)))
        && !(body.iter().all(|row| is_whole(row.cell(column))) && is_shared())
}

/// Whether two of the first columns share values as ends do.
pub(super) fn has_akin_columns(body: &[Row]) -> bool {
    (0..COMPARED_COLUMNS).flat_map(|b| (0..b).map(move |a| Kinship::of(body, [a, b]))).any(Kinship::is_close)
}
