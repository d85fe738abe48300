//! The affinities of exact tsNET: a full search from every node.

use super::perplexity::shell_probabilities;
use crate::Graph;
use crate::graph::Bfs;
use crate::task::Progress;
use crate::threads::Threads;

/// Products of smaller values would be subnormal floats, which are very slow and add nothing to a sum.
const SMALLEST: f32 = 1e-20;
/// The matrix is mirrored in bands of this many rows, so that reading down a column stays in the cache.
const TILE: usize = 32;

/// A full matrix, with rows padded to whole SIMD vectors.
pub(crate) struct Dense {
    stride: usize,
    values: Vec<f32>,
}

impl Dense {
    pub fn row(&self, node: usize) -> &[f32] {
        &self.values[node * self.stride..][..self.stride]
    }

    pub async fn of(graph: &Graph, perplexity: f32, threads: &Threads, progress: &Progress) -> Self {
        let count = graph.node_count();
        let stride = count.next_multiple_of(4);
        let mut values = vec![0.0; count * stride];
        let mut searches: Vec<_> = (0..threads.count()).map(|_| Bfs::new(graph)).collect();
        let fill = |nodes: std::ops::Range<usize>| {
            let rows = values[nodes.start * stride..].chunks_mut(stride).zip(nodes);
            threads.for_each_with(&mut searches, rows, |search, (row, node)| {
                search.run(graph, node as u32);
                fill_row(row, search.hops(), perplexity);
            });
        };
        progress.part(0.0, 0.9).in_pieces(count, count + graph.edge_count(), fill).await;
        let mut matrix = Self { stride, values };
        let mirror =
            |bands: std::ops::Range<usize>| bands.for_each(|band| matrix.symmetrize(band * TILE, count));
        progress.part(0.9, 1.0).in_pieces(count.div_ceil(TILE), TILE * count, mirror).await;
        matrix
    }

    fn symmetrize(&mut self, first_row: usize, count: usize) {
        for column in first_row..count {
            for row in first_row..column.min(first_row + TILE) {
                let (upper, lower) = (row * self.stride + column, column * self.stride + row);
                let mean = 0.5 * (self.values[upper] + self.values[lower]);
                (self.values[upper], self.values[lower]) = (mean, mean);
            }
        }
    }
}

fn fill_row(row: &mut [f32], hops: &[u32], perplexity: f32) {
    let mut shell_sizes = vec![0; hops.iter().max().map_or(0, |&most| most as usize + 1)];
    hops.iter().for_each(|&hops| shell_sizes[hops as usize] += 1);
    let mut probabilities = Vec::new();
    shell_probabilities(&shell_sizes[1..], perplexity, &mut probabilities);
    probabilities.insert(0, 0.0);
    probabilities.iter_mut().filter(|value| **value < SMALLEST).for_each(|value| *value = 0.0);
    row.iter_mut().zip(hops).for_each(|(value, &hops)| *value = probabilities[hops as usize]);
}
