//! The encodings of the values in a page.

use super::cursor::Cursor;
use super::integers::{Deltas, Packed, Runs};
use super::types::{Storage, Type};
use crate::Texts;

const PLAIN: i64 = 0;
const PLAIN_DICTIONARY: i64 = 2;
pub(super) const RLE: i64 = 3;
const DELTA_BINARY_PACKED: i64 = 5;
const DELTA_LENGTH_BYTE_ARRAY: i64 = 6;
const DELTA_BYTE_ARRAY: i64 = 7;
const RLE_DICTIONARY: i64 = 8;
const BYTE_STREAM_SPLIT: i64 = 9;

/// Adds the next value to a row of CSV, or gives `None` if the data is damaged or used up.
pub(super) type Values<'a> = Box<dyn FnMut(&mut String) -> Option<()> + 'a>;

pub(super) fn is_known(encoding: i64) -> bool {
    matches!(encoding, PLAIN | PLAIN_DICTIONARY | RLE | DELTA_BINARY_PACKED..=BYTE_STREAM_SPLIT)
}

pub(super) fn plain(bytes: &[u8], kind: Type) -> Option<Values<'_>> {
    let mut cursor = Cursor(bytes);
    Some(match kind.storage {
        Storage::Bit => words(Packed::new(bytes, 1)?, 1, kind),
        Storage::Fixed(size) => Box::new(move |csv| cursor.take(size).map(|value| kind.write(value, csv))),
        Storage::Variable => Box::new(move |csv| cursor.sized().map(|value| kind.write(value, csv))),
    })
}

/// At most `most` values. `dictionary` holds cells of CSV.
pub(super) fn decode<'a>(
    bytes: &'a [u8],
    encoding: i64,
    most: usize,
    kind: Type,
    dictionary: &'a Texts,
) -> Option<Values<'a>> {
    Some(match (encoding, kind.storage) {
        (PLAIN, _) => plain(bytes, kind)?,
        (PLAIN_DICTIONARY | RLE_DICTIONARY, _) => {
            let (&width, runs) = bytes.split_first()?;
            let mut indices = Runs::new(runs, width);
            Box::new(move |csv| {
                let index = indices.next().filter(|&index| index < dictionary.len() as u64)?;
                csv.push_str(dictionary.get(index as usize));
                Some(())
            })
        }
        (RLE, Storage::Bit) => words(Runs::new(Cursor(bytes).sized()?, 1), 1, kind),
        (DELTA_BINARY_PACKED, Storage::Fixed(size @ (4 | 8))) => words(Deltas::new(bytes, most)?, size, kind),
        (DELTA_LENGTH_BYTE_ARRAY, _) => {
            let mut strings = after_lengths(bytes, most)?;
            Box::new(move |csv| strings.next().map(|value| kind.write(value, csv)))
        }
        (DELTA_BYTE_ARRAY, _) => {
            let mut shared_lengths = Deltas::new(bytes, most)?;
            let (mut suffixes, mut value) = (after_lengths(shared_lengths.rest()?, most)?, Vec::new());
            Box::new(move |csv| {
                let shared = shared_lengths.next()? as u32 as usize;
                value.truncate(Some(shared).filter(|&shared| shared <= value.len())?);
                value.extend_from_slice(suffixes.next()?);
                kind.write(&value, csv);
                Some(())
            })
        }
        (BYTE_STREAM_SPLIT, Storage::Fixed(size)) => {
            let count = bytes.len() / size;
            let (mut indices, mut value) = (0..count, Vec::new());
            Box::new(move |csv| {
                value.clear();
                value.extend(bytes[indices.next()?..].iter().step_by(count).take(size));
                kind.write(&value, csv);
                Some(())
            })
        }
        _ => return None,
    })
}

/// Numbers that stand for their lowest `size` bytes.
fn words<'a>(mut numbers: impl Iterator<Item = u64> + 'a, size: usize, kind: Type) -> Values<'a> {
    Box::new(move |csv| numbers.next().map(|number| kind.write(&number.to_le_bytes()[..size], csv)))
}

/// Strings that follow the list of all their lengths.
fn after_lengths(bytes: &[u8], most: usize) -> Option<impl Iterator<Item = &[u8]>> {
    let lengths = Deltas::new(bytes, most)?;
    let mut cursor = Cursor(lengths.rest()?);
    Some(lengths.map_while(move |length| cursor.take(length as u32 as usize)))
}
