//! Spark, Dask and DuckDB save one table as several files in a folder.

use super::{Part, file_name};

/// Appends the rows of each such file to the one before it, if the two have the same folder and columns.
pub(crate) fn join(parts: &mut Vec<Part>) {
    parts.dedup_by(|next, table| {
        let (Some((header, rows)), Some(folder)) = (next.text.split_once('\n'), folder_of(next)) else {
            return false;
        };
        let continues = folder_of(table) == Some(folder) && table.text.split('\n').next() == Some(header);
        if continues {
            table.text.to_mut().push_str(rows);
        }
        continues
    });
}

/// If it is named like `part-00001-….parquet`, `part.1.parquet` or `data_1.parquet`.
fn folder_of<'a>(part: &'a Part) -> Option<&'a str> {
    let name = part.origin.is_frame().then(|| file_name(&part.name))?;
    let number = ["part-", "part.", "data_"].iter().find_map(|start| name.strip_prefix(start))?;
    number.starts_with(|c: char| c.is_ascii_digit()).then(|| &part.name[..part.name.len() - name.len()])
}
