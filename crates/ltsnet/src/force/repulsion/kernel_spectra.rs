//! The spectra of the kernels on a periodic grid.

use rustfft::Fft;
use rustfft::num_complex::Complex32;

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

/// By symmetry, the spectrum of Z's kernel is real and that of a force's x or y part is imaginary.
#[derive(Clone, Copy, Default)]
pub(super) struct Spectrum {
    pub z: f32,
    pub kl: [f32; 2],
    pub entropy: [f32; 2],
}

/// The same symmetry leaves one quadrant to store: column by column, the frequencies from 0 to half the period.
#[derive(Default)]
pub(super) struct KernelSpectra {
    values: Vec<Spectrum>,
    height: usize,
    line: Vec<Complex32>,
    scratch: Vec<Complex32>,
}

impl KernelSpectra {
    pub fn column(&self, frequency: usize) -> &[Spectrum] {
        &self.values[frequency * self.height..][..self.height]
    }

    /// Samples `kernels`, a function of r², and transforms them. `filter` gives a factor for each frequency
    /// along an axis, as a share of the period.
    pub fn compute(
        &mut self,
        ffts: [&dyn Fft<f32>; 2],
        spacing: f32,
        kernels: impl Fn(f32) -> Kernels,
        filter: fn(f32) -> f32,
    ) {
        let [width, height] = ffts.map(|fft| fft.len() / 2 + 1);
        self.height = height;
        self.values.clear();
        for column in 0..width {
            self.values.extend((0..height).map(|row| {
                let [x, y] = [column as f32 * spacing, row as f32 * spacing];
                let Kernels { z, kl, entropy } = kernels(x * x + y * y);
                Spectrum { z, kl: [kl * x, kl * y], entropy: [entropy * x, entropy * y] }
            }));
        }
        (0..width).for_each(|column| self.transform(ffts[1], 1, column * height, 1));
        (0..height).for_each(|row| self.transform(ffts[0], 0, row, height));

        let along = |axis: usize, frequency: usize| {
            filter(frequency as f32 / ffts[axis].len() as f32) / ffts[axis].len() as f32
        };
        self.line.clear();
        self.line.extend((0..height).map(|row| Complex32::from(along(1, row))));
        for (column, values) in self.values.chunks_exact_mut(height).enumerate() {
            let across = along(0, column);
            for (value, down) in values.iter_mut().zip(&self.line) {
                let scaled = |part: f32| part * across * down.re;
                *value = Spectrum {
                    z: scaled(value.z),
                    kl: value.kl.map(scaled),
                    entropy: value.entropy.map(scaled),
                };
            }
        }
    }

    /// Transforms one line along `axis`. An even and an odd real sequence share the real part of one FFT's
    /// input, another such pair its imaginary part, and Z takes a second FFT.
    fn transform(&mut self, fft: &dyn Fft<f32>, axis: usize, first: usize, stride: usize) {
        let period = fft.len();
        self.line.resize(2 * period, Complex32::ZERO);
        self.scratch.resize(fft.get_inplace_scratch_len(), Complex32::ZERO);
        let part = |value: &Spectrum, axis: usize| Complex32::new(value.kl[axis], value.entropy[axis]);
        let mirror = |index: usize| if index == 0 { 0 } else { period - index };
        for index in 0..=period / 2 {
            let value = &self.values[first + index * stride];
            let odd = if mirror(index) == index { Complex32::ZERO } else { part(value, axis) };
            self.line[index] = part(value, 1 - axis) + odd;
            self.line[mirror(index)] = part(value, 1 - axis) - odd;
            self.line[period + index] = value.z.into();
            self.line[period + mirror(index)] = value.z.into();
        }
        fft.process_with_scratch(&mut self.line, &mut self.scratch);
        for index in 0..=period / 2 {
            let (here, there) = (self.line[index], self.line[mirror(index)]);
            let (even, odd) = ((here + there) * 0.5, (here - there) * 0.5);
            let value = &mut self.values[first + index * stride];
            (value.kl[1 - axis], value.entropy[1 - axis]) = (even.re, even.im);
            (value.kl[axis], value.entropy[axis]) = (odd.im, -odd.re);
            value.z = self.line[period + index].re;
        }
    }
}
