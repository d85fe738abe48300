use super::perplexity::shell_probabilities;
use super::*;
use crate::graph::{Bfs, Dijkstra, Distances, Leg, Routes, random_connected};
use crate::random::{Purpose, Random};
use crate::task::finish;
use crate::threads::Threads;
use crate::{EdgeWeights, Graph, Weighted};
use std::collections::HashSet;

fn matrix(affinities: &Affinities, count: usize) -> Vec<Vec<f32>> {
    let row = |node| {
        let mut row = vec![0.0; count];
        affinities.for_each_in(node, |other, weight| row[other as usize] += weight);
        row
    };
    (0..count).map(row).collect()
}

fn nearest(graph: &Graph, rule: Neighborhoods) -> Vec<Vec<f32>> {
    let weight = |node| (graph.degree(node) as f32).powf(rule.degree_power);
    let sparse = finish(async |progress| {
        joint(&ByHops(graph, &rule), graph.node_count(), weight, &Threads::ONE, &progress).await
    });
    matrix(&Affinities::Nearest(sparse), graph.node_count())
}

#[test]
fn partial_bfs_finds_the_nearest_nodes_of_a_full_bfs() {
    for seed in 0..20 {
        let graph = random_connected(200, [0, 50, 3000][seed as usize % 3], seed);
        let (mut partial, mut full) = (PartialBfs::new(&graph), Bfs::new(&graph));
        for (source, count) in (0..200).zip([1, 7, 30, 120, 500].into_iter().cycle()) {
            partial.run(&graph, source, count, seed);
            full.run(&graph, source);
            let claimed: Vec<u32> = (1..)
                .zip(partial.shell_sizes())
                .flat_map(|(hops, &size)| vec![hops; size as usize])
                .collect();
            let actual: Vec<u32> = partial.nodes().iter().map(|&node| full.hops()[node as usize]).collect();
            let mut sorted = full.hops().to_vec();
            sorted.sort_unstable();
            assert_eq!(claimed, actual);
            assert_eq!(claimed, sorted[1..=count.min(199)]);
            assert_eq!(partial.nodes().iter().collect::<HashSet<_>>().len(), claimed.len());
        }
    }
}

#[test]
fn the_leaves_of_a_hub_sample_different_siblings() {
    let star = Graph::from_edges(2000, (1..2000).map(|leaf| (0, leaf))).unwrap();
    let (mut search, mut seen) = (PartialBfs::new(&star), HashSet::<u32>::new());
    for leaf in 1..2000 {
        search.run(&star, leaf, 10, 0);
        seen.extend(search.nodes());
    }
    assert!(seen.len() > 1990, "{}", seen.len());
}

#[test]
fn the_search_reaches_the_perplexity_or_the_nearest_attainable_one() {
    let mut random = Random::new(0, Purpose::Sample, 0);
    let mut probabilities = Vec::new();
    for _ in 0..2000 {
        let (shells, widest) = (1 + random.below(60), 1 + random.below(300));
        let sizes: Vec<u32> = (0..shells).map(|_| 1 + random.below(widest) as u32).collect();
        let wanted = 1.0 + 1500.0 * random.unit().powi(3);
        shell_probabilities(&sizes, wanted, &mut probabilities);
        let shells = || sizes.iter().zip(&probabilities).filter(|shell| *shell.1 > 0.0);
        let sum: f32 = shells().map(|(&size, p)| size as f32 * p).sum();
        let reached = shells().map(|(&size, p)| -(size as f32) * p * p.ln()).sum::<f32>().exp();
        let attainable = wanted.clamp(sizes[0] as f32, sizes.iter().sum::<u32>() as f32);
        assert!(
            (sum - 1.0).abs() < 1e-4 && (reached / attainable - 1.0).abs() < 1e-3,
            "{sizes:?}, {wanted}: {reached}"
        );
    }
}

#[test]
fn probabilities_are_a_gaussian_of_the_hops() {
    let mut p = Vec::new();
    shell_probabilities(&[4, 8, 12, 16], 20.0, &mut p);
    let precision = |hops: usize| (p[0] / p[hops - 1]).ln() / (hops * hops - 1) as f32;
    assert!(precision(2) > 0.0 && (precision(4) / precision(2) - 1.0).abs() < 1e-4);
}

#[test]
fn searching_every_node_gives_the_all_pairs_affinities() {
    let graph = random_connected(103, 40, 2);
    let sparse = nearest(&graph, Neighborhoods { count: 102, ..Neighborhoods::plain(12.0, 0) });
    let dense = finish(async |progress| Dense::of(&graph, 12.0, &Threads::ONE, &progress).await);
    let dense = matrix(&Affinities::AllPairs(dense), 103);
    assert!(sparse.concat().iter().zip(dense.concat()).all(|(a, b)| (a - b).abs() < 1e-6));
}

#[test]
fn affinities_are_symmetric_sum_to_one_and_keep_every_edge_of_a_hub() {
    let graph = random_connected(300, 200, 3);
    assert!(graph.degree(0) > 20);
    let p =
        nearest(&graph, Neighborhoods { per_degree: 2.0, degree_power: 0.5, ..Neighborhoods::plain(3.0, 0) });
    assert!((0..300).all(|a| p[a][a] == 0.0 && (0..a).all(|b| p[a][b] == p[b][a])));
    assert!((p.concat().iter().sum::<f32>() / 300.0 - 1.0).abs() < 1e-3);
    assert!(graph.edges().all(|(a, b)| p[a as usize][b as usize] > 0.0));
}

fn with_random_weights(graph: &Graph, levels: usize, seed: u32) -> Weighted {
    let mut random = Random::new(seed, Purpose::Sample, 1);
    let edges: Vec<_> = graph.edges().map(|(a, b)| (a, b, 1.0 + random.below(levels) as f64)).collect();
    let graph = Graph::from_weighted_edges(graph.node_count(), edges, EdgeWeights::Length).unwrap();
    Weighted::new(graph, EdgeWeights::Auto)
}

fn routes(weighted: &Weighted) -> Routes {
    let mut routes = Routes::with_capacity(0, 0);
    for node in 0..weighted.graph().node_count() as u32 {
        routes.push(weighted.lengths(node).map(|(to, length)| Leg { to, length }));
    }
    routes
}

/// Floyd and Warshall's.
fn all_routes(weighted: &Weighted) -> Vec<Vec<f32>> {
    let count = weighted.graph().node_count();
    let mut distances = vec![vec![f32::INFINITY; count]; count];
    for (node, row) in distances.iter_mut().enumerate() {
        row[node] = 0.0;
        weighted.lengths(node as u32).for_each(|(other, length)| row[other as usize] = length);
    }
    for (via, from, to) in (0..count.pow(3)).map(|at| (at / count / count, at / count % count, at % count)) {
        distances[from][to] = distances[from][to].min(distances[from][via] + distances[via][to]);
    }
    distances
}

#[test]
fn both_dijkstra_searches_find_the_shortest_routes() {
    for seed in 0..12 {
        let graph = random_connected(70, [0, 20, 900][seed as usize % 3], seed);
        let weighted = with_random_weights(&graph, [2, 1000][seed as usize % 2], seed);
        let routes = routes(&weighted);
        let (mut full, mut partial) = (Dijkstra::new(&routes), by_routes::PartialDijkstra::new(&routes));
        for ((source, mut truth), count) in
            (0..).zip(all_routes(&weighted)).zip([1, 7, 30, 500].into_iter().cycle())
        {
            full.search_from(source);
            assert!((0..70).all(|node| (full.to(node) - truth[node]).abs() < 1e-4));
            let found = partial.run(&routes, source, count);
            assert_eq!(found.len(), count.min(69));
            assert!(found.iter().all(|found| (found.distance - truth[found.node as usize]).abs() < 1e-4));
            truth.sort_by(f32::total_cmp);
            assert!(
                found.iter().zip(&truth[1..]).all(|(found, least)| (found.distance - least).abs() < 1e-4)
            );
        }
    }
}

#[test]
fn a_row_by_routes_has_the_perplexity_that_was_asked_for() {
    let routes = routes(&with_random_weights(&random_connected(200, 300, 1), 100_000, 1));
    let rule = Neighborhoods::plain(9.0, 0);
    let rows = ByRoutes(&routes, &rule);
    let mut scratch = rows.scratch();
    for node in 0..200 {
        let mut row = Vec::new();
        rows.append_row(node, 1.0, &mut scratch, &mut row);
        let perplexity = row.iter().map(|(_, p)| -p * p.ln()).sum::<f32>().exp();
        assert!((perplexity - 9.0).abs() < 0.3, "node {node}: {perplexity}");
    }
}

#[test]
fn a_ranking_keeps_each_nodes_strongest_ties_and_its_skeleton_is_connected() {
    let depth = Ranking::depth(6.0);
    for (levels, seed) in [(3, 0), (100_000, 1)] {
        let weighted = with_random_weights(&random_connected(120, 900, seed), levels, seed);
        let ranking = finish(async |progress| Ranking::of(&weighted, 6.0, &progress).await);
        for node in 0..120 {
            let ties = ranking.ties(node);
            let (kept, left): (Vec<_>, Vec<_>) =
                weighted.strengths(node).partition(|tie| ties.iter().any(|kept| kept.0 == tie.0));
            assert!(kept.len() >= depth.min(weighted.graph().degree(node)) && kept.len() == ties.len());
            assert!(kept.iter().all(|kept| left.iter().all(|left| left.1 <= kept.1)));
            assert!((ties.iter().map(|tie| tie.1).sum::<f32>() - 1.0).abs() < 1e-5);
        }
    }
    let cliques = (0..40).flat_map(|a| (0..a).map(move |b| (a, b, if a / 20 == b / 20 { 9.0 } else { 1.0 })));
    let weighted = Weighted::new(
        Graph::from_weighted_edges(40, cliques, EdgeWeights::Strength).unwrap(),
        EdgeWeights::Auto,
    );
    let ranking = finish(async |progress| Ranking::of(&weighted, 6.0, &progress).await);
    assert_eq!(ranking.skeleton(weighted.graph()).unwrap().graph().components().count(), 1);
}

#[test]
fn two_hops_are_those_of_a_full_bfs_or_a_fair_sample_of_them() {
    for seed in 0..9 {
        let graph = random_connected(200, [0, 50, 3000][seed as usize % 3], seed);
        let (mut partial, mut full) = (PartialBfs::new(&graph), Bfs::new(&graph));
        for (source, most_paths) in (0..200).zip([1, 9, 100_000].into_iter().cycle()) {
            let stride = partial.run_two_hops(&graph, source, most_paths, seed);
            full.run(&graph, source);
            let (neighbors, further) = partial.nodes().split_at(partial.shell_sizes()[0] as usize);
            let all = full.reached().filter(|&(_, hops)| hops == 2).count();
            assert!(
                neighbors == graph.neighbors(source)
                    && further.iter().all(|&node| full.hops()[node as usize] == 2)
            );
            assert_eq!(further.iter().collect::<HashSet<_>>().len(), further.len());
            assert!(if stride == 1.0 { further.len() == all } else { further.len() <= most_paths + 1 });
        }
    }
    let star = Graph::from_edges(2000, (1..2000).map(|leaf| (0, leaf))).unwrap();
    let (mut search, mut times) = (PartialBfs::new(&star), vec![0; 2000]);
    for leaf in 1..2000 {
        search.run_two_hops(&star, leaf, 40, 0);
        search.nodes().iter().for_each(|&node| times[node as usize] += 1);
    }
    assert!(times[1..].iter().all(|times| (15..80).contains(times)));
}

#[test]
fn a_thinned_row_keeps_its_heavy_entries_and_its_sum() {
    let weight = |node: u32| if node % 100 == 7 { 200.0 } else { 1.0 + (node % 3) as f32 };
    let row = |longest: usize| {
        let mut builder = SparseBuilder::new(501, 0, longest, &Threads::ONE);
        builder.add_rows(501, |node, row| {
            (0..500).take(if node == 500 { 500 } else { 0 }).for_each(|other| row.add(other, weight(other)))
        });
        matrix(&Affinities::Nearest(builder.finish()), 501).remove(500)
    };
    let (whole, thinned) = (row(usize::MAX), row(32));
    assert!((16..=33).contains(&thinned.iter().filter(|&&weight| weight > 0.0).count()));
    assert!((7..500).step_by(100).all(|node| (thinned[node] / whole[node] - 1.0).abs() < 0.04));
}
