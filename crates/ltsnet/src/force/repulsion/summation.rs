//! What every way of summing the repulsions takes and gives.

use crate::geometry::Point;
use crate::options::Lambdas;
use crate::threads::Threads;

/// Keeps the entropy finite where two nodes meet.
pub(crate) const EPSILON: f32 = 1.0 / 20.0;

pub(crate) struct Bodies<'a> {
    pub positions: &'a [Point],
    pub masses: &'a [f32],
}

impl Bodies<'_> {
    /// What the pairs of a node with itself add to a sum for Z.
    pub(super) fn self_terms(&self) -> f64 {
        // Four sums at once, because one would wait for each addition to end.
        let (fours, rest) = self.masses.as_chunks::<4>();
        let square = |mass: f32| f64::from(mass * mass);
        let sums = fours
            .iter()
            .fold([0.0; 4], |sums, four| [0, 1, 2, 3].map(|lane| sums[lane] + square(four[lane])));
        sums.into_iter().chain(rest.iter().map(|&mass| square(mass))).sum()
    }
}

/// The factors of the two sums. That of C1 is still to be divided by Z.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Factors {
    pub kl: f32,
    pub entropy: f32,
}

impl Factors {
    pub fn of(lambdas: &Lambdas, node_count: usize) -> Self {
        Self { kl: lambdas.kl * node_count as f32, entropy: lambdas.entropy / (4.0 * node_count as f32) }
    }

    pub(super) fn of_entropy(entropy: f32) -> Self {
        Self { kl: 0.0, entropy }
    }

    pub(super) fn normalized(self, z: f64) -> Self {
        Self { kl: (f64::from(self.kl) / z) as f32, ..self }
    }
}

/// Z is a difference of two sums. Below this share of them, it would be only their rounding errors.
const LEAST_Z_SHARE: f64 = 1e-4;

/// Z as summed, kept positive.
pub(super) fn usable_z(with_self_terms: f64, self_terms: f64) -> f64 {
    (with_self_terms - self_terms).max(LEAST_Z_SHARE * self_terms)
}

pub(super) trait Summation: Send {
    /// Adds the repulsions to `forces`, and returns Z if C1's factor is not zero.
    fn push(&mut self, bodies: &Bodies, factors: Factors, forces: &mut [Point], threads: &Threads) -> f64;

    /// Adds C2 for the bodies of the last [`Self::push`], reusing the tree or the density that it made of them.
    fn push_entropy(&mut self, bodies: &Bodies, entropy: f32, forces: &mut [Point], threads: &Threads) {
        self.push(bodies, Factors::of_entropy(entropy), forces, threads);
    }
}
