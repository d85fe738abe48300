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
mod grid;

use super::inflate::Allowance;
use super::zip::{Member, Zip};
use crate::build::{Names, Warnings};
use crate::error::{Error, Result};
use crate::xml::{Element, Xml};
use crate::{Texts, number};
use dates::Shown;
use grid::Grid;
use hashbrown::HashMap;

/// The name and the content of each sheet that has any.
pub(super) fn sheets(
    zip: &Zip,
    members: &[Member],
    chosen: Option<&str>,
    allowance: &mut Allowance,
) -> Result<Vec<(String, String)>> {
    let by_path: HashMap<_, _> =
        members.iter().rev().map(|member| (member.name.to_ascii_lowercase(), member)).collect();
    let load = |path: &str, allowance: &mut Allowance| match by_path.get(&path.to_ascii_lowercase()) {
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
    date_styles: Vec<Shown>,
    counts_from_1904: bool,
}

impl Workbook {
    fn read_index(&mut self, text: &str) -> Result<()> {
        let mut xml = Xml::new(text);
        while let Some(element) = xml.descendant(0)? {
            let value = |name| xml.attribute(name).unwrap_or_default();
            match element.name {
                "sheet" => self.sheets.push((value("name").into(), value("id").into())),
                // An extension has a second element of this name, which says nothing of dates.
                "workbookPr" => self.counts_from_1904 |= number::flag(value("date1904")) == Some(true),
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
        let mut grid = Grid::new(text, allowance);
        while let Some(element) = xml.descendant(0)? {
            if element.name == "row" {
                grid.start_row(xml.attribute("r").and_then(number::unsigned))?;
            } else if element.name == "c" {
                let column = grid.next_column(xml.attribute("r"));
                grid.put(column, self.cell_value(&mut xml, element)?)?;
            }
        }
        grid.into_csv()
    }

    fn cell_value<'a>(&self, xml: &mut Xml<'a>, cell: Element<'a>) -> Result<String> {
        let kind = xml.attribute("t").unwrap_or("n").to_string();
        let style = xml.attribute("s").and_then(|style| style.parse::<usize>().ok());
        let shown = style.and_then(|style| self.date_styles.get(style).copied()).unwrap_or(Shown::Number);
        let text = cell_text(xml, cell)?;
        Ok(match (kind.as_str(), number::real(&text)) {
            (_, None) => text,
            ("s", Some(index)) if (index as usize) < self.strings.len() => {
                self.strings.get(index as usize).into()
            }
            ("s", _) => return Err(Error::damaged("the workbook is damaged: a cell's text is missing")),
            ("b", Some(value)) => (value != 0.0).to_string(),
            ("n", Some(days)) if shown != Shown::Number => dates::to_text(days, shown, self.counts_from_1904),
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
    Ok(if text.contains("_x") { unescape(&text) } else { text })
}

/// `_x000D_` stands for that unit of UTF-16. So `_x005F_` is an underscore, which then starts no escape.
fn unescape(mut text: &str) -> String {
    let mut units = Vec::new();
    while let Some(first) = text.chars().next() {
        let digits = text.strip_prefix("_x").and_then(|rest| rest.get(..5)?.strip_suffix('_'));
        let escaped = digits
            .filter(|digits| !digits.starts_with('+'))
            .and_then(|digits| u16::from_str_radix(digits, 16).ok());
        match escaped {
            Some(unit) => units.push(unit),
            None => units.extend_from_slice(first.encode_utf16(&mut [0; 2])),
        }
        text = &text[escaped.map_or(first.len_utf8(), |_| "_x0000_".len())..];
    }
    String::from_utf16_lossy(&units)
}
