//! The compressions of pages.

use super::cursor::Cursor;
use super::damaged;
use crate::error::{Error, Result};
use brotli_decompressor::{BrotliDecoderParameter, Decompressor};
use std::borrow::Cow;
use std::io::Read;

/// Fills the output exactly, or fails.
type Unpack = fn(&[u8], &mut [u8]) -> Option<()>;

#[derive(Clone, Copy)]
pub(super) struct Codec(Option<Unpack>);

impl Codec {
    pub const NONE: Self = Self(None);

    pub fn from_number(number: i64) -> Result<Self> {
        Ok(Self(Some(match number {
            0 => return Ok(Self::NONE),
            1 => |packed, output| fills(snap::raw::Decoder::new().decompress(packed, output).ok(), output),
            2 => |packed, output| drain(flate2::bufread::MultiGzDecoder::new(packed), output),
            4 => brotli,
            // Hadoop puts frames around the blocks, and fastparquet does not.
            5 => |packed, output| framed_lz4(packed, output).or_else(|| lz4(packed, output)),
            6 => |packed, output| {
                fills(ruzstd::decoding::FrameDecoder::new().decode_all(packed, output).ok(), output)
            },
            7 => lz4,
            _ => {
                let name = if number == 3 { "LZO" } else { "an unknown method" };
                return Err(Error::unsupported(format!(
                    "the Parquet table is compressed with {name}; save it with Snappy or Zstandard"
                )));
            }
        })))
    }

    /// `size` must have been charged to the file's allowance.
    pub fn unpack(self, packed: &[u8], size: usize) -> Result<Cow<'_, [u8]>> {
        let Some(unpack) = self.0.filter(|_| size > 0) else { return Ok(packed.into()) };
        let mut output = vec![0; size];
        unpack(packed, &mut output).ok_or_else(|| damaged("a page cannot be unpacked"))?;
        Ok(output.into())
    }
}

fn fills(written: Option<usize>, output: &[u8]) -> Option<()> {
    (written? == output.len()).then_some(())
}

/// Reading on to the end makes the decoder check its sums.
fn drain(mut decoder: impl Read, output: &mut [u8]) -> Option<()> {
    decoder.read_exact(output).ok()?;
    (decoder.read(&mut [0]).ok()? == 0).then_some(())
}

fn brotli(packed: &[u8], output: &mut [u8]) -> Option<()> {
    let mut decoder = Decompressor::new(packed, 4096);
    // This extension would let a few bytes ask for a gigabyte.
    decoder.set_parameter(BrotliDecoderParameter::BROTLI_DECODER_PARAM_LARGE_WINDOW, 0);
    drain(decoder, output)
}

fn lz4(packed: &[u8], output: &mut [u8]) -> Option<()> {
    fills(lz4_flex::block::decompress_into(packed, output).ok(), output)
}

fn framed_lz4(packed: &[u8], mut output: &mut [u8]) -> Option<()> {
    let mut cursor = Cursor(packed);
    while !output.is_empty() {
        let mut size = || cursor.array().map(|bytes| u32::from_be_bytes(bytes) as usize);
        let (unpacked_size, packed_size) = (size()?, size()?);
        lz4(cursor.take(packed_size)?, output.split_off_mut(..unpacked_size)?)?;
    }
    Some(())
}
