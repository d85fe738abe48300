//! What kind of graph this is, by degrees, so that no setting jumps between two similar graphs.

use super::Statistics;
use crate::EdgeWeights;

/// 0 at `from`, 1 at `to`, and even between.
pub(super) fn ramp(value: f32, from: f32, to: f32) -> f32 {
    ((value - from) / (to - from)).clamp(0.0, 1.0)
}

pub(super) fn blend(low: f32, high: f32, share: f32) -> f32 {
    low + (high - low) * share
}

/// How far a graph has each trait, from 0 to 1. Each ramp in [`Character::of`] runs from a value at which a graph
/// lacks the trait to one at which it has it in full.
#[derive(Clone, Copy)]
pub(super) struct Character {
    /// Distances are long: meshes and roads, as against small worlds.
    pub sprawling: f32,
    /// Few enough nodes for a reader to look at each.
    pub small: f32,
    /// Enough nodes for the time to count.
    pub hurried: f32,
    /// Sprawling, with cells: it tears unless a spring holds it.
    pub mesh: f32,
    /// Two hops reach much of the graph.
    pub dense: f32,
    /// 1 unless the graph is much longer than it is wide.
    pub round: f32,
    /// More a line than a sheet.
    pub chain: f32,
    /// 0 for a star or a clique without weights, where all distances are alike.
    pub shaped: f32,
    /// Strengths tell most nodes' ties apart. One repeated row in a table does not.
    pub weighted: f32,
    /// A small world in which nodes have several ties.
    pub social: f32,
    /// A small world with hardly a cycle.
    pub tree: f32,
    /// A small world too large for the descent to part its communities by itself.
    pub teeming: f32,
    /// Two hops reach so much of a small graph that they hide its groups.
    pub grouped: f32,
}

impl Character {
    pub fn of(graph: &Statistics) -> Self {
        let (count, span) = (graph.node_count.max(2) as f32, graph.span.max(1.0));
        // Where most nodes hang from hubs, two hops reach far more than the mean degree tells.
        let hubless = ramp(graph.two_hops / graph.mean_degree.max(1.0).powi(2), 5.0, 2.5);
        let sprawling = ramp(span / count.log2(), 1.1, 1.7) * ramp(graph.growth, 2.9, 2.4) * hubless;
        let mesh = sprawling * ramp(graph.mean_degree, 2.9, 3.6);
        let tree = (1.0 - sprawling) * ramp(graph.mean_degree, 2.6, 2.2);
        let weighted =
            if graph.sense == EdgeWeights::Strength { ramp(graph.varied, 0.02, 0.25) } else { 0.0 };
        Self {
            sprawling,
            small: ramp(count.log2(), 10.0, 7.0),
            hurried: ramp(count, 400.0, 1000.0),
            mesh,
            dense: ramp(graph.two_hops / count, 0.03, 0.14) * (1.0 - mesh),
            round: (2.0 * count / (span * span)).min(1.0).powf(1.5),
            chain: sprawling * ramp(span.ln() / count.ln(), 0.6, 0.9),
            weighted,
            social: (1.0 - sprawling) * ramp(graph.mean_degree, 2.0, 5.0),
            tree,
            teeming: (1.0 - sprawling) * (1.0 - tree) * ramp(count, 20_000.0, 60_000.0),
            grouped: (1.0 - sprawling)
                * ramp(graph.two_hops / count, 0.1, 0.25)
                * ramp(graph.mean_degree, 4.0, 9.0)
                * ramp(count, 4000.0, 2000.0),
            shaped: ramp(span, 2.0, 4.0).max(weighted),
        }
    }
}
