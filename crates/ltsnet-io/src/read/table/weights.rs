//! Reads the column of weights, if a table has one.

use super::decimals;
use super::reading::Reading;
use super::sampled::Table;
use crate::build::{Builder, Warnings};
use crate::number;
use crate::read::rows::Row;

pub(super) struct Weights {
    column: Option<usize>,
    pub decimal_comma: bool,
}

impl Weights {
    pub fn new(table: &Table, reading: &Reading, warnings: &mut Warnings) -> Self {
        let has_comma = |column| decimals::has_comma(reading.body, column, table.dialect.delimiter, warnings);
        Self { column: reading.weight, decimal_comma: reading.weight.is_some_and(has_comma) }
    }

    pub fn weigh_last_edge(&self, row: &Row, builder: &mut Builder) {
        let Some(text) = self.column.map(|column| row.cell(column)) else { return };
        match number::grouped(text, self.decimal_comma).or_else(|| number::weight(text)) {
            Some(weight) => builder.weigh_last_edge(weight),
            None if number::is_missing(text) => {}
            None => builder.warnings.add_at(row.line, "A weight that is no number was left out"),
        }
    }
}
