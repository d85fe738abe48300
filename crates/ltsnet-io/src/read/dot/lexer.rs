//! DOT's tokens.

use crate::error::{Error, Result, quote};
use crate::text::{after_line_end, is_one_of, line_length, line_of};
use std::borrow::Cow;

#[derive(Clone, PartialEq)]
pub(super) enum Token<'a> {
    Id(Cow<'a, str>),
    /// The inside of `<...>`.
    Html(&'a str),
    Keyword(&'a str),
    Mark(u8),
    /// `->` or `--`.
    Link,
    End,
}

pub(super) struct Lexer<'a> {
    text: &'a str,
    /// The text from the current token on.
    place: &'a str,
    rest: &'a str,
    pub token: Token<'a>,
    /// Where a number ran into a word, which Graphviz reads as two ids.
    pub split_number: Option<&'a str>,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Result<Self> {
        let mut lexer = Self { text, place: text, rest: text, token: Token::End, split_number: None };
        lexer.advance()?;
        Ok(lexer)
    }

    /// Moves on, and gives the token that was current.
    pub fn advance(&mut self) -> Result<Token<'a>> {
        let next = self.scan()?;
        Ok(std::mem::replace(&mut self.token, next))
    }

    pub fn take_mark(&mut self, mark: u8) -> Result<bool> {
        let is_there = matches!(self.token, Token::Mark(other) if other == mark);
        if is_there { self.advance().map(|_| true) } else { Ok(false) }
    }

    pub fn is_keyword(&self, keywords: &str) -> bool {
        matches!(self.token, Token::Keyword(word) if is_one_of(word, keywords))
    }

    pub fn take_keyword(&mut self, keywords: &str) -> Result<bool> {
        if self.is_keyword(keywords) { self.advance().map(|_| true) } else { Ok(false) }
    }

    pub fn take_id(&mut self) -> Result<Option<Cow<'a, str>>> {
        let id = match &mut self.token {
            Token::Id(id) => std::mem::take(id),
            Token::Html(id) => Cow::Borrowed(*id),
            _ => return Ok(None),
        };
        self.advance().map(|_| Some(id))
    }

    pub fn expect_id(&mut self, what: &str) -> Result<Cow<'a, str>> {
        self.take_id()?.ok_or_else(|| self.expected(what))
    }

    pub fn expected(&self, what: &str) -> Error {
        if self.token == Token::End {
            return self.cut_off("a brace or bracket");
        }
        let found = quote(&self.place[..self.place.len() - self.rest.len()]);
        Error::syntax(format!("the DOT is not valid: expected {what}, but found {found}")).at(self.line())
    }

    pub fn line(&self) -> usize {
        line_of(self.text, self.place)
    }

    fn cut_off(&self, what: &str) -> Error {
        Error::cut_off(format!("the DOT ends too early: the file is cut off, or {what} is not closed"))
            .at(self.line())
    }

    fn scan(&mut self) -> Result<Token<'a>> {
        self.skip_comments()?;
        self.place = self.rest;
        let is_letter = |byte: &u8| byte.is_ascii_alphabetic() || *byte == b'_' || !byte.is_ascii();
        let (token, length) = match self.rest.as_bytes() {
            [] => (Token::End, 0),
            [b'"', ..] => return self.strings(),
            [b'<', ..] => {
                let length = html_length(self.rest).ok_or_else(|| self.cut_off("an HTML label"))?;
                (Token::Html(&self.rest[1..length - 1]), length)
            }
            [b'-', b'>' | b'-', ..] => (Token::Link, 2),
            [b'0'..=b'9', ..] | [b'-' | b'.', b'0'..=b'9' | b'.', ..] => {
                let digits =
                    self.rest.bytes().skip(1).take_while(|byte| byte.is_ascii_digit() || *byte == b'.');
                let length = 1 + digits.count();
                if self.rest.as_bytes().get(length).is_some_and(is_letter) {
                    self.split_number.get_or_insert(self.rest);
                }
                (Token::Id(self.rest[..length].into()), length)
            }
            bytes @ [first, ..] if is_letter(first) => {
                let word = &self.rest
                    [..bytes.iter().take_while(|byte| is_letter(byte) || byte.is_ascii_digit()).count()];
                let is_keyword = ["node", "edge", "graph", "digraph", "subgraph", "strict"]
                    .iter()
                    .any(|k| k.eq_ignore_ascii_case(word));
                (if is_keyword { Token::Keyword(word) } else { Token::Id(word.into()) }, word.len())
            }
            [mark, ..] => (Token::Mark(*mark), 1),
        };
        self.rest = &self.rest[length..];
        Ok(token)
    }

    fn skip_comments(&mut self) -> Result<()> {
        loop {
            self.rest = self.rest.trim_ascii_start();
            self.rest = match self.rest.as_bytes() {
                [b'#', ..] | [b'/', b'/', ..] => &self.rest[line_length(self.rest)..],
                [b'/', b'*', ..] => {
                    self.rest[2..].split_once("*/").ok_or_else(|| self.cut_off("a comment"))?.1
                }
                _ => return Ok(()),
            };
        }
    }

    /// A quoted string, with any that `+` joins to it.
    fn strings(&mut self) -> Result<Token<'a>> {
        let mut text = self.string()?;
        while let Some(next) = self.rest.trim_ascii_start().strip_prefix('+').map(str::trim_ascii_start)
            && next.starts_with('"')
        {
            self.rest = next;
            text.to_mut().push_str(&self.string()?);
        }
        Ok(Token::Id(text))
    }

    /// Only a quote and a line end are escaped. Any other backslash stays, for labels to interpret.
    fn string(&mut self) -> Result<Cow<'a, str>> {
        let (mut text, mut rest) = (String::new(), &self.rest[1..]);
        loop {
            let end =
                memchr::memchr2(b'"', b'\\', rest.as_bytes()).ok_or_else(|| self.cut_off("a string"))?;
            let (plain, after) = (&rest[..end], &rest[end + 1..]);
            if rest.as_bytes()[end] == b'"' {
                self.rest = after;
                return Ok(if text.is_empty() { plain.into() } else { (text + plain).into() });
            }
            let escaped;
            (escaped, rest) = match after.as_bytes() {
                [b'"', ..] => ("\"", &after[1..]),
                [b'\\', ..] => ("\\\\", &after[1..]),
                [b'\r' | b'\n', ..] => ("", after_line_end(after)),
                _ => ("\\", after),
            };
            text.extend([plain, escaped]);
        }
    }
}

fn html_length(text: &str) -> Option<usize> {
    let mut depth = 0;
    let end = text.bytes().position(|byte| {
        depth += isize::from(byte == b'<') - isize::from(byte == b'>');
        depth == 0
    });
    end.map(|end| end + 1)
}
