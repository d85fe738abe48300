//! Tables with a node in each row.

use super::real_ids::Respelling;
use super::sample::column_values;
use super::sampled::{Table, put_cells};
use super::{columns, header};
use crate::build::{Builder, Names};
use crate::error::{Result, quote};
use crate::read::rows::Row;

/// A first row that names no node of the graph is a header.
pub(super) fn has_header(table: &Table, ids: &Names) -> bool {
    let is_node = |row: &Row| ids.contains(row.cell(0));
    table.origin.is_frame()
        || table.commented_header.is_some()
        || table.names_an_id()
        || !is_node(&table.sample[0]) && !crate::number::is_real(table.sample[0].cell(0))
}

/// Whether just one column lists, once each, what the first rows of another table name.
pub(super) fn lists_names_in(table: &Table, other: &Table) -> bool {
    let (rows, names) = (&table.sample[1..], other.split_header(true).1);
    let names: Names = names.iter().flat_map(|row| row.iter().take(8)).collect();
    let lists_them = |&column: &usize| {
        let values = column_values(rows, column);
        let known = values.texts().iter().filter(|value| names.contains(value)).count();
        known > 1 && 2 * known >= rows.len().min(names.len())
    };
    let mut lists = (0..8).filter(lists_them);
    lists.next().is_some_and(|column| column_values(rows, column).len() == rows.len())
        && lists.next().is_none()
}

/// Whether a table with columns that are named like ends lists, by its ids, the nodes of another.
pub(super) fn describes_nodes_of(table: &Table, edges: &Table) -> bool {
    let (top, body) = (table.top_row(), table.split_header(true).1);
    let (Some(id), Some(own), Some(theirs)) =
        (header::id_column(top), header::endpoints(top), header::endpoints(edges.top_row()))
    else {
        return false;
    };
    let (ids, rows) = (column_values(body, id), edges.split_header(true).1);
    let joins_them = |row: &Row| theirs.columns.iter().all(|&end| ids.contains(row.cell(end)));
    let is_own_end =
        |row: &Row| rows.iter().any(|edge| edge.cell(theirs.columns[0]) == row.cell(own.columns[0]));
    ids.len() == body.len()
        && (rows.is_empty() || rows.iter().any(joins_them))
        && !body.iter().any(is_own_end)
}

pub(super) fn read(table: &Table, header: Option<&Row>, body: &[Row], builder: &mut Builder) -> Result<()> {
    let names = columns::names(header, body);
    let id = id_column(header, body, &names, builder);
    let is_row_number =
        |column| column == 0 && header.is_some() && names[0] == "column 1" && columns::counts_rows(body, 0);
    let is_label = |column| header.is_none() && column == 1 && !columns::is_numeric(body, 1);
    let name =
        |(column, name): (usize, &String)| if is_label(column) { "label".into() } else { name.clone() };
    let names: Vec<String> = names.iter().enumerate().map(name).collect();
    let is_taken = |column| column == id || is_row_number(column);
    let attributes =
        table.attribute_columns(&names, body, &is_taken, &mut builder.node_attributes, &mut builder.warnings);
    let respelling = Respelling::new(&column_values(body, id), builder.ids());
    respelling.warn(&mut builder.warnings);
    let was_listed = builder.has_declarations()
        && body.iter().any(|row| builder.is_declared(&respelling.apply(row.cell(id))));
    table.for_each_row(body, builder, &mut |row, builder| {
        if row.cell(id).is_empty() {
            builder.warnings.add_at(row.line, "A row without an id was skipped");
            return Ok(());
        }
        if row.cells.len() > header.map_or(names.len(), |header| names.len().min(header.width + 1)) {
            builder.warnings.add_at(row.line, "A row has more cells than the table has columns");
        }
        let id = respelling.apply(row.cell(id));
        let node = if was_listed { builder.node(&id)? } else { builder.declare_node(&id, &|| row.line)? };
        put_cells(row, &attributes, node, &mut builder.node_attributes);
        Ok(())
    })
}

/// The column that is named as the id, unless the edges clearly speak of the nodes by another.
fn id_column(header: Option<&Row>, body: &[Row], names: &[String], builder: &mut Builder) -> usize {
    let is_named = |name: &String| {
        header.is_some_and(|row| header::id_column(row).is_some_and(|id| row.cell(id) == name))
    };
    let named = names.iter().position(is_named);
    let matches = |column| {
        let values = column_values(body, column);
        let respelling = Respelling::new(&values, builder.ids());
        values.texts().iter().filter(|id| builder.ids().contains(&respelling.apply(id))).count()
    };
    let expected = named.unwrap_or(0);
    let best = (0..names.len().min(50)).rev().max_by_key(|&column| matches(column)).unwrap_or(0);
    let id = if matches(best) > 2 * matches(expected) { best } else { expected };
    if matches(id) == 0 && !builder.edges.is_empty() {
        builder.warnings.add("The node table's first rows name none of the nodes that the edges join");
    } else if Some(id) != named
        && let Some(name) = names.get(id)
    {
        builder.warnings.add(&format!("The nodes' ids were taken from {}", quote(name)));
    }
    id
}
