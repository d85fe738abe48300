//! Convolves a density on a grid with the kernels, by FFT, in the widest vectors that the machine has.

use super::grid_transform::{GridTransform, Transform};
use super::kernel_spectra::Kernels;
use super::summation::Factors;
use crate::geometry::Point;
use crate::threads::Threads;
use crate::vectors::{Width, with_vectors};
use wide::f32x4;

/// The least grid side from `wanted` up whose padded FFT is fast.
pub(super) fn fast_side(wanted: usize) -> usize {
    let unit = (wanted.next_power_of_two() / 16).max(2);
    let sides = [4, 6, 8, 9, 10, 12, 16].into_iter().map(|factor| factor * unit);
    sides.filter(|&side| side >= wanted).min().unwrap_or(wanted)
}

pub(super) struct Convolution {
    /// Columns and rows, each as [`fast_side`] gives it.
    pub shape: [usize; 2],
    pub density: Vec<f32>,
    /// The force on a unit mass.
    pub field: Vec<Point>,
    transform: Box<dyn Transform>,
}

impl Default for Convolution {
    fn default() -> Self {
        Self::new(Width::default())
    }
}

impl Convolution {
    fn new(width: Width) -> Self {
        let transform =
            with_vectors!(width, |vectors| Box::new(GridTransform::new(vectors)) as Box<dyn Transform>);
        Self { shape: [0; 2], density: Vec::new(), field: Vec::new(), transform }
    }

    /// `kernels` is a function of r². `filter` gives a factor for each frequency along an axis, as a share of the
    /// period.
    pub fn configure(
        &mut self,
        shape: [usize; 2],
        spacing: f32,
        kernels: impl Fn(f32) -> Kernels,
        filter: fn(f32) -> f32,
    ) {
        let sampler = |squares: f32x4| {
            let mut values = [[0.0; 4]; 3];
            for (lane, square) in squares.to_array().into_iter().enumerate() {
                Kernels { z: values[0][lane], kl: values[1][lane], entropy: values[2][lane] } =
                    kernels(square);
            }
            bytemuck::cast(values)
        };
        self.transform.configure(shape, spacing, &sampler, filter);
        self.shape = shape;
        self.density.resize(shape[0] * shape[1], 0.0);
        self.field.resize(shape[0] * shape[1], [0.0; 2]);
    }

    /// Transforms the density, and returns its sum for Z by Parseval's theorem.
    pub fn forward(&mut self, threads: &Threads) -> f64 {
        self.transform.forward(&self.density, threads)
    }

    /// Fills `field` with the sum of both forces. One [`Self::forward`] serves any number of these.
    pub fn backward(&mut self, normalized: Factors, threads: &Threads) {
        self.transform.backward(normalized, &mut self.field, threads);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::{Purpose, Random};

    const SHAPES: [[usize; 2]; 5] = [[8, 8], [18, 12], [12, 40], [36, 20], [48, 32]];
    const SPACING: f32 = 0.4;
    const FACTORS: Factors = Factors { kl: 0.7, entropy: 0.2 };

    /// Convolves a random density, after the same buffers have served other factors. Returns Z.
    fn convolve(convolution: &mut Convolution, shape: [usize; 2], threads: &Threads) -> f64 {
        let mut random = Random::new(1, Purpose::Sample, 0);
        convolution.configure(shape, SPACING, Kernels::whole, |_| 1.0);
        convolution.density.fill_with(|| random.unit());
        let z = convolution.forward(threads);
        convolution.backward(Factors { kl: 1.0, entropy: 0.0 }, threads);
        convolution.backward(FACTORS, threads);
        z
    }

    #[test]
    fn it_equals_the_sum_over_all_pairs_of_cells() {
        let mut convolution = Convolution::default();
        for shape in SHAPES.into_iter().chain(SHAPES.into_iter().rev()) {
            let z = convolve(&mut convolution, shape, &Threads::ONE);
            let place = |cell: usize| [cell % shape[0], cell / shape[0]].map(|line| line as f32 * SPACING);
            let mut plain_z = 0.0;
            for (cell, found) in convolution.field.iter().enumerate() {
                let mut force = [0.0; 2];
                for (other, &mass) in convolution.density.iter().enumerate() {
                    let away = [0, 1].map(|axis| place(cell)[axis] - place(other)[axis]);
                    let kernels = Kernels::whole(away[0] * away[0] + away[1] * away[1]);
                    let factor = FACTORS.kl * kernels.kl + FACTORS.entropy * kernels.entropy;
                    crate::geometry::add_scaled(&mut force, away, mass * factor);
                    plain_z += f64::from(convolution.density[cell] * mass * kernels.z);
                }
                assert!(crate::geometry::squared_distance(force, *found) < 1e-7, "{cell} of {shape:?}");
            }
            assert!((z / plain_z - 1.0).abs() < 1e-5, "{shape:?}");
        }
    }

    #[test]
    fn every_width_and_thread_count_gives_the_same_bytes() {
        let bytes = |width: Width, threads: u32| {
            let (mut convolution, threads) =
                (Convolution::new(width), Threads::new(Some(threads), usize::MAX));
            let run = |shape| {
                let z = convolve(&mut convolution, shape, &threads);
                (z.to_bits(), bytemuck::cast_slice::<_, u32>(&convolution.field).to_vec())
            };
            Vec::from_iter([[160, 72]].into_iter().chain(SHAPES).map(run))
        };
        let expected = bytes(Width::NARROW, 1);
        for width in Width::wider().chain([Width::NARROW]) {
            assert!(bytes(width, 1) == expected && bytes(width, 3) == expected, "{width:?}");
        }
    }
}
