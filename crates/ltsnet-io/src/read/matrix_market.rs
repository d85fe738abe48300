//! Matrix Market, in its coordinate and its array form.

use super::cells::Cells;
use super::words::{expect_real, expect_unsigned, unexpected};
use crate::build::Builder;
use crate::document::Meaning;
use crate::error::{Error, Result};
use crate::input::Part;
use crate::pairs::{self, Pair};
use crate::text::{Lines, content_lines, lines, strip_prefix_ignoring_case};
use crate::{limits, number};

const COMMENT_MARKS: &[u8] = b"%#";

#[derive(Clone, Copy)]
struct Size {
    rows: u64,
    columns: u64,
    entries: u64,
}

/// The words of the banner after `%%MatrixMarket`, in lower case.
fn banner(text: &str) -> Option<String> {
    let comments =
        content_lines(text, b"").take_while(|(number, line)| line.starts_with('%') || *number == 1);
    let mut banners = comments.filter_map(|(_, line)| {
        strip_prefix_ignoring_case(line.trim_start_matches(['%', ' ']), "MatrixMarket")
    });
    banners.next().map(str::to_ascii_lowercase)
}

pub(super) fn is_dense(text: &str) -> bool {
    banner(text).is_some_and(|banner| banner.contains("array"))
}

fn fields(line: &str) -> impl Iterator<Item = &str> + Clone {
    line.split_ascii_whitespace()
}

fn size_of(line: &str) -> Option<Size> {
    let mut numbers = fields(line).map(number::unsigned);
    let size = Size { rows: numbers.next()??, columns: numbers.next()??, entries: numbers.next()?? };
    numbers.next().is_none().then_some(size)
}

/// A file that has lost its size line is an edge list. One that has lost its banner is known by a first
/// line that fits the rest.
pub(super) fn recognizes(part: &Part) -> bool {
    let mut lines = content_lines(&part.text, COMMENT_MARKS).map(|(_, line)| line);
    let first = lines.next();
    let size = first.and_then(size_of);
    if let Some(banner) = banner(&part.text) {
        let is_entry =
            first.is_some_and(|line| fields(line).take(2).filter_map(number::unsigned).count() == 2);
        return banner.contains("array") || !is_entry || size.is_some() && !has_commented_size(&part.text);
    }
    let Some(size) = size else { return false };
    let is_square = size.rows == size.columns;
    let is_narrower = lines.clone().next().is_some_and(|line| fields(line).count() == 2);
    let fits = |line: &str| {
        let mut indices = fields(line).map(number::unsigned);
        [size.rows, size.columns]
            .iter()
            .all(|&most| indices.next().flatten().is_some_and(|index| index <= most))
    };
    let all_fit = || lines.clone().all(fits);
    let count_fits = || lines.clone().count() as u64 == size.entries;
    let is_likely = is_square || is_narrower || part.has_extension("mtx mm");
    is_square && is_narrower && all_fit() || is_likely && size.entries > 0 && all_fit() && count_fits()
}

/// Network Repository turns some matrices into edge lists by commenting the size line out.
#[inline(never)]
fn has_commented_size(text: &str) -> bool {
    let last_comment = lines(text).map_while(|(_, line)| line.strip_prefix('%')).last();
    let size = last_comment.and_then(size_of);
    size.is_some_and(|size| content_lines(text, COMMENT_MARKS).count() as u64 == size.entries)
}

pub(super) fn read(text: &str, builder: &mut Builder) -> Result<()> {
    let banner = banner(text).unwrap_or_else(|| {
        builder.warnings.add("The Matrix Market banner is missing; the first line was read as the size");
        String::new()
    });
    let mut lines = content_lines(text, COMMENT_MARKS);
    let (line, size_line) =
        lines.next().ok_or_else(|| Error::cut_off("the matrix ends before its size line"))?;
    let size = read_size(size_line, banner.contains("array")).map_err(|error| error.at(line))?;
    if size.rows != size.columns {
        builder
            .warnings
            .add("The matrix is not square, so its columns are nodes too, named c1, c2 and so on");
    }
    if banner.contains("complex") {
        builder.warnings.add("Only the magnitudes of the complex entries were kept, as weights");
    }
    if banner.contains("array") {
        read_array(&mut lines, size, &banner, builder)?;
    } else {
        read_coordinates(text, line, size, &banner, builder)?;
    }
    if !is_adjacency(&banner, builder) {
        builder.weighing.meaning = Meaning::Nothing;
    }
    Ok(())
}

/// Whether the values are a graph's weights. Those of an operator, such as a stiffness matrix, give it away by a
/// diagonal or a sign, and only their pattern is a graph.
fn is_adjacency(banner: &str, builder: &Builder) -> bool {
    let weights = builder.weights();
    !(weights.is_empty()
        || banner.contains("complex")
        || banner.contains("skew")
        || weights.iter().any(|&weight| weight <= 0.0)
        || builder.edges.iter().any(|[row, column]| row == column))
}

fn read_size(line: &str, is_array: bool) -> Result<Size> {
    let mut fields = fields(line);
    let rows = expect_unsigned(fields.next(), "the number of rows")?;
    let columns = expect_unsigned(fields.next(), "the number of columns")?;
    let entries = if is_array { 0 } else { expect_unsigned(fields.next(), "the number of entries")? };
    let nodes = if rows == columns { rows } else { rows.saturating_add(columns) };
    limits::check_nodes(nodes).and(limits::check_edges(entries)).map_err(|error| {
        Error::too_large(format!("{}, and the matrix declares {rows} rows", error.message()))
    })?;
    Ok(Size { rows, columns, entries })
}

fn read_coordinates(
    text: &str,
    size_line: usize,
    size: Size,
    banner: &str,
    builder: &mut Builder,
) -> Result<()> {
    let directed = banner.contains("general") && size.rows == size.columns;
    let is_complex = banner.contains("complex");
    let add_entry = |line: usize, text: &str, builder: &mut Builder| {
        let mut fields = fields(text);
        let row = expect_unsigned(fields.next(), "a row number")?;
        let column = expect_unsigned(fields.next(), "a column number")?;
        if row > size.rows || column > size.columns {
            let Size { rows, columns, .. } = size;
            return Err(Error::syntax(format!(
                "the entry ({row}, {column}) lies outside the {rows} by {columns} matrix"
            )));
        }
        builder.edge(row as u32, column as u32, directed)?;
        match fields.next().map(|value| (value, number::weight(value))) {
            Some((_, Some(real))) if is_complex => {
                builder
                    .weigh_last_edge(magnitude(real, fields.next().and_then(number::weight).unwrap_or(0.0)));
            }
            Some((_, Some(weight))) => builder.weigh_last_edge(weight),
            Some((value, None)) if value.parse::<f64>().is_err() && value != "NA" => {
                return Err(unexpected(Some(value), "a number"));
            }
            Some(_) => builder.warnings.add_at(line, "A weight that is no number was left out"),
            None => {}
        }
        Ok(())
    };
    let mut lines = lines(text);
    lines.nth(size_line - 1);
    loop {
        while !is_complex && add_pairs(&mut lines, size, directed, builder)? {}
        let Some((line, text)) = lines.next() else { break };
        let text = text.trim_ascii();
        if text.bytes().next().is_some_and(|first| !COMMENT_MARKS.contains(&first)) {
            add_entry(line, text, builder).map_err(|error| error.at(line))?;
        }
    }
    let (found, declared) = (builder.edges.len() as u64, size.entries);
    if found != declared {
        let cause = if found < declared { "; entries are missing, so it may be cut off" } else { "" };
        builder.warnings.add(&format!("The matrix declares {declared} entries and holds {found}{cause}"));
    }
    number_nodes(size, builder)
}

/// Adds a batch of plain entries, and says whether it was full.
#[inline(never)]
fn add_pairs(lines: &mut Lines, size: Size, directed: bool, builder: &mut Builder) -> Result<bool> {
    let fits =
        |pair: &Pair| u64::from(pair.numbers[0]) <= size.rows && u64::from(pair.numbers[1]) <= size.columns;
    for _ in 0..pairs::BATCH {
        let Some(pair) = pairs::first(lines.rest(), b' ').filter(fits) else { return Ok(false) };
        builder.edge(pair.numbers[0], pair.numbers[1], directed)?;
        pair.weight.inspect(|&weight| builder.weigh_last_edge(weight));
        lines.skip_to(pair.rest);
    }
    Ok(true)
}

fn magnitude(real: f64, imaginary: f64) -> f64 {
    // A square could vanish or overflow.
    let scale = real.abs().max(imaginary.abs());
    if scale.is_normal() {
        scale * ((real / scale).powi(2) + (imaginary / scale).powi(2)).sqrt()
    } else {
        scale
    }
}

/// Adds the nodes, and turns the edges' row and column numbers into node indices.
fn number_nodes(size: Size, builder: &mut Builder) -> Result<()> {
    let first = u32::from(!builder.edges.as_flattened().contains(&0));
    if first == 0 {
        builder.warnings.add("An index is 0, so rows and columns were counted from 0");
    }
    // A matrix that uses both 0 and n has one node more than it declares.
    let highest = |end: usize| builder.edges.iter().map(|edge| u64::from(edge[end]) + 1).max().unwrap_or(0);
    let (rows_end, columns_end) =
        (highest(0).max(size.rows + u64::from(first)), highest(1).max(size.columns + u64::from(first)));
    let mut column_offset = 0;
    if size.rows == size.columns {
        builder.add_numbered_nodes("", first.into()..rows_end.max(columns_end))?;
    } else {
        builder.add_numbered_nodes("", first.into()..rows_end)?;
        column_offset = builder.ids().len() as u32;
        builder.add_numbered_nodes("c", first.into()..columns_end)?;
    }
    for [row, column] in &mut builder.edges {
        (*row, *column) = (*row - first, *column - first + column_offset);
    }
    Ok(())
}

/// Values run down the columns. A symmetric matrix gives its lower triangle, a skew one without the diagonal.
#[inline(never)]
fn read_array<'a>(
    lines: &mut impl Iterator<Item = (usize, &'a str)>,
    size: Size,
    banner: &str,
    builder: &mut Builder,
) -> Result<()> {
    let is_square = size.rows == size.columns;
    let is_triangle = is_square && (banner.contains("symmetric") || banner.contains("hermitian"));
    let (is_complex, skew) = (banner.contains("complex"), u32::from(banner.contains("skew")));
    let mut values = lines.flat_map(|(line, text)| fields(text).map(move |value| (line, value)));
    let mut next_value = || {
        let (line, value) =
            values.next().ok_or_else(|| Error::cut_off("the matrix is cut off: values are missing"))?;
        expect_real(Some(value), "a number").map_err(|error| error.at(line))
    };
    let mut cells = Cells::default();
    let (rows, columns) = (size.rows as u32, size.columns as u32);
    for column in 0..columns {
        for row in if is_triangle { column + skew } else { 0 }..rows {
            let real = next_value()?;
            let value = if is_complex { magnitude(real, next_value()?) } else { real };
            cells.add(row, if is_square { column } else { rows + column }, value)?;
        }
    }
    if let Some((line, _)) = values.next() {
        return Err(Error::syntax("the matrix holds more values than its size allows").at(line));
    }
    number_nodes(size, builder)?;
    cells.into_edges(is_square && !is_triangle, builder)
}
