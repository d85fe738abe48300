//! From a level's drawing to the next finer one's.

use crate::affinity::Affinities;
use crate::force::Level;
use crate::geometry::{Lanes, Point, add_scaled, total};
use crate::random::{Purpose, Random};
use crate::threads::{CHUNK, Threads};
use wide::f32x4;

/// How far a node moves from its group toward the mean of its ties.
const SMOOTHING: f32 = 0.9;
/// Parts the nodes that have the same ties.
const JITTER: f32 = 0.1;

impl Level {
    /// Places each node near its group, drawn toward the groups that it has affinities to.
    ///
    /// The frames of a coarse level are made by this same function, so a change of level moves nothing on
    /// screen.
    pub fn refine(
        &self,
        coarse: &[Point],
        fine: &mut Vec<Point>,
        growth_power: f32,
        seed: u32,
        threads: &Threads,
    ) {
        let Affinities::Nearest(affinities) = &self.affinities else { return };
        fine.resize(self.node_count(), [0.0; 2]);
        let growth = (fine.len() as f32 / coarse.len() as f32).powf(growth_power);
        let of_group = |node: u32| &coarse[self.parents[node as usize] as usize];
        threads.for_each(fine.chunks_mut(CHUNK).enumerate(), |(chunk, points)| {
            let mut random = Random::new(seed, Purpose::Jitter, chunk as u32);
            for (point, node) in points.iter_mut().zip(chunk * CHUNK..) {
                let mut place = *of_group(node as u32);
                let (mut pull, mut weight) = (Lanes::default(), f32x4::splat(1e-20));
                for block in affinities.blocks(node) {
                    let (toward, square) =
                        Lanes::gather(block.nodes.map(of_group)).away_from(Lanes::splat(place));
                    // Far groups count little, or a node would land between clusters.
                    let tie = block.weights / (square + 1.0);
                    pull.add_scaled(toward, tie);
                    weight += tie;
                }
                add_scaled(&mut place, pull.total(), SMOOTHING / total(weight));
                *point = place.map(|value| value * growth);
                add_scaled(point, random.in_disc(), JITTER);
            }
        });
    }
}
