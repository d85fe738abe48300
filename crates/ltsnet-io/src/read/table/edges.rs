//! Tables with an edge in each row.

use super::edge_cells::EdgeCells;
use super::lists::Lists;
use super::reading::Reading;
use super::sample::{column_values, share};
use super::sampled::{Table, put_cells};
use super::{header, joined, real_ids};
use crate::build::{Attributes, Builder, Warnings, WeightChoice};
use crate::error::{Result, quote};
use crate::read::rows::{Row, Rows};
use crate::text::is_one_of;
use crate::{number, pairs};

pub(super) fn read(table: &Table, reading: &Reading, builder: &mut Builder) -> Result<()> {
    let Some([source, target]) = reading.ends else { return Ok(()) };
    let direction = direction_column(reading);
    let is_dictionary = |column| {
        table.dialect.delimiter == b' ' && share(reading.body, &|row| row.cell(column).starts_with('{')) > 0.5
    };
    let dictionary = reading.names.len().checked_sub(1).filter(|&last| last > 1 && is_dictionary(last));
    let is_joined = source == target;
    // A weight with a name of its own, such as `score`, may be wanted as an attribute too.
    let weight = reading.weight.filter(|&column| {
        reading.header.is_none()
            || builder.weight_choice == WeightChoice::Made
            || is_one_of(&reading.names[column], "weight weights")
    });
    let roles = [
        Some(source).filter(|_| !is_joined),
        Some(target).filter(|_| !is_joined),
        weight,
        direction,
        dictionary,
    ];
    let is_taken = |column| roles.contains(&Some(column)) || reading.is_row_number(column);
    let mut names = reading.names.clone();
    if let Some(column) = reading.clock {
        // Its numbers alone would not tell that it is one.
        names[column] = "timestamp".into();
    }
    let attributes = table.attribute_columns(
        &names,
        reading.body,
        &is_taken,
        &mut builder.edge_attributes,
        &mut builder.warnings,
    );
    let node_rows = node_id_column(reading, [source, target]).map(|id| {
        let is_taken = |column| column == id || reading.is_row_number(column);
        (
            id,
            table.attribute_columns(
                &names,
                reading.body,
                &is_taken,
                &mut builder.node_attributes,
                &mut builder.warnings,
            ),
        )
    });
    let cells = EdgeCells::new(table, reading, attributes, &mut builder.warnings);

    // KONECT numbers each side of a two-mode network from 1.
    let is_two_mode =
        table.leading_comments().next().is_some_and(|comment| comment.trim_start().starts_with("bip "));
    if is_two_mode {
        builder
            .warnings
            .add("The network has two modes, so the second column's nodes are named c1, c2 and so on");
    }
    let mut second_mode_id = String::new();

    let real_end = real_ids::end_to_mend(reading.body, [source, target], &mut builder.warnings);

    // Gephi's tables, and ours, have one node in a cell.
    let may_have_lists = direction.is_none() && !is_joined;
    let lists = if may_have_lists { Lists::find(reading.body, [source, target]) } else { Lists::default() };
    lists.warn(&reading.names[target], &mut builder.warnings);
    if direction.is_none() {
        warn_of_missing_ends(reading.body, [source, target], &mut builder.warnings);
    }

    let is_plain = [source, target] == [0, 1]
        && reading.names.len() == 2 + usize::from(weight == Some(2))
        && reading.header.is_none_or(|header| header.width >= reading.names.len())
        && table.margin == 0
        && !is_two_mode
        && !cells.decimal_comma
        && real_end.is_none();
    let take_pairs = |rows: &mut Rows, builder: &mut Builder| {
        while is_plain && add_pairs(rows, weight.is_some(), reading.directed, builder)? {}
        Ok(())
    };

    table.for_each_row_but(reading.body, builder, &take_pairs, &mut |row, builder| {
        let (mut ends, mut is_directed) = ([row.cell(source), row.cell(target)], reading.directed);
        // Where a header has two rows, the names of the ends may be merged over both.
        let is_header = |header: &Row| {
            [header.cell(source), header.cell(target)] == ends
                && !number::is_real(ends[0])
                && (header.cells == row.cells && row.cells.len() > 2 || !builder.ids().contains(ends[0]))
        };
        if reading.header.is_some_and(is_header) {
            builder.warnings.add_at(row.line, "A repeat of the header was skipped");
            return Ok(());
        }
        if is_joined {
            let [source, relation, target] = joined::split(row, source).unwrap_or_default();
            (ends, is_directed) = ([source, target], joined::is_directed(relation));
        }
        if let Some(end) = real_end {
            ends[end] = real_ids::whole(ends[end]);
        }
        let [source, mut target] = ends;
        if source.is_empty() || target.is_empty() {
            return match &node_rows {
                Some((id, attributes)) if source == target && !row.cell(*id).is_empty() => {
                    let node = builder.declare_node(row.cell(*id), &|| row.line)?;
                    put_cells(row, attributes, node, &mut builder.node_attributes);
                    Ok(())
                }
                _ => add_lone_node(if source.is_empty() { target } else { source }, row.line, builder),
            };
        }
        if row.cells.len() > reading.names.len()
            || reading
                .header
                .is_some_and(|header| row.cells.len() > header.width + usize::from(reading.is_row_number(0)))
        {
            builder.warnings.add_at(
                row.line,
                "A row has more cells than the table has columns; check for a stray delimiter",
            );
        }
        if is_two_mode {
            second_mode_id = format!("c{target}");
            target = &second_mode_id;
        }
        let stated = direction.map_or("", |column| row.cell(column));
        let directed = says_directed(stated).unwrap_or_else(|| {
            if !stated.is_empty() {
                builder
                    .warnings
                    .add_at(row.line, "A type that is neither Directed nor Undirected was left out");
            }
            is_directed
        });
        if lists.are_found() {
            let source = builder.node(source)?;
            return lists.names(target).try_for_each(|target| {
                let target = builder.node(target)?;
                cells.copy(row, builder.edge(source, target, directed)?, builder)
            });
        }
        let edge = builder.edge_between(source, target, directed)?;
        cells.put(row, edge, builder);
        if let Some(column) = dictionary {
            read_dictionary(row.cell(column), edge, &mut builder.edge_attributes);
        }
        Ok(())
    })
}

/// Adds a batch of plain rows, and says whether it was full.
#[inline(never)]
fn add_pairs(rows: &mut Rows, has_weights: bool, directed: bool, builder: &mut Builder) -> Result<bool> {
    for _ in 0..pairs::BATCH {
        let Some(pair) = rows.peek_pair().filter(|pair| has_weights || pair.weight.is_none()) else {
            return Ok(false);
        };
        let source = builder.numbered_node(pair.numbers[0], pair.texts[0])?;
        let target = builder.numbered_node(pair.numbers[1], pair.texts[1])?;
        builder.edge(source, target, directed)?;
        pair.weight.inspect(|&weight| builder.weigh_last_edge(weight));
        rows.skip_pair(&pair);
    }
    Ok(true)
}

/// The column of ids, if rows without ends list the nodes, as where Neo4j exports a whole database.
fn node_id_column(reading: &Reading, [source, target]: [usize; 2]) -> Option<usize> {
    let (body, id) = (reading.body, header::id_column(reading.header?)?);
    let (sources, targets) = (column_values(body, source), column_values(body, target));
    // The nodes may fill the whole sample.
    let is_end = |name: &str| sources.len() == 0 || sources.contains(name) || targets.contains(name);
    let lists_a_node =
        |row: &Row| row.cell(source).is_empty() && row.cell(target).is_empty() && is_end(row.cell(id));
    (share(body, &lists_a_node) > 0.0).then_some(id)
}

/// `NA` may be Namibia, so it stays a node. One that is only ever the one end is more likely a gap.
fn warn_of_missing_ends(body: &[Row], ends: [usize; 2], warnings: &mut Warnings) {
    for id in ["NA", "NULL", "null", "nan", "NaN", "None", "#N/A"] {
        let [sources, targets] = ends.map(|end| body.iter().filter(|row| row.cell(end) == id).count());
        if sources.min(targets) == 0 && sources.max(targets) > 1 {
            warnings.add(&format!("{} was read as a node; if it marks a gap, blank those cells", quote(id)));
        }
    }
}

fn add_lone_node(id: &str, line: usize, builder: &mut Builder) -> Result<()> {
    builder.warnings.add_at(line, "A row lacks its source or its target, and gave no edge");
    if id.is_empty() { Ok(()) } else { builder.node(id).map(drop) }
}

/// Gephi's column `Type`, or one named `directed`.
pub(super) fn direction_column(reading: &Reading) -> Option<usize> {
    let tells = |column: usize, name: &str| {
        let is_valid = |row: &Row| {
            let cell = row.cell(column);
            says_directed(cell).is_some() && (number::flag(cell).is_none() || is_one_of(name, "directed"))
        };
        is_one_of(name, "type directed direction")
            && 2.0 * share(reading.body, &is_valid) > share(reading.body, &|row| !row.cell(column).is_empty())
    };
    reading.names.iter().enumerate().position(|(column, name)| tells(column, name))
}

fn says_directed(cell: &str) -> Option<bool> {
    let is = |word| cell.eq_ignore_ascii_case(word);
    (is("directed") || is("undirected") || is("mutual"))
        .then(|| is("directed"))
        .or_else(|| number::flag(cell))
}

/// Reads a Python dictionary such as `{'weight': 2, 'kind': 'road'}`.
pub(super) fn read_dictionary(text: &str, edge: u32, attributes: &mut Attributes) {
    let mut rest = text.strip_prefix('{').and_then(|text| text.strip_suffix('}')).unwrap_or_default();
    let unquoted =
        |text| str::strip_prefix(text, ['\'', '"']).and_then(|text| text.strip_suffix(['\'', '"']));
    while let Some((key, after)) = split_outside_brackets(rest, b':') {
        let value;
        (value, rest) = split_outside_brackets(after, b',').unwrap_or((after.trim(), ""));
        let name = unquoted(key).unwrap_or(key);
        // NumPy's numbers print as `np.float64(0.5)`.
        let number = value.strip_prefix("np.").and_then(|call| call.split_once('(')?.1.strip_suffix(')'));
        match unquoted(value) {
            Some(text) => attributes.set_text(name, edge, text),
            None if value == "None" => {}
            None => attributes.set(name, edge, number.unwrap_or(value)),
        }
    }
}

fn split_outside_brackets(text: &str, mark: u8) -> Option<(&str, &str)> {
    let (mut depth, mut quote, mut is_escaped) = (0isize, None, false);
    let position = text.bytes().position(|byte| {
        match (quote, byte) {
            _ if std::mem::take(&mut is_escaped) => {}
            (Some(_), b'\\') => is_escaped = true,
            (Some(open), _) if byte == open => quote = None,
            (Some(_), _) => {}
            (None, b'\'' | b'"') => quote = Some(byte),
            (None, b'(' | b'[' | b'{') => depth += 1,
            (None, b')' | b']' | b'}') => depth -= 1,
            (None, _) => return byte == mark && depth == 0,
        }
        false
    })?;
    Some((text[..position].trim(), &text[position + 1..]))
}
