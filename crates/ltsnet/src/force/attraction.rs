//! The attractive half of C1, and the spring.

use crate::affinity::{Affinities, Dense, Sparse};
use crate::geometry::{Lanes, Point};
use crate::options::Lambdas;
use wide::f32x4;

/// The δ of the spring, which keeps its push finite where two nodes meet.
pub(super) const CORE: f32 = 0.06;

/// Writes `Σ_j n p_ij (λKL / (1 + r²) + λs (1 − ℓ² / (δ + r²))) (X_j − X_i)` as the forces on the nodes from
/// `first` on.
///
/// The spring's rest length ℓ keeps nodes with the same neighbours apart, which KL alone puts on one point.
pub(super) fn pull(
    affinities: &Affinities,
    positions: &[Point],
    lambdas: &Lambdas,
    rest_length: f32,
    first: usize,
    forces: &mut [Point],
) {
    let (kl, spring) = (f32x4::splat(lambdas.kl), f32x4::splat(lambdas.spring));
    let push = spring * rest_length * rest_length;
    if lambdas.spring > 0.0 {
        sum_rows(affinities, positions, first, forces, move |square| {
            kl / (square + 1.0) + spring - push / (square + CORE)
        });
    } else {
        sum_rows(affinities, positions, first, forces, move |square| kl / (square + 1.0));
    }
}

#[inline(always)]
fn sum_rows(
    affinities: &Affinities,
    positions: &[Point],
    first: usize,
    forces: &mut [Point],
    kernel: impl Fn(f32x4) -> f32x4,
) {
    match affinities {
        Affinities::Nearest(sparse) => sum_sparse(sparse, positions, first, forces, kernel),
        Affinities::AllPairs(dense) => sum_dense(dense, positions, first, forces, kernel),
    }
}

#[inline(never)]
fn sum_sparse(
    sparse: &Sparse,
    positions: &[Point],
    first: usize,
    forces: &mut [Point],
    kernel: impl Fn(f32x4) -> f32x4,
) {
    let at = |node: u32| &positions[node as usize];
    for ((force, &position), row) in forces.iter_mut().zip(&positions[first..]).zip(sparse.rows_from(first)) {
        let (here, mut sum) = (Lanes::splat(position), Lanes::default());
        for block in row {
            let [a, b, c, d] = block.nodes;
            let (toward, square) = Lanes::gather([at(a), at(b), at(c), at(d)]).away_from(here);
            sum.add_scaled(toward, block.weights * kernel(square));
        }
        *force = sum.total();
    }
}

#[inline(never)]
fn sum_dense(
    dense: &Dense,
    positions: &[Point],
    first: usize,
    forces: &mut [Point],
    kernel: impl Fn(f32x4) -> f32x4,
) {
    let (whole, rest) = positions.as_chunks::<4>();
    let last = [std::array::from_fn(|lane| rest.get(lane).copied().unwrap_or_default())];
    for (force, node) in forces.iter_mut().zip(first..) {
        let (here, mut sum) = (Lanes::splat(positions[node]), Lanes::default());
        whole.iter().chain(&last).zip(dense.row(node).as_chunks::<4>().0).for_each(|(others, &weights)| {
            let (toward, square) = Lanes::gather(others.each_ref()).away_from(here);
            sum.add_scaled(toward, f32x4::new(weights) * kernel(square));
        });
        *force = sum.total();
    }
}
