//! Finds the discs that touch or nearly do, and pushes them apart.

use crate::cells::Cells;
use crate::geometry::{Bounds, Lanes, Point, squared_distance, twice};
use crate::graph::key;
use crate::shuffles::{first_columns, last_columns, rows_of};
use wide::{CmpGt, CmpLe, CmpLt, f32x4};

/// Pairs are listed up to this many times their due distance, because a push brings other discs into touch.
const MARGIN: f32 = 1.3;
/// A pair is deep if it lacks more than this share of its due distance.
const DEEP: f32 = 0.04;
/// More cells than this for each node would take longer to clear than to search.
const CELLS_PER_NODE: usize = 6;
/// For each cell that it reaches, a disc looks at no more than this many others, and lists about this many. That keeps time and
/// memory linear in a dense clump, whose other pairs are found as it opens.
const MOST_LOOKS: usize = 32;
const MOST_PAIRS: usize = 3;
/// The mobility of a pinned disc. Two of them still have a sum to divide by.
const HELD: f32 = 1e-20;

/// See [`Contacts::sweep`].
const STRETCHES: usize = 16;

/// Its centre's x and y, its radius, and its mobility: a large disc gives way less readily than a small one.
#[derive(Clone, Copy, Default)]
struct Disc(f32x4);

impl Disc {
    /// Touches no other, and fills up the list of pairs.
    const ALOOF: Self = Self(f32x4::new([1e15, 0.0, 0.0, 1.0]));

    #[inline(always)]
    fn new([x, y]: Point, radius: f32, mobility: f32) -> Self {
        Self(f32x4::new([x, y, radius, mobility]))
    }

    #[inline(always)]
    fn center(&self) -> Point {
        [self.0.as_array_ref()[0], self.0.as_array_ref()[1]]
    }

    #[inline(always)]
    fn radius(&self) -> f32 {
        self.0.as_array_ref()[2]
    }

    #[inline(always)]
    fn shift(&mut self, push: f32x4) {
        self.0 += push * self.0.as_array_ref()[3];
    }
}

fn grid_over(positions: &[Point], typical_radius: f32) -> Cells {
    let bounds = Bounds::of_all(positions);
    let (size, cells) = (bounds.size(), (CELLS_PER_NODE * positions.len()) as f32);
    let finest = (size[0] * size[1] / cells).sqrt().max(bounds.longer_side() / cells);
    let side = finest.max(2.0 * MARGIN * typical_radius);
    Cells::new(bounds.low, [1.0 / side; 2], size.map(|length| (length / side) as usize + 1))
}

/// The discs, sorted into the cells of a grid, and the pairs among them.
#[derive(Default)]
pub(super) struct Contacts {
    discs: Vec<Disc>,
    /// Each node's place in `discs`.
    places: Vec<u32>,
    /// Where each cell starts in `discs`.
    starts: Vec<u32>,
    /// Of which the first `pair_count` are in use.
    pairs: Vec<[u32; 2]>,
    pair_count: usize,
}

impl Contacts {
    /// Lists the contacts.
    pub fn list(&mut self, positions: &[Point], radius: &impl Fn(usize) -> f32) {
        let sample = (0..positions.len()).step_by(positions.len().div_ceil(64));
        let grid = grid_over(positions, sample.clone().map(radius).sum::<f32>() / sample.len() as f32);
        self.sort(positions, &grid);
        self.place(positions, radius);
        self.list_pairs(&grid);
    }

    /// Moves the discs, and keeps the list.
    #[inline(never)]
    pub fn place(&mut self, positions: &[Point], radius: &impl Fn(usize) -> f32) {
        self.discs.resize(positions.len() + 1, Disc::ALOOF);
        for (node, (&place, &center)) in self.places.iter().zip(positions).enumerate() {
            let radius = radius(node);
            self.discs[place as usize] = Disc::new(center, radius, 1.0 / radius);
        }
    }

    /// Goes through the contacts up to `sweeps` times. Returns how many were deep at first.
    pub fn part(&mut self, pins: &[(u32, Point)], sweeps: usize) -> usize {
        for pin in pins {
            let disc = &mut self.discs[self.places[pin.0 as usize] as usize];
            *disc = Disc::new(disc.center(), disc.radius(), HELD);
        }
        let deep = self.sweep();
        let mut left = deep;
        for _ in 1..sweeps {
            left = if left > 0 { self.sweep() } else { break };
        }
        deep
    }

    /// Where [`Self::part`] left a node.
    #[inline]
    pub fn position(&self, node: usize) -> Point {
        self.discs[self.places[node] as usize].center()
    }

    /// Whether hardly any disc is near another.
    pub fn are_few(&self) -> bool {
        100 * self.pair_count <= self.discs.len()
    }

    #[inline(never)]
    fn sort(&mut self, positions: &[Point], grid: &Cells) {
        grid.number(positions, grid.shape[0], &mut self.places);
        self.starts.clear();
        self.starts.reserve((CELLS_PER_NODE + 1) * positions.len());
        self.starts.resize(grid.shape[0] * grid.shape[1] + 1, 0);
        self.places.iter().for_each(|&cell| self.starts[cell as usize] += 1);
        let mut end = 0;
        for count in &mut self.starts {
            end += *count;
            *count = end;
        }
        for place in &mut self.places {
            let start = &mut self.starts[*place as usize];
            *start -= 1;
            *place = *start;
        }
    }

    /// The larger disc of a pair lists it, or else the later one. So each looks no further than its own diameter,
    /// and where all are alike, only backward.
    #[inline(never)]
    fn list_pairs(&mut self, grid: &Cells) {
        let discs = &self.discs[..self.places.len()];
        let are_alike = discs.iter().all(|disc| disc.radius() == discs[0].radius());
        let reach = f32x4::new([-1.0, -1.0, 1.0, if are_alike { 0.0 } else { 1.0 }]) * (2.0 * MARGIN);
        self.pair_count = 0;
        self.pairs.resize(self.pairs.len().max(MOST_PAIRS * discs.len() + STRETCHES), [0; 2]);
        for (place, disc) in discs.iter().enumerate() {
            let (center, radius) = (disc.center(), disc.radius());
            let [left, top, right, bottom] = grid.of_two(twice(center) + reach * radius);
            let (looks, limit) =
                (MOST_LOOKS * (right - left + 1), if are_alike { place } else { usize::MAX });
            for band in top..bottom + 1 {
                let first = band * grid.shape[0];
                let end = limit.min(self.starts[first + right + 1] as usize);
                let start = place.saturating_sub(looks / 2).min(end.saturating_sub(looks));
                let start = start.max(self.starts[first + left] as usize);
                let run = &discs[start..end.min(start + looks)];
                if self.pairs.len() < self.pair_count + run.len() + STRETCHES {
                    self.pairs.resize(self.pairs.len() * 3 / 2 + run.len(), [0; 2]);
                }
                let (listed, mut count) = (&mut self.pairs[self.pair_count..][..run.len()], 0);
                for (other, neighbor) in (start as u32..).zip(run) {
                    let due = MARGIN * (radius + neighbor.radius());
                    let is_near = squared_distance(center, neighbor.center()) < due * due;
                    // Written without a branch, which would be taken at random.
                    listed[count] = [place as u32, other];
                    count +=
                        usize::from(is_near & (key(neighbor.radius(), other) < key(radius, place as u32)));
                }
                self.pair_count += count.min(2 * MOST_PAIRS * (right - left + 1));
            }
        }
        self.pairs[self.pair_count..][..STRETCHES].fill([0, discs.len() as u32]);
    }

    /// Parts each pair that overlaps. Returns how many were deep.
    ///
    /// Pairs that follow each other share a disc, and one would wait for the other. So the list is cut into stretches,
    /// which are gone through side by side.
    #[inline(never)]
    fn sweep(&mut self) -> usize {
        let (length, mut deep) = (self.pair_count.div_ceil(STRETCHES), 0);
        for step in 0..length {
            for first in (0..STRETCHES).step_by(4) {
                let pair = |lane: usize| self.pairs[(first + lane) * length + step];
                deep += part_four(&mut self.discs, [pair(0), pair(1), pair(2), pair(3)]);
            }
        }
        deep
    }
}

/// Returns how many of the pairs were deep.
#[inline(always)]
fn part_four(discs: &mut [Disc], pairs: [[u32; 2]; 4]) -> usize {
    let side = |end: usize| {
        let disc = |lane: usize| discs[pairs[lane][end] as usize].0;
        let four = [disc(0), disc(1), disc(2), disc(3)];
        let ([x, y], [radius, mobility]) = (first_columns(four), last_columns(four));
        (Lanes { x, y }, radius, mobility)
    };
    let ((first, first_radius, first_mobility), (second, second_radius, second_mobility)) =
        (side(0), side(1));
    let ((mut away, square), due) = (first.away_from(second), first_radius + second_radius);
    let distance = square.sqrt();
    let (mut length, coincide) = (distance, distance.cmp_le(due * 1e-6));
    if coincide.any() {
        let ways = any_ways(pairs);
        (away.x, away.y) = (coincide.blend(ways.x, away.x), coincide.blend(ways.y, away.y));
        length = coincide.blend(f32x4::ONE, distance);
    }
    let mobility = first_mobility + second_mobility;
    let factor = ((due - distance).fast_max(f32x4::ZERO) / (length * mobility))
        & mobility.cmp_gt(f32x4::splat(2.0 * HELD));
    let [a, b, c, d] = rows_of(away.x * factor, away.y * factor);
    let mut shift = |[first, second]: [u32; 2], push: f32x4| {
        discs[first as usize].shift(push);
        discs[second as usize].shift(-push);
    };
    shift(pairs[0], a);
    shift(pairs[1], b);
    shift(pairs[2], c);
    shift(pairs[3], d);
    distance.cmp_lt(due * (1.0 - DEEP)).move_mask().count_ones() as usize
}

/// Discs on one point part in a direction that differs from pair to pair.
#[cold]
fn any_ways(pairs: [[u32; 2]; 4]) -> Lanes {
    Lanes::of(pairs.map(|[a, b]| ((a ^ b << 3) as f32).sin_cos().into()))
}
