//! Checks JSON once, so that it can then be walked without building a tree.
//!
//! General JSON libraries refuse the `NaN` that Python writes, and round the 64-bit ids that must stay text.

use crate::build::Warnings;
use crate::error::{Error, Result, quote};
use crate::limits;
use crate::text::{line_at, line_length};

/// Checks one value, or several in a row as in JSON Lines, and tells how many there are.
pub(super) fn check(text: &str, warnings: &mut Warnings) -> Result<usize> {
    let mut checker = Checker { text, offset: 0, warnings };
    let mut count = 0;
    while checker.peek().is_some() {
        checker.value(1).map_err(|error| error.at(line_at(text, checker.offset)))?;
        count += 1;
    }
    Ok(count)
}

/// The text without the comments that JavaScript would allow, if it has any. Their line ends stay.
pub(super) fn without_comments(text: &str) -> Option<String> {
    let (mut output, mut copied, mut offset) = (String::new(), 0, 0);
    while let Some(distance) = memchr::memchr2(b'"', b'/', &text.as_bytes()[offset..]) {
        offset += distance;
        let rest = &text[offset..];
        let length = match rest.as_bytes() {
            [b'/', b'/', ..] => line_length(rest),
            [b'/', b'*', ..] => rest[2..].find("*/")? + 4,
            [b'/', ..] => return None,
            _ => {
                offset += string_length(rest)?;
                continue;
            }
        };
        output.extend([&text[copied..offset], " "].into_iter().chain(rest[..length].matches(['\r', '\n'])));
        offset += length;
        copied = offset;
    }
    (copied > 0).then(|| output + &text[copied..])
}

struct Checker<'a> {
    text: &'a str,
    offset: usize,
    warnings: &'a mut Warnings,
}

impl Checker<'_> {
    fn peek(&mut self) -> Option<u8> {
        self.offset = self.text.len() - self.text[self.offset..].trim_ascii_start().len();
        self.text.as_bytes().get(self.offset).copied()
    }

    fn take(&mut self, mark: u8) -> bool {
        let is_there = self.peek() == Some(mark);
        self.offset += usize::from(is_there);
        is_there
    }

    fn value(&mut self, depth: usize) -> Result<()> {
        if self.take(b'{') {
            self.list(b'}', depth)
        } else if self.take(b'[') {
            self.list(b']', depth)
        } else if self.peek() == Some(b'"') {
            self.string()
        } else {
            let rest = &self.text[self.offset..];
            let word = &rest[..scalar_length(rest)];
            let is_whole = crate::number::unsigned(word).is_some();
            if !is_whole && !matches!(word, "true" | "false" | "null") && word.parse::<f64>().is_err() {
                return Err(if word.len() == rest.len() { cut_off() } else { self.expected("a value") });
            }
            self.offset += word.len();
            Ok(())
        }
    }

    fn list(&mut self, close: u8, depth: usize) -> Result<()> {
        limits::check_depth(depth)?;
        if self.take(close) {
            return Ok(());
        }
        loop {
            if close == b'}' {
                if self.peek() != Some(b'"') {
                    return Err(self.expected("a name in double quotes"));
                }
                self.string()?;
                if !self.take(b':') {
                    return Err(self.expected("a colon"));
                }
            }
            self.value(depth + 1)?;
            let has_comma = self.take(b',');
            if self.take(close) {
                if has_comma {
                    let (text, offset) = (self.text, self.offset - 1);
                    self.warnings
                        .add_near(&|| line_at(text, offset), "A comma at the end of a JSON list was ignored");
                }
                return Ok(());
            } else if !has_comma {
                return Err(self.expected("a comma or a closing bracket"));
            }
        }
    }

    fn string(&mut self) -> Result<()> {
        self.offset += string_length(&self.text[self.offset..]).ok_or_else(cut_off)?;
        Ok(())
    }

    fn expected(&self, what: &str) -> Error {
        match self.text[self.offset..].lines().next() {
            Some(found) => {
                Error::syntax(format!("the JSON is not valid: expected {what}, but found {}", quote(found)))
            }
            None => cut_off(),
        }
    }
}

fn cut_off() -> Error {
    Error::cut_off("the JSON ends too early: the file is cut off")
}

/// The length of the string that `text` starts with, with its quotes.
#[inline]
pub(super) fn string_length(text: &str) -> Option<usize> {
    let (bytes, mut end) = (text.as_bytes(), 1);
    loop {
        match *bytes.get(end)? {
            b'"' => return Some(end + 1),
            b'\\' => end += 2,
            _ => end += 1,
        }
    }
}

#[inline]
pub(super) fn scalar_length(text: &str) -> usize {
    text.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'+' | b'-' | b'.')).count()
}
