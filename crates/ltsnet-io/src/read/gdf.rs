//! GDF: a table of nodes after `nodedef>`, and one of edges after `edgedef>`.

use super::rows::{Dialect, Row, Rows};
use crate::build::{Attributes, Builder, ColumnId};
use crate::error::{Error, Result};
use crate::text::{content_lines, is_one_of, strip_prefix_ignoring_case};
use crate::{Kind, number};

#[derive(Default)]
struct Section<'a> {
    is_edges: bool,
    /// The columns of the id, or of the two ends.
    keys: [usize; 2],
    directed: Option<usize>,
    /// The direction of an edge that does not state its own.
    is_directed: bool,
    columns: Vec<Definition<'a>>,
    width: usize,
}

struct Definition<'a> {
    index: usize,
    column: ColumnId,
    default: &'a str,
}

pub(super) fn read(text: &str, builder: &mut Builder) -> Result<()> {
    builder.y_points_up = true;
    let (mut section, mut row) = (Section::default(), Row::default());
    for (line, record) in
        content_lines(text, b"").filter(|(_, line)| !line.starts_with('#') || line.contains(','))
    {
        if let Some(definitions) = strip_prefix_ignoring_case(record, "nodedef>") {
            section = Section::new(definitions, false, &mut builder.node_attributes);
        } else if let Some(definitions) = strip_prefix_ignoring_case(record, "edgedef>") {
            section = Section::new(definitions, true, &mut builder.edge_attributes);
        } else if section.width > 0 && split(record, &mut row)? {
            row.line = line;
            section.add(&row, builder).map_err(|error| error.at(line))?;
        }
    }
    Ok(())
}

/// An apostrophe that is never closed, as in `'s-Hertogenbosch`, is part of the text.
fn split<'a>(record: &'a str, row: &mut Row<'a>) -> Result<bool> {
    let mut split =
        |quotes| Rows::new(record, Dialect { delimiter: b',', quotes, has_comments: false }).next_into(row);
    let has_cells = split(b"'\"").or_else(|_| split(b""))?;
    for cell in row.cells.iter_mut().filter(|cell| cell.contains("\\'")) {
        *cell = cell.replace("\\'", "'").into();
    }
    Ok(has_cells)
}

impl<'a> Section<'a> {
    fn new(definitions: &'a str, is_edges: bool, attributes: &mut Attributes) -> Self {
        // The comma in DECIMAL(10,2) divides nothing.
        let mut is_in_brackets = false;
        let divides = |c| {
            is_in_brackets = c == '(' || is_in_brackets && c != ')';
            c == ',' && !is_in_brackets
        };
        let parts: Vec<_> = definitions.split(divides).map(parse_definition).collect();
        let find = |names| parts.iter().position(|(name, ..)| is_one_of(name, names));
        let keys = match is_edges {
            true => [find("node1").unwrap_or(0), find("node2").unwrap_or(1)],
            false => [0; 2],
        };
        let directed = find("directed").filter(|_| is_edges);
        let mut columns = Vec::new();
        for (index, &(name, kind, default)) in parts.iter().enumerate() {
            if !keys.contains(&index) && directed != Some(index) {
                let column = attributes.column(name);
                kind.inspect(|&kind| attributes.declare(column, kind));
                columns.push(Definition { index, column, default });
            }
        }
        let is_directed = directed.is_some_and(|index| number::flag(parts[index].2) == Some(true));
        Self { is_edges, keys, directed, is_directed, columns, width: parts.len() }
    }

    fn add(&self, row: &Row, builder: &mut Builder) -> Result<()> {
        let [first, second] = self.keys.map(|index| row.cell(index));
        if first.is_empty() || second.is_empty() {
            return Err(Error::syntax(if self.is_edges {
                "an edge needs two nodes"
            } else {
                "a node needs a name"
            }));
        }
        if row.cells.len() > self.width {
            builder.warnings.add_at(row.line, "A row has more cells than there are columns");
        }
        let directed =
            self.directed.and_then(|index| number::flag(row.cell(index))).unwrap_or(self.is_directed);
        let element = match self.is_edges {
            true => builder.edge_between(first, second, directed)?,
            false => builder.declare_node(first, &|| row.line)?,
        };
        for &Definition { index, column, default } in &self.columns {
            let mut value = row.cell(index);
            if value.is_empty() {
                builder.charge_copy(default)?;
                value = default;
            }
            builder.attributes(self.is_edges).put(column, element, value);
        }
        Ok(())
    }
}

/// The name, type and default in `weight DOUBLE default 1`. A name may hold spaces.
fn parse_definition(definition: &str) -> (&str, Option<Kind>, &str) {
    let unquote = |text| str::trim(text).trim_matches(['\'', '"']);
    let (typed, default) =
        definition.split_once(" default ").or(definition.split_once(" DEFAULT ")).unwrap_or((definition, ""));
    let (name, type_name) = typed.trim().rsplit_once([' ', '\t']).unwrap_or_default();
    let kind = Kind::from_type_name(type_name.split('(').next().unwrap_or_default());
    (unquote(if kind.is_some() { name } else { typed }), kind, unquote(default))
}
