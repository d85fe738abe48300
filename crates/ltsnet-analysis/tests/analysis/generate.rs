use ltsnet::{EdgeWeights, Graph, Weighted};
use rand_core::{RngCore, SeedableRng};
use rand_pcg::Pcg32;

pub fn numbers(seed: u64) -> impl FnMut(u32) -> u32 {
    let mut random = Pcg32::seed_from_u64(seed);
    move |bound| random.next_u32() % bound
}

pub fn graph(nodes: u32, edges: impl Iterator<Item = (u32, u32)>) -> Graph {
    Graph::from_edges(nodes as usize, edges.collect::<Vec<_>>()).unwrap()
}

pub fn random_graph(nodes: u32, edges: u32, seed: u64) -> Graph {
    let mut below = numbers(seed);
    graph(nodes, (0..edges).map(|_| (below(nodes), below(nodes))))
}

pub fn star(nodes: u32) -> Graph {
    graph(nodes, (1..nodes).map(|leaf| (0, leaf)))
}

/// Whole numbers below `side`: a small side gives coincident and collinear points, and equal distances.
pub fn random_positions(nodes: u32, side: u32, seed: u64) -> Vec<f32> {
    let mut below = numbers(!seed);
    (0..2 * nodes).map(|_| below(side) as f32).collect()
}

pub fn grid(side: u32) -> (Graph, Vec<f32>) {
    let nodes = side * side;
    let across = (0..nodes).filter(|node| node % side > 0).map(|node| (node - 1, node));
    let down = (side..nodes).map(|node| (node - side, node));
    let positions = (0..nodes).flat_map(|node| [(node % side) as f32, (node / side) as f32]).collect();
    (graph(nodes, across.chain(down)), positions)
}

pub type WeightedEdge = (u32, u32, f64);

pub fn weighted(nodes: u32, edges: &[WeightedEdge], sense: EdgeWeights) -> (Graph, Weighted) {
    let graph = Graph::from_weighted_edges(nodes as usize, edges.iter().copied(), sense).unwrap();
    (graph.clone(), Weighted::new(graph, EdgeWeights::Auto))
}

/// Distinct pairs, each with a whole weight from 1 to `heaviest`.
pub fn random_weights(graph: &Graph, heaviest: u32, seed: u64) -> Vec<WeightedEdge> {
    let mut below = numbers(seed);
    graph.edges().map(|(a, b)| (a, b, f64::from(1 + below(heaviest)))).collect()
}

pub fn clique(nodes: u32) -> Graph {
    graph(nodes, (0..nodes).flat_map(|a| (0..a).map(move |b| (a, b))))
}
