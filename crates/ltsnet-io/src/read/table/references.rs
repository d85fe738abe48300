//! Finds the columns that name other rows, where each row is a node: `id,name,manager_id`, or `name,friend 1,friend 2`.

use super::evidence::overlap;
use super::lists::Lists;
use super::sample::{column_values, share};
use super::{columns, header, real_ids};
use crate::build::Names;
use crate::number;
use crate::read::rows::Row;
use crate::text::{has_word, is_one_of, name_words};

/// Ages and classes are among the ids by chance, so a column of numbers needs such a name.
const PARENTS: &str =
    "parent parentid pid manager mgr boss supervisor superior reportsto father mother sire dam";
/// How far the ids, and the references, are looked for.
const COLUMNS: (usize, usize) = (4, 50);

pub(super) struct References {
    pub id: usize,
    pub columns: Vec<(usize, Lists)>,
    /// Those of the sample.
    ids: Names,
    pub is_chosen: bool,
}

impl References {
    #[inline(never)]
    pub fn find(header: &Row, body: &[Row]) -> Option<Self> {
        if header.cells.len() < 3 || body.len() < 2 {
            return None;
        }
        let may_be_id = |&id: &usize| !header.cell(id).is_empty() && !is_named_for_parents(header.cell(id));
        let mut ids = header::id_column(header).into_iter().chain(0..COLUMNS.0).filter(may_be_id);
        ids.find_map(|id| Self::to(id, header, body))
    }

    fn to(id: usize, header: &Row, body: &[Row]) -> Option<Self> {
        let ids = Some(column_values(body, id)).filter(|ids| ids.len() == body.len())?;
        let mut found = Self { id, columns: Vec::new(), ids, is_chosen: false };
        let (mut parents, mut others, mut is_plain) = (Vec::new(), Vec::new(), false);
        for column in (0..header.cells.len().min(COLUMNS.1)).filter(|&column| column != id) {
            let is_named = is_named_for_parents(header.cell(column));
            if !is_named && columns::is_numeric(body, column) {
                continue;
            }
            let reference = (column, Lists::find(body, [id, column]));
            let filled = share(body, &|row| found.named_in(row, reference).next().is_some());
            let known =
                share(body, &|row| found.named_in(row, reference).any(|name| found.ids.contains(name)));
            // The parents of the first rows may be listed far below them.
            if is_named && known > 0.1 * filled {
                parents.push(reference);
            } else if known > 0.5 * filled && share(body, &|row| row.cell(column) == row.cell(id)) == 0.0 {
                let has_root = filled < 1.0 && known >= 0.5;
                is_plain |=
                    reference.1.are_found() || has_root && column != id + 1 && overlap(body, 0, 1) == 0;
                others.push(reference);
            }
        }
        // One column that names a row in each is the other end of a list of edges.
        found.columns = if parents.is_empty() && (is_plain || others.len() > 1) { others } else { parents };
        (!found.columns.is_empty()).then_some(found)
    }

    /// Who names the ends gets the edges of that column alone, each with all of its row.
    pub fn into_chosen(mut self) -> Self {
        self.columns.truncate(1);
        Self { is_chosen: true, ..self }
    }

    /// The ids, and the first column that refers to them.
    pub fn ends(&self) -> [usize; 2] {
        [self.id, self.columns[0].0]
    }

    /// A root has a blank, its own id, or a number that is no id.
    pub fn named_in<'r>(
        &self,
        row: &'r Row,
        (column, lists): (usize, Lists),
    ) -> impl Iterator<Item = &'r str> {
        let id = row.cell(self.id);
        let is_blank = |name| {
            (number::is_missing(name) || ["0", "-1", "-1.0"].contains(&name)) && !self.ids.contains(name)
        };
        let (names, is_plain_id) = (lists.names(row.cell(column)), id == real_ids::whole(id));
        names
            .map(move |name| if is_plain_id { real_ids::whole(name) } else { name })
            .filter(move |&name| !is_blank(name) && name != id)
    }
}

/// `parent`, `ParentCategoryID` or `Reports to`, but not `mother_age` or `has_parent`.
fn is_named_for_parents(name: &str) -> bool {
    let words = name_words(name);
    let is_last = |word: &&str| is_one_of(word, PARENTS) || is_one_of(word, "id key code no name");
    is_one_of(&words.concat(), PARENTS)
        || has_word(name, PARENTS) && words.last().is_some_and(is_last) && !has_word(name, "is has")
}
