//! Reads graph files into a [`Document`], and writes documents out again.
//!
//! The content of a file decides its format, its compression and its encoding. Whatever had to be guessed,
//! repaired or skipped is listed in [`Document::warnings`].
//!
//! ```
//! use ltsnet_io::{ReadOptions, Source, read};
//!
//! let bytes = b"Source;Target;Weight\nAda;Grace;2,5\nGrace;Edsger;1\n";
//! let document = read(&[Source { name: "people.csv", bytes }], &ReadOptions::default())?;
//! assert_eq!(document.ids().get(2), "Edsger");
//! assert_eq!(document.weights(), Some(&[2.5, 1.0][..]));
//! assert_eq!(document.graph().edge_count(), 2);
//! # Ok::<(), ltsnet_io::Error>(())
//! ```
//!
//! # Features
//!
//! All are on by default. A file that needs a missing one fails with the code `needs-feature`.
//!
//! - `legacy-encodings`: text that is neither UTF-8, UTF-16 nor UTF-32.
//! - `xlsx`: Excel workbooks.
//! - `parquet`: Parquet tables.
//! - `more-formats`: DIMACS, GDF, VNA, XGMML, LGL, UCINET DL and PHYLIP, and the JSON of CX, Neo4j, VOSviewer, Kumu,
//!   JSON Canvas and data frames.
//! - `time`: [`Document::timing`], which reads dates.
//! - `write`: the writers.

// A wasm engine compiles a whole function when it is first called. So `#[inline(never)]` keeps what few files need out
// of the functions that every file goes through.
#![forbid(unsafe_code)]

mod build;
mod color;
mod document;
mod error;
mod format;
mod formula;
mod input;
pub mod limits;
mod marks;
mod number;
mod options;
mod pairs;
mod read;
mod text;
#[cfg(feature = "time")]
mod time;
mod timeset;
#[cfg(feature = "write")]
mod write;
mod xml;

pub use document::{Column, Document, Kind, OtherReading, TableKind, TablePreview, Texts, Value};
pub use error::Error;
pub use format::Format;
pub use input::Source;
pub use options::{READ_OPTIONS, ReadOptions};
pub use read::read;
#[cfg(feature = "time")]
pub use time::{DateOrder, Spells, TimeChoice, TimeKind, TimeOwner, Timing};
#[cfg(feature = "write")]
pub use write::{OutputFormat, write, write_attributes, write_to};
