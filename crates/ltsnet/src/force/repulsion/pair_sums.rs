//! Sums over pairs for four nodes at a time, shared by the ways that visit pairs directly.

use super::summation::{Bodies, EPSILON, Factors};
use crate::geometry::{Lanes, Point, add_scaled};
use wide::f32x4;

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Body {
    pub position: Point,
    pub mass: f32,
}

/// The unweighted sums of C1, C2 and Z at four nodes.
#[derive(Clone, Copy, Default)]
pub(super) struct PairSums {
    pub kl: Lanes,
    pub entropy: Lanes,
    pub z: f32x4,
}

impl PairSums {
    /// Adds what `sources` do to the nodes at `here`. A sum whose factor is zero is skipped.
    pub fn add(&mut self, here: Lanes, sources: &[Body], factors: Factors) {
        match (factors.kl > 0.0, factors.entropy > 0.0) {
            (true, true) => self.add_terms::<true, true>(here, sources),
            (true, false) => self.add_terms::<true, false>(here, sources),
            (false, _) => self.add_terms::<false, true>(here, sources),
        }
    }

    fn add_terms<const KL: bool, const ENTROPY: bool>(&mut self, here: Lanes, sources: &[Body]) {
        let mut sums = *self;
        for source in sources {
            let (away, square) = here.away_from(Lanes::splat(source.position));
            let mass = f32x4::splat(source.mass);
            if KL {
                let kernel = 1.0 / (square + 1.0);
                sums.z += mass * kernel;
                sums.kl.add_scaled(away, mass * kernel * kernel);
            }
            if ENTROPY {
                sums.entropy.add_scaled(away, mass / (square + EPSILON));
            }
        }
        *self = sums;
    }

    /// The share of Z of `four` nodes, of which the last lanes may be unused.
    pub fn z_of(&self, four: &[Body]) -> f64 {
        four.iter().zip(self.z.to_array()).map(|(body, sum)| f64::from(body.mass * sum)).sum()
    }

    /// The force on a unit mass in each lane.
    #[inline]
    pub fn field(&self, normalized: Factors) -> Lanes {
        let mut field = Lanes::default();
        field.add_scaled(self.kl, f32x4::splat(normalized.kl));
        field.add_scaled(self.entropy, f32x4::splat(normalized.entropy));
        field
    }
}

/// The positions of up to four bodies. Unused lanes repeat the last one.
#[inline]
pub(super) fn lanes_of(four: &[Body]) -> Lanes {
    Lanes::of(std::array::from_fn(|lane| four[lane.min(four.len() - 1)].position))
}

/// The bodies in an order that suits a way of summing, with their sums.
#[derive(Default)]
pub(super) struct Lineup {
    pub nodes: Vec<u32>,
    pub bodies: Vec<Body>,
    pub sums: Vec<PairSums>,
}

impl Lineup {
    pub fn fill(&mut self, bodies: &Bodies, order: impl Iterator<Item = u32>) {
        self.nodes.clear();
        self.nodes.extend(order);
        self.bodies.clear();
        let body = |&node: &u32| Body {
            position: bodies.positions[node as usize],
            mass: bodies.masses[node as usize],
        };
        self.bodies.extend(self.nodes.iter().map(body));
        self.sums.resize(self.nodes.len().div_ceil(4), PairSums::default());
    }

    pub fn add_to(&self, forces: &mut [Point], normalized: Factors) {
        for ((nodes, four), sums) in self.nodes.chunks(4).zip(self.bodies.chunks(4)).zip(&self.sums) {
            let field = sums.field(normalized);
            for (lane, (&node, body)) in nodes.iter().zip(four).enumerate() {
                add_scaled(&mut forces[node as usize], field.lane(lane), body.mass);
            }
        }
    }
}
