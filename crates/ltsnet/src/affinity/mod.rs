//! C0: the affinities `p_ij = (p(j|i) + p(i|j)) / 2n`. They are stored times n, so a row sums to about 1.

mod all_pairs;
mod by_routes;
mod by_ties;
mod kindred;
mod nearest;
mod partial_bfs;
mod perplexity;
mod ranking;
mod rows;
mod sparse;
mod sparse_builder;

pub(crate) use all_pairs::Dense;
pub(crate) use by_routes::ByRoutes;
pub(crate) use by_ties::ByTies;
pub(crate) use kindred::Kindred;
pub(crate) use nearest::{ByHops, HopRow, Neighborhoods, TwoHops};
pub(crate) use partial_bfs::PartialBfs;
pub(crate) use ranking::Ranking;
pub(crate) use rows::{Conditional, Mixture, joint};
pub(crate) use sparse::Sparse;
pub(crate) use sparse_builder::SparseBuilder;

pub(crate) enum Affinities {
    Nearest(Sparse),
    AllPairs(Dense),
}

impl Affinities {
    /// Calls `visit` with each node that `node` has an affinity to, and that affinity.
    pub fn for_each_in(&self, node: usize, mut visit: impl FnMut(u32, f32)) {
        match self {
            Self::Nearest(sparse) => sparse.for_each_in(node, visit),
            Self::AllPairs(dense) => {
                let row = (0..).zip(dense.row(node)).filter(|&(_, &weight)| weight > 0.0);
                row.for_each(|(other, &weight)| visit(other, weight));
            }
        }
    }

    pub fn row_sum(&self, node: usize) -> f32 {
        match self {
            Self::Nearest(sparse) => sparse.row_sum(node),
            Self::AllPairs(dense) => dense.row(node).iter().sum(),
        }
    }

    pub fn row_length(&self) -> usize {
        match self {
            Self::Nearest(sparse) => sparse.row_length(),
            Self::AllPairs(dense) => dense.row(0).len(),
        }
    }
}

#[cfg(test)]
mod tests;
