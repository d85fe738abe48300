//! Communities by label propagation: rough, and found in a few passes over the edges.

use super::Graph;
use crate::random::{scatter, unit};
use crate::task::Progress;

/// Few nodes change their label after this many passes.
const ROUNDS: u32 = 5;
/// Below one vote, so that it only breaks ties. Labels would otherwise stop at small clusters.
const NOISE: f32 = 0.9;

/// Each node's community, named by one of its nodes, and the modularity of them all.
pub(crate) async fn communities(graph: &Graph, seed: u32, progress: &Progress) -> (Vec<u32>, f32) {
    let count = graph.node_count();
    let mut ballot = Ballot {
        graph,
        labels: Vec::from_iter(0..count as u32),
        volumes: Vec::from_iter((0..count as u32).map(|node| graph.degree(node) as u32)),
        tallies: vec![0; count],
        heard: Vec::new(),
    };
    let mut modularity = 0.0;
    for round in 0..ROUNDS {
        modularity = 0.0;
        let vote = |nodes: std::ops::Range<usize>| {
            modularity += nodes.map(|node| ballot.vote(node as u32, scatter(round, seed))).sum::<f32>();
        };
        let [from, to] = [round, round + 1].map(|round| round as f32 / ROUNDS as f32);
        progress.part(from, to).in_pieces(count, 8 * graph.edge_count() / count, vote).await;
    }
    (ballot.labels, modularity / (2 * graph.edge_count()) as f32)
}

struct Ballot<'a> {
    graph: &'a Graph,
    labels: Vec<u32>,
    /// The sum of the degrees of each label's nodes.
    volumes: Vec<u32>,
    /// Zero between votes.
    tallies: Vec<u32>,
    heard: Vec<u32>,
}

impl Ballot<'_> {
    /// Gives a node the label that most of its neighbours have, beyond the number that chance would give. Without
    /// that allowance one label floods a graph with hubs. Returns the excess.
    #[inline(never)]
    fn vote(&mut self, node: u32, luck: u32) -> f32 {
        let (neighbors, own) = (self.graph.neighbors(node), self.labels[node as usize]);
        self.heard.clear();
        self.heard.extend(neighbors.iter().map(|&neighbor| self.labels[neighbor as usize]));
        self.heard.iter().for_each(|&label| self.tallies[label as usize] += 1);
        self.volumes[own as usize] -= neighbors.len() as u32;
        let by_chance = neighbors.len() as f32 / (2 * self.graph.edge_count()) as f32;
        let (mut best_score, mut best) = (f32::MIN, (own, 0.0));
        for &label in &self.heard {
            let tally = std::mem::take(&mut self.tallies[label as usize]) as i32;
            let excess = tally as f32 - by_chance * self.volumes[label as usize] as i32 as f32;
            let score = excess + NOISE * unit(scatter(label ^ luck, node));
            if score > best_score {
                (best_score, best) = (score, (label, excess));
            }
        }
        self.volumes[best.0 as usize] += neighbors.len() as u32;
        self.labels[node as usize] = best.0;
        best.1
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::{Purpose, Random};
    use crate::task::finish;

    #[test]
    fn planted_groups_are_found_and_a_random_graph_has_little_modularity() {
        let found = |size: usize| {
            let mut random = Random::new(0, Purpose::Sample, 0);
            let mut edge = |index: usize| {
                let (node, anywhere) = (index / 6, random.below(4000));
                (
                    node as u32,
                    if index.is_multiple_of(6) { anywhere } else { node / size * size + anywhere % size }
                        as u32,
                )
            };
            let graph = Graph::from_edges(4000, Vec::from_iter((0..24_000).map(&mut edge))).unwrap();
            finish(async |progress| communities(&graph, 0, &progress).await)
        };
        let (labels, modularity) = found(100);
        let agree = |apart: usize| {
            (0..4000).filter(|&node| labels[node] == labels[((node ^ 1) + apart) % 4000]).count()
        };
        assert!(agree(0) > 3600 && agree(100) < 400 && modularity > 0.7, "{} {modularity}", agree(0));
        assert!(found(4000).1 < 0.3);
    }
}
