//! The repulsions summed the slow, obvious way, in double precision: what the fast ways are measured against.

use super::summation::{Bodies, EPSILON, Factors};
use crate::geometry::Point;

/// The force on one node, given Z.
pub(crate) fn force(bodies: &Bodies, node: usize, factors: Factors, z: f64) -> [f64; 2] {
    let mut force = [0.0; 2];
    for (&other, &mass) in bodies.positions.iter().zip(bodies.masses) {
        let away = [0, 1].map(|axis| f64::from(bodies.positions[node][axis]) - f64::from(other[axis]));
        let square = away[0] * away[0] + away[1] * away[1];
        let kl = f64::from(factors.kl) / z / (1.0 + square).powi(2);
        let entropy = f64::from(factors.entropy) / (f64::from(EPSILON) + square);
        let factor = f64::from(bodies.masses[node] * mass) * (kl + entropy);
        force = [force[0] + factor * away[0], force[1] + factor * away[1]];
    }
    force
}

/// The root-mean-square error of `forces` over that of the true forces, at about `samples` nodes.
pub(crate) fn relative_error(
    bodies: &Bodies,
    factors: Factors,
    z: f64,
    forces: &[Point],
    samples: usize,
) -> f64 {
    let (mut error, mut size) = (0.0, 0.0);
    for node in (0..forces.len()).step_by(forces.len().div_ceil(samples.max(1))) {
        for (exact, &fast) in force(bodies, node, factors, z).into_iter().zip(&forces[node]) {
            error += (exact - f64::from(fast)).powi(2);
            size += exact * exact;
        }
    }
    (error / size.max(1e-300)).sqrt()
}
