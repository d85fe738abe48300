//! Thrift's compact protocol, in which Parquet describes its tables and pages.
//!
//! Values are looked up in the bytes where they stand, so no declared size is ever allocated.

use super::cursor::Cursor;

/// Parquet's own structures are less than ten deep.
const MAX_DEPTH: usize = 32;

const TRUE: u8 = 1;
const FALSE: u8 = 2;
const BYTE: u8 = 3;
const SHORT: u8 = 4;
const LONG: u8 = 6;
const DOUBLE: u8 = 7;
const BINARY: u8 = 8;
const LIST: u8 = 9;
const SET: u8 = 10;
const MAP: u8 = 11;
const STRUCT: u8 = 12;

/// A value whose bytes have been found to be well formed. A getter gives `None` for a value of another kind.
#[derive(Clone, Copy)]
pub(super) struct Thrift<'a> {
    kind: u8,
    bytes: &'a [u8],
}

impl<'a> Thrift<'a> {
    /// Takes the struct that stands at the cursor.
    pub fn take_struct(cursor: &mut Cursor<'a>) -> Option<Self> {
        take(cursor, STRUCT, 0)
    }

    /// A struct's field, by the number that `parquet.thrift` gives it.
    pub fn get(self, id: i64) -> Option<Self> {
        let (mut cursor, mut current) = (self.content(STRUCT)?, 0);
        loop {
            let value = take_field(&mut cursor, &mut current, 0)??;
            if current == id {
                return Some(value);
            }
        }
    }

    pub fn integer(self, id: i64) -> Option<i64> {
        let value = self.get(id)?;
        (SHORT..=LONG).contains(&value.kind).then(|| Cursor(value.bytes).zigzag())?
    }

    /// An integer that counts something.
    pub fn size(self, id: i64) -> Option<usize> {
        self.integer(id)?.try_into().ok()
    }

    pub fn flag(self, id: i64) -> Option<bool> {
        self.get(id).map(|value| value.kind == TRUE)
    }

    pub fn text(self, id: i64) -> Option<&'a str> {
        let mut cursor = self.get(id)?.content(BINARY)?;
        cursor.varint()?;
        str::from_utf8(cursor.0).ok()
    }

    /// The items of a list, or none if there is no such list.
    pub fn items(self, id: i64) -> impl Iterator<Item = Self> {
        let mut cursor = self.get(id).and_then(|list| list.content(LIST)).unwrap_or(Cursor(&[]));
        let (kind, count) = list_header(&mut cursor).unwrap_or_default();
        (0..count).map_while(move |_| take(&mut cursor, kind, 0))
    }

    fn content(self, kind: u8) -> Option<Cursor<'a>> {
        (self.kind == kind).then_some(Cursor(self.bytes))
    }
}

/// The next field of a struct, or `Some(None)` at its end. `id` goes from the last field's number to this one's.
fn take_field<'a>(cursor: &mut Cursor<'a>, id: &mut i64, depth: usize) -> Option<Option<Thrift<'a>>> {
    let header = cursor.byte()?;
    if header == 0 {
        return Some(None);
    }
    *id = if header >> 4 == 0 { cursor.zigzag()? } else { id.checked_add((header >> 4).into())? };
    match header & 15 {
        kind @ (TRUE | FALSE) => Some(Some(Thrift { kind, bytes: &[] })),
        kind => take(cursor, kind, depth).map(Some),
    }
}

fn list_header(cursor: &mut Cursor) -> Option<(u8, u64)> {
    let header = cursor.byte()?;
    Some((header & 15, if header >> 4 == 15 { cursor.varint()? } else { (header >> 4).into() }))
}

/// Each value takes at least a byte, so a count that is too large soon runs out of them.
fn take<'a>(cursor: &mut Cursor<'a>, kind: u8, depth: usize) -> Option<Thrift<'a>> {
    let (start, depth) = (cursor.0, Some(depth + 1).filter(|&depth| depth <= MAX_DEPTH)?);
    match kind {
        TRUE | FALSE | BYTE => _ = cursor.byte()?,
        SHORT..=LONG => _ = cursor.varint()?,
        DOUBLE => _ = cursor.take(8)?,
        BINARY => {
            let length = cursor.size()?;
            cursor.take(length)?;
        }
        LIST | SET => {
            let (kind, count) = list_header(cursor)?;
            for _ in 0..count {
                take(cursor, kind, depth)?;
            }
        }
        MAP => {
            let count = cursor.varint()?;
            let kinds = if count > 0 { cursor.byte()? } else { 0 };
            for _ in 0..count {
                take(cursor, kinds >> 4, depth)?;
                take(cursor, kinds & 15, depth)?;
            }
        }
        STRUCT => while take_field(cursor, &mut 0, depth)?.is_some() {},
        _ => return None,
    }
    Some(Thrift { kind, bytes: &start[..start.len() - cursor.0.len()] })
}
