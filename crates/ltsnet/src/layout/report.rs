//! What a layout says about itself.

use crate::options::Lambdas;
use crate::plan::{Plan, Statistics};
use crate::{EdgeWeights, Method, Options, Preset};
use serde::Serialize;

/// The part of a run that is under way.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Phase {
    /// Computing the affinities and the first drawing.
    Preparing,
    /// The first phase of the descent, which finds the shape of the whole.
    Unfolding,
    /// The second phase, which sorts out the neighbourhoods.
    Refining,
    /// Nothing is left to do.
    Done,
}

/// How far a run is.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Status {
    /// The part of the run that is under way.
    pub phase: Phase,
    /// The iterations done.
    pub iteration: u32,
    /// The iteration at which the run ends at the latest.
    pub iterations: u32,
    /// From 0 to 1: of the preparation while it lasts, and then of the iterations' work.
    pub progress: f32,
}

/// The values in force for the largest component, whether the caller set them or the preset chose them.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Settings {
    /// See [`Options::method`].
    pub method: Method,
    /// See [`Options::preset`].
    pub preset: Preset,
    /// See [`Options::perplexity`]. It is at most half the node count.
    pub perplexity: f32,
    /// How many nodes each node has an affinity to, before hubs add theirs.
    pub neighbors: usize,
    /// The most iterations that the run takes.
    pub iterations: u32,
    /// The number of levels, counting the graph itself.
    pub levels: usize,
    /// See [`Options::theta`].
    pub theta: f32,
    /// See [`Options::intervals`]. `None` where the grid follows the drawing.
    pub intervals: Option<u32>,
    /// See [`Options::points`]. `None` where the grid is not FIt-SNE's.
    pub points: Option<u32>,
    /// See [`Options::weights`].
    pub weights: Lambdas,
    /// What the edges' weights were taken for: never `Auto`, and `None` where there are none or all are equal.
    #[serde(rename = "edgeWeights")]
    pub edge_weights: EdgeWeights,
    /// See [`Options::seed`].
    pub seed: u32,
    /// The number of threads in use.
    pub threads: usize,
}

impl Settings {
    pub(super) fn of(plan: &Plan, options: &Options, statistics: &Statistics, threads: usize) -> Self {
        let (perplexity, neighbors) = plan.neighborhood();
        Self {
            method: options.method,
            preset: options.preset,
            perplexity,
            neighbors: neighbors.min(statistics.node_count.saturating_sub(1)),
            iterations: plan.iterations(),
            levels: plan.level_count(),
            theta: plan.theta,
            intervals: options.intervals,
            points: plan.lagrange_points,
            weights: plan.weights,
            edge_weights: statistics.sense,
            seed: options.seed,
            threads,
        }
    }
}
