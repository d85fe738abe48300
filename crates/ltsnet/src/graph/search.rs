//! Breadth-first search over a whole component.

use super::Graph;

/// A reusable breadth-first search, whose cost depends on the source's component alone.
pub struct Bfs {
    hops: Vec<u32>,
    /// Its first `reached` entries are the nodes that the last run reached, in order.
    queue: Vec<u32>,
    reached: usize,
}

impl Bfs {
    /// The hops to a node of another component.
    pub const UNREACHED: u32 = u32::MAX;

    /// A search with room for the nodes of `graph`.
    pub fn new(graph: &Graph) -> Self {
        let count = graph.node_count();
        Self { hops: vec![Self::UNREACHED; count], queue: vec![0; count + 1], reached: 0 }
    }

    /// Finds every node's distance from `source`.
    pub fn run(&mut self, graph: &Graph, source: u32) {
        let (hops, queue) = (&mut self.hops[..], &mut self.queue[..]);
        // Where the last run reached every node, one sweep is faster than following the queue.
        if self.reached == hops.len() {
            hops.fill(Self::UNREACHED);
        } else {
            queue[..self.reached].iter().for_each(|&node| hops[node as usize] = Self::UNREACHED);
        }
        hops[source as usize] = 0;
        queue[0] = source;
        let (mut next, mut end) = (0, 1);
        while next < end && end < hops.len() {
            let node = queue[next];
            next += 1;
            let further = hops[node as usize] + 1;
            for &neighbor in graph.neighbors(node) {
                // Written without a branch, which would be taken at random.
                let known = hops[neighbor as usize];
                (hops[neighbor as usize], queue[end]) = (known.min(further), neighbor);
                end += usize::from(known == Self::UNREACHED);
            }
        }
        self.reached = end;
    }

    /// Each node's distance from the last source.
    #[inline]
    pub fn hops(&self) -> &[u32] {
        &self.hops
    }

    /// The nodes that the last run reached, other than its source, with their hops.
    #[inline]
    pub fn reached(&self) -> impl Iterator<Item = (u32, u32)> {
        self.queue[..self.reached].iter().skip(1).map(|&node| (node, self.hops[node as usize]))
    }
}

/// A search that finds every node's distance from one source at a time.
pub(crate) trait Distances: Send {
    fn search_from(&mut self, source: u32);

    fn to(&self, node: usize) -> f32;
}

/// Distances as numbers of hops.
pub(crate) struct Hops<'a>(&'a Graph, Bfs);

impl<'a> Hops<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        Self(graph, Bfs::new(graph))
    }
}

impl Distances for Hops<'_> {
    fn search_from(&mut self, source: u32) {
        self.1.run(self.0, source);
    }

    #[inline]
    fn to(&self, node: usize) -> f32 {
        self.1.hops()[node] as f32
    }
}
