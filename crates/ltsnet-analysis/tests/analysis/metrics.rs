use ltsnet::EdgeWeights;
use ltsnet_analysis::{Metric, measure, measure_with, preservation_by_node};

use crate::brute_force::{Drawing, mean};
use crate::generate::{graph, grid, random_graph, random_positions, random_weights, star, weighted};

#[track_caller]
fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "{found} is not within {tolerance} of {expected}");
}

#[test]
fn small_graphs_match_brute_force() {
    for seed in 0..40 {
        let nodes = 5 + 3 * seed as u32;
        let graph = random_graph(nodes, nodes * (1 + seed as u32 % 5) / 2 + 2, seed);
        for side in [4, 12, 1 << 20] {
            let positions = random_positions(nodes, side, seed);
            let (found, drawing) = (measure(&graph, &positions, 0).unwrap(), Drawing(&graph, &positions));
            assert_eq!(found.estimated, []);
            assert_eq!(found.crossings, drawing.crossings());
            assert_close(found.stress, drawing.stress(), 1e-9);
            assert_close(found.shape, drawing.shape(), 1e-9);
            assert_close(found.crowded, drawing.crowded(), 1e-9);
            assert_eq!(found.ties, None);
        }
    }
}

#[test]
fn preservation_matches_brute_force_for_each_node() {
    for seed in 0..20 {
        let nodes = 10 + 7 * seed as u32;
        let (graph, positions) = (
            random_graph(nodes, nodes * (1 + seed as u32 % 3), seed),
            random_positions(nodes, 1 << 20, seed),
        );
        let expected: Vec<f64> =
            (0..nodes).map(|node| Drawing(&graph, &positions).preservation(node)).collect();
        for (found, &expected) in
            preservation_by_node(&graph, &positions, 0).unwrap().into_iter().zip(&expected)
        {
            assert!(
                found == expected as f32 || found.is_nan() && expected.is_nan(),
                "{found} for {expected}"
            );
        }
        let overall = measure(&graph, &positions, 0).unwrap().neighborhood_preservation;
        assert_close(overall, mean(expected.into_iter()), 1e-9);
    }
}

#[test]
fn ties_match_brute_force_and_weights_change_no_other_score() {
    for seed in 0..20 {
        let nodes = 12 + 4 * seed as u32;
        let plain = random_graph(nodes, nodes * (1 + seed as u32 % 12), seed);
        let (edges, positions) = (random_weights(&plain, 6, seed), random_positions(nodes, 1 << 20, seed));
        let (graph, _) = weighted(nodes, &edges, EdgeWeights::Strength);
        let weight =
            |a: u32, b: u32| edges.iter().find(|edge| (edge.0, edge.1) == (a.min(b), a.max(b))).unwrap().2;
        let with = |choice| measure_with(&graph, choice, &positions, 0).unwrap();
        let (mut found, drawing) = (measure(&graph, &positions, 0).unwrap(), Drawing(&plain, &positions));
        assert_close(found.ties.take().unwrap(), drawing.ties(weight), 1e-9);
        assert_close(with(EdgeWeights::Length).ties.unwrap(), drawing.ties(|a, b| -weight(a, b)), 1e-9);
        assert_eq!(found, measure(&plain, &positions, 0).unwrap());
        assert_eq!(found, with(EdgeWeights::None));
    }
}

#[test]
fn scale_does_not_matter() {
    let (graph, positions) = (random_graph(80, 150, 1), random_positions(80, 1000, 1));
    for factor in [2f32.powi(-120), 2f32.powi(110)] {
        let scaled: Vec<f32> = positions.iter().map(|value| value * factor).collect();
        assert_eq!(measure(&graph, &scaled, 0), measure(&graph, &positions, 0));
    }
}

#[test]
fn a_large_grid_is_sampled_and_scores_like_a_small_one() {
    let [small, large] =
        [50, 200].map(grid).map(|(graph, positions)| measure(&graph, &positions, 0).unwrap());
    assert_eq!(small.estimated, []);
    assert_eq!(large.estimated, [Metric::NeighborhoodPreservation, Metric::Stress, Metric::Shape]);
    assert_close(large.stress, small.stress, 0.002);
    assert_close(large.neighborhood_preservation, 1.0, 0.01);
    assert_eq!((large.crossings, large.shape), (0.0, 1.0));
}

#[test]
fn sampled_crossings_match_the_known_rate_for_random_segments() {
    let edges = 60_000;
    let pairs = graph(2 * edges, (0..edges).map(|edge| (2 * edge, 2 * edge + 1)));
    let found = measure(&pairs, &random_positions(2 * edges, 1 << 20, 0), 0).unwrap();
    assert!(found.estimated.contains(&Metric::Crossings));
    // Four random points in a square are in convex position with chance 25/36; then one pairing in 3 crosses.
    assert_close(found.crossings / (25.0 / 108.0 * f64::from(edges).powi(2) / 2.0), 1.0, 0.02);
}

#[test]
fn thinned_hubs_score_like_brute_force() {
    let nodes = 24_000;
    let two_stars = graph(nodes, (2..nodes).map(|leaf| (leaf % 2, leaf)));
    let mut positions = random_positions(nodes, 1 << 20, 0);
    positions.iter_mut().step_by(4).for_each(|x| *x += (1 << 19) as f32);
    let found = preservation_by_node(&two_stars, &positions, 0).unwrap();
    let error =
        |node: u32| f64::from(found[node as usize]) - Drawing(&two_stars, &positions).preservation(node);
    assert_close(mean((0..20).map(error).map(f64::abs)), 0.0, 0.02);
}

#[test]
fn a_large_star_on_one_point_is_scored() {
    let found = measure(&star(100_000), &[3.0; 200_000], 0).unwrap();
    assert_eq!((found.neighborhood_preservation, found.stress, found.crossings), (1.0, 1.0, 0.0));
    assert_close(found.shape, 0.0, 1e-3);
    assert_eq!(found.crowded, 1.0);
}

#[test]
fn graphs_without_edges_have_scores() {
    for nodes in 0..4 {
        let found = measure(&graph(nodes, [].into_iter()), &random_positions(nodes, 9, 0), 0).unwrap();
        assert_eq!((found.neighborhood_preservation, found.stress, found.crossings), (1.0, 0.0, 0.0));
        assert_eq!(found.shape, if nodes < 2 { 1.0 } else { 0.0 });
    }
}

#[test]
fn bad_positions_are_refused() {
    let message = |positions: &[f32]| measure(&star(2), positions, 0).unwrap_err().to_string();
    assert_eq!(message(&[0.0; 3]), "positions must be 4 finite numbers, two for each node, not 3");
    assert!(message(&[0.0, 1.0, f32::NAN, 0.0]).ends_with("not NaN at index 2"));
    assert!(preservation_by_node(&star(2), &[f32::INFINITY; 4], 0).is_err());
}
