//! Breadth-first search over a whole connected graph.

use super::Graph;

pub(crate) const UNREACHED: u32 = u32::MAX;

/// A reusable search.
pub(crate) struct Search {
    pub hops: Vec<u32>,
    queue: Vec<u32>,
}

impl Search {
    pub fn new(graph: &Graph) -> Self {
        Self { hops: vec![UNREACHED; graph.node_count()], queue: vec![0; graph.node_count()] }
    }

    /// Fills `hops` with every node's distance from `source`.
    pub fn run(&mut self, graph: &Graph, source: u32) {
        let (hops, queue) = (&mut self.hops[..], &mut self.queue[..]);
        hops.fill(UNREACHED);
        hops[source as usize] = 0;
        queue[0] = source;
        let (mut next, mut end) = (0, 1);
        while next < end && end < queue.len() {
            let node = queue[next];
            next += 1;
            let further = hops[node as usize] + 1;
            for &neighbor in graph.neighbors(node) {
                if hops[neighbor as usize] == UNREACHED {
                    hops[neighbor as usize] = further;
                    queue[end] = neighbor;
                    end += 1;
                }
            }
        }
    }
}

/// A search that finds every node's distance from one source at a time.
pub(crate) trait Distances: Send {
    fn search_from(&mut self, source: u32);

    fn to(&self, node: usize) -> f32;
}

/// Distances as numbers of hops.
pub(crate) struct Hops<'a>(&'a Graph, Search);

impl<'a> Hops<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        Self(graph, Search::new(graph))
    }
}

impl Distances for Hops<'_> {
    fn search_from(&mut self, source: u32) {
        self.1.run(self.0, source);
    }

    #[inline]
    fn to(&self, node: usize) -> f32 {
        self.1.hops[node] as f32
    }
}
