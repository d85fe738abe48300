//! The graph as the layout sees it: undirected and simple, in compressed adjacency form.

mod communities;
mod components;
mod given_weights;
mod overlap;
mod routes;
mod search;
mod tie_weights;
mod weight_rules;
mod weighted;

pub(crate) use communities::communities;
pub use components::Components;
pub(crate) use overlap::Overlaps;
pub(crate) use routes::{Dijkstra, Leg, Routes, key, unkey};
pub use search::Bfs;
pub(crate) use search::{Distances, Hops};
pub use tie_weights::TieWeights;
pub use weighted::Weighted;

use crate::error::check_limit;
use crate::task::apart;
use crate::{EdgeWeights, Error, limits};
use given_weights::GivenWeights;
use std::ops::Range;

/// An undirected graph without loops or parallel edges. Nodes are numbered from 0.
///
/// ```
/// let graph = ltsnet::Graph::from_edges(3, [(0, 1), (1, 0), (1, 1), (1, 2)])?;
/// assert_eq!(graph.edge_count(), 2);
/// assert_eq!(graph.neighbors(1), [0, 2]);
/// # Ok::<(), ltsnet::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Graph {
    offsets: Vec<u32>,
    targets: Vec<u32>,
    weights: Option<GivenWeights>,
}

impl Graph {
    /// Builds a graph, dropping direction, loops and repeats. The edges are walked twice.
    pub fn from_edges<I>(node_count: usize, edges: I) -> Result<Self, Error>
    where
        I: IntoIterator<Item = (u32, u32), IntoIter: Clone>,
    {
        check_limit("nodes", node_count, limits::MAX_NODES)?;
        let edges = edges.into_iter();
        check_limit("edges", edges.size_hint().0, limits::MAX_EDGES)?;
        let mut offsets = vec![0u32; node_count + 1];
        let mut count = |(index, (a, b)): (usize, (u32, u32))| {
            check_limit("edges or more", index + 1, limits::MAX_EDGES)?;
            if a.max(b) as usize >= node_count {
                return Err(Error::NoSuchNode { node: a.max(b), node_count });
            }
            if a != b {
                offsets[a as usize] += 1;
                offsets[b as usize] += 1;
            }
            Ok(())
        };
        apart(|| edges.clone().enumerate().try_for_each(&mut count))?;
        for node in 1..=node_count {
            offsets[node] += offsets[node - 1];
        }
        // Filling each row from its end leaves the offsets at the rows' starts.
        let mut targets = vec![0u32; offsets[node_count] as usize];
        apart(|| {
            for (a, b) in edges.filter(|(a, b)| a != b) {
                for (from, to) in [(a, b), (b, a)] {
                    offsets[from as usize] -= 1;
                    targets[offsets[from as usize] as usize] = to;
                }
            }
        });
        let mut graph = Self { offsets, targets, weights: None };
        graph.sort_and_drop_repeats();
        Ok(graph)
    }

    /// As [`Self::from_edges`], with a weight for each edge, or NaN where it has none. `meant` is what the choice
    /// `auto` takes them for. Repeated edges add up as strengths, and as lengths the shortest counts.
    /// [`Weighted`] reads them.
    pub fn from_weighted_edges<I>(node_count: usize, edges: I, meant: EdgeWeights) -> Result<Self, Error>
    where
        I: IntoIterator<Item = (u32, u32, f64), IntoIter: Clone>,
    {
        let edges = edges.into_iter();
        let mut graph = Self::from_edges(node_count, edges.clone().map(|(a, b, _)| (a, b)))?;
        let meant = if meant == EdgeWeights::Auto { EdgeWeights::Strength } else { meant };
        graph.weights = Some(GivenWeights::of(edges, graph.edge_count(), |a, b| graph.slot(a, b), meant));
        Ok(graph)
    }

    #[inline(never)]
    fn sort_and_drop_repeats(&mut self) {
        let node_count = self.node_count();
        let mut kept = 0;
        for node in 0..node_count {
            let row = self.offsets[node] as usize..self.offsets[node + 1] as usize;
            self.targets[row.clone()].sort_unstable();
            self.offsets[node] = kept as u32;
            let mut previous = u32::MAX;
            for index in row {
                if self.targets[index] != previous {
                    previous = self.targets[index];
                    self.targets[kept] = previous;
                    kept += 1;
                }
            }
        }
        self.offsets[node_count] = kept as u32;
        self.targets.truncate(kept);
        self.targets.shrink_to_fit();
    }

    /// The number of nodes.
    pub fn node_count(&self) -> usize {
        self.offsets.len() - 1
    }

    /// The number of distinct unordered pairs that are joined.
    pub fn edge_count(&self) -> usize {
        self.targets.len() / 2
    }

    /// A node's neighbours, in rising order.
    #[inline]
    pub fn neighbors(&self, node: u32) -> &[u32] {
        &self.targets[self.slots(node)]
    }

    /// Where each node's neighbours start, with the end of the last, and the neighbours of all nodes in turn.
    pub fn adjacency(&self) -> (&[u32], &[u32]) {
        (&self.offsets, &self.targets)
    }

    /// Where a node's neighbours stand, if those of all nodes are listed in turn.
    #[inline]
    pub fn slots(&self, node: u32) -> Range<usize> {
        self.offsets[node as usize] as usize..self.offsets[node as usize + 1] as usize
    }

    /// The slot of `neighbor` among those of `node`, if the two are joined.
    pub fn slot(&self, node: u32, neighbor: u32) -> Option<usize> {
        Some(self.slots(node).start + self.neighbors(node).binary_search(&neighbor).ok()?)
    }

    /// The number of a node's neighbours.
    #[inline]
    pub fn degree(&self, node: u32) -> usize {
        (self.offsets[node as usize + 1] - self.offsets[node as usize]) as usize
    }

    /// Every edge once, with the lower end first, in rising order.
    pub fn edges(&self) -> impl Iterator<Item = (u32, u32)> + Clone + '_ {
        (0..self.node_count() as u32)
            .flat_map(|a| self.neighbors(a).iter().filter(move |&&b| a < b).map(move |&b| (a, b)))
    }

    /// One component as a graph of its own, numbered in the order of `nodes`. `places` is scratch space
    /// with an entry for every node.
    #[inline(never)]
    pub(crate) fn component(&self, nodes: &[u32], places: &mut [u32]) -> Self {
        for (place, &node) in nodes.iter().enumerate() {
            places[node as usize] = place as u32;
        }
        let mut offsets = Vec::with_capacity(nodes.len() + 1);
        let mut targets = Vec::with_capacity(nodes.iter().map(|&node| self.degree(node)).sum());
        offsets.push(0);
        for &node in nodes {
            let start = targets.len();
            targets.extend(self.neighbors(node).iter().map(|&neighbor| places[neighbor as usize]));
            targets[start..].sort_unstable();
            offsets.push(targets.len() as u32);
        }
        Self { offsets, targets, weights: None }
    }

    /// The graph of the nodes that are `true` in `keep`, in the same order and with the same weights.
    pub fn induced(&self, keep: &[bool]) -> Self {
        let is_kept = |node: u32| keep.get(node as usize) == Some(&true);
        let mut places = vec![0; self.node_count()];
        let (mut offsets, mut slots) = (vec![0], Vec::new());
        for node in (0..self.node_count() as u32).filter(|&node| is_kept(node)) {
            places[node as usize] = offsets.len() as u32 - 1;
            slots
                .extend(self.slots(node).filter(|&slot| is_kept(self.targets[slot])).map(|slot| slot as u32));
            offsets.push(slots.len() as u32);
        }
        let targets = slots.iter().map(|&slot| places[self.targets[slot as usize] as usize]).collect();
        Self { offsets, targets, weights: self.weights.as_ref().map(|weights| weights.select(&slots)) }
    }

    /// All nodes, with some of the edges and no weights. Both slots of an edge must get the same answer.
    fn keeping(&self, is_kept: impl Fn(usize) -> bool) -> Self {
        let (mut offsets, mut targets) = (vec![0], Vec::new());
        for node in 0..self.node_count() as u32 {
            targets.extend(self.slots(node).filter(|&slot| is_kept(slot)).map(|slot| self.targets[slot]));
            offsets.push(targets.len() as u32);
        }
        Self { offsets, targets, weights: None }
    }
}

/// A random tree that grows hubs, with some extra edges.
#[cfg(test)]
pub(crate) fn random_connected(node_count: usize, extra_edges: usize, seed: u32) -> Graph {
    let mut random = crate::random::Random::new(seed, crate::random::Purpose::Sample, 0);
    let mut edges: Vec<_> =
        (1..node_count).map(|node| (node as u32, (random.unit().powi(3) * node as f32) as u32)).collect();
    edges
        .extend((0..extra_edges).map(|_| (random.below(node_count) as u32, random.below(node_count) as u32)));
    Graph::from_edges(node_count, edges).unwrap()
}
