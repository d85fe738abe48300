//! From each node's conditional distribution to the symmetric matrix, whatever the distributions come from.

use super::{Sparse, SparseBuilder};
use crate::task::{PIECE, Progress, apart};
use crate::threads::Threads;

/// A way to give each node a distribution over other nodes.
pub(crate) trait Conditional: Sync {
    /// The space that one thread computes rows in.
    type Scratch: Send;

    fn scratch(&self) -> Self::Scratch;

    /// About how many entries a row has.
    fn row_length(&self) -> usize;

    /// Appends the entries of a node's row, all positive and with the sum `weight`. A node may come twice.
    fn append_row(&self, node: u32, weight: f32, scratch: &mut Self::Scratch, entries: &mut Vec<(u32, f32)>);
}

/// Two distributions, and the share of the second.
pub(crate) struct Mixture<A, B>(pub A, pub B, pub f32);

impl<A: Conditional, B: Conditional> Conditional for Mixture<A, B> {
    type Scratch = (A::Scratch, B::Scratch);

    fn scratch(&self) -> Self::Scratch {
        (self.0.scratch(), self.1.scratch())
    }

    fn row_length(&self) -> usize {
        self.0.row_length().max(self.1.row_length())
    }

    fn append_row(&self, node: u32, weight: f32, scratch: &mut Self::Scratch, entries: &mut Vec<(u32, f32)>) {
        if self.2 < 1.0 {
            self.0.append_row(node, weight * (1.0 - self.2), &mut scratch.0, entries);
        }
        self.1.append_row(node, weight * self.2, &mut scratch.1, entries);
    }
}

/// The conditional distributions of a run of consecutive nodes.
#[derive(Default)]
struct RowRun {
    ends: Vec<u32>,
    entries: Vec<(u32, f32)>,
}

impl RowRun {
    fn row(&self, index: usize) -> &[(u32, f32)] {
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.entries[start as usize..self.ends[index] as usize]
    }
}

/// The affinities of `count` nodes, whose rows each count as much as `weight` says.
pub(crate) async fn joint(
    rows: &impl Conditional,
    count: usize,
    weight: impl Fn(u32) -> f32 + Sync,
    threads: &Threads,
    progress: &Progress,
) -> Sparse {
    let length = (PIECE / 64 / rows.row_length()).max(1);
    let mut batches: Vec<RowRun> = (0..count.div_ceil(length)).map(|_| RowRun::default()).collect();
    let mut scratch: Vec<_> = (0..threads.count()).map(|_| rows.scratch()).collect();
    let fill = |piece: std::ops::Range<usize>| {
        let piece = batches[piece.clone()].iter_mut().zip(piece);
        threads.for_each_with(&mut scratch, piece, |scratch, (slot, index)| {
            let nodes = (index * length) as u32..count.min((index + 1) * length) as u32;
            let mut batch = RowRun::default();
            batch.entries.reserve(nodes.len() * rows.row_length().min(count));
            for node in nodes {
                rows.append_row(node, weight(node), scratch, &mut batch.entries);
                batch.ends.push(batch.entries.len() as u32);
            }
            batch.entries.shrink_to_fit();
            *slot = batch;
        });
    };
    progress.part(0.0, 0.6).in_pieces(count.div_ceil(length), PIECE / 8 / threads.count(), fill).await;
    drop(scratch);
    symmetrize(batches, count, threads, &progress.part(0.6, 1.0)).await
}

/// Adds the matrix of the batches, of which all but the last are equally long, to its transpose.
async fn symmetrize(
    mut batches: Vec<RowRun>,
    count: usize,
    threads: &Threads,
    progress: &Progress,
) -> Sparse {
    /// Progress is reported, and a stop can take effect, after this many.
    const BATCHES_IN_PIECE: usize = 32;
    let mut ends = vec![0u32; count + 1];
    for batch in &batches {
        apart(|| batch.entries.iter().for_each(|&(other, _)| ends[other as usize + 1] += 1));
    }
    (0..count).for_each(|node| ends[node + 1] += ends[node]);

    let all = batches.len();
    let mut transposed = vec![(0u32, 0f32); ends[count] as usize];
    let mut node = 0;
    for (index, batch) in batches.iter().enumerate() {
        apart(|| {
            for row in 0..batch.ends.len() {
                for &(other, weight) in batch.row(row) {
                    transposed[ends[other as usize] as usize] = (node, weight);
                    ends[other as usize] += 1;
                }
                node += 1;
            }
        });
        if index % BATCHES_IN_PIECE == 0 {
            progress.reach(index, 2 * all).await;
        }
    }

    let transposed = RowRun { ends, entries: transposed };
    // Sampled rows hardly overlap their transposes, and a matrix that had to grow would be in memory twice.
    let mut builder = SparseBuilder::new(count, 2 * transposed.entries.len(), usize::MAX, threads);
    let (length, mut first) = (batches[0].ends.len(), 0);
    for (index, piece) in batches.chunks_mut(BATCHES_IN_PIECE).enumerate() {
        let row_count = piece.iter().map(|batch| batch.ends.len()).sum();
        builder.add_rows(row_count, |node, row| {
            let own = piece[(node - first) / length].row(node % length);
            own.iter().chain(transposed.row(node)).for_each(|&(other, weight)| row.add(other, weight));
        });
        first += row_count;
        piece.fill_with(RowRun::default);
        progress.reach(all + index * BATCHES_IN_PIECE, 2 * all).await;
    }
    apart(|| builder.finish())
}

/// Scales entries so that they have this sum.
pub(super) fn scale_to(entries: &mut [(u32, f32)], sum: f32) {
    let factor = sum / entries.iter().map(|entry| entry.1).sum::<f32>();
    entries.iter_mut().for_each(|entry| entry.1 *= factor);
}
