//! The columns of a table that hold times, and so are neither ends nor weights.

use super::evidence::{Kinship, distinct, numbers, overlap};
use super::sample::share;
use crate::number;
use crate::read::rows::Row;
use crate::text::{has_word, is_one_of};
use std::ops::Range;

/// Seconds since 1970, from 1973 on. Milliseconds and digits such as 202401311200 lie above it too.
const EARLIEST_TIME: u64 = 100_000_000;
/// From 1995 to 2039. A number with a fraction is taken for a time only within these.
const RECENT_SECONDS: Range<f64> = 8e8..2.2e9;
const YEARS: Range<u64> = 1800..2100;
/// Sensors report every 20 seconds or so, while ids go up by one.
const LEAST_TICK: u64 = 5;

/// Fewer rows may be in order by chance.
const FEWEST_EVENTS: usize = 20;

/// Above numbers, one word of the name is enough.
pub(super) fn is_named_so(name: &str, holds_numbers: bool) -> bool {
    is_one_of(name, "t ts time timestamp date datetime day year")
        || holds_numbers && has_word(name, "time timestamp timestep date seconds")
}

fn all_cells(body: &[Row], column: usize, test: &dyn Fn(&str) -> bool) -> bool {
    let mut cells =
        body.iter().map(|row| row.cell(column)).filter(|cell| !number::is_missing(cell)).peekable();
    cells.peek().is_some() && cells.all(test)
}

/// Unix times, or dates such as 20240131.
pub(super) fn holds_stamps(body: &[Row], column: usize) -> bool {
    let is_date = |value: u64| {
        YEARS.contains(&(value / 10_000))
            && (1..=12).contains(&(value / 100 % 100))
            && (1..=31).contains(&(value % 100))
    };
    let is_recent = |cell: &str| number::real(cell).is_some_and(|value| RECENT_SECONDS.contains(&value));
    all_cells(body, column, &|cell| number::unsigned(cell).is_some_and(|value| value > EARLIEST_TIME))
        || all_cells(body, column, &|cell| number::unsigned(cell).is_some_and(is_date))
        // A few times may be damaged, or 0 for unknown.
        || share(body, &|row| is_recent(row.cell(column))) >= 0.9
        || all_cells(body, column, &is_recent)
}

pub(super) fn holds_years(body: &[Row], column: usize) -> bool {
    all_cells(body, column, &|cell| number::unsigned(cell).is_some_and(|value| YEARS.contains(&value)))
}

/// Whether most cells start as `2020-03-14`, `14.03.2020` or `3/14/20` do, or are times of day.
pub(super) fn holds_dates(body: &[Row], column: usize) -> bool {
    let is_date = |cell: &str| {
        let date = cell.split([' ', 'T']).next().unwrap_or(cell);
        let mut lengths = date.split(['-', '/', '.']).map(|part| number::unsigned(part).map(|_| part.len()));
        match [(); 4].map(|()| lengths.next()) {
            [Some(Some(first)), Some(Some(1..=2)), Some(Some(last)), None] => {
                matches!((first, last), (4, 1..=2) | (1..=2, 4))
                    || first <= 2 && last == 2 && date.contains('/')
            }
            _ => {
                matches!(date.as_bytes(), [b'0'..=b'2', b'0'..=b'9', b':', b'0'..=b'5', b'0'..=b'9', rest @ ..] if rest.len() < 4)
            }
        }
    };
    share(body, &|row| is_date(row.cell(column)))
        > share(body, &|row| !is_date(row.cell(column)) && !number::is_missing(row.cell(column)))
}

/// Whether the rows are contacts, `t i j`: a clock's reading, then two columns that share names.
pub(super) fn comes_first(body: &[Row]) -> bool {
    let ticks = || {
        let times = numbers(body, 0)?;
        times.windows(2).map(|pair| pair[1] - pair[0]).try_fold(0, |tick, step| {
            (step >= 0.0 && step.fract() == 0.0).then(|| common_divisor(tick, step as u64))
        })
    };
    let is_ticking = || ticks().is_some_and(|tick| tick >= LEAST_TICK) && distinct(body, 0) > 2;
    (holds_stamps(body, 0) && !holds_stamps(body, 1) || is_ticking()) && {
        let ends = Kinship::of(body, [1, 2]);
        // Small weights are among the ids too, but are few of them, and now and then equal to their row's target.
        ends.shared > overlap(body, 0, 1).max(overlap(body, 0, 2))
            && ends.affinity() >= 0.2
            && ends.loops < 0.02
    }
}

/// Whether a column only rises while pairs come again with later values, as in a log. Sorted weights do not.
pub(super) fn orders_a_log(body: &[Row], ends: [usize; 2], column: usize) -> bool {
    let value = |row: &Row| number::unsigned(row.cell(column));
    let is_return = |index: usize| {
        let row = &body[index];
        let is_same_pair = |other: &Row| ends.iter().all(|&end| other.cell(end) == row.cell(end));
        body[..index].iter().any(|other| is_same_pair(other) && value(other) < value(row))
    };
    body.len() >= FEWEST_EVENTS
        && body.iter().all(|row| value(row).is_some())
        && body.is_sorted_by_key(value)
        && 10 * (0..body.len()).filter(|&index| is_return(index)).count() >= body.len()
}

fn common_divisor(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { common_divisor(b, a % b) }
}
