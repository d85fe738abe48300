//! The hops from up to 64 pivots in one search, with a bit for each. It passes over the edges once for each hop of
//! the graph's span, so it pays in a small world.

use super::Pivots;
use super::pivots::fitted_count;
use crate::Graph;
use crate::random::{Purpose, Random};
use crate::task::Progress;
use crate::threads::{CHUNK, Threads};

impl Pivots {
    /// Draws one pivot from each stretch of the nodes, which are in breadth-first order.
    pub async fn at_once(
        graph: &Graph,
        wanted: usize,
        seed: u32,
        threads: &Threads,
        progress: &Progress,
    ) -> Self {
        let (node_count, count) = (graph.node_count(), fitted_count(wanted, graph));
        let mut random = Random::new(seed, Purpose::Pivots, 0);
        let drawn = |stretch: usize| {
            ((stretch as u64 * node_count as u64 + random.below(node_count) as u64) / count as u64) as u32
        };
        let mut pivots = Self { nodes: (0..count).map(drawn).collect(), hops: vec![0.0; count * node_count] };
        // For each node, the pivots that have not reached it.
        let mut lacking = vec![u64::MAX >> (64 - count); node_count];
        pivots.nodes.iter().enumerate().for_each(|(bit, &node)| lacking[node as usize] &= !(1 << bit));
        let mut next = lacking.clone();
        for hops in 1.. {
            let pieces =
                next.chunks_mut(CHUNK).zip(pivots.hops.chunks_mut(CHUNK * count)).zip((0..).step_by(CHUNK));
            threads.for_each(pieces, |((next, rows), first)| {
                for ((next, row), node) in next.iter_mut().zip(rows.chunks_exact_mut(count)).zip(first..) {
                    *next = advance(graph, &lacking, node, hops as f32, row);
                }
            });
            if next == lacking {
                break;
            }
            std::mem::swap(&mut lacking, &mut next);
            progress.reach(hops, hops + 3).await;
        }
        pivots
    }
}

/// Notes in a node's row the pivots that reach it with this hop, and returns those that it still lacks.
#[inline(always)]
fn advance(graph: &Graph, lacking: &[u64], node: u32, hops: f32, row: &mut [f32]) -> u64 {
    let before = lacking[node as usize];
    if before == 0 {
        return 0;
    }
    let after =
        graph.neighbors(node).iter().fold(before, |bits, &neighbor| bits & lacking[neighbor as usize]);
    let mut arrived = before ^ after;
    while arrived != 0 {
        row[arrived.trailing_zeros() as usize] = hops;
        arrived &= arrived - 1;
    }
    after
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Bfs;
    use crate::graph::random_connected;
    use crate::task::finish;

    #[test]
    fn the_hops_are_those_of_a_search_from_each_pivot() {
        for (nodes, wanted) in [(3, 64), (61, 64), (700, 8), (1300, 64)] {
            let graph = random_connected(nodes, nodes / 3, wanted as u32);
            let pivots =
                finish(async |progress| Pivots::at_once(&graph, wanted, 1, &Threads::ONE, &progress).await);
            let mut search = Bfs::new(&graph);
            for (column, &pivot) in pivots.nodes.iter().enumerate() {
                search.run(&graph, pivot);
                assert!(pivots.rows().map(|row| row[column] as u32).eq(search.hops().iter().copied()));
            }
        }
    }
}
