//! A sparse matrix whose rows are padded to whole SIMD vectors.

use crate::geometry::total;
use wide::f32x4;

/// Four entries of a row. Padding points at the row's own node, with weight 0.
#[derive(Clone, Copy)]
pub(crate) struct Block {
    pub nodes: [u32; 4],
    pub weights: f32x4,
}

pub(crate) struct Sparse {
    pub(super) starts: Vec<u32>,
    pub(super) blocks: Vec<Block>,
}

impl Sparse {
    pub fn row_count(&self) -> usize {
        self.starts.len() - 1
    }

    /// The mean number of entries in a row, padding included.
    pub fn row_length(&self) -> usize {
        4 * self.blocks.len() / self.row_count().max(1) + 1
    }

    #[inline]
    pub fn blocks(&self, node: usize) -> &[Block] {
        &self.blocks[self.starts[node] as usize..self.starts[node + 1] as usize]
    }

    #[inline(always)]
    pub fn rows_from(&self, first: usize) -> impl Iterator<Item = &[Block]> {
        self.starts[first..].windows(2).map(|ends| &self.blocks[ends[0] as usize..ends[1] as usize])
    }

    /// Calls `visit` with each node of a row and its weight.
    #[inline]
    pub fn for_each_in(&self, node: usize, mut visit: impl FnMut(u32, f32)) {
        for block in self.blocks(node) {
            for (other, weight) in block.nodes.into_iter().zip(block.weights.to_array()) {
                if weight > 0.0 {
                    visit(other, weight);
                }
            }
        }
    }

    pub fn row_sum(&self, node: usize) -> f32 {
        total(self.blocks(node).iter().fold(f32x4::ZERO, |sum, block| sum + block.weights))
    }
}
