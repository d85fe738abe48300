//! The fast Fourier transform of several lines of a grid at once, one to a SIMD lane.
//!
//! Lanes never mix, so a butterfly needs no shuffle. The general-purpose crates vectorise within one line, and their
//! transforms for every length would be a tenth of the download. Each pass is a small function that is called often,
//! which is what a wasm engine optimises soonest.

use super::complex::Complex;
use crate::vectors::{Vectors, in_vectors};

/// The forward transform of one length: 4 times a power of 2, times 1, 3, 5 or 9. An inverse one is this with the
/// frequencies reversed.
///
/// It works in place and leaves the frequencies out of order, since whatever reads them can look them up.
#[derive(Default)]
pub(super) struct Fft {
    radices: Vec<usize>,
    /// The factors of each pass in turn, in the order of their use.
    twiddles: Vec<[f32; 2]>,
    places: Vec<[u32; 2]>,
}

impl Fft {
    pub fn set_len(&mut self, length: usize) {
        if length == self.len() {
            return;
        }
        *self = Self { places: vec![[0; 2]; length], ..Self::default() };
        let mut block = length;
        while block > 1 {
            // The last pass needs no twiddles, which saves most at a large radix.
            let radix = match block.trailing_zeros() {
                0 if block.is_multiple_of(3) => 3,
                0 => 5,
                twos => 4 >> (twos % 2),
            };
            let (share, transforms) = (block / radix, length / block);
            self.radices.push(radix);
            for index in 0..share * (radix - 1) {
                let turns = (index / (radix - 1) * (index % (radix - 1) + 1)) as f64 / block as f64;
                let (sine, cosine) = (-std::f64::consts::TAU * turns).sin_cos();
                self.twiddles.push([cosine as f32, sine as f32]);
            }
            for frequency in transforms..transforms * radix {
                let place = self.places[frequency - transforms][0] + share as u32;
                self.places[frequency][0] = place;
                self.places[length - frequency][1] = place;
            }
            block = share;
        }
    }

    pub fn len(&self) -> usize {
        self.places.len()
    }

    /// For each frequency k, where a transformed line holds k and −k.
    pub fn places(&self) -> &[[u32; 2]] {
        &self.places
    }

    /// Transforms the start of `line`.
    #[inline(never)]
    pub fn run<V: Vectors>(&self, vectors: V, line: &mut [Complex<V>]) {
        let (line, mut twiddles, mut share) = (&mut line[..self.len()], &self.twiddles[..], self.len());
        for &radix in &self.radices {
            share /= radix;
            let used;
            (used, twiddles) = twiddles.split_at(share * (radix - 1));
            match (radix, share) {
                (3, 1) => last_pass::<V, 3, Three>(vectors, line),
                (4, 1) => last_pass::<V, 4, Four>(vectors, line),
                (5, _) => last_pass::<V, 5, Five>(vectors, line),
                (2, _) => pass::<V, 2, 1, Two>(vectors, line, used.as_chunks().0),
                (3, _) => pass::<V, 3, 2, Three>(vectors, line, used.as_chunks().0),
                _ => pass::<V, 4, 3, Four>(vectors, line, used.as_chunks().0),
            }
        }
    }
}

/// Splits each block's transform into `RADIX` shorter ones. All outputs of a butterfly but the first are `TWIDDLED`.
#[inline(always)]
fn pass<V: Vectors, const RADIX: usize, const TWIDDLED: usize, B: Butterfly<RADIX>>(
    vectors: V,
    line: &mut [Complex<V>],
    twiddles: &[[[f32; 2]; TWIDDLED]],
) {
    in_vectors!(vectors, {
        let (share, mut rest) = (twiddles.len(), &mut *line);
        while !rest.is_empty() {
            let mut parts: [&mut [Complex<V>]; RADIX] = std::array::from_fn(|_| Default::default());
            for part in &mut parts {
                (*part, rest) = rest.split_at_mut(share);
            }
            for at in 0..share {
                let mut values = [parts[0][at]; RADIX];
                for k in 1..RADIX {
                    values[k] = parts[k][at];
                }
                let values = B::of(values);
                parts[0][at] = values[0];
                for k in 1..RADIX {
                    parts[k][at] = values[k].times(twiddles[at][k - 1]);
                }
            }
        }
    });
}

#[inline(always)]
fn last_pass<V: Vectors, const RADIX: usize, B: Butterfly<RADIX>>(vectors: V, line: &mut [Complex<V>]) {
    in_vectors!(vectors, {
        for block in line.as_chunks_mut().0 {
            *block = B::of(*block);
        }
    });
}

/// The transform of a very short line. A closure would not be sure to be inlined.
trait Butterfly<const RADIX: usize> {
    fn of<V: Vectors>(values: [Complex<V>; RADIX]) -> [Complex<V>; RADIX];
}

struct Two;
struct Three;
struct Four;
struct Five;

impl Butterfly<2> for Two {
    #[inline(always)]
    fn of<V: Vectors>([a, b]: [Complex<V>; 2]) -> [Complex<V>; 2] {
        [a + b, a - b]
    }
}

impl Butterfly<3> for Three {
    #[inline(always)]
    fn of<V: Vectors>([a, b, c]: [Complex<V>; 3]) -> [Complex<V>; 3] {
        let (middle, across) = (a - (b + c) * 0.5, ((b - c) * 0.866_025_4).turned());
        [a + (b + c), middle + across, middle - across]
    }
}

impl Butterfly<4> for Four {
    #[inline(always)]
    fn of<V: Vectors>([a, b, c, d]: [Complex<V>; 4]) -> [Complex<V>; 4] {
        let (even, odd, along, across) = (a + c, b + d, a - c, (b - d).turned());
        [even + odd, along + across, even - odd, along - across]
    }
}

impl Butterfly<5> for Five {
    #[inline(always)]
    fn of<V: Vectors>([a, b, c, d, e]: [Complex<V>; 5]) -> [Complex<V>; 5] {
        /// Of a fifth and of two fifths of a turn.
        const COSINES: [f32; 2] = [0.309_017, -0.809_017];
        const SINES: [f32; 2] = [0.951_056_5, 0.587_785_25];
        let (sums, gaps) = ([b + e, c + d], [b - e, c - d]);
        let along = [
            a + sums[0] * COSINES[0] + sums[1] * COSINES[1],
            a + sums[0] * COSINES[1] + sums[1] * COSINES[0],
        ];
        let across = [
            (gaps[0] * SINES[0] + gaps[1] * SINES[1]).turned(),
            (gaps[0] * SINES[1] - gaps[1] * SINES[0]).turned(),
        ];
        [
            a + sums[0] + sums[1],
            along[0] + across[0],
            along[1] + across[1],
            along[1] - across[1],
            along[0] - across[0],
        ]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::{Purpose, Random};
    use crate::vectors::Narrow;
    use wide::f32x4;

    #[test]
    fn every_fast_length_agrees_with_the_plain_sum() {
        let mut random = Random::new(1, Purpose::Sample, 0);
        let mut lanes = || f32x4::new(std::array::from_fn(|_| random.unit() - 0.5));
        let mut fft = Fft::default();
        for length in [4, 8, 12, 16, 20, 24, 32, 36, 40, 72, 160, 192, 256, 288, 320] {
            fft.set_len(length);
            let given = Vec::from_iter((0..length).map(|_| Complex::<Narrow> { re: lanes(), im: lanes() }));
            let mut line = given.clone();
            fft.run(Narrow, &mut line);
            for (frequency, &[place, _]) in fft.places().iter().enumerate() {
                let sum = given.iter().enumerate().fold(Complex::zero(Narrow), |sum, (at, value)| {
                    let angle = -std::f64::consts::TAU * (at * frequency) as f64 / length as f64;
                    sum + value.times([angle.cos() as f32, angle.sin() as f32])
                });
                assert!((line[place as usize] - sum).norm().reduce_add() < 1e-8, "{frequency} of {length}");
                assert_eq!(fft.places()[(length - frequency) % length][1], place);
            }
        }
    }
}
