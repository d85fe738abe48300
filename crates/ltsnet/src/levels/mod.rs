//! Coarse to fine: smaller copies of the problem, whose drawings start the next larger one.

mod grouping;
mod refine;

pub(crate) use grouping::GROUP_SIZE;

use crate::affinity::{Affinities, Sparse, SparseBuilder};
use crate::force::{Anchors, Lengths, Level};
use crate::init::Pivots;
use crate::task::{Progress, apart};
use crate::threads::Threads;

/// A level before it is known whether another follows.
pub(crate) struct Draft {
    pub affinities: Affinities,
    pub masses: Vec<f32>,
    pub pivots: Pivots,
    pub lengths: Option<Lengths>,
}

/// With fewer nodes than this, a level has no shape to pass on.
const FEWEST_NODES: usize = 8;

impl Draft {
    /// The next coarser level and each node's place in it, unless it would be too small.
    pub async fn coarsen(
        &self,
        longest_row: usize,
        threads: &Threads,
        progress: &Progress,
    ) -> Option<(Self, Vec<u32>)> {
        let Affinities::Nearest(affinities) = &self.affinities else { return None };
        let (parents, count) = grouping::group(affinities, &self.masses, &progress.part(0.0, 0.3)).await;
        if count < FEWEST_NODES {
            return None;
        }
        let mut masses = vec![0.0; count];
        parents.iter().zip(&self.masses).for_each(|(&parent, mass)| masses[parent as usize] += mass);
        let pivots = apart(|| self.pivots.merged(&parents, &self.masses, &masses));
        masses.iter_mut().for_each(|mass| *mass *= count as f32 / parents.len() as f32);
        let affinities =
            merge(affinities, &parents, count, longest_row, threads, &progress.part(0.3, 1.0)).await;
        Some((Self { affinities: Affinities::Nearest(affinities), masses, pivots, lengths: None }, parents))
    }

    pub fn finish(self, parents: Vec<u32>, softening: f32, rest_length: f32) -> Level {
        let anchors = Anchors::new(self.pivots, softening);
        Level {
            affinities: self.affinities,
            masses: self.masses,
            anchors,
            rest_length,
            lengths: self.lengths,
            parents,
        }
    }
}

/// The affinity of two groups is the sum over their members.
async fn merge(
    affinities: &Sparse,
    parents: &[u32],
    count: usize,
    longest_row: usize,
    threads: &Threads,
    progress: &Progress,
) -> Sparse {
    const END: u32 = u32::MAX;
    let mut first_member = vec![END; count];
    let mut next_member = vec![END; parents.len()];
    for (node, &parent) in parents.iter().enumerate().rev() {
        next_member[node] = std::mem::replace(&mut first_member[parent as usize], node as u32);
    }
    let mut builder =
        SparseBuilder::new(count, count * longest_row.min(affinities.row_length()), longest_row, threads);
    let add_rows = |groups: std::ops::Range<usize>| {
        builder.add_rows(groups.len(), |group, row| {
            let mut member = first_member[group];
            while member != END {
                affinities
                    .for_each_in(member as usize, |other, weight| row.add(parents[other as usize], weight));
                member = next_member[member as usize];
            }
        });
    };
    progress.in_pieces(count, GROUP_SIZE * affinities.row_length(), add_rows).await;
    apart(|| builder.finish())
}
