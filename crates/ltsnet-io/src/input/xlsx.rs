//! Excel workbooks. Each sheet becomes CSV, so that it is understood exactly as a text table is.
//!
//! Why not calamine, judged from the source of 0.40:
//!
//! - It opens the archive itself, and reads all shared strings with no bound on how far they expand. Here every
//!   member is charged to the file's [`Allowance`], so a small hostile workbook is refused early.
//! - No feature leaves out its other formats. It needs `encoding_rs`, which the main wasm module does without, and a
//!   second zip reader. This module reuses the zip and XML readers that other formats need anyway.
//!
//! The price is that `.xls`, `.xlsb` and `.ods` are refused.

mod dates;

use super::inflate::Allowance;
use super::zip::{Member, Zip};
use crate::build::{Names, Warnings};
use crate::error::{Error, Result};
use crate::xml::{Element, Xml};
use crate::{Texts, number};
use std::iter::repeat_n;

/// The size of a sheet in Excel.
const MAX_COLUMNS: usize = 16_384;
const MAX_ROWS: u64 = 1_048_576;

/// The name and the content of each sheet that has any.
pub(super) fn sheets(
    zip: &Zip,
    members: &[Member],
    chosen: Option<&str>,
    allowance: &mut Allowance,
) -> Result<Vec<(String, String)>> {
    let load = |path: &str, allowance: &mut Allowance| match members
        .iter()
        .find(|m| m.name.eq_ignore_ascii_case(path))
    {
        Some(member) => {
            let bytes = zip.extract(member, allowance)?;
            Ok(super::encoding::decode(bytes.into(), None, &mut Warnings::default())?.into_owned())
        }
        None => Ok::<_, Error>(String::new()),
    };
    let mut workbook = Workbook::default();
    workbook.read_index(&load("xl/workbook.xml", allowance)?)?;
    workbook.read_index(&load("xl/_rels/workbook.xml.rels", allowance)?)?;
    workbook.read_strings(&load("xl/sharedStrings.xml", allowance)?)?;
    workbook.date_styles = dates::date_styles(&load("xl/styles.xml", allowance)?)?;
    let mut sheets = Vec::new();
    for (name, relation) in &workbook.sheets {
        if chosen.is_some_and(|chosen| !chosen.eq_ignore_ascii_case(name)) {
            continue;
        }
        let path = workbook.relations.find(relation).map_or("", |index| workbook.paths.get(index as usize));
        let text = load(path, allowance)?;
        if text.is_empty() {
            return Err(Error::damaged("the workbook is damaged: a sheet is missing"));
        }
        let table = workbook.to_csv(&text, allowance)?;
        if !table.is_empty() {
            sheets.push((name.clone(), table));
        }
    }
    Ok(sheets)
}

#[derive(Default)]
struct Workbook {
    /// Each sheet's name, and the relation that leads to its file.
    sheets: Vec<(String, String)>,
    relations: Names,
    paths: Texts,
    strings: Texts,
    date_styles: Vec<bool>,
    counts_from_1904: bool,
}

impl Workbook {
    fn read_index(&mut self, text: &str) -> Result<()> {
        let mut xml = Xml::new(text);
        while let Some(element) = xml.descendant(0)? {
            let value = |name| xml.attribute(name).unwrap_or_default();
            match element.name {
                "sheet" => self.sheets.push((value("name").into(), value("id").into())),
                "workbookPr" => self.counts_from_1904 = number::flag(value("date1904")) == Some(true),
                "Relationship" if self.relations.intern(value("Id")) as usize == self.paths.len() => {
                    let target = value("Target");
                    self.paths
                        .push(&target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), String::from));
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn read_strings(&mut self, text: &str) -> Result<()> {
        let mut xml = Xml::new(text);
        while let Some(element) = xml.descendant(0)? {
            if element.name == "si" {
                self.strings.push(&cell_text(&mut xml, element)?);
            }
        }
        Ok(())
    }

    fn to_csv(&self, text: &str, allowance: &mut Allowance) -> Result<String> {
        let mut xml = Xml::new(text);
        let mut csv = String::new();
        let (mut row, mut rows_written, mut next_column, mut commas_written) = (0, 1, 0, 0);
        while let Some(element) = xml.descendant(0)? {
            if element.name == "row" {
                row = xml.attribute("r").and_then(number::unsigned).unwrap_or(0).min(MAX_ROWS).max(row + 1);
                (next_column, commas_written) = (0, 0);
            } else if element.name == "c" {
                let column = xml.attribute("r").map_or(0, column_index).max(next_column);
                next_column = column + 1;
                let value = self.cell_value(&mut xml, element)?;
                if value.trim().is_empty() {
                    continue;
                }
                // Blank rows are kept, so that a line number in a message is the row's number.
                let (breaks, commas) = (row.saturating_sub(rows_written) as usize, column - commas_written);
                allowance.spend((breaks + commas + value.len()) as u64)?;
                csv.extend(repeat_n('\n', breaks).chain(repeat_n(',', commas)));
                csv.extend(["\"", &value.trim().replace('"', "\"\""), "\""]);
                (rows_written, commas_written) = (row, column);
            }
        }
        Ok(csv)
    }

    fn cell_value<'a>(&self, xml: &mut Xml<'a>, cell: Element<'a>) -> Result<String> {
        let kind = xml.attribute("t").unwrap_or("n").to_string();
        let style = xml.attribute("s").and_then(|style| style.parse::<usize>().ok());
        let is_date = style.is_some_and(|style| self.date_styles.get(style) == Some(&true));
        let text = cell_text(xml, cell)?;
        Ok(match (kind.as_str(), number::real(&text)) {
            (_, None) => text,
            ("s", Some(index)) if (index as usize) < self.strings.len() => {
                self.strings.get(index as usize).into()
            }
            ("s", _) => return Err(Error::damaged("the workbook is damaged: a cell's text is missing")),
            ("b", Some(value)) => (value != 0.0).to_string(),
            ("n", Some(days)) if is_date => dates::to_text(days, self.counts_from_1904),
            // Excel stores 0.1 as 0.10000000000000001, and some writers store 7 as 7.0.
            ("n", Some(value)) if number::unsigned(&text).is_none() => value.to_string(),
            _ => text,
        })
    }
}

/// The value of a cell or of a shared string, without its formula or its phonetic guide.
fn cell_text<'a>(xml: &mut Xml<'a>, parent: Element<'a>) -> Result<String> {
    let mut text = String::new();
    while let Some(element) = xml.descendant(parent.depth)? {
        match element.name {
            "t" | "v" => text.push_str(&xml.text(element)?),
            "rPh" => xml.skip(element)?,
            _ => {}
        }
    }
    Ok(if text.contains("_x000D_") { text.replace("_x000D_", "\r") } else { text })
}

/// The column of a reference such as `AB12`, from 0.
fn column_index(reference: &str) -> usize {
    let letters = reference.bytes().take_while(u8::is_ascii_uppercase);
    letters
        .fold(0, |index, letter| (index * 26 + usize::from(letter - b'A') + 1).min(MAX_COLUMNS))
        .saturating_sub(1)
}
