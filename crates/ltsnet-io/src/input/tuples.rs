//! Respells Python's tuples for the readers. The lines stay, so that line numbers still fit.

use crate::number;
use crate::text::{content_lines, lines};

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
    let mut lines = content_lines(text, b"").map(|(_, line)| line);
    let is_list =
        text.trim_ascii_start().strip_prefix('[').is_some_and(|it| it.trim_ascii_start().starts_with('('));
    let is_tuple = |line: &str| {
        let inside = line.trim_end_matches(',').strip_prefix('(').and_then(|line| line.strip_suffix(')'));
        inside.is_some_and(|inside| inside.contains(',') && !inside.contains(['(', ')']))
    };
    if !(is_list || text.trim_ascii_start().starts_with('(') && lines.all(is_tuple)) {
        return None;
    }
    let (mut json, mut rest, mut depth) = (String::with_capacity(text.len()), text, 0i32);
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
