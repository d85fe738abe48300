//! Communities, PageRank and routes where weights count.

use ltsnet::{EdgeWeights, Weighted};
use ltsnet_analysis::*;

use crate::generate::{WeightedEdge, clique, random_graph, random_weights, weighted};

const SENSES: [EdgeWeights; 2] = [EdgeWeights::Strength, EdgeWeights::Length];

#[test]
fn groups_that_only_the_weights_show_are_found_at_any_scale() {
    let planted: Vec<u32> = (0..45).map(|node| node / 15).collect();
    for (sense, inside, between) in [(SENSES[0], 9.0, 1.0), (SENSES[0], 1e-20, 1e-32), (SENSES[1], 1e9, 9e9)]
    {
        let weigh = |(a, b): (u32, u32)| (a, b, if a / 15 == b / 15 { inside } else { between });
        let (graph, weighted) = weighted(45, &clique(45).edges().map(weigh).collect::<Vec<_>>(), sense);
        assert_eq!(weighted_communities(&weighted, 0), planted);
        assert_eq!(communities(&graph, 0), [0; 45]);
    }
}

#[test]
fn ignored_and_equal_weights_change_nothing() {
    for seed in 0..10 {
        let plain = random_graph(200, 500, seed);
        let (uneven, _) = weighted(200, &random_weights(&plain, 50, seed), EdgeWeights::Strength);
        let (_, even) = weighted(200, &random_weights(&plain, 1, seed), EdgeWeights::Strength);
        for weighted in [Weighted::new(uneven, EdgeWeights::None), even] {
            assert_eq!(weighted_communities(&weighted, 3), communities(&plain, 3));
            assert_eq!(weighted_pagerank(&weighted), pagerank(&plain));
            assert_eq!(shortest_route(&weighted, 0, 1), shortest_path(&plain, 0, 1));
        }
    }
}

#[test]
fn weighted_pagerank_solves_its_equation() {
    let arcs = random_weights(&random_graph(40, 90, 1), 20, 1);
    let ranks = weighted_directed_pagerank(40, arcs.iter().copied(), EdgeWeights::Strength).unwrap();
    let moves_to = |from: u32, to: u32| {
        let leaving = arcs.iter().filter(|arc| arc.0 == from);
        let total: f64 = leaving.clone().map(|arc| arc.2).sum();
        if total == 0.0 {
            1.0 / 40.0
        } else {
            leaving.filter(|arc| arc.1 == to).map(|arc| arc.2 / total).sum()
        }
    };
    for node in 0..40 {
        let received: f64 = (0..40).map(|from| f64::from(ranks[from as usize]) * moves_to(from, node)).sum();
        assert!((f64::from(ranks[node as usize]) - (0.15 / 40.0 + 0.85 * received)).abs() < 1e-5);
    }
    assert!(weighted_directed_pagerank(2, [(0, 2, 1.0)], EdgeWeights::Length).is_err());
}

#[test]
fn directed_and_undirected_pagerank_agree_on_awkward_weights() {
    let awkward = [0.0, -3.0, f64::NAN, f64::INFINITY, f64::NEG_INFINITY, 1e-6, 1e6];
    for (seed, sense) in (0..12).zip(SENSES.into_iter().cycle()) {
        let mut edges = random_weights(&random_graph(30, 60, seed), 9, seed);
        edges.iter_mut().step_by(3).zip(awkward).for_each(|(edge, weight)| edge.2 = weight);
        if seed >= 10 {
            edges.iter_mut().for_each(|edge| edge.2 = -1.0);
        }
        let both_ways = edges.iter().flat_map(|&(a, b, weight)| [(a, b, weight), (b, a, weight)]);
        let directed = weighted_directed_pagerank(30, both_ways, sense).unwrap();
        let undirected = weighted_pagerank(&weighted(30, &edges, sense).1);
        assert!(directed.iter().zip(undirected).all(|(a, b)| (a - b).abs() < 1e-5), "{seed}");
        assert!((directed.iter().sum::<f32>() - 1.0).abs() < 1e-5);
    }
}

#[test]
fn routes_are_real_and_as_short_as_relaxing_every_edge_makes_them() {
    for (seed, sense) in (0..6).zip(SENSES.into_iter().cycle()) {
        let edges = random_weights(&random_graph(30, 40, seed), 30, seed);
        let length = |edge: &WeightedEdge| if sense == EdgeWeights::Length { edge.2 } else { 1.0 / edge.2 };
        let step = |ends: &[u32]| {
            length(edges.iter().find(|edge| ends.contains(&edge.0) && ends.contains(&edge.1)).unwrap())
        };
        let (_, weighted) = weighted(30, &edges, sense);
        for from in 0..30 {
            let mut least = [f64::INFINITY; 30];
            least[from as usize] = 0.0;
            for edge in edges.iter().cycle().take(30 * edges.len()) {
                for (a, b) in [(edge.0, edge.1), (edge.1, edge.0)] {
                    least[b as usize] = least[b as usize].min(least[a as usize] + length(edge));
                }
            }
            for (to, least) in (0..).zip(least) {
                let route = shortest_route(&weighted, from, to).unwrap();
                assert_eq!(route.is_some(), least.is_finite());
                if let Some(route) = route {
                    assert_eq!((route[0], route[route.len() - 1]), (from, to));
                    assert!((route.windows(2).map(step).sum::<f64>() - least).abs() <= 1e-6 * least);
                }
            }
        }
        assert!(shortest_route(&weighted, 30, 0).is_err());
    }
}
