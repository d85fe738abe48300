//! The shape-based metric, on the relative neighbourhood graph: two points are joined unless a third is
//! closer to both than they are to each other.

use ltsnet::Graph;

use super::geometry::{Bounds, Point, difference, squared_distance};
use super::kd_tree::{Item, KdTree, Query};
use super::score::{MOST_NODES, Score, jaccard, mean_or_perfect};
use crate::random::Random;

pub fn mean(graph: &Graph, points: &[Point], random: &mut Random) -> Score {
    if points.len() < 2 {
        return Score { value: 1.0, exact: true };
    }
    let sites = distinct_sites(points);
    let score = |node: u32| {
        let origin = points[node as usize];
        let joined = relative_neighbors(&sites, origin);
        let joined_nodes = joined.iter().map(|site| site.id as usize).sum::<usize>() - 1;
        let is_joined = |neighbor: &&u32| joined.iter().any(|site| site.at == points[**neighbor as usize]);
        jaccard(graph.degree(node), joined_nodes, graph.neighbors(node).iter().filter(is_joined).count())
    };
    let scores: Vec<f64> = random.sample(points.len(), MOST_NODES).into_iter().map(score).collect();
    Score { value: mean_or_perfect(&scores), exact: scores.len() == points.len() }
}

/// Each place once, with the number of nodes there as its id. Those nodes are all joined to each other and
/// to the same others, which would be quadratic to list.
fn distinct_sites(points: &[Point]) -> KdTree<2> {
    // Adding zero turns −0 into 0.
    let mut keys: Vec<[u32; 2]> =
        points.iter().map(|point| point.map(|value| (value + 0.0).to_bits())).collect();
    keys.sort_unstable();
    let site = |equal: &[[u32; 2]]| Item { at: equal[0].map(f32::from_bits), id: equal.len() as u32 };
    KdTree::new(keys.chunk_by(|a, b| a == b).map(site).collect())
}

/// The sites joined to the one at `origin`, itself included.
fn relative_neighbors(sites: &KdTree<2>, origin: Point) -> Vec<Item<2>> {
    let mut candidates = Candidates { origin, found: Vec::new() };
    sites.search(0, &mut candidates);
    candidates.found.retain(|site| {
        let mut lune = Lune::between(origin, site.at);
        sites.search(0, &mut lune);
        !lune.occupied
    });
    candidates.found
}

/// Collects the sites that no earlier one cuts off from the origin.
struct Candidates {
    origin: Point,
    found: Vec<Item<2>>,
}

impl Query<2> for Candidates {
    fn rank(&self, bounds: &Bounds<2>) -> f64 {
        bounds.squared_distance(self.origin)
    }

    fn enters(&mut self, bounds: &Bounds<2>) -> bool {
        let distance = self.rank(bounds);
        !self.found.iter().any(|site| {
            let hardest = bounds.corner(difference(self.origin, site.at));
            squared_distance(self.origin, site.at) < distance
                && squared_distance(hardest, site.at) < squared_distance(hardest, self.origin)
        })
    }

    fn visit(&mut self, item: &Item<2>) {
        let lune = Lune::between(self.origin, item.at);
        if !self.found.iter().any(|site| lune.holds(site.at)) {
            self.found.push(*item);
        }
    }
}

/// Looks for a site that is closer to both ends than they are to each other.
struct Lune {
    ends: [Point; 2],
    squared_length: f64,
    occupied: bool,
}

impl Lune {
    fn between(a: Point, b: Point) -> Self {
        Self { ends: [a, b], squared_length: squared_distance(a, b), occupied: false }
    }

    fn holds(&self, point: Point) -> bool {
        self.ends.iter().all(|&end| squared_distance(end, point) < self.squared_length)
    }
}

impl Query<2> for Lune {
    fn enters(&mut self, bounds: &Bounds<2>) -> bool {
        !self.occupied && self.ends.iter().all(|&end| bounds.squared_distance(end) < self.squared_length)
    }

    fn visit(&mut self, item: &Item<2>) {
        self.occupied |= self.holds(item.at);
    }
}
