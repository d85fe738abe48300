//! Between nodes and a grid, by quadratic B-splines.

use super::summation::Bodies;
use crate::cells::Cells;
use crate::geometry::{Point, in_twos, twice};
use wide::f32x4;

/// Cells that the splines need beyond the drawing.
pub(super) const BORDER: usize = 3;

/// Where a grid lies over a drawing.
#[derive(Clone, Copy)]
pub(super) struct Overlay {
    cells: Cells,
    width: usize,
}

impl Overlay {
    /// The grid's first point is half a cell before `corner`.
    pub fn new(corner: Point, spacing: f32, shape: [usize; 2]) -> Self {
        Self {
            cells: Cells::new(corner, [1.0 / spacing; 2], shape.map(|side| side + 1 - BORDER)),
            width: shape[0],
        }
    }

    /// The first of the 3 × 3 cells around a position, and the weights across and down.
    #[inline(always)]
    fn stencil(&self, position: Point) -> (usize, [f32; 3], [f32; 3]) {
        let ([column, row, ..], offset) = self.cells.locate(twice(position));
        let ends = offset + f32x4::new([-0.5, -0.5, 0.5, 0.5]);
        let [left, top, right, bottom] = (ends * ends * 0.5).to_array();
        let [across, down, ..] = (0.75 - offset * offset).to_array();
        (row * self.width + column, [left, across, right], [top, down, bottom])
    }

    #[inline(never)]
    pub fn spread(&self, bodies: &Bodies, density: &mut [f32]) {
        density.fill(0.0);
        for (&position, mass) in bodies.positions.iter().zip(bodies.masses) {
            let (first, across, down) = self.stencil(position);
            for (line, weight) in down.into_iter().enumerate() {
                let cells = &mut density[first + line * self.width..][..3];
                cells.iter_mut().zip(across).for_each(|(cell, share)| *cell += mass * weight * share);
            }
        }
    }

    #[inline(always)]
    pub fn gather(&self, field: &[Point], position: Point) -> Point {
        let (first, [left, middle, right], down) = self.stencil(position);
        let (mut early, mut late) = (f32x4::ZERO, f32x4::ZERO);
        for (line, weight) in down.into_iter().enumerate() {
            let cells = &field[first + line * self.width..][..3];
            early += f32x4::new(in_twos(cells).0[0]) * weight;
            late += f32x4::new(in_twos(&cells[1..]).0[0]) * weight;
        }
        let [a, b, c, d] = (early * f32x4::new([left, left, middle, middle])
            + late * f32x4::new([0.0, 0.0, right, right]))
        .to_array();
        [a + c, b + d]
    }
}

/// Undoes the blur of spreading and of gathering: Hockney and Eastwood's optimal filter for these splines.
pub(super) fn sharpen(frequency: f32) -> f32 {
    let angle = std::f32::consts::PI * frequency;
    let (sine, sinc) = (angle.sin(), if angle > 0.0 { angle.sin() / angle } else { 1.0 });
    (sinc.powi(3) / (1.0 - sine.powi(2) + 2.0 / 15.0 * sine.powi(4))).powi(2)
}
