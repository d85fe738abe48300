//! Archives, and files that people drop by mistake, known by their first bytes.

use crate::error::{Error, Result};

const NOT_GRAPHS: &[(&[u8], &str)] = &[
    (b"\x89PNG", "an image (PNG)"),
    (b"\xff\xd8\xff", "an image (JPEG)"),
    (b"GIF87a", "an image (GIF)"),
    (b"GIF89a", "an image (GIF)"),
    (b"II*\0", "an image (TIFF)"),
    (b"MM\0*", "an image (TIFF)"),
    (b"%PDF-", "a PDF document"),
    (b"%!PS", "a PostScript document"),
    (b"{\\rtf", "a rich text document (RTF)"),
    (b"\x7fELF", "a program"),
    (b"\0asm", "a program"),
    (b"version https://git-lfs", "a Git LFS pointer"),
];

const UNSUPPORTED: &[(&[u8], &str)] = &[
    (b"\xfd7zXZ", "xz data; unpack it first"),
    (b"\x28\xb5\x2f\xfd", "Zstandard data; unpack it first"),
    (b"7z\xbc\xaf", "a 7-Zip archive; unpack it first"),
    (b"Rar!\x1a", "a RAR archive; unpack it first"),
    (b"\xd0\xcf\x11\xe0", "an old or encrypted Office file (such as .xls); save it as .xlsx or CSV"),
    (b"SQLite format 3", "an SQLite database; export its edges as CSV"),
    (b"ARROW1\0\0", "an Arrow or Feather table; save it as Parquet or CSV"),
    (b"MATLAB 5.0", "a MATLAB file; export it as Matrix Market"),
    (b"\x93NUMPY", "a NumPy array; export it as CSV"),
];

pub(crate) fn refuse_known_files(bytes: &[u8]) -> Result<()> {
    let lookup = |table: &[(&[u8], &'static str)]| {
        table.iter().find(|(start, _)| bytes.starts_with(start)).map(|e| e.1)
    };
    let has = |offset: usize, mark: &[u8]| bytes.get(offset..).is_some_and(|rest| rest.starts_with(mark));
    let picture = (has(0, b"RIFF") && has(8, b"WEBP")).then_some("an image (WebP)");
    let picture = picture.or((has(0, b"BM") && has(6, b"\0\0\0\0")).then_some("an image (BMP)"));
    let picture = picture.or((has(0, b"\0\0") && has(4, b"ftyp")).then_some("an image or a video"));
    if let Some(what) = lookup(NOT_GRAPHS).or(picture) {
        return Err(Error::not_a_graph(format!("this is {what}, not a graph file")));
    }
    if has(0, b"PARE") && bytes.ends_with(b"\0PARE") {
        return Err(Error::unsupported("this is an encrypted Parquet table; save it without encryption"));
    }
    let bzip2 = (has(0, b"BZh") && has(4, b"1AY&SY")).then_some("bzip2 data; unpack it first");
    match lookup(UNSUPPORTED).or(bzip2) {
        Some(what) => Err(Error::unsupported(format!("this is {what}"))),
        None => Ok(()),
    }
}

pub(super) fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06")
}

/// PAR1 is also a gene, which may well start a list. Whatever follows the mark in Parquet starts with a number.
pub(super) fn is_parquet(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PAR1\x15") || bytes.starts_with(b"PAR1") && bytes.ends_with(b"\0PAR1")
}

pub(super) fn is_tar(bytes: &[u8]) -> bool {
    matches!(bytes.get(257..263), Some(b"ustar\0" | b"ustar ")) && bytes[..100].contains(&0)
}
