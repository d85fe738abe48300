//! Finds the discs that touch or nearly do, and pushes them apart.

use crate::geometry::{Bounds, Point, add_scaled, squared_distance};
use crate::graph::key;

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

#[derive(Clone, Copy, Default)]
struct Disc {
    center: Point,
    radius: f32,
    /// How readily it gives way: a large disc less than a small one.
    mobility: f32,
}

struct Grid {
    low: Point,
    per_unit: f32,
    last: [u32; 2],
}

impl Grid {
    fn over(positions: &[Point], typical_radius: f32) -> Self {
        let bounds = Bounds::of(positions.iter().copied());
        let (size, cells) = (bounds.size(), (CELLS_PER_NODE * positions.len()) as f32);
        let finest = (size[0] * size[1] / cells).sqrt().max(bounds.longer_side() / cells);
        let side = finest.max(2.0 * MARGIN * typical_radius);
        Self { low: bounds.low, per_unit: 1.0 / side, last: size.map(|length| (length / side) as u32) }
    }

    #[inline]
    fn index(&self, axis: usize, value: f32) -> usize {
        (((value - self.low[axis]) * self.per_unit) as u32).min(self.last[axis]) as usize
    }

    #[inline]
    fn columns(&self) -> usize {
        self.last[0] as usize + 1
    }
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
    /// Lists the contacts, and goes through them up to `sweeps` times. Returns how many were deep at first.
    pub fn part(
        &mut self,
        positions: &[Point],
        radius: &impl Fn(usize) -> f32,
        pins: &[(u32, Point)],
        sweeps: usize,
    ) -> usize {
        let sample = (0..positions.len()).step_by(positions.len().div_ceil(64));
        let grid = Grid::over(positions, sample.clone().map(radius).sum::<f32>() / sample.len() as f32);
        self.sort(positions, radius, &grid);
        pins.iter().for_each(|pin| self.discs[self.places[pin.0 as usize] as usize].mobility = HELD);
        self.list_pairs(&grid);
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
        self.discs[self.places[node] as usize].center
    }

    /// Whether hardly any disc is near another.
    pub fn are_few(&self) -> bool {
        100 * self.pair_count <= self.discs.len()
    }

    #[inline(never)]
    fn sort(&mut self, positions: &[Point], radius: &impl Fn(usize) -> f32, grid: &Grid) {
        let cell =
            |point: &Point| (grid.index(1, point[1]) * grid.columns() + grid.index(0, point[0])) as u32;
        self.places.clear();
        self.places.extend(positions.iter().map(cell));
        self.starts.clear();
        self.starts.reserve((CELLS_PER_NODE + 1) * positions.len());
        self.starts.resize(grid.columns() * (grid.last[1] as usize + 1) + 1, 0);
        self.places.iter().for_each(|&cell| self.starts[cell as usize] += 1);
        let mut end = 0;
        for count in &mut self.starts {
            end += *count;
            *count = end;
        }
        self.discs.resize(positions.len(), Disc::default());
        for (node, (place, &center)) in self.places.iter_mut().zip(positions).enumerate() {
            let start = &mut self.starts[*place as usize];
            *start -= 1;
            *place = *start;
            let radius = radius(node);
            self.discs[*place as usize] = Disc { center, radius, mobility: 1.0 / radius };
        }
    }

    /// The larger disc of a pair lists it, or else the later one. So each looks no further than its own diameter,
    /// and where all are alike, only backward.
    #[inline(never)]
    fn list_pairs(&mut self, grid: &Grid) {
        let are_alike = self.discs.iter().all(|disc| disc.radius == self.discs[0].radius);
        self.pair_count = 0;
        self.pairs.resize(self.pairs.len().max(MOST_PAIRS * self.discs.len()), [0; 2]);
        for (place, disc) in self.discs.iter().enumerate() {
            let reach = 2.0 * MARGIN * disc.radius;
            let cell = |axis: usize, way: f32| grid.index(axis, disc.center[axis] + way);
            let (left, right) = (cell(0, -reach), cell(0, reach));
            let (looks, limit) =
                (MOST_LOOKS * (right - left + 1), if are_alike { place } else { usize::MAX });
            for band in cell(1, -reach)..cell(1, if are_alike { 0.0 } else { reach }) + 1 {
                let first = band * grid.columns();
                let end = limit.min(self.starts[first + right + 1] as usize);
                let start = place.saturating_sub(looks / 2).min(end.saturating_sub(looks));
                let start = start.max(self.starts[first + left] as usize);
                let run = &self.discs[start..end.min(start + looks)];
                if self.pairs.len() < self.pair_count + run.len() {
                    self.pairs.resize(self.pairs.len() * 3 / 2 + run.len(), [0; 2]);
                }
                let (listed, mut count) = (&mut self.pairs[self.pair_count..][..run.len()], 0);
                for (other, neighbor) in (start as u32..).zip(run) {
                    let due = MARGIN * (disc.radius + neighbor.radius);
                    let is_near = squared_distance(disc.center, neighbor.center) < due * due;
                    // Written without a branch, which would be taken at random.
                    listed[count] = [place as u32, other];
                    count +=
                        usize::from(is_near & (key(neighbor.radius, other) < key(disc.radius, place as u32)));
                }
                self.pair_count += count.min(2 * MOST_PAIRS * (right - left + 1));
            }
        }
    }

    /// Parts each pair that overlaps, one after another. Returns how many were deep.
    #[inline(never)]
    fn sweep(&mut self) -> usize {
        let mut deep = 0;
        for &[a, b] in &self.pairs[..self.pair_count] {
            let (first, second) = (self.discs[a as usize], self.discs[b as usize]);
            let (square, due) = (squared_distance(first.center, second.center), first.radius + second.radius);
            if square >= due * due {
                continue;
            }
            let distance = square.sqrt();
            deep += usize::from(distance < (1.0 - DEEP) * due);
            let (away, length) = if distance > 1e-6 * due {
                ([0, 1].map(|axis| first.center[axis] - second.center[axis]), distance)
            } else {
                // Discs on one point part in a direction that differs from pair to pair.
                (((a ^ b << 3) as f32).sin_cos().into(), 1.0)
            };
            let factor = (due - distance) / (length * (first.mobility + second.mobility));
            if first.mobility.max(second.mobility) > HELD {
                add_scaled(&mut self.discs[a as usize].center, away, factor * first.mobility);
                add_scaled(&mut self.discs[b as usize].center, away, -factor * second.mobility);
            }
        }
        deep
    }
}
