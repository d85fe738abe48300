use crate::read::words::{Words, words};
use crate::text::content_lines;

/// A line that starts with an asterisk, and the lines up to the next one.
pub(super) struct Section<'a, L> {
    pub line: usize,
    pub keyword: &'a str,
    pub arguments: Words<'a>,
    pub records: L,
}

pub(super) trait Records<'a>: Iterator<Item = (usize, &'a str)> + Clone {}

impl<'a, L: Iterator<Item = (usize, &'a str)> + Clone> Records<'a> for L {}

pub(super) fn sections(text: &str) -> impl Iterator<Item = Section<'_, impl Records<'_>>> {
    let mut lines = content_lines(text, b"%#").filter(|(_, line)| !line.starts_with("/*"));
    std::iter::from_fn(move || {
        let (line, title) = lines.find(|(_, line)| line.starts_with('*'))?;
        let title = title[1..].trim_ascii_start();
        let (keyword, rest) = title.split_at(title.bytes().take_while(u8::is_ascii_alphabetic).count());
        let records = lines.clone().take_while(|(_, line)| !line.starts_with('*'));
        Some(Section { line, keyword, arguments: words(rest), records })
    })
}
