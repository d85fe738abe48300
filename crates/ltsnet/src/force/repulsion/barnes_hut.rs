//! Barnes-Hut: a far cell of a quadtree acts as one body.

use super::pair_sums::{Body, GROUP_SIZE, Lineup, sum_group};
use super::quadtree::{Quadtree, Visit};
use super::summation::{Bodies, Factors, Summation, usable_z};
use crate::geometry::{Bounds, Point};
use crate::threads::{Threads, Total};
use crate::vectors::Width;

pub(super) struct BarnesHut {
    theta: f32,
    tree: Quadtree,
    lineup: Lineup,
    /// For each thread, the queue of a walk and the sources that it finds.
    scratch: Vec<(Vec<Visit>, Vec<Body>)>,
}

impl BarnesHut {
    pub fn new(theta: f32) -> Self {
        Self { theta, tree: Quadtree::default(), lineup: Lineup::default(), scratch: Vec::new() }
    }

    /// Fills the lineup's sums, and returns Z with the self terms. A group of neighbouring nodes walks the tree
    /// together, and shares one list of sources.
    #[inline(never)]
    fn sum(&mut self, factors: Factors, threads: &Threads) -> f64 {
        /// One thread's task. It holds whole groups, so they are the same on any number of threads.
        const NODES_IN_PIECE: usize = 16 * GROUP_SIZE;
        let (all, z, width) = (&self.lineup.bodies, Total::default(), Width::default());
        self.scratch.resize_with(threads.count(), Default::default);
        let pieces = all.chunks(NODES_IN_PIECE).zip(self.lineup.sums.chunks_mut(NODES_IN_PIECE / 4));
        threads.for_each_with(&mut self.scratch, pieces, |(queue, sources), (targets, sums)| {
            // A walk writes each lane, and then decides whether it counts.
            sources.resize(all.len() + 1, Body::default());
            let sources = &mut sources[..];
            let mut share = 0.0;
            for (group, sums) in targets.chunks(GROUP_SIZE).zip(sums.chunks_mut(GROUP_SIZE / 4)) {
                let (near, mut count) = (Bounds::of(group.iter().map(|body| body.position)), 0);
                self.tree.walk(&near, self.theta, queue, |fork, far| {
                    let bodies = [fork.body(0), fork.body(1), fork.body(2), fork.body(3)];
                    for (lane, body) in bodies.into_iter().enumerate() {
                        sources[count] = body;
                        count += far >> lane & 1;
                    }
                });
                share += sum_group(width, group, &sources[..count], factors, sums);
            }
            z.add(share);
        });
        z.get()
    }
}

impl Summation for BarnesHut {
    fn push(&mut self, bodies: &Bodies, factors: Factors, forces: &mut [Point], threads: &Threads) -> f64 {
        self.tree.build(bodies, &mut self.lineup);
        let z = usable_z(self.sum(factors, threads), bodies.self_terms());
        self.lineup.add_to(forces, factors.normalized(z));
        z
    }

    fn push_entropy(&mut self, _: &Bodies, entropy: f32, forces: &mut [Point], threads: &Threads) {
        self.sum(Factors::of_entropy(entropy), threads);
        self.lineup.add_to(forces, Factors::of_entropy(entropy));
    }
}
