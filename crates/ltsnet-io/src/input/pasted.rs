//! Takes off what copying from a web page or a chat adds to a text.

use crate::text::{content_lines, is_one_of, line_length};
use std::borrow::Cow;

const FENCE: &str = "```";

pub(super) fn clean(text: Cow<'_, str>) -> Cow<'_, str> {
    let text = without_fence(&text).map_or(text, Cow::Owned);
    if is_divided_by_no_break_spaces(&text) { text.replace('\u{a0}', " ").into() } else { text }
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
        && top.any(|line| line.contains('\u{a0}'))
}
