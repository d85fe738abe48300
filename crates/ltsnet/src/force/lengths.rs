//! The spring where edges have lengths: it holds each node's shortest edges at their own lengths, which are too
//! small for the stress toward the pivots to see.
//!
//! It costs `(λ/n) Σ w (r − s d)²` over those edges, where d is the length, s the stress term's unit and w one
//! over the larger degree.

use crate::geometry::{Point, add_scaled, squared_distance};
use crate::graph::Routes;

/// A node's longer edges are often not the shortest route between their ends.
const EDGES_OF_A_NODE: usize = 4;

pub(crate) struct Lengths(Vec<Rod>);

struct Rod {
    ends: [usize; 2],
    length: f32,
    weight: f32,
}

impl Lengths {
    pub fn of(routes: &Routes) -> Self {
        let degree = |node: u32| routes.from(node).len();
        let rods = (0..routes.node_count() as u32).flat_map(|node| {
            routes.from(node).iter().take(EDGES_OF_A_NODE).map(move |leg| Rod {
                ends: [node as usize, leg.to as usize],
                length: leg.length,
                weight: 1.0 / degree(node).max(degree(leg.to)) as f32,
            })
        });
        Self(rods.collect())
    }

    /// About how far each node is from those around it: the mean of its shortest edges, or that of its nearest
    /// neighbour if it is more.
    pub fn spacings(&self) -> Vec<f32> {
        let rows = || self.0.chunk_by(|a, b| a.ends[0] == b.ends[0]);
        let means: Vec<f32> =
            rows().map(|row| row.iter().map(|rod| rod.length).sum::<f32>() / row.len() as f32).collect();
        rows().map(|row| means[row[0].ends[0]].max(means[row[0].ends[1]])).collect()
    }

    pub fn pull(&self, positions: &[Point], lambda: f32, unit: f32, forces: &mut [Point]) {
        for &Rod { ends: [a, b], length, weight } in &self.0 {
            let toward = [0, 1].map(|axis| positions[b][axis] - positions[a][axis]);
            let distance = (toward[0] * toward[0] + toward[1] * toward[1] + 1e-12).sqrt();
            let factor = 0.5 * lambda * weight * (1.0 - unit * length / distance);
            add_scaled(&mut forces[a], toward, factor);
            add_scaled(&mut forces[b], toward, -factor);
        }
    }

    /// For λ = 1, from about `samples` edges.
    pub fn cost(&self, positions: &[Point], unit: f32, samples: usize) -> f64 {
        let sample = self.0.iter().step_by(self.0.len().div_ceil(samples));
        let scale = self.0.len() as f64 / (sample.len() * positions.len()) as f64;
        let error = |&Rod { ends: [a, b], length, weight }: &Rod| {
            f64::from(weight * (squared_distance(positions[a], positions[b]).sqrt() - unit * length).powi(2))
        };
        scale * sample.map(error).sum::<f64>()
    }
}
