//! A document apart from its edges, for a program that keeps those in arrays of its own and serialises only the rest.

use super::Document;
use crate::error::Error;
use std::mem::take;

impl Document {
    /// Takes out the edges, their directions and their weights. Until they are attached again, the document is good
    /// for nothing but being serialised.
    pub fn detach_edges(&mut self) -> (Vec<[u32; 2]>, Vec<bool>, Option<Vec<f64>>) {
        (take(&mut self.edges), take(&mut self.directed), self.weights.take())
    }

    /// Puts back what [`detach_edges`](Self::detach_edges) took.
    pub fn attach_edges(
        &mut self,
        edges: Vec<[u32; 2]>,
        directed: Vec<bool>,
        weights: Option<Vec<f64>>,
    ) -> Result<(), Error> {
        let fits = directed.len() == edges.len()
            && weights.as_ref().is_none_or(|weights| weights.len() == edges.len())
            && edges.as_flattened().iter().all(|&node| (node as usize) < self.node_count());
        if !fits {
            return Err(Error::bad_graph("the graph's edges were changed after it was read"));
        }
        (self.edges, self.directed, self.weights) = (edges, directed, weights);
        Ok(())
    }
}
