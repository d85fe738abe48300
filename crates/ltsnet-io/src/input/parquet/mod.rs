//! Parquet. A table becomes CSV, so that it is understood exactly as a text table is.
//!
//! Crates unpack the pages. Why the crate `parquet` does not read them, judged from the source of 60.2:
//!
//! - Its decoders slice pages by the lengths that those declare, and panic on a damaged one. Here a panic aborts.
//! - Its Zstandard, which Polars writes by default, is C, and the wasm is built without a C compiler.
//! - It takes no bound on how far a file expands. Here pages and text are charged to the file's [`Allowance`].

mod chunk;
mod codec;
mod cursor;
mod integers;
mod pandas;
mod schema;
mod thrift;
mod types;
mod values;

use super::inflate::Allowance;
use super::push_cell;
use crate::build::Warnings;
use crate::error::{Error, Result, quote};
use crate::limits;
use chunk::Chunk;
use cursor::Cursor;
use pandas::Counter;
use schema::Column;
use thrift::Thrift;
use values::Values;

/// A matrix has a column for each node, and each column takes some memory while it is read.
const MAX_COLUMNS: usize = 100_000;

pub(super) fn to_csv(file: &[u8], allowance: &mut Allowance, warnings: &mut Warnings) -> Result<String> {
    let footer = footer(file)?;
    if footer.items(2).nth(MAX_COLUMNS + 1).is_some() {
        return Err(Error::too_large(format!(
            "the Parquet table is too wide; the limit is {MAX_COLUMNS} columns"
        )));
    }
    let (mut columns, others) =
        schema::columns(footer).ok_or_else(|| damaged("its columns cannot be read"))?;
    for name in &others {
        warnings.add(&format!("The column {} was skipped: it holds lists, records or the like", quote(name)));
    }
    if columns.is_empty() {
        return Err(Error::not_a_graph(
            "the Parquet table has no column of plain values; unnest its lists or records",
        ));
    }
    let rows = footer.items(4).try_fold(0u64, |sum, group| sum.checked_add(group.size(3)? as u64));
    let rows = rows.filter(|&rows| footer.integer(3).is_some_and(|declared| declared as u64 == rows));
    limits::check_edges(rows.ok_or_else(|| damaged("its counts of rows disagree"))?)?;

    let mut counter = pandas::put_index_first(footer, &mut columns);
    let mut csv = String::new();
    for name in counter.iter().map(|counter| counter.name).chain(columns.iter().map(|column| column.name)) {
        push_cell(&mut csv, name);
        csv.push(',');
    }
    end_row(&mut csv);
    for group in footer.items(4) {
        write_group(file, group, &columns, counter.as_mut(), allowance, &mut csv)?;
    }
    csv.shrink_to_fit();
    Ok(csv)
}

/// The `FileMetaData`, which stands before its length and the closing mark.
fn footer(file: &[u8]) -> Result<Thrift<'_>> {
    let (rest, &length) = file
        .strip_suffix(b"PAR1")
        .and_then(<[u8]>::split_last_chunk)
        .ok_or_else(|| Error::cut_off("the Parquet table is cut off"))?;
    let start = rest.len().checked_sub(u32::from_le_bytes(length) as usize);
    let footer = start.and_then(|start| Thrift::take_struct(&mut Cursor(&rest[start..])));
    let footer = footer.ok_or_else(|| damaged("its footer cannot be read"))?;
    match footer.get(8) {
        Some(_) => Err(Error::unsupported("the Parquet table is encrypted; save it without encryption")),
        None => Ok(footer),
    }
}

fn write_group(
    file: &[u8],
    group: Thrift,
    columns: &[Column],
    counter: Option<&mut Counter>,
    allowance: &mut Allowance,
    csv: &mut String,
) -> Result<()> {
    let Some(rows @ 1..) = group.size(3) else { return Ok(()) };
    // Each cell takes at least its comma.
    allowance.spend(rows as u64 * columns.len() as u64)?;
    let listed: Vec<Thrift> = group.items(1).take(MAX_COLUMNS).collect();
    let mut chunks = Vec::new();
    for column in columns {
        let chunk = listed.get(column.chunk).ok_or_else(|| damaged("a column is missing"))?;
        chunks.push(Chunk::load(file, *chunk, column, rows, allowance)?);
    }
    let mut cells: Vec<Values> = counter.map(count_on).into_iter().collect();
    cells.extend(chunks.iter().map(Chunk::cells));
    for _ in 0..rows {
        for push_next in &mut cells {
            let before = csv.len();
            push_next(csv).ok_or_else(|| damaged("a column's values cannot be read"))?;
            allowance.spend((csv.len() - before) as u64)?;
            csv.push(',');
        }
        end_row(csv);
    }
    Ok(())
}

fn count_on<'a>(counter: &'a mut Counter) -> Values<'a> {
    Box::new(|csv| {
        csv.push_str(&counter.start.to_string());
        counter.start = counter.start.wrapping_add(counter.step);
        Some(())
    })
}

/// In place of the comma after the last cell.
fn end_row(csv: &mut String) {
    csv.pop();
    csv.push('\n');
}

fn damaged(cause: &str) -> Error {
    Error::damaged(format!("the Parquet table is damaged: {cause}"))
}
