//! What some formats must declare of the whole graph.

use crate::Document;

/// Whether a format with one direction for the whole graph should say that it is directed.
pub(super) fn is_directed(document: &Document) -> bool {
    document.directed.contains(&true)
}

/// Whether two edges join the same nodes, which NetworkX has to be told.
pub(super) fn has_parallel_edges(document: &Document) -> bool {
    let directed = is_directed(document);
    let key = |&[a, b]: &[u32; 2]| {
        if directed || a < b { u64::from(a) << 32 | u64::from(b) } else { u64::from(b) << 32 | u64::from(a) }
    };
    let mut keys: Vec<u64> = document.edges.iter().map(key).collect();
    keys.sort_unstable();
    keys.windows(2).any(|pair| pair[0] == pair[1])
}
