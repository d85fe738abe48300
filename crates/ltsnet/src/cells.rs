//! Which cell of a grid a point is in.

use crate::geometry::{Point, in_twos, twice};
use bytemuck::cast;
use wide::{CmpEq, f32x4};

/// A grid over a drawing. A point outside it counts to the nearest cell.
#[derive(Clone, Copy)]
pub(crate) struct Cells {
    /// Columns and rows.
    pub shape: [usize; 2],
    low: f32x4,
    per_unit: f32x4,
    last: f32x4,
}

impl Cells {
    /// Added to a smaller number, it leaves that number, rounded, in the low bits. Wasm's own conversion to an integer
    /// checks the range, and takes several times as long.
    const SHIFT: f32 = (3 << 22) as f32;
    /// The most columns or rows that the same trick can count. A longer grid's last cells stay empty.
    const LONGEST: usize = 1 << 22;

    /// `low` is the corner of the first cell, and `per_unit` the cells in a unit along each axis.
    pub fn new(low: Point, per_unit: Point, shape: [usize; 2]) -> Self {
        let last = shape.map(|side| (side.min(Self::LONGEST) - 1) as f32);
        Self { shape, low: twice(low), per_unit: twice(per_unit), last: twice(last) }
    }

    /// The column and row of two points, and how far past the middle of its cell each is, in cells.
    #[inline(always)]
    pub fn locate(&self, two: f32x4) -> ([usize; 4], f32x4) {
        let place = (two - self.low) * self.per_unit - 0.5;
        let shifted = place.fast_max(f32x4::ZERO).fast_min(self.last) + Self::SHIFT;
        // The mask alone would let a NaN through as any cell.
        let bits: [u32; 4] =
            cast(shifted.cmp_eq(shifted) & shifted & cast::<_, f32x4>([Self::LONGEST as u32 - 1; 4]));
        (
            [bits[0] as usize, bits[1] as usize, bits[2] as usize, bits[3] as usize],
            place - (shifted - Self::SHIFT),
        )
    }

    #[inline(always)]
    pub fn of_two(&self, two: f32x4) -> [usize; 4] {
        self.locate(two).0
    }

    /// Writes each point's cell, counting `row_length` for each row.
    #[inline(never)]
    pub fn number(&self, points: &[Point], row_length: usize, numbers: &mut Vec<u32>) {
        numbers.resize(points.len().next_multiple_of(2), 0);
        let (whole, odd) = in_twos(points);
        let number = |two: f32x4| {
            let [a, b, c, d] = self.of_two(two);
            [(b * row_length + a) as u32, (d * row_length + c) as u32]
        };
        let slots = numbers.as_chunks_mut().0;
        slots.iter_mut().zip(whole).for_each(|(slot, &two)| *slot = number(two.into()));
        slots[whole.len()..].iter_mut().zip(odd).for_each(|(slot, &point)| *slot = number(twice(point)));
        numbers.truncate(points.len());
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::{Purpose, Random};

    #[test]
    fn a_point_is_in_the_cell_that_rounding_down_gives() {
        let (cells, mut random) =
            (Cells::new([-3.0, 2.0], [4.0, 0.5], [30, 7]), Random::new(0, Purpose::Sample, 0));
        let mut points = Vec::from_iter((0..999).map(|_| random.in_disc().map(|value| 20.0 * value)));
        points.extend([[f32::INFINITY, f32::MIN], [f32::MAX, f32::MAX]]);
        let mut numbers = Vec::new();
        cells.number(&points, 100, &mut numbers);
        let plain =
            |&[x, y]: &Point| (((y - 2.0) * 0.5) as u32).min(6) * 100 + (((x + 3.0) * 4.0) as u32).min(29);
        assert_eq!(numbers, Vec::from_iter(points.iter().map(plain)));
        assert!(cells.of_two(f32x4::splat(f32::NAN)).iter().all(|&index| index < 30));
    }
}
