//! The exact sums, in quadratic time.

use super::pair_sums::{GROUP_SIZE, Lineup, sum_group};
use super::summation::{Bodies, Factors, Summation, usable_z};
use crate::geometry::Point;
use crate::threads::{Threads, Total};
use crate::vectors::Width;

/// One thread's task. Few, because each node reads all the others.
const NODES_IN_PIECE: usize = 64;

#[derive(Default)]
pub(super) struct AllPairs(Lineup);

impl Summation for AllPairs {
    fn push(&mut self, bodies: &Bodies, factors: Factors, forces: &mut [Point], threads: &Threads) -> f64 {
        self.0.fill(bodies, 0..forces.len() as u32);
        let (all, z, width) = (&self.0.bodies, Total::default(), Width::default());
        let pieces = all.chunks(NODES_IN_PIECE).zip(self.0.sums.chunks_mut(NODES_IN_PIECE / 4));
        threads.for_each(pieces, |(targets, sums)| {
            let groups = targets.chunks(GROUP_SIZE).zip(sums.chunks_mut(GROUP_SIZE / 4));
            z.add(groups.map(|(group, sums)| sum_group(width, group, all, factors, sums)).sum());
        });
        let z = usable_z(z.get(), bodies.self_terms());
        self.0.add_to(forces, factors.normalized(z));
        z
    }
}
