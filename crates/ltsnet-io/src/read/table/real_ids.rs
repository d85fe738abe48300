//! pandas writes the id 7 as `7.0` in a column that has a gap. Beside a column that has none, it is still that node.

use super::sample::column_values;
use crate::build::{Names, Warnings};
use crate::number;
use crate::read::rows::Row;
use std::borrow::Cow;

const WARNING: &str = "Ids such as 7 and 7.0 were read as one node";

pub(super) fn whole(id: &str) -> &str {
    id.strip_suffix(".0").filter(|digits| number::unsigned(digits).is_some()).unwrap_or(id)
}

/// Whether all these ids are written as reals, or none; `None` if they are not all whole numbers of one spelling.
fn are_real(ids: &Names) -> Option<bool> {
    let all = |test: &dyn Fn(&str) -> bool| ids.len() > 0 && ids.texts().iter().all(test);
    if all(&|id| whole(id) != id) {
        Some(true)
    } else {
        all(&|id| number::unsigned(id).is_some()).then_some(false)
    }
}

/// Which of the two ends has reals, if the other has not.
pub(super) fn end_to_mend(body: &[Row], ends: [usize; 2], warnings: &mut Warnings) -> Option<usize> {
    let ids = ends.map(|column| column_values(body, column));
    let (first, second) = (are_real(&ids[0])?, are_real(&ids[1])?);
    let end = (first != second).then_some(usize::from(second))?;
    ids[end].texts().iter().any(|id| ids[1 - end].contains(whole(id))).then(|| warnings.add(WARNING))?;
    Some(end)
}

/// Spells the ids of a table of nodes as the edges do.
pub(super) struct Respelling(Option<bool>);

impl Respelling {
    pub fn new(listed: &Names, known: &Names) -> Self {
        Self(are_real(listed).and_then(|listed| are_real(known).filter(|&known| known != listed)))
    }

    pub fn warn(&self, warnings: &mut Warnings) {
        self.0.inspect(|_| warnings.add(WARNING));
    }

    pub fn apply<'a>(&self, id: &'a str) -> Cow<'a, str> {
        match self.0 {
            Some(true) if number::unsigned(id).is_some() => format!("{id}.0").into(),
            Some(false) => whole(id).into(),
            _ => id.into(),
        }
    }
}
