use ltsnet::Error;

/// Fails unless both ends of an edge or a path are nodes of the graph.
pub fn check_ends(a: u32, b: u32, node_count: usize) -> Result<(), Error> {
    let node = a.max(b);
    if (node as usize) < node_count { Ok(()) } else { Err(Error::NoSuchNode { node, node_count }) }
}
