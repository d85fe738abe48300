//! Complex numbers, one to a SIMD lane.

use crate::vectors::{MOST_LANES, Vectors, in_vectors};
use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy)]
pub(super) struct Complex<V: Vectors> {
    pub re: V::Floats,
    pub im: V::Floats,
}

impl<V: Vectors> Complex<V> {
    #[inline(always)]
    pub fn zero(vectors: V) -> Self {
        Self { re: vectors.splat(0.0), im: vectors.splat(0.0) }
    }

    #[inline(always)]
    pub fn conjugate(self) -> Self {
        Self { re: self.re, im: self.im * -1.0 }
    }

    /// Times −i.
    #[inline(always)]
    pub fn turned(self) -> Self {
        Self { re: self.im, im: self.re * -1.0 }
    }

    #[inline(always)]
    pub fn norm(self) -> V::Floats {
        self.re * self.re + self.im * self.im
    }

    /// Times a real number for each lane.
    #[inline(always)]
    pub fn scaled(self, factors: V::Floats) -> Self {
        Self { re: self.re * factors, im: self.im * factors }
    }

    /// Times one complex number.
    #[inline(always)]
    pub fn times(self, [re, im]: [f32; 2]) -> Self {
        Self { re: self.re * re - self.im * im, im: self.re * im + self.im * re }
    }
}

impl<V: Vectors> Add for Complex<V> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self { re: self.re + other.re, im: self.im + other.im }
    }
}

impl<V: Vectors> Sub for Complex<V> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self { re: self.re - other.re, im: self.im - other.im }
    }
}

impl<V: Vectors> Mul<f32> for Complex<V> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: f32) -> Self {
        Self { re: self.re * factor, im: self.im * factor }
    }
}

/// Entries that are added are zero.
pub(super) fn resize<V: Vectors>(vectors: V, values: &mut Vec<Complex<V>>, length: usize) {
    in_vectors!(vectors, values.resize(length, Complex::zero(vectors)));
}

/// A *tile* is as many entries as there are lanes. In each tile, lane j of entry i changes places with lane i of entry j.
pub(super) fn transpose<V: Vectors>(vectors: V, tiles: &mut [Complex<V>]) {
    in_vectors!(vectors, {
        for tile in tiles.chunks_exact_mut(V::LANES) {
            let (mut re, mut im) = ([tile[0].re; MOST_LANES], [tile[0].im; MOST_LANES]);
            for at in 0..V::LANES {
                (re[at], im[at]) = (tile[at].re, tile[at].im);
            }
            let (re, im) = (transposed::<V>(re), transposed::<V>(im));
            for at in 0..V::LANES {
                tile[at] = Complex { re: re[at], im: im[at] };
            }
        }
    });
}

/// Each riffle of the two halves moves one bit of an entry's number into the lane's.
#[inline(always)]
fn transposed<V: Vectors>(mut tile: [V::Floats; MOST_LANES]) -> [V::Floats; MOST_LANES] {
    for _ in 0..V::LANES.ilog2() {
        let before = tile;
        for at in 0..V::LANES / 2 {
            [tile[2 * at], tile[2 * at + 1]] = V::interleave(before[at], before[at + V::LANES / 2]);
        }
    }
    tile
}
