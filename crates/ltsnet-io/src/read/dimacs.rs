//! DIMACS: colouring, cliques, shortest paths and flows, and the PACE challenges' form without `e`.

use super::words::{expect_real, expect_unsigned, expect_vertex, unexpected};
use crate::build::{Builder, roles};
use crate::document::Meaning;
use crate::error::{Error, Result};
use crate::text::{content_lines, is_one_of};
use crate::{limits, number};

const COMMENT_MARKS: &[u8] = b"cC%#";

#[inline(never)]
pub(super) fn recognizes(text: &str) -> bool {
    let first = content_lines(text, COMMENT_MARKS).next().map_or("", |(_, line)| line);
    let words: Vec<&str> = first.split_ascii_whitespace().take(4).collect();
    let is_count = |word| number::unsigned(word).is_some();
    matches!(words[..], ["p", kind, nodes, edges] if kind.len() > 1 && !is_count(kind) && is_count(nodes) && is_count(edges))
}

pub(super) fn read(text: &str, builder: &mut Builder) -> Result<()> {
    let mut lines = content_lines(text, COMMENT_MARKS);
    let (line, problem) = lines.next().ok_or_else(Error::empty)?;
    let (kind, declared) = read_problem(problem, builder).map_err(|error| error.at(line))?;
    for (line, record) in lines {
        read_record(record, line, kind, builder).map_err(|error| error.at(line))?;
    }
    builder.weighing.meaning = match kind {
        _ if builder.weights().is_empty() => Meaning::Nothing,
        // Shortest paths have lengths; flows of least cost and assignments have costs.
        "sp" | "min" | "asn" => Meaning::Length,
        _ => Meaning::Strength,
    };
    // Some files list each edge once and count it twice.
    let found = builder.edges.len() as u64;
    if found != declared && 2 * found != declared {
        let cause = if found < declared { ", so it may be cut off" } else { "" };
        builder.warnings.add(&format!("The file declares {declared} edges and holds {found}{cause}"));
    }
    Ok(())
}

/// The kind of problem, and the declared number of edges.
fn read_problem<'a>(line: &'a str, builder: &mut Builder) -> Result<(&'a str, u64)> {
    let mut words = line.split_ascii_whitespace().skip(1);
    let kind = words.next().unwrap_or_default();
    if is_one_of(kind, "cnf wcnf sat") {
        return Err(Error::not_a_graph("this is a DIMACS formula, not a graph"));
    }
    let nodes = expect_unsigned(words.next(), "the number of nodes")?;
    let edges = expect_unsigned(words.next(), "the number of edges")?;
    limits::check_nodes(nodes).and(limits::check_edges(edges))?;
    builder.add_numbered_nodes("", 1..nodes + 1)?;
    Ok((kind, edges))
}

fn read_record(record: &str, line: usize, kind: &str, builder: &mut Builder) -> Result<()> {
    let count = builder.ids().len() as u64;
    let mut words = record.split_ascii_whitespace();
    let tag =
        if record.starts_with(|c: char| c.is_ascii_digit()) { "e" } else { words.next().unwrap_or_default() };
    match tag {
        "e" | "a" => {
            let (source, target) = (expect_vertex(words.next(), count)?, expect_vertex(words.next(), count)?);
            let edge = builder.edge(source, target, tag == "a")?;
            let bounds: &[&str] = if kind == "min" { &["lower bound", "capacity"] } else { &[] };
            for (name, value) in bounds.iter().zip(words.by_ref()) {
                builder.edge_attributes.set(name, edge, value);
            }
            if let Some(weight) = words.next() {
                builder.weigh_last_edge(expect_real(Some(weight), "a weight")?);
            }
        }
        "n" | "v" => {
            let node = expect_vertex(words.next(), count)?;
            let names: &[&str] = if tag == "v" { &[roles::X, roles::Y] } else { &["value"] };
            names.iter().zip(words).for_each(|(name, value)| builder.node_attributes.set(name, node, value));
        }
        _ if tag.len() == 1 && tag != "p" => {
            builder.warnings.add_at(line, "A line of an unknown kind was skipped")
        }
        _ => return Err(unexpected(Some(tag), "a line that starts with e, a, n or c")),
    }
    Ok(())
}
