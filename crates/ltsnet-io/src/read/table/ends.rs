//! Chooses the ends of a table of edges. The names, or else the order of the columns, lead one to expect a pair.
//! The values may speak for another, and then the pair that loses is offered as the rival.

use super::evidence::{COMPARED_COLUMNS, Kinship, distinct, go_together, has_fractions, overlap, rises};
use super::first_row::bare_endpoints;
use super::reading::{Reading, no_graph};
use super::references::References;
use super::sample::share;
use super::{arrows, columns, header, joined, times};
use crate::build::meaning_of;
use crate::error::{Error, Result};
use crate::read::rows::Row;
use crate::text::{has_word, is_one_of, name_words};
use crate::{ReadOptions, number};

type Pair = [usize; 2];

/// Why a pair was expected.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Ground {
    /// The user chose it.
    Choice,
    /// Names such as `source` and `target`.
    Names,
    /// Names such as `gene1` and `gene2`.
    Twins,
    Place,
}

pub(super) struct Ends {
    pub columns: Pair,
    pub ground: Ground,
    pub rival: Option<Pair>,
    /// How many columns could hold nodes.
    pub candidates: usize,
}

/// A pair that the values speak for, and whether clearly enough to overrule the expected one.
struct Challenge {
    pair: Pair,
    wins: bool,
}

impl Reading<'_, '_> {
    pub fn choose_ends(&self, options: &ReadOptions) -> Result<Ends> {
        let source = columns::find("source", options.source.as_deref(), &self.names)?;
        let target = columns::find("target", options.target.as_deref(), &self.names)?;
        let likely = self.likely_ends();
        let other_than = |taken: Option<usize>, side: usize| {
            let ends = likely.as_ref()?.columns;
            [ends[side], ends[1 - side]].into_iter().find(|&end| Some(end) != taken)
        };
        if source.is_none() && target.is_none() {
            return likely.ok_or_else(no_graph);
        }
        let first = source.or(other_than(target, 0)).ok_or_else(no_graph)?;
        let second = target.or(other_than(Some(first), 1)).ok_or_else(no_graph)?;
        if first == second && !joined::holds_both_ends(self.body, first) {
            return Err(Error::bad_option("source and target must be different columns"));
        }
        let (ground, candidates) = match likely {
            Some(likely) if source.is_none() || target.is_none() => (likely.ground, likely.candidates),
            _ => (Ground::Choice, 2),
        };
        Ok(Ends { columns: [first, second], ground, rival: None, candidates })
    }

    fn likely_ends(&self) -> Option<Ends> {
        let name_row =
            Row { cells: self.names.iter().map(|name| name.as_str().into()).collect(), ..Row::default() };
        let named = self
            .header
            .and_then(|_| header::endpoints(&name_row).or_else(|| bare_endpoints(&name_row, self.body)));
        let named = named.map(|ends| ends.columns);
        let spell = named.filter(|&ends| self.is_spell(ends));
        let named = named.filter(|_| spell.is_none());
        let both = || Some([joined::column(self.header?, self.body)?; 2]);
        if let Some(columns) = named.is_none().then(both).flatten() {
            return Some(Ends { columns, ground: Ground::Names, rival: None, candidates: 2 });
        }
        let (mut usable, mut plain) = (Vec::new(), Vec::new());
        for column in 0..self.names.len().min(50) {
            if !self.is_row_number(column) && share(self.body, &|row| row.cell(column).is_empty()) < 1.0 {
                usable.push(column);
                if !spell.is_some_and(|ends| ends.contains(&column)) && self.may_hold_nodes(column) {
                    plain.push(column);
                }
            }
        }
        if let Some(referring) = self.references.as_ref().map(References::ends) {
            // `post,parent,author,answered`: names that come again and again are the likelier nodes.
            let recur = |pair: Pair| {
                pair.iter().all(|&it| self.is_text(it) && distinct(self.body, it) < self.body.len())
            };
            let is_other = |pair: Pair| recur(pair) && overlap(self.body, referring[0], pair[0]) == 0;
            let other = self.closest_pair(&plain, &is_other).map(|(pair, _)| pair);
            let (columns, rival) = (other.unwrap_or(referring), other.and(Some(referring)));
            return Some(Ends { columns, ground: Ground::Place, rival, candidates: 2 });
        }
        let twins = header::twin_columns(&name_row)
            .filter(|&[a, b]| !self.is_nameless(a) && plain.contains(&a) && plain.contains(&b));
        let (expected, ground) = match (named, twins) {
            (Some(pair), _) => (pair, Ground::Names),
            (_, Some(pair)) => (pair, Ground::Twins),
            _ => (self.first_pair(&usable, &plain)?, Ground::Place),
        };
        let other_name = || self.beyond_other_names(expected, &plain).filter(|_| ground == Ground::Place);
        let (columns, rival) = match self.challenge(expected, ground, &plain) {
            Some(Challenge { pair, wins: true }) => (pair, Some(expected)),
            challenge => match other_name() {
                Some(pair) => (pair, Some(expected)),
                None => (expected, challenge.map(|challenge| challenge.pair)),
            },
        };
        Some(Ends { columns, ground, rival, candidates: plain.len() })
    }

    /// The first two columns that may hold nodes. Others are ends only if they share values, or for want of those.
    fn first_pair(&self, usable: &[usize], plain: &[usize]) -> Option<Pair> {
        let &[first, second] = usable.first_chunk()?;
        let is_settled =
            !self.is_time(first) && !self.is_time(second) && overlap(self.body, first, second) > 0;
        let is_plausible = |&[a, b]: &Pair| overlap(self.body, a, b) > 0 || self.is_text(b);
        // `0.5 CONN 7 8`
        let further_on = || self.closest_pair(plain, &|_| !plain.contains(&first)).map(|(pair, _)| pair);
        let plain_pair = || plain.first_chunk().copied().filter(is_plausible).or_else(further_on);
        Some((!is_settled).then(plain_pair).flatten().unwrap_or([first, second]))
    }

    /// In `gene_id,gene_name,disease` the first two are one end.
    fn beyond_other_names(&self, [first, second]: Pair, plain: &[usize]) -> Option<Pair> {
        let (body, names) = (self.body, &self.names);
        let is_id = |column: usize| has_word(&names[column], "id code");
        let has_same_stem =
            |other: usize| name_words(&names[first]).first() == name_words(&names[other]).first();
        let has_repeats = distinct(body, first) + 1 < body.len();
        let is_first =
            |other: usize| (has_repeats || has_same_stem(other)) && go_together(body, [first, other]);
        if is_id(first) == is_id(second) || !is_first(second) || overlap(body, first, second) > 0 {
            return None;
        }
        let is_end = |&other: &usize| {
            other > second
                && !is_first(other)
                && distinct(body, other) > 2
                && (self.is_text(other) || is_id(other))
        };
        Some([first, plain.iter().copied().find(is_end)?])
    }

    fn challenge(&self, expected: Pair, ground: Ground, plain: &[usize]) -> Option<Challenge> {
        let (body, own) = (self.body, Kinship::of(self.body, expected));
        if ground == Ground::Names {
            return (own.shared == 0 && own.most_distinct() > 0)
                .then(|| self.challenge_names(expected, own, plain))?;
        }
        let is_text = |[a, b]: Pair| self.is_text(a) && self.is_text(b);
        if ground == Ground::Twins {
            // `home,away,goals1,goals2`
            let (pair, _) = self.closest_pair(plain, &|pair| pair[1] < expected[0] && is_text(pair))?;
            return (!self.is_text(expected[0])).then_some(Challenge { pair, wins: true });
        }
        // `season,episode,speaker,listener`: counts are often equal, and far fewer than the nodes.
        if own.loops > 0.0
            && !self.is_nameless(expected[0])
            && !self.is_text(expected[0])
            && let Some(pair) = self.richer_pair(plain, own)
        {
            return Some(Challenge { pair, wins: true });
        }
        // Numbers meet by chance, so they count only if the first column may be something else: a time, or a count.
        let numbers = self.closest_pair(plain, &|pair| pair[0] == expected[1] && !is_text(pair));
        if own.shared == 0
            && let Some((pair, names)) = self.closest_pair(plain, &is_text)
            // The ends' classes share values too, but fewer.
            && !(rises(body, expected[0]) && numbers.is_some_and(|(_, ids)| ids.shared > names.shared))
        {
            return Some(Challenge { pair, wins: true });
        }
        let (pair, kinship) = numbers?;
        let (is_rising, has_names) = (rises(body, expected[0]), !self.is_nameless(expected[0]));
        // Among so many rows, weights would now and then equal their targets.
        let is_long = body.len() >= 5 * kinship.most_distinct();
        let wins = if own.shared == 0 {
            is_rising && (has_names || body.len() >= 5) || has_names && is_long
        } else if !is_rising || own.distinct[0] <= own.distinct[1] || kinship.affinity() <= own.affinity() {
            return None;
        } else {
            // In a tree that lists each node with its parent, few rows would be too many for the ids.
            let has_spare_rows = body.len() >= (2 * kinship.most_distinct()).max(20);
            (has_names || has_spare_rows) && columns::counts_rows(body, expected[0]) || is_long
        };
        (wins || own.shared == 0 || body.len() >= 8).then_some(Challenge { pair, wins })
    }

    /// Named ends that share no value join two kinds of node, or else one of the names means something else, as
    /// `source` does where it says which database a fact is from.
    #[inline(never)]
    fn challenge_names(&self, [source, target]: Pair, own: Kinship, plain: &[usize]) -> Option<Challenge> {
        let body = self.body;
        let is_free = |column: usize| {
            !has_word(&self.names[column], "source target id label name key note notes comment description")
        };
        let is_class_beside = |end: usize, other: usize| {
            2 * distinct(body, end) <= body.len() && distinct(body, end) < distinct(body, other)
        };
        let is_named = |column: usize| column == source || column == target;
        let is_eligible = |[a, b]: Pair| {
            (is_named(a) || is_free(a))
                && (is_named(b) || is_free(b))
                && (is_named(a) || is_named(b) || b < source.min(target))
        };
        let found = self.closest_pair(plain, &is_eligible).filter(|(_, kinship)| kinship.affinity() >= 0.2);
        let Some(([a, b], kinship)) = found else {
            // `drug,target,source`
            let other = target.checked_sub(1)?;
            let wins = source > target
                && plain.contains(&other)
                && self.is_text(other)
                && is_free(other)
                && is_class_beside(source, other);
            return wins.then_some(Challenge { pair: [other, target], wins });
        };
        let (other, stands_apart) = (if is_named(a) { b } else { a }, source + 1 != target);
        Some(if a == target || b == target {
            let wins = stands_apart && (other < target || is_class_beside(source, other));
            Challenge { pair: [other, target], wins }
        } else if a == source || b == source {
            Challenge { pair: [source, other], wins: stands_apart && is_class_beside(target, other) }
        } else {
            (kinship.most_distinct() > own.most_distinct())
                .then_some(Challenge { pair: [a, b], wins: true })?
        })
    }

    /// The first neighbouring columns that share more than twice as many values.
    fn richer_pair(&self, plain: &[usize], own: Kinship) -> Option<Pair> {
        plain.windows(2).map(|pair| [pair[0], pair[1]]).find(|&pair| {
            let kinship = Kinship::of(self.body, pair);
            kinship.shared > 2 * own.most_distinct() && kinship.affinity() >= 0.5 && kinship.loops < 0.5
        })
    }

    /// Of the eligible pairs that share values as ends do, the first that shares the most.
    fn closest_pair(&self, plain: &[usize], is_eligible: &dyn Fn(Pair) -> bool) -> Option<(Pair, Kinship)> {
        let plain = &plain[..plain.len().min(2 * COMPARED_COLUMNS)];
        let mut best: Option<(Pair, Kinship)> = None;
        for (index, &a) in plain.iter().enumerate() {
            for &b in plain[index + 1..].iter().filter(|&&b| is_eligible([a, b])) {
                let kinship = Kinship::of(self.body, [a, b]);
                let is_like_ends = if self.is_text(a) && self.is_text(b) {
                    kinship.distinct[0].min(kinship.distinct[1]) > 2 && kinship.loops < 0.5
                } else {
                    kinship.is_close()
                };
                if is_like_ends && kinship.shared > best.map_or(0, |(_, best)| best.shared) {
                    best = Some(([a, b], kinship));
                }
            }
        }
        best
    }

    /// Times, measures, the edges' own numbers and their types are no nodes.
    fn may_hold_nodes(&self, column: usize) -> bool {
        let (body, name) = (self.body, &self.names[column]);
        let is_other = if self.is_text(column) {
            has_word(name, "type relation relationship interaction predicate") || arrows::fill(body, column)
        } else {
            meaning_of(name).is_some()
                || has_fractions(body, column)
                || column == 0 && self.header.is_some() && columns::counts_rows(body, 0)
        };
        !is_other && !self.is_time(column)
    }

    fn is_text(&self, column: usize) -> bool {
        !columns::is_numeric(self.body, column)
    }

    fn is_time(&self, column: usize) -> bool {
        times::holds_dates(self.body, column)
            || times::is_named_so(&self.names[column], !self.is_text(column))
            || column == 0 && times::comes_first(self.body)
    }

    /// Whether `from` and `to` are when a tie began and ended, as in `person,company,from,to`.
    #[inline(never)]
    fn is_spell(&self, ends: Pair) -> bool {
        let are_all = |test: fn(&[Row], usize) -> bool| test(self.body, ends[0]) && test(self.body, ends[1]);
        let runs_forward = |row: &Row| number::real(row.cell(ends[0])) <= number::real(row.cell(ends[1]));
        let is_span = || {
            is_one_of(&self.names[ends[0]], "from")
                && are_all(columns::is_numeric)
                && share(self.body, &runs_forward) == 1.0
                && overlap(self.body, 0, 1) > 0
                && !has_word(&self.names[0], "from name label")
        };
        self.names.len() >= 4
            && (are_all(times::holds_dates)
                || ends[0] >= 2
                    && self.is_text(0)
                    && self.is_text(1)
                    && (are_all(times::holds_years) || is_span()))
    }
}
