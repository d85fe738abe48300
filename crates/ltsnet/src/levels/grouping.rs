//! Merges the nodes of a level into groups of about four.

use crate::affinity::Sparse;
use crate::task::{Progress, apart};

/// Each level then has about half the side of the one below, and all coarse levels together a third of the nodes.
pub(crate) const GROUP_SIZE: usize = 4;
/// A node may join a full group up to this size. Without a bound, a hub's group would take all its leaves.
const LARGEST_GROUP: u8 = 7;
/// As a share of a node's strongest tie. A weaker one would bridge two clusters.
const WEAKEST_TIE: f32 = 0.25;
const NONE: u32 = u32::MAX;

/// Each node's group, and the number of groups. Groups are numbered in the order of their first nodes.
///
/// Grouping by affinity, not by edges, lets a hub's leaves join each other.
pub(super) async fn group(affinities: &Sparse, masses: &[f32], progress: &Progress) -> (Vec<u32>, usize) {
    let count = masses.len();
    let mut groups = Groups { parents: vec![NONE; count], sizes: Vec::new() };
    let found = |nodes: std::ops::Range<usize>| nodes.for_each(|node| groups.found(node, affinities, masses));
    progress.in_pieces(count, affinities.row_length(), found).await;
    let mut overflow = vec![NONE; groups.sizes.len()];
    apart(|| (0..count).for_each(|node| groups.adopt(node, affinities, masses, &mut overflow)));

    let mut numbers = vec![NONE; groups.sizes.len()];
    let mut next = 0;
    for parent in &mut groups.parents {
        let number = &mut numbers[*parent as usize];
        if *number == NONE {
            (*number, next) = (next, next + 1);
        }
        *parent = *number;
    }
    (groups.parents, next as usize)
}

struct Groups {
    parents: Vec<u32>,
    sizes: Vec<u8>,
}

impl Groups {
    fn open(&mut self) -> u32 {
        self.sizes.push(0);
        self.sizes.len() as u32 - 1
    }

    fn join(&mut self, node: usize, group: u32) {
        self.parents[node] = group;
        self.sizes[group as usize] += 1;
    }

    /// Starts a group with a free node and the free nodes that it is most strongly tied to.
    fn found(&mut self, node: usize, affinities: &Sparse, masses: &[f32]) {
        if self.parents[node] != NONE {
            return;
        }
        let mut best = [(0.0, NONE); GROUP_SIZE - 1];
        let mut strongest = 0.0;
        affinities.for_each_in(node, |other, weight| {
            let mut tie = (weight / masses[other as usize], other);
            strongest = if tie.0 > strongest { tie.0 } else { strongest };
            if tie.0 > best[GROUP_SIZE - 2].0 && self.parents[other as usize] == NONE {
                best.iter_mut().for_each(|kept| {
                    if tie.0 > kept.0 {
                        std::mem::swap(kept, &mut tie);
                    }
                });
            }
        });
        let strong = best.iter().take_while(|tie| tie.0 > WEAKEST_TIE * strongest).count();
        if strong > 0 {
            let group = self.open();
            self.join(node, group);
            best[..strong].iter().for_each(|tie| self.join(tie.1 as usize, group));
        }
    }

    /// Puts a node that was left over into its strongest tie's group or, if that is full, with the others
    /// that it turned away.
    fn adopt(&mut self, node: usize, affinities: &Sparse, masses: &[f32], overflow: &mut Vec<u32>) {
        if self.parents[node] != NONE {
            return;
        }
        let mut best = (0.0, NONE);
        affinities.for_each_in(node, |other, weight| {
            let tie = (weight / masses[other as usize], self.parents[other as usize]);
            if tie.0 > best.0 && tie.1 != NONE {
                best = tie;
            }
        });
        let mut group = if best.1 == NONE { self.open() } else { best.1 };
        if self.sizes[group as usize] >= LARGEST_GROUP {
            let spare = &mut overflow[group as usize];
            if *spare == NONE || self.sizes[*spare as usize] >= GROUP_SIZE as u8 {
                *spare = self.open();
            }
            group = *spare;
        }
        overflow.resize(self.sizes.len(), NONE);
        self.join(node, group);
    }
}
