//! Generated graphs, and plain measures of a drawing.
#![allow(dead_code, reason = "each test file uses a part of this module")]

use ltsnet::{Graph, Layout, Options};
use rand_core::{RngCore, SeedableRng};
use std::collections::HashSet;

pub type Edges = Vec<(u32, u32)>;
pub type Point = [f32; 2];

pub const METHODS: [&str; 4] = ["l", "fit", "bh", "exact"];

pub fn graph(edges: Edges) -> Graph {
    let count = edges.iter().map(|&(a, b)| a.max(b) as usize + 1).max().unwrap_or(0);
    Graph::from_edges(count, edges).unwrap()
}

pub fn grid(width: u32, height: u32) -> Edges {
    let across = (0..width * height).filter(|node| node % width > 0).map(|node| (node - 1, node));
    across.chain((width..width * height).map(|node| (node - width, node))).collect()
}

pub fn path(first: u32, count: u32) -> Edges {
    (first + 1..first + count).map(|node| (node - 1, node)).collect()
}

pub fn star(count: u32) -> Edges {
    (1..count).map(|leaf| (0, leaf)).collect()
}

pub fn clique(count: u32) -> Edges {
    (0..count).flat_map(|a| (0..a).map(move |b| (a, b))).collect()
}

/// Groups of `size` nodes, with one edge in ten leaving its group.
pub fn clusters(groups: u32, size: u32, seed: u64) -> Edges {
    let mut random = rand_pcg::Pcg32::seed_from_u64(seed);
    let mut edge = |index: u32| {
        let node = index / 5;
        let anywhere = random.next_u32() % (groups * size);
        (node, if random.next_u32() % 10 == 0 { anywhere } else { node / size * size + anywhere % size })
    };
    (0..5 * groups * size).map(&mut edge).collect()
}

pub fn shifted(edges: Edges, by: u32) -> Edges {
    edges.into_iter().map(|(a, b)| (a + by, b + by)).collect()
}

/// From text such as `method=bh seed=3`.
pub fn options(text: &str) -> Options {
    let mut options = Options::default();
    for (name, value) in text.split_whitespace().filter_map(|item| item.split_once('=')) {
        options.set(name, value).unwrap();
    }
    options
}

pub fn start(graph: &Graph, settings: &str) -> Layout {
    Layout::new(graph.clone(), options(settings)).unwrap()
}

pub fn points(layout: &mut Layout) -> Vec<Point> {
    layout.positions().as_chunks().0.to_vec()
}

pub fn finish(layout: &mut Layout) -> Vec<Point> {
    layout.step(u32::MAX);
    assert!(layout.is_done());
    points(layout)
}

pub fn draw(graph: &Graph, settings: &str) -> Vec<Point> {
    finish(&mut start(graph, settings))
}

pub fn distance(a: Point, b: Point) -> f32 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

pub fn mean_distance(pairs: impl Iterator<Item = (Point, Point)>) -> f32 {
    let (sum, count) = pairs.fold((0.0, 0.0), |(sum, count), (a, b)| (sum + distance(a, b), count + 1.0));
    sum / count
}

pub fn mean_shift(before: &[Point], after: &[Point]) -> f32 {
    mean_distance(before.iter().copied().zip(after.iter().copied()))
}

pub fn assert_finite_and_distinct(points: &[Point], case: &str) {
    assert!(points.as_flattened().iter().all(|value| value.is_finite()), "{case}: not finite");
    let distinct: HashSet<_> = points.iter().map(|point| point.map(f32::to_bits)).collect();
    assert_eq!(distinct.len(), points.len(), "{case}: nodes coincide");
}

/// The mean Jaccard index of the nodes within two hops and as many nearest points.
pub fn neighborhood_preservation(graph: &Graph, points: &[Point]) -> f32 {
    let nodes = (0..points.len() as u32).step_by(points.len().div_ceil(200));
    let score = |node: u32| {
        let twice = graph
            .neighbors(node)
            .iter()
            .flat_map(|&next| graph.neighbors(next).iter().copied().chain([next]));
        let wanted: HashSet<u32> = twice.filter(|&other| other != node).collect();
        let mut others: Vec<u32> = (0..points.len() as u32).filter(|&other| other != node).collect();
        others.sort_by_cached_key(|&other| distance(points[node as usize], points[other as usize]).to_bits());
        let shared = others[..wanted.len()].iter().filter(|other| wanted.contains(other)).count();
        shared as f32 / (2 * wanted.len() - shared) as f32
    };
    nodes.clone().map(score).sum::<f32>() / nodes.len() as f32
}

pub fn crossings(graph: &Graph, points: &[Point]) -> usize {
    let edges: Vec<[Point; 2]> =
        graph.edges().map(|(a, b)| [points[a as usize], points[b as usize]]).collect();
    let side = |[p, q]: [Point; 2], r: Point| (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]);
    let parts = |line: [Point; 2], other: [Point; 2]| side(line, other[0]) * side(line, other[1]) < 0.0;
    (0..edges.len())
        .map(|at| {
            edges[..at].iter().filter(|&&other| parts(edges[at], other) && parts(other, edges[at])).count()
        })
        .sum()
}

/// Numbers from 0 to 1.
pub fn units(seed: u64) -> impl FnMut() -> f64 {
    let mut random = rand_pcg::Pcg32::seed_from_u64(seed);
    move || f64::from(random.next_u32()) / 2f64.powi(32)
}

/// The share of the nodes whose nearest node is within 0.15 of an even spacing.
pub fn crowded(points: &[Point]) -> f32 {
    let [width, height] = extent(points);
    overlapping(points, &vec![0.075 * width.max(height) / (points.len() as f32).sqrt(); points.len()])
}

/// The share of the discs that overlap another.
pub fn overlapping(points: &[Point], radii: &[f32]) -> f32 {
    let nodes = || 0..points.len();
    let overlaps =
        |&a: &usize| nodes().any(|b| a != b && distance(points[a], points[b]) < radii[a] + radii[b]);
    nodes().filter(overlaps).count() as f32 / points.len() as f32
}

pub fn extent(points: &[Point]) -> Point {
    [0, 1].map(|axis| {
        let values = || points.iter().map(|point| point[axis]);
        values().fold(f32::MIN, f32::max) - values().fold(f32::MAX, f32::min)
    })
}

/// The share of each node's five nearest that are in its group.
pub fn purity(points: &[Point], group: impl Fn(usize) -> usize) -> f32 {
    let alike = |node: usize| {
        let mut others: Vec<usize> = (0..points.len()).filter(|&other| other != node).collect();
        others.sort_by_cached_key(|&other| distance(points[node], points[other]).to_bits());
        others[..5].iter().filter(|&&other| group(other) == group(node)).count()
    };
    (0..points.len()).map(alike).sum::<usize>() as f32 / (5 * points.len()) as f32
}

/// A tree that grows hubs, by preferential attachment.
pub fn hubs(count: u32, seed: u64) -> Edges {
    let (mut unit, mut edges) = (units(seed), vec![(1, 0)]);
    for node in 2..count {
        let (a, b) = edges[(unit() * edges.len() as f64) as usize];
        edges.push((node, if unit() < 0.5 { a } else { b }));
    }
    edges
}
