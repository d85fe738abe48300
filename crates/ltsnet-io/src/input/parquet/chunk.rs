//! One column of one group of rows: its pages, unpacked, and the way through their cells.

use super::codec::Codec;
use super::cursor::Cursor;
use super::damaged;
use super::integers::Runs;
use super::schema::Column;
use super::thrift::Thrift;
use super::values::{self, Values};
use crate::Texts;
use crate::error::{Error, Result};
use crate::input::inflate::Allowance;
use std::borrow::Cow;

const DATA_PAGE: i64 = 0;
const DICTIONARY_PAGE: i64 = 2;
const DATA_PAGE_V2: i64 = 3;

/// What a page is charged beyond its size, so that a flood of tiny ones ends early too.
const PAGE_CHARGE: u64 = 512;

pub(super) struct Chunk<'a> {
    column: &'a Column<'a>,
    /// Cells of CSV.
    dictionary: Texts,
    pages: Vec<Page<'a>>,
}

struct Page<'a> {
    rows: usize,
    encoding: i64,
    /// Which rows have a value. In a page of the first version, `bytes` starts with that.
    levels: Option<&'a [u8]>,
    bytes: Cow<'a, [u8]>,
}

impl<'a> Chunk<'a> {
    /// Unpacks the pages that a `ColumnChunk` points to, until they have `rows` rows.
    pub fn load(
        file: &'a [u8],
        chunk: Thrift,
        column: &'a Column,
        mut rows: usize,
        allowance: &mut Allowance,
    ) -> Result<Self> {
        if chunk.text(1).is_some_and(|path| !path.is_empty()) {
            return Err(Error::unsupported("this Parquet file only describes others; open one of those"));
        }
        let (codec, mut cursor) = locate(file, chunk).ok_or_else(|| damaged("a column is missing"))?;
        let codec = Codec::from_number(codec)?;
        let mut chunk = Self { column, dictionary: Texts::default(), pages: Vec::new() };
        while rows > 0 {
            let before = cursor.0.len();
            let (header, packed, size) = take_page(&mut cursor).ok_or_else(bad_page)?;
            allowance.spend(PAGE_CHARGE + size.max(before - cursor.0.len()) as u64)?;
            check_sum(header, packed)?;
            let page = match header.integer(1) {
                Some(DICTIONARY_PAGE) => {
                    let count = header.get(7).and_then(|details| details.size(1)).ok_or_else(bad_page)?;
                    chunk.read_dictionary(&codec.unpack(packed, size)?, count, allowance)?;
                    continue;
                }
                Some(DATA_PAGE) => Page::of_version_1(header, codec.unpack(packed, size)?, column),
                Some(DATA_PAGE_V2) => Page::of_version_2(header, packed, size, codec),
                _ => continue,
            }?;
            if !values::is_known(page.encoding) {
                return Err(rare_encoding());
            }
            rows = rows.checked_sub(page.rows).ok_or_else(|| damaged("a column has too many rows"))?;
            chunk.pages.push(page);
        }
        Ok(chunk)
    }

    fn read_dictionary(&mut self, bytes: &[u8], count: usize, allowance: &mut Allowance) -> Result<()> {
        allowance.spend((count as u64).saturating_mul(size_of::<u32>() as u64))?;
        let (mut next, mut cell) =
            (values::plain(bytes, self.column.kind).ok_or_else(bad_page)?, String::new());
        self.dictionary = Texts::default();
        for _ in 0..count {
            cell.clear();
            next(&mut cell).ok_or_else(bad_page)?;
            allowance.spend(cell.len() as u64)?;
            self.dictionary.push(&cell);
        }
        Ok(())
    }

    /// Each row's cell in turn, which is empty where the row has no value.
    pub fn cells(&self) -> Values<'_> {
        let (mut pages, mut left) = (self.pages.iter(), 0);
        let (mut levels, mut values) = (None, None);
        Box::new(move |csv| {
            while left == 0 {
                let page = pages.next()?;
                let mut cursor = Cursor(&page.bytes);
                if self.column.is_optional {
                    levels = Some(Runs::new(page.levels.or_else(|| cursor.sized())?, 1));
                }
                // A page without values need not even have their header.
                values =
                    values::decode(cursor.0, page.encoding, page.rows, self.column.kind, &self.dictionary);
                left = page.rows;
            }
            left -= 1;
            match levels.as_mut().map_or(Some(1), Runs::next)? {
                0 => Some(()),
                _ => values.as_mut()?(csv),
            }
        })
    }
}

impl<'a> Page<'a> {
    fn of_version_1(header: Thrift, bytes: Cow<'a, [u8]>, column: &Column) -> Result<Self> {
        let details = header.get(5).ok_or_else(bad_page)?;
        let (rows, encoding) = details.size(1).zip(details.integer(2)).ok_or_else(bad_page)?;
        if column.is_optional && details.integer(3) != Some(values::RLE) {
            return Err(rare_encoding());
        }
        Ok(Self { rows, encoding, levels: None, bytes })
    }

    fn of_version_2(header: Thrift, packed: &'a [u8], size: usize, codec: Codec) -> Result<Self> {
        let details = header.get(8).ok_or_else(bad_page)?;
        let (rows, encoding) = details.size(1).zip(details.integer(4)).ok_or_else(bad_page)?;
        let mut cursor = Cursor(packed);
        let mut take = |id| details.size(id).and_then(|length| cursor.take(length)).ok_or_else(bad_page);
        let (_repetitions, levels) = (take(6)?, take(5)?);
        let size = size.checked_sub(packed.len() - cursor.0.len()).ok_or_else(bad_page)?;
        let codec = if details.flag(7) == Some(false) { Codec::NONE } else { codec };
        Ok(Self { rows, encoding, levels: Some(levels), bytes: codec.unpack(cursor.0, size)? })
    }
}

/// The number of a chunk's codec, and the file from its first page on.
fn locate<'a>(file: &'a [u8], chunk: Thrift) -> Option<(i64, Cursor<'a>)> {
    let details = chunk.get(3)?;
    // Some writers say 0 for a dictionary that is not there.
    let start = [11, 9].into_iter().filter_map(|id| details.size(id)).filter(|&start| start > 0).min();
    Some((details.integer(4)?, Cursor(file.get(start.unwrap_or(file.len())..)?)))
}

/// A page's header, its bytes, and their number when unpacked.
fn take_page<'a>(cursor: &mut Cursor<'a>) -> Option<(Thrift<'a>, &'a [u8], usize)> {
    let header = Thrift::take_struct(cursor)?;
    let size = header.size(2).filter(|&size| i32::try_from(size).is_ok())?;
    Some((header, cursor.take(header.size(3)?)?, size))
}

fn check_sum(header: Thrift, packed: &[u8]) -> Result<()> {
    let Some(expected) = header.integer(4) else { return Ok(()) };
    let mut checksum = flate2::Crc::new();
    checksum.update(packed);
    if checksum.sum() == expected as u32 { Ok(()) } else { Err(damaged("a page fails its checksum")) }
}

fn bad_page() -> Error {
    damaged("a page cannot be read")
}

fn rare_encoding() -> Error {
    Error::unsupported("the Parquet table is encoded in a rare way; save it again with the default settings")
}
