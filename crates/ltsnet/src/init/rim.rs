//! The outline of a surface mesh.

use crate::Graph;

/// A graph with a higher degree is not taken for a mesh. This also bounds the search for an edge's faces.
const HIGHEST_DEGREE: usize = 24;

/// The longest chain of edges that have a face on one side only, if the graph is a mesh of triangles
/// or of quadrilaterals.
pub(crate) fn longest_rim(graph: &Graph) -> Option<Vec<u32>> {
    let count = graph.node_count();
    if graph.edge_count() > 3 * count
        || 2 * graph.edge_count() < 3 * count
        || (0..count as u32).any(|node| graph.degree(node) > HIGHEST_DEGREE)
    {
        return None;
    }
    let faces = if 4 * graph.edge_count() > 9 * count { shared_neighbors } else { quadrilaterals_on };
    let mut along_rim = Vec::new();
    let mut irregular = 0;
    for (a, b) in graph.edges() {
        match faces(graph, a, b) {
            1 => along_rim.push((a, b)),
            2 => {}
            _ if irregular > graph.edge_count() / 50 => return None,
            _ => irregular += 1,
        }
    }
    let rims = Graph::from_edges(count, along_rim).ok()?;
    let rim = follow(&rims, *rims.components().nodes(0).last()?);
    (rim.len() * rim.len() >= count).then_some(rim)
}

fn shared_neighbors(graph: &Graph, a: u32, b: u32) -> usize {
    graph
        .neighbors(a)
        .iter()
        .map(|node| graph.neighbors(b).iter().filter(|&other| other == node).count())
        .sum()
}

fn quadrilaterals_on(graph: &Graph, a: u32, b: u32) -> usize {
    // Each corner beside a shares a itself with b.
    graph
        .neighbors(a)
        .iter()
        .filter(|&&corner| corner != b)
        .map(|&corner| shared_neighbors(graph, corner, b) - 1)
        .sum()
}

/// Depth-first order, which goes round a rim even where it is pinched or has a gap.
fn follow(rims: &Graph, start: u32) -> Vec<u32> {
    let mut passed = vec![false; rims.node_count()];
    let (mut chain, mut open) = (Vec::new(), vec![start]);
    while let Some(node) = open.pop() {
        if !std::mem::replace(&mut passed[node as usize], true) {
            chain.push(node);
            open.extend(rims.neighbors(node));
        }
    }
    chain
}
