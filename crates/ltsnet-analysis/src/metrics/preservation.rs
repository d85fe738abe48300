//! Neighbourhood preservation.

use ltsnet::Graph;

use super::geometry::Point;
use super::nearest::Nearest;
use super::score::{Score, WORK, jaccard, mean_or_perfect, sample_joined};
use crate::random::Random;

/// Each round of thinning keeps one node in this many.
const THINNING: usize = 4;

/// A hub with no more neighbours than this is never thinned, so a thinned one keeps about 16 at the least.
const SMALLEST_HUB: usize = 64;

/// Finding one of the nearest points costs about this many simple steps.
const WORK_PER_POINT: usize = 3;

/// This many walks of 2 hops cost about one simple step.
const WALKS_PER_STEP: usize = 4;

pub fn mean(graph: &Graph, points: &[Point], random: &mut Random) -> Score {
    let (nodes, is_whole) = sample_joined(graph, random);
    let (scores, exact) = of_nodes(graph, points, &nodes, random);
    Score { value: mean_or_perfect(&scores), exact: exact && is_whole }
}

/// The scores of some nodes, and whether all are exact.
///
/// Every leaf of a hub has all the others within 2 hops, so exact scores take quadratic time. Such nodes are
/// scored in a thinned graph, where both of the sets compared shrink alike.
pub fn of_nodes(graph: &Graph, points: &[Point], nodes: &[u32], random: &mut Random) -> (Vec<f64>, bool) {
    let allowance = WORK / nodes.len().max(1);
    let thinnings: Vec<usize> = nodes.iter().map(|&node| thinning_needed(graph, node, allowance)).collect();
    let mut waiting: Vec<usize> = (0..nodes.len()).filter(|&index| graph.degree(nodes[index]) > 0).collect();
    let mut scores = vec![f64::NAN; nodes.len()];
    let mut kept: Vec<u32> = (0..graph.node_count() as u32).collect();
    let mut thinned_by = 1;
    loop {
        let is_ready = |index: usize| thinnings[index] <= thinned_by;
        let mut scorer = None;
        for &index in waiting.iter().filter(|&&index| is_ready(index)) {
            scores[index] =
                scorer.get_or_insert_with(|| Scorer::new(graph, points, &kept)).score(nodes[index]);
        }
        waiting.retain(|&index| !is_ready(index));
        if waiting.is_empty() {
            return (scores, thinned_by == 1);
        }
        kept.retain(|_| random.chance(1.0 / THINNING as f64));
        thinned_by *= THINNING;
    }
}

/// The factor by which the graph must shrink for a node's score to take no more than `allowance` steps.
fn thinning_needed(graph: &Graph, node: u32, allowance: usize) -> usize {
    let degrees = graph.neighbors(node).iter().map(|&neighbor| graph.degree(neighbor));
    let hub = degrees.clone().fold(graph.degree(node), usize::max);
    let work = (hub * WORK_PER_POINT).max(degrees.sum::<usize>() / WALKS_PER_STEP);
    work.div_ceil(allowance).min(hub.div_ceil(SMALLEST_HUB))
}

/// Scores any node against a subset of the nodes.
struct Scorer<'a> {
    graph: &'a Graph,
    nearest: Nearest<'a>,
    /// For each node, those of the subset that are within 1 hop of it.
    rows: Vec<u32>,
    offsets: Vec<usize>,
    /// The last node that each node was found within 2 hops of.
    wanted_by: Vec<u32>,
}

impl<'a> Scorer<'a> {
    fn new(graph: &'a Graph, points: &'a [Point], subset: &[u32]) -> Self {
        let mut is_kept = vec![false; points.len()];
        subset.iter().for_each(|&node| is_kept[node as usize] = true);
        let (mut rows, mut offsets) = (Vec::new(), vec![0]);
        for node in 0..points.len() as u32 {
            rows.extend(graph.neighbors(node).iter().chain([&node]).filter(|&&near| is_kept[near as usize]));
            offsets.push(rows.len());
        }
        let nearest = Nearest::among(points, subset.iter().copied());
        Self { graph, nearest, rows, offsets, wanted_by: vec![u32::MAX; points.len()] }
    }

    fn score(&mut self, node: u32) -> f64 {
        let mut wanted = 0;
        for &neighbor in self.graph.neighbors(node) {
            for &near in &self.rows[self.offsets[neighbor as usize]..self.offsets[neighbor as usize + 1]] {
                let is_new = std::mem::replace(&mut self.wanted_by[near as usize], node) != node;
                wanted += usize::from(is_new && near != node);
            }
        }
        if wanted == 0 {
            return 0.0;
        }
        let shared =
            self.nearest.to(node, wanted).filter(|&near| self.wanted_by[near as usize] == node).count();
        jaccard(wanted, wanted, shared)
    }
}
