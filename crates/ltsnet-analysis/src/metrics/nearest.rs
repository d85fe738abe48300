//! The points nearest to a point.

use super::geometry::{Bounds, Point, squared_distance};
use super::kd_tree::{Item, KdTree, Query};

/// Some nodes of a drawing, ready to be searched.
pub struct Nearest<'a> {
    points: &'a [Point],
    tree: KdTree<2>,
    found: Vec<(u64, u32)>,
}

impl<'a> Nearest<'a> {
    pub fn among(points: &'a [Point], nodes: impl Iterator<Item = u32>) -> Self {
        let tree = KdTree::new(nodes.map(|id| Item { at: points[id as usize], id }).collect());
        Self { points, tree, found: Vec::new() }
    }

    /// The `count` other nodes nearest to `node`, in any order. There must be that many, and at least one.
    pub fn to(&mut self, node: u32, count: usize) -> impl Iterator<Item = u32> {
        self.found.clear();
        let origin = Item { at: self.points[node as usize], id: node };
        let mut search = NearestQuery { origin, count, reach: f64::INFINITY, found: &mut self.found };
        self.tree.search(0, &mut search);
        search.trim();
        self.found.iter().map(|&(_, near)| near)
    }
}

/// Finds the `count` points nearest to another. Trimming a buffer now and then takes linear time, where a
/// heap would not.
struct NearestQuery<'a> {
    origin: Item<2>,
    count: usize,
    reach: f64,
    /// Squared distances, as bits, which sort the same way; and nodes.
    found: &'a mut Vec<(u64, u32)>,
}

impl NearestQuery<'_> {
    fn trim(&mut self) {
        let (_, furthest, _) =
            self.found.select_nth_unstable_by_key(self.count - 1, |&(distance, _)| distance);
        self.reach = f64::from_bits(furthest.0);
        self.found.truncate(self.count);
    }
}

impl Query<2> for NearestQuery<'_> {
    fn rank(&self, bounds: &Bounds<2>) -> f64 {
        bounds.squared_distance(self.origin.at)
    }

    fn enters(&mut self, bounds: &Bounds<2>) -> bool {
        self.rank(bounds) < self.reach
    }

    fn visit(&mut self, item: &Item<2>) {
        let distance = squared_distance(self.origin.at, item.at);
        if distance < self.reach && item.id != self.origin.id {
            self.found.push((distance.to_bits(), item.id));
            if self.found.len() > self.count + self.count / 2 {
                self.trim();
            }
        }
    }
}
