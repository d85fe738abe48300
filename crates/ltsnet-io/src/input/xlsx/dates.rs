//! A date in a workbook is a count of days, and only the cell's number format tells.

use crate::build::Names;
use crate::error::Result;
use crate::number;
use crate::xml::Xml;

/// For each cell style, whether it shows a date.
pub(super) fn date_styles(styles: &str) -> Result<Vec<bool>> {
    let mut xml = Xml::new(styles);
    let (mut date_formats, mut is_date) = (Names::default(), Vec::new());
    while let Some(element) = xml.descendant(0)? {
        if element.name == "numFmt" && xml.attribute("formatCode").is_some_and(shows_date) {
            date_formats.intern(xml.attribute("numFmtId").unwrap_or_default());
        } else if element.name == "cellXfs" {
            while xml.child(element)?.is_some() {
                let format = xml.attribute("numFmtId").unwrap_or("0");
                let is_built_in = matches!(number::unsigned(format), Some(14..=17 | 22 | 27..=31));
                is_date.push(is_built_in || date_formats.contains(format));
            }
        }
    }
    Ok(is_date)
}

/// Looks for a day or a year outside the quoted and the bracketed parts of a format.
fn shows_date(format: &str) -> bool {
    let is_date_part = |part: &str| part.contains(['d', 'y', 'D', 'Y']) && !part.contains(['0', '#']);
    format.split(['"', '[', ']']).step_by(2).any(is_date_part)
}

/// The date in ISO 8601, with the time if there is one.
pub(super) fn to_text(days: f64, counts_from_1904: bool) -> String {
    /// 31 December 9999, Excel's last date.
    const LAST_DAY: f64 = 2_958_465.0;
    if !(1.0..=LAST_DAY).contains(&days) {
        return days.to_string();
    }
    let seconds = (days * 86_400.0).round() as u64;
    // Excel counts a 29 February 1900 that never was.
    let (first_year, skipped) =
        if counts_from_1904 { (1904, 0) } else { (1900, 1 + u64::from(days >= 61.0)) };
    let (year, month, day) = calendar_date(first_year, seconds / 86_400 - skipped);
    let date = format!("{year}-{month:02}-{day:02}");
    match seconds % 86_400 {
        0 => date,
        time => format!("{date}T{:02}:{:02}:{:02}", time / 3600, time / 60 % 60, time % 60),
    }
}

/// The date that is `days` after the start of `year`.
fn calendar_date(mut year: u64, mut days: u64) -> (u64, usize, u64) {
    let leap_day = |year: u64| {
        u64::from(year.is_multiple_of(4) && !year.is_multiple_of(100) || year.is_multiple_of(400))
    };
    while days >= 365 + leap_day(year) {
        days -= 365 + leap_day(year);
        year += 1;
    }
    let lengths = [31, 28 + leap_day(year), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    let mut month = 0;
    while days >= lengths[month] {
        days -= lengths[month];
        month += 1;
    }
    (year, month + 1, days + 1)
}
