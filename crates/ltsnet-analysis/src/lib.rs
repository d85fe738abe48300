//! The quality of a graph drawing, and a graph's communities, PageRank, shortest paths and backbone.
//!
//! Positions are `x0, y0, x1, y1, ...`, from any tool and at any scale. Edge weights count where a function
//! takes a [`ltsnet::Weighted`], and in [`Metrics::ties`].
//!
//! ```
//! let path = ltsnet::Graph::from_edges(3, [(0, 1), (1, 2)])?;
//! let metrics = ltsnet_analysis::measure(&path, &[0.0, 0.0, 1.0, 0.0, 2.0, 0.0], 0)?;
//! assert_eq!((metrics.neighborhood_preservation, metrics.stress), (1.0, 0.0));
//! assert!(metrics.estimated.is_empty());
//! # Ok::<(), ltsnet::Error>(())
//! ```

#![forbid(unsafe_code)]

mod arc_strengths;
mod backbone;
mod community;
mod ends;
mod metrics;
mod pagerank;
mod paths;
mod random;
mod routes;
mod slots;

pub use backbone::{Backbone, backbone};
pub use community::{communities, weighted_communities};
pub use metrics::{Metric, Metrics, measure, measure_with, preservation_by_node};
pub use pagerank::{directed_pagerank, pagerank, weighted_directed_pagerank, weighted_pagerank};
pub use paths::shortest_path;
pub use routes::shortest_route;
