//! No cut or changed input makes a reader panic or hang, and whatever is read can be used.

use crate::samples::SAMPLES;
use crate::support::*;
use ltsnet_io::{OutputFormat, write};
use proptest::prelude::*;
use proptest::sample::{Index, select};

const PIECES: &[&str] = &[
    "",
    "\"",
    "'",
    ",",
    ";",
    "\t",
    " ",
    "\n",
    "\r",
    "#",
    "%",
    "*",
    "[",
    "]",
    "{",
    "}",
    "<",
    ">",
    "&",
    "\\",
    ":",
    "-",
    "0",
    "9",
    "é",
    "東",
    "1e999",
    "99999999999999999999",
];

fn inputs() -> Vec<Vec<u8>> {
    let mut inputs: Vec<Vec<u8>> = SAMPLES.iter().map(|(text, ..)| text.as_bytes().into()).collect();
    inputs.push(workbook(&[("a", &sheet_rows("from,to\na,b"))]));
    inputs.push(tar(&[("a.gz", &gzip(b"1 2\n"))]));
    inputs
}

fn assert_usable(bytes: &[u8], choices: &[(&str, &str)]) {
    match try_files(&[("", bytes)], choices) {
        Ok(document) => {
            assert_eq!(document.graph().node_count(), document.node_count());
            assert!(document.positions().unwrap_or_default().iter().all(|value| value.is_finite()));
            assert!(OutputFormat::ALL.iter().all(|&format| !write(&document, format).is_empty()));
        }
        Err(error) => assert!(!error.message().is_empty() && error.line() != Some(0)),
    }
}

#[test]
fn every_cut_is_read_or_refused() {
    for bytes in inputs() {
        (0..bytes.len()).for_each(|length| assert_usable(&bytes[..length], &[]));
    }
}

#[test]
fn every_number_may_be_huge() {
    let limits = [u64::MAX, u64::MAX / 2, u64::from(u32::MAX), 1 << 32].map(|limit| limit.to_string());
    for (text, ..) in SAMPLES {
        let mut start = 0;
        for run in text.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()) {
            let end = start + run.len();
            for limit in limits.iter().filter(|_| run[0].is_ascii_digit()) {
                assert_usable([&text[..start], limit, &text[end..]].concat().as_bytes(), &[]);
            }
            start = end;
        }
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn every_change_is_read_or_refused(
        mut bytes in select(inputs()),
        edits in prop::collection::vec((any::<Index>(), 0..6usize, select(PIECES)), 1..5),
    ) {
        for (place, length, piece) in edits {
            let start = place.index(bytes.len() + 1);
            bytes.splice(start..bytes.len().min(start + length), piece.bytes());
        }
        assert_usable(&bytes, &[]);
    }
}

#[test]
fn any_file_may_be_forced_into_any_format() {
    let formats = SAMPLES.map(|(_, format, _)| ("format", format));
    let tables = ["edges", "adjacency", "matrix", "interactions", "nodes"].map(|kind| ("table", kind));
    for bytes in inputs() {
        formats.iter().chain(&tables).for_each(|&choice| assert_usable(&bytes, &[choice]));
    }
}
