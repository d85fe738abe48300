use ltsnet::{Bfs, Error, Graph};

use crate::ends::check_ends;

/// A path with the fewest edges, both ends included, or `None` if the nodes are not connected.
///
/// ```
/// let graph = ltsnet::Graph::from_edges(4, [(0, 1), (1, 2)])?;
/// assert_eq!(ltsnet_analysis::shortest_path(&graph, 0, 2)?, Some(vec![0, 1, 2]));
/// assert_eq!(ltsnet_analysis::shortest_path(&graph, 0, 3)?, None);
/// # Ok::<(), ltsnet::Error>(())
/// ```
pub fn shortest_path(graph: &Graph, from: u32, to: u32) -> Result<Option<Vec<u32>>, Error> {
    check_ends(from, to, graph.node_count())?;
    let mut search = Bfs::new(graph);
    search.run(graph, to);
    let hops = |node: u32| search.hops()[node as usize];
    let nearer = |&node: &u32| graph.neighbors(node).iter().copied().find(|&next| hops(next) < hops(node));
    Ok((hops(from) != Bfs::UNREACHED).then(|| std::iter::successors(Some(from), nearer).collect()))
}
