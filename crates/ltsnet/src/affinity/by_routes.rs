//! Affinities where edges have lengths: a Gaussian of the shortest route, found by a partial Dijkstra search.

use super::perplexity::solve;
use super::{Conditional, Neighborhoods};
use crate::graph::{Routes, key, unkey};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Less than this share of the nearest node's probability is left out.
const NEGLIGIBLE: f64 = 1e-3;

pub(crate) struct ByRoutes<'a>(pub &'a Routes, pub &'a Neighborhoods);

/// Each node that has been found offers only its shortest untried leg, so a hub costs no more than another node.
/// Its alignment keeps two threads' searches off one cache line.
#[repr(align(128))]
pub(crate) struct PartialDijkstra {
    /// The source of the search that last found each node.
    found_by: Vec<u32>,
    found: Vec<Found>,
    /// The ends of the legs on offer, each with the place of its start in `found`.
    open: BinaryHeap<Reverse<u64>>,
}

#[derive(Clone, Copy)]
pub(super) struct Found {
    pub node: u32,
    pub distance: f32,
    next_leg: u32,
}

impl PartialDijkstra {
    pub(super) fn new(routes: &Routes) -> Self {
        Self { found_by: vec![u32::MAX; routes.node_count()], found: Vec::new(), open: BinaryHeap::new() }
    }

    /// The `count` nodes nearest to `source`, nearest first. A source is searched from once.
    pub(super) fn run(&mut self, routes: &Routes, source: u32, count: usize) -> &[Found] {
        self.found.clear();
        self.open.clear();
        self.reach(routes, source, source, 0.0);
        while self.found.len() <= count
            && let Some(Reverse(next)) = self.open.pop()
        {
            let (distance, place) = unkey(next);
            let from = self.found[place as usize];
            let node = routes.from(from.node)[from.next_leg as usize].to;
            if self.found_by[node as usize] != source {
                self.reach(routes, source, node, distance);
            }
            self.offer(routes, source, place);
        }
        &self.found[1..]
    }

    fn reach(&mut self, routes: &Routes, source: u32, node: u32, distance: f32) {
        self.found_by[node as usize] = source;
        self.found.push(Found { node, distance, next_leg: 0 });
        self.offer(routes, source, self.found.len() as u32 - 1);
    }

    #[inline]
    fn offer(&mut self, routes: &Routes, source: u32, place: u32) {
        let from = &mut self.found[place as usize];
        let untried = &routes.from(from.node)[from.next_leg as usize..];
        if let Some(skipped) = untried.iter().position(|leg| self.found_by[leg.to as usize] != source) {
            from.next_leg += skipped as u32;
            self.open.push(Reverse(key(from.distance + untried[skipped].length, place)));
        }
    }
}

impl Conditional for ByRoutes<'_> {
    type Scratch = PartialDijkstra;

    fn scratch(&self) -> PartialDijkstra {
        PartialDijkstra::new(self.0)
    }

    fn row_length(&self) -> usize {
        self.1.count
    }

    fn append_row(
        &self,
        node: u32,
        weight: f32,
        search: &mut PartialDijkstra,
        entries: &mut Vec<(u32, f32)>,
    ) {
        let found = search.run(self.0, node, self.1.count);
        let square = |found: &Found| f64::from(found.distance).powi(2);
        let (least, most) = (square(&found[0]), square(&found[found.len() - 1]));
        let gaussian = |precision: f64| {
            found.iter().map(move |found| {
                let excess = square(found) - least;
                (1.0, excess, f64::from(((-precision * excess) as f32).exp()))
            })
        };
        let is_even = self.1.perplexity >= found.len() as f32 || most == least;
        let precision = if is_even { 0.0 } else { solve(gaussian, 4.0 / (most - least), self.1.perplexity) };
        let start = entries.len();
        let kept = gaussian(precision).map(|(_, _, value)| value).take_while(|&value| value > NEGLIGIBLE);
        entries.extend(found.iter().zip(kept).map(|(found, value)| (found.node, value as f32)));
        super::rows::scale_to(&mut entries[start..], weight);
    }
}
