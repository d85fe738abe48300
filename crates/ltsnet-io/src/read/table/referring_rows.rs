//! Reads a table whose rows are nodes, with an edge for each of their references.

use super::edge_cells::EdgeCells;
use super::reading::Reading;
use super::references::References;
use super::sampled::{Table, put_cells};
use crate::build::{Builder, meaning_of};
use crate::error::{Result, quote};

/// The other columns describe the nodes. A weight or a length is also that of the row's edges.
#[inline(never)]
pub(super) fn read(
    found: &References,
    table: &Table,
    reading: &Reading,
    builder: &mut Builder,
) -> Result<()> {
    let (names, body) = (&reading.names, reading.body);
    let is_taken = |column| {
        column == found.id || found.columns.iter().any(|it| it.0 == column) || reading.is_row_number(column)
    };
    let is_not_of_edges = |column| {
        is_taken(column)
            || Some(column) == reading.weight
            || !found.is_chosen && meaning_of(&names[column]).is_none()
    };
    let Builder { node_attributes, edge_attributes, warnings, .. } = builder;
    let of_nodes = table.attribute_columns(names, body, &is_taken, node_attributes, warnings);
    let of_edges = table.attribute_columns(names, body, &is_not_of_edges, edge_attributes, warnings);
    let cells = EdgeCells::new(table, reading, of_edges, warnings);
    found.columns.iter().for_each(|&(column, lists)| lists.warn(&names[column], warnings));
    if let [_, others @ ..] = &found.columns[..]
        && !others.is_empty()
    {
        let others: Vec<String> = others.iter().map(|it| quote(&names[it.0])).collect();
        warnings.add(&format!("Edges were also read from {}", others.join(", ")));
    }
    table.for_each_row(body, builder, &mut |row, builder| {
        if row.cell(found.id).is_empty() {
            builder.warnings.add_at(row.line, "A row without an id was skipped");
            return Ok(());
        }
        let node = builder.declare_node(row.cell(found.id), &|| row.line)?;
        put_cells(row, &of_nodes, node, &mut builder.node_attributes);
        for &reference in &found.columns {
            for name in found.named_in(row, reference) {
                let other = builder.node(name)?;
                let edge = builder.edge(node, other, reading.directed)?;
                cells.copy(row, edge, builder)?;
                if found.columns.len() > 1 {
                    builder.charge_copy(&names[reference.0])?;
                    builder.edge_attributes.set_text("relation", edge, &names[reference.0]);
                }
            }
        }
        Ok(())
    })
}
