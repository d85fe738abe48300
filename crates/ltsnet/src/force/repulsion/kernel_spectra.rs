//! The spectra of the kernels on a periodic grid.

use super::complex::{Complex, resize, transpose};
use super::fft::Fft;
use crate::vectors::{Vectors, in_vectors};
use wide::f32x4;

/// The kernels at one distance. The two forces are these factors times the vector between the nodes.
#[derive(Clone, Copy)]
pub(super) struct Kernels {
    pub z: f32,
    pub kl: f32,
    pub entropy: f32,
}

impl Kernels {
    /// At the squared distance `square`.
    pub fn whole(square: f32) -> Self {
        let z = 1.0 / (1.0 + square);
        Self { z, kl: z * z, entropy: 1.0 / (super::summation::EPSILON + square) }
    }
}

/// Z's, C1's and C2's kernel at four squared distances.
pub(super) type Sampler<'a> = &'a dyn Fn(f32x4) -> [f32x4; 3];

/// The x and the y part of the forces, each with C1's as the real part and C2's as the imaginary one, and then Z's
/// kernel as a real part. By symmetry, the spectrum of a force's part is imaginary and that of Z's kernel is real.
pub(super) type Planes<Line> = [Line; 3];

/// The same symmetry leaves one quadrant to store: band by band, the frequencies from 0 to half the period.
pub(super) struct KernelSpectra<V: Vectors> {
    values: Vec<Complex<V>>,
    /// Of one plane of a band, in whole tiles.
    height: usize,
}

impl<V: Vectors> KernelSpectra<V> {
    pub fn new() -> Self {
        Self { values: Vec::new(), height: 0 }
    }

    #[inline(always)]
    pub fn band(&self, index: usize) -> Planes<&[Complex<V>]> {
        let plane = |plane: usize| &self.values[(3 * index + plane) * self.height..][..self.height];
        [plane(0), plane(1), plane(2)]
    }

    /// Samples the kernels and transforms them. `filter` gives a factor for each frequency along an axis, as a share
    /// of the period.
    pub fn compute(
        &mut self,
        vectors: V,
        ffts: &[Fft; 2],
        spacing: f32,
        sampler: Sampler,
        filter: fn(f32) -> f32,
    ) {
        let mut factors = [Vec::new(), Vec::new()];
        for (factors, fft) in factors.iter_mut().zip(ffts) {
            let period = fft.len() as f32;
            for frequency in 0..=fft.len() / 2 {
                // The half undoes the doubling in `transform`.
                factors.push(0.5 * filter(frequency as f32 / period) / period);
            }
        }
        let [width, height] =
            [factors[0].len(), factors[1].len()].map(|side| side.next_multiple_of(V::LANES));
        let (mut rows, mut line) = (Vec::new(), Vec::new());
        resize(vectors, &mut rows, 3 * width);
        resize(vectors, &mut line, 2 * width.max(height));
        resize(vectors, &mut self.values, 3 * width / V::LANES * height);
        self.height = height;

        for first in (0..height).step_by(V::LANES) {
            sample(vectors, planes(&mut rows), factors[0].len(), first, spacing, sampler);
            transform(vectors, planes(&mut rows), 0, &ffts[0], &factors[0], &mut line);
            transpose(vectors, &mut rows);
            for (index, tile) in rows.chunks_exact(V::LANES).enumerate() {
                let (plane, band) = (index / (width / V::LANES), index % (width / V::LANES));
                self.values[(3 * band + plane) * height + first..][..V::LANES].copy_from_slice(tile);
            }
        }
        for band in self.values.chunks_exact_mut(3 * height) {
            transform(vectors, planes(band), 1, &ffts[1], &factors[1], &mut line);
        }
    }
}

#[inline(always)]
fn planes<T>(values: &mut [T]) -> Planes<&mut [T]> {
    let (x, rest) = values.split_at_mut(values.len() / 3);
    let (y, z) = rest.split_at_mut(x.len());
    [x, y, z]
}

/// A row in each lane, from `first` on. Columns past `count` only fill the last band, and count for nothing.
fn sample<V: Vectors>(
    vectors: V,
    [along_x, along_y, z]: Planes<&mut [Complex<V>]>,
    count: usize,
    first: usize,
    spacing: f32,
    sampler: Sampler,
) {
    in_vectors!(vectors, {
        let mut y = vectors.splat(0.0);
        for (y, row) in V::lanes_mut(&mut y).iter_mut().zip(first..) {
            *y = row as f32 * spacing;
        }
        for (column, ((along_x, along_y), z)) in along_x.iter_mut().zip(along_y).zip(z).enumerate() {
            let x = column as f32 * spacing;
            let (squares, mut kernels) = (y * y + x * x, [vectors.splat(0.0); 3]);
            if column < count {
                for (at, &four) in V::lanes(&squares).as_chunks::<4>().0.iter().enumerate() {
                    for (kernel, four) in kernels.iter_mut().zip(sampler(four.into())) {
                        V::lanes_mut(kernel).as_chunks_mut().0[at] = four.to_array();
                    }
                }
            }
            let forces = Complex { re: kernels[1], im: kernels[2] };
            (*along_x, *along_y) = (forces * x, forces.scaled(y));
            *z = Complex { re: kernels[0], im: vectors.splat(0.0) };
        }
    });
}

/// Transforms half a period along `axis`. The force along it is odd and the one across it is even, so they share one
/// FFT, and Z takes a second.
fn transform<V: Vectors>(
    vectors: V,
    [x, y, z]: Planes<&mut [Complex<V>]>,
    axis: usize,
    fft: &Fft,
    factors: &[f32],
    line: &mut [Complex<V>],
) {
    let (odd, even) = if axis == 0 { (x, y) } else { (y, x) };
    transform_pair(vectors, even, odd, fft, factors, line);
    transform_pair(vectors, z, &mut [], fft, factors, line);
}

/// Gives twice the spectrum of `even`, and twice that of `odd` over i. `odd` may be empty.
fn transform_pair<V: Vectors>(
    vectors: V,
    even: &mut [Complex<V>],
    odd: &mut [Complex<V>],
    fft: &Fft,
    factors: &[f32],
    line: &mut [Complex<V>],
) {
    in_vectors!(vectors, {
        let half = fft.len() / 2;
        (line[0], line[half]) = (even[0], even[half]);
        for at in 1..half {
            let odd = odd.get(at).copied().unwrap_or(Complex::zero(vectors));
            (line[at], line[2 * half - at]) = (even[at] + odd, even[at] - odd);
        }
        fft.run(vectors, line);
        for (at, (&[up, down], &factor)) in fft.places().iter().zip(factors).enumerate() {
            let (here, there) = (line[up as usize], line[down as usize]);
            even[at] = (here + there) * factor;
            if let Some(odd) = odd.get_mut(at) {
                *odd = (here - there).turned() * factor;
            }
        }
    });
}
