//! Chooses the weight and the time among the other columns of a table of edges.

use super::evidence::{distinct, overlap, rises};
use super::reading::Reading;
use super::{arrows, columns, edges, times};
use crate::build::{Warnings, meaning_of};
use crate::error::quote;
use crate::text::is_one_of;

/// A shorter run of 1, 2, 3 may well be weights that someone typed.
const FEWEST_IDS: usize = 20;

/// Names that say too little to make a weight of an attribute, but do in a table that has no other, if they vary. `n` is what
/// dplyr calls a count, and `0` what pandas does.
const VAGUE_WEIGHTS: &str = "w wt n 0 score cor corr gewicht poids peso";

impl Reading<'_, '_> {
    /// A column without a name that holds the edges' times.
    pub fn find_clock(&self, ends: [usize; 2]) -> Option<usize> {
        let body = self.body;
        let is_clock = |&column: &usize| match column {
            _ if !self.is_nameless(ends[0]) || ends.contains(&column) || self.is_row_number(column) => false,
            0 => times::comes_first(body) || rises(body, 0) && !columns::counts_rows(body, 0),
            _ => self.other_role(column).is_none() && times::orders_a_log(body, ends, column),
        };
        (0..self.names.len().min(4)).find(is_clock)
    }

    pub fn guess_weight(&self, ends: [usize; 2], warnings: &mut Warnings) -> Option<usize> {
        let is_other = |column: usize| {
            let is_index = column == 0 && self.header.is_none() && columns::counts_rows(self.body, 0);
            !ends.contains(&column)
                && Some(column) != self.clock
                && !self.is_row_number(column)
                && !is_index
                && !arrows::fill(self.body, column)
        };
        let find = |test: &dyn Fn(usize) -> bool| {
            (0..self.names.len()).find(|&column| is_other(column) && test(column))
        };
        let is_numeric = |column: usize| columns::is_mostly_numeric(self.body, column);
        let named = |names| find(&|column| is_one_of(&self.names[column], names) && is_numeric(column));
        if let Some(column) = named("weight weights") {
            return Some(column);
        }
        // An attribute with a telling name becomes the weight later, as it does in every format.
        if find(&|column| meaning_of(&self.names[column]).is_some()).is_some() {
            return None;
        }
        let Some(column) =
            find(&|_| true).filter(|&column| self.is_nameless(ends[0]) && self.is_nameless(column))
        else {
            // Who writes Gephi's `Type` calls a weight `Weight`.
            let column = named(VAGUE_WEIGHTS).filter(|&column| {
                distinct(self.body, column) > 1 && edges::direction_column(self).is_none()
            })?;
            warnings
                .add(&format!("The column {} was read as the edges' weights", quote(&self.names[column])));
            return Some(column);
        };
        if !is_numeric(column) {
            return None;
        }
        let other_role = self.other_role(column);
        let role = other_role.map_or("the edges' weights".into(), |role| format!("{role}, not weights"));
        warnings.add(&format!("Column {} was read as {role}", column + 1));
        other_role.is_none().then_some(column)
    }

    /// What the numbers of a column without a name are, if they can hardly be weights.
    fn other_role(&self, column: usize) -> Option<&'static str> {
        let body = self.body;
        if times::holds_stamps(body, column) {
            Some("times")
        } else if body.len() > 1 && times::holds_years(body, column) {
            Some("years")
        } else if self.clock == Some(0) && column == 3 && overlap(body, 3, 4) > 0 {
            Some("the classes of the ends")
        } else {
            ((column == 0 || body.len() >= FEWEST_IDS) && columns::counts_rows(body, column)).then_some("ids")
        }
    }
}
