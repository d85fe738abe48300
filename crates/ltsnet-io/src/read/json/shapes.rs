//! Graphs in JSON that has no list of edges: matrices, an edge index, trees and maps of neighbours.

use super::element::Fields;
use super::node_link::NodeLink;
use super::value::{Json, Member, Values, entries};
use crate::build::{Builder, Names};
use crate::error::Result;
use crate::number;
use crate::read::cells::{Cells, asymmetry};

/// Reads a list of a matrix's rows, and tells whether it was one.
pub(super) fn read_matrix(rows: Values, builder: &mut Builder) -> Result<bool> {
    let width = rows.clone().next().map_or(0, |first| first.items().count());
    if width < 3
        || rows.clone().count() != width
        || !rows.clone().enumerate().all(|(index, row)| is_matrix_row(row, index, width))
    {
        return Ok(false);
    }
    builder.add_numbered_nodes("", 0..width as u64)?;
    add_entries(&mut { rows }, builder).map(|()| true)
}

/// Three rows of three numbers could be weighted edges, unless the diagonal is zero.
fn is_matrix_row(row: Json, index: usize, width: usize) -> bool {
    row.items().count() == width
        && row.items().all(|cell| number::is_real(cell.0))
        && (width > 3 || row.items().nth(index).is_some_and(|cell| number::real(cell.0) == Some(0.0)))
}

fn add_entries(rows: &mut dyn Iterator<Item = Json>, builder: &mut Builder) -> Result<()> {
    builder.warnings.add("The JSON was read as an adjacency matrix");
    let mut cells = Cells::default();
    for (row, values) in (0..).zip(rows) {
        for (column, (_, value)) in (0..).zip(entries(Some(values))) {
            cells.add(row, column, number::real(value.0).unwrap_or(0.0))?;
        }
    }
    cells.into_edges(true, builder)
}

/// A tree of `children`, edges by their row numbers as pandas saves them, or an object that maps each node to its neighbours.
pub(super) fn read_object<'a>(root: Json<'a>, reader: &mut NodeLink<'a, '_>) -> Result<bool> {
    if root.get("children").is_some_and(Json::is_array) {
        if root.get("edges").is_some_and(|edges| edges.items().next().is_some()) {
            reader
                .builder
                .warnings
                .add("The JSON was read as a tree of children; its edges have no source and target");
        }
        return reader.add_tree(root).map(|_| true);
    }
    let is_numbered_edge = |(key, edge): Member| {
        number::unsigned(&key).is_some() && edge.is_object() && Fields::default().load_edge(edge).is_some()
    };
    if root.members().next().is_some() && root.members().all(is_numbered_edge) {
        return reader.read(None, Some(root)).map(|()| true);
    }
    let mut keys = Names::default();
    root.members().for_each(|(key, _)| _ = keys.intern(&key));
    if is_named_matrix(root, &keys) {
        keys.texts().iter().try_for_each(|id| reader.builder.node(id).map(drop))?;
        return add_entries(&mut root.members().map(|(_, row)| row), reader.builder).map(|()| true);
    }
    let neighbors = root.members().flat_map(|(_, list)| entries(Some(list))).take(1000);
    let known =
        neighbors.clone().filter(|(key, item)| keys.contains(key.as_ref().unwrap_or(&item.id()))).count();
    if known == 0 || 3 * known < neighbors.count() || !root.members().all(|(_, list)| list.is_container()) {
        return Ok(false);
    }
    reader.builder.warnings.add("The JSON was read as a map from each node to its neighbours");
    if is_mutual(root, &keys) {
        reader.directed = Some(false);
        keys.texts().iter().try_for_each(|id| reader.builder.node(id).map(drop))?;
    }
    for (id, list) in root.members() {
        reader.add_neighbors(&id, list)?;
    }
    Ok(true)
}

/// Whether each node has a number for every node, itself too, as where pandas saves a matrix.
fn is_named_matrix(root: Json, keys: &Names) -> bool {
    let is_entry = |(place, (key, value)): (u32, Member)| {
        keys.find(&key) == Some(place) && (value.is_null() || number::is_real(value.0))
    };
    let is_row =
        |(_, row): Member| (0..).zip(row.members()).all(is_entry) && row.members().count() == keys.len();
    keys.len() > 1 && root.members().all(is_row) && root.members().count() == keys.len()
}

/// Whether each edge is listed alike at both its ends, as those of an undirected graph are.
fn is_mutual(root: Json, keys: &Names) -> bool {
    let (mut imbalance, mut values) = (0u64, Names::default());
    for (id, list) in root.members() {
        for (key, item) in entries(Some(list)) {
            let value = values.intern(if key.is_some() { item.0 } else { "" });
            let Some((node, neighbor)) = keys.find(&id).zip(keys.find(&key.unwrap_or_else(|| item.id())))
            else {
                return false;
            };
            imbalance = imbalance.wrapping_add(asymmetry(node.into(), neighbor.into(), value.into()));
        }
    }
    imbalance == 0
}
