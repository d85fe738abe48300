use crate::error::{Error, Result, quote};
use crate::{Format, TableKind, number};

/// The name and the help text of each option that [`ReadOptions::set`] takes.
pub const READ_OPTIONS: &[(&str, &str)] = &[
    ("source", "The table column where edges start: its name, or its number from 1"),
    ("target", "The table column where edges end: its name, or its number from 1"),
    ("weight", "The column or attribute of edge weights: its name, or a column's number from 1"),
    ("header", "Whether a table's first row names its columns: true or false"),
    ("table", "What a table holds: edges, adjacency, matrix, interactions, nodes or edge-index"),
    ("delimiter", "What divides a table's cells: one character, tab or space"),
    ("sheet", "The one sheet of a workbook, or file of an archive, to read"),
    ("encoding", "The text encoding, such as windows-1250 or shift_jis"),
    ("format", "The format, such as metis or sif, where the content leaves a doubt"),
    ("directed", "Whether edges are directed, whatever the file says: true or false"),
];

/// Choices that overrule what [`read`](crate::read()) would work out from the content.
///
/// ```
/// let mut options = ltsnet_io::ReadOptions::default();
/// options.set("source", "Sender")?;
/// options.set("target", "3")?;
/// assert!(options.set("header", "perhaps").is_err());
/// # Ok::<(), ltsnet_io::Error>(())
/// ```
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct ReadOptions {
    pub(crate) source: Option<String>,
    pub(crate) target: Option<String>,
    pub(crate) weight: Option<String>,
    pub(crate) header: Option<bool>,
    pub(crate) table: Option<TableKind>,
    pub(crate) delimiter: Option<u8>,
    pub(crate) sheet: Option<String>,
    pub(crate) encoding: Option<String>,
    pub(crate) format: Option<Format>,
    pub(crate) directed: Option<bool>,
}

impl ReadOptions {
    /// Sets one of the [`READ_OPTIONS`] from text. `auto` clears it.
    #[inline(never)]
    pub fn set(&mut self, name: &str, text: &str) -> Result<(), Error> {
        let value = (text != "auto").then_some(text);
        let refuse =
            |expected: &str| Error::bad_option(format!("{name} must be {expected}, not {}", quote(text)));
        let flag =
            || value.map(|text| number::boolean(text).ok_or_else(|| refuse("true or false"))).transpose();
        let choice = |names: &[&str]| {
            let place = |text| names.iter().position(|&name| name == text);
            value
                .map(|text| place(text).ok_or_else(|| refuse(&format!("one of {}", names.join(", ")))))
                .transpose()
        };
        match name {
            "source" => self.source = value.map(String::from),
            "target" => self.target = value.map(String::from),
            "weight" => self.weight = value.map(String::from),
            "sheet" => self.sheet = value.map(String::from),
            "encoding" => self.encoding = value.map(String::from),
            "header" => self.header = flag()?,
            "directed" => self.directed = flag()?,
            "table" => self.table = choice(&TableKind::ALL.map(TableKind::name))?.map(|i| TableKind::ALL[i]),
            "format" => self.format = choice(&Format::ALL.map(Format::name))?.map(|i| Format::ALL[i]),
            "delimiter" => {
                self.delimiter = match value.map(str::as_bytes) {
                    None => None,
                    Some(b"tab" | b"\\t") => Some(b'\t'),
                    Some(b"space") => Some(b' '),
                    Some(&[byte]) if !b"\"\r\n".contains(&byte) => Some(byte),
                    Some(_) => return Err(refuse("one ASCII character, tab or space")),
                }
            }
            _ => return Err(Error::bad_option(format!("there is no reading option {}", quote(name)))),
        }
        Ok(())
    }
}
