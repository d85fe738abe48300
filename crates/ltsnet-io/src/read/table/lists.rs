//! Cells that list several nodes, as `Bo; Cy` and `['Bo', 'Cy']` do.

use super::sample::column_values;
use crate::build::Warnings;
use crate::error::quote;
use crate::number;
use crate::read::rows::Row;

/// A name may hold a comma where one of the others divides the names.
const MARKS: [char; 3] = [';', '|', ','];

/// What divides the names in a column's cells, if they are lists.
#[derive(Clone, Copy, Default)]
pub(super) struct Lists(Option<char>);

impl Lists {
    /// Cells are lists if they have brackets, or if their parts are nodes of the table. Those of `Lee, Ann` are not.
    pub fn find(body: &[Row], [source, target]: [usize; 2]) -> Self {
        let (sources, targets) = (column_values(body, source), column_values(body, target));
        let cells = || targets.texts().iter();
        let divides = |&mark: &char| {
            let lists =
                || cells().filter(|cell| cell.contains(mark) && number::grouped(cell, false).is_none());
            let names = || lists().flat_map(|cell| Self(Some(mark)).names(cell));
            let known = names().filter(|name| sources.contains(name) || targets.contains(name)).count();
            let is_listing = 10 * known >= 7 * names().count() && known > 0 || cells().all(is_bracketed);
            lists().count() > 1 && is_listing && !sources.texts().iter().any(|name| name.contains(mark))
        };
        Self(MARKS.into_iter().find(divides))
    }

    pub fn are_found(self) -> bool {
        self.0.is_some()
    }

    pub fn warn(self, column: &str, warnings: &mut Warnings) {
        if self.are_found() {
            warnings.add(&format!("The cells of {} were read as lists of nodes", quote(column)));
        }
    }

    pub fn names(self, cell: &str) -> impl Iterator<Item = &str> {
        let has_brackets = self.are_found() && is_bracketed(cell);
        let list = if has_brackets { &cell[1..cell.len() - 1] } else { cell };
        let is_padding = move |c| self.are_found() && c == ' ' || has_brackets && (c == '\'' || c == '"');
        list.split(move |c| Some(c) == self.0)
            .map(move |name| name.trim_matches(is_padding))
            .filter(|name| !name.is_empty())
    }
}

fn is_bracketed(cell: &str) -> bool {
    cell.starts_with('[') && cell.ends_with(']')
}
