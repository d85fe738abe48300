//! Whether a graph's edges would be a fog.

use ltsnet::{Bfs, Graph};

/// Fewer edges than this can all be told apart.
const FEWEST_EDGES: usize = 200;

/// The mean degree from which a graph is dense: twice the most that can be drawn without crossings.
const DENSE_WITH_WEIGHTS: f64 = 12.0;
/// Without weights the backbone is a guess, so it takes more.
const DENSE_WITHOUT_WEIGHTS: f64 = 16.0;

/// Hops are averaged from this many nodes.
const SOURCES: usize = 4;
/// Within this many hops on average, no drawing keeps the edges short.
const SMALL_WORLD_HOPS: f64 = 3.0;
/// A node with this many times the mean degree is a hub. Meshes seldom have one.
const HUB: f64 = 3.0;
/// How many times longer than a random graph's a mesh's routes are, at the least. Social graphs have hubs, and
/// reach about 2.
const DETOUR_WITHOUT_HUBS: f64 = 1.5;
const DETOUR_WITH_HUBS: f64 = 3.0;

pub fn is_dense(graph: &Graph, has_weights: bool) -> bool {
    let least = if has_weights { DENSE_WITH_WEIGHTS } else { DENSE_WITHOUT_WEIGHTS };
    let joined = (0..graph.node_count() as u32).filter(|&node| graph.degree(node) > 0).count();
    graph.edge_count() >= FEWEST_EDGES
        && 2.0 * graph.edge_count() as f64 >= least * joined as f64
        && !is_mesh(graph)
}

/// A solid mesh has many edges, but they are short and show its shape. It is known by its long routes: those of a
/// random graph take about `ln n / ln degree` hops. The largest component decides.
fn is_mesh(graph: &Graph) -> bool {
    let components = graph.components();
    let nodes = components.nodes(0);
    let count = nodes.len() as f64;
    let degrees = nodes.iter().map(|&node| graph.degree(node) as f64);
    let mean_degree = degrees.clone().sum::<f64>() / count;
    let has_hubs = degrees.fold(0.0, f64::max) > HUB * mean_degree;

    let mut search = Bfs::new(graph);
    let hops_from = |source: usize| {
        search.run(graph, nodes[(2 * source + 1) * nodes.len() / (2 * SOURCES)]);
        search.reached().map(|(_, hops)| f64::from(hops)).sum::<f64>() / (count - 1.0)
    };
    let mean_hops = (0..SOURCES).map(hops_from).sum::<f64>() / SOURCES as f64;
    let detour = if has_hubs { DETOUR_WITH_HUBS } else { DETOUR_WITHOUT_HUBS };
    mean_hops > SMALL_WORLD_HOPS.max(detour * count.ln() / mean_degree.ln())
}
