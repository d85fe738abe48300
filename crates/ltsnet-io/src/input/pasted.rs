//! Takes off what copying from a web page, a chat or a terminal adds to a text.

use super::tuples;
use crate::text::{NO_BREAK_SPACE, content_lines, has_no_break_space, is_one_of, line_length};
use std::borrow::Cow;

const FENCE: &str = "```";
/// They divide cells or enclose text, so where they stand a space need not be a divider.
const MARKS: [char; 6] = ['\t', ',', ';', '|', '"', '<'];

pub(super) fn clean(text: Cow<'_, str>) -> Cow<'_, str> {
    let text = without_fence(&text).map_or(text, Cow::Owned);
    let text = without_colors(&text).map_or(text, Cow::Owned);
    let text = tuples::as_json(&text).or_else(|| tuples::with_quoted_ends(&text)).map_or(text, Cow::Owned);
    if !has_no_break_space(&text) || is_list_of_nodes(&text) {
        text
    } else if is_divided_by_no_break_spaces(&text) {
        text.replace(NO_BREAK_SPACE, " ").into()
    } else {
        with_plain_rows(&with_plain_indents(&text)).into()
    }
}

/// A terminal's codes, such as `ESC[32m`, which `grep --color` and `jq -C` leave in a file.
fn without_colors(text: &str) -> Option<String> {
    const ESCAPE: &str = "\x1b";
    memchr::memchr(ESCAPE.as_bytes()[0], text.as_bytes())?;
    let mut pieces = text.split(ESCAPE);
    let mut plain = pieces.next()?.to_string();
    for piece in pieces {
        let code =
            piece.strip_prefix('[').map(|code| code.trim_start_matches(|c| matches!(c, '0'..='9' | ';')));
        match code.and_then(|code| code.strip_prefix(['m', 'K'])) {
            Some(rest) => plain.push_str(rest),
            None => plain.extend([ESCAPE, piece]),
        }
    }
    Some(plain)
}

/// HTML keeps an indent only as no-break spaces, and in DOT or a list those would become part of a name.
fn with_plain_indents(text: &str) -> String {
    let mut is_indent = true;
    let plain = |c: char| {
        is_indent = c == '\n' || c == '\r' || is_indent && (c == ' ' || c == NO_BREAK_SPACE);
        if is_indent && c == NO_BREAK_SPACE { ' ' } else { c }
    };
    text.chars().map(plain).collect()
}

/// Markdown's marks around a block of code. Their lines stay, so that line numbers still fit.
fn without_fence(text: &str) -> Option<String> {
    let (before, rest) = text.split_at(text.len() - text.trim_ascii_start().len());
    let content = rest.strip_prefix(FENCE)?.trim_ascii_end().strip_suffix(FENCE)?;
    Some([before, &content[line_length(content)..]].concat())
}

/// One pasted row among typed ones: only no-break spaces divide it, into as many words as the row beside it has.
fn with_plain_rows(text: &str) -> String {
    let mut lines = text.split_inclusive('\n').peekable();
    let (mut plain, mut previous) = (String::with_capacity(text.len()), "");
    while let Some(line) = lines.next() {
        let count = line.trim_ascii().split(NO_BREAK_SPACE).count();
        let is_as_long =
            |other: &str| !other.contains(MARKS) && other.split_ascii_whitespace().count() == count;
        let is_row = count > 2
            && !line.contains(MARKS)
            && !line.trim_ascii().contains(' ')
            && (is_as_long(previous) || lines.peek().is_some_and(|next| is_as_long(next)));
        plain.extend(line.chars().map(|c| if is_row && c == NO_BREAK_SPACE { ' ' } else { c }));
        previous = line;
    }
    plain
}

/// Below a lone `id`, all spaces are part of the names.
fn is_list_of_nodes(text: &str) -> bool {
    content_lines(text, b"#%").next().is_some_and(|(_, line)| is_one_of(line, "id name label node"))
}

fn is_divided_by_no_break_spaces(text: &str) -> bool {
    let mut top = content_lines(text, b"#%").map(|(_, line)| line).take(20);
    top.clone().all(|line| !line.contains([' ', '\t', ',', ';', '|']))
        && top.any(|line| line.contains(NO_BREAK_SPACE))
}
