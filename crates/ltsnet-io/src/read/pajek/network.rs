//! The sections of one Pajek network.

use super::sections::{Records, Section};
use crate::build::{Attributes, Builder, roles};
use crate::error::{Error, Result};
use crate::read::cells::Cells;
use crate::read::words::{Words, expect_real, expect_unsigned, expect_vertex, words};
use crate::text::is_one_of;
use crate::xml::unescape;
use crate::{limits, number};

pub(super) struct Network {
    count: u64,
    /// How many vertices are in the first of two modes.
    first_mode: Option<u64>,
    counts_from_zero: bool,
}

impl Network {
    pub fn read_vertices<'a>(
        mut section: Section<'a, impl Records<'a>>,
        builder: &mut Builder,
    ) -> Result<Self> {
        let count = expect_unsigned(section.arguments.next(), "the number of vertices")?;
        limits::check_nodes(count)?;
        let first_mode =
            section.arguments.next().and_then(number::unsigned).filter(|&size| size > 0 && size < count);
        let counts_from_zero =
            section.records.clone().next().is_some_and(|(_, record)| words(record).next() == Some("0"));
        if counts_from_zero {
            builder.warnings.add("The first vertex is 0, so vertices were counted from 0");
        }
        let first = u64::from(!counts_from_zero);
        builder.add_numbered_nodes("", first..count + first)?;
        let network = Self { count, first_mode, counts_from_zero };
        for (line, record) in section.records {
            network.read_vertex(record, &mut builder.node_attributes).map_err(|error| error.at(line))?;
        }
        if let Some(size) = first_mode {
            let mode = builder.node_attributes.column("mode");
            (0..count).for_each(|node| {
                builder.node_attributes.put(mode, node as u32, if node < size { "1" } else { "2" })
            });
        }
        Ok(network)
    }

    fn vertex(&self, word: Option<&str>) -> Result<u32> {
        // A minus sign only hides the line when it is drawn.
        let word = word.map(|word| word.strip_prefix('-').unwrap_or(word));
        match word.and_then(number::unsigned) {
            Some(vertex) if self.counts_from_zero && vertex < self.count => Ok(vertex as u32),
            Some(vertex) if self.counts_from_zero => Err(Error::syntax(format!(
                "there is no vertex {vertex}: only {} are declared, from 0",
                self.count
            ))),
            _ => expect_vertex(word, self.count),
        }
    }

    /// `number label [x y [z]] [shape] [name value]...`
    fn read_vertex(&self, record: &str, attributes: &mut Attributes) -> Result<()> {
        let mut words = words(record);
        let node = self.vertex(words.next())?;
        let label = take_label(&mut words)?;
        attributes.set_text(roles::LABEL, node, &unescape(label));
        for name in [roles::X, roles::Y, "z"] {
            let Some(value) = take_if(&mut words, number::is_real) else { break };
            // Pajek writes 0.5 as the depth of every vertex of a flat drawing.
            if name != "z" || !matches!(number::real(value), Some(0.0 | 0.5)) {
                attributes.set(name, node, value);
            }
        }
        let is_shape =
            |word: &str| is_one_of(word, "ellipse box diamond triangle cross empty house man woman");
        take_if(&mut words, is_shape).inspect(|shape| attributes.set("shape", node, shape));
        read_parameters(
            words,
            node,
            attributes,
            &[("ic", "color"), ("x_fact", roles::SIZE), ("s_size", roles::SIZE)],
        );
        Ok(())
    }

    pub fn read_edges<'a>(
        &self,
        section: Section<'a, impl Records<'a>>,
        builder: &mut Builder,
    ) -> Result<()> {
        let first_edge = builder.edges.len() as u32;
        // As in `*Arcs :2 "likes"`.
        let relation = section.arguments.rest().strip_prefix(':').and_then(|rest| words(rest).take(2).last());
        let directed = is_one_of(section.keyword, "arcs arcslist");
        let is_list = is_one_of(section.keyword, "arcslist edgeslist");
        if is_one_of(section.keyword, "matrix") {
            self.read_matrix(section.records, builder)?;
        } else {
            for (line, record) in section.records {
                self.read_edge_line(record, directed, is_list, builder).map_err(|error| error.at(line))?;
            }
        }
        for (edge, name) in (first_edge..builder.edges.len() as u32).zip(relation.iter().cycle()) {
            builder.charge_copy(name)?;
            builder.edge_attributes.set_text("relation", edge, name);
        }
        Ok(())
    }

    fn read_edge_line(
        &self,
        record: &str,
        directed: bool,
        is_list: bool,
        builder: &mut Builder,
    ) -> Result<()> {
        let (relation, record) = record
            .split_once(':')
            .filter(|(number, _)| number::unsigned(number).is_some())
            .unwrap_or(("", record));
        let mut words = words(record);
        let source = self.vertex(words.next())?;
        if is_list {
            return words
                .try_for_each(|word| builder.edge(source, self.vertex(Some(word))?, directed).map(drop));
        }
        let edge = builder.edge(source, self.vertex(words.next())?, directed)?;
        builder.edge_attributes.set_text("relation", edge, relation);
        take_if(&mut words, |word| number::weight(word).is_some())
            .and_then(number::weight)
            .inspect(|&weight| builder.weigh_last_edge(weight));
        read_parameters(
            words,
            edge,
            &mut builder.edge_attributes,
            &[("l", "label"), ("c", "color"), ("w", "width")],
        );
        Ok(())
    }

    /// In a two-mode network the rows are the first mode and the columns the second. A row may span lines.
    fn read_matrix<'a>(&self, records: impl Records<'a>, builder: &mut Builder) -> Result<()> {
        let values = records
            .flat_map(|(line, record)| record.split_ascii_whitespace().map(move |value| (line, value)));
        let found = values.clone().count() as u64;
        let offset = self.first_mode.filter(|_| found != self.count * self.count).unwrap_or(0);
        let (rows, columns) = (if offset > 0 { offset } else { self.count }, self.count - offset);
        if found != rows * columns {
            let message = format!("the matrix should hold {rows} by {columns} values, and holds {found}");
            return Err(if found < rows * columns {
                Error::cut_off(message)
            } else {
                Error::syntax(message)
            });
        }
        let mut cells = Cells::default();
        for (index, (line, value)) in (0..).zip(values) {
            let value = expect_real(Some(value), "a number").map_err(|error| error.at(line))?;
            cells.add((index / columns) as u32, (offset + index % columns) as u32, value)?;
        }
        cells.into_edges(offset == 0, builder)
    }
}

fn take_if<'a>(words: &mut Words<'a>, test: impl Fn(&str) -> bool) -> Option<&'a str> {
    words.clone().next().filter(|word| test(word)).and_then(|_| words.next())
}

/// Pajek has no way to escape a quote, so a label that holds one runs to the last on its line. Some tools
/// leave the quotes off a label of several words.
fn take_label<'a>(words: &mut Words<'a>) -> Result<&'a str> {
    let rest = words.rest();
    let label = words.next().unwrap_or_default();
    let Some(inner) = rest.strip_prefix('"') else {
        let is_all_label = !rest.contains('"')
            && !words.clone().any(|word| number::is_real(word) || is_one_of(word, "ic ellipse box"));
        return Ok(if is_all_label {
            words.by_ref().for_each(drop);
            rest
        } else {
            label
        });
    };
    if !label.contains('"') {
        return Ok(label);
    }
    let (label, after) =
        inner.rsplit_once('"').ok_or_else(|| Error::cut_off("a label's quote is never closed"))?;
    *words = self::words(after);
    Ok(label)
}

/// Pairs of a name and a value, and the times when the element is there, as in `[1-5,8]`.
fn read_parameters(mut words: Words, row: u32, attributes: &mut Attributes, meanings: &[(&str, &str)]) {
    while let Some(name) = words.next() {
        if name.starts_with('[') {
            attributes.set_text("time", row, name);
        } else if let Some(value) = words.next() {
            let meaning = meanings.iter().find(|(short, _)| short.eq_ignore_ascii_case(name));
            attributes.set(meaning.map_or(name, |(_, meaning)| meaning), row, value);
        }
    }
}
