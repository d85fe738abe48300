//! A graph with all that its file said about it, stored column by column.

mod column;
#[cfg(feature = "snapshot")]
mod detach;
mod edit;
mod names;
mod preview;
mod texts;
mod weighing;
mod weights;

pub use column::{Column, Kind, Value};
pub(crate) use names::Names;
pub use preview::{OtherReading, TableKind, TablePreview};
pub use texts::Texts;
pub(crate) use weighing::{Meaning, Weighing};

use crate::Format;

/// A graph with its ids, labels, attributes and appearance. Nodes and edges are numbered from 0.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "snapshot", derive(serde::Serialize, serde::Deserialize))]
pub struct Document {
    pub(crate) format: Format,
    pub(crate) warnings: Vec<String>,
    #[cfg_attr(feature = "snapshot", serde(skip))]
    pub(crate) table: Option<TablePreview>,
    pub(crate) ids: Texts,
    pub(crate) labels: Option<Texts>,
    pub(crate) positions: Option<Vec<f32>>,
    #[cfg_attr(feature = "snapshot", serde(skip))]
    pub(crate) gaps: Option<Gaps>,
    pub(crate) y_points_up: bool,
    pub(crate) colors: Option<Vec<u32>>,
    pub(crate) sizes: Option<Vec<f32>>,
    pub(crate) node_attributes: Vec<Column>,
    /// Whether attributes such as `shape` are meant for Graphviz, and are not data.
    pub(crate) has_graphviz_styles: bool,
    pub(crate) edges: Vec<[u32; 2]>,
    pub(crate) directed: Vec<bool>,
    pub(crate) weights: Option<Vec<f64>>,
    pub(crate) weighing: Weighing,
    pub(crate) edge_attributes: Vec<Column>,
}

/// The positions of a file that does not place every node.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Gaps {
    pub given: Vec<[f32; 2]>,
    pub warning: String,
}

impl Document {
    /// The format that it was read from.
    pub fn format(&self) -> Format {
        self.format
    }

    /// What was guessed, repaired or skipped, in sentences for the user.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The first rows and the chosen columns, if the graph came from a table.
    pub fn table(&self) -> Option<&TablePreview> {
        self.table.as_ref()
    }

    /// The number of nodes.
    pub fn node_count(&self) -> usize {
        self.ids.len()
    }

    /// Each node's id, as the file writes it.
    pub fn ids(&self) -> &Texts {
        &self.ids
    }

    /// Each node's label, empty where it has none. `None` if no label differs from its node's id.
    pub fn labels(&self) -> Option<&Texts> {
        self.labels.as_ref()
    }

    /// A node's label, or else its id.
    pub fn label(&self, node: usize) -> &str {
        let label = self.labels.as_ref().map_or("", |labels| labels.get(node));
        if label.is_empty() { self.ids.get(node) } else { label }
    }

    /// Finite coordinates for every node, as x0, y0, x1, y1 and so on.
    pub fn positions(&self) -> Option<&[f32]> {
        self.positions.as_deref()
    }

    /// The positions without guesses: not finite for a node that the file does not place. They are there even if too
    /// few nodes have one for [`positions`](Self::positions).
    pub fn given_positions(&self) -> Option<&[f32]> {
        self.gaps.as_ref().map(|gaps| gaps.given.as_flattened()).or(self.positions())
    }

    /// The one of the [`warnings`](Self::warnings) that says that some nodes have no position.
    pub fn gap_warning(&self) -> Option<&str> {
        self.gaps.as_ref().map(|gaps| gaps.warning.as_str())
    }

    /// Whether the tool that this file is meant for draws a greater y higher up, as Gephi and Graphviz do.
    pub fn y_points_up(&self) -> bool {
        self.y_points_up
    }

    /// Each node's colour as 0xRRGGBBAA, or 0 where it has none.
    pub fn colors(&self) -> Option<&[u32]> {
        self.colors.as_deref()
    }

    /// Each node's size in the file's own unit, or NaN where it has none.
    pub fn sizes(&self) -> Option<&[f32]> {
        self.sizes.as_deref()
    }

    /// The nodes' other attributes.
    pub fn node_attributes(&self) -> &[Column] {
        &self.node_attributes
    }

    /// The source and the target of every edge, loops and parallel edges included.
    pub fn edges(&self) -> &[[u32; 2]] {
        &self.edges
    }

    /// Whether each edge is directed.
    pub fn directed(&self) -> &[bool] {
        &self.directed
    }

    /// The edges' other attributes, their labels and colours among them.
    pub fn edge_attributes(&self) -> &[Column] {
        &self.edge_attributes
    }
}
