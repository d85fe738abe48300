//! Builds a [`Sparse`] matrix, some rows at a time and on several threads.

use super::sparse::{Block, Sparse};
use crate::geometry::total;
use crate::random::{scatter, unit};
use crate::threads::Threads;
use wide::f32x4;

/// One thread's task: long enough to repay handing it over, and short enough to share the work evenly.
const ROWS_IN_PIECE: usize = 64;

pub(crate) struct SparseBuilder<'a> {
    matrix: Sparse,
    /// One for each thread.
    rows: Vec<OpenRow>,
    pieces: Vec<Piece>,
    longest_row: usize,
    threads: &'a Threads,
}

/// Consecutive rows, on their way into the matrix.
#[derive(Default)]
struct Piece {
    ends: Vec<u32>,
    blocks: Vec<Block>,
}

impl<'a> SparseBuilder<'a> {
    pub fn new(row_count: usize, expected_entries: usize, longest_row: usize, threads: &'a Threads) -> Self {
        let mut starts = Vec::with_capacity(row_count + 1);
        starts.push(0);
        let matrix = Sparse { starts, blocks: Vec::with_capacity(expected_entries / 4 + row_count / 2) };
        let row =
            |_| OpenRow { weights: vec![0.0; row_count], touched: vec![0; row_count + 1], touched_count: 0 };
        Self {
            matrix,
            rows: (0..threads.count()).map(row).collect(),
            pieces: Vec::new(),
            longest_row,
            threads,
        }
    }

    /// Adds the next `count` rows. `fill` is given a row's number, and adds its entries.
    pub fn add_rows(&mut self, count: usize, fill: impl Fn(usize, &mut OpenRow) + Sync) {
        let Sparse { starts, blocks } = &mut self.matrix;
        let (first, end) = (starts.len() - 1, starts.len() - 1 + count);
        self.pieces.resize_with(count.div_ceil(ROWS_IN_PIECE), Piece::default);
        let pieces = self.pieces.iter_mut().zip((first..).step_by(ROWS_IN_PIECE));
        self.threads.for_each_with(&mut self.rows, pieces, |row, (piece, from)| {
            for node in from..end.min(from + ROWS_IN_PIECE) {
                fill(node, row);
                row.close(node as u32, self.longest_row, &mut piece.blocks);
                piece.ends.push(piece.blocks.len() as u32);
            }
        });
        for piece in &mut self.pieces {
            // Doubling would leave hundreds of megabytes unused on a large graph.
            if blocks.capacity() - blocks.len() < piece.blocks.len() {
                blocks.reserve_exact(blocks.len() / 4 + piece.blocks.len());
            }
            starts.extend(piece.ends.drain(..).map(|end| blocks.len() as u32 + end));
            blocks.append(&mut piece.blocks);
        }
    }

    /// Scales the matrix so that its rows sum to 1 on average.
    pub fn finish(mut self) -> Sparse {
        let sum: f64 = self.matrix.blocks.iter().map(|block| f64::from(total(block.weights))).sum();
        let factor = f32x4::splat((self.matrix.row_count() as f64 / sum.max(1e-30)) as f32);
        self.matrix.blocks.iter_mut().for_each(|block| block.weights *= factor);
        self.matrix.blocks.shrink_to_fit();
        self.matrix
    }
}

/// A row that is spread out over all nodes, so that entries for the same node add up.
/// Its alignment keeps two threads' counters off one cache line.
#[repr(align(128))]
pub(crate) struct OpenRow {
    weights: Vec<f32>,
    touched: Vec<u32>,
    touched_count: usize,
}

impl OpenRow {
    /// Adds a positive weight.
    #[inline]
    pub fn add(&mut self, node: u32, weight: f32) {
        let slot = &mut self.weights[node as usize];
        // Written without a branch, which would be taken at random.
        self.touched[self.touched_count] = node;
        self.touched_count += usize::from(*slot == 0.0);
        *slot += weight;
    }

    /// Moves the entries to `blocks`, but for the one on the diagonal.
    fn close(&mut self, row: u32, longest: usize, blocks: &mut Vec<Block>) {
        let mut touched = &mut self.touched[..std::mem::take(&mut self.touched_count)];
        if std::mem::take(&mut self.weights[row as usize]) > 0.0 {
            let last = touched.len() - 1;
            touched.swap(touched.iter().position(|&node| node == row).unwrap_or(last), last);
            touched = &mut touched[..last];
        }
        if touched.len() > longest {
            let kept = thin(touched, &mut self.weights, longest, scatter(row, 0));
            touched = &mut touched[..kept];
        }
        blocks.extend(touched.chunks(4).map(|four| {
            let nodes = std::array::from_fn(|lane| four.get(lane).copied().unwrap_or(row));
            let weights = f32x4::new(nodes.map(|node| std::mem::take(&mut self.weights[node as usize])));
            Block { nodes, weights }
        }));
    }
}

/// Keeps the entries that weigh at least a `longest`th of their sum. The lighter ones pass their weight on, until it
/// comes to that much: a sample in which each counts as it should. Moves the kept ones to the front, and counts them.
#[inline(never)]
fn thin(nodes: &mut [u32], weights: &mut [f32], longest: usize, luck: u32) -> usize {
    let least = nodes.iter().map(|&node| weights[node as usize]).sum::<f32>() / longest as f32;
    let (mut passed, mut kept) = (least * unit(luck), 0);
    for place in 0..nodes.len() {
        let node = nodes[place];
        let weight = &mut weights[node as usize];
        if *weight < least {
            passed += *weight;
            *weight = if passed >= least { least } else { 0.0 };
            passed -= *weight;
        }
        nodes[kept] = node;
        kept += usize::from(*weight > 0.0);
    }
    kept
}
