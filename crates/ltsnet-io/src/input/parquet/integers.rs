//! Parquet's ways to pack whole numbers. Each is an iterator that ends early where its data is damaged.

use super::cursor::{Cursor, little_endian};

/// Numbers of a few bits each, side by side.
#[derive(Clone, Default)]
pub(super) struct Packed<'a> {
    bytes: &'a [u8],
    width: u8,
    bit: u64,
}

impl<'a> Packed<'a> {
    pub fn new(bytes: &'a [u8], width: u8) -> Option<Self> {
        (width <= 64).then_some(Self { bytes, width, bit: 0 })
    }

    /// Takes `count` of them. Some writers leave out the padding of the last group.
    fn take_from(cursor: &mut Cursor<'a>, count: u64, width: u8) -> Option<Self> {
        let length = count.checked_mul(width.into())?.div_ceil(8).min(cursor.0.len() as u64);
        Self::new(cursor.take(length as usize)?, width)
    }
}

impl Iterator for Packed<'_> {
    type Item = u64;

    fn next(&mut self) -> Option<u64> {
        let (start, shift) = ((self.bit / 8) as usize, (self.bit % 8) as u8);
        self.bit += u64::from(self.width);
        if self.bit > 8 * self.bytes.len() as u64 {
            return None;
        }
        let mut value = little_endian(&self.bytes[start..]) >> shift;
        if shift + self.width > 64 {
            value |= u64::from(self.bytes[start + 8]) << (64 - shift);
        }
        Some(value & u64::MAX.checked_shr(64 - u32::from(self.width)).unwrap_or(0))
    }
}

/// `RLE`: runs of one number, mixed with runs of packed ones.
pub(super) struct Runs<'a> {
    cursor: Cursor<'a>,
    width: u8,
    left: u64,
    repeated: Option<u64>,
    packed: Packed<'a>,
}

impl<'a> Runs<'a> {
    pub fn new(bytes: &'a [u8], width: u8) -> Self {
        Self { cursor: Cursor(bytes), width, left: 0, repeated: None, packed: Packed::default() }
    }
}

impl Iterator for Runs<'_> {
    type Item = u64;

    fn next(&mut self) -> Option<u64> {
        while self.left == 0 {
            let header = self.cursor.varint()?;
            if header & 1 == 0 {
                self.repeated = Some(little_endian(self.cursor.take(self.width.div_ceil(8).into())?));
                self.left = header >> 1;
            } else {
                (self.repeated, self.left) = (None, (header >> 1).checked_mul(8)?);
                self.packed = Packed::take_from(&mut self.cursor, self.left, self.width)?;
            }
        }
        self.left -= 1;
        self.repeated.or_else(|| self.packed.next())
    }
}

/// `DELTA_BINARY_PACKED`: a first number, then blocks of differences, each cut into groups of one width.
#[derive(Clone)]
pub(super) struct Deltas<'a> {
    cursor: Cursor<'a>,
    groups_per_block: usize,
    group_size: u64,
    left: u64,
    value: i64,
    has_started: bool,
    least_delta: i64,
    widths: Cursor<'a>,
    group: Packed<'a>,
    left_in_group: u64,
}

impl<'a> Deltas<'a> {
    /// `most` is the number of values in the page.
    pub fn new(bytes: &'a [u8], most: usize) -> Option<Self> {
        let mut cursor = Cursor(bytes);
        let (block_size, groups_per_block) = (cursor.varint()?, cursor.size()?);
        Some(Self {
            groups_per_block,
            group_size: block_size.checked_div(groups_per_block as u64).filter(|&size| size > 0)?,
            left: cursor.varint().filter(|&count| count <= most as u64)?,
            value: cursor.zigzag()?,
            cursor,
            has_started: false,
            least_delta: 0,
            widths: Cursor(&[]),
            group: Packed::default(),
            left_in_group: 0,
        })
    }

    /// What follows the last number.
    pub fn rest(&self) -> Option<&'a [u8]> {
        let mut numbers = self.clone();
        while numbers.left > 0 {
            numbers.next()?;
        }
        Some(numbers.cursor.0)
    }

    fn next_delta(&mut self) -> Option<i64> {
        if self.left_in_group == 0 {
            if self.widths.0.is_empty() {
                self.least_delta = self.cursor.zigzag()?;
                self.widths = Cursor(self.cursor.take(self.groups_per_block)?);
            }
            self.group = Packed::take_from(&mut self.cursor, self.group_size, self.widths.byte()?)?;
            self.left_in_group = self.group_size;
        }
        self.left_in_group -= 1;
        Some(self.least_delta.wrapping_add(self.group.next()? as i64))
    }
}

impl Iterator for Deltas<'_> {
    type Item = u64;

    fn next(&mut self) -> Option<u64> {
        self.left = self.left.checked_sub(1)?;
        if std::mem::replace(&mut self.has_started, true) {
            self.value = self.value.wrapping_add(self.next_delta()?);
        }
        Some(self.value as u64)
    }
}
