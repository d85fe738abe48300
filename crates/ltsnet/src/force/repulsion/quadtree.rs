//! Barnes-Hut: a far cell of a quadtree acts as one body.

use super::pair_sums::{Body, GROUP_SIZE, Lineup, sum_group};
use super::summation::{Bodies, Factors, Summation, usable_z};
use super::views;
use crate::geometry::{Bounds, Point, add_scaled};
use crate::threads::{Threads, Total};
use crate::vectors::Width;
use std::ops::Range;

/// Two coordinates of this many bits fill the upper half of a sort key, above the node's number.
const DEPTH: u32 = 16;
/// So few nodes are quicker to sum one by one than to split again.
const LEAF_SIZE: usize = 4;

/// Cells lie in depth-first order, so a walk needs no stack.
pub(crate) struct Cell {
    body: Body,
    /// 0 where all of the cell's nodes coincide, so that it is never opened.
    side: f32,
    /// The next cell that is not inside this one.
    skip: u32,
    members: Range<u32>,
}

#[derive(Default)]
pub(crate) struct Quadtree {
    /// A Morton code above a node, sorted.
    keys: Vec<u64>,
    cells: Vec<Cell>,
    corner: Point,
    side: f32,
}

impl Quadtree {
    fn build(&mut self, bodies: &Bodies, lineup: &mut Lineup) {
        let bounds = Bounds::of(bodies.positions.iter().copied());
        (self.corner, self.side) = (bounds.low, bounds.longer_side().max(1e-9));
        let scale = (1 << DEPTH) as f32 / self.side;
        self.keys.clear();
        self.keys.extend(bodies.positions.iter().zip(0u64..).map(|(position, node)| {
            let [x, y] = [0, 1].map(|axis| interleave(((position[axis] - bounds.low[axis]) * scale) as u16));
            u64::from(x | y << 1) << 32 | node
        }));
        self.keys.sort_unstable();
        lineup.fill(bodies, self.keys.iter().map(|&key| key as u32));
        self.cells.clear();
        // Every inner cell has at least two children.
        self.cells.reserve(2 * self.keys.len());
        self.add_cell(0..self.keys.len(), &lineup.bodies);
    }

    /// The depth of the smallest square that holds these nodes.
    fn depth_of(&self, members: &Range<usize>) -> u32 {
        (((self.keys[members.start] ^ self.keys[members.end - 1]) >> 32) as u32).leading_zeros() / 2
    }

    fn add_cell(&mut self, members: Range<usize>, bodies: &[Body]) -> Body {
        let (index, depth) = (self.cells.len(), self.depth_of(&members));
        let side = if depth == DEPTH { 0.0 } else { self.side / (1 << depth) as f32 };
        self.cells.push(Cell {
            body: Body::default(),
            side,
            skip: 0,
            members: members.start as u32..members.end as u32,
        });
        let origin = bodies[members.start].position;
        let (mut moment, mut mass) = ([0.0; 2], 0.0);
        let mut include = |body: &Body| {
            add_scaled(&mut moment, [body.position[0] - origin[0], body.position[1] - origin[1]], body.mass);
            mass += body.mass;
        };
        if members.len() <= LEAF_SIZE || depth == DEPTH {
            bodies[members].iter().for_each(include);
        } else {
            let quadrant = |key: u64| key >> (62 - 2 * depth);
            let mut start = members.start;
            while start < members.end {
                let this = quadrant(self.keys[start]);
                let end = start + self.keys[start..members.end].partition_point(|&key| quadrant(key) == this);
                include(&self.add_cell(start..end, bodies));
                start = end;
            }
        }
        let body = Body { position: [origin[0] + moment[0] / mass, origin[1] + moment[1] / mass], mass };
        (self.cells[index].body, self.cells[index].skip) = (body, self.cells.len() as u32);
        body
    }

    /// Visits the cells that act on the nodes within `near`, saying whether each acts as one body.
    #[inline]
    fn walk(&self, near: &Bounds, theta: f32, mut visit: impl FnMut(&Cell, bool)) {
        let mut index = 0;
        while let Some(cell) = self.cells.get(index) {
            let far = cell.side * cell.side <= theta * theta * near.squared_distance_to(cell.body.position);
            if far || cell.skip as usize == index + 1 {
                visit(cell, far);
            }
            index = if far { cell.skip as usize } else { index + 1 };
        }
    }

    /// The cells that act on the node at `position`.
    pub fn inspect(bodies: &Bodies, position: Point, theta: f32) -> Vec<views::Cell> {
        let (mut tree, mut cells) = (Self::default(), Vec::new());
        tree.build(bodies, &mut Lineup::default());
        tree.walk(&Bounds::of([position]), theta, |cell, summarized| {
            let members = cell.members.start as usize..cell.members.end as usize;
            let code = |index: usize| (tree.keys[index] >> 32) as u32;
            // The tree keeps the smallest square around a cell's nodes. A reader expects the largest that
            // holds no others, as long as that one would be summarised too.
            let parting = |a: usize, b: usize| (code(a) ^ code(b)).leading_zeros() / 2 + 1;
            let before = members.start.checked_sub(1).map_or(0, |other| parting(other, members.start));
            let after = if members.end < tree.keys.len() { parting(members.end - 1, members.end) } else { 0 };
            let size = tree.side / (1 << before.max(after).min(DEPTH)) as f32;
            let first = bodies.positions[tree.keys[members.start] as u32 as usize];
            let [x, y] = [0, 1].map(|axis| {
                let steps = ((first[axis] - tree.corner[axis]) / size).floor().min(tree.side / size - 1.0);
                tree.corner[axis] + steps * size
            });
            let [center_x, center_y] = cell.body.position;
            cells.push(views::Cell {
                x,
                y,
                size,
                count: members.len() as u32,
                center_x,
                center_y,
                summarized,
            });
        });
        cells
    }
}

/// Spreads the bits of a number to the even places.
fn interleave(value: u16) -> u32 {
    let spread = |bits: u32, (shift, mask): (u32, u32)| (bits | bits << shift) & mask;
    [(8, 0x00ff_00ff), (4, 0x0f0f_0f0f), (2, 0x3333_3333), (1, 0x5555_5555)]
        .into_iter()
        .fold(value.into(), spread)
}

pub(super) struct BarnesHut {
    theta: f32,
    tree: Quadtree,
    lineup: Lineup,
    sources: Vec<Vec<Body>>,
}

impl BarnesHut {
    pub fn new(theta: f32) -> Self {
        Self { theta, tree: Quadtree::default(), lineup: Lineup::default(), sources: Vec::new() }
    }

    /// Fills the lineup's sums, and returns Z with the self terms. A group of neighbouring nodes walks the tree
    /// together, and shares one list of sources.
    #[inline(never)]
    fn sum(&mut self, factors: Factors, threads: &Threads) -> f64 {
        /// One thread's task. It holds whole groups, so they are the same on any number of threads.
        const NODES_IN_PIECE: usize = 16 * GROUP_SIZE;
        let (all, z, width) = (&self.lineup.bodies, Total::default(), Width::default());
        self.sources.resize_with(threads.count(), || Vec::with_capacity(all.len()));
        let pieces = all.chunks(NODES_IN_PIECE).zip(self.lineup.sums.chunks_mut(NODES_IN_PIECE / 4));
        threads.for_each_with(&mut self.sources, pieces, |sources, (targets, sums)| {
            let mut share = 0.0;
            for (group, sums) in targets.chunks(GROUP_SIZE).zip(sums.chunks_mut(GROUP_SIZE / 4)) {
                sources.clear();
                let near = Bounds::of(group.iter().map(|body| body.position));
                self.tree.walk(&near, self.theta, |cell, far| {
                    if far {
                        sources.push(cell.body);
                    } else {
                        sources
                            .extend_from_slice(&all[cell.members.start as usize..cell.members.end as usize]);
                    }
                });
                share += sum_group(width, group, sources, factors, sums);
            }
            z.add(share);
        });
        z.get()
    }
}

impl Summation for BarnesHut {
    fn push(&mut self, bodies: &Bodies, factors: Factors, forces: &mut [Point], threads: &Threads) -> f64 {
        self.tree.build(bodies, &mut self.lineup);
        let z = usable_z(self.sum(factors, threads), bodies.self_terms());
        self.lineup.add_to(forces, factors.normalized(z));
        z
    }

    fn push_entropy(&mut self, _: &Bodies, entropy: f32, forces: &mut [Point], threads: &Threads) {
        self.sum(Factors::of_entropy(entropy), threads);
        self.lineup.add_to(forces, Factors::of_entropy(entropy));
    }
}
