//! Pajek's networks (`.net`), matrices (`.mat`) and projects (`.paj`).

mod network;
mod sections;

use super::words::words;
use crate::build::Builder;
use crate::error::{Error, Result};
use crate::text::is_one_of;
use network::Network;
use sections::sections;

pub(super) fn read(text: &str, builder: &mut Builder) -> Result<()> {
    builder.weighing.default = Some(1.0);
    let mut network = None;
    // Partitions, vectors and later networks have a *Vertices of their own.
    let mut is_in_network = true;
    for section in sections(text) {
        let (line, keyword) = (section.line, section.keyword);
        let is = |keywords| is_one_of(keyword, keywords);
        if is("network") || is("vertices") && is_in_network && network.is_some() {
            is_in_network = network.is_none();
            if !is_in_network {
                builder.warnings.add_at(line, "Only the first network was read, and a later one was skipped");
            }
        } else if is("partition vector permutation cluster hierarchy") {
            is_in_network = false;
        } else if !is_in_network {
        } else if is("vertices") {
            network = Some(Network::read_vertices(section, builder).map_err(|error| error.at(line))?);
        } else if is("arcs edges arcslist edgeslist matrix") {
            let network =
                network.as_ref().ok_or_else(|| Error::syntax("edges come before *Vertices").at(line))?;
            network.read_edges(section, builder).map_err(|error| error.at(line))?;
        } else {
            builder.warnings.add_at(line, "An unknown section was skipped");
        }
    }
    network.ok_or_else(|| Error::not_a_graph("the Pajek file holds no network with *Vertices"))?;
    read_vectors(text, builder);
    Ok(())
}

/// Partitions and vectors become attributes of the nodes, if they have a value for each.
fn read_vectors(text: &str, builder: &mut Builder) {
    let mut name = None;
    for section in sections(text) {
        if is_one_of(section.keyword, "partition vector") {
            let title = section.arguments.rest().trim_matches('"');
            name = Some(if title.is_empty() { section.keyword } else { title });
        } else if is_one_of(section.keyword, "permutation cluster hierarchy") {
            builder.warnings.add_at(section.line, "A permutation, cluster or hierarchy was skipped");
        } else if let Some(name) = name.take() {
            let values = section.records.flat_map(|(_, record)| words(record));
            if values.clone().count() == builder.ids().len() {
                let column = builder.node_attributes.column(name);
                (0..).zip(values).for_each(|(node, value)| builder.node_attributes.put(column, node, value));
            } else {
                builder.warnings.add_at(section.line, "A partition or vector of another network was skipped");
            }
        }
    }
}
