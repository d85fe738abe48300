//! Seeded random numbers. Each use has a stream of its own, so the order of work does not matter.

use crate::geometry::Point;
use rand_core::{RngCore, SeedableRng};
use rand_pcg::Pcg32;

#[derive(Clone, Copy)]
pub(crate) enum Purpose {
    Ties,
    Pivots,
    Start,
    Jitter,
    Sample,
}

/// A number that looks random, for a choice that is made too often to seed a stream for each.
#[inline]
pub(crate) fn scatter(value: u32, seed: u32) -> u32 {
    let mixed = (value ^ seed.wrapping_mul(0x85eb_ca6b)).wrapping_mul(0x9e37_79b1);
    (mixed ^ mixed >> 15).wrapping_mul(0x2c1b_3c6d)
}

/// From random bits to `[0, 1)`.
#[inline]
pub(crate) fn unit(bits: u32) -> f32 {
    (bits >> 8) as i32 as f32 / (1 << 24) as f32
}

pub(crate) struct Random(Pcg32);

impl Random {
    pub fn new(seed: u32, purpose: Purpose, index: u32) -> Self {
        let key = (u64::from(seed) << 32 | u64::from(index)) ^ (purpose as u64) << 29;
        Self(Pcg32::seed_from_u64(key))
    }

    #[inline]
    pub fn below(&mut self, end: usize) -> usize {
        ((u64::from(self.0.next_u32()) * end as u64) >> 32) as usize
    }

    /// Uniform in `[0, 1)`.
    #[inline]
    pub fn unit(&mut self) -> f32 {
        unit(self.0.next_u32())
    }

    /// Uniform in the unit disc.
    #[inline]
    pub fn in_disc(&mut self) -> Point {
        loop {
            let [x, y] = [2.0 * self.unit() - 1.0, 2.0 * self.unit() - 1.0];
            if x * x + y * y <= 1.0 {
                return [x, y];
            }
        }
    }
}
