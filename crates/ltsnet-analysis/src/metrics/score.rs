//! What the metrics share: how much work each may take, and how samples become a score.

use ltsnet::Graph;

use crate::random::Random;

/// Neighbourhood preservation, shape and ties are means over at most this many nodes.
pub const MOST_NODES: usize = 30_000;

/// The simple steps that one metric may take: a second or two.
pub const WORK: usize = 200_000_000;

pub struct Score {
    pub value: f64,
    pub exact: bool,
}

/// The nodes that have an edge or a sample of them, and whether that is all.
pub fn sample_joined(graph: &Graph, random: &mut Random) -> (Vec<u32>, bool) {
    let joined: Vec<u32> = (0..graph.node_count() as u32).filter(|&node| graph.degree(node) > 0).collect();
    let sample = random.sample(joined.len(), MOST_NODES);
    (sample.into_iter().map(|index| joined[index as usize]).collect(), joined.len() <= MOST_NODES)
}

/// The Jaccard index of two sets, from their sizes and that of their intersection.
pub fn jaccard(first: usize, second: usize, shared: usize) -> f64 {
    shared as f64 / (first + second - shared) as f64
}

/// With nothing to score, nothing is wrong.
pub fn mean_or_perfect(scores: &[f64]) -> f64 {
    if scores.is_empty() { 1.0 } else { scores.iter().sum::<f64>() / scores.len() as f64 }
}
