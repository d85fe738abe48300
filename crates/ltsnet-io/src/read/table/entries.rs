//! The parts of a matrix in a table: its entries, and the names around them.

use crate::build::Names;
use crate::number;
use crate::read::rows::Row;

/// Where a matrix has the names of its nodes.
#[derive(Default)]
pub(super) struct Borders {
    pub names_columns: bool,
    /// The column of the rows' names.
    pub row_names: Option<usize>,
    /// Columns that describe the rows, and are no nodes.
    pub notes: Vec<usize>,
    /// Whether it could well be a table of edges.
    pub is_doubtful: bool,
}

impl Borders {
    pub fn new(names_columns: bool, row_names: Option<usize>) -> Self {
        Self { names_columns, row_names, ..Self::default() }
    }

    pub fn holds_entries(&self, column: usize) -> bool {
        self.row_names != Some(column) && !self.notes.contains(&column)
    }
}

/// A cell of a matrix, with 0 for no edge. People also tick cells with an x, write Yes and No, and leave the zeros out.
pub(super) fn value(cell: &str) -> Option<f64> {
    match cell {
        "0" | "" | "." | "–" | "—" => Some(0.0),
        "1" | "x" | "X" | "✓" | "✔" => Some(1.0),
        _ => number::weight(cell)
            .or(number::flag(cell).map(f64::from))
            .or((number::is_missing(cell) || number::is_failed(cell)).then_some(0.0)),
    }
}

/// A name without what R and other tools change in the name of a column: its case, its marks, and an X before it.
pub(super) fn bare_name(name: &str) -> String {
    let mut bare = String::new();
    for c in name.chars().map(|c| c.to_ascii_lowercase()) {
        let is_letter = c.is_ascii_alphanumeric() || matches!(c, 'À'..'\u{2000}' | '\u{3000}'..);
        if is_letter && !(c == 'x' && bare.is_empty()) {
            bare.push(c);
        }
    }
    bare
}

pub(super) fn bare_names<'a>(names: impl Iterator<Item = &'a str>) -> Names {
    let mut bare = Names::default();
    names.for_each(|name| _ = bare.intern(&bare_name(name)));
    bare
}

/// What the entries of a supposed matrix are like.
#[derive(Default)]
pub(super) struct Entries {
    count: usize,
    /// Those that stand for no edge.
    gaps: usize,
    ones: usize,
    pub has_text: bool,
    pub has_diagonal: bool,
}

impl Entries {
    pub fn of(rows: &[Row], borders: &Borders) -> Self {
        let mut entries = Self::default();
        for (index, row) in rows.iter().enumerate() {
            for (place, column) in (0..row.width).filter(|&column| borders.holds_entries(column)).enumerate()
            {
                let value = value(row.cell(column));
                let is_gap = matches!(value, Some(0.0 | f64::INFINITY));
                entries.count += 1;
                entries.gaps += usize::from(is_gap);
                entries.ones += usize::from(value == Some(1.0));
                entries.has_text |= value.is_none();
                entries.has_diagonal |= place == index && !is_gap;
            }
        }
        entries
    }

    pub fn is_binary(&self) -> bool {
        self.gaps + self.ones == self.count
    }

    pub fn is_sparse(&self) -> bool {
        4 * self.gaps >= self.count
    }

    /// A few edges with a weight and a time make a square of numbers too.
    pub fn is_plausible_square(&self, side: usize) -> bool {
        !self.has_text && (side > 6 || !self.has_diagonal || self.is_binary() || side > 3 && self.is_sparse())
    }
}
