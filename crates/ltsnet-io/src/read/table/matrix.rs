//! Adjacency matrices, with or without the nodes' names around them.

use super::entries::{bare_name, bare_names, value};
use super::reading::Reading;
use super::sample::widest;
use super::sampled::{Table, put_cells};
use crate::build::{Builder, Names, meaning_of};
use crate::document::Meaning;
use crate::error::{Error, Result, quote};
use crate::number;
use crate::read::cells::Cells;

#[inline(never)]
pub(super) fn read(table: &Table, reading: &Reading, builder: &mut Builder) -> Result<()> {
    let Some(borders) = &reading.borders else { return Ok(()) };
    let width = widest(reading.body)
        .max(reading.body.first().map_or(0, |row| row.width * usize::from(reading.header.is_none())));
    let mut column_names = Vec::new();
    if let Some(header) = reading.header {
        // R leaves the corner out.
        let lacks_corner = borders.row_names == Some(0)
            && !header.cell(0).is_empty()
            && header.cells.len() < width
            && borders.notes.is_empty();
        if let Some(corner) = borders.row_names.filter(|_| !lacks_corner).map(|column| header.cell(column))
            && let Some(meaning) = meaning_of(corner)
        {
            (builder.weighing.meaning, builder.weighing.name) = (meaning, Some(corner.into()));
        }
        for (column, name) in header.iter().enumerate() {
            if lacks_corner || borders.holds_entries(column) {
                column_names.push(name);
            }
        }
    }
    let others = usize::from(borders.row_names.is_some()) + borders.notes.len();
    let column_count =
        if reading.header.is_some() { column_names.len() } else { width.saturating_sub(others) };

    let (mut row_names, mut entries) = (Vec::<String>::new(), Vec::new());
    table.for_each_row(reading.body, builder, &mut |row, builder| {
        for (place, column) in
            (0..row.cells.len()).filter(|&column| borders.holds_entries(column)).enumerate()
        {
            if place == column_count {
                return Err(Error::syntax(format!(
                    "the row has more than the matrix's {column_count} columns"
                )));
            }
            let cell = row.cell(column);
            match value(cell).ok_or_else(|| {
                Error::syntax(format!("the matrix holds {}, which is no number", quote(cell)))
            })? {
                0.0 if number::is_failed(cell) => {
                    builder.warnings.add_at(row.line, "A spreadsheet's error gave no edge")
                }
                0.0 => {}
                f64::INFINITY => {
                    builder.weighing.meaning = Meaning::Length;
                    builder
                        .warnings
                        .add("The matrix was read as one of distances, where infinity is no edge");
                }
                value => entries.push((row_names.len() as u32, place as u32, value)),
            }
        }
        row_names.push(
            borders
                .row_names
                .map_or_else(|| (row_names.len() + 1).to_string(), |column| row.cell(column).into()),
        );
        crate::limits::check_edges(entries.len() as u64 / 2)
    })?;

    let has_diagonal = entries.iter().any(|(row, column, _)| row == column);
    let sides = Sides {
        row_names: &row_names,
        names_rows: borders.row_names.is_some(),
        column_names: &column_names,
        column_count,
        has_diagonal,
    };
    let (rows, columns) = sides.nodes(builder)?;
    if let Some(&note) = borders.notes.first() {
        let is_taken = |column| !borders.notes.contains(&column);
        let notes = table.attribute_columns(
            &reading.names,
            reading.body,
            &is_taken,
            &mut builder.node_attributes,
            &mut builder.warnings,
        );
        let mut nodes = rows.iter();
        builder.warnings.add(&format!("Column {} describes the rows, so it is no node", note + 1));
        // The rows have given their warnings once.
        let warnings = std::mem::take(&mut builder.warnings);
        table.for_each_row(reading.body, builder, &mut |row, builder| {
            nodes.next().inspect(|&&node| put_cells(row, &notes, node, &mut builder.node_attributes));
            Ok(())
        })?;
        builder.warnings = warnings;
    }
    let mut cells = Cells::default();
    for (row, column, value) in entries {
        cells.add(rows[row as usize], columns[column as usize], value)?;
    }
    cells.into_edges(builder.ids().len() == column_count, builder)
}

/// The names down and across a matrix. Rows without names are numbered from 1.
struct Sides<'a> {
    row_names: &'a [String],
    names_rows: bool,
    column_names: &'a [&'a str],
    column_count: usize,
    has_diagonal: bool,
}

impl Sides<'_> {
    /// The node of each row and of each column. They are the same nodes if their names are, or if the matrix is
    /// square and one side has no names of its own.
    fn nodes(&self, builder: &mut Builder) -> Result<(Vec<u32>, Vec<u32>)> {
        let Self { row_names, column_names, column_count, .. } = *self;
        let headings: Names = column_names.iter().copied().collect();
        let is_square = row_names.len() == column_count;
        let all_pairs = |test: &dyn Fn(&str, &str) -> bool| {
            !column_names.is_empty()
                && row_names.iter().zip(column_names).all(|(row, column)| test(row, column))
        };
        let is_respelled =
            is_square && self.names_rows && row_names.iter().any(|name| !headings.contains(name));
        let differs_in_case = is_respelled && all_pairs(&is_same_but_for_case);
        let is_mangled = is_respelled && !differs_in_case && all_pairs(&is_mangling);
        let reordered =
            (is_respelled && !differs_in_case && !is_mangled).then(|| self.rows_by_bare_name()).flatten();
        let is_mangled = is_mangled || reordered.is_some();
        if differs_in_case {
            builder
                .warnings
                .add("The matrix's row and column names differ only in case, so the columns' were kept");
        } else if is_mangled {
            builder
                .warnings
                .add("The matrix's column names are its row names respelled, so the rows' were kept");
        }
        // Each side of a two-mode matrix may be numbered by itself.
        let are_both_counted = !is_square
            && self.has_diagonal
            && all_pairs(&|row, column| row == column && number::unsigned(row).is_some());
        let are_nameless = is_respelled && !self.has_diagonal && self.counts_columns();
        let mut columns = Vec::new();
        if !is_mangled && !are_both_counted && !are_nameless {
            for name in column_names {
                columns.push(builder.node(name)?);
            }
        }
        let are_row_numbers = all_pairs(&|row, _| {
            !self.names_rows || number::unsigned(row).is_some() && !headings.contains(row)
        });
        if differs_in_case || is_square && are_row_numbers && !is_mangled && !are_nameless {
            return Ok((columns.clone(), columns));
        }
        let mut rows = Vec::new();
        for name in row_names {
            rows.push(builder.node(name)?);
        }
        if let Some(places) = reordered {
            columns = places.into_iter().map(|place| rows[place as usize]).collect();
        } else if columns.is_empty() && is_square {
            columns.clone_from(&rows);
        }
        for number in columns.len() + 1..=column_count {
            columns.push(builder.node(&format!("c{number}"))?);
        }
        if builder.ids().len() > column_count {
            builder
                .warnings
                .add("The matrix's rows and columns differ, so they were read as two kinds of node");
        } else if row_names.len() < column_count {
            builder.warnings.add("The matrix has fewer rows than columns, so it may be cut off");
        }
        Ok((rows, columns))
    }

    /// Whether the columns have only the numbers that pandas or R gave them, while the rows have names.
    fn counts_columns(&self) -> bool {
        let number = |name: &str| number::unsigned(name.trim_start_matches(['V', 'X']));
        let counts_from =
            |first| (first..).zip(self.column_names).all(|(count, name)| number(name) == Some(count));
        self.column_count > 2
            && (counts_from(0) || counts_from(1))
            && !self.row_names.iter().any(|name| number(name).is_some())
    }

    /// The row of each column, if the columns are the rows respelled, in any order.
    fn rows_by_bare_name(&self) -> Option<Vec<u32>> {
        let rows = bare_names(self.row_names.iter().map(String::as_str));
        let columns = bare_names(self.column_names.iter().copied());
        let places = columns.texts().iter().map(|name| rows.find(name)).collect::<Option<Vec<u32>>>()?;
        (places.len() == self.row_names.len()).then_some(places)
    }
}

/// Goes by how far a capital lies from its small letter in Latin, Greek, Cyrillic and Armenian. The standard
/// library's tables of case would cost the main wasm module several kilobytes.
fn is_same_but_for_case(a: &str, b: &str) -> bool {
    let is_same = |(a, b): (char, char)| match (a.min(b), u32::from(a).abs_diff(b.into())) {
        ('À'..='Þ' | 'Ά'..='Ֆ', 32 | 37 | 38 | 48 | 63 | 64 | 80) => true,
        ('Ā'..='ɏ' | 'Ѡ'..='ԯ' | 'Ḁ'..='ỿ', 1) => true,
        _ => a.eq_ignore_ascii_case(&b),
    };
    a.len() == b.len() && a.chars().zip(b.chars()).all(is_same)
}

/// R makes `X16S.count` of `16S count`, and `CD4..1` of `CD4-` if `CD4+` came before.
fn is_mangling(row: &str, column: &str) -> bool {
    let stem = column.trim_end_matches(|c: char| c.is_ascii_digit()).strip_suffix('.');
    bare_name(row) == bare_name(column) || stem.is_some_and(|stem| bare_name(row) == bare_name(stem))
}
