//! What the quadtree and the grid show of themselves, for figures.

use serde::Serialize;

/// A square of the quadtree that acts on a node.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Cell {
    /// Its lowest x.
    pub x: f32,
    /// Its lowest y.
    pub y: f32,
    /// The length of its side.
    pub size: f32,
    /// The nodes in it.
    pub count: u32,
    /// The x of their centre of mass.
    pub center_x: f32,
    /// The y of their centre of mass.
    pub center_y: f32,
    /// Whether they act as one body, not one by one.
    pub summarized: bool,
}

/// The interpolation grid. The arrays run row by row.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct GridView {
    /// The x of the first grid point.
    pub x: f32,
    /// The y of the first grid point.
    pub y: f32,
    /// The distance between grid points.
    pub spacing: f32,
    /// The points in a row.
    pub columns: usize,
    /// The number of rows.
    pub rows: usize,
    /// The mass spread onto each point.
    pub density: Vec<f32>,
    /// The x part of C2's far field.
    pub force_x: Vec<f32>,
    /// The y part of C2's far field.
    pub force_y: Vec<f32>,
}
