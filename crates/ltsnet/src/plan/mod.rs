//! Every choice that the options leave open is made here, for one component at a time.

mod auto;
mod character;
mod course;
mod map;
mod paper;
mod presets;
mod recipe;
mod recipes;
mod schedule;
mod statistics;
mod update;

pub(crate) use course::keep_flat;
pub(crate) use presets::fixed_perplexity;
pub(crate) use schedule::{Moment, Stint};
pub(crate) use statistics::Statistics;
pub(crate) use update::{Flaws, Update};

use crate::affinity::{Neighborhoods, Ranking};
use crate::force::repulsion::{Passes, Way};
use crate::optimizer::Pace;
use crate::options::Lambdas;
use crate::room::Gap;
use crate::{Method, Options};

/// Up to this many nodes, summing all pairs is faster than any tree or grid.
const SMALL_LEVEL: usize = 350;
/// A graph itself gets the method that was asked for, unless it has too few nodes to fill a tree or a grid.
const TINY_GRAPH: usize = 32;

/// How long a finished drawing runs on after a pin or the nodes' sizes have changed.
const WAKING_ITERATIONS: u32 = 60;

/// The affinity across communities is scaled down to this, as their modularity rises from one value to the other.
const LEAST_STRANGER: f32 = 0.1;
const MODULARITIES: [f32; 2] = [0.25, 0.5];

/// What the affinities and the pivots' distances come from.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Evidence {
    /// Hops to each node's nearest nodes.
    Hops,
    /// Hops between all pairs.
    AllHops,
    /// The ranks of each node's ties, mixed with hops.
    Ranks(RankRule),
    /// Shortest routes along the edges' lengths.
    Routes,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct RankRule {
    /// Of the affinities. Hops give the rest.
    pub share: f32,
    pub perplexity: f32,
    /// Whether the pivots' distances follow the ranks too.
    pub guide_pivots: bool,
}

/// What a finished drawing may have to answer.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Change {
    Pins,
    Sizes,
}

/// Which way a drawing is kept.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Posture {
    /// With its long axis along x.
    Across,
    AsGiven,
    Free,
}

#[derive(Debug, Clone)]
pub(crate) struct Plan {
    pub neighborhoods: Neighborhoods,
    pub evidence: Evidence,
    pub gap: Gap,
    pub posture: Posture,
    /// The width over the height that a rounder drawing is stretched toward, if it lies across.
    pub aspect: f32,
    pub pivots: usize,
    /// Whether each pivot is chosen far from those before it. Otherwise all are searched from at once.
    pub spread_pivots: bool,
    /// From 0 to 1: how far the affinities favour a node's own community, if the graph turns out to have any.
    pub kinship: f32,
    pub longest_coarse_row: usize,
    /// The stress term's d₀, as a share of the typical distance.
    pub softening: f32,
    /// Whether a mesh that Pivot MDS folds starts from a flat drawing instead.
    pub flatten: bool,
    /// Whether the run is short and bold: it draws the graph tight, and then lets it swell to the end.
    pub is_brisk: bool,
    /// The root-mean-square radius of the first drawing.
    pub start_radius: f32,
    /// From level to level, the drawing grows with the node count to this power: ½ for a sheet, 1 for a chain.
    pub growth_power: f32,
    pub stints: Vec<Stint>,
    /// Those of the last iteration.
    pub weights: Lambdas,
    /// Of the spring.
    pub rest_length: f32,
    pub least_inertia: f32,
    /// The last stint ends early once the root-mean-square step is this small.
    pub settled_step: Option<f32>,
    pub theta: f32,
    /// Set where the grid is FIt-SNE's.
    pub lagrange_points: Option<u32>,
    pub separate_passes: bool,
}

impl Plan {
    /// The stint in which a finished drawing answers a change.
    pub fn waking(&self, change: Change) -> Stint {
        let last = self.stints[self.stints.len() - 1];
        // New discs grow from half their size, so that nothing is shoved aside at once, and the rest hardly stirs.
        let (room, rate_share) = if change == Change::Sizes { ([0.5, 1.5], 0.2) } else { ([1.0; 2], 1.0) };
        Stint {
            iterations: WAKING_ITERATIONS,
            lambdas: [last.lambdas[1]; 2],
            pace: Pace { zoom_rate: 0.0, ..last.pace },
            rate_shares: [rate_share, rate_share.min(last.rate_shares[1])],
            exaggeration: [last.exaggeration[1]; 2],
            room,
            ..last
        }
    }

    /// The perplexity of the distribution that gives most of the affinities, and how many nodes it reaches.
    pub fn neighborhood(&self) -> (f32, usize) {
        match self.evidence {
            Evidence::Ranks(RankRule { share, perplexity, .. }) if share > 0.5 => {
                (perplexity, Ranking::depth(perplexity))
            }
            Evidence::AllHops => (self.neighborhoods.perplexity, usize::MAX),
            _ => (self.neighborhoods.perplexity, self.neighborhoods.count),
        }
    }

    /// What the affinity to a node of another community is multiplied by, where the communities have this modularity.
    /// Label propagation finds some even in a random graph, and those must not show.
    pub fn stranger(&self, modularity: f32) -> f32 {
        LEAST_STRANGER.powf(self.kinship * character::ramp(modularity, MODULARITIES[0], MODULARITIES[1]))
    }

    pub fn level_count(&self) -> usize {
        self.stints[0].level + 1
    }

    pub fn iterations(&self) -> u32 {
        self.stints.iter().map(|stint| stint.iterations).sum()
    }

    /// How the repulsions are summed on a level of this size. This is all that a method decides.
    pub fn passes(&self, options: &Options, node_count: usize, is_coarse: bool) -> Passes {
        let tree = Way::Quadtree { theta: self.theta };
        let lagrange = |points| Way::LagrangeGrid { intervals: options.intervals, points };
        let grid = self.lagrange_points.map_or(Way::SplitGrid, lagrange);
        let most_direct_nodes = if is_coarse { SMALL_LEVEL } else { TINY_GRAPH };
        let (c1, c2) = match options.method {
            _ if node_count <= most_direct_nodes => (Way::AllPairs, Way::AllPairs),
            Method::Exact => (Way::AllPairs, Way::AllPairs),
            Method::Bh => (tree, tree),
            Method::Fit => (grid, tree),
            Method::L => (grid, grid),
        };
        Passes { c1, c2: (self.separate_passes || c1 != c2).then_some(c2) }
    }
}

/// At a perplexity near the node count all affinities are equal, and say nothing of the graph.
fn fitted_perplexity(wanted: f32, statistics: &Statistics) -> f32 {
    wanted.min((0.5 * statistics.node_count as f32).max(1.0))
}
