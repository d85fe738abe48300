//! What a row tells of its edges: the weight, and the attributes.

use super::decimals;
use super::reading::Reading;
use super::sampled::{Table, put_cells};
use crate::build::{Builder, ColumnId, Warnings};
use crate::error::Result;
use crate::number;
use crate::read::rows::Row;

pub(super) struct EdgeCells {
    attributes: Vec<(usize, ColumnId)>,
    weight: Option<usize>,
    pub decimal_comma: bool,
}

impl EdgeCells {
    pub fn new(
        table: &Table,
        reading: &Reading,
        attributes: Vec<(usize, ColumnId)>,
        warnings: &mut Warnings,
    ) -> Self {
        let has_comma = |column| decimals::has_comma(reading.body, column, table.dialect.delimiter, warnings);
        Self { attributes, weight: reading.weight, decimal_comma: reading.weight.is_some_and(has_comma) }
    }

    /// Gives them to the edge that was added last.
    pub fn put(&self, row: &Row, edge: u32, builder: &mut Builder) {
        if let Some(text) = self.weight.map(|column| row.cell(column)) {
            match number::grouped(text, self.decimal_comma).or_else(|| number::weight(text)) {
                Some(weight) => builder.weigh_last_edge(weight),
                None if number::is_missing(text) => {}
                None => builder.warnings.add_at(row.line, "A weight that is no number was left out"),
            }
        }
        put_cells(row, &self.attributes, edge, &mut builder.edge_attributes);
    }

    /// The same for one of a row's several edges, whose copies count against the limit.
    pub fn copy(&self, row: &Row, edge: u32, builder: &mut Builder) -> Result<()> {
        let filled = self.attributes.iter().map(|it| it.0).take_while(|&column| column < row.cells.len());
        filled.chain(self.weight).try_for_each(|column| builder.charge_copy(row.cell(column)))?;
        self.put(row, edge, builder);
        Ok(())
    }
}
