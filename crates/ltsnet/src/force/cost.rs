//! The value of the cost, term by term.

use super::attraction::CORE;
use super::level::Level;
use super::repulsion::EPSILON;
use crate::geometry::{Point, squared_distance};
use crate::options::Lambdas;
use crate::random::{Purpose, Random};
use crate::task::apart;
use serde::Serialize;

/// Each sum reads about this many pairs at most, and is estimated from a fixed sample beyond.
const MOST_PAIRS: usize = 24_000;

/// The terms of the cost, each multiplied by its weight.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Cost {
    /// `λKL Σ p log(p/q)`.
    pub kl: f64,
    /// `(λc/2n) Σ |X|²`.
    pub compression: f64,
    /// `−(λr/4n²) Σ log(ε + r²)`.
    pub entropy: f64,
    /// `λs Σ p (r² − ℓ² log(δ + r²))`, a spring of rest length ℓ. Zero under the preset `paper`.
    pub spring: f64,
    /// The weighted stress toward the pivots. Zero under the preset `paper`.
    pub stress: f64,
    /// The sum of the terms.
    pub total: f64,
}

impl Cost {
    /// `z` is the normalisation at these positions, if an iteration has summed it.
    pub(crate) fn of(
        level: &Level,
        positions: &[Point],
        lambdas: &Lambdas,
        z: Option<f64>,
        hop_length: f32,
    ) -> Self {
        let count = positions.len();
        let mass = |node: usize| f64::from(level.masses[node]);
        let places = level.anchors.places(positions);
        let mut sums = Self::default();
        let (mut affinity, mut weight) = (0.0, 0.0);
        let mut add = |node: usize| {
            level.affinities.for_each_in(node, |other, scaled| {
                let square = f64::from(squared_distance(positions[node], positions[other as usize]));
                let p = f64::from(scaled) / count as f64;
                sums.kl += p * (p * (1.0 + square) / (mass(node) * mass(other as usize))).ln();
                sums.spring +=
                    p * (square - f64::from(level.rest_length).powi(2) * (f64::from(CORE) + square).ln());
                affinity += p;
            });
            sums.compression += 0.5 * mass(node) * f64::from(squared_distance(positions[node], [0.0; 2]));
            sums.stress +=
                mass(node) * f64::from(level.anchors.error(node, positions[node], &places, hop_length));
            weight += mass(node);
        };
        let sample = (0..count).step_by((count * level.affinities.row_length()).div_ceil(MOST_PAIRS));
        apart(|| sample.for_each(&mut add));
        let z = z.unwrap_or_else(|| over_pairs(level, positions, |square| 1.0 / (1.0 + square)));
        let logs = over_pairs(level, positions, |square| (f64::from(EPSILON) + square).ln());
        let of_lengths = |lengths: &super::Lengths| lengths.cost(positions, hop_length, MOST_PAIRS);
        let mut cost = Self {
            kl: f64::from(lambdas.kl) * (sums.kl / affinity + z.ln()),
            compression: f64::from(lambdas.compression) * sums.compression / weight,
            entropy: 0.0 - f64::from(lambdas.entropy) * logs / (2.0 * count as f64).powi(2),
            spring: f64::from(lambdas.spring)
                * level.lengths.as_ref().map_or(sums.spring / affinity, of_lengths),
            stress: f64::from(lambdas.stress) * sums.stress / weight,
            total: 0.0,
        };
        cost.total = cost.kl + cost.compression + cost.entropy + cost.spring + cost.stress;
        cost
    }

    pub(crate) fn add_scaled(&mut self, other: &Self, share: f64) {
        self.kl += share * other.kl;
        self.compression += share * other.compression;
        self.entropy += share * other.entropy;
        self.spring += share * other.spring;
        self.stress += share * other.stress;
        self.total += share * other.total;
    }
}

/// `Σ_{i≠j} m_i m_j kernel(r²)`.
#[inline(never)]
fn over_pairs(level: &Level, positions: &[Point], kernel: fn(f64) -> f64) -> f64 {
    let count = positions.len();
    let term = |a: usize, b: usize| {
        f64::from(level.masses[a] * level.masses[b])
            * kernel(squared_distance(positions[a], positions[b]).into())
    };
    let pairs = count as f64 * (count - 1) as f64;
    let samples = MOST_PAIRS / 4;
    if pairs <= 2.0 * samples as f64 {
        return 2.0
            * (0..count).flat_map(|a| (0..a).map(move |b| (a, b))).map(|(a, b)| term(a, b)).sum::<f64>();
    }
    let mut random = Random::new(0, Purpose::Sample, 0);
    let draw = |_| {
        let first = random.below(count);
        term(first, (first + 1 + random.below(count - 1)) % count)
    };
    (0..samples).map(draw).sum::<f64>() * pairs / samples as f64
}
