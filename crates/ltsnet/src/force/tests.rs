use super::repulsion::{Passes, Way};
use super::*;
use crate::affinity::{Affinities, ByHops, Dense, Neighborhoods, joint};
use crate::graph::{Hops, Leg, Routes};
use crate::init::Pivots;
use crate::levels::Draft;
use crate::random::{Purpose, Random};
use crate::task::finish;

const COUNT: usize = 61;

fn draft(all_pairs: bool) -> Draft {
    let graph = crate::graph::random_connected(COUNT, 30, 5);
    finish(async |progress| {
        let affinities = if all_pairs {
            Affinities::AllPairs(Dense::of(&graph, 5.0, &Threads::ONE, &progress).await)
        } else {
            Affinities::Nearest(
                joint(
                    &ByHops(&graph, &Neighborhoods::plain(5.0, 0)),
                    COUNT,
                    |_| 1.0,
                    &Threads::ONE,
                    &progress,
                )
                .await,
            )
        };
        Draft {
            affinities,
            masses: vec![1.0; COUNT],
            pivots: Pivots::choose(&graph, || Hops::new(&graph), 4, 0, &Threads::ONE, &progress).await,
            lengths: None,
        }
    })
}

fn with_lengths() -> Draft {
    let (graph, mut routes) = (crate::graph::random_connected(COUNT, 30, 5), Routes::with_capacity(0, 0));
    for node in 0..COUNT as u32 {
        routes
            .push(graph.neighbors(node).iter().map(|&to| Leg { to, length: 0.5 + ((node + to) % 5) as f32 }));
    }
    Draft { lengths: Some(Lengths::of(&routes)), ..draft(false) }
}

/// Checks the forces against central differences of the cost, on sparse, dense and coarse levels, and with lengths.
fn assert_gradient(lambdas: Lambdas) {
    let coarse =
        finish(async |progress| draft(false).coarsen(usize::MAX, &Threads::ONE, &progress).await).unwrap().0;
    for draft in [draft(false), draft(true), coarse, with_lengths()] {
        let pivots = draft.pivots.nodes.clone();
        let level = draft.finish(Vec::new(), 1.0, 0.7);
        let mut random = Random::new(1, Purpose::Sample, 0);
        let positions: Vec<Point> =
            level.masses.iter().map(|_| random.in_disc().map(|value| 3.0 * value)).collect();
        let mut forces =
            Forces::new(Repulsion::new(Passes { c1: Way::AllPairs, c2: None }), &level, &positions);
        let hop_length = forces.stress.hop_length;
        forces.compute(&level, &positions, &lambdas, 1.0, &Threads::ONE, &mut Stopwatch::default());

        let (mut error, mut size) = (0.0, 0.0);
        for node in (0..positions.len()).filter(|&node| !pivots.contains(&(node as u32))) {
            for axis in 0..2 {
                let cost = |shift: f32| {
                    let mut moved = positions.clone();
                    moved[node][axis] += shift;
                    Cost::of(&level, &moved, &lambdas, None, hop_length).total
                };
                let expected = -(cost(0.01) - cost(-0.01)) / 0.02 * positions.len() as f64 / 4.0;
                error += (expected - f64::from(forces.on_nodes[node][axis])).powi(2);
                size += expected * expected;
            }
        }
        assert!(size > 0.0 && (error / size).sqrt() < 2e-3, "{lambdas:?}: {error} of {size}");
    }
}

#[test]
fn kl_gradient_matches_finite_differences() {
    assert_gradient(Lambdas { kl: 0.7, ..Lambdas::default() });
}

#[test]
fn compression_gradient_matches_finite_differences() {
    assert_gradient(Lambdas { compression: 0.3, ..Lambdas::default() });
}

#[test]
fn entropy_gradient_matches_finite_differences() {
    assert_gradient(Lambdas { entropy: 0.6, ..Lambdas::default() });
}

#[test]
fn spring_gradient_matches_finite_differences() {
    assert_gradient(Lambdas { spring: 0.2, ..Lambdas::default() });
}

#[test]
fn stress_gradient_matches_finite_differences() {
    assert_gradient(Lambdas { stress: 2.0, ..Lambdas::default() });
}
