//! The columns of a table.

use super::thrift::Thrift;
use super::types::Type;

const OPTIONAL: i64 = 1;
const REPEATED: i64 = 2;

pub(super) struct Column<'a> {
    pub name: &'a str,
    /// Its place among the chunks of each group of rows.
    pub chunk: usize,
    pub kind: Type,
    pub is_optional: bool,
}

/// The columns whose values fit in a cell, and the names of the others: lists, maps, records and the like.
pub(super) fn columns(footer: Thrift<'_>) -> Option<(Vec<Column<'_>>, Vec<&str>)> {
    let (mut columns, mut others) = (Vec::new(), Vec::new());
    // The tree is listed depth first, after its root. `nested` counts what is still to come below a group.
    let (mut chunk, mut nested) = (0, 0usize);
    for element in footer.items(2).skip(1) {
        let (name, children) = (element.text(4)?, element.size(5).unwrap_or(0));
        let repetition = element.integer(3);
        if nested == 0 {
            match Type::of(element).filter(|_| children == 0 && repetition != Some(REPEATED)) {
                Some(kind) => {
                    columns.push(Column { name, chunk, kind, is_optional: repetition == Some(OPTIONAL) })
                }
                None => others.push(name),
            }
        }
        nested = nested.saturating_sub(1).checked_add(children)?;
        chunk += usize::from(children == 0 && element.integer(1).is_some());
    }
    (nested == 0).then_some((columns, others))
}
