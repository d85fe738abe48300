//! The room that a caller wants for each node.

use crate::Error;

/// Each node's radius. The layout keeps the discs apart.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct NodeSizes {
    /// One for each node, in the unit of the positions unless there is a `view`.
    pub radii: Vec<f32>,
    /// The width and height of a view that the drawing will be fitted to. The radii are then in its unit, such
    /// as pixels.
    pub view: Option<[f32; 2]>,
}

/// Far above any real radius, while areas stay well within an `f32`.
const LARGEST: f32 = 1e6;

impl NodeSizes {
    pub(super) fn validate(&self, node_count: usize) -> Result<(), Error> {
        if let Some([width, height]) = self.view
            && !(width > 0.0 && height > 0.0 && width.max(height).is_finite())
        {
            let expected = "a width and a height above 0".to_owned();
            return Err(Error::BadOption { name: "viewSize", expected, found: format!("{width}, {height}") });
        }
        let found = match self.radii.iter().position(|radius| !(0.0..=LARGEST).contains(radius)) {
            _ if self.radii.len() != node_count => format!("{} numbers", self.radii.len()),
            Some(index) => format!("{} at index {index}", self.radii[index]),
            None => return Ok(()),
        };
        let expected = format!("{node_count} numbers from 0 to {LARGEST}, a radius for each node");
        Err(Error::BadOption { name: "nodeSizes", expected, found })
    }
}
