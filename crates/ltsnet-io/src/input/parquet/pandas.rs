//! The index of a data frame, which pandas stores after the other columns or only describes.

use super::schema::Column;
use super::thrift::Thrift;

/// An index of evenly spaced numbers.
pub(super) struct Counter<'a> {
    pub name: &'a str,
    pub start: i64,
    pub step: i64,
}

/// Arranges the columns as pandas does in CSV: the index first, and without a name if it has none. Returns an index
/// that has no column, unless it only numbers the rows.
pub(super) fn put_index_first<'a>(footer: Thrift<'a>, columns: &mut [Column]) -> Option<Counter<'a>> {
    let notes = footer.items(5).find(|entry| entry.text(1) == Some("pandas"))?.text(2)?;
    let index = after_key(notes, "index_columns")?.strip_prefix('[')?.split(']').next()?;
    if index.trim_start().starts_with('{') {
        let number = |key| after_key(index, key)?.split([',', '}']).next()?.trim().parse().ok();
        let name = after_key(index, "name")?.strip_prefix('"')?.split('"').next()?;
        return Some(Counter { name, start: number("start")?, step: number("step")? });
    }
    // No frame has an index of many levels.
    for name in index.split('"').skip(1).step_by(2).take(8).collect::<Vec<_>>().into_iter().rev() {
        let Some(place) = columns.iter().position(|column| column.name == name) else { continue };
        columns[..=place].rotate_right(1);
        if name == "index" || name.starts_with("__index_level_") {
            columns[0].name = "";
        }
    }
    None
}

fn after_key<'a>(json: &'a str, key: &str) -> Option<&'a str> {
    Some(json.split_once(&format!("\"{key}\":"))?.1.trim_start())
}
