//! Tables with a node in each row and a column that names its parent, as in `id,name,manager_id`.

use super::evidence::{COMPARED_COLUMNS, overlap};
use super::reading::Reading;
use super::sample::{column_values, share};
use super::sampled::{Table, put_cells};
use super::weights::Weights;
use super::{columns, header, real_ids};
use crate::build::{Builder, Names, meaning_of};
use crate::error::Result;
use crate::number;
use crate::read::rows::Row;
use crate::text::has_word;

/// Ages and classes are among the ids by chance, so a column of numbers needs such a name.
const PARENTS: &str = "parent parentid pid manager mgr boss supervisor superior reports reportsto";

/// The column of the ids, and that of the parents.
pub(super) fn recognize(header: &Row, body: &[Row]) -> Option<[usize; 2]> {
    let width = header.cells.len().min(50);
    if width < 3 || body.len() < 2 {
        return None;
    }
    let named = header::id_column(header);
    named.into_iter().chain(0..width.min(COMPARED_COLUMNS)).find_map(|id| {
        let ids = column_values(body, id);
        let is_row_number = header.cell(id).is_empty();
        if ids.len() < body.len() || is_row_number || has_word(header.cell(id), PARENTS) {
            return None;
        }
        Some([
            id,
            (0..width).find(|&parent| parent != id && names_parents(header, body, [id, parent], &ids))?,
        ])
    })
}

fn names_parents(header: &Row, body: &[Row], ends @ [_, parent]: [usize; 2], ids: &Names) -> bool {
    let roots = share(body, &|row| parent_in(row, ends, ids).is_none());
    let known = share(body, &|row| parent_in(row, ends, ids).is_some_and(|name| ids.contains(name)));
    if has_word(header.cell(parent), PARENTS) {
        // The parents of the first rows may be listed far below them.
        return known > 0.0 && known >= 0.1 * (1.0 - roots);
    }
    let is_edge_list = || ends == [0, 1] || overlap(body, 0, 1) > 0;
    roots > 0.0
        && known >= 0.5
        && roots + known > 0.9
        && !columns::is_numeric(body, parent)
        && !is_edge_list()
}

/// A root has a blank, its own id, or a number that is no id.
fn parent_in<'r>(row: &'r Row, [id, parent]: [usize; 2], ids: &Names) -> Option<&'r str> {
    let cell = row.cell(parent);
    let name = if row.cell(id) == real_ids::whole(row.cell(id)) { real_ids::whole(cell) } else { cell };
    let is_blank = (number::is_missing(name) || ["0", "-1", "-1.0"].contains(&name)) && !ids.contains(name);
    (!is_blank && name != row.cell(id)).then_some(name)
}

/// The other columns describe the nodes. A weight or a length is also that of the edge to the parent.
#[inline(never)]
pub(super) fn read(table: &Table, reading: &Reading, ends: [usize; 2], builder: &mut Builder) -> Result<()> {
    let (names, body, id) = (&reading.names, reading.body, ends[0]);
    let is_taken = |column| ends.contains(&column) || reading.is_row_number(column);
    let is_not_of_edges =
        |column| is_taken(column) || Some(column) == reading.weight || meaning_of(&names[column]).is_none();
    let Builder { node_attributes, edge_attributes, warnings, .. } = builder;
    let of_nodes = table.attribute_columns(names, body, &is_taken, node_attributes, warnings);
    let of_edges = table.attribute_columns(names, body, &is_not_of_edges, edge_attributes, warnings);
    let weights = Weights::new(table, reading, warnings);
    let ids = column_values(body, id);
    table.for_each_row(body, builder, &mut |row, builder| {
        if row.cell(id).is_empty() {
            builder.warnings.add_at(row.line, "A row without an id was skipped");
            return Ok(());
        }
        let node = builder.declare_node(row.cell(id), &|| row.line)?;
        put_cells(row, &of_nodes, node, &mut builder.node_attributes);
        let Some(parent) = parent_in(row, ends, &ids) else { return Ok(()) };
        let parent = builder.node(parent)?;
        let edge = builder.edge(node, parent, reading.directed)?;
        weights.weigh_last_edge(row, builder);
        put_cells(row, &of_edges, edge, &mut builder.edge_attributes);
        Ok(())
    })
}
