//! Finds the delimiter: the one that gives rows of one width, not the commonest.

use super::header;
use super::sample::{sampled_part, share, take_sample};
use crate::input::{Origin, Part};
use crate::read::rows::{Dialect, Row};
use crate::text::{content_lines, is_one_of, strip_prefix_ignoring_case};
use crate::{Format, ReadOptions, number};

/// In the order in which they win a tie.
const DELIMITERS: [u8; 5] = [b'\t', b';', b',', b'|', b' '];

/// The dialect, and the line of Excel's hint `sep=;`, or 0.
pub(super) fn choose(part: &Part, options: &ReadOptions) -> (Dialect, usize) {
    let text = &*part.text;
    let (first_number, first_line) = content_lines(text, b"").next().unwrap_or_default();
    let quotes: &[u8] = if is_single_quoted(first_line) { b"'\"" } else { b"\"" };
    let dialect = |delimiter| Dialect { delimiter, quotes, has_comments: part.origin == Origin::Text };
    if part.origin != Origin::Text {
        return (dialect(b','), 0);
    }
    let hint = strip_prefix_ignoring_case(first_line.trim_start_matches('"'), "sep=")
        .map(|rest| rest.bytes().next().unwrap_or(b'\t'))
        .filter(|&mark| mark == b'\t' || mark.is_ascii_punctuation());
    let is_sif = options.format.map_or(part.has_extension("sif"), |format| format == Format::Sif);
    let delimiter = options.delimiter.or(hint).unwrap_or_else(|| {
        // Below a lone `id` stand whole names, whatever marks they hold.
        if is_sif && text.contains('\t') || is_one_of(first_line.trim_matches('"'), "id name label node") {
            return b'\t';
        }
        let head = sampled_part(text).as_bytes();
        let found =
            DELIMITERS.into_iter().rev().filter(|&mark| mark == b' ' || memchr::memchr(mark, head).is_some());
        if found.clone().count() == 1 {
            return b' ';
        }
        let scored = found.map(|delimiter| (score(text, dialect(delimiter)), delimiter));
        scored.max_by(|a, b| a.0.total_cmp(&b.0)).map_or(b' ', |(_, delimiter)| delimiter)
    });
    (dialect(delimiter), if hint.is_some() { first_number } else { 0 })
}

fn is_single_quoted(line: &str) -> bool {
    line.starts_with('\'')
        && ["','", "';'", "', '"].iter().any(|joint| line.contains(joint))
        && line.matches('\'').count().is_multiple_of(2)
        && !line[1..].starts_with(['=', '+', '-', '@', '\''])
}

#[inline(never)]
fn score(text: &str, dialect: Dialect) -> f64 {
    let delimiter = dialect.delimiter;
    // A fault does not count against a delimiter, or reading the file another way would hide it.
    let (rows, _) = take_sample(text, dialect);
    let divided = share(&rows, &|row| row.width > 1);
    let as_wide_as = |width| share(&rows, &|row| row.width == width && width > 1);
    let mut last_widths: Vec<usize> = rows.iter().rev().take(20).map(|row| row.width).collect();
    last_widths.dedup();
    let consistent = last_widths.into_iter().map(as_wide_as).fold(0.0, f64::max);
    // A title such as "Trade from Spain to Peru" names both ends too, but is not as wide as the rows.
    let is_header = |row: &Row| {
        row.width > 1
            && (header::endpoints(row).is_some() || header::id_column(row).is_some())
            && (delimiter != b' '
                || as_wide_as(row.width) > 0.5 && !row.iter().any(|cell| cell.ends_with([',', ';'])))
    };
    let named = if rows.iter().take(header::MAX_TITLES).any(is_header) { 2.0 } else { 0.0 };
    if delimiter == b' ' {
        return named + (divided + consistent) / 2.0 + 0.01;
    }
    let misfits = share(&rows, &|row| is_divided_by_spaces(row, delimiter));
    if named == 0.0 && misfits > if delimiter == b'\t' { 0.0 } else { 0.3 } {
        return 0.0;
    }
    // White space divides nearly any row, so a mark that divides most of them says more.
    named + divided + consistent * divided
}

/// Whether the mark only divides something within the fields of a row that spaces divide: a decimal comma,
/// NetworkX's dictionary, a quoted name, or a tab among spaces.
fn is_divided_by_spaces(row: &Row, delimiter: u8) -> bool {
    let is_whole = |word: &str| number::unsigned(word).is_some();
    let is_several_numbers =
        |cell: &str| cell.contains([' ', '\t']) && cell.split_ascii_whitespace().all(number::is_real);
    let first = row.cell(0);
    let words = first.split_ascii_whitespace();
    let has_decimal_comma = delimiter == b','
        && words.clone().count() >= 3
        && words.clone().next_back().is_some_and(is_whole)
        && row.width == 2
        && is_whole(row.cell(1));
    let is_padded_with_tabs = delimiter == b'\t'
        && row.cell(1).is_empty()
        && is_whole(first)
        && is_whole(row.cell(2))
        && row.width == 3;
    is_several_numbers(first)
        || delimiter == b'\t' && is_several_numbers(row.cell(1))
        || first.contains(" {")
        || first.split_once(": ").is_some_and(|(head, _)| is_whole(head))
        || row.has_stray_quote && first.starts_with('"') && row.iter().any(|cell| cell.contains("\" \""))
        || has_decimal_comma
        || is_padded_with_tabs
}
