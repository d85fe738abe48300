//! Sums over pairs for several nodes at a time, shared by the ways that visit pairs directly.

use super::summation::{Bodies, EPSILON, Factors};
use crate::geometry::{Lanes, Point, add_scaled};
use crate::vectors::{MOST_LANES, Vectors, Width, with_vectors};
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

/// The most nodes that [`sum_group`] takes.
pub(super) const GROUP_SIZE: usize = MOST_LANES;

/// Sets `sums` to what `sources` do to `group`, and returns its share of Z. A sum whose factor is zero is skipped.
pub(super) fn sum_group(
    width: Width,
    group: &[Body],
    sources: &[Body],
    factors: Factors,
    sums: &mut [PairSums],
) -> f64 {
    let mut places = [[0.0; GROUP_SIZE]; 2];
    for (lane, body) in group.iter().enumerate() {
        [places[0][lane], places[1][lane]] = body.position;
    }
    match (factors.kl > 0.0, factors.entropy > 0.0) {
        (true, true) => {
            with_vectors!(width, |vectors| sum_terms::<_, true, true>(vectors, &places, sources, sums))
        }
        (true, false) => {
            with_vectors!(width, |vectors| sum_terms::<_, true, false>(vectors, &places, sources, sums))
        }
        (false, _) => {
            with_vectors!(width, |vectors| sum_terms::<_, false, true>(vectors, &places, sources, sums))
        }
    }
    group.chunks(4).zip(sums).map(|(four, sums)| sums.z_of(four)).sum()
}

#[inline(always)]
fn sum_terms<V: Vectors, const KL: bool, const ENTROPY: bool>(
    vectors: V,
    [xs, ys]: &[[f32; GROUP_SIZE]; 2],
    sources: &[Body],
    sums: &mut [PairSums],
) {
    for ((xs, ys), sums) in
        xs.chunks_exact(V::LANES).zip(ys.chunks_exact(V::LANES)).zip(sums.chunks_mut(V::LANES / 4))
    {
        let (here_x, here_y) = (vectors.load(xs), vectors.load(ys));
        let [mut kl_x, mut kl_y, mut entropy_x, mut entropy_y, mut z] = [vectors.splat(0.0); 5];
        for source in sources {
            let (x, y) =
                (here_x - vectors.splat(source.position[0]), here_y - vectors.splat(source.position[1]));
            let (square, mass) = (x * x + y * y, vectors.splat(source.mass));
            if KL {
                let kernel = vectors.splat(1.0) / (square + 1.0);
                let factor = mass * kernel * kernel;
                (kl_x, kl_y, z) = (kl_x + x * factor, kl_y + y * factor, z + mass * kernel);
            }
            if ENTROPY {
                let factor = mass / (square + EPSILON);
                (entropy_x, entropy_y) = (entropy_x + x * factor, entropy_y + y * factor);
            }
        }
        for (at, sums) in sums.iter_mut().enumerate() {
            let four = |floats: V::Floats| f32x4::new(V::lanes(&floats).as_chunks().0[at]);
            let (kl, entropy) =
                (Lanes { x: four(kl_x), y: four(kl_y) }, Lanes { x: four(entropy_x), y: four(entropy_y) });
            *sums = PairSums { kl, entropy, z: four(z) };
        }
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
