use crate::{Texts, number};
use hashbrown::{DefaultHashBuilder, HashTable};
use std::hash::BuildHasher;

const ABSENT: u32 = u32::MAX;

/// Numbers distinct strings in the order in which they are first met.
#[derive(Default)]
pub(crate) struct Names {
    texts: Texts,
    /// Most large graphs count their ids, as 7 or n7. Those with the first name's prefix, and a number below
    /// `direct_limit`, skip the hashing.
    direct: Vec<u32>,
    direct_limit: u64,
    prefix: String,
    hashed: HashTable<Entry>,
    hasher: DefaultHashBuilder,
}

struct Entry {
    /// Kept, so that growing the table does not visit the strings.
    hash: u32,
    index: u32,
    /// See [`short_form`]. In a large graph, each visit to a string misses the cache twice.
    short_form: u64,
}

/// The bytes of a name that has at most eight, which a zero cannot end. Any other name gives 0.
fn short_form(name: &str) -> u64 {
    let is_short = name.len() <= 8 && !name.ends_with('\0');
    if is_short { name.bytes().rev().fold(0, |form, byte| form << 8 | u64::from(byte)) } else { 0 }
}

impl Names {
    pub fn with_direct_limit(direct_limit: usize) -> Self {
        Self { direct_limit: direct_limit as u64, ..Self::default() }
    }

    pub fn len(&self) -> usize {
        self.texts.len()
    }

    pub fn texts(&self) -> &Texts {
        &self.texts
    }

    pub fn into_texts(mut self) -> Texts {
        self.texts.shrink_to_fit();
        self.texts
    }

    pub fn find(&self, name: &str) -> Option<u32> {
        match self.direct_slot(name) {
            Some(slot) => self.direct.get(slot).copied().filter(|&index| index != ABSENT),
            None => self.find_hashed(name, self.hash(name)),
        }
    }

    /// A shortcut for a name that is known to spell `number`. It may miss one that is there.
    #[inline(always)]
    pub fn find_number(&self, number: u32) -> Option<u32> {
        self.direct.get(number as usize).copied().filter(|&index| index != ABSENT && self.prefix.is_empty())
    }

    pub fn contains(&self, name: &str) -> bool {
        self.find(name).is_some()
    }

    /// The name's number, which is new if the name is.
    pub fn intern(&mut self, name: &str) -> u32 {
        let next = self.len() as u32;
        if next == 0 && self.direct_limit > 0 {
            self.prefix = name.trim_end_matches(|c: char| c.is_ascii_digit()).into();
        }
        if let Some(slot) = self.direct_slot(name) {
            if slot >= self.direct.len() {
                self.direct.resize(slot + 1, ABSENT);
            }
            if self.direct[slot] != ABSENT {
                return self.direct[slot];
            }
            self.direct[slot] = next;
        } else {
            let hash = self.hash(name);
            if let Some(index) = self.find_hashed(name, hash) {
                return index;
            }
            let entry = Entry { hash, index: next, short_form: short_form(name) };
            self.hashed.insert_unique(widen(hash), entry, |entry| widen(entry.hash));
        }
        self.texts.push(name);
        next
    }

    /// Adds `name`, or `name_2`, `name_3` and so on if it is taken, and returns what was added.
    pub fn add_distinct(&mut self, name: &str) -> &str {
        let mut candidate = name.to_string();
        let mut suffix = 2;
        while self.contains(&candidate) {
            candidate = format!("{name}_{suffix}");
            // Counting on from the list's length keeps thousands of equal names from taking quadratic time.
            suffix = if suffix < 9 { suffix + 1 } else { self.len().max(suffix + 1) };
        }
        let index = self.intern(&candidate);
        self.texts.get(index as usize)
    }

    #[inline]
    fn direct_slot(&self, name: &str) -> Option<usize> {
        if self.direct_limit == 0 {
            return None;
        }
        let digits = if self.prefix.is_empty() { name } else { name.strip_prefix(&self.prefix)? };
        let is_padded = digits.len() > 1 && digits.starts_with('0');
        number::unsigned(digits)
            .filter(|&value| value < self.direct_limit && !is_padded)
            .map(|value| value as usize)
    }

    fn hash(&self, name: &str) -> u32 {
        self.hasher.hash_one(name) as u32
    }

    fn find_hashed(&self, name: &str, hash: u32) -> Option<u32> {
        let form = short_form(name);
        let is_match = |entry: &Entry| {
            entry.hash == hash
                && entry.short_form == form
                && (form != 0 || self.texts.get(entry.index as usize) == name)
        };
        self.hashed.find(widen(hash), is_match).map(|entry| entry.index)
    }
}

impl<'a> FromIterator<&'a str> for Names {
    fn from_iter<I: IntoIterator<Item = &'a str>>(strings: I) -> Self {
        let mut names = Self::default();
        for name in strings {
            names.intern(name);
        }
        names
    }
}

/// The table takes its buckets from the low bits and its tags from the high ones.
fn widen(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_direct_table_numbers_names_as_hashing_does() {
        let names =
            ["7", "007", "0", "00", "7", "99", "100", "x", "", "100", "+7", "99999999999999999999", "0"];
        for prefix in ["", "n"] {
            let (mut direct, mut hashed) = (Names::with_direct_limit(100), Names::default());
            for name in names.iter().flat_map(|name| [format!("{prefix}{name}"), format!("m{name}")]) {
                assert_eq!(direct.find(&name), hashed.find(&name));
                assert_eq!(direct.intern(&name), hashed.intern(&name));
            }
            assert_eq!((direct.len(), direct.direct.len()), (20, 100));
        }
    }
}
