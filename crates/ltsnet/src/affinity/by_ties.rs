//! Affinities where ties have strengths: a short random walk that prefers each node's strongest ties.

use super::{Conditional, Ranking};
use crate::random::{Purpose, Random};

/// The second step's share of a row. It brings together the nodes that have the same partners.
const SECOND_STEP: f32 = 0.2;
/// How many ties each of the two steps tries, and how many of the nodes that they reach are kept. More of either
/// changes no score.
const BREADTH: usize = 10;
const MOST_REACHED: usize = 14;

pub(crate) struct ByTies<'a> {
    pub ranking: &'a Ranking,
    pub seed: u32,
}

/// Its alignment keeps two threads' lists off one cache line.
#[repr(align(128))]
pub(crate) struct Walk {
    chances: Vec<f32>,
    reached: Vec<(u32, f32)>,
}

impl ByTies<'_> {
    /// A node's strongest ties. Where the cut falls among equals, it takes a run of them from a random start, so
    /// that the leaves of a hub do not all reach the same few.
    fn strongest(&self, node: u32, random: &mut Random, mut visit: impl FnMut(u32, f32)) {
        let ties = self.ranking.ties(node);
        let Some(&(_, cut)) = ties.get(BREADTH) else {
            return ties.iter().for_each(|&(other, chance)| visit(other, chance));
        };
        let above = ties[..BREADTH].partition_point(|tie| tie.1 > cut);
        let equals = &ties[above..ties.partition_point(|tie| tie.1 >= cut)];
        ties[..above].iter().for_each(|&(other, chance)| visit(other, chance));
        let (wanted, start) = (BREADTH - above, random.below(equals.len()));
        for place in start..start + wanted {
            visit(equals[place % equals.len()].0, cut * equals.len() as f32 / wanted as f32);
        }
    }
}

impl Conditional for ByTies<'_> {
    type Scratch = Walk;

    fn scratch(&self) -> Walk {
        Walk { chances: vec![0.0; self.ranking.node_count()], reached: Vec::new() }
    }

    fn row_length(&self) -> usize {
        self.ranking.mean_row_length() + MOST_REACHED
    }

    fn append_row(&self, node: u32, weight: f32, walk: &mut Walk, entries: &mut Vec<(u32, f32)>) {
        let Walk { chances, reached } = walk;
        let mut randoms = [0, 1].map(|step| Random::new(self.seed.wrapping_add(step), Purpose::Ties, node));
        let [first_random, second_random] = &mut randoms;
        reached.clear();
        self.strongest(node, first_random, |middle, first| {
            self.strongest(middle, second_random, |end, second| {
                if chances[end as usize] == 0.0 && end != node {
                    reached.push((end, 0.0));
                }
                chances[end as usize] += first * second;
            });
        });
        chances[node as usize] = 0.0;
        reached.iter_mut().for_each(|(end, chance)| *chance = std::mem::take(&mut chances[*end as usize]));
        if reached.len() > MOST_REACHED {
            reached.select_nth_unstable_by(MOST_REACHED, |a, b| b.1.total_cmp(&a.1));
            reached.truncate(MOST_REACHED);
        }
        super::rows::scale_to(reached, weight * SECOND_STEP);
        let first_step = weight * (1.0 - SECOND_STEP);
        entries.extend(self.ranking.ties(node).iter().map(|&(other, chance)| (other, first_step * chance)));
        entries.extend_from_slice(reached);
    }
}
