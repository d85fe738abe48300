//! A quadtree whose walk tests the four parts of a cell at once, without a branch.

use super::pair_sums::{Body, Lineup};
use super::summation::Bodies;
use super::views;
use crate::geometry::{Bounds, Point, add_scaled};
use std::ops::Range;
use wide::{CmpGt, f32x4};

/// Two coordinates of this many bits fill the upper half of a sort key, above the node's number.
const DEPTH: u32 = 16;
/// So few nodes are quicker to sum one by one than to split again.
const LEAF_SIZE: usize = 4;

/// The parts of a cell, one to a lane: its quadrants that hold nodes, or the nodes of a leaf.
#[derive(Default)]
pub(super) struct Fork {
    /// Of each part's centre of mass.
    x: [f32; 4],
    y: [f32; 4],
    masses: [f32; 4],
    /// 0 where all of a part's nodes coincide, so that it is never opened.
    sides: [f32; 4],
    /// The fork that each part opens into.
    inner: [u32; 4],
    /// Where each part's nodes begin among the keys, and where the last part's end.
    borders: [u32; 5],
    part_count: u32,
}

impl Fork {
    #[inline(always)]
    pub fn body(&self, lane: usize) -> Body {
        Body { position: [self.x[lane], self.y[lane]], mass: self.masses[lane] }
    }

    /// A bit for each part that is too large to act as one body on the nodes within `near`.
    #[inline(always)]
    fn opened_from(&self, near: &Bounds, theta: f32) -> u32 {
        let gap = |places: [f32; 4], axis: usize| {
            let places = f32x4::new(places);
            (near.low[axis] - places).fast_max(places - near.high[axis]).fast_max(f32x4::ZERO) * theta
        };
        let (x, y, sides) = (gap(self.x, 0), gap(self.y, 1), f32x4::new(self.sides));
        (sides * sides).cmp_gt(x * x + y * y).move_mask() as u32
    }

    fn members(&self, parts: Range<usize>) -> Range<usize> {
        self.borders[parts.start] as usize..self.borders[parts.end] as usize
    }

    /// All of the parts as one.
    fn whole(&self) -> Body {
        merged((0..4).map(|lane| self.body(lane)))
    }
}

/// The centre of mass. It is reckoned from the first body, so that bodies on one point stay exactly there.
#[inline(always)]
fn merged(mut bodies: impl Iterator<Item = Body>) -> Body {
    let Body { position: [x, y], mut mass } = bodies.next().unwrap_or_default();
    let mut moment = [0.0; 2];
    for body in bodies {
        add_scaled(&mut moment, [body.position[0] - x, body.position[1] - y], body.mass);
        mass += body.mass;
    }
    Body { position: [x + moment[0] / mass, y + moment[1] / mass], mass }
}

/// An entry in the queue of a walk.
#[derive(Clone, Copy, Default)]
pub(super) struct Visit {
    fork: u32,
    opened: u32,
}

#[derive(Default)]
pub(crate) struct Quadtree {
    /// A Morton code above a node, sorted.
    keys: Vec<u64>,
    /// Each comes after those inside it. The last has the whole tree as its one part.
    forks: Vec<Fork>,
    corner: Point,
    side: f32,
}

impl Quadtree {
    pub(super) fn build(&mut self, bodies: &Bodies, lineup: &mut Lineup) {
        let bounds = Bounds::of(bodies.positions.iter().copied());
        (self.corner, self.side) = (bounds.low, bounds.longer_side().max(1e-9));
        let scale = (1 << DEPTH) as f32 / self.side;
        self.keys.clear();
        self.keys.extend(bodies.positions.iter().zip(0u64..).map(|(position, node)| {
            let code = |axis: usize| interleave(((position[axis] - bounds.low[axis]) * scale) as u16);
            u64::from(code(0) | code(1) << 1) << 32 | node
        }));
        self.keys.sort_unstable();
        lineup.fill(bodies, self.keys.iter().map(|&key| key as u32));
        self.forks.clear();
        let mut top = Fork::default();
        self.add_part(&mut top, 0..self.keys.len(), &lineup.bodies);
        self.forks.push(top);
    }

    /// The depth of the smallest square that holds these nodes.
    fn depth_of(&self, members: &Range<usize>) -> u32 {
        (((self.keys[members.start] ^ self.keys[members.end - 1]) >> 32) as u32).leading_zeros() / 2
    }

    /// Makes these nodes the next part of `outer`, and adds the forks inside it.
    fn add_part(&mut self, outer: &mut Fork, members: Range<usize>, bodies: &[Body]) {
        let (lane, depth) = (outer.part_count as usize, self.depth_of(&members));
        outer.part_count += 1;
        (outer.borders[lane], outer.borders[lane + 1]) = (members.start as u32, members.end as u32);
        let body = if depth == DEPTH {
            merged(bodies[members].iter().copied())
        } else {
            let quadrant = |key: u64| key >> (62 - 2 * depth);
            let (mut fork, mut start) = (Fork::default(), members.start);
            while start < members.end {
                let (this, rest) = (quadrant(self.keys[start]), &self.keys[start..members.end]);
                let count = if members.len() <= LEAF_SIZE {
                    1
                } else {
                    rest.partition_point(|&key| quadrant(key) == this)
                };
                self.add_part(&mut fork, start..start + count, bodies);
                start += count;
            }
            (outer.sides[lane], outer.inner[lane]) =
                (self.side / (1 << depth) as f32, self.forks.len() as u32);
            let whole = fork.whole();
            self.forks.push(fork);
            whole
        };
        ([outer.x[lane], outer.y[lane]], outer.masses[lane]) = (body.position, body.mass);
    }

    /// Visits the forks that the nodes within `near` open, with a bit for each part that acts on them as one body.
    #[inline(always)]
    pub(super) fn walk(
        &self,
        near: &Bounds,
        theta: f32,
        queue: &mut Vec<Visit>,
        mut visit: impl FnMut(&Fork, usize),
    ) {
        // Every lane is written, and stays only if it is opened.
        queue.resize(self.forks.len() + 1, Visit::default());
        queue[0].fork = self.forks.len() as u32 - 1;
        let (forks, queue, near, mut level) = (&self.forks[..], &mut queue[..], *near, 0..1);
        while !level.is_empty() {
            // A whole level is tested first, so that no test waits for the one before.
            for entry in &mut queue[level.clone()] {
                entry.opened = forks[entry.fork as usize].opened_from(&near, theta);
            }
            let mut end = level.end;
            for at in level.clone() {
                let (fork, opened) = (&forks[queue[at].fork as usize], queue[at].opened as usize);
                let inner = fork.inner;
                visit(fork, !opened & ((1 << fork.part_count) - 1));
                for (lane, inner) in inner.into_iter().enumerate() {
                    queue[end].fork = inner;
                    end += opened >> lane & 1;
                }
            }
            level = level.end..end;
        }
    }

    /// The cells that act on the node at `position`.
    pub fn inspect(bodies: &Bodies, position: Point, theta: f32) -> Vec<views::Cell> {
        let (mut tree, mut cells) = (Self::default(), Vec::new());
        tree.build(bodies, &mut Lineup::default());
        tree.walk(&Bounds::of([position]), theta, &mut Vec::new(), |fork, far| {
            let all = fork.members(0..fork.part_count as usize);
            if fork.part_count > 1 && all.len() <= LEAF_SIZE {
                return cells.push(tree.view(bodies, all, fork.whole(), false));
            }
            for lane in (0..4).filter(|lane| far >> lane & 1 == 1) {
                cells.push(tree.view(bodies, fork.members(lane..lane + 1), fork.body(lane), true));
            }
        });
        cells
    }

    /// The tree keeps the smallest square around a cell's nodes. A reader expects the largest that holds no others.
    #[inline(never)]
    fn view(&self, bodies: &Bodies, members: Range<usize>, whole: Body, summarized: bool) -> views::Cell {
        let parting = |after: usize| {
            if (1..self.keys.len()).contains(&after) { self.depth_of(&(after - 1..after + 1)) + 1 } else { 0 }
        };
        let size = self.side / (1 << parting(members.start).max(parting(members.end)).min(DEPTH)) as f32;
        let first = bodies.positions[self.keys[members.start] as u32 as usize];
        let [x, y] = [0, 1].map(|axis| {
            let steps = ((first[axis] - self.corner[axis]) / size).floor().min(self.side / size - 1.0);
            self.corner[axis] + steps * size
        });
        let [center_x, center_y] = whole.position;
        views::Cell { x, y, size, count: members.len() as u32, center_x, center_y, summarized }
    }
}

/// Spreads the bits of a number to the even places.
fn interleave(value: u16) -> u32 {
    let spread = |bits: u32, (shift, mask): (u32, u32)| (bits | bits << shift) & mask;
    [(8, 0x00ff_00ff), (4, 0x0f0f_0f0f), (2, 0x3333_3333), (1, 0x5555_5555)]
        .into_iter()
        .fold(value.into(), spread)
}
