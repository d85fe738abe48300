//! Which nodes matter most.

use ltsnet::{EdgeWeights, Weighted};

/// A community with fewer than one in this many nodes is no landmark.
const SMALLEST_COMMUNITY: usize = 40;

/// The sum of each node's strengths, where the weights are strengths.
pub fn total_strengths(weighted: &Weighted) -> Option<Vec<f32>> {
    let total = |node| weighted.strengths(node).map(|(_, strength)| strength).sum();
    let nodes = 0..weighted.graph().node_count() as u32;
    (weighted.sense() == EdgeWeights::Strength).then(|| nodes.map(total).collect())
}

/// The nodes from the strongest to the weakest, or without `strengths` from the largest to the smallest. But the
/// first of each sizeable community comes before any other, so that every part of the drawing has a name.
pub fn ranking(by_size: &[usize], communities: &[u32], strengths: Option<Vec<f32>>) -> Vec<usize> {
    let mut nodes: Vec<usize> = by_size.iter().rev().copied().collect();
    if let Some(strengths) = strengths {
        nodes.sort_by(|&a, &b| strengths[b].total_cmp(&strengths[a]));
    }
    let mut unnamed = vec![0; nodes.len()];
    communities.iter().for_each(|&community| unnamed[community as usize] += 1);
    let leads = |&node: &usize| {
        let members = std::mem::take(&mut unnamed[communities[node] as usize]);
        members > 1 && members * SMALLEST_COMMUNITY >= nodes.len()
    };
    let (leaders, others): (Vec<usize>, Vec<usize>) = nodes.iter().copied().partition(leads);
    [leaders, others].concat()
}
