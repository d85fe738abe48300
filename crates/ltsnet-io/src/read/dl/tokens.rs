//! The words of a DL file. White space, commas, colons and equals signs divide them.

use crate::text::{Lines, is_one_of, lines};

#[derive(Clone, Copy)]
pub(super) struct Token<'a> {
    pub text: &'a str,
    /// Whether a colon or an equals sign follows.
    pub has_colon: bool,
    is_quoted: bool,
}

impl Token<'_> {
    pub fn is(&self, keywords: &str) -> bool {
        !self.is_quoted && is_one_of(self.text, keywords)
    }
}

#[derive(Clone)]
pub(super) struct Tokens<'a> {
    lines: Lines<'a>,
    rest: &'a str,
    /// That of the latest token.
    pub line: usize,
    /// In the data, a colon may be part of a name.
    is_in_head: bool,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { lines: lines(text), rest: "", line: 1, is_in_head: true }
    }

    pub fn peek(&self) -> Option<Token<'a>> {
        self.clone().next()
    }

    pub fn take(&mut self, keywords: &str) -> bool {
        self.peek().is_some_and(|token| token.is(keywords)) && self.next().is_some()
    }

    /// The next token, if it is on the line of the latest.
    pub fn next_in_line(&mut self) -> Option<Token<'a>> {
        self.rest = self.rest.trim_start_matches(|c| self.divides(c));
        let is_quoted = self.rest.starts_with('"');
        let text;
        (text, self.rest) = match self.rest.strip_prefix('"') {
            Some(inner) => inner.split_once('"').unwrap_or((inner, "")),
            None if self.rest.is_empty() => return None,
            None => self.rest.split_at(self.rest.find(|c| self.divides(c)).unwrap_or(self.rest.len())),
        };
        let has_colon = self.rest.trim_ascii_start().starts_with([':', '=']);
        Some(Token { text, has_colon, is_quoted })
    }

    /// Steps over the colon of `data:`. Data that `has_commands` is divided as the head is.
    pub fn begin_data(&mut self, has_commands: bool) {
        self.rest = self.rest.trim_start_matches(|c| self.divides(c));
        self.is_in_head = has_commands;
    }

    fn divides(&self, c: char) -> bool {
        c.is_ascii_whitespace() || c == ',' || self.is_in_head && matches!(c, ':' | '=')
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        loop {
            if let Some(token) = self.next_in_line() {
                return Some(token);
            }
            (self.line, self.rest) = self.lines.next()?;
        }
    }
}
