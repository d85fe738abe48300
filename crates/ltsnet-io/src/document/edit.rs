//! Making a document without a file, and changing one.

use super::{Document, Texts, Weighing};
use crate::error::{Error, Result};
use crate::{Format, limits};

const LEFT_OUT: u32 = u32::MAX;

impl Document {
    /// An undirected graph without attributes. The ids should be distinct.
    pub fn from_edges(ids: Texts, edges: Vec<[u32; 2]>) -> Result<Self, Error> {
        limits::check_nodes(ids.len() as u64)?;
        limits::check_edges(edges.len() as u64)?;
        if let Some(&node) = edges.as_flattened().iter().find(|&&node| node as usize >= ids.len()) {
            return Err(no_such_node(node, ids.len()));
        }
        Ok(Self {
            format: Format::EdgeList,
            warnings: Vec::new(),
            table: None,
            ids,
            labels: None,
            positions: None,
            y_points_up: false,
            colors: None,
            sizes: None,
            node_attributes: Vec::new(),
            directed: vec![false; edges.len()],
            edges,
            weights: None,
            weighing: Weighing::default(),
            edge_attributes: Vec::new(),
        })
    }

    /// Replaces the positions. There must be two finite numbers for each node.
    pub fn set_positions(&mut self, positions: Vec<f32>) -> Result<(), Error> {
        check_length("positions", positions.len(), 2 * self.node_count())?;
        if !positions.iter().all(|value| value.is_finite()) {
            return Err(Error::bad_option("positions must be finite"));
        }
        self.positions = Some(positions);
        Ok(())
    }

    /// Replaces the colours: 0xRRGGBBAA for each node, or 0 for none.
    pub fn set_colors(&mut self, colors: Vec<u32>) -> Result<(), Error> {
        check_length("colors", colors.len(), self.node_count())?;
        self.colors = Some(colors);
        Ok(())
    }

    /// Replaces the sizes: one for each node, or NaN for none.
    pub fn set_sizes(&mut self, sizes: Vec<f32>) -> Result<(), Error> {
        check_length("sizes", sizes.len(), self.node_count())?;
        self.sizes = Some(sizes);
        Ok(())
    }

    /// The given nodes, in the given order, with the edges between them and all their attributes.
    pub fn subset(&self, nodes: &[u32]) -> Result<Self, Error> {
        let mut renumbered = vec![LEFT_OUT; self.node_count()];
        for (new, &old) in (0..).zip(nodes) {
            let slot =
                renumbered.get_mut(old as usize).ok_or_else(|| no_such_node(old, self.node_count()))?;
            if std::mem::replace(slot, new) != LEFT_OUT {
                return Err(Error::bad_graph(format!("node {old} is listed twice")));
            }
        }
        let ends = |edge: u32| self.edges[edge as usize].map(|node| renumbered[node as usize]);
        let edges: Vec<u32> =
            (0..self.edges.len() as u32).filter(|&edge| !ends(edge).contains(&LEFT_OUT)).collect();
        Ok(Self {
            format: self.format,
            warnings: self.warnings.clone(),
            table: self.table.clone(),
            ids: self.ids.select(nodes),
            labels: self.labels.as_ref().map(|labels| labels.select(nodes)),
            positions: self.positions().map(|all| select(all.as_chunks::<2>().0, nodes).into_flattened()),
            y_points_up: self.y_points_up,
            colors: self.colors().map(|colors| select(colors, nodes)),
            sizes: self.sizes().map(|sizes| select(sizes, nodes)),
            node_attributes: self.node_attributes.iter().map(|column| column.select(nodes)).collect(),
            edges: edges.iter().map(|&edge| ends(edge)).collect(),
            directed: select(&self.directed, &edges),
            weights: self.weights().map(|weights| select(weights, &edges)),
            weighing: self.weighing.clone(),
            edge_attributes: self.edge_attributes.iter().map(|column| column.select(&edges)).collect(),
        })
    }
}

fn select<T: Copy>(values: &[T], indices: &[u32]) -> Vec<T> {
    indices.iter().map(|&index| values[index as usize]).collect()
}

fn no_such_node(node: u32, node_count: usize) -> Error {
    Error::bad_graph(format!("there is no node {node} in a graph of {node_count} nodes"))
}

fn check_length(what: &str, found: usize, expected: usize) -> Result<()> {
    if found == expected {
        return Ok(());
    }
    Err(Error::bad_option(format!("{what} must hold {expected} numbers, not {found}")))
}
