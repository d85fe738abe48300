//! Edge crossings. An edge is a point of four dimensions, its two ends, so that one k-d tree serves short
//! edges, long ones and the spokes of a hub.

use ltsnet::Graph;

use super::geometry::{Bounds, Point, difference};
use super::kd_tree::{Item, KdTree, Query};
use super::score::{Score, WORK};
use crate::random::Random;

/// Bounds the tree's memory.
const MOST_EDGES: f64 = 2e6;

/// The work is foretold from this many edges: enough for a rough mean, and little beside the count itself.
const TRIAL_EDGES: usize = 200;

/// Counts the crossings among all edges or, if that would take too long, among a random share of them.
pub fn count(graph: &Graph, points: &[Point], random: &mut Random) -> Score {
    let segment = |(a, b): (u32, u32)| {
        let ends = if graph.degree(a) >= graph.degree(b) { [a, b] } else { [b, a] };
        let [start, end] = ends.map(|node| points[node as usize]);
        Item { at: [start[0], start[1], end[0], end[1]], id: a }
    };
    let share = MOST_EDGES / graph.edge_count() as f64;
    let mut tree = KdTree::new(graph.edges().filter(|_| random.chance(share)).map(segment).collect());
    loop {
        let trial = random.sample(tree.items.len(), TRIAL_EDGES);
        let steps: u64 = trial.iter().map(|&edge| cross_later_edges(&tree, edge as usize).steps).sum();
        let work = steps as f64 * tree.items.len() as f64 / TRIAL_EDGES as f64;
        if work <= 2.0 * WORK as f64 {
            break;
        }
        let share = (WORK as f64 / work).sqrt();
        tree.items.retain(|_| random.chance(share));
        tree = KdTree::new(tree.items);
    }
    let kept = tree.items.len();
    let found: u64 = (0..kept).map(|edge| cross_later_edges(&tree, edge).crossings).sum();
    let exact = kept == graph.edge_count();
    let pairs = |edges: usize| edges as f64 * (edges as f64 - 1.0);
    let scale = if exact { 1.0 } else { pairs(graph.edge_count()) / pairs(kept) };
    Score { value: (found as f64 * scale).round(), exact }
}

fn cross_later_edges(tree: &KdTree<4>, edge: usize) -> Crosser {
    let ends = ends(tree.items[edge].at);
    let extent = Bounds::EMPTY.including(ends[0]).including(ends[1]);
    let mut crosser = Crosser { ends, extent, crossings: 0, steps: 0 };
    tree.search(edge + 1, &mut crosser);
    crosser
}

fn ends([x0, y0, x1, y1]: [f32; 4]) -> [Point; 2] {
    [[x0, y0], [x1, y1]]
}

/// Positive to the left of a line, negative to its right, and exactly 0 at both of its ends: so edges that
/// share a node never cross.
fn side([from, to]: [Point; 2], point: Point) -> f64 {
    let (along, offset) = (difference(to, from), difference(point, from));
    along[0] * offset[1] - along[1] * offset[0]
}

fn separates(line: [Point; 2], [a, b]: [Point; 2]) -> bool {
    side(line, a) * side(line, b) < 0.0
}

struct Crosser {
    ends: [Point; 2],
    extent: Bounds<2>,
    crossings: u64,
    steps: u64,
}

impl Query<4> for Crosser {
    fn enters(&mut self, bounds: &Bounds<4>) -> bool {
        self.steps += 1;
        let (min, max) = (ends(bounds.min), ends(bounds.max));
        let [starts, finishes] = [0, 1].map(|end| Bounds { min: min[end], max: max[end] });
        let overlaps = |axis: usize| {
            (min[0][axis] <= self.extent.max[axis] || min[1][axis] <= self.extent.max[axis])
                && (max[0][axis] >= self.extent.min[axis] || max[1][axis] >= self.extent.min[axis])
        };
        let [x, y] = difference(self.ends[1], self.ends[0]);
        let straddle = |left: &Bounds<2>, right: &Bounds<2>| {
            side(self.ends, left.corner([-y, x])) > 0.0 && side(self.ends, right.corner([y, -x])) < 0.0
        };
        overlaps(0) && overlaps(1) && (straddle(&starts, &finishes) || straddle(&finishes, &starts))
    }

    fn visit(&mut self, item: &Item<4>) {
        self.steps += 1;
        self.crossings +=
            u64::from(separates(self.ends, ends(item.at)) & separates(ends(item.at), self.ends));
    }
}
