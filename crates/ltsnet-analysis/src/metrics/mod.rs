//! The paper's four measures of a drawing, and two for weights and for room.

mod crossings;
mod crowding;
mod geometry;
mod kd_tree;
mod nearest;
mod preservation;
mod score;
mod shape;
mod stress;
mod ties;

use ltsnet::{EdgeWeights, Error, Graph, Weighted};
use serde::Serialize;

use crate::random::Random;
use geometry::Point;
use score::Score;

/// The quality of a drawing.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Metrics {
    /// The mean Jaccard index of a node's neighbours within 2 hops and as many nearest points. 1 is best.
    pub neighborhood_preservation: f64,
    /// The mean of `((d − s·r) / d)²` over connected pairs, d hops and r apart, at the best scale s. 0 is best.
    pub stress: f64,
    /// The number of pairs of edges that cross and share no node.
    pub crossings: f64,
    /// The mean Jaccard index of a node's neighbours in the graph and in the drawing's plain relative
    /// neighbourhood graph (not the paper's degree-sensitive one). 1 is best.
    pub shape: f64,
    /// Of a node's k nearest points, the mean share that is among its k strongest ties, with k its number of ties and
    /// at most 10. `None` without weights. 1 is best.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ties: Option<f64>,
    /// The share of nodes with another nearer than 0.15 of an even spacing over the drawing's square. 0 is best.
    pub crowded: f64,
    /// The metrics that come from a sample. The others are exact.
    pub estimated: Vec<Metric>,
}

/// Names a field of [`Metrics`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Metric {
    /// [`Metrics::neighborhood_preservation`].
    NeighborhoodPreservation,
    /// [`Metrics::stress`].
    Stress,
    /// [`Metrics::crossings`].
    Crossings,
    /// [`Metrics::shape`].
    Shape,
    /// [`Metrics::ties`].
    Ties,
}

/// Scores a drawing: exactly where that is quick, and otherwise on a sample that `seed` picks.
/// It fails unless there are two finite numbers for each node.
pub fn measure(graph: &Graph, positions: &[f32], seed: u32) -> Result<Metrics, Error> {
    measure_with(graph, EdgeWeights::Auto, positions, seed)
}

/// [`measure`], with a choice of what the weights mean. Only [`Metrics::ties`] depends on it.
pub fn measure_with(
    graph: &Graph,
    choice: EdgeWeights,
    positions: &[f32],
    seed: u32,
) -> Result<Metrics, Error> {
    let points = checked_points(graph, positions)?;
    let random = &mut Random::new(seed);
    let mut estimated = Vec::new();
    let mut note = |metric, score: Score| {
        estimated.extend((!score.exact).then_some(metric));
        score.value
    };
    Ok(Metrics {
        neighborhood_preservation: note(
            Metric::NeighborhoodPreservation,
            preservation::mean(graph, points, random),
        ),
        stress: note(Metric::Stress, stress::stress(graph, points, random)),
        crossings: note(Metric::Crossings, crossings::count(graph, points, random)),
        shape: note(Metric::Shape, shape::mean(graph, points, random)),
        ties: ties::mean(&Weighted::new(graph.clone(), choice), points, random)
            .map(|score| note(Metric::Ties, score)),
        crowded: crowding::share(points),
        estimated,
    })
}

/// Each node's own neighbourhood preservation, or NaN for a node without edges. In a large graph, the score
/// of a node at or next to a hub is estimated on a sample of the other nodes that `seed` picks.
pub fn preservation_by_node(graph: &Graph, positions: &[f32], seed: u32) -> Result<Vec<f32>, Error> {
    let points = checked_points(graph, positions)?;
    let nodes: Vec<u32> = (0..graph.node_count() as u32).collect();
    let (scores, _) = preservation::of_nodes(graph, points, &nodes, &mut Random::new(seed));
    Ok(scores.into_iter().map(|score| score as f32).collect())
}

fn checked_points<'a>(graph: &Graph, positions: &'a [f32]) -> Result<&'a [Point], Error> {
    let count = 2 * graph.node_count();
    let found = if positions.len() != count {
        positions.len().to_string()
    } else if let Some(index) = positions.iter().position(|value| !value.is_finite()) {
        format!("{} at index {index}", if positions[index].is_nan() { "NaN" } else { "infinity" })
    } else {
        return Ok(positions.as_chunks().0);
    };
    Err(Error::BadOption {
        name: "positions",
        expected: format!("{count} finite numbers, two for each node"),
        found,
    })
}
