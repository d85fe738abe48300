use ltsnet::{Error, Graph};

const UNREACHED: u32 = u32::MAX;

/// A breadth-first search whose cost depends on the source's component alone.
pub struct Search<'a> {
    graph: &'a Graph,
    hops: Vec<u32>,
    reached: Vec<u32>,
}

impl<'a> Search<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        Self { graph, hops: vec![UNREACHED; graph.node_count()], reached: Vec::new() }
    }

    pub fn run(&mut self, source: u32) {
        for node in self.reached.drain(..) {
            self.hops[node as usize] = UNREACHED;
        }
        self.hops[source as usize] = 0;
        self.reached.push(source);
        let mut next = 0;
        while let Some(&node) = self.reached.get(next) {
            next += 1;
            let hops = self.hops[node as usize] + 1;
            for &neighbor in self.graph.neighbors(node) {
                if self.hops[neighbor as usize] == UNREACHED {
                    self.hops[neighbor as usize] = hops;
                    self.reached.push(neighbor);
                }
            }
        }
    }

    /// The nodes that the last run reached, other than its source, with their hops.
    pub fn reached(&self) -> impl Iterator<Item = (u32, u32)> {
        self.reached.iter().skip(1).map(|&node| (node, self.hops[node as usize]))
    }
}

/// A path with the fewest edges, both ends included, or `None` if the nodes are not connected.
///
/// ```
/// let graph = ltsnet::Graph::from_edges(4, [(0, 1), (1, 2)])?;
/// assert_eq!(ltsnet_analysis::shortest_path(&graph, 0, 2)?, Some(vec![0, 1, 2]));
/// assert_eq!(ltsnet_analysis::shortest_path(&graph, 0, 3)?, None);
/// # Ok::<(), ltsnet::Error>(())
/// ```
pub fn shortest_path(graph: &Graph, from: u32, to: u32) -> Result<Option<Vec<u32>>, Error> {
    crate::check_ends(from, to, graph.node_count())?;
    let mut search = Search::new(graph);
    search.run(to);
    let hops = |node: u32| search.hops[node as usize];
    let nearer = |&node: &u32| graph.neighbors(node).iter().copied().find(|&next| hops(next) < hops(node));
    Ok((hops(from) != UNREACHED).then(|| std::iter::successors(Some(from), nearer).collect()))
}
