//! The lines that most large files are made of: two whole numbers, and perhaps a weight.
//!
//! A reader takes such lines from here, in one pass over their bytes, and reads any other in its general way.

use crate::number;
use crate::text::after_line_end;

/// How many lines to take in one call. A wasm engine swaps a function for its optimised code only between calls.
pub(crate) const BATCH: usize = 64;

/// So many digits fit in 32 bits.
const MAX_DIGITS: usize = 9;

pub(crate) struct Pair<'a> {
    /// As written, which is without a leading zero.
    pub texts: [&'a str; 2],
    pub numbers: [u32; 2],
    pub weight: Option<f64>,
    /// The text from the next line on.
    pub rest: &'a str,
}

/// The first line of `text`, if one delimiter stands between its numbers and nothing around them.
#[inline]
pub(crate) fn first(text: &str, delimiter: u8) -> Option<Pair<'_>> {
    let bytes = text.as_bytes();
    let (source, gap) = whole_number(bytes, 0)?;
    if bytes.get(gap) != Some(&delimiter) {
        return None;
    }
    let (target, mut end) = whole_number(bytes, gap + 1)?;
    let (texts, mut weight) = ([text.get(..gap)?, text.get(gap + 1..end)?], None);
    if bytes.get(end) == Some(&delimiter) {
        let start = end + 1;
        end = start;
        while let Some(&byte @ (b'0'..=b'9' | b'.' | b'-' | b'+' | b'e' | b'E')) = bytes.get(end)
            && byte != delimiter
        {
            end += 1;
        }
        weight = Some(number::plain(text.get(start..end)?)?);
    }
    let rest = match bytes.get(end)? {
        b'\n' => text.get(end + 1..)?,
        b'\r' => after_line_end(text.get(end..)?),
        _ => return None,
    };
    Some(Pair { texts, numbers: [source, target], weight, rest })
}

/// Its value and its end. A function this small is not inlined where the crate is optimised for size, unless told to.
#[inline(always)]
fn whole_number(bytes: &[u8], start: usize) -> Option<(u32, usize)> {
    let (mut value, mut end) = (0u32, start);
    while end < bytes.len() && bytes[end].is_ascii_digit() {
        value = value.wrapping_mul(10).wrapping_add(u32::from(bytes[end] - b'0'));
        end += 1;
    }
    let digits = end - start;
    (digits == 1 || (2..=MAX_DIGITS).contains(&digits) && bytes[start] != b'0').then_some((value, end))
}
