use ltsnet::{EdgeWeights, Graph};
use ltsnet_analysis::{Backbone, backbone};

use crate::generate::*;

fn backbone_of(nodes: u32, edges: &[WeightedEdge], sense: EdgeWeights) -> Backbone {
    let (graph, weighted) = weighted(nodes, edges, sense);
    backbone(&graph, &weighted, &edges.iter().map(|&(a, b, _)| [b, a]).collect::<Vec<_>>())
}

/// Each node of a cube is joined to all 26 around it.
fn solid_mesh(side: u32) -> Graph {
    let place = |node: u32| [node % side, node / side % side, node / side / side];
    let touch = |&(a, b): &(u32, u32)| (0..3).all(|axis| place(a)[axis].abs_diff(place(b)[axis]) <= 1);
    graph(side.pow(3), clique(side.pow(3)).edges().filter(touch))
}

#[test]
fn only_dense_small_worlds_are_thinned() {
    let cases = [
        (random_graph(300, 6000, 0), true),
        (random_graph(5000, 50_000, 0), true),
        (random_graph(300, 1200, 0), false),
        (clique(12), false),
        (star(2000), false),
        (grid(40).0, false),
        (solid_mesh(7), false),
        (solid_mesh(11), false),
        (star(0), false),
    ];
    for (index, (graph, is_dense)) in cases.into_iter().enumerate() {
        for sense in [EdgeWeights::Strength, EdgeWeights::Length, EdgeWeights::None] {
            let found = backbone_of(graph.node_count() as u32, &random_weights(&graph, 100, 0), sense);
            assert_eq!((found.is_thinned, found.shown.contains(&false)), (is_dense, is_dense), "{index}");
        }
    }
    assert!(!backbone_of(40, &random_weights(&clique(40), 1, 0), EdgeWeights::Strength).is_thinned);
}

#[test]
fn an_edge_is_shown_if_it_is_among_the_four_strongest_of_an_end() {
    for seed in 0..6 {
        let (sense, sign) = [(EdgeWeights::Strength, 1.0), (EdgeWeights::Length, -1.0)][seed as usize % 2];
        let edges = random_weights(&random_graph(60, 700, seed), 1 << 20, seed);
        let found = backbone_of(60, &edges, sense);
        for (&(a, b, weight), shown) in edges.iter().zip(found.shown) {
            let stronger = |end| {
                edges.iter().filter(|it| (it.0 == end || it.1 == end) && sign * it.2 > sign * weight).count()
            };
            assert_eq!(shown, stronger(a) < 4 || stronger(b) < 4);
        }
    }
}

#[test]
fn equal_ties_make_no_hub_and_negative_ones_no_backbone() {
    let weigh = |(a, b): (u32, u32)| (a, b, if a / 40 == b / 40 { 1.0 + f64::from(a / 40) } else { -9.0 });
    let edges: Vec<_> = clique(80).edges().map(weigh).collect();
    let found = backbone_of(80, &edges, EdgeWeights::Strength);
    let shown = edges.iter().zip(&found.shown).filter(|(_, shown)| **shown).map(|(edge, _)| edge);
    assert!(shown.clone().all(|edge| edge.2 > 0.0));
    assert!(
        edges.iter().zip(found.prominence).all(|(edge, prominence)| (prominence > 0.0) == (edge.2 > 0.0))
    );
    let kept = graph(80, shown.map(|&(a, b, _)| (a, b)));
    assert!((0..80).all(|node| (4..12).contains(&kept.degree(node))));
}

#[test]
fn without_weights_the_backbone_lies_inside_groups() {
    let mut below = numbers(0);
    let is_joined = |&(a, b): &(u32, u32)| below(100) < if a / 30 == b / 30 { 60 } else { 8 };
    let edges: Vec<_> = clique(120).edges().filter(is_joined).map(|(a, b)| (a, b, 1.0)).collect();
    let found = backbone_of(120, &edges, EdgeWeights::None);
    let between = edges.iter().zip(found.shown).filter(|((a, b, _), _)| a / 30 != b / 30);
    assert!(between.clone().count() > 300 && between.filter(|(_, shown)| *shown).count() < 5);
}

#[test]
fn prominence_follows_the_weights_and_uses_its_range_whatever_their_skew() {
    for orders in [1.0, 12.0] {
        let edges: Vec<_> =
            (1..=200).map(|leaf| (0, leaf, 10f64.powf(orders * f64::from(leaf) / 200.0))).collect();
        let strengths = backbone_of(201, &edges, EdgeWeights::Strength).prominence;
        let mut lengths = backbone_of(201, &edges, EdgeWeights::Length).prominence;
        lengths.reverse();
        for rising in [strengths, lengths] {
            assert!(
                rising.is_sorted() && (0.0..0.1).contains(&rising[0]) && (0.95..=1.0).contains(&rising[199])
            );
            assert!((0.2..0.6).contains(&rising[100]));
        }
    }
}

#[test]
fn loops_and_edges_of_another_graph_do_no_harm() {
    let (graph, weighted) = weighted(3, &[(0, 1, 1.0), (1, 2, 2.0)], EdgeWeights::Strength);
    assert_eq!(
        backbone(&graph, &weighted, &[[1, 1], [0, 2], [7, 0], [0, 7]]).prominence,
        [0.5, 0.0, 0.0, 0.0]
    );
}
