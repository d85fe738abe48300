//! The short-range parts of the kernels, summed directly over close pairs.
//!
//! Both kernels are `K = 1/(c + r²)`. With `t = max(0, R² − r²) / (c + R²)`, the near part is `t³ K`. The far
//! part `(1 − t³) K` is then a polynomial inside the reach R and joins K smoothly there, so a coarse grid
//! can carry it.

use super::kernel_spectra::Kernels;
use super::pair_sums::{Body, Lineup, PairSums, lanes_of};
use super::summation::{Bodies, EPSILON, Factors};
use crate::cells::Cells;
use crate::geometry::{Bounds, Lanes, Point, add_scaled};
use crate::threads::{CHUNK, Threads, Total};
use std::sync::atomic::{AtomicU64, Ordering};
use wide::f32x4;

/// A bin is as high as the reach, and this many times narrower.
const BINS_IN_REACH: usize = 4;

/// A longer run of sources is sampled, which keeps the time linear however dense a clump is.
const LONGEST_RUN: usize = 512;

pub(super) fn far_kernels(square: f32, reach: f32) -> Kernels {
    let inside = (reach * reach - square).max(0.0);
    let t = inside / (1.0 + reach * reach);
    let entropy_t = inside / (EPSILON + reach * reach);
    let smooth = |t: f32, c: f32| (1.0 + t + t * t) / (c + reach * reach);
    if inside > 0.0 {
        Kernels {
            z: smooth(t, 1.0),
            kl: (1.0 + 2.0 * t) / (1.0 + reach * reach).powi(2),
            entropy: smooth(entropy_t, EPSILON),
        }
    } else {
        Kernels::whole(square)
    }
}

/// The bodies sorted into bins, band by band. Every band starts on a multiple of four, after massless padding.
#[derive(Default)]
pub(super) struct NearField {
    lineup: Lineup,
    /// The whole force at each place of the lineup.
    forces: Vec<Point>,
    /// Where each bin starts. Empty bins surround the drawing, so a look-up needs no clamp.
    starts: Vec<u32>,
    bins: Vec<u32>,
    /// The bin of the first and of the last node of each four.
    spans: Vec<[u32; 2]>,
    band_length: usize,
    reach: f32,
}

impl NearField {
    /// Stands for no node in `lineup.nodes`.
    const PADDING: u32 = u32::MAX;

    /// `room` is the largest size that the drawing can reach before the grid changes.
    #[inline(never)]
    pub fn sort(&mut self, bodies: &Bodies, bounds: &Bounds, room: [f32; 2], reach: f32) {
        let (per_x, per_y) = (BINS_IN_REACH as f32 / reach, 1.0 / reach);
        let (columns, bands) = ((room[0] * per_x) as usize + 1, (room[1] * per_y) as usize + 1);
        let band_length = columns + 2 * BINS_IN_REACH + 1;
        (self.band_length, self.reach) = (band_length, reach);
        Cells::new(bounds.low, [per_x, per_y], [columns, bands]).number(
            bodies.positions,
            band_length,
            &mut self.bins,
        );
        self.bins.iter_mut().for_each(|bin| *bin += (band_length + BINS_IN_REACH) as u32);
        self.starts.clear();
        self.starts.resize((bands + 2) * band_length, 0);
        self.bins.iter().for_each(|&bin| self.starts[bin as usize] += 1);
        let mut end = 0u32;
        for band in self.starts.chunks_exact_mut(band_length) {
            end = end.next_multiple_of(4);
            for count in band {
                end += *count;
                *count = end;
            }
        }
        self.place(bodies, end as usize, bands);
    }

    #[inline(never)]
    fn place(&mut self, bodies: &Bodies, length: usize, bands: usize) {
        let Lineup { nodes, bodies: sorted, sums } = &mut self.lineup;
        let most = self.bins.len() + 4 * bands;
        refill(nodes, length, most, Self::PADDING);
        refill(sorted, length, most, Body::default());
        refill(&mut self.spans, length / 4, most / 4, [u32::MAX, 0]);
        sums.resize(most / 4, PairSums::default());
        for (node, ((&bin, &position), &mass)) in
            (0..).zip(self.bins.iter().zip(bodies.positions).zip(bodies.masses))
        {
            self.starts[bin as usize] -= 1;
            let place = self.starts[bin as usize] as usize;
            (nodes[place], sorted[place]) = (node, Body { position, mass });
            let span = &mut self.spans[place / 4];
            *span = [span[0].min(bin), span[1].max(bin)];
        }
    }

    /// Fills the lineup's sums. Returns their share of Z, and how many sources were read.
    pub fn sum(&mut self, with_entropy: bool, threads: &Threads) -> (f64, u64) {
        /// One thread's task, in SIMD vectors of four nodes.
        const FOURS_IN_PIECE: usize = 64;
        let (z, reads) = (Total::default(), AtomicU64::new(0));
        let all = &self.lineup.bodies;
        let pieces = all.chunks(4 * FOURS_IN_PIECE).zip(self.spans.chunks(FOURS_IN_PIECE));
        threads.for_each(
            pieces.zip(self.lineup.sums.chunks_mut(FOURS_IN_PIECE)),
            |((targets, spans), sums)| {
                let (mut share, mut read) = (0.0, 0);
                for ((four, &[first, last]), sums) in targets.chunks_exact(4).zip(spans).zip(sums) {
                    let runs = [0, 1, 2].map(|band| {
                        let bin = |bin: u32| bin as usize + band * self.band_length - self.band_length;
                        &all[self.starts[bin(first) - BINS_IN_REACH] as usize
                            ..self.starts[bin(last) + BINS_IN_REACH + 1] as usize]
                    });
                    read += runs.iter().map(|run| run.len() as u64).sum::<u64>();
                    let here = lanes_of(four);
                    *sums = if with_entropy {
                        near::<true>(here, runs, self.reach)
                    } else {
                        near::<false>(here, runs, self.reach)
                    };
                    share += sums.z_of(four);
                }
                z.add(share);
                reads.fetch_add(read, Ordering::Relaxed);
            },
        );
        (z.get(), reads.into_inner())
    }

    /// Adds the near field and the `far` one to `forces`. Reading the far one in bin order suits the cache.
    #[inline(never)]
    pub fn add_to(
        &mut self,
        forces: &mut [Point],
        normalized: Factors,
        far: impl Fn(Point) -> Point + Sync,
        threads: &Threads,
    ) {
        let sorted = &self.lineup;
        self.forces.resize(4 * sorted.sums.len(), [0.0; 2]);
        let pieces =
            sorted.bodies.chunks(CHUNK).zip(sorted.sums.chunks(CHUNK / 4)).zip(self.forces.chunks_mut(CHUNK));
        threads.for_each(pieces, |((bodies, sums), forces)| {
            for ((four, sums), forces) in bodies.chunks_exact(4).zip(sums).zip(forces.chunks_exact_mut(4)) {
                let near = sums.field(normalized);
                for (lane, (body, force)) in four.iter().zip(forces).enumerate() {
                    let (near, far) = (near.lane(lane), far(body.position));
                    *force = [(near[0] + far[0]) * body.mass, (near[1] + far[1]) * body.mass];
                }
            }
        });
        for (&node, &force) in
            sorted.nodes.iter().zip(&self.forces).filter(|(node, _)| **node != Self::PADDING)
        {
            add_scaled(&mut forces[node as usize], force, 1.0);
        }
    }
}

fn refill<T: Clone>(values: &mut Vec<T>, length: usize, most: usize, value: T) {
    values.clear();
    values.reserve(most);
    values.resize(length, value);
}

#[inline(always)]
fn near<const ENTROPY: bool>(here: Lanes, runs: [&[Body]; 3], reach: f32) -> PairSums {
    let limit = f32x4::splat(reach * reach);
    let mut sums = PairSums::default();
    let mut add = |position, mass: f32| {
        let (away, square) = here.away_from(Lanes::splat(position));
        let inside = (limit - square).fast_max(f32x4::ZERO);
        let weight = inside * inside * mass;
        let kernel = 1.0 / (square + 1.0);
        let (outer, inner) = (weight * kernel, inside * kernel);
        sums.z += weight * inner;
        sums.kl.add_scaled(away, outer * (inner + 3.0));
        if ENTROPY {
            sums.entropy.add_scaled(away, weight * inside / (square + EPSILON));
        }
    };
    for run in runs {
        if run.len() <= LONGEST_RUN {
            run.iter().for_each(|source| add(source.position, source.mass));
        } else {
            for group in run.chunks(run.len().div_ceil(LONGEST_RUN)) {
                add(group[0].position, group[0].mass * group.len() as f32);
            }
        }
    }
    // The denominators of t³ are the same for every pair.
    let [kl, entropy] = [1.0, EPSILON].map(|c| f32x4::splat((c + reach * reach).powi(-3)));
    let scaled = |lanes: Lanes, factor: f32x4| Lanes { x: lanes.x * factor, y: lanes.y * factor };
    PairSums { kl: scaled(sums.kl, kl), entropy: scaled(sums.entropy, entropy), z: sums.z * kl }
}
