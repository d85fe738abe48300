//! Makes a finished drawing one of rest, though its forces have not died down.

use crate::geometry::Point;

/// As a share of the mean force that was left: what a node's force must change by before it stirs. The rest is not a
/// stable one, and without this the least change would grow.
const GRIP: f32 = 0.5;

pub(crate) struct Rest {
    left: Vec<Point>,
    grip: f32,
}

impl Rest {
    pub fn under(forces: &[Point]) -> Self {
        let sum: f32 = forces.as_flattened().iter().map(|force| force.abs()).sum();
        Self { left: forces.to_vec(), grip: GRIP * sum / (2 * forces.len()) as f32 }
    }

    /// Leaves only what has changed in the forces since.
    #[inline(never)]
    pub fn discount(&self, forces: &mut [Point]) {
        for (force, left) in forces.as_flattened_mut().iter_mut().zip(self.left.as_flattened()) {
            let change = *force - left;
            *force = (change.abs() - self.grip).max(0.0).copysign(change);
        }
    }
}
