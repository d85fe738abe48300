//! What our writers leave in a file for our readers.
//!
//! All but the first are notes: attributes of the whole graph that say what was changed for other tools' sake.

/// A key of the graph that says that the nodes' ids are in `label`, with the version of that convention.
pub(crate) const GML_MARK: &str = "ltsnet";

/// By how much the positions were enlarged.
pub(crate) const SCALE: &str = "ltsnet_scale";

/// Where y points in the drawing, if the format has it the other way: `up`, or `down`, and then y was negated.
pub(crate) const Y_AXIS: &str = "ltsnet_y";

/// The size that every node was given, as none had its own.
pub(crate) const FITTED_SIZE: &str = "ltsnet_size";

/// The attributes that got a suffix, divided by spaces, as in `node.height_2 edge.key_2`.
pub(crate) const RENAMED: &str = "ltsnet_renamed";

/// The attribute of the arcs that were added, so that an undirected edge among arcs leads both ways.
pub(crate) const MIRROR: &str = "ltsnet_mirror";

/// Whether Graphviz divides the label of a node with this `shape` into fields.
pub(crate) fn is_record(shape: &str) -> bool {
    matches!(shape, "record" | "Mrecord")
}
