//! Affinities that favour a node's own community.

use super::Conditional;
use super::rows::scale_to;

/// A distribution in which the nodes of other communities count for less.
pub(crate) struct Kindred<A> {
    pub rows: A,
    /// Each node's, or none at all.
    pub communities: Vec<u32>,
    /// What a stranger's chance is multiplied by.
    pub stranger: f32,
}

impl<A: Conditional> Conditional for Kindred<A> {
    type Scratch = A::Scratch;

    fn scratch(&self) -> A::Scratch {
        self.rows.scratch()
    }

    fn row_length(&self) -> usize {
        self.rows.row_length()
    }

    fn append_row(&self, node: u32, weight: f32, scratch: &mut A::Scratch, entries: &mut Vec<(u32, f32)>) {
        let first = entries.len();
        self.rows.append_row(node, weight, scratch, entries);
        let Some(&own) = self.communities.get(node as usize) else { return };
        for (other, chance) in &mut entries[first..] {
            *chance *= if self.communities[*other as usize] == own { 1.0 } else { self.stranger };
        }
        scale_to(&mut entries[first..], weight);
    }
}
