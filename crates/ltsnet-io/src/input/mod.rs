//! From the bytes of a file to the texts inside it: unpacked, and decoded.

mod archive;
#[cfg(any(feature = "parquet", feature = "xlsx"))]
mod calendar;
mod encoding;
mod inflate;
#[cfg(feature = "legacy-encodings")]
mod legacy;
mod notes;
#[cfg(feature = "parquet")]
mod parquet;
pub(crate) mod partitions;
mod pasted;
mod signature;
mod tar;
mod tuples;
#[cfg(feature = "xlsx")]
mod xlsx;
mod zip;

use crate::build::Warnings;
use crate::error::{Error, Result, quote};
use crate::text::is_one_of;
use crate::{Format, ReadOptions, limits};
use inflate::Allowance;
use std::borrow::Cow;

/// Archives within archives, as in a zip of `.tar.gz` files.
const MAX_ARCHIVE_DEPTH: usize = 4;

/// A file's name and its bytes. The name appears in messages, and settles only what the content leaves open.
#[derive(Debug, Clone, Copy)]
pub struct Source<'a> {
    /// The file's name or path. It may be empty.
    pub name: &'a str,
    /// Its content, which may be compressed.
    pub bytes: &'a [u8],
}

/// What a text was made from. All but a text of the user's own are CSV that [`push_cell`] wrote.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Origin {
    Text,
    /// A sheet of a workbook, which may have titles and notes.
    Sheet,
    /// A data frame in this format: a row of its columns' names, and then nothing but its rows.
    Frame(Format),
}

impl Origin {
    pub fn format(self) -> Option<Format> {
        match self {
            Self::Text => None,
            Self::Sheet => Some(Format::Xlsx),
            Self::Frame(format) => Some(format),
        }
    }

    pub fn is_frame(self) -> bool {
        matches!(self, Self::Frame(_))
    }
}

/// Adds a cell to CSV, so that it is read back exactly.
pub(crate) fn push_cell(csv: &mut String, text: &str) {
    if text.bytes().all(|byte| byte.is_ascii_graphic() && byte != b',' && byte != b'"') {
        csv.push_str(text);
    } else {
        csv.extend(["\"", &text.replace('"', "\"\""), "\""]);
    }
}

/// One text: a plain file, a file in an archive, or a sheet or a data frame as CSV.
pub(crate) struct Part<'a> {
    pub name: String,
    pub text: Cow<'a, str>,
    pub origin: Origin,
    /// Whether it came in an archive or a workbook, which may hold things that are not meant to be read.
    pub is_member: bool,
}

impl Part<'_> {
    /// Whether the name has one of the space-separated extensions, perhaps before others, as in `a.sif.txt`.
    pub fn has_extension(&self, extensions: &str) -> bool {
        file_name(&self.name).split('.').skip(1).any(|extension| is_one_of(extension, extensions))
    }
}

pub(crate) fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

pub(crate) fn unpack<'a>(
    source: &Source<'a>,
    options: &ReadOptions,
    warnings: &mut Warnings,
) -> Result<Vec<Part<'a>>> {
    limits::check_bytes(source.bytes.len() as u64)?;
    let allowance = Allowance::for_size(source.bytes.len());
    let mut unpacker =
        Unpacker { options, warnings, allowance, parts: Vec::new(), depth: 0, in_archive: false };
    unpacker.add(source.name, Cow::Borrowed(source.bytes))?;
    match (unpacker.parts.is_empty(), &options.sheet) {
        (false, _) => Ok(unpacker.parts),
        (true, Some(name)) => {
            Err(Error::bad_option(format!("there is no sheet or file {} with data", quote(name))))
        }
        (true, None) => Err(Error::not_a_graph("the archive or workbook holds no graph file or table")),
    }
}

struct Unpacker<'a, 'b> {
    options: &'b ReadOptions,
    warnings: &'b mut Warnings,
    allowance: Allowance,
    parts: Vec<Part<'a>>,
    depth: usize,
    in_archive: bool,
}

impl<'a> Unpacker<'a, '_> {
    fn add(&mut self, name: &str, bytes: Cow<'a, [u8]>) -> Result<()> {
        if self.depth > MAX_ARCHIVE_DEPTH {
            return Err(Error::too_large(format!(
                "archives are nested too deep; the limit is {MAX_ARCHIVE_DEPTH}"
            )));
        }
        self.depth += 1;
        let result = if inflate::is_gzip(&bytes) {
            inflate::gunzip(&bytes, &mut self.allowance).and_then(|content| self.add(name, content.into()))
        } else if signature::is_zip(&bytes) || signature::is_tar(&bytes) {
            self.add_archive(&bytes)
        } else if signature::is_parquet(&bytes) {
            self.add_parquet(name, &bytes)
        } else {
            self.add_text(name, bytes)
        };
        self.depth -= 1;
        result
    }

    #[cfg(feature = "parquet")]
    fn add_parquet(&mut self, name: &str, bytes: &[u8]) -> Result<()> {
        let text = parquet::to_csv(bytes, &mut self.allowance, self.warnings)?.into();
        let origin = Origin::Frame(Format::Parquet);
        self.parts.push(Part { name: name.into(), text, origin, is_member: self.in_archive });
        Ok(())
    }

    #[cfg(not(feature = "parquet"))]
    fn add_parquet(&mut self, _: &str, _: &[u8]) -> Result<()> {
        Err(Error::needs_feature("parquet"))
    }

    fn add_text(&mut self, name: &str, bytes: Cow<'a, [u8]>) -> Result<()> {
        signature::refuse_known_files(&bytes)?;
        let text = pasted::clean(encoding::decode(bytes, self.options.encoding.as_deref(), self.warnings)?);
        if text.trim_start().is_empty() {
            return Err(Error::empty());
        }
        self.parts.push(Part { name: name.into(), text, origin: Origin::Text, is_member: self.in_archive });
        Ok(())
    }
}
