//! Gives the columns of a table of edges their roles, and says what was a guess.

use super::columns;
use super::ends::Ground;
use super::evidence::overlap;
use super::reading::Reading;
use super::sample::share;
use crate::build::Warnings;
use crate::error::{Result, quote};
use crate::read::rows::Row;
use crate::text::has_word;
use crate::{ReadOptions, number};

const PEOPLE: &str = "user customer person student author member actor employee patient";
const THINGS: &str =
    "movie film item product book song track artist album game paper course event group project tag order";

impl Reading<'_, '_> {
    /// Returns the sentence about its ends and its header, if they were a guess. `may_be_header` doubts a first row of
    /// numbers.
    pub fn choose_columns(
        &mut self,
        options: &ReadOptions,
        may_be_header: bool,
        warnings: &mut Warnings,
    ) -> Result<Option<String>> {
        let found = self.choose_ends(options)?;
        let weight = columns::find("weight", options.weight.as_deref(), &self.names)?;
        let (ends, body, has_header) = (found.columns, self.body, self.header.is_some());
        self.ends = Some(ends);
        self.clock = self.find_clock(ends).filter(|&column| Some(column) != weight);
        if let Some(column) = self.clock {
            warnings.add(&format!("Column {} was read as times, not weights", column + 1));
        }
        self.weight = weight.or_else(|| self.guess_weight(ends, warnings));

        if found.ground == Ground::Place && self.mixes_two_kinds(ends) {
            warnings.add(&format!(
                "An id that is in both {} and {} was read as one node; to keep them apart, give one column's ids a prefix",
                quote(&self.names[ends[0]]),
                quote(&self.names[ends[1]])
            ));
        }
        if let Some(rival) = found.rival {
            self.offer(format!("with edges {}", self.course(rival)), has_header, Some(rival));
        }
        let (course, is_open) =
            (self.course(ends), found.ground != Ground::Choice && options.header.is_none());
        let starts_with_numbers = || {
            share(&body[..body.len().min(1)], &|row| ends.iter().all(|&end| number::is_real(row.cell(end))))
                > 0.0
        };
        Ok(if has_header && matches!(found.ground, Ground::Twins | Ground::Place) {
            self.ambiguous |= found.candidates > 2 && found.ground == Ground::Place;
            if is_open
                && self.header.is_some_and(|header| number::is_real(header.cell(0)))
                && body.iter().any(|row| number::is_real(row.cell(0)))
            {
                self.offer("with the first row as an edge".into(), false, None);
            }
            let what =
                if options.header.is_none() { "first row was read as a header," } else { "table was read" };
            Some(format!("The {what} with edges {course}"))
        } else if !has_header
            && options.header.is_none()
            && (may_be_header || ends != [0, 1] || !starts_with_numbers())
        {
            // Names that come again further down are nodes.
            let recurs =
                |row: &Row| ends.iter().any(|&a| ends.iter().any(|&b| row.cell(a) == body[0].cell(b)));
            if is_open
                && (may_be_header
                    || self.clock.is_none() && body.len() > 1 && share(&body[1..], &recurs) == 0.0)
            {
                self.offer("with the first row as a header".into(), true, None);
            }
            Some(format!("No header was found, so every row was read as an edge {course}"))
        } else {
            found.rival.map(|_| format!("The table was read with edges {course}"))
        })
    }

    /// Whether users and films, say, are each numbered from the start.
    fn mixes_two_kinds(&self, [source, target]: [usize; 2]) -> bool {
        let is_thing = |column: usize| has_word(&self.names[column], THINGS);
        is_thing(source) != is_thing(target)
            && [source, target].iter().all(|&end| has_word(&self.names[end], "id"))
            && [source, target].iter().any(|&end| has_word(&self.names[end], PEOPLE))
            && overlap(self.body, source, target) > 0
    }

    pub fn course(&self, [source, target]: [usize; 2]) -> String {
        format!("from {} to {}", quote(&self.names[source]), quote(&self.names[target]))
    }
}
