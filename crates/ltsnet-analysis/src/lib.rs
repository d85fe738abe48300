//! The quality of a graph drawing, and a graph's communities, PageRank, shortest paths and backbone.
//!
//! Positions are `x0, y0, x1, y1, ...`, from any tool and at any scale. Edge weights count where a function
//! takes a [`Weighted`], and in [`Metrics::ties`].
//!
//! ```
//! let path = ltsnet::Graph::from_edges(3, [(0, 1), (1, 2)])?;
//! let metrics = ltsnet_analysis::measure(&path, &[0.0, 0.0, 1.0, 0.0, 2.0, 0.0], 0)?;
//! assert_eq!((metrics.neighborhood_preservation, metrics.stress), (1.0, 0.0));
//! assert!(metrics.estimated.is_empty());
//! # Ok::<(), ltsnet::Error>(())
//! ```

mod arc_strengths;
mod backbone;
mod community;
mod metrics;
mod pagerank;
mod paths;
mod random;
mod routes;

use ltsnet::{Error, Weighted};

pub use backbone::{Backbone, backbone};
pub use community::{communities, weighted_communities};
pub use metrics::{Metric, Metrics, measure, measure_with, preservation_by_node};
pub use pagerank::{directed_pagerank, pagerank, weighted_directed_pagerank, weighted_pagerank};
pub use paths::shortest_path;
pub use routes::shortest_route;

fn check_ends(a: u32, b: u32, node_count: usize) -> Result<(), Error> {
    let node = a.max(b);
    if (node as usize) < node_count { Ok(()) } else { Err(Error::NoSuchNode { node, node_count }) }
}

/// A strength for each slot of `weighted.graph()`.
fn strengths_by_slot(weighted: &Weighted) -> impl Iterator<Item = f32> + Clone {
    let nodes = 0..weighted.graph().node_count() as u32;
    nodes.flat_map(|node| weighted.strengths(node)).map(|(_, strength)| strength)
}
