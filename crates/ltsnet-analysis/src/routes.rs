use std::cmp::Reverse;
use std::collections::BinaryHeap;

use ltsnet::{EdgeWeights, Error, Weighted};

use crate::ends::check_ends;
use crate::shortest_path;

/// A route of the least total length, both ends included, or `None` if no ties connect the nodes. The length of a
/// strength is its inverse. Without weights this is [`shortest_path`].
///
/// ```
/// use ltsnet::{EdgeWeights, Graph, Weighted};
///
/// let roads = Graph::from_weighted_edges(3, [(0, 1, 1.0), (1, 2, 1.0), (0, 2, 5.0)], EdgeWeights::Length)?;
/// let roads = Weighted::new(roads, EdgeWeights::Auto);
/// assert_eq!(ltsnet_analysis::shortest_route(&roads, 0, 2)?, Some(vec![0, 1, 2]));
/// # Ok::<(), ltsnet::Error>(())
/// ```
pub fn shortest_route(weighted: &Weighted, from: u32, to: u32) -> Result<Option<Vec<u32>>, Error> {
    if weighted.sense() == EdgeWeights::None {
        return shortest_path(weighted.graph(), from, to);
    }
    let count = weighted.graph().node_count();
    check_ends(from, to, count)?;
    // Dijkstra's search, from the end, so that each node learns its next step. Distances sort as their bits do.
    let (mut distances, mut next_steps) = (vec![f64::INFINITY; count], vec![to; count]);
    distances[to as usize] = 0.0;
    let mut queue = BinaryHeap::from([Reverse((0, to))]);
    while let Some(Reverse((bits, node))) = queue.pop() {
        if node == from {
            let step = |&node: &u32| (node != to).then(|| next_steps[node as usize]);
            return Ok(Some(std::iter::successors(Some(from), step).collect()));
        }
        let distance = f64::from_bits(bits);
        if distance > distances[node as usize] {
            continue;
        }
        for (neighbor, length) in weighted.lengths(node) {
            let further = distance + f64::from(length);
            if further < distances[neighbor as usize] {
                (distances[neighbor as usize], next_steps[neighbor as usize]) = (further, node);
                queue.push(Reverse((further.to_bits(), neighbor)));
            }
        }
    }
    Ok(None)
}
