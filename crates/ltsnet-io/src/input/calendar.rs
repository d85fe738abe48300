//! Dates and times in ISO 8601, for the files that store them as numbers.

use std::fmt::{Result, Write};

pub(super) const NANOS_PER_DAY: i64 = 86_400_000_000_000;

/// The date that is `days` after the start of 1970, and its time unless that is midnight.
pub(super) fn write_moment(days: i64, nanos: i64, text: &mut String) -> Result {
    let (year, month, day) = date(days);
    write!(text, "{}{:04}-{month:02}-{day:02}", if year < 0 { "-" } else { "" }, year.abs())?;
    if nanos == 0 {
        return Ok(());
    }
    text.push('T');
    write_time(nanos, text)
}

/// The time that is `nanos` after midnight, with the fewest of 0, 3, 6 or 9 decimals that hold it.
pub(super) fn write_time(nanos: i64, text: &mut String) -> Result {
    let (seconds, fraction) = (nanos / 1_000_000_000, nanos % 1_000_000_000);
    write!(text, "{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)?;
    match fraction {
        0 => Ok(()),
        _ if fraction % 1_000_000 == 0 => write!(text, ".{:03}", fraction / 1_000_000),
        _ if fraction % 1000 == 0 => write!(text, ".{:06}", fraction / 1000),
        _ => write!(text, ".{fraction:09}"),
    }
}

/// Years are counted from March, so that a leap day is the last of its year, of its four years and of its 400.
fn date(days: i64) -> (i64, i64, i64) {
    /// From 1 March of the year 0 to the start of 1970.
    const DAYS_BEFORE: i64 = 719_468;
    const DAYS_IN_400_YEARS: i64 = 146_097;
    let days = days.saturating_add(DAYS_BEFORE);
    let (mut year, mut day) = (400 * days.div_euclid(DAYS_IN_400_YEARS), days.rem_euclid(DAYS_IN_400_YEARS));
    for (years, length, most) in [(100, 36_524, 3), (4, 1461, 24), (1, 365, 3)] {
        let periods = (day / length).min(most);
        (year, day) = (year + periods * years, day - periods * length);
    }
    // Every five months from March have 153 days.
    let month = (5 * day + 2) / 153;
    (year + i64::from(month >= 10), (month + 2) % 12 + 1, day - (153 * month + 2) / 5 + 1)
}

#[cfg(test)]
mod tests {
    use jiff::ToSpan;

    #[test]
    fn dates_are_those_of_jiff() {
        for days in (-1_000_000..1_000_000).step_by(97).chain(10_000..12_000) {
            let date = jiff::civil::date(1970, 1, 1) + days.days();
            assert_eq!(super::date(days), (date.year().into(), date.month().into(), date.day().into()));
        }
    }
}
