//! What our writers leave in a file for our readers.

/// A key of the graph that says that the nodes' ids are in `label`, with the version of that convention.
pub(crate) const GML_MARK: &str = "ltsnet";

/// An attribute of the graph that says by how much its positions were enlarged for Graphviz.
pub(crate) const DOT_SCALE_ATTRIBUTE: &str = "ltsnet_scale";
