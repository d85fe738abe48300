//! Character references and entities. Nothing outside the file is ever read.

use crate::build::Names;
use crate::error::{Error, Result, quote};
use crate::{Texts, limits};
use std::borrow::Cow;

/// HTML's names for U+00A0 to U+00FF, which GML, DOT and careless XML writers use.
const LATIN_1: &str = "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg \
    plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute \
    Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve \
    Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc \
    atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute \
    ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml";

/// The Greek letters in their order, whose capitals have capital names.
const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho \
    sigmaf sigma tau upsilon phi chi psi omega";

/// The commonest of HTML's other names, and what they stand for.
const SIGNS: [&str; 2] = [
    "ndash mdash lsquo rsquo ldquo rdquo bull hellip euro trade larr rarr harr minus infin ne le ge",
    "–—‘’“”•…€™←→↔−∞≠≤≥",
];

/// How far a `;` is looked for, so that a text full of bare ampersands takes linear time.
const LONGEST_NAME: usize = 64;

/// The character that `&name;` stands for in any document.
fn character(name: &str) -> Option<char> {
    let code = match name {
        "amp" => return Some('&'),
        "lt" => return Some('<'),
        "gt" => return Some('>'),
        "quot" => return Some('"'),
        "apos" => return Some('\''),
        _ => match name.strip_prefix('#') {
            Some(digits) if digits.starts_with(['x', 'X']) => u32::from_str_radix(&digits[1..], 16).ok()?,
            Some(digits) => digits.parse().ok()?,
            None => html_code(name)?,
        },
    };
    char::from_u32(code).filter(|&c| c != '\0')
}

fn html_code(name: &str) -> Option<u32> {
    let place = |names: &str, name: &str| names.split(' ').position(|other| other == name);
    if let Some(index) = place(LATIN_1, name) {
        return Some(0xa0 + index as u32);
    }
    if let Some(index) = place(SIGNS[0], name) {
        return SIGNS[1].chars().nth(index).map(u32::from);
    }
    let alpha = if name.as_bytes().first()?.is_ascii_uppercase() { 'Α' } else { 'α' };
    Some(u32::from(alpha) + place(GREEK, &name.to_ascii_lowercase())? as u32)
}

/// Replaces the references to characters, and leaves any other ampersand as it is.
pub(crate) fn unescape(text: &str) -> Cow<'_, str> {
    Entities::default().expand(text).unwrap_or(Cow::Borrowed(text))
}

/// The entities that a document declares.
#[derive(Default)]
pub(super) struct Entities {
    names: Names,
    /// Empty for an entity that refers to another file.
    quoted_values: Texts,
    allowance: u64,
    /// Whether an ampersand was left as it was.
    pub kept_ampersand: bool,
}

impl Entities {
    pub fn declare(&mut self, doctype: &str, file_size: usize) {
        // Entities have a tighter bound than archives, as no graph needs them to save space.
        if self.names.len() == 0 {
            self.allowance = limits::expansion_allowance(0).max(file_size as u64);
        }
        for declaration in doctype.split("<!ENTITY").skip(1) {
            let Some((name, rest)) = declaration.trim_start().split_once(char::is_whitespace) else {
                continue;
            };
            let rest = rest.trim_start();
            let quoted =
                ['"', '\''].iter().find_map(|&mark| Some(&rest[..rest.strip_prefix(mark)?.find(mark)? + 2]));
            if self.names.intern(name) as usize == self.quoted_values.len() {
                self.quoted_values.push(quoted.unwrap_or_default());
            }
        }
    }

    pub fn expand<'a>(&mut self, text: &'a str) -> Result<Cow<'a, str>> {
        if !text.as_bytes().contains(&b'&') {
            return Ok(text.into());
        }
        let mut expanded = String::new();
        self.append(text, &mut expanded, 0)?;
        Ok(expanded.into())
    }

    fn append(&mut self, mut text: &str, output: &mut String, depth: usize) -> Result<()> {
        limits::check_depth(depth)?;
        while let Some((before, rest)) = text.split_once('&') {
            output.push_str(before);
            let end = rest.bytes().take(LONGEST_NAME).position(|byte| byte == b';');
            let name = &rest[..end.unwrap_or(0)];
            text = end.map_or(rest, |end| &rest[end + 1..]);
            if let Some(entity) = self.names.find(name) {
                let value = self.value(name, entity)?;
                self.append(&value, output, depth + 1)?;
            } else if let Some(character) = character(name) {
                output.push(character);
            } else {
                self.kept_ampersand = true;
                output.push('&');
                text = rest;
            }
        }
        output.push_str(text);
        Ok(())
    }

    fn value(&mut self, name: &str, entity: u32) -> Result<String> {
        let quoted = self.quoted_values.get(entity as usize);
        if quoted.is_empty() {
            let name = quote(name);
            return Err(Error::unsupported(format!(
                "the XML entity {name} refers to another file, which is not read"
            )));
        }
        let left = self.allowance.checked_sub((quoted.len() + LONGEST_NAME) as u64);
        self.allowance = left.ok_or_else(|| {
            let limit = limits::expansion_allowance(0) >> 20;
            Error::too_large(format!(
                "the XML entities expand too far; the limit is {limit} MB, or the file's size"
            ))
        })?;
        Ok(quoted[1..quoted.len() - 1].into())
    }
}
