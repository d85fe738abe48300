//! GML's keys, values and brackets.

use crate::error::{Error, Result, quote};
use crate::limits;
use crate::text::{line_length, line_of};

/// A value, as its slice of the file: a word, a string with its quotes, or the `[` that opens a list.
pub(super) type Token<'a> = &'a str;

#[derive(Clone)]
pub(super) struct Lexer<'a> {
    text: &'a str,
    rest: &'a str,
    depth: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, rest: text, depth: 0 }
    }

    pub fn token(&mut self) -> Result<Option<Token<'a>>> {
        self.rest = self.rest.trim_ascii_start();
        while self.rest.starts_with('#') {
            self.rest = self.rest[line_length(self.rest)..].trim_ascii_start();
        }
        let length = match self.rest.as_bytes() {
            [] => return Ok(None),
            [b'[' | b']', ..] => 1,
            [b'"', ..] => string_length(self.rest).ok_or_else(|| {
                Error::cut_off("the GML is cut off: a string is never closed").at(self.line(self.rest))
            })?,
            word => {
                word.iter().take_while(|byte| !byte.is_ascii_whitespace() && !b"[]\"".contains(byte)).count()
            }
        };
        let token;
        (token, self.rest) = self.rest.split_at(length);
        Ok(Some(token))
    }

    /// The next key and value of the open list, or `None` at its end.
    pub fn pair(&mut self) -> Result<Option<(&'a str, Token<'a>)>> {
        let key = match self.token()? {
            None if self.depth == 0 => return Ok(None),
            None => return Err(self.cut_off()),
            Some("]") if self.depth > 0 => {
                self.depth -= 1;
                return Ok(None);
            }
            Some(key) if key.starts_with(['[', ']', '"']) => {
                return Err(
                    Error::syntax(format!("expected a GML key, but found {}", quote(key))).at(self.line(key))
                );
            }
            Some(key) => key,
        };
        match self.token()?.ok_or_else(|| self.cut_off())? {
            "]" => Err(Error::syntax(format!("the key {} has no value", quote(key))).at(self.line(key))),
            value => {
                self.depth += usize::from(value == "[");
                limits::check_depth(self.depth).map_err(|error| error.at(self.line(key)))?;
                Ok(Some((key, value)))
            }
        }
    }

    /// Reads to the end of a value that has just begun, and gives all its text.
    pub fn complete(&mut self, value: Token<'a>) -> Result<&'a str> {
        if value != "[" {
            return Ok(value);
        }
        let (start, depth) = (self.text.len() - self.rest.len() - 1, self.depth);
        while self.depth >= depth {
            self.pair()?;
        }
        Ok(&self.text[start..self.text.len() - self.rest.len()])
    }

    pub fn line(&self, place: &str) -> usize {
        line_of(self.text, place)
    }

    fn cut_off(&self) -> Error {
        Error::cut_off("the GML ends too early: the file is cut off, or a list is not closed")
            .at(self.line(self.rest))
    }
}

/// GML has no escapes, but Gephi writes `\"`. That is one if another quote follows on its line.
fn string_length(text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    let is_escaped = |end: usize| {
        bytes[end - 1] == b'\\'
            && memchr::memchr3(b'"', b'\n', b'\r', &bytes[end + 1..])
                .is_some_and(|next| bytes[end + 1 + next] == b'"')
    };
    memchr::memchr_iter(b'"', bytes).skip(1).find(|&end| !is_escaped(end)).map(|end| end + 1)
}
