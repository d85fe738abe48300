//! Graph layout with the tsNET family of algorithms: t-SNE on a graph's shortest-path distances.
//!
//! It implements L-tsNET, FIt-tsNET and BH-tsNET (Meidiana, Hong and Ma) and exact tsNET (Kruiger et al.).
//! Build a [`Graph`], give it to a [`Layout`] with some [`Options`], and step it:
//!
//! ```
//! use ltsnet::{Graph, Layout, Options};
//!
//! let square = Graph::from_edges(4, [(0, 1), (1, 2), (2, 3), (3, 0)])?;
//! let mut layout = Layout::new(square, Options::default())?;
//! layout.step(u32::MAX);
//! assert!(layout.is_done());
//! for point in layout.positions().chunks(2) {
//!     println!("{}, {}", point[0], point[1]);
//! }
//! # Ok::<(), ltsnet::Error>(())
//! ```
//!
//! One build, graph and seed give the same bytes, however the steps are batched and on any number of threads.

#![forbid(unsafe_code)]

mod affinity;
mod cells;
mod error;
mod force;
mod geometry;
mod graph;
mod init;
pub mod inspect;
mod layout;
mod levels;
pub mod limits;
mod optimizer;
mod options;
mod plan;
mod random;
mod room;
mod shuffles;
mod task;
mod tether;
mod threads;
mod timing;
mod vectors;

pub use error::Error;
pub use force::Cost;
pub use graph::{Components, Graph, Weighted};
pub use layout::{Layout, Phase, Settings, Status};
pub use options::{
    Accepts, EdgeWeights, Init, Lambdas, Method, NodeSizes, OPTIONS, OptionSpec, Options, Preset, Weights,
};
pub use timing::Timings;
// For ltsnet-analysis. They are no part of the stable API.
#[doc(hidden)]
pub use {
    graph::{Bfs, TieWeights},
    task::{PIECE, Progress, Task, apart},
    threads::Threads,
};
