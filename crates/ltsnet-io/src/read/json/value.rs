//! A view of checked JSON. A value is its slice of the file, and is taken apart only when asked.

use super::syntax::{scalar_length, string_length};
use std::borrow::Cow;

#[derive(Clone, Copy)]
pub(super) struct Json<'a>(pub &'a str);

/// The values in a run of JSON, between whatever commas and colons.
#[derive(Clone)]
pub(super) struct Values<'a>(pub &'a str);

pub(super) type Member<'a> = (Cow<'a, str>, Json<'a>);

impl<'a> Iterator for Values<'a> {
    type Item = Json<'a>;

    fn next(&mut self) -> Option<Json<'a>> {
        let start =
            self.0.bytes().position(|byte| !byte.is_ascii_whitespace() && byte != b',' && byte != b':')?;
        let text = &self.0[start..];
        let length = match text.as_bytes()[0] {
            b'"' => string_length(text)?,
            b'[' | b'{' => container_length(text)?,
            _ => scalar_length(text),
        };
        self.0 = &text[length..];
        Some(Json(&text[..length]))
    }
}

fn container_length(text: &str) -> Option<usize> {
    let (mut depth, mut end) = (0, 0);
    loop {
        match *text.as_bytes().get(end)? {
            b'"' => end += string_length(&text[end..])? - 1,
            b'[' | b'{' => depth += 1,
            b']' | b'}' if depth == 1 => return Some(end + 1),
            b']' | b'}' => depth -= 1,
            _ => {}
        }
        end += 1;
    }
}

impl<'a> Json<'a> {
    pub fn is_object(self) -> bool {
        self.0.starts_with('{')
    }

    pub fn is_array(self) -> bool {
        self.0.starts_with('[')
    }

    pub fn is_container(self) -> bool {
        self.is_object() || self.is_array()
    }

    pub fn is_string(self) -> bool {
        self.0.starts_with('"')
    }

    pub fn is_null(self) -> bool {
        matches!(self.0, "null" | "NaN" | "Infinity" | "-Infinity")
    }

    fn inside(self) -> &'a str {
        &self.0[1..self.0.len() - 1]
    }

    /// The items of an array. Anything else has none.
    pub fn items(self) -> Values<'a> {
        Values(if self.is_array() { self.inside() } else { "" })
    }

    /// The members of an object. Anything else has none.
    pub fn members(self) -> impl Iterator<Item = Member<'a>> + Clone {
        let mut values = Values(if self.is_object() { self.inside() } else { "" });
        std::iter::from_fn(move || Some((values.next()?.text(), values.next()?)))
    }

    pub fn get(self, name: &str) -> Option<Self> {
        self.members().find(|(key, _)| key == name).map(|(_, value)| value)
    }

    /// A string's content, or any other value as it is written, less its white space.
    pub fn text(self) -> Cow<'a, str> {
        match self.is_string() {
            true if self.0.as_bytes().contains(&b'\\') => unescape(self.inside()).into(),
            true => self.inside().into(),
            false if self.is_container() => compact(self.0).into(),
            false => self.0.into(),
        }
    }

    /// The same, but `2.0` is the id `2`, as it is in JavaScript and Python.
    pub fn id(self) -> Cow<'a, str> {
        self.0.strip_suffix(".0").map_or_else(|| self.text(), Cow::Borrowed)
    }
}

/// An element, with its name where the list is an object.
pub(super) type Entry<'a> = (Option<Cow<'a, str>>, Json<'a>);

pub(super) fn entries(list: Option<Json<'_>>) -> impl Iterator<Item = Entry<'_>> + Clone {
    let list = list.unwrap_or(Json("null"));
    list.items().map(|item| (None, item)).chain(list.members().map(|(key, value)| (Some(key), value)))
}

/// The first of the named members that is there and not null.
pub(super) fn find<'a>(members: &[Member<'a>], names: &[&str]) -> Option<Json<'a>> {
    position(members, names).map(|index| members[index].1)
}

pub(super) fn position(members: &[Member], names: &[&str]) -> Option<usize> {
    names.iter().find_map(|name| {
        members.iter().position(|(key, value)| key.eq_ignore_ascii_case(name) && !value.is_null())
    })
}

fn compact(mut text: &str) -> String {
    let mut output = String::new();
    while !text.is_empty() {
        let (marks, rest) = text.split_at(text.find('"').unwrap_or(text.len()));
        let string;
        (string, text) = rest.split_at(string_length(rest).unwrap_or(rest.len()));
        output.extend(marks.split_ascii_whitespace().chain([string]));
    }
    output
}

fn unescape(mut text: &str) -> String {
    let mut output = String::with_capacity(text.len());
    while let Some(start) = text.find('\\') {
        output.push_str(&text[..start]);
        text = &text[start..];
        // A run of \u escapes is decoded as a whole, as two of them may make one character.
        let length = text.len();
        let units = std::iter::from_fn(|| {
            let unit = u16::from_str_radix(text.strip_prefix("\\u")?.get(..4)?, 16).ok()?;
            text = &text[6..];
            Some(unit)
        });
        output.extend(char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)));
        if text.len() == length {
            let known = text
                .as_bytes()
                .get(1)
                .copied()
                .and_then(|mark| b"\"\\/bfnrt".iter().position(|&other| other == mark));
            // An unknown escape, as in a Windows path, keeps its backslash.
            output.push(known.map_or('\\', |index| b"\"\\/\x08\x0c\n\r\t"[index].into()));
            text = &text[1 + usize::from(known.is_some())..];
        }
    }
    output + text
}
