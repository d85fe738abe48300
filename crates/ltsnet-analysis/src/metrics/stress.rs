use ltsnet::{Bfs, Graph};

use super::geometry::{Point, squared_distance};
use super::score::{Score, WORK};
use crate::random::Random;

/// However large the largest component is, this many of its nodes are sources, so that no one source sways the
/// mean.
const FEWEST_SOURCES: f64 = 48.0;

/// With q = r / d for each of N pairs, the best scale is `Σq / Σq²`, and the stress there `1 − (Σq)² / (N Σq²)`.
pub fn stress(graph: &Graph, points: &[Point], random: &mut Random) -> Score {
    if graph.edge_count() == 0 {
        return Score { value: 0.0, exact: true };
    }
    let (sources, exact) = choose_sources(graph, random);
    let mut search = Bfs::new(graph);
    let (mut pairs, mut sum, mut sum_of_squares) = (0.0, 0.0, 0.0);
    for source in sources {
        search.run(graph, source);
        for (node, hops) in search.reached() {
            let ratio =
                squared_distance(points[source as usize], points[node as usize]).sqrt() / f64::from(hops);
            pairs += 1.0;
            sum += ratio;
            sum_of_squares += ratio * ratio;
        }
    }
    let explained = if sum_of_squares > 0.0 { sum * sum / (pairs * sum_of_squares) } else { 0.0 };
    Score { value: (1.0 - explained).max(0.0), exact }
}

/// The same share of every component, and whether that is every node.
fn choose_sources(graph: &Graph, random: &mut Random) -> (Vec<u32>, bool) {
    let components = graph.components();
    let mut nodes = Vec::with_capacity(graph.node_count());
    let mut work = 0.0;
    for members in (0..components.count()).map(|component| components.nodes(component)) {
        work +=
            members.len() as f64 * members.iter().map(|&node| 1 + graph.degree(node)).sum::<usize>() as f64;
        nodes.extend_from_slice(members);
    }
    let share = (WORK as f64 / work).max(FEWEST_SOURCES / components.nodes(0).len() as f64);
    let sample = random.sample(nodes.len(), (share * nodes.len() as f64).ceil() as usize);
    let exact = sample.len() == nodes.len();
    (sample.into_iter().map(|index| nodes[index as usize]).collect(), exact)
}
