//! Convolves a density on a grid with the kernels, by FFT.
//!
//! The density is real and fills a quarter of the padded grid, and the two parts of the force come back as
//! one complex field. All that makes a convolution cost about as much as one complex 2-D FFT.

use super::kernel_spectra::{KernelSpectra, Kernels, Spectrum};
use super::summation::Factors;
use crate::threads::{Threads, Total};
use planner::{Planner, new_planner};
use rustfft::Fft;
use rustfft::num_complex::Complex32;
use std::sync::Arc;

/// The general planner would add its scalar transforms, which never run here, to the download.
#[cfg(target_feature = "simd128")]
mod planner {
    pub type Planner = rustfft::FftPlannerWasmSimd<f32>;

    pub fn new_planner() -> Planner {
        Planner::new().expect("SIMD is compiled in")
    }
}

#[cfg(not(target_feature = "simd128"))]
mod planner {
    pub type Planner = rustfft::FftPlanner<f32>;

    pub fn new_planner() -> Planner {
        Planner::new()
    }
}

/// Lines are transformed this many at a time, so that a transposed read uses whole cache lines.
const LINES: usize = 8;

/// The least grid side from `wanted` up whose padded FFT is fast.
pub(super) fn fast_side(wanted: usize) -> usize {
    let unit = (wanted.next_power_of_two() / 16).max(2);
    let sides = [4, 6, 8, 9, 10, 12, 16].into_iter().map(|factor| factor * unit);
    sides.filter(|&side| side >= wanted).min().unwrap_or(wanted)
}

#[derive(Default)]
struct Scratch {
    lines: Vec<Complex32>,
    fft: Vec<Complex32>,
}

impl Scratch {
    fn zeroed(&mut self, length: usize) -> &mut [Complex32] {
        self.lines.clear();
        self.lines.resize(length, Complex32::ZERO);
        &mut self.lines
    }
}

fn run(fft: &dyn Fft<f32>, lines: &mut [Complex32], scratch: &mut Vec<Complex32>) {
    scratch.resize(scratch.len().max(fft.get_inplace_scratch_len()), Complex32::ZERO);
    fft.process_with_scratch(lines, scratch);
}

#[derive(Default)]
pub(super) struct Convolution {
    /// Columns and rows. Both are even.
    pub shape: [usize; 2],
    pub density: Vec<f32>,
    /// The force on a unit mass, as x + iy. In between it holds the density's transformed rows.
    pub field: Vec<Complex32>,
    /// The density's spectrum for the x frequencies from 0 to half the period, column by column.
    columns: Vec<Complex32>,
    spectra: KernelSpectra,
    planner: Option<Planner>,
    /// Along x and along y. An inverse transform is a forward one read backwards.
    ffts: Vec<Arc<dyn Fft<f32>>>,
    scratch: Vec<Scratch>,
}

impl Convolution {
    pub fn configure(
        &mut self,
        shape: [usize; 2],
        spacing: f32,
        kernels: impl Fn(f32) -> Kernels,
        filter: fn(f32) -> f32,
    ) {
        let planner = self.planner.get_or_insert_with(new_planner);
        self.ffts.clear();
        self.ffts.extend(shape.map(|side| planner.plan_fft_forward(2 * side)));
        self.spectra.compute([&*self.ffts[0], &*self.ffts[1]], spacing, kernels, filter);
        self.shape = shape;
        self.density.resize(shape[0] * shape[1], 0.0);
        self.field.resize(shape[0] * shape[1], Complex32::ZERO);
        self.columns.resize((shape[0] + 1) * 2 * shape[1], Complex32::ZERO);
    }

    /// Transforms the density, and returns its sum for Z by Parseval's theorem.
    pub fn forward(&mut self, threads: &Threads) -> f64 {
        let [width, height] = self.shape;
        self.scratch.resize_with(threads.count(), Scratch::default);
        // Two real rows go through one complex FFT.
        let pieces = self.density.chunks(2 * LINES * width).zip(self.field.chunks_mut(2 * LINES * width));
        threads.for_each_with(&mut self.scratch, pieces, |scratch, (rows, lines)| {
            for (pair, line) in rows.chunks_exact(2 * width).zip(lines.chunks_exact_mut(2 * width)) {
                let (values, padding) = line.split_at_mut(width);
                let pairs = pair[..width].iter().zip(&pair[width..]);
                values
                    .iter_mut()
                    .zip(pairs)
                    .for_each(|(value, (&even, &odd))| *value = Complex32::new(even, odd));
                padding.fill(Complex32::ZERO);
            }
            run(&*self.ffts[0], lines, &mut scratch.fft);
        });

        let z = Total::default();
        let pieces = self.columns.chunks_mut(LINES * 2 * height).zip((0..).step_by(LINES));
        threads.for_each_with(&mut self.scratch, pieces, |scratch, (columns, first)| {
            for (column, frequency) in columns.chunks_exact_mut(2 * height).zip(first..) {
                let mirror = if frequency == 0 { 0 } else { 2 * width - frequency };
                let (values, padding) = column.split_at_mut(height);
                for (pair, line) in
                    values.as_chunks_mut::<2>().0.iter_mut().zip(self.field.chunks_exact(2 * width))
                {
                    let (here, there) = (line[frequency] * 0.5, line[mirror].conj() * 0.5);
                    *pair = [here + there, Complex32::new(here.im - there.im, there.re - here.re)];
                }
                padding.fill(Complex32::ZERO);
            }
            run(&*self.ffts[1], columns, &mut scratch.fft);
            let shares = columns.chunks_exact(2 * height).zip(first..).map(|(column, frequency)| {
                let copies = if frequency == 0 || frequency == width { 1.0 } else { 2.0 };
                copies * energy(column, self.spectra.column(frequency))
            });
            z.add(shares.sum());
        });
        z.get()
    }

    /// Fills `field` with the sum of both forces.
    pub fn backward(&mut self, normalized: Factors, threads: &Threads) {
        let [width, height] = self.shape;
        let pieces = self.columns.chunks_mut(LINES * 2 * height).zip((0..).step_by(LINES));
        threads.for_each_with(&mut self.scratch, pieces, |scratch, (columns, first)| {
            for (column, frequency) in columns.chunks_exact_mut(2 * height).zip(first..) {
                scratch.lines.resize(4 * height, Complex32::ZERO);
                multiply(column, self.spectra.column(frequency), normalized, &mut scratch.lines);
                run(&*self.ffts[1], &mut scratch.lines, &mut scratch.fft);
                // The column now holds the field at x frequency +k in its first half, and at −k in its second.
                let (plus, minus) = column.split_at_mut(height);
                plus.copy_from_slice(&scratch.lines[..height]);
                minus.iter_mut().zip(&scratch.lines[2 * height..]).for_each(|(to, from)| *to = from.conj());
            }
        });

        let pieces = self.field.chunks_mut(LINES * width).zip((0..).step_by(LINES));
        threads.for_each_with(&mut self.scratch, pieces, |scratch, (rows, first)| {
            let lines = scratch.zeroed(2 * rows.len());
            for (frequency, column) in self.columns.chunks_exact(2 * height).enumerate() {
                let mirror = if frequency == 0 { 0 } else { 2 * width - frequency };
                let values = column[first..].iter().zip(&column[height + first..]);
                for (line, (&plus, &minus)) in lines.chunks_exact_mut(2 * width).zip(values) {
                    line[frequency] = minus;
                    line[mirror] = plus;
                }
            }
            run(&*self.ffts[0], &mut scratch.lines, &mut scratch.fft);
            for (row, line) in rows.chunks_exact_mut(width).zip(scratch.lines.chunks_exact(2 * width)) {
                row.copy_from_slice(&line[..width]);
            }
        });
    }
}

/// `Σ K̂ |ρ̂|²` over one column.
fn energy(column: &[Complex32], spectra: &[Spectrum]) -> f64 {
    let half = column.len() / 2;
    let pairs = column[1..half].iter().zip(column[half + 1..].iter().rev()).zip(&spectra[1..]);
    let inner: f32 = pairs.map(|((up, down), kernel)| kernel.z * (up.norm_sqr() + down.norm_sqr())).sum();
    f64::from(inner)
        + f64::from(spectra[0].z * column[0].norm_sqr() + spectra[half].z * column[half].norm_sqr())
}

/// Writes the spectra of Fx + iFy and of Fx − iFy, each with its frequencies reversed.
fn multiply(column: &[Complex32], spectra: &[Spectrum], normalized: Factors, lines: &mut [Complex32]) {
    let period = column.len();
    let (plus, minus) = lines.split_at_mut(period);
    for (up, kernel) in spectra.iter().enumerate() {
        let down = if up == 0 { 0 } else { period - up };
        let [x, y] =
            [0, 1].map(|axis| normalized.kl * kernel.kl[axis] + normalized.entropy * kernel.entropy[axis]);
        for (from, to, y) in [(up, down, y), (down, up, -y)] {
            let (along_x, along_y) =
                (Complex32::new(-column[from].im, column[from].re) * x, column[from] * y);
            (plus[to], minus[to]) = (along_x - along_y, along_x + along_y);
        }
    }
}
