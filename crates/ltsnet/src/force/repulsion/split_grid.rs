//! The grid of the preset `auto`: the smooth far part of the kernels by FFT, the rest by [`NearField`].

use super::convolution::{Convolution, fast_side};
use super::kernel_spectra::Kernels;
use super::near_field::{NearField, far_kernels};
use super::spline::{BORDER, Overlay, sharpen};
use super::summation::{Bodies, Factors, Summation, usable_z};
use super::views::GridView;
use crate::geometry::{Bounds, Point, add_scaled};
use crate::threads::{CHUNK, Threads};

/// How far the near field reaches, in cells. This sets the error: about 1%.
const REACH: f32 = 2.2;
/// A new grid leaves the drawing this much room to grow.
const HEADROOM: f32 = 1.08;
/// What a cell costs in the convolution, in sources read by the near field.
const CELL_COST: f32 = 5.0;
/// Bounds the grid's memory. Past it, the cells grow and the near field does more.
const MOST_CELLS: f32 = (1 << 22) as f32;
/// The largest share of the force between two close nodes that may be left out.
const NEGLIGIBLE: f32 = 0.01;
/// Cells of this size resolve C1's kernel, which is 1 wide, so that it needs no near field.
const FINE_SPACING: f32 = 0.36;
/// Up to this many cells a node, such a grid is the faster one.
const MOST_FINE_CELLS: f32 = 2.5;

#[derive(Default)]
pub(super) struct SplitGrid {
    spacing: f32,
    /// Whether the grid carries everything that matters, without the near field.
    alone: bool,
    /// The spacing at which the near field and the convolution would have cost the same last time.
    balanced_spacing: Option<f32>,
    last_z: f64,
    convolution: Convolution,
    near: NearField,
}

impl SplitGrid {
    /// The entropy's weight falls with the node count, so between close nodes C1 usually dwarfs it.
    fn near_entropy_matters(&self, factors: Factors, reach: f32) -> bool {
        let kl = if self.last_z > 0.0 { factors.normalized(self.last_z).kl } else { 0.0 };
        // Within the reach, and with equal factors, C2's force is at most about this many times C1's.
        let ratio = (1.0 + reach * reach).max(7.0);
        factors.entropy * ratio > NEGLIGIBLE * kl
    }

    fn room(&self) -> Point {
        self.convolution.shape.map(|side| side.saturating_sub(BORDER) as f32 * self.spacing)
    }

    /// Keeps the grid, and with it the kernels' spectra, until it is too small or clearly wasteful.
    fn cover(&mut self, bounds: &Bounds, node_count: usize, factors: Factors) {
        let longer = bounds.longer_side().max(1e-3);
        let size = bounds.size().map(|side| HEADROOM * side.max(longer / 64.0));
        let spacing_at =
            |cells: f32| (size[0] * size[1] / (cells * node_count as f32).clamp(64.0, MOST_CELLS)).sqrt();
        let slack = if self.alone { 1.3 } else { 1.0 };
        let alone =
            spacing_at(slack * MOST_FINE_CELLS) < FINE_SPACING && !self.near_entropy_matters(factors, 0.0);
        let wanted = match self.balanced_spacing {
            _ if alone => FINE_SPACING.min(longer / 16.0),
            Some(balanced) => balanced.clamp(spacing_at(6.0), spacing_at(0.25)),
            None => spacing_at(1.0),
        };
        let room = self.room();
        let fits = (0..2).all(|axis| bounds.size()[axis] < room[axis])
            && 2.0 * size[0] * size[1] > room[0] * room[1];
        if !(fits && alone == self.alone && (0.72..1.35).contains(&(wanted / self.spacing))) {
            let shape = size.map(|side| fast_side((side / wanted).ceil() as usize + BORDER));
            self.alone = alone;
            self.configure(
                shape,
                (size[0] / (shape[0] - BORDER) as f32).max(size[1] / (shape[1] - BORDER) as f32),
            );
        }
    }

    fn configure(&mut self, shape: [usize; 2], spacing: f32) {
        self.spacing = spacing;
        let kernels = |square: f32| {
            let far = far_kernels(square, REACH * spacing);
            if self.alone { Kernels { entropy: far.entropy, ..Kernels::whole(square) } } else { far }
        };
        self.convolution.configure(shape, spacing, kernels, sharpen);
    }

    fn overlay(&self, bounds: &Bounds) -> Overlay {
        Overlay::new(bounds.low, self.spacing, self.convolution.shape)
    }

    /// Spreads and transforms the density while it sums the near field. Returns Z with the self terms.
    fn forward(&mut self, bodies: &Bodies, bounds: &Bounds, factors: Factors, threads: &Threads) -> f64 {
        let (reach, room, overlay) = (REACH * self.spacing, self.room(), self.overlay(bounds));
        let with_entropy = self.near_entropy_matters(factors, reach);
        let near = || {
            (!self.alone).then(|| {
                self.near.sort(bodies, bounds, room, reach);
                self.near.sum(with_entropy, threads)
            })
        };
        let far = || {
            overlay.spread(bodies, &mut self.convolution.density);
            self.convolution.forward(threads)
        };
        let (near, far_z) = threads.join(near, far);
        let Some((near_z, reads)) = near else { return far_z };
        // Reads grow with the square of the spacing, and cells fall with it.
        let cell_cost = CELL_COST * self.convolution.density.len() as f32;
        self.balanced_spacing = Some(self.spacing * (cell_cost / reads as f32).sqrt().sqrt());
        near_z + far_z
    }
}

impl Summation for SplitGrid {
    fn push(&mut self, bodies: &Bodies, factors: Factors, forces: &mut [Point], threads: &Threads) -> f64 {
        let bounds = Bounds::of_all(bodies.positions);
        self.cover(&bounds, forces.len(), factors);
        self.last_z = usable_z(self.forward(bodies, &bounds, factors, threads), bodies.self_terms());
        let normalized = factors.normalized(self.last_z);
        self.convolution.backward(normalized, threads);

        let overlay = self.overlay(&bounds);
        let far = |position: Point| overlay.gather(&self.convolution.field, position);
        if self.alone {
            threads.for_each(forces.chunks_mut(CHUNK).enumerate(), |(chunk, forces)| {
                for (force, node) in forces.iter_mut().zip(chunk * CHUNK..) {
                    add_scaled(force, far(bodies.positions[node]), bodies.masses[node]);
                }
            });
        } else {
            self.near.add_to(forces, normalized, far, threads);
        }
        self.last_z
    }
}

pub(crate) fn grid_view(bodies: &Bodies, cells_per_side: usize) -> GridView {
    let bounds = Bounds::of_all(bodies.positions);
    let spacing = bounds.longer_side().max(1e-3) / cells_per_side as f32;
    let [columns, rows] = bounds.size().map(|side| fast_side((side / spacing) as usize + BORDER));
    let mut grid = SplitGrid::default();
    grid.configure([columns, rows], spacing);
    grid.overlay(&bounds).spread(bodies, &mut grid.convolution.density);
    grid.convolution.forward(&Threads::ONE);
    grid.convolution.backward(Factors { kl: 0.0, entropy: 1.0 }, &Threads::ONE);
    let (force_x, force_y) = grid.convolution.field.iter().map(|&[x, y]| (x, y)).unzip();
    let [x, y] = bounds.low.map(|low| low - 0.5 * spacing);
    GridView { x, y, spacing, columns, rows, density: grid.convolution.density, force_x, force_y }
}
