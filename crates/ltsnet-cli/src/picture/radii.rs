//! How large the nodes' discs are.

use ltsnet::Graph;
use ltsnet_io::Document;

const LARGEST_RADIUS: f32 = 16.0;

/// The file's own sizes, if they are usable and differ.
pub fn own_sizes(document: &Document) -> Option<&[f32]> {
    document.sizes().filter(|sizes| {
        sizes.iter().all(|&size| size > 0.0 && size.is_finite()) && sizes.iter().any(|&size| size != sizes[0])
    })
}

/// Each node's radius where nodes are `spacing` apart: by the file's sizes, or else such that area follows degree.
///
/// A node of the mean size takes a fixed share of the spacing. Hubs are shrunk if they would swamp the rest.
pub fn of_nodes(document: &Document, graph: &Graph, spacing: f32) -> Vec<f32> {
    let by_degree =
        || (0..graph.node_count() as u32).map(|node| (graph.degree(node).max(1) as f32).sqrt()).collect();
    let sizes: Vec<f32> = own_sizes(document).map_or_else(by_degree, <[f32]>::to_vec);
    let mean = (sizes.iter().map(|&size| f64::from(size)).sum::<f64>() / sizes.len() as f64) as f32;
    let largest = sizes.iter().copied().fold(mean, f32::max);
    let typical = (0.11 * spacing).clamp(0.3, 7.0);
    let limit = LARGEST_RADIUS.min(5.0 * typical);
    let exponent = if typical * largest / mean > limit { (limit / typical).log(largest / mean) } else { 1.0 };
    sizes.iter().map(|size| typical * (size / mean).powf(exponent).max(0.4)).collect()
}
