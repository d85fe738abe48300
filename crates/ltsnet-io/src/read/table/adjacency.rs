//! Tables whose rows hold a node and any number of its neighbours.

use super::reading::Reading;
use super::sample::share;
use super::sampled::Table;
use super::{edges, joined, shape};
use crate::build::Builder;
use crate::error::{Error, Result};
use crate::read::cells::Cells;
use crate::read::words::expect_unsigned;

#[inline(never)]
pub(super) fn read_lists(table: &Table, reading: &Reading, builder: &mut Builder) -> Result<()> {
    if shape::is_multiline_adjacency(reading.body) {
        return read_multiline(table, reading, builder);
    }
    // Lists written as `1: 2, 3` or `1: [2, 3]`.
    let is_punctuated = share(reading.body, &|row| row.cell(0).ends_with(':') || row.cell(1) == ":") == 1.0;
    let marks: &[char] = if is_punctuated { &[',', '[', ']'] } else { &[] };
    let mut cells =
        Cells::with_capacity(memchr::memchr_iter(table.dialect.delimiter, table.text.as_bytes()).count());
    table.for_each_row(reading.body, builder, &mut |row, builder| {
        let head = row.cell(0).strip_suffix(':').filter(|_| is_punctuated).unwrap_or(row.cell(0));
        if head.is_empty() {
            builder.warnings.add_at(row.line, "A row that starts with no node was skipped");
            return Ok(());
        }
        let node = builder.node(head)?;
        let names = row.iter().skip(1).flat_map(|cell| cell.split(marks));
        for name in names.filter(|&name| !(name.is_empty() || is_punctuated && name == ":")) {
            cells.add(node, builder.node(name)?, 1.0)?;
        }
        Ok(())
    })?;
    cells.into_edges(reading.directed, builder)
}

fn read_multiline(table: &Table, reading: &Reading, builder: &mut Builder) -> Result<()> {
    let (mut source, mut remaining) = (0, 0);
    table.for_each_row(reading.body, builder, &mut |row, builder| {
        let node = builder.node(row.cell(0))?;
        if remaining == 0 {
            (source, remaining) = (node, expect_unsigned(row.iter().nth(1), "the number of neighbours")?);
        } else {
            remaining -= 1;
            let edge = builder.edge(source, node, reading.directed)?;
            edges::read_dictionary(row.cell(1), edge, &mut builder.edge_attributes);
        }
        Ok(())
    })?;
    if remaining > 0 { Err(Error::cut_off("the last list of neighbours is cut off")) } else { Ok(()) }
}

/// SIF: a node alone, or a node, a relation and its targets.
#[inline(never)]
pub(super) fn read_interactions(table: &Table, reading: &Reading, builder: &mut Builder) -> Result<()> {
    table.for_each_row(reading.body, builder, &mut |row, builder| {
        let mut cells = row.iter().filter(|cell| !cell.is_empty());
        let source = builder.node(cells.next().unwrap_or_default())?;
        let Some(relation) = cells.next() else { return Ok(()) };
        if row.filled() == 2 {
            builder.warnings.add_at(row.line, "A relation without a target gave no edge");
        }
        for target in cells {
            let target = builder.node(target)?;
            let edge = builder.edge(source, target, joined::is_directed(relation))?;
            builder.charge_copy(relation)?;
            builder.edge_attributes.set_text("interaction", edge, relation);
        }
        Ok(())
    })
}
