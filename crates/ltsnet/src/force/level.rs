use super::lengths::Lengths;
use super::stress::Anchors;
use crate::affinity::Affinities;

/// A sparse graph's rows of affinities are no longer than this. Longer ones make an iteration slower in proportion.
const USUAL_ROW_LENGTH: usize = 64;

/// Everything that the forces on one level need.
pub(crate) struct Level {
    pub affinities: Affinities,
    /// How many of the graph's nodes each node stands for, scaled to a mean of 1.
    pub masses: Vec<f32>,
    pub anchors: Anchors,
    /// Of the spring.
    pub rest_length: f32,
    /// On the finest level of a graph with lengths, the spring acts on these and not on the affinities.
    pub lengths: Option<Lengths>,
    /// Each node's group on the next coarser level. Empty on the coarsest.
    pub parents: Vec<u32>,
}

impl Level {
    pub fn node_count(&self) -> usize {
        self.masses.len()
    }

    /// The number of nodes of a sparse graph whose iterations take about as long.
    pub fn size(&self) -> usize {
        self.node_count() * self.affinities.row_length().div_ceil(USUAL_ROW_LENGTH)
    }
}
