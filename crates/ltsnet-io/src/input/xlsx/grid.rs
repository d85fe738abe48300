//! Lays the cells of a sheet out as CSV.

use crate::error::Result;
use crate::input::inflate::Allowance;
use crate::input::push_cell;
use crate::number;
use hashbrown::HashMap;
use std::iter::repeat_n;

/// The size of a sheet in Excel.
const MAX_COLUMNS: usize = 16_384;
const MAX_ROWS: u64 = 1_048_576;

#[derive(Default)]
struct Cell {
    column: usize,
    /// The rows that show it.
    first_row: u64,
    last_row: u64,
    text: String,
}

/// A cell that is merged over several rows is the value of each. One that is merged across columns is a title, and
/// stays in the first.
pub(super) struct Grid<'a> {
    allowance: &'a mut Allowance,
    /// The last row of each merged cell, by its first row and column.
    merges: HashMap<(u64, usize), u64>,
    /// The cells of this row, after the merged ones from above.
    cells: Vec<Cell>,
    has_own_cells: bool,
    row: u64,
    next_column: usize,
    rows_written: u64,
    csv: String,
}

impl<'a> Grid<'a> {
    pub fn new(sheet: &str, allowance: &'a mut Allowance) -> Self {
        let (merges, cells, csv) = (merges(sheet), Vec::new(), String::new());
        Self { allowance, merges, cells, has_own_cells: false, row: 0, next_column: 0, rows_written: 1, csv }
    }

    pub fn start_row(&mut self, number: Option<u64>) -> Result<()> {
        self.write_row()?;
        (self.row, self.next_column) = (number.unwrap_or(0).min(MAX_ROWS).max(self.row + 1), 0);
        Ok(())
    }

    /// The column of the next cell, which may give its reference.
    pub fn next_column(&mut self, reference: Option<&str>) -> usize {
        let column = reference.map_or(0, column_index).max(self.next_column);
        self.next_column = column + 1;
        column
    }

    pub fn put(&mut self, column: usize, text: String) -> Result<()> {
        // One row may hold any number of copies of a shared string.
        self.allowance.spend(text.len() as u64)?;
        if !text.trim().is_empty() {
            let last_row = self.merges.get(&(self.row, column)).map_or(self.row, |&last| last.max(self.row));
            self.cells.push(Cell { column, first_row: self.row, last_row, text });
            self.has_own_cells = true;
        }
        Ok(())
    }

    pub fn into_csv(mut self) -> Result<String> {
        self.write_row()?;
        Ok(self.csv)
    }

    /// A stable sort by way of bare numbers, which adds no code to the download.
    fn order_cells(&mut self) {
        if !self.cells.is_sorted_by_key(|cell| cell.column) {
            let mut order: Vec<u64> =
                (0..).zip(&self.cells).map(|(slot, cell)| (cell.column as u64) << 32 | slot).collect();
            order.sort_unstable();
            self.cells =
                order.iter().map(|&key| std::mem::take(&mut self.cells[key as u32 as usize])).collect();
        }
    }

    /// A row that only merged cells reach into is part of the one above.
    fn write_row(&mut self) -> Result<()> {
        if !std::mem::take(&mut self.has_own_cells) {
            return Ok(());
        }
        let row = self.row;
        self.cells.retain(|cell| cell.last_row >= row);
        // A merged cell hides what lies beneath it.
        self.order_cells();
        self.cells.dedup_by_key(|cell| cell.column);
        let mut commas_written = 0;
        for Cell { column, first_row, text, .. } in &self.cells {
            // Blank rows are kept, so that a line number in a message is the row's number.
            let (breaks, commas) = (row.saturating_sub(self.rows_written) as usize, column - commas_written);
            let copied = if *first_row < row { text.len() } else { 0 };
            self.allowance.spend((breaks + commas + copied) as u64)?;
            self.csv.extend(repeat_n('\n', breaks).chain(repeat_n(',', commas)));
            push_cell(&mut self.csv, text.trim());
            (self.rows_written, commas_written) = (row, *column);
        }
        self.cells.retain(|cell| cell.last_row > row);
        Ok(())
    }
}

/// They are listed after the cells, so they are looked up in the text, which spares parsing it twice.
fn merges(sheet: &str) -> HashMap<(u64, usize), u64> {
    let row =
        |reference: &str| number::unsigned(reference.trim_start_matches(|c: char| c.is_ascii_uppercase()));
    let merge = |element: &str| {
        let (first, last) = element.split(['"', '\'']).nth(1)?.split_once(':')?;
        Some(((row(first)?, column_index(first)), row(last)?))
    };
    let after_cells = sheet.rsplit_once("sheetData>").map_or("", |(_, rest)| rest);
    after_cells.split("mergeCell ").skip(1).filter_map(merge).collect()
}

/// The column of a reference such as `AB12`, from 0.
fn column_index(reference: &str) -> usize {
    let letters = reference.bytes().take_while(u8::is_ascii_uppercase);
    letters
        .fold(0, |index, letter| (index * 26 + usize::from(letter - b'A') + 1).min(MAX_COLUMNS))
        .saturating_sub(1)
}
