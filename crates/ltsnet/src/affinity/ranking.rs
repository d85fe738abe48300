//! Each node's ties in order of strength. Ranks are blind to the unit and to the skew of the weights.

use super::rows::scale_to;
use crate::graph::Overlaps;
use crate::graph::{key, unkey};
use crate::task::{Progress, apart};
use crate::{EdgeWeights, Graph, Weighted};
use std::f32::consts::E;

/// A chance is `exp(−(rank / decay)^SHAPE)`. Above 1, a node's first several ties count nearly alike.
const SHAPE: f32 = 1.5;
/// Ranks end at this many times the decay, where about a hundredth of the first chance is left.
const REACH: f32 = 2.7;
/// A tie gains this much of its chance again if it is as strong as its node's strongest, and less in proportion.
const STRENGTH_BONUS: f32 = 2.0;
/// A node's few ties are all among the first ranks. To tell them apart, a chance also grows with the strength to
/// this power over the degree.
const FEW_TIES_POWER: f32 = 0.6;
/// In a power, a strength counts as at least this share of the one that it is compared with.
const WEAKEST: f32 = 0.01;
/// A tie is discounted by how much everyone's ties lead to its end, to this power. A hub cannot be beside them all.
const HUB_POWER: f32 = 0.6;
/// See [`Ranking::standing`].
const STANDING_POWER: f32 = 0.2;

/// How many of each node's ties are in the [`Ranking::skeleton`], and how long its weakest may be.
const SKELETON_TIES: usize = 8;
const LONGEST_TIE: f32 = 6.0;

/// A tie's strength, then the overlap at its ends, as one number to sort by; and its other end.
type Candidate = (u64, u32);

fn strength(tie: &Candidate) -> f32 {
    f32::from_bits((tie.0 >> 32) as u32)
}

/// For each node, the chance that a walk takes each of its strongest ties, the likeliest first.
pub(crate) struct Ranking {
    ends: Vec<u32>,
    ties: Vec<(u32, f32)>,
    /// Each node's greatest strength.
    strongest: Vec<f32>,
}

impl Ranking {
    /// How many ranks have a chance.
    pub fn depth(perplexity: f32) -> usize {
        (REACH * perplexity / E).ceil() as usize
    }

    /// Equal strengths, and all ties of a graph without weights, are ranked by how far their ends' neighbourhoods
    /// overlap. Ties that are still equal share their ranks' chances.
    pub async fn of(weighted: &Weighted, perplexity: f32, progress: &Progress) -> Self {
        let graph = weighted.graph();
        let (count, degree) = (graph.node_count(), 2 * graph.edge_count() / graph.node_count() + 1);
        let mut overlaps = Overlaps::new(graph);
        progress
            .part(0.0, 0.6)
            .in_pieces(count, 4 * degree * degree.min(64), |nodes| overlaps.count(graph, nodes))
            .await;

        // A geometric distribution's perplexity is e times its decay.
        let chance = |rank: usize| (-(rank as f32 * E / perplexity).powf(SHAPE)).exp();
        let by_rank: Vec<f32> = (0..Self::depth(perplexity)).map(chance).collect();
        let mut ranking = Self { ends: vec![0], ties: Vec::new(), strongest: Vec::with_capacity(count) };
        let mut row: Vec<Candidate> = Vec::new();
        let rank = |nodes: std::ops::Range<usize>| {
            for node in nodes.start as u32..nodes.end as u32 {
                let ties = weighted.strengths(node).zip(&overlaps.values[graph.slots(node)]);
                row.extend(ties.map(|((other, strength), overlap)| {
                    (crate::graph::key(strength, overlap.to_bits()), other)
                }));
                ranking.push(&mut row, &by_rank);
                row.clear();
            }
        };
        progress.part(0.6, 1.0).in_pieces(count, 32 * degree, rank).await;
        apart(|| ranking.discount_hubs());
        ranking
    }

    fn push(&mut self, row: &mut Vec<Candidate>, mut by_rank: &[f32]) {
        let power = FEW_TIES_POWER / row.len() as f32;
        if row.len() > by_rank.len() {
            // Selecting among bare keys adds no code to the download.
            let mut keys: Vec<u64> = row.iter().map(|tie| tie.0).collect();
            let last = *keys.select_nth_unstable(row.len() - by_rank.len()).1;
            row.retain(|tie| tie.0 >= last);
        }
        row.sort_unstable_by(|a, b| b.cmp(a));
        let (start, strongest) = (self.ties.len(), strength(&row[0]));
        for equals in row.chunk_by(|a, b| a.0 == b.0) {
            let shared = by_rank.split_off(..equals.len().min(by_rank.len())).unwrap_or_default();
            let ratio = strength(&equals[0]) / strongest;
            let factor = (1.0 + STRENGTH_BONUS * ratio) * ratio.max(WEAKEST).powf(power);
            let chance = factor * shared.iter().sum::<f32>() / equals.len() as f32;
            self.ties.extend(equals.iter().map(|tie| (tie.1, chance)));
        }
        scale_to(&mut self.ties[start..], 1.0);
        self.ends.push(self.ties.len() as u32);
        self.strongest.push(strongest);
    }

    fn discount_hubs(&mut self) {
        let mut factors = vec![0.0f32; self.node_count()];
        self.ties.iter().for_each(|&(other, chance)| factors[other as usize] += chance);
        factors.iter_mut().for_each(|arrivals| *arrivals = (1.0 + *arrivals).powf(-HUB_POWER));
        let mut keys = Vec::new();
        for ends in self.ends.windows(2) {
            let row = &mut self.ties[ends[0] as usize..ends[1] as usize];
            keys.extend(row.iter().map(|&(other, chance)| key(chance * factors[other as usize], other)));
            keys.sort_unstable();
            let strongest_first = keys.drain(..).rev().map(unkey);
            row.iter_mut().zip(strongest_first).for_each(|(tie, (chance, other))| *tie = (other, chance));
            scale_to(row, 1.0);
        }
    }

    pub fn node_count(&self) -> usize {
        self.strongest.len()
    }

    pub fn mean_row_length(&self) -> usize {
        self.ties.len().div_ceil(self.node_count())
    }

    #[inline]
    pub fn ties(&self, node: u32) -> &[(u32, f32)] {
        &self.ties[self.ends[node as usize] as usize..self.ends[node as usize + 1] as usize]
    }

    /// One node's greatest strength over another's, from `WEAKEST` to 1.
    fn modesty(&self, node: u32, other: u32) -> f32 {
        (self.strongest[node as usize] / self.strongest[other as usize]).clamp(WEAKEST, 1.0)
    }

    /// How much a node's row counts: less if its best partner has far stronger ties than it has. Without this,
    /// every leaf of a hub would hold on to it alike.
    pub fn standing(&self, node: u32) -> f32 {
        self.modesty(node, self.ties(node)[0].0).powf(STANDING_POWER)
    }

    /// The graph for the pivots to search. It has each node's strongest ties, each the longer the less its ends
    /// make of it, and the ties of `graph` between the islands that those form.
    pub fn skeleton(&self, graph: &Graph) -> Option<Weighted> {
        let count = self.node_count();
        let of_node = |node: u32| {
            let ties = self.ties(node);
            ties.iter().take(SKELETON_TIES).map(move |&(other, chance)| {
                let length = (ties[0].1 / chance / self.modesty(node, other).sqrt()).sqrt();
                (node, other, f64::from(length.min(LONGEST_TIE)))
            })
        };
        let mut edges: Vec<_> = (0..count as u32).flat_map(of_node).collect();
        let islands =
            Graph::from_edges(count, edges.iter().map(|&(a, b, _)| (a, b))).ok()?.components().labels();
        let bridges = graph.edges().filter(|&(a, b)| islands[a as usize] != islands[b as usize]);
        edges.extend(bridges.map(|(a, b)| (a, b, f64::from(LONGEST_TIE))));
        let skeleton = Graph::from_weighted_edges(count, edges.iter().copied(), EdgeWeights::Length).ok()?;
        Some(Weighted::new(skeleton, EdgeWeights::Auto))
    }
}
