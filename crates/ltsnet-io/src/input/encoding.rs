//! Bytes to text: a byte-order mark or a declaration first, then strict UTF-8, then a legacy code page.

use crate::build::Warnings;
use crate::error::{Error, Result};
use crate::text::{is_one_of, line_at, strip_prefix_ignoring_case};
use std::borrow::Cow;

/// How much of a file is searched for a declaration, or for signs that it is not text.
const HEAD: usize = 4096;

pub(super) fn decode<'a>(
    bytes: Cow<'a, [u8]>,
    chosen: Option<&str>,
    warnings: &mut Warnings,
) -> Result<Cow<'a, str>> {
    let text = match bytes {
        Cow::Borrowed(bytes) => to_text(bytes, chosen, warnings)?,
        Cow::Owned(bytes) => match to_text(&bytes, chosen, warnings)? {
            // Unpacked text that needs no change keeps its buffer.
            Cow::Borrowed(text) if text.len() == bytes.len() => {
                String::from_utf8(bytes).expect("the bytes were just borrowed as text").into()
            }
            text => text.into_owned().into(),
        },
    };
    // Joining files leaves byte-order marks inside them, and DOS ended its files with Ctrl-Z.
    let has_inner_mark = memchr::memmem::find(text.as_bytes(), "\n\u{feff}".as_bytes()).is_some();
    let text = if has_inner_mark { text.replace("\n\u{feff}", "\n").into() } else { text };
    let trimmed = text.trim_start_matches('\u{feff}').trim_end_matches(['\x1a', '\0']);
    if let Some(offset) = memchr::memchr(0, trimmed.as_bytes()) {
        return Err(Error::damaged("the text is damaged: it holds a zero byte").at(line_at(trimmed, offset)));
    }
    Ok(if trimmed.len() == text.len() { text } else { trimmed.to_string().into() })
}

fn to_text<'a>(bytes: &'a [u8], chosen: Option<&str>, warnings: &mut Warnings) -> Result<Cow<'a, str>> {
    Ok(match bytes {
        [0xff, 0xfe, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes)?.into(),
        [0, 0, 0xfe, 0xff, rest @ ..] => utf32(rest, u32::from_be_bytes)?.into(),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes)?.into(),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes)?.into(),
        [0xef, 0xbb, 0xbf, rest @ ..] => eight_bit(rest, None, warnings)?,
        _ if is_unmarked_utf16(bytes, 1) => utf16(bytes, u16::from_le_bytes)?.into(),
        _ if is_unmarked_utf16(bytes, 0) => utf16(bytes, u16::from_be_bytes)?.into(),
        _ => {
            check_is_text(&bytes[..bytes.len().min(HEAD)])?;
            match chosen.filter(|label| !is_unicode(label)) {
                Some(label) => legacy::decode_as(bytes, label)?,
                None => eight_bit(bytes, declaration(bytes).filter(|_| chosen.is_none()), warnings)?,
            }
        }
    })
}

fn eight_bit<'a>(bytes: &'a [u8], declared: Option<&str>, warnings: &mut Warnings) -> Result<Cow<'a, str>> {
    if let Some(label) = declared.filter(|label| !is_unicode(label) && !bytes.is_ascii()) {
        match legacy::decode_as(bytes, label) {
            Err(error) if error.code() != "needs-feature" => {
                warnings.add("The text is not in the encoding that it declares");
            }
            decoded => return decoded,
        }
    }
    match std::str::from_utf8(bytes) {
        Ok(text) => Ok(text.into()),
        Err(_) => legacy::guess(bytes, warnings).map(Cow::Owned),
    }
}

fn is_unicode(label: &str) -> bool {
    is_one_of(label, "utf-8 utf8 utf-16 utf-16le utf-16be us-ascii ascii")
}

/// The value of XML's `encoding` or of DOT's `charset`.
fn declaration(bytes: &[u8]) -> Option<&str> {
    let head = bytes[..bytes.len().min(HEAD)].utf8_chunks().next()?.valid();
    let after_key = match head.trim_start().strip_prefix("<?xml") {
        Some(rest) => rest.split_once("?>")?.0.split_once("encoding")?.1,
        None => after_dot_charset(head)?,
    };
    let value = after_key.trim_start().strip_prefix('=')?.trim_start().trim_start_matches(['"', '\'']);
    let label = value.split(|c: char| !c.is_ascii_alphanumeric() && c != '-' && c != '_').next()?;
    Some(if label.eq_ignore_ascii_case("latin-1") { "latin1" } else { label })
}

/// Within a value, as in `text/html; charset=latin1`, on a node or an edge, or in another format, the word says
/// nothing of this file.
fn after_dot_charset(head: &str) -> Option<&str> {
    let start = head.trim_start().split_once('{')?.0;
    let starts_with = |word| strip_prefix_ignoring_case(start, word).is_some();
    if !start.contains("graph") || !["/", "#", "strict", "graph", "digraph"].into_iter().any(starts_with) {
        return None;
    }
    let ends_in_keyword = |text: &str| {
        text.trim_ascii_end()
            .rsplit([' ', '\t', '\n', '\r', ';', '{', '}', ']'])
            .next()
            .is_some_and(|word| is_one_of(word, "graph"))
    };
    let (mut is_quoted, mut is_escaped, mut is_of_graph) = (false, false, false);
    head.bytes().enumerate().find_map(|(at, byte)| {
        is_quoted ^= byte == b'"' && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        match byte {
            _ if is_quoted => return None,
            b'{' | b']' => is_of_graph = true,
            b'[' => is_of_graph = ends_in_keyword(&head[..at]),
            _ => {}
        }
        let is_word_start = !head.get(..at)?.ends_with(|c: char| c.is_ascii_alphanumeric() || c == '_');
        head[at..].strip_prefix("charset").filter(|_| is_of_graph && is_word_start)
    })
}

/// Separators, digits and line ends are ASCII in any script, so the high bytes are often zero.
fn is_unmarked_utf16(bytes: &[u8], high_byte: usize) -> bool {
    let units = bytes[..bytes.len().min(HEAD)].as_chunks::<2>().0;
    let ascii = units.iter().filter(|unit| unit[high_byte] == 0).map(|unit| unit[1 - high_byte]);
    ascii.clone().all(|byte| !is_control(byte)) && ascii.count() >= (units.len() / 8).max(2)
}

fn is_control(byte: u8) -> bool {
    byte < b' ' && !byte.is_ascii_whitespace()
}

fn check_is_text(head: &[u8]) -> Result<()> {
    // DOS ends a text with the one, and a terminal colours it with the other.
    let controls = head.iter().filter(|&&byte| is_control(byte) && byte != 0x1a && byte != 0x1b).count();
    if controls * 20 > head.len() {
        return Err(Error::not_a_graph("this is binary data, not a graph file"));
    }
    Ok(())
}

#[inline(never)]
fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let (units, []) = bytes.as_chunks() else {
        return Err(Error::cut_off("the UTF-16 text is cut off in the middle of a character"));
    };
    let text: Result<String, _> = char::decode_utf16(units.iter().map(|&pair| unit(pair))).collect();
    text.map_err(|_| Error::damaged("the UTF-16 text is damaged"))
}

#[inline(never)]
fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String> {
    let (units, rest) = bytes.as_chunks();
    let text: Option<String> = units.iter().map(|&quad| char::from_u32(unit(quad))).collect();
    text.filter(|_| rest.is_empty()).ok_or_else(|| Error::damaged("the UTF-32 text is cut off or damaged"))
}

#[cfg(feature = "legacy-encodings")]
use super::legacy;

#[cfg(not(feature = "legacy-encodings"))]
mod legacy {
    use super::{Cow, Error, Result, Warnings};

    pub fn decode_as<'a>(_: &'a [u8], _: &str) -> Result<Cow<'a, str>> {
        Err(Error::needs_feature("legacy-encodings"))
    }

    pub fn guess(_: &[u8], _: &mut Warnings) -> Result<String> {
        Err(Error::needs_feature("legacy-encodings"))
    }
}
