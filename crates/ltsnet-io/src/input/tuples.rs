//! Respells Python's tuples for the readers. The lines stay, so that line numbers still fit.

use crate::number;
use crate::text::{content_lines, lines};

/// What stands before the first tuple.
const LONGEST_CAPTION: usize = 120;

/// NetworkX writes an edge of a grid as `(0, 0) (0, 1) {}`.
pub(super) fn with_quoted_ends(text: &str) -> Option<String> {
    let mut quoted = String::new();
    for (_, line) in lines(text.starts_with('(').then_some(text)?) {
        if !line.trim_ascii().is_empty() {
            let (source, rest) =
                line.strip_prefix('(').filter(|line| !line.contains('"'))?.split_once(") (")?;
            let (target, rest) = rest.split_once(')').filter(|_| !source.contains(')'))?;
            (rest.is_empty() || rest.starts_with(' ')).then_some(())?;
            quoted.extend(["\"(", source, ")\" \"(", target, ")\"", rest]);
        }
        quoted.push('\n');
    }
    Some(quoted)
}

/// Edges as `[('a', 'b'), ('b', 'c')]`, or a tuple on each line.
pub(super) fn as_json(text: &str) -> Option<String> {
    let (caption, tuples) = text.split_at(text.bytes().take(LONGEST_CAPTION).position(|byte| byte == b'(')?);
    let tuples = list_in(text).or_else(|| is_tuple_on_each_line(caption, tuples).then_some(tuples))?;
    let skipped = &text[..tuples.as_ptr().addr() - text.as_ptr().addr()];
    let mut json: String = skipped.chars().filter(|&c| c == '\n').collect();
    let (mut rest, mut depth) = (tuples, 0i32);
    while let Some(first) = rest.chars().next() {
        let length = match first {
            '\'' | '"' => push_string(rest, first, &mut json)?,
            '(' | '[' | '{' | ')' | ']' | '}' | ',' | ':' | ' ' | '\t' | '\r' | '\n' => {
                depth += i32::from("([{".contains(first)) - i32::from(")]}".contains(first));
                json.push(match first {
                    '(' => '[',
                    ')' => ']',
                    ',' if depth == 0 => ' ',
                    _ => first,
                });
                1
            }
            _ => push_word(rest, &mut json),
        };
        rest = &rest[length..];
    }
    Some(json)
}

/// A notebook shows it as `EdgeView([(0, 1)])`, and a script as `Edges: [(0, 1)]`.
fn list_in(text: &str) -> Option<&str> {
    let (caption, list) = text.split_at(text.bytes().take(LONGEST_CAPTION).position(|byte| byte == b'[')?);
    let list = list.trim_ascii_end();
    let list = if caption.ends_with('(') { list.strip_suffix(')')? } else { list };
    let is_caption = caption.trim_ascii().is_empty() || caption.trim_ascii_end().ends_with(['(', ':', '=']);
    let is_list = list[1..].trim_ascii_start().starts_with('(') && list.ends_with(']');
    (is_caption && is_list && !caption.contains([',', '\t', '"'])).then_some(list)
}

fn is_tuple_on_each_line(caption: &str, text: &str) -> bool {
    let is_tuple = |(_, line): (usize, &str)| {
        let inside = line.trim_end_matches(',').strip_prefix('(').and_then(|line| line.strip_suffix(')'));
        inside.is_some_and(|inside| inside.contains(',') && !inside.contains(['(', ')']))
    };
    // One line of words may stand above them. Below a column's name, they may be nodes.
    let is_title = |line: &str| line.ends_with(':') || line.contains(' ') && !line.contains([',', '\t', '"']);
    let mut above = content_lines(caption, b"#").map(|(_, line)| line);
    (caption.trim_ascii().is_empty() || caption.ends_with('\n'))
        && above.next().is_none_or(is_title)
        && above.next().is_none()
        && content_lines(text, b"").all(is_tuple)
}

/// Returns the length that was read, as [`push_word`] does.
fn push_string(text: &str, quote: char, json: &mut String) -> Option<usize> {
    json.push('"');
    let mut chars = text.char_indices().skip(1);
    loop {
        match chars.next()? {
            (end, c) if c == quote => return Some(end + 1).inspect(|_| json.push('"')),
            (_, '"') => json.push_str("\\\""),
            (_, '\\') => match chars.next()?.1 {
                '\'' => json.push('\''),
                'x' => json.push_str("\\u00"),
                c => json.extend(['\\', c]),
            },
            (_, c) => json.push(c),
        }
    }
}

/// A number, a constant, or a name that was typed without quotes.
fn push_word(text: &str, json: &mut String) -> usize {
    let end = text.find([',', ':', '(', '[', '{', ')', ']', '}', '"', '\r', '\n']).unwrap_or(text.len());
    match text[..end].trim_ascii_end() {
        word @ ("True" | "False") => json.push_str(&word.to_ascii_lowercase()),
        "None" => json.push_str("null"),
        word if number::is_real(word) => json.push_str(word),
        word => json.extend(["\"", &word.replace('\\', "\\\\"), "\""]),
    }
    end
}
