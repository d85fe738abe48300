//! The insides of C0, C1 and C2, for figures that explain them.

use crate::affinity::{HopRow, Neighborhoods};
use crate::force::repulsion::quadtree::Quadtree;
use crate::force::repulsion::{Bodies, grid_view};
use crate::geometry::Point;
use crate::{Error, Graph, Options};
use serde::Serialize;

pub use crate::force::repulsion::views::{Cell, GridView};

/// A node that a partial BFS found.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
pub struct Neighbor {
    /// The node.
    pub node: u32,
    /// Its distance from the source.
    pub hops: u32,
    /// `p(node | source)`.
    pub probability: f32,
}

/// C0 at one node as the paper has it: the 3 × `perplexity` nearest nodes, and their probabilities.
pub fn neighborhood(graph: &Graph, node: u32, perplexity: f32, seed: u32) -> Result<Vec<Neighbor>, Error> {
    check_node(node, graph.node_count())?;
    Options { perplexity: Some(perplexity), ..Options::default() }.validate(0)?;
    let mut row = HopRow::new(graph);
    row.compute(graph, node, &Neighborhoods { negligible: -1.0, ..Neighborhoods::plain(perplexity, seed) });
    let shells = row.shells().zip(1..);
    Ok(shells
        .flat_map(|((nodes, probability), hops)| {
            nodes.iter().map(move |&node| Neighbor { node, hops, probability })
        })
        .collect())
}

/// The cells that act on one node of a drawing. Together they hold every node once.
pub fn quadtree(positions: &[f32], node: u32, theta: f32) -> Result<Vec<Cell>, Error> {
    let positions = points(positions, Options { theta: Some(theta), ..Options::default() })?;
    check_node(node, positions.len())?;
    Ok(Quadtree::inspect(
        &Bodies { positions, masses: &vec![1.0; positions.len()] },
        positions[node as usize],
        theta,
    ))
}

/// A drawing's density and far field, on a grid with about `cells_per_side` cells along its longer side.
pub fn grid(positions: &[f32], cells_per_side: u32) -> Result<GridView, Error> {
    let positions = points(positions, Options { intervals: Some(cells_per_side), ..Options::default() })?;
    Ok(grid_view(&Bodies { positions, masses: &vec![1.0; positions.len()] }, cells_per_side as usize))
}

fn points(positions: &[f32], options: Options) -> Result<&[Point], Error> {
    Options { init: crate::Init::Positions(positions.to_vec()), ..options }.validate(positions.len() / 2)?;
    Ok(positions.as_chunks().0)
}

fn check_node(node: u32, node_count: usize) -> Result<(), Error> {
    if (node as usize) < node_count { Ok(()) } else { Err(Error::NoSuchNode { node, node_count }) }
}
