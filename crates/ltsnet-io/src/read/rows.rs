//! Splits text into rows of cells, forgiving what spreadsheets and people do to CSV.

use super::words::words;
use crate::build::Names;
use crate::error::{Error, Result};
use crate::pairs::{self, Pair};
use crate::text::{after_line_end, line_length, lines};
use crate::{limits, number};
use std::borrow::Cow;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Dialect {
    /// A space stands for any run of white space.
    pub delimiter: u8,
    /// The marks that may enclose a cell.
    pub quotes: &'static [u8],
    pub has_comments: bool,
}

#[derive(Default, Clone)]
pub(super) struct Row<'a> {
    pub line: usize,
    /// Trimmed unless quoted, and without the empty ones at the end.
    pub cells: Vec<Cow<'a, str>>,
    /// The number of cells, with the empty ones at the end.
    pub width: usize,
    /// Whether a quote was taken as part of the text, as it did not enclose a cell.
    pub has_stray_quote: bool,
}

impl Row<'_> {
    pub fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", |cell| cell)
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> + Clone {
        self.cells.iter().map(|cell| &**cell)
    }

    pub fn has_distinct_cells(&self) -> bool {
        self.iter().collect::<Names>().len() == self.cells.len()
    }

    pub fn filled(&self) -> usize {
        self.iter().filter(|cell| !cell.is_empty()).count()
    }
}

#[derive(Clone)]
pub(super) struct Rows<'a> {
    rest: &'a str,
    line: usize,
    pub dialect: Dialect,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, dialect: Dialect) -> Self {
        Self { rest: text, line: 0, dialect }
    }

    /// Fills `row` with the next row that is neither blank nor a comment, if there is one.
    pub fn next_into(&mut self, row: &mut Row<'a>) -> Result<bool> {
        while !self.rest.is_empty() {
            self.line += 1;
            row.cells.clear();
            (row.line, row.has_stray_quote) = (self.line, false);
            let (line, after) = self.rest.split_at(line_length(self.rest));
            if self.is_comment(line.trim_ascii_start()) {
                self.rest = after;
            } else if self.dialect.delimiter == b' ' {
                split_words(line, &mut row.cells).map_err(|error| error.at(row.line))?;
                self.rest = after;
            } else {
                self.split_cells(row).map_err(|error| error.at(row.line))?;
            }
            self.rest = after_line_end(self.rest);
            row.width = row.cells.len();
            while row.cells.pop_if(|cell| cell.is_empty()).is_some() {}
            if !row.cells.is_empty() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The next line, if it is a plain pair. It is left for [`skip_pair`](Self::skip_pair).
    #[inline]
    pub fn peek_pair(&self) -> Option<Pair<'a>> {
        pairs::first(self.rest, self.dialect.delimiter)
    }

    pub fn skip_pair(&mut self, pair: &Pair<'a>) {
        (self.rest, self.line) = (pair.rest, self.line + 1);
    }

    /// Between delimiters, `#tag` or `%rate` is more likely a name than a comment.
    fn is_comment(&self, line: &str) -> bool {
        let Dialect { delimiter, has_comments, .. } = self.dialect;
        has_comments
            && match line.as_bytes() {
                [b'#' | b'%', b' ' | b'#' | b'%', ..] | [b'/', b'/', b' ', ..] => true,
                [b'#' | b'%', rest @ ..] => delimiter == b' ' || !rest.contains(&delimiter),
                _ => delimiter == b'|' && is_frame_of_table(line.trim_ascii_end()),
            }
    }

    fn split_cells(&mut self, row: &mut Row<'a>) -> Result<()> {
        let Dialect { delimiter, quotes, .. } = self.dialect;
        loop {
            limits::check_nodes(row.cells.len() as u64)?;
            self.rest = self.without_padding(self.rest);
            let is_quoted = self.rest.as_bytes().first().is_some_and(|first| quotes.contains(first));
            let cell = match if is_quoted { self.quoted_cell(row)? } else { None } {
                Some(cell) => cell,
                None => {
                    let is_end = |byte| byte == delimiter || byte == b'\n' || byte == b'\r';
                    let cell;
                    (cell, self.rest) =
                        self.rest.split_at(self.rest.bytes().position(is_end).unwrap_or(self.rest.len()));
                    cell.trim_matches([' ', '\t', '\u{a0}']).into()
                }
            };
            row.cells.push(cell);
            if self.rest.as_bytes().first() != Some(&delimiter) {
                return Ok(());
            }
            self.rest = &self.rest[1..];
        }
    }

    fn without_padding(&self, text: &'a str) -> &'a str {
        let is_padding = |&byte: &u8| (byte == b' ' || byte == b'\t') && byte != self.dialect.delimiter;
        &text[text.bytes().take_while(is_padding).count()..]
    }

    /// Reads a cell that starts with a quote, or gives `None` if that quote turns out not to enclose it.
    fn quoted_cell(&mut self, row: &mut Row) -> Result<Option<Cow<'a, str>>> {
        /// A cell may hold a few unescaped quotes. Without a bound, each cell of a line could search all the rest.
        const MAX_STRAY_QUOTES: usize = 8;
        /// The same goes for doubled quotes after an unescaped one, as in `""Ada"",""Bo""`.
        const MAX_LATE_PAIRS: usize = 32;
        let (delimiter, quote) = (self.dialect.delimiter, self.rest.as_bytes()[0]);
        let inner = &self.rest[1..];
        let (mut end, mut strays, mut late_pairs, mut has_doubled) = (0, 0, 0, false);
        while late_pairs <= MAX_LATE_PAIRS
            && let Some(distance) = memchr::memchr(quote, &inner.as_bytes()[end..])
        {
            end += distance;
            if inner.as_bytes().get(end + 1) == Some(&quote) {
                (end, has_doubled) = (end + 2, true);
                late_pairs += usize::from(strays > 0);
                continue;
            }
            let (cell, after) = (&inner[..end], self.without_padding(&inner[end + 1..]));
            let spans_lines = line_length(cell) < cell.len();
            let closes = after.bytes().next().is_none_or(|next| [delimiter, b'\n', b'\r'].contains(&next));
            if closes && !(spans_lines && strays > 0) {
                if spans_lines {
                    self.line += lines(&inner[..=end]).count() - 1;
                }
                let mark = &self.rest[..1];
                self.rest = after;
                return Ok(Some(if has_doubled {
                    cell.replace(&mark.repeat(2), mark).into()
                } else {
                    cell.into()
                }));
            }
            (end, strays, row.has_stray_quote) = (end + 1, strays + 1, true);
            if spans_lines || strays > MAX_STRAY_QUOTES {
                break;
            }
        }
        if strays == 0 {
            return Err(Error::cut_off("a quote is never closed, so the table is cut off or damaged"));
        }
        Ok(None)
    }
}

/// The rules that Markdown and the shells of databases draw, and psql's last line.
fn is_frame_of_table(line: &str) -> bool {
    let count =
        line.strip_prefix('(').and_then(|rest| rest.strip_suffix(" rows)").or(rest.strip_suffix(" row)")));
    count.and_then(number::unsigned).is_some()
        || line.bytes().all(|byte| b"-=+|: ".contains(&byte)) && (line.contains("--") || line.contains("=="))
}

/// NetworkX ends a line with a dictionary of attributes, which stays one cell.
fn split_words<'a>(line: &'a str, cells: &mut Vec<Cow<'a, str>>) -> Result<()> {
    let line = line.trim_ascii_end();
    let mut words = words(line);
    while let Some(word) = words.next() {
        limits::check_nodes(cells.len() as u64)?;
        cells.push(word.into());
        match words.rest().as_bytes() {
            [b'#'] | [b'#', b' ', ..] if cells.len() >= 2 => break,
            [b'{', b'}'] | [b'{', b'\'' | b'"', .., b'}'] => {
                cells.push(words.rest().into());
                break;
            }
            _ => {}
        }
    }
    Ok(())
}
