//! Decompression that stops as soon as the data has expanded too far.

use crate::error::{Error, Result};
use crate::limits;
use std::io::{ErrorKind, Read};

/// The expansion is checked after each this many bytes, so a bomb overshoots its limit by no more.
const CHUNK: u64 = 1 << 18;

/// The bytes that one file, with all the archives inside it, may still expand to.
pub(crate) struct Allowance(u64);

impl Allowance {
    pub fn for_size(size: usize) -> Self {
        Self(limits::expansion_allowance(size))
    }

    pub fn spend(&mut self, size: u64) -> Result<()> {
        self.0 = self.0.checked_sub(size).ok_or_else(|| limits::expands_too_far("the file"))?;
        Ok(())
    }
}

/// Drains a decoder. `consumed` tells how much input it has used, so that a bomb is caught by its ratio so
/// far, long before it has filled the memory.
pub(super) fn inflate<D: Read>(
    mut decoder: D,
    consumed: fn(&D) -> usize,
    container: &str,
    allowance: &mut Allowance,
    output: &mut Vec<u8>,
) -> Result<()> {
    loop {
        output
            .try_reserve(CHUNK as usize)
            .map_err(|_| Error::too_large("there is not enough memory to unpack the file"))?;
        let read = (&mut decoder).take(CHUNK).read_to_end(output).map_err(|error| match error.kind() {
            ErrorKind::UnexpectedEof => Error::cut_off(format!("the {container} data is cut off")),
            _ => Error::damaged(format!("the {container} data is cut off or damaged")),
        })?;
        allowance.spend(read as u64)?;
        if output.len() as u64 > limits::expansion_allowance(consumed(&decoder)) {
            return Err(limits::expands_too_far("the file"));
        }
        if (read as u64) < CHUNK {
            return Ok(());
        }
    }
}

pub(super) fn is_gzip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\x1f\x8b")
}

/// Unpacks every member of a gzip file. Padding after the last one is allowed, as gzip allows it.
#[inline(never)]
pub(super) fn gunzip(bytes: &[u8], allowance: &mut Allowance) -> Result<Vec<u8>> {
    let mut output = Vec::new();
    let mut input = std::io::Cursor::new(bytes);
    loop {
        let decoder = flate2::bufread::GzDecoder::new(&mut input);
        inflate(decoder, |decoder| decoder.get_ref().position() as usize, "gzip", allowance, &mut output)?;
        let rest = &bytes[input.position() as usize..];
        if rest.iter().all(|&byte| byte == 0 || byte.is_ascii_whitespace()) {
            output.shrink_to_fit();
            return Ok(output);
        }
    }
}
