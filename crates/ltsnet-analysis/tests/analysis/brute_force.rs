//! The metrics, straight from their definitions.

use std::collections::BTreeSet;

use ltsnet::Graph;

pub fn hops_from(graph: &Graph, source: u32) -> Vec<Option<u32>> {
    let mut hops = vec![None; graph.node_count()];
    let mut shell = BTreeSet::from([source]);
    for distance in 0.. {
        shell.retain(|&node| hops[node as usize].is_none());
        if shell.is_empty() {
            break;
        }
        shell.iter().for_each(|&node| hops[node as usize] = Some(distance));
        shell = shell.iter().flat_map(|&node| graph.neighbors(node)).copied().collect();
    }
    hops
}

fn jaccard(a: &BTreeSet<u32>, b: &BTreeSet<u32>) -> f64 {
    a.intersection(b).count() as f64 / a.union(b).count() as f64
}

pub fn mean(values: impl Iterator<Item = f64>) -> f64 {
    let values: Vec<f64> = values.filter(|value| !value.is_nan()).collect();
    values.iter().sum::<f64>() / values.len() as f64
}

pub struct Drawing<'a>(pub &'a Graph, pub &'a [f32]);

impl Drawing<'_> {
    fn nodes(&self) -> std::ops::Range<u32> {
        0..self.0.node_count() as u32
    }

    fn offset(&self, from: u32, to: u32) -> [f64; 2] {
        [0, 1].map(|axis| self.1[2 * to as usize + axis] as f64 - self.1[2 * from as usize + axis] as f64)
    }

    fn distance(&self, a: u32, b: u32) -> f64 {
        self.offset(a, b).map(|length| length * length).iter().sum::<f64>().sqrt()
    }

    pub fn preservation(&self, node: u32) -> f64 {
        let hops = hops_from(self.0, node);
        let wanted: BTreeSet<u32> =
            self.nodes().filter(|&other| matches!(hops[other as usize], Some(1 | 2))).collect();
        jaccard(&wanted, &self.nearest(node).into_iter().take(wanted.len()).collect())
    }

    fn nearest(&self, node: u32) -> Vec<u32> {
        let mut others: Vec<u32> = self.nodes().filter(|&other| other != node).collect();
        others.sort_by(|&a, &b| self.distance(node, a).total_cmp(&self.distance(node, b)));
        others
    }

    pub fn ties(&self, strength: impl Fn(u32, u32) -> f64) -> f64 {
        mean(self.nodes().map(|node| {
            let tied = self.0.neighbors(node);
            let count = tied.len().min(10);
            let stronger = |near: u32| {
                tied.iter().filter(|&&other| strength(node, other) > strength(node, near)).count()
            };
            let nearest = self.nearest(node).into_iter().take(count);
            nearest.filter(|near| tied.contains(near) && stronger(*near) < count).count() as f64
                / count as f64
        }))
    }

    pub fn crowded(&self) -> f64 {
        let offsets = self.nodes().flat_map(|a| self.nodes().flat_map(move |b| self.offset(a, b)));
        let limit = 0.15 * offsets.fold(0.0, f64::max) / (self.nodes().len() as f64).sqrt();
        mean(self.nodes().map(|node| f64::from(self.distance(node, self.nearest(node)[0]) < limit)))
    }

    pub fn stress(&self) -> f64 {
        let mut pairs = Vec::new();
        for a in self.nodes() {
            let hops = hops_from(self.0, a);
            pairs.extend((0..a).filter_map(|b| Some((hops[b as usize]? as f64, self.distance(a, b)))));
        }
        let scale = mean(pairs.iter().map(|(d, r)| r / d)) / mean(pairs.iter().map(|(d, r)| (r / d).powi(2)));
        mean(pairs.iter().map(|(d, r)| ((d - scale * r) / d).powi(2)))
    }

    pub fn crossings(&self) -> f64 {
        let cross = |u: [f64; 2], v: [f64; 2]| u[0] * v[1] - u[1] * v[0];
        let meet_inside = |(a, b), (c, d)| {
            let (first, second, gap) = (self.offset(a, b), self.offset(c, d), self.offset(a, c));
            [second, first]
                .iter()
                .map(|&along| cross(gap, along) / cross(first, second))
                .all(|t| 0.0 < t && t < 1.0)
        };
        let crossed = |edge| self.0.edges().filter(|&other| other < edge && meet_inside(edge, other)).count();
        self.0.edges().map(crossed).sum::<usize>() as f64
    }

    pub fn shape(&self) -> f64 {
        let joined = |a, b| {
            a != b
                && !self.nodes().any(|c| self.distance(a, c).max(self.distance(b, c)) < self.distance(a, b))
        };
        mean(self.nodes().map(|node| {
            let in_drawing = self.nodes().filter(|&other| joined(node, other)).collect();
            jaccard(&self.0.neighbors(node).iter().copied().collect(), &in_drawing)
        }))
    }
}
