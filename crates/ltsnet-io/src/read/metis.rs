//! METIS and Chaco: a header, then one line of neighbours for each vertex.

use super::cells::{Cells, asymmetry};
use super::words::{expect_real, expect_unsigned, expect_vertex};
use crate::build::Builder;
use crate::error::{Error, Result};
use crate::input::Part;
use crate::text::lines;
use crate::{limits, number};

struct Header {
    vertices: u64,
    edges: u64,
    has_sizes: bool,
    vertex_weights: usize,
    has_edge_weights: bool,
}

impl Header {
    /// `vertices edges [format [weights per vertex]]`, where the format is three flags.
    fn parse(line: &str) -> Result<Self> {
        let mut words = line.split_ascii_whitespace();
        let vertices = expect_unsigned(words.next(), "the number of vertices")?;
        let edges = expect_unsigned(words.next(), "the number of edges")?;
        let format = expect_unsigned(words.next().or(Some("0")), "the format")?;
        let weights = expect_unsigned(words.next().or(Some("1")), "the number of vertex weights")?;
        if ![0, 1, 10, 11, 100, 101, 110, 111].contains(&format) || weights > 1000 || words.next().is_some() {
            return Err(Error::syntax("this is no METIS header"));
        }
        let vertex_weights = if format / 10 % 10 == 1 { weights.max(1) as usize } else { 0 };
        Ok(Self {
            vertices,
            edges,
            has_sizes: format >= 100,
            vertex_weights,
            has_edge_weights: format % 10 == 1,
        })
    }

    /// How many numbers on a vertex's line stand before its neighbours.
    fn leading(&self) -> usize {
        usize::from(self.has_sizes) + self.vertex_weights
    }
}

/// The header's line, then the vertices' lines, in which a blank one counts.
fn records(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    let uncommented = lines(text).filter(|(_, line)| !line.trim_ascii_start().starts_with(['%', '#']));
    uncommented.skip_while(|(_, line)| line.trim_ascii().is_empty())
}

/// Nothing marks a METIS file but that its numbers fit: a line for each vertex, and each edge at both ends.
#[inline(never)]
pub(super) fn recognizes(part: &Part) -> bool {
    let mut records = records(&part.text).map(|(_, line)| line);
    let Some(Ok(header)) = records.next().map(Header::parse) else { return false };
    let step = 1 + usize::from(header.has_edge_weights);
    let has_its_name = part.has_extension("graph metis chaco");
    let (mut line_count, mut entries, mut imbalance, mut in_range) = (0, 0, 0u64, true);
    for (vertex, line) in (1..).zip(records.clone()) {
        if vertex > header.vertices && !line.trim_ascii().is_empty() || !in_range && !has_its_name {
            return false;
        }
        line_count = vertex;
        for word in line.split_ascii_whitespace().skip(header.leading()).step_by(step) {
            let neighbor = number::unsigned(word).unwrap_or(0);
            in_range &= (1..=header.vertices).contains(&neighbor);
            entries += 1;
            imbalance = imbalance.wrapping_add(asymmetry(vertex, neighbor, 0));
        }
    }
    let is_consistent = in_range && entries > 0 && imbalance == 0;
    // By its name, a damaged file is still METIS, and gets a message instead of passing for a list.
    let width = |line: &str| line.split_ascii_whitespace().count();
    let is_ragged = records.clone().take(1000).any(|line| width(line) > 0 && !(2..=3).contains(&width(line)));
    let is_named =
        has_its_name && (is_ragged || line_count == header.vertices && entries / 2 == header.edges);
    is_named || is_consistent && (entries / 2 == header.edges || line_count == header.vertices)
}

pub(super) fn read(text: &str, builder: &mut Builder) -> Result<()> {
    let mut records = records(text);
    let (mut last_line, first) = records.next().ok_or_else(Error::empty)?;
    let header = Header::parse(first).map_err(|error| error.at(last_line))?;
    limits::check_nodes(header.vertices)
        .and(limits::check_edges(header.edges))
        .map_err(|error| error.at(last_line))?;
    // A neighbour takes two bytes or more.
    let (mut cells, mut listed) = (Cells::with_capacity(text.len().min(4 * header.edges as usize) / 2), 0);
    for (line, record) in records {
        if listed < header.vertices {
            read_vertex(record, listed as u32, &header, &mut cells, builder)
                .map_err(|error| error.at(line))?;
            (listed, last_line) = (listed + 1, line);
        } else if !record.trim_ascii().is_empty() {
            return Err(Error::syntax(format!(
                "only {} vertices are declared, and more follow",
                header.vertices
            ))
            .at(line));
        }
    }
    // Editors trim the blank lines of isolated vertices at the end, and then no edge is missing.
    if listed < header.vertices && (cells.len() as u64) < 2 * header.edges {
        return Err(Error::cut_off(format!(
            "the file is cut off after {listed} of {} vertices",
            header.vertices
        ))
        .at(last_line));
    }
    builder.add_numbered_nodes("", 1..header.vertices + 1)?;
    cells.into_edges(true, builder)?;
    if builder.edges.len() as u64 != header.edges {
        builder.warnings.add(&format!(
            "The header declares {} edges, and the lists hold {}",
            header.edges,
            builder.edges.len()
        ));
    }
    Ok(())
}

fn read_vertex(
    record: &str,
    node: u32,
    header: &Header,
    cells: &mut Cells,
    builder: &mut Builder,
) -> Result<()> {
    let mut words = record.split_ascii_whitespace();
    for (index, value) in (0..header.leading()).zip(words.by_ref()) {
        let name = match index + usize::from(!header.has_sizes) {
            0 => "vertex size".into(),
            _ if header.vertex_weights == 1 => "weight".into(),
            number => format!("weight {number}"),
        };
        builder.node_attributes.set(&name, node, value);
    }
    while let Some(word) = words.next() {
        let neighbor = expect_vertex(Some(word), header.vertices)?;
        let weight =
            if header.has_edge_weights { expect_real(words.next(), "an edge's weight")? } else { 1.0 };
        cells.push(node, neighbor, weight)?;
    }
    Ok(())
}
