//! The terms of the cost and their gradients.
//!
//! A *force* here is `−n/4` times the gradient of the cost, which is of order 1 on a graph of any size.

mod attraction;
mod balance;
mod cost;
mod lengths;
mod level;
pub(crate) mod repulsion;
mod rest;
mod stress;

pub(crate) use balance::Distances;
pub use cost::Cost;
pub(crate) use lengths::Lengths;
pub(crate) use level::Level;
pub(crate) use rest::Rest;
pub(crate) use stress::{Anchors, Stress};

use crate::geometry::{Point, add_scaled};
use crate::options::Lambdas;
use crate::threads::{CHUNK, Threads};
use crate::timing::{Activity, Stopwatch};
use repulsion::{Bodies, Factors, Repulsion};

/// Few, because the rows of hubs are long and lie together.
const ROWS_IN_PIECE: usize = 128;

/// The forces on the nodes of one level, and what is learned while summing them.
pub(crate) struct Forces {
    pub on_nodes: Vec<Point>,
    /// The normalisation `Z = Σ 1/(1 + r²)` of the KL term.
    pub z: f64,
    pub stress: Stress,
    pub repulsion: Repulsion,
    /// The repulsions, as last summed.
    pushes: Vec<Point>,
    are_pushes_due: bool,
}

impl Forces {
    pub fn new(repulsion: Repulsion, level: &Level, positions: &[Point]) -> Self {
        let stress = Stress::new(&level.anchors, positions);
        let zeros = vec![[0.0; 2]; positions.len()];
        Self { on_nodes: zeros.clone(), z: 0.0, stress, repulsion, pushes: zeros, are_pushes_due: true }
    }

    /// Has the next computation sum the repulsions anew, and the stress if that is due. Otherwise it takes the last.
    pub fn expire_pushes(&mut self) {
        self.are_pushes_due = true;
    }

    /// `exaggeration` multiplies the KL term's attraction alone.
    #[inline(never)]
    pub fn compute(
        &mut self,
        level: &Level,
        positions: &[Point],
        lambdas: &Lambdas,
        exaggeration: f32,
        threads: &Threads,
        stopwatch: &mut Stopwatch,
    ) {
        let bodies = Bodies { positions, masses: &level.masses };
        let factors = Factors::of(lambdas, positions.len());
        let spring = if level.lengths.is_some() { 0.0 } else { lambdas.spring };
        let pulling = Lambdas { kl: exaggeration * lambdas.kl, spring, ..*lambdas };
        let is_due = std::mem::take(&mut self.are_pushes_due);
        let push = || {
            if is_due {
                self.pushes.fill([0.0; 2]);
                self.z = self.repulsion.push(&bodies, factors, &mut self.pushes, threads, stopwatch);
            }
        };
        let pull = || {
            threads.for_each(
                self.on_nodes.chunks_mut(ROWS_IN_PIECE).zip((0..).step_by(ROWS_IN_PIECE)),
                |(pulls, first)| {
                    attraction::pull(&level.affinities, positions, &pulling, level.rest_length, first, pulls)
                },
            );
        };
        threads.join(push, pull);
        stopwatch.lap(Activity::C1);
        self.stress.age += 1;
        if is_due && lambdas.stress > 0.0 {
            self.stress.refresh(&level.anchors, positions, lambdas.stress, threads);
        }
        self.add_up(level, positions, lambdas, threads);
        if let Some(lengths) = &level.lengths {
            lengths.pull(positions, lambdas.spring, self.stress.hop_length, &mut self.on_nodes);
        }
    }

    /// Adds the repulsions, the stress and the compression to the pulls. Compression costs `(λc/2n) Σ |X_i|²`.
    fn add_up(&mut self, level: &Level, positions: &[Point], lambdas: &Lambdas, threads: &Threads) {
        threads.for_each(self.on_nodes.chunks_mut(CHUNK).zip((0..).step_by(CHUNK)), |(forces, first)| {
            let nodes =
                positions[first..].iter().zip(&level.masses[first..]).zip(&self.stress.slopes()[first..]);
            for ((force, &push), ((&position, mass), &slope)) in
                forces.iter_mut().zip(&self.pushes[first..]).zip(nodes)
            {
                add_scaled(force, push, 1.0);
                add_scaled(force, position, -0.25 * lambdas.compression * mass);
                add_scaled(force, slope, -0.25 * lambdas.stress * mass);
            }
        });
    }
}

#[cfg(test)]
mod tests;
