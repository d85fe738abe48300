//! A data frame that was saved row by row, with columns that are not named like ends. It is read as a table.

use super::columns::{as_part, push_row, read_if_edges};
use crate::ReadOptions;
use crate::build::{Builder, Names};
use crate::error::Result;
use crate::input::push_cell;
use crate::limits;
use crate::read::json::dialect::records;
use crate::read::json::no_graph;
use crate::read::json::value::Json;

pub(super) fn read(text: &str, options: &ReadOptions, builder: &mut Builder) -> Result<()> {
    let (mut names, mut rows) = (Names::default(), 0);
    for record in records(text) {
        if !record.is_object() {
            return Err(no_graph());
        }
        record.members().for_each(|(name, _)| _ = names.intern(&name));
        rows += 1;
    }
    // Rows with keys of their own are no table, and would fill one with blanks.
    if rows * names.len() as u64 > text.len() as u64 || names.len() > limits::MAX_COLUMNS {
        return Err(no_graph());
    }
    // pandas adds its row numbers as `index`, where in CSV they have no name.
    let mut csv = String::new();
    for (column, name) in names.texts().iter().enumerate() {
        csv.push_str(if column > 0 { "," } else { "" });
        push_cell(&mut csv, if column == 0 && name == "index" { "" } else { name });
    }
    csv.push('\n');
    let mut cells = vec![Json("null"); names.len()];
    for record in records(text) {
        cells.fill(Json("null"));
        for (name, value) in record.members() {
            cells[names.intern(&name) as usize] = value;
        }
        push_row(&mut csv, cells.iter().copied());
    }
    read_if_edges(&as_part(csv), options, builder)
}
