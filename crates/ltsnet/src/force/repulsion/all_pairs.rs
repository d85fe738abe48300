//! The exact sums, in quadratic time.

use super::pair_sums::{Lineup, PairSums, lanes_of};
use super::summation::{Bodies, Factors, Summation, usable_z};
use crate::geometry::Point;
use crate::threads::{Threads, Total};

/// One thread's task. Few, because each node reads all the others.
const NODES_IN_PIECE: usize = 64;

#[derive(Default)]
pub(super) struct AllPairs(Lineup);

impl Summation for AllPairs {
    fn push(&mut self, bodies: &Bodies, factors: Factors, forces: &mut [Point], threads: &Threads) -> f64 {
        self.0.fill(bodies, 0..forces.len() as u32);
        let (all, z) = (&self.0.bodies, Total::default());
        let pieces = all.chunks(NODES_IN_PIECE).zip(self.0.sums.chunks_mut(NODES_IN_PIECE / 4));
        threads.for_each(pieces, |(targets, sums)| {
            let mut share = 0.0;
            for (four, sums) in targets.chunks(4).zip(sums) {
                *sums = PairSums::default();
                sums.add(lanes_of(four), all, factors);
                share += sums.z_of(four);
            }
            z.add(share);
        });
        let z = usable_z(z.get(), bodies.self_terms());
        self.0.add_to(forces, factors.normalized(z));
        z
    }
}
