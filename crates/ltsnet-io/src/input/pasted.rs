//! Takes off what copying from a web page, a chat or a terminal adds to a text.

use crate::text::{NO_BREAK_SPACE, content_lines, has_no_break_space, is_one_of, line_length};
use std::borrow::Cow;

const FENCE: &str = "```";

pub(super) fn clean(text: Cow<'_, str>) -> Cow<'_, str> {
    let text = without_fence(&text).map_or(text, Cow::Owned);
    let text = without_colors(&text).map_or(text, Cow::Owned);
    if !has_no_break_space(&text) {
        text
    } else if is_divided_by_no_break_spaces(&text) {
        text.replace(NO_BREAK_SPACE, " ").into()
    } else {
        with_plain_indents(&text).into()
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

/// In a list of nodes, below a lone `id`, such spaces are part of the names.
fn is_divided_by_no_break_spaces(text: &str) -> bool {
    let mut top = content_lines(text, b"#%").map(|(_, line)| line).take(20);
    top.clone().next().is_some_and(|line| !is_one_of(line, "id name label node"))
        && top.clone().all(|line| !line.contains([' ', '\t', ',', ';', '|']))
        && top.any(|line| line.contains(NO_BREAK_SPACE))
}
