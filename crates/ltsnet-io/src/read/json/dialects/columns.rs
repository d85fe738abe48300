//! A data frame that pandas or R saved column by column, or split into `columns` and `data`.
//!
//! It is a table, so it goes to the reader of tables as CSV, and that chooses the ends and the weight.

use super::source::Source;
use crate::build::{Builder, Names};
use crate::error::{Result, quote};
use crate::input::{Origin, Part, push_cell};
use crate::read::json::no_graph;
use crate::read::json::value::{Json, Member, entries, find};
use crate::read::table::Table;
use crate::{Format, ReadOptions, number};

pub(super) fn read(source: Source, root: Json, options: &ReadOptions, builder: &mut Builder) -> Result<()> {
    let members: Vec<Member> = root.members().collect();
    let edges = find(&members, &["edges", "links"]).filter(|edges| edges.is_object());
    let edges = edges.filter(|edges| edges.members().all(|(_, column)| column.is_container()));
    let part = as_table(source, edges.unwrap_or(root))?;
    Table::open(&part, options)?.read_graph(&part, options, builder)?;
    if let Some(nodes) = edges.and(find(&members, &["nodes", "vertices"])) {
        Table::open(&as_table(source, nodes)?, options)?.read_nodes(builder)?;
    }
    Ok(())
}

/// Most JSON that has the shape of a table is no graph.
pub(super) fn read_if_edges(part: &Part, options: &ReadOptions, builder: &mut Builder) -> Result<()> {
    let table = Table::open(part, options)?;
    if table.shows_ends(options) { table.read_graph(part, options, builder) } else { Err(no_graph()) }
}

pub(super) fn as_table(source: Source, frame: Json) -> Result<Part<'static>> {
    let mut csv = String::new();
    match (frame.get("columns").filter(|names| names.is_array()), frame.get("data")) {
        (Some(names), Some(rows)) => {
            let width = names.items().count();
            for row in [names].into_iter().chain(rows.items()) {
                if row.items().count() != width {
                    return Err(source
                        .fault(row, &format!("this row does not have the {width} values of its columns")));
                }
                push_row(&mut csv, row.items());
            }
        }
        _ if frame.is_array() => {
            csv += "id\n";
            for id in frame.items() {
                if id.is_container() {
                    return Err(source.fault(id, "the edges are given as columns, so the nodes must be too"));
                }
                push_row(&mut csv, [id].into_iter());
            }
        }
        _ => push_columns(&mut csv, source, frame)?,
    }
    Ok(as_part(csv))
}

pub(super) fn as_part(csv: String) -> Part<'static> {
    Part { name: String::new(), text: csv.into(), origin: Origin::Frame(Format::Json), is_member: false }
}

/// A column is a list, or an object whose keys name the rows.
fn push_columns(csv: &mut String, source: Source, frame: Json) -> Result<()> {
    let first = frame.members().next().map(|(_, column)| column);
    let (mut row_names, height) = (Names::default(), entries(first).count());
    entries(first).filter_map(|(name, _)| name).for_each(|name| _ = row_names.intern(&name));
    // An index that repeats, as after pandas' concat, names no row.
    let has_index = row_names.len() == height;
    let mut columns = Vec::new();
    for (name, column) in frame.members() {
        let mismatch =
            || source.fault(column, &format!("the column {} has other rows than the first", quote(&name)));
        if entries(Some(column)).count() != height {
            return Err(mismatch());
        }
        let mut cells = vec![Json("null"); height];
        for (place, (row, cell)) in entries(Some(column)).enumerate() {
            let row =
                row.filter(|_| has_index).map_or(Some(place), |row| Some(row_names.find(&row)? as usize));
            cells[row.ok_or_else(mismatch)?] = cell;
        }
        csv.push_str(if columns.is_empty() { "" } else { "," });
        push_cell(csv, &name);
        columns.push(cells);
    }
    csv.push('\n');
    (0..height).for_each(|row| push_row(csv, columns.iter().map(|cells| cells[row])));
    Ok(())
}

pub(super) fn push_row<'a>(csv: &mut String, cells: impl Iterator<Item = Json<'a>>) {
    for (index, cell) in cells.enumerate() {
        csv.push_str(if index > 0 { "," } else { "" });
        if cell.is_string() || cell.is_container() {
            push_cell(csv, &cell.text());
        } else if !cell.is_null() || number::infinite(cell.0).is_some() {
            // pandas turns whole ids into reals if one is missing.
            csv.push_str(&cell.id());
        }
    }
    csv.push('\n');
}
