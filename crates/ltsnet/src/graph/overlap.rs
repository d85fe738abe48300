//! How far the neighbourhoods of an edge's two ends overlap. Edges inside a group close many triangles and
//! edges between groups few, so this stands in for a strength where a graph has no weights.

use super::Graph;
use std::ops::Range;

/// Of a longer list of neighbours, an evenly spaced sample of about this many is read.
const LONGEST_SCAN: usize = 256;

/// Fills in [`Graph::overlaps`], some nodes at a time.
pub(crate) struct Overlaps {
    pub values: Vec<f32>,
    /// For each node, the last node that had it as a neighbour.
    beside: Vec<u32>,
    /// For each node, how many of its neighbours have had their turn.
    passed: Vec<u32>,
}

impl Overlaps {
    pub fn new(graph: &Graph) -> Self {
        let count = graph.node_count();
        Self {
            values: vec![0.0; 2 * graph.edge_count()],
            beside: vec![u32::MAX; count],
            passed: vec![0; count],
        }
    }

    /// Every node must come once, in rising order. An edge is counted by reading its shorter list.
    pub fn count(&mut self, graph: &Graph, nodes: Range<usize>) {
        for node in nodes.start as u32..nodes.end as u32 {
            let own = graph.neighbors(node);
            own.iter().for_each(|&neighbor| self.beside[neighbor as usize] = node);
            for (&neighbor, slot) in own.iter().zip(graph.slots(node)) {
                let back = graph.slots(neighbor).start + self.passed[neighbor as usize] as usize;
                self.passed[neighbor as usize] += 1;
                let theirs = graph.neighbors(neighbor);
                if (theirs.len(), neighbor) > (own.len(), node) {
                    continue;
                }
                let stride = theirs.len().div_ceil(LONGEST_SCAN);
                let seen =
                    theirs.iter().step_by(stride).filter(|&&other| self.beside[other as usize] == node);
                let shared = (seen.count() * stride).min(theirs.len() - 1);
                let overlap = (shared + 2) as f32 / (own.len() + theirs.len() - shared) as f32;
                (self.values[slot], self.values[back]) = (overlap, overlap);
            }
        }
    }
}

impl Graph {
    /// For each node in turn and each of its neighbours, the Jaccard index of the two nodes' neighbourhoods,
    /// themselves included. It is above 0, and an estimate between two nodes of over 256 neighbours each.
    pub fn overlaps(&self) -> Vec<f32> {
        let mut overlaps = Overlaps::new(self);
        overlaps.count(self, 0..self.node_count());
        overlaps.values
    }
}
