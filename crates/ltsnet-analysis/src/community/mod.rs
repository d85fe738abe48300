//! The Louvain method (Blondel et al., 2008), with the Leiden method's queue of nodes to revisit.

mod aggregate;

use std::collections::VecDeque;

use ltsnet::{EdgeWeights, Graph, Weighted};

use crate::random::Random;
use aggregate::{Aggregate, Tally};

/// Bounds the time on graphs without structure, where nodes go on moving for almost no gain.
const MOST_VISITS_PER_NODE: usize = 12;

/// Strengths are counted in about this many parts of their sum, so that every gain is exact in 64 bits.
const PARTS: f64 = (1 << 30) as f64;

/// Each node's community, found by raising modularity. Communities are connected, and numbered from the
/// largest to the smallest.
///
/// ```
/// let triangles = ltsnet::Graph::from_edges(6, [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 5), (5, 3)])?;
/// assert_eq!(ltsnet_analysis::communities(&triangles, 0), [0, 0, 0, 1, 1, 1]);
/// # Ok::<(), ltsnet::Error>(())
/// ```
pub fn communities(graph: &Graph, seed: u32) -> Vec<u32> {
    louvain(graph, &[], seed)
}

/// [`communities`] by the modularity of the strengths. Without weights the result is the very same.
pub fn weighted_communities(weighted: &Weighted, seed: u32) -> Vec<u32> {
    if weighted.sense() == EdgeWeights::None {
        return communities(weighted.graph(), seed);
    }
    let strengths = crate::slots::strengths_by_slot(weighted).map(f64::from);
    let part = strengths.clone().sum::<f64>() / PARTS;
    let weights: Vec<u32> = strengths.map(|strength| (strength / part).ceil() as u32).collect();
    louvain(weighted.graph(), &weights, seed)
}

fn louvain(graph: &Graph, weights: &[u32], seed: u32) -> Vec<u32> {
    let mut random = Random::new(seed);
    let mut labels: Vec<u32> = (0..graph.node_count() as u32).collect();
    let mut level = Aggregate::of(graph, weights);
    loop {
        let (merged, merged_node) = level.merge(&move_nodes(&level, &mut random));
        if merged.node_count() == level.node_count() {
            break;
        }
        for label in &mut labels {
            *label = merged_node[*label as usize];
        }
        level = merged;
    }
    // Louvain can leave a community in pieces. Parting them only raises modularity.
    let inner_edges = graph.edges().filter(|&(a, b)| labels[a as usize] == labels[b as usize]);
    let inner =
        Graph::from_edges(graph.node_count(), inner_edges).expect("part of a graph is within the limits");
    inner.components().labels()
}

/// Starting from singletons, moves each node i to the neighbouring community c with the highest gain
/// `links(i, c) − strength(i) · strength(c) / 2m`, until none wants to move.
fn move_nodes(level: &Aggregate, random: &mut Random) -> Vec<u32> {
    let count = level.node_count();
    let mut community: Vec<u32> = (0..count as u32).collect();
    let mut totals = level.strengths.clone();
    let twice_edges = i64::from(totals.iter().sum::<u32>());
    let mut queue = VecDeque::from(random.permutation(count));
    let mut queued = vec![true; count];
    let mut tally = Tally::new(count);
    for _ in 0..count * MOST_VISITS_PER_NODE {
        let Some(node) = queue.pop_front() else { break };
        queued[node as usize] = false;
        let (home, strength) = (community[node as usize], level.strengths[node as usize]);
        for (neighbor, weight) in level.links(node) {
            tally.add(community[neighbor as usize], weight);
        }
        totals[home as usize] -= strength;
        let gain = |target: u32, links: u32| {
            i64::from(links) * twice_edges - i64::from(strength) * i64::from(totals[target as usize])
        };
        let (mut best, mut best_gain) = (home, gain(home, tally.get(home)));
        tally.drain(|target, links| {
            if gain(target, links) > best_gain {
                (best, best_gain) = (target, gain(target, links));
            }
        });
        totals[best as usize] += strength;
        if best != home {
            community[node as usize] = best;
            for (neighbor, _) in level.links(node) {
                if community[neighbor as usize] != best
                    && !std::mem::replace(&mut queued[neighbor as usize], true)
                {
                    queue.push_back(neighbor);
                }
            }
        }
    }
    community
}
