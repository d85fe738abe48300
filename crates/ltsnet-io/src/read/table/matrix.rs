//! Adjacency matrices, with or without the nodes' names around them.

use super::borders::value;
use super::reading::Reading;
use super::sampled::Table;
use crate::build::{Builder, meaning_of};
use crate::document::Meaning;
use crate::error::{Error, Result, quote};
use crate::number;
use crate::read::cells::Cells;

pub(super) fn read(table: &Table, reading: &Reading, builder: &mut Builder) -> Result<()> {
    let skip = usize::from(reading.borders.is_some_and(|borders| borders.names_rows));
    let width = super::sample::widest(reading.body)
        .max(reading.body.first().map_or(0, |row| row.width * usize::from(reading.header.is_none())));
    let mut column_nodes = Vec::new();
    if let Some(header) = reading.header {
        // R leaves the corner out.
        let has_corner = skip == 1 && (header.cell(0).is_empty() || header.cells.len() >= width);
        if let Some(meaning) = meaning_of(header.cell(0)).filter(|_| has_corner) {
            (builder.weighing.meaning, builder.weighing.name) = (meaning, Some(header.cell(0).into()));
        }
        for name in header.iter().skip(usize::from(has_corner)) {
            column_nodes.push(builder.node(name)?);
        }
    }
    let column_count = if reading.header.is_some() { column_nodes.len() } else { width.saturating_sub(skip) };

    let (mut row_nodes, mut entries) = (Vec::<String>::new(), Vec::new());
    table.for_each_row(reading.body, builder, &mut |row, builder| {
        if row.cells.len() > column_count + skip {
            return Err(Error::syntax(format!("the row has more than the matrix's {column_count} columns")));
        }
        for (column, cell) in row.iter().skip(skip).enumerate() {
            match value(cell).or_else(|| number::infinite(cell)).ok_or_else(|| {
                Error::syntax(format!("the matrix holds {}, which is no number", quote(cell)))
            })? {
                0.0 => {}
                f64::INFINITY => {
                    builder.weighing.meaning = Meaning::Length;
                    builder
                        .warnings
                        .add("The matrix was read as one of distances, where infinity is no edge");
                }
                value => entries.push((row_nodes.len() as u32, column as u32, value)),
            }
        }
        row_nodes.push(if skip == 1 { row.cell(0).into() } else { (row_nodes.len() + 1).to_string() });
        crate::limits::check_edges(entries.len() as u64 / 2)
    })?;

    let (rows, columns) = join_rows_and_columns(&row_nodes, column_nodes, column_count, skip == 1, builder)?;
    let mut cells = Cells::default();
    for (row, column, value) in entries {
        cells.add(rows[row as usize], columns[column as usize], value)?;
    }
    cells.into_edges(builder.ids().len() == column_count, builder)
}

/// The node of each row and of each column. They are the same nodes if their names are, or if the matrix is
/// square and one side has no names of its own.
fn join_rows_and_columns(
    row_names: &[String],
    mut columns: Vec<u32>,
    column_count: usize,
    names_rows: bool,
    builder: &mut Builder,
) -> Result<(Vec<u32>, Vec<u32>)> {
    let is_square = row_names.len() == column_count;
    let are_row_numbers = !names_rows
        || row_names.iter().all(|name| number::unsigned(name).is_some() && !builder.ids().contains(name));
    if is_square && are_row_numbers && !columns.is_empty() {
        return Ok((columns.clone(), columns));
    }
    let spellings = || row_names.iter().zip(builder.ids().texts().iter());
    if is_square
        && builder.ids().len() == column_count
        && spellings().any(|(row, _)| !builder.ids().contains(row))
        && spellings().all(|(row, column)| row.to_lowercase() == column.to_lowercase())
    {
        builder
            .warnings
            .add("The matrix's row and column names differ only in case, so the columns' were kept");
        return Ok((columns.clone(), columns));
    }
    let rows: Vec<u32> = row_names.iter().map(|name| builder.node(name)).collect::<Result<_>>()?;
    if columns.is_empty() && is_square {
        columns.clone_from(&rows);
    }
    for number in columns.len() + 1..=column_count {
        columns.push(builder.node(&format!("c{number}"))?);
    }
    if builder.ids().len() > column_count {
        builder.warnings.add("The matrix's rows and columns differ, so they were read as two kinds of node");
    } else if row_names.len() < column_count {
        builder.warnings.add("The matrix has fewer rows than columns, so it may be cut off");
    }
    Ok((rows, columns))
}
