//! Lines and words of a text. A line ends in LF, CRLF or a bare CR.

/// Web pages and word processors put it where a person typed a space.
pub(crate) const NO_BREAK_SPACE: char = '\u{a0}';

/// Yields each line with its number, from 1.
#[derive(Clone)]
pub(crate) struct Lines<'a> {
    rest: &'a str,
    number: usize,
}

pub(crate) fn lines(text: &str) -> Lines<'_> {
    Lines { rest: text, number: 0 }
}

impl<'a> Lines<'a> {
    /// The text from the next line on.
    pub fn rest(&self) -> &'a str {
        self.rest
    }

    /// Steps over one line, which `rest` follows.
    pub fn skip_to(&mut self, rest: &'a str) {
        (self.rest, self.number) = (rest, self.number + 1);
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = (usize, &'a str);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if self.rest.is_empty() {
            return None;
        }
        let (line, rest) = self.rest.split_at(line_length(self.rest));
        self.rest = after_line_end(rest);
        self.number += 1;
        Some((self.number, line))
    }
}

/// The trimmed lines that are neither blank nor start with one of the comment marks.
pub(crate) fn content_lines<'a>(
    text: &'a str,
    comment_marks: &'static [u8],
) -> impl Iterator<Item = (usize, &'a str)> + Clone {
    lines(text)
        .map(|(number, line)| (number, line.trim_ascii()))
        .filter(|(_, line)| line.as_bytes().first().is_some_and(|first| !comment_marks.contains(first)))
}

/// The length of the first line, without its ending.
#[inline]
pub(crate) fn line_length(text: &str) -> usize {
    memchr::memchr2(b'\n', b'\r', text.as_bytes()).unwrap_or(text.len())
}

/// Steps over the line ending at the start of `text`. CR CR LF is a CRLF that was converted twice.
#[inline]
pub(crate) fn after_line_end(text: &str) -> &str {
    match text.as_bytes() {
        [b'\r', b'\r', b'\n', ..] => &text[3..],
        [b'\r', b'\n', ..] => &text[2..],
        [b'\r' | b'\n', ..] => &text[1..],
        _ => text,
    }
}

/// The number of the line that holds a byte offset.
pub(crate) fn line_at(text: &str, offset: usize) -> usize {
    let mut remaining = lines(text);
    while remaining.next().is_some() && text.len() - remaining.rest.len() <= offset {}
    remaining.number.max(1)
}

/// The number of the line where `part`, a slice of `text`, starts.
pub(crate) fn line_of(text: &str, part: &str) -> usize {
    line_at(text, part.as_ptr().addr().saturating_sub(text.as_ptr().addr()))
}

/// Searches a large text several times as fast as `contains` does in wasm.
pub(crate) fn has_no_break_space(text: &str) -> bool {
    memchr::memmem::find(text.as_bytes(), NO_BREAK_SPACE.encode_utf8(&mut [0; 2]).as_bytes()).is_some()
}

pub(crate) fn strip_prefix_ignoring_case<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    let (head, rest) = text.split_at_checked(prefix.len())?;
    head.eq_ignore_ascii_case(prefix).then_some(rest)
}

/// Whether `word` is one of the space-separated `words`, in any case and with any padding.
pub(crate) fn is_one_of(word: &str, words: &str) -> bool {
    let word = word.as_bytes().trim_ascii();
    words.as_bytes().split(|&byte| byte == b' ').any(|other| other.eq_ignore_ascii_case(word))
}

/// Whether one of the words of `name` is one of those.
pub(crate) fn has_word(name: &str, words: &str) -> bool {
    name_words(name).iter().any(|word| is_one_of(word, words))
}

/// The words of a name such as `FromNodeId`, `:START_ID` or `Vertex 1`.
pub(crate) fn name_words(name: &str) -> Vec<&str> {
    let mut words = Vec::new();
    let (mut start, mut previous) = (0, ' ');
    for (index, c) in name.char_indices().take(80).chain([(name.len(), ' ')]) {
        let is_new_word = previous.is_ascii_lowercase() && c.is_ascii_uppercase()
            || previous.is_ascii_digit() != c.is_ascii_digit();
        let is_gap = c.is_ascii() && !c.is_ascii_alphanumeric() || c == NO_BREAK_SPACE;
        if is_gap || is_new_word {
            words.extend(Some(&name[start..index]).filter(|word| !word.is_empty()));
            start = index + if is_gap { c.len_utf8() } else { 0 };
        }
        previous = c;
    }
    words
}
