//! The share of nodes that lie too near another.

use super::geometry::{Bounds, Point, squared_distance};
use super::nearest::Nearest;

/// Too near is under this share of the spacing that an even spread over the drawing's square would give.
const TOO_NEAR: f64 = 0.15;

pub fn share(points: &[Point]) -> f64 {
    if points.len() < 2 {
        return 0.0;
    }
    let Bounds { min, max } = points.iter().fold(Bounds::EMPTY, |bounds, &point| bounds.including(point));
    let [width, height] = [0, 1].map(|axis| f64::from(max[axis]) - f64::from(min[axis]));
    let squared_limit = (TOO_NEAR * width.max(height)).powi(2) / points.len() as f64;
    if squared_limit == 0.0 {
        return 1.0;
    }
    let nodes = 0..points.len() as u32;
    let mut nearest = Nearest::among(points, nodes.clone());
    let is_crowded = |&node: &u32| {
        let at = points[node as usize];
        nearest.to(node, 1).any(|near| squared_distance(at, points[near as usize]) < squared_limit)
    };
    nodes.filter(is_crowded).count() as f64 / points.len() as f64
}
