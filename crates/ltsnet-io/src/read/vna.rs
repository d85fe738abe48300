//! Netdraw's VNA: tables of node data, node properties, tie data and tie properties.

use super::rows::{Dialect, Row, Rows};
use super::words::unexpected;
use crate::build::{Builder, ColumnId, roles};
use crate::error::Result;
use crate::text::{content_lines, is_one_of, strip_prefix_ignoring_case};
use crate::{color, number};
use hashbrown::HashMap;

#[derive(Clone, Copy)]
struct Section {
    is_ties: bool,
    /// Properties describe how to draw what the data has listed already.
    is_properties: bool,
}

impl Section {
    /// The cells of the id, or of the two ends, come before the attributes.
    fn key_count(self) -> usize {
        1 + usize::from(self.is_ties)
    }

    fn columns(self, header: &Row, builder: &mut Builder) -> Vec<ColumnId> {
        let is_label = |name| !self.is_ties && is_one_of(name, "shortlabel labeltext");
        let names = header.iter().skip(self.key_count());
        names
            .map(|name| {
                builder.attributes(self.is_ties).column(if is_label(name) { roles::LABEL } else { name })
            })
            .collect()
    }
}

pub(super) fn read(text: &str, builder: &mut Builder) -> Result<()> {
    builder.y_points_up = true;
    let mut section = None;
    let (mut header, mut row) = (Row::default(), Row::default());
    let (mut columns, mut ties) = (Vec::new(), HashMap::new());
    for (line, record) in content_lines(text, b"") {
        if let Some(title) = record.strip_prefix('*') {
            let starts = |start| strip_prefix_ignoring_case(title, start).is_some();
            let is_properties = starts("node prop") || starts("tie prop");
            section = (starts("node") || starts("tie"))
                .then_some(Section { is_ties: starts("tie"), is_properties });
            header.cells.clear();
            if section.is_none() {
                builder.warnings.add_at(line, "An unknown section was skipped");
            } else if starts("tie prop") && ties.is_empty() {
                ties.extend(builder.edges.iter().copied().zip(0..));
            }
        } else if let Some(section) = section {
            if header.cells.is_empty() {
                split(record, &mut header).map_err(|error| error.at(line))?;
                columns = section.columns(&header, builder);
            } else if split(record, &mut row).map_err(|error| error.at(line))? {
                row.line = line;
                add(section, &header, &columns, &row, &ties, builder).map_err(|error| error.at(line))?;
            }
        }
    }
    Ok(())
}

/// Cells are divided by spaces, tabs or commas.
fn split<'a>(record: &'a str, row: &mut Row<'a>) -> Result<bool> {
    let has_bare_comma =
        record.split('"').next().is_some_and(|start| {
            start.split_ascii_whitespace().next().is_some_and(|word| word.contains(','))
        }) || record.starts_with('"') && record.split('"').nth(2).is_some_and(|gap| gap.starts_with(','));
    let dialect =
        Dialect { delimiter: if has_bare_comma { b',' } else { b' ' }, quotes: b"\"", has_comments: false };
    Rows::new(record, dialect).next_into(row)
}

fn add(
    section: Section,
    header: &Row,
    columns: &[ColumnId],
    row: &Row,
    ties: &HashMap<[u32; 2], u32>,
    builder: &mut Builder,
) -> Result<()> {
    let element = if section.is_ties {
        let target = row.iter().nth(1).ok_or_else(|| unexpected(None, "a tie's second node"))?;
        let ends = [builder.node(row.cell(0))?, builder.node(target)?];
        match ties.get(&ends).filter(|_| section.is_properties) {
            Some(&edge) => edge,
            None => builder.edge(ends[0], ends[1], true)?,
        }
    } else if section.is_properties && builder.ids().contains(row.cell(0)) {
        builder.node(row.cell(0))?
    } else {
        builder.declare_node(row.cell(0), &|| row.line)?
    };
    if row.cells.len() > header.width {
        builder.warnings.add_at(row.line, "A row has more cells than there are columns");
    }
    let attributes = builder.attributes(section.is_ties);
    for ((name, value), &column) in header.iter().zip(row.iter()).skip(section.key_count()).zip(columns) {
        if section.is_properties
            && is_one_of(name, "color")
            && let Some(packed) = number::unsigned(value)
        {
            // Windows packs a colour with red in the lowest byte.
            attributes.put(column, element, &color::to_hex((packed as u32).swap_bytes() | 0xff));
        } else {
            attributes.put(column, element, value);
        }
    }
    Ok(())
}
