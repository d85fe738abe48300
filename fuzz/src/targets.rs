//! Holds the fuzzer's bytes to one parser.

use crate::case::{Case, split_settings};
use std::io::Write;

/// `None` if the bytes are not for this target.
pub fn case<'a>(target: &str, bytes: &'a [u8]) -> Option<Case<'a>> {
    let (settings, bytes) = split_settings(bytes)?;
    let case = match target {
        "detection" => Case::of([bytes]),
        "archive" => Case::of([is_archive(bytes).then_some(bytes)?]),
        "parquet" => Case::of([bytes.starts_with(b"PAR1").then_some(bytes)?]),
        "xlsx" => Case::of([workbook(text(bytes)?)]),
        "time" => Case::of([dated_edges(text(bytes)?)]).with("format", "tsv")?.with("header", "true")?,
        "table" => Case::of(parts(text(bytes)?).take(3).map(str::as_bytes)).with("format", "csv")?,
        "xml" => Case::of([bytes]).with("format", xml_format(text(bytes)?))?,
        format => Case::of([text(bytes)?.as_bytes()]).with("format", format).expect("the target is known"),
    };
    case.with_settings(settings)
}

/// Other encodings are for the target `detection`: guessing one is slow.
fn text(bytes: &[u8]) -> Option<&str> {
    str::from_utf8(bytes).ok()
}

/// A form feed divides one file from the next.
fn parts(text: &str) -> impl Iterator<Item = &str> {
    text.split('\x0c')
}

fn is_archive(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK") || bytes.starts_with(b"\x1f\x8b") || bytes.get(257..262) == Some(b"ustar")
}

fn xml_format(text: &str) -> &'static str {
    ["graphml", "gexf"].into_iter().find(|root| text.contains(root)).unwrap_or("xgmml")
}

/// Each line is the other cells of an edge, and the first line names them.
fn dated_edges(text: &str) -> Vec<u8> {
    let ends = std::iter::once("source\ttarget").chain(std::iter::repeat("a\tb"));
    ends.zip(text.lines()).flat_map(|(ends, line)| [ends, "\t", line, "\n"]).collect::<String>().into()
}

/// Packs the parts, so that no change is lost to a checksum. Those that are left out have a default.
fn workbook(text: &str) -> Vec<u8> {
    const MEMBERS: [(&str, &str); 6] = [
        ("xl/1.xml", ""),
        ("xl/styles.xml", ""),
        ("xl/sharedStrings.xml", ""),
        ("xl/workbook.xml", r#"<sheet name="edges" id="1"/>"#),
        ("xl/_rels/workbook.xml.rels", r#"<Relationship Id="1" Target="1.xml"/>"#),
        ("xl/2.xml", ""),
    ];
    let mut parts = parts(text);
    let mut archive = rawzip::ZipArchiveWriter::new(Vec::new());
    for (name, default) in MEMBERS {
        let (mut entry, config) = archive.new_file(name).start().unwrap();
        let mut writer = config.wrap(&mut entry);
        writer.write_all(parts.next().unwrap_or(default).as_bytes()).unwrap();
        let (_, descriptor) = writer.finish().unwrap();
        entry.finish(descriptor).unwrap();
    }
    archive.finish().unwrap()
}
