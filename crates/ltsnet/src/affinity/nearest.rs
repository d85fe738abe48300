//! Affinities to each node's nearest nodes only, found by partial BFS.

use super::perplexity::shell_probabilities;
use super::{Conditional, PartialBfs};
use crate::Graph;

/// How a node's conditional distribution is made.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Neighborhoods {
    pub perplexity: f32,
    /// The paper's k: how many nodes a search finds.
    pub count: usize,
    /// How far a node's degree raises its perplexity and its count, so that a hub keeps all its neighbours.
    pub per_degree: f32,
    /// A row weighs its degree to this power.
    pub degree_power: f32,
    /// Outer shells that together hold less than this share of a row are dropped.
    pub negligible: f32,
    /// Whether a last shell that was cut short is dropped where enough nodes remain. Its random choice of
    /// nodes makes a regular mesh look crumpled.
    pub whole_shells: bool,
    /// Where this is set, each node has a perplexity of its own, and the one above is only typical.
    pub two_hops: Option<TwoHops>,
    pub seed: u32,
}

/// A distribution over the nodes within two hops, however many those are. One perplexity for all is too wide for
/// the tip of a branch, and too narrow for a hub's neighbour.
#[derive(Debug, Clone, Copy)]
pub(crate) struct TwoHops {
    /// What a neighbour weighs beside a node two hops away.
    pub neighbor: f32,
    /// The neighbours together also get this share of what the further nodes weigh. That keeps a hub among its leaves.
    pub bond: f32,
    /// Of more paths of two hops than this, a sample stands for all.
    pub most_paths: usize,
}

/// One node's conditional distribution, and the space to compute it in.
/// Its alignment keeps two threads' searches off one cache line.
#[repr(align(128))]
pub(crate) struct HopRow {
    search: PartialBfs,
    probabilities: Vec<f32>,
}

impl HopRow {
    pub fn new(graph: &Graph) -> Self {
        Self { search: PartialBfs::new(graph), probabilities: Vec::new() }
    }

    pub fn compute(&mut self, graph: &Graph, node: u32, rule: &Neighborhoods) {
        match &rule.two_hops {
            Some(two_hops) => self.take_two_hops(graph, node, two_hops, rule.seed),
            None => self.fit_perplexity(graph, node, rule),
        }
    }

    fn take_two_hops(&mut self, graph: &Graph, node: u32, rule: &TwoHops, seed: u32) {
        let stride = self.search.run_two_hops(graph, node, rule.most_paths, seed);
        let sizes = self.search.shell_sizes();
        let (degree, further) = (sizes[0] as f32, stride * sizes[1] as f32);
        let neighbors = rule.neighbor * degree + rule.bond * further;
        self.probabilities.clear();
        self.probabilities.extend([neighbors / degree, stride].map(|weight| weight / (neighbors + further)));
    }

    #[inline(never)]
    fn fit_perplexity(&mut self, graph: &Graph, node: u32, rule: &Neighborhoods) {
        let least = rule.per_degree * graph.degree(node) as f32;
        let least = least.min(graph.degree(node) as f32 + rule.perplexity);
        let count = rule.count.max((least + (rule.count as f32 - rule.perplexity)) as usize);
        self.search.run(graph, node, count, rule.seed);
        let mut sizes = self.search.shell_sizes();
        if let [inner @ .., _] = sizes
            && rule.whole_shells
            && inner.len() >= 2
            && self.search.nodes().len() + 1 < graph.node_count()
            && inner.iter().sum::<u32>() as f32 >= 1.3 * rule.perplexity.max(least)
        {
            sizes = inner;
        }
        shell_probabilities(sizes, rule.perplexity.max(least), &mut self.probabilities);
        let mut dropped = 0.0;
        while let Some(&last) = self.probabilities.last() {
            dropped += last * sizes[self.probabilities.len() - 1] as f32;
            if dropped > rule.negligible {
                break;
            }
            self.probabilities.pop();
        }
    }

    /// The nodes 1, 2, … hops away, with the probability of each one of them.
    pub fn shells(&self) -> impl Iterator<Item = (&[u32], f32)> {
        let mut rest = self.search.nodes();
        self.search.shell_sizes().iter().zip(&self.probabilities).map(move |(&size, &probability)| {
            let shell;
            (shell, rest) = rest.split_at(size as usize);
            (shell, probability)
        })
    }
}

impl Neighborhoods {
    /// As in the paper: k = 3u, and the same for every node.
    pub fn plain(perplexity: f32, seed: u32) -> Self {
        let count = (3.0 * perplexity).ceil() as usize;
        Self {
            perplexity,
            count,
            per_degree: 0.0,
            degree_power: 0.0,
            negligible: 1e-12,
            whole_shells: false,
            two_hops: None,
            seed,
        }
    }
}

/// The distribution of the paper: a Gaussian of the hops.
pub(crate) struct ByHops<'a>(pub &'a Graph, pub &'a Neighborhoods);

impl Conditional for ByHops<'_> {
    type Scratch = HopRow;

    fn scratch(&self) -> HopRow {
        HopRow::new(self.0)
    }

    fn row_length(&self) -> usize {
        self.1.count
    }

    fn append_row(&self, node: u32, weight: f32, row: &mut HopRow, entries: &mut Vec<(u32, f32)>) {
        row.compute(self.0, node, self.1);
        for (shell, probability) in row.shells() {
            entries.extend(shell.iter().map(|&other| (other, weight * probability)));
        }
    }
}
