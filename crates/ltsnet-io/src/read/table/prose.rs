//! Any text splits into words, so an edge list has to be told from a letter, a log or a program.

use super::sample::{share, widest};
use crate::build::Names;
use crate::number;
use crate::read::rows::Row;
use crate::text::is_one_of;

/// Short words that are everywhere in sentences, and seldom the whole name of a node.
const COMMON_WORDS: &str = "the and of is was are that this it in for with you not be have will we \
    der die das und ist nicht le la les et est une que el los una del het een van";

/// Lines such as `key: value` are lists of neighbours only if some value is a key or a number.
fn is_settings(rows: &[Row]) -> bool {
    let keys: Names = rows.iter().filter_map(|row| row.cell(0).strip_suffix(':')).collect();
    let values =
        || rows.iter().flat_map(|row| row.iter().skip(1)).map(|cell| cell.trim_matches([',', '[', ']']));
    2 * keys.len() > rows.len()
        && !values().any(|value| keys.contains(value))
        && !values().all(number::is_real)
}

/// As in Los Angeles or The Hague.
fn is_capitalized(word: &str) -> bool {
    matches!(word.as_bytes(), [b'A'..=b'Z', b'a'..=b'z', ..])
}

pub(super) fn is_prose(rows: &[Row], delimiter: u8) -> bool {
    let words = || rows.iter().flat_map(Row::iter).flat_map(str::split_ascii_whitespace).take(5000);
    let count = words().count();
    let part = |test: &dyn Fn(&str) -> bool| words().filter(|word| test(word)).count() as f64 / count as f64;
    let ends_clause = |word: &str| {
        let stem = word.trim_end_matches(['.', ',', '!', '?', ';', '。']);
        stem.len() < word.len()
            && stem.chars().rev().take(3).filter(|c| !c.is_ascii() || c.is_ascii_lowercase()).count() == 3
    };
    if is_settings(rows) {
        return true;
    }
    let is_regular =
        rows.len() >= 3 && rows[0].width > 1 && share(rows, &|row| row.width == rows[0].width) >= 0.9;
    if is_regular && (delimiter != b' ' || rows[0].width <= 3 || part(&number::is_real) >= 0.15) {
        return false;
    }
    let is_code = |word: &str| {
        ["=", "==", "{", "}", "};", "=>", "<-", ":="].contains(&word)
            || word.ends_with(");")
            || word.ends_with("):")
    };
    let cells = rows.iter().map(Row::filled).sum::<usize>();
    let is_wordy = if delimiter == b' ' { widest(rows) >= 3 } else { count >= 2 * cells && count >= 8 };
    let common = part(&|word| is_one_of(word, COMMON_WORDS) && !is_capitalized(word));
    part(&is_code) >= 0.04 || is_wordy && (common >= 0.1 || part(&ends_clause) >= 0.04)
}
