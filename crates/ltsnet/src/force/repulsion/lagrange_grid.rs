//! FIt-SNE's grid: Lagrange interpolation in equal intervals, and an FFT convolution.

use super::convolution::{Convolution, fast_side};
use super::kernel_spectra::Kernels;
use super::summation::{Bodies, Factors, Summation, usable_z};
use crate::geometry::{Bounds, Point, add_scaled};
use crate::options::MAX_GRID_SIDE;
use crate::threads::{CHUNK, Threads};

/// FIt-SNE's default.
const FEWEST_INTERVALS: f32 = 50.0;
/// The most that the option `points` allows. A fixed length keeps a node's weights on the stack.
const MOST_POINTS: usize = 8;
/// FIt-SNE's, and the preset's. The loops over the nodes are compiled apart for it, and so are unrolled.
const USUAL_POINTS: usize = 3;

/// A number for each point of an interval, or for each gap between two of them.
type Weights = [f32; MOST_POINTS];

pub(super) struct LagrangeGrid {
    wanted_intervals: Option<u32>,
    points: usize,
    /// One over the denominator of each Lagrange polynomial.
    scales: Weights,
    interval_length: f32,
    corner: Point,
    last_intervals: [u32; 2],
    /// Z's kernel between two points of one interval, by the rows and the columns from one to the other. It is
    /// multiplied by the number of directions with such a gap.
    self_kernel: [Weights; MOST_POINTS],
    convolution: Convolution,
}

impl LagrangeGrid {
    pub fn new(wanted_intervals: Option<u32>, points: u32) -> Self {
        let (points, mut scales) = (points as usize, [1.0; MOST_POINTS]);
        for (point, scale) in scales.iter_mut().enumerate().take(points) {
            (0..points)
                .filter(|&other| other != point)
                .for_each(|other| *scale /= point as f32 - other as f32);
        }
        Self {
            wanted_intervals,
            points,
            scales,
            interval_length: 0.0,
            corner: [0.0; 2],
            last_intervals: [0; 2],
            self_kernel: Default::default(),
            convolution: Convolution::default(),
        }
    }

    /// Cuts the square around the drawing into intervals, and leaves out the rows and columns of them that are empty.
    ///
    /// Interval lengths come in steps of 2^(1/8), so that the kernels' spectra last for many iterations.
    fn cover(&mut self, bounds: &Bounds) {
        let (width, most) = (bounds.longer_side(), (MAX_GRID_SIDE as usize / self.points) as f32);
        let intervals =
            self.wanted_intervals.map_or(width.ceil().clamp(FEWEST_INTERVALS, most), |count| count as f32);
        let length = ((8.0 * (width.max(1e-6) / intervals).log2()).ceil() / 8.0).exp2();
        self.corner = bounds.low;
        self.last_intervals = bounds.size().map(|side| ((side / length) as u32).min(intervals as u32 - 1));
        let wanted = self.last_intervals.map(|last| fast_side((last as usize + 1) * self.points));
        let shape = self.convolution.shape;
        let fits = wanted[0] <= shape[0] && wanted[1] <= shape[1];
        let is_wasteful = 3 * wanted[0] * wanted[1] < 2 * shape[0] * shape[1];
        if length != self.interval_length || !fits || is_wasteful {
            let spacing = length / self.points as f32;
            self.interval_length = length;
            self.convolution.configure(wanted, spacing, Kernels::whole, |_| 1.0);
            for gaps in 0..self.points * self.points {
                let (down, across) = (gaps / self.points, gaps % self.points);
                let directions = (1 + down.min(1)) * (1 + across.min(1));
                let square = (down * down + across * across) as f32 * spacing * spacing;
                self.self_kernel[down][across] = directions as f32 * Kernels::whole(square).z;
            }
        }
    }

    /// A node's first grid line along an axis, and its weights on that line and the next ones.
    #[inline(always)]
    fn stencil(&self, points: usize, position: Point, axis: usize) -> (usize, Weights) {
        let place = (position[axis] - self.corner[axis]) / self.interval_length;
        let interval = (place as u32).min(self.last_intervals[axis]);
        let within = (place - interval as f32) * points as f32 - 0.5;
        let mut weights = self.scales;
        let (mut rising, mut falling) = (1.0, 1.0);
        for up in 0..points {
            let down = points - 1 - up;
            weights[up] *= rising;
            weights[down] *= falling;
            rising *= within - up as f32;
            falling *= within - down as f32;
        }
        (interval as usize * points, weights)
    }

    /// Returns what the grid makes of the pairs of each node with itself, which Z must not count.
    #[inline(always)]
    fn spread(&mut self, points: usize, bodies: &Bodies) -> f64 {
        let (side, mut self_terms) = (self.convolution.shape[0], 0.0);
        for (&position, &mass) in bodies.positions.iter().zip(bodies.masses) {
            let ((column, across), (row, down)) =
                (self.stencil(points, position, 0), self.stencil(points, position, 1));
            let mut with_itself = 0.0;
            for line in 0..points {
                let cells = &mut self.convolution.density[(row + line) * side + column..][..points];
                let mut kernel = 0.0;
                for place in 0..points {
                    cells[place] += mass * down[line] * across[place];
                    kernel += self.self_kernel[line][place] * overlap(&across[..points], place);
                }
                with_itself += kernel * overlap(&down[..points], line);
            }
            self_terms += f64::from(mass * mass * with_itself);
        }
        self_terms
    }

    /// Adds the field to the forces on the nodes from `first` on.
    #[inline(always)]
    fn gather(&self, points: usize, bodies: &Bodies, first: usize, forces: &mut [Point]) {
        let side = self.convolution.shape[0];
        for ((force, &position), &mass) in
            forces.iter_mut().zip(&bodies.positions[first..]).zip(&bodies.masses[first..])
        {
            let ((column, across), (row, down)) =
                (self.stencil(points, position, 0), self.stencil(points, position, 1));
            let mut sum = [0.0; 2];
            for (line, &weight) in down[..points].iter().enumerate() {
                let (cells, mut along) =
                    (&self.convolution.field[(row + line) * side + column..][..points], [0.0; 2]);
                for place in 0..points {
                    add_scaled(&mut along, cells[place], across[place]);
                }
                add_scaled(&mut sum, along, weight);
            }
            add_scaled(force, sum, mass);
        }
    }

    /// Adds the forces of the density that was transformed last.
    #[inline(never)]
    fn add_forces(&mut self, bodies: &Bodies, normalized: Factors, forces: &mut [Point], threads: &Threads) {
        self.convolution.backward(normalized, threads);
        threads.for_each(forces.chunks_mut(CHUNK).enumerate(), |(chunk, forces)| match self.points {
            USUAL_POINTS => self.gather(USUAL_POINTS, bodies, chunk * CHUNK, forces),
            points => self.gather(points, bodies, chunk * CHUNK, forces),
        });
    }
}

/// How much of a node's weight lies on pairs of points that are `gap` lines apart, in one direction.
#[inline(always)]
fn overlap(weights: &[f32], gap: usize) -> f32 {
    weights[gap..].iter().zip(weights).map(|(a, b)| a * b).sum()
}

impl Summation for LagrangeGrid {
    fn push(&mut self, bodies: &Bodies, factors: Factors, forces: &mut [Point], threads: &Threads) -> f64 {
        self.cover(&Bounds::of(bodies.positions.iter().copied()));
        self.convolution.density.fill(0.0);
        let self_terms = match self.points {
            USUAL_POINTS => self.spread(USUAL_POINTS, bodies),
            points => self.spread(points, bodies),
        };
        let z = usable_z(self.convolution.forward(threads), self_terms);
        self.add_forces(bodies, factors.normalized(z), forces, threads);
        z
    }

    fn push_entropy(&mut self, bodies: &Bodies, entropy: f32, forces: &mut [Point], threads: &Threads) {
        self.add_forces(bodies, Factors::of_entropy(entropy), forces, threads);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_grid_grows_and_shrinks_with_the_drawing() {
        let mut grid = LagrangeGrid::new(None, 3);
        for (size, shape) in [([52.5, 9.5], [160, 32]), ([84.5, 52.5], [256, 160]), ([52.5, 9.5], [160, 32])]
        {
            grid.cover(&Bounds { low: [0.0; 2], high: size });
            assert_eq!((grid.interval_length, grid.convolution.shape), (1.0, shape));
        }
    }
}
