//! A date in a workbook is a count of days, and only the cell's number format tells.

use crate::build::Names;
use crate::error::Result;
use crate::input::calendar::{self, NANOS_PER_DAY};
use crate::number;
use crate::xml::Xml;

/// What a number format makes of a cell.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shown {
    Number,
    Date,
    DateWithMilliseconds,
}

/// What each cell style shows.
pub(super) fn date_styles(styles: &str) -> Result<Vec<Shown>> {
    let mut xml = Xml::new(styles);
    let (mut ids, mut formats, mut shown) = (Names::default(), Vec::new(), Vec::new());
    while let Some(element) = xml.descendant(0)? {
        if element.name == "numFmt" {
            if ids.intern(xml.attribute("numFmtId").unwrap_or_default()) as usize == formats.len() {
                formats.push(shown_by(xml.attribute("formatCode").unwrap_or_default()));
            }
        } else if element.name == "cellXfs" {
            while xml.child(element)?.is_some() {
                let id = xml.attribute("numFmtId").unwrap_or("0");
                shown.push(match (ids.find(id), number::unsigned(id)) {
                    (Some(index), _) => formats[index as usize],
                    (_, Some(14..=17 | 22 | 27..=31 | 36 | 50..=51 | 54 | 57..=58)) => Shown::Date,
                    _ => Shown::Number,
                });
            }
        }
    }
    Ok(shown)
}

/// Looks for a day, a month's name or a year outside the quoted, bracketed and escaped parts of a format.
fn shown_by(format: &str) -> Shown {
    let (mut codes, mut characters) = (String::new(), format.chars());
    while let Some(character) = characters.next() {
        match character {
            '"' => _ = characters.find(|&c| c == '"'),
            '[' => _ = characters.find(|&c| c == ']'),
            '\\' | '_' | '*' => _ = characters.next(),
            ';' => break,
            _ => codes.push(character.to_ascii_lowercase()),
        }
    }
    let (date, fraction) = codes.split_once("s.0").or(codes.split_once("s,0")).unzip();
    let date = date.unwrap_or(&codes);
    if !(date.contains(['d', 'y']) || date.contains("mmm")) || date.contains(['0', '#']) {
        Shown::Number
    } else if fraction.is_some() {
        Shown::DateWithMilliseconds
    } else {
        Shown::Date
    }
}

/// The date in ISO 8601, with the time if there is one.
pub(super) fn to_text(days: f64, shown: Shown, counts_from_1904: bool) -> String {
    /// 31 December 9999, Excel's last date.
    const LAST_DAY: f64 = 2_958_465.0;
    if !(f64::from(!counts_from_1904)..=LAST_DAY).contains(&days) {
        return days.to_string();
    }
    let tick = if shown == Shown::DateWithMilliseconds { 1_000_000 } else { 1_000_000_000 };
    let per_day = NANOS_PER_DAY / tick;
    let ticks = (days * per_day as f64).round() as i64;
    // Day 0, counted from 1970. Excel counts a 29 February 1900 that never was.
    let epoch = if counts_from_1904 { -24_107 } else { -25_568 - i64::from(days >= 61.0) };
    let mut text = String::new();
    calendar::write_moment(epoch + ticks / per_day, ticks % per_day * tick, &mut text)
        .expect("writing to a string cannot fail");
    text
}
