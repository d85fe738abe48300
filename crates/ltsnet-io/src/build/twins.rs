//! Ids that are most likely one name, typed in two ways. They stay two nodes, and the user is told.

use super::{Names, Warnings};
use crate::error::quote;
use crate::{Texts, number};

/// A larger table was not typed.
const MOST_NODES: usize = 10_000;
/// Nor was a longer id, which would be read again for each of its twins.
const MOST_BYTES: usize = 500;

#[inline(never)]
pub(super) fn warn(ids: &Texts, warnings: &mut Warnings) {
    if ids.len() > MOST_NODES || ids.as_str().bytes().all(|byte| byte.is_ascii_digit()) {
        return;
    }
    let is_decomposed = |id: &str| id.contains(is_accent);
    let blurs_accents = is_decomposed(ids.as_str());
    let (mut keys, mut firsts, mut twins) = (Names::default(), Vec::new(), Vec::new());
    for id in ids.iter().filter(|id| id.len() <= MOST_BYTES) {
        match firsts.get(keys.intern(&key(id, blurs_accents)) as usize) {
            None => firsts.push(id),
            Some(&first)
                if is_decomposed(first) != is_decomposed(id) || key(first, false) == key(id, false) =>
            {
                twins.push([first, id]);
            }
            Some(_) => {}
        }
    }
    if let Some(pair) = twins.first() {
        let ([a, b], count) = (pair.map(quote), twins.len());
        warnings.add(&format!(
            "Names that are spelled almost alike are different nodes ({count} in all, the first {a} and {b})"
        ));
    }
}

fn is_accent(c: char) -> bool {
    ('\u{300}'..='\u{36f}').contains(&c)
}

/// An id without its case, its width, its padding, a last full stop and the marks in a whole number. With
/// `blurs_accents`, all accented letters are one, whether their accents are characters of their own or not.
fn key(id: &str, blurs_accents: bool) -> String {
    let mut key = String::new();
    for c in id.trim_matches([' ', '\u{a0}']).chars().map(number::narrow) {
        if blurs_accents && is_accent(c) {
            key.pop();
        }
        key.push(match c {
            'À'..='ɏ' | '\u{300}'..='\u{36f}' | 'Ḁ'..='ỿ' if blurs_accents => 'é',
            '\u{a0}' | '\u{202f}' => ' ',
            _ => c.to_ascii_lowercase(),
        });
    }
    let is_grouped = || key.split([',', '.', ' ']).skip(1).all(|group| group.len() == 3);
    if key.bytes().all(|byte| byte.is_ascii_digit() || b",. ".contains(&byte)) && is_grouped() {
        key.retain(|c| c.is_ascii_digit());
    }
    let whole = key.strip_suffix(".0").or(key.strip_suffix('.')).map_or(key.len(), str::len);
    key.truncate(whole);
    key
}
