//! The two-dimensional transforms of a convolution, at one width of vector.
//!
//! The density is real and fills a quarter of the padded grid, and the two parts of the force come back as
//! one complex field. All that makes a convolution cost about as much as one complex 2-D FFT.
//!
//! Along x the lanes hold neighbouring rows, and along y neighbouring x frequencies, which make a *band*. Real rows
//! go through one complex transform in pairs, so twice as many rows as lanes make a *strip*.

use super::complex::{Complex, resize, transpose};
use super::fft::Fft;
use super::kernel_spectra::{KernelSpectra, Planes, Sampler};
use super::summation::Factors;
use crate::geometry::Point;
use crate::threads::{Threads, Total};
use crate::vectors::{Vectors, in_vectors};

/// A [`GridTransform`] of any width.
pub(super) trait Transform: Send + Sync {
    fn configure(&mut self, shape: [usize; 2], spacing: f32, sampler: Sampler, filter: fn(f32) -> f32);
    fn forward(&mut self, density: &[f32], threads: &Threads) -> f64;
    fn backward(&mut self, normalized: Factors, field: &mut [Point], threads: &Threads);
}

pub(super) struct GridTransform<V: Vectors> {
    vectors: V,
    /// Along x and along y.
    ffts: [Fft; 2],
    spectra: KernelSpectra<V>,
    /// Twice the density's spectrum for the x frequencies from 0 to half the period, band by band.
    bands: Vec<Complex<V>>,
    /// What is transformed along one axis only. Forward, each strip's even rows and then its odd ones. Backward, each
    /// band's field at the x frequencies +k and then at −k.
    halfway: Vec<Complex<V>>,
    /// Room for two lines, for each thread.
    lines: Vec<Vec<Complex<V>>>,
}

impl<V: Vectors> GridTransform<V> {
    pub fn new(vectors: V) -> Self {
        let (ffts, spectra) = (Default::default(), KernelSpectra::new());
        Self { vectors, ffts, spectra, bands: Vec::new(), halfway: Vec::new(), lines: Vec::new() }
    }

    fn shape(&self) -> [usize; 2] {
        [self.ffts[0].len() / 2, self.ffts[1].len() / 2]
    }

    fn band_count(&self) -> usize {
        self.shape()[0] / V::LANES + 1
    }
}

impl<V: Vectors> Transform for GridTransform<V> {
    fn configure(&mut self, shape: [usize; 2], spacing: f32, sampler: Sampler, filter: fn(f32) -> f32) {
        self.ffts.iter_mut().zip(shape).for_each(|(fft, side)| fft.set_len(2 * side));
        self.spectra.compute(self.vectors, &self.ffts, spacing, sampler, filter);
        let halves = 2 * self.band_count();
        resize(self.vectors, &mut self.bands, halves * shape[1]);
        resize(self.vectors, &mut self.halfway, halves * shape[1].next_multiple_of(V::LANES));
    }

    fn forward(&mut self, density: &[f32], threads: &Threads) -> f64 {
        let (vectors, [width, height], [along_x, along_y]) = (self.vectors, self.shape(), &self.ffts);
        let strip_length = 2 * V::LANES * self.band_count();
        self.lines.resize_with(threads.count(), Vec::new);
        for lines in &mut self.lines {
            resize(vectors, lines, 4 * width.max(height).max(V::LANES));
        }
        let pieces = density.chunks(2 * V::LANES * width).zip(self.halfway.chunks_mut(strip_length));
        threads.for_each_with(&mut self.lines, pieces, |line, (rows, strip)| {
            load_strip(vectors, rows, width, line);
            along_x.run(vectors, line);
            part_rows(vectors, line, &along_x.places()[..=width], strip);
        });

        let z = Total::default();
        threads.for_each(self.bands.chunks_mut(2 * height).enumerate(), |(index, band)| {
            load_band(vectors, &self.halfway, strip_length, index, band);
            along_y.run(vectors, band);
            let energies = energy(vectors, band, along_y.places(), self.spectra.band(index)[2]);
            // Four lanes at a time, so that the sum is the same at any width.
            for (four, first) in V::lanes(&energies).chunks(4).zip((index * V::LANES..).step_by(4)) {
                // The other half of the spectrum mirrors this one, but for its two ends.
                let share = |frequency| if frequency == 0 || frequency == width { 0.25 } else { 0.5 };
                z.add(four.iter().zip(first..).map(|(&energy, at)| f64::from(energy) * share(at)).sum());
            }
        });
        z.get()
    }

    fn backward(&mut self, normalized: Factors, field: &mut [Point], threads: &Threads) {
        let (vectors, [width, height], [along_x, along_y]) = (self.vectors, self.shape(), &self.ffts);
        let half_length = height.next_multiple_of(V::LANES);
        let pieces = self.halfway.chunks_mut(2 * half_length).enumerate();
        threads.for_each_with(&mut self.lines, pieces, |lines, (index, halves)| {
            let band = &self.bands[index * 2 * height..][..2 * height];
            multiply(vectors, band, along_y.places(), self.spectra.band(index), normalized, lines);
            for (line, half) in lines.chunks_mut(2 * height).zip(halves.chunks_mut(half_length)) {
                finish(vectors, along_y, line, half);
            }
        });

        let pieces = field.chunks_mut(V::LANES * width).enumerate();
        threads.for_each_with(&mut self.lines, pieces, |lines, (index, rows)| {
            let (line, forces) = lines.split_at_mut(2 * width);
            load_rows(vectors, &self.halfway, half_length, index * V::LANES, line);
            finish(vectors, along_x, line, &mut forces[..width.next_multiple_of(V::LANES)]);
            store_rows(vectors, forces, width, rows);
        });
    }
}

/// A strip's even rows as the real part and its odd rows as the imaginary part, padded with zeros.
fn load_strip<V: Vectors>(vectors: V, rows: &[f32], width: usize, line: &mut [Complex<V>]) {
    in_vectors!(vectors, {
        let filled = width.next_multiple_of(V::LANES);
        line[..filled.max(2 * width)].fill(Complex::zero(vectors));
        for (lane, pair) in rows.chunks_exact(2 * width).enumerate() {
            let (even, odd) = pair.split_at(width);
            for x in (0..width).step_by(V::LANES) {
                line[x + lane] = Complex { re: vectors.load(&even[x..]), im: vectors.load(&odd[x..]) };
            }
        }
        transpose(vectors, &mut line[..filled]);
    });
}

/// Tells the spectra of the even and the odd rows apart by their symmetry, and puts their frequencies in the lanes.
fn part_rows<V: Vectors>(vectors: V, line: &[Complex<V>], places: &[[u32; 2]], strip: &mut [Complex<V>]) {
    in_vectors!(vectors, {
        let (evens, odds) = strip.split_at_mut(strip.len() / 2);
        for (frequency, (even, odd)) in evens.iter_mut().zip(odds).enumerate() {
            // What fills the last band meets kernels of zero, so it need only be finite.
            let [up, down] = places[frequency.min(places.len() - 1)];
            let (here, there) = (line[up as usize], line[down as usize].conjugate());
            (*even, *odd) = (here + there, (here - there).turned());
        }
        transpose(vectors, strip);
    });
}

/// Collects a band's rows from the strips, and pads them with zeros.
fn load_band<V: Vectors>(
    vectors: V,
    strips: &[Complex<V>],
    strip_length: usize,
    index: usize,
    band: &mut [Complex<V>],
) {
    in_vectors!(vectors, {
        let (rows, padding) = band.split_at_mut(band.len() / 2);
        for (at, pair) in rows.as_chunks_mut().0.iter_mut().enumerate() {
            let even = at / V::LANES * strip_length + index * V::LANES + at % V::LANES;
            *pair = [strips[even], strips[even + strip_length / 2]];
        }
        padding.fill(Complex::zero(vectors));
    });
}

/// `Σ K̂ |ρ̂|²` over each column of a band.
fn energy<V: Vectors>(vectors: V, band: &[Complex<V>], places: &[[u32; 2]], z: &[Complex<V>]) -> V::Floats {
    in_vectors!(vectors, {
        let mut sum = vectors.splat(0.0);
        for (&[up, down], kernel) in places[..=places.len() / 2].iter().zip(z) {
            let both = band[up as usize].norm() + band[down as usize].norm();
            sum = sum + kernel.re * if up == down { both * 0.5 } else { both };
        }
        sum
    })
}

/// Writes the spectra of Fx + iFy and of Fx − iFy one after the other, each with its frequencies reversed.
fn multiply<V: Vectors>(
    vectors: V,
    band: &[Complex<V>],
    places: &[[u32; 2]],
    [along_x, along_y, _]: Planes<&[Complex<V>]>,
    normalized: Factors,
    lines: &mut [Complex<V>],
) {
    in_vectors!(vectors, {
        let period = band.len();
        let (plus, minus) = lines[..2 * period].split_at_mut(period);
        let (kl, entropy) = (0.5 * normalized.kl, 0.5 * normalized.entropy);
        for (at, ((&[up, down], x), y)) in places[..=period / 2].iter().zip(along_x).zip(along_y).enumerate()
        {
            let (x, y) = (x.re * -kl - x.im * entropy, y.re * kl + y.im * entropy);
            let (up, down) = (band[up as usize], band[down as usize]);
            let (up_x, up_y) = (up.scaled(x).turned(), up.scaled(y));
            let (down_x, down_y) = (down.scaled(x).turned(), down.scaled(y));
            let mirror = if at == 0 { 0 } else { period - at };
            (plus[mirror], minus[mirror]) = (up_x - up_y, up_x + up_y);
            (plus[at], minus[at]) = (down_x + down_y, down_x - down_y);
        }
    });
}

/// Transforms a line, and gives its start in order and transposed. The rest lies on the grid's padding.
fn finish<V: Vectors>(vectors: V, fft: &Fft, line: &mut [Complex<V>], tiles: &mut [Complex<V>]) {
    in_vectors!(vectors, {
        fft.run(vectors, line);
        for (entry, &[place, _]) in tiles.iter_mut().zip(fft.places()) {
            *entry = line[place as usize];
        }
        transpose(vectors, tiles);
    });
}

/// The x frequencies of the rows from `first` on, reversed.
fn load_rows<V: Vectors>(
    vectors: V,
    halves: &[Complex<V>],
    half_length: usize,
    first: usize,
    line: &mut [Complex<V>],
) {
    in_vectors!(vectors, {
        let period = line.len();
        for frequency in 0..period / 2 + 1 {
            let plus = frequency / V::LANES * 2 * half_length + first + frequency % V::LANES;
            line[frequency] = halves[plus + half_length].conjugate();
            line[if frequency == 0 { 0 } else { period - frequency }] = halves[plus];
        }
    });
}

fn store_rows<V: Vectors>(vectors: V, tiles: &[Complex<V>], width: usize, rows: &mut [Point]) {
    in_vectors!(vectors, {
        for (lane, row) in rows.chunks_exact_mut(width).enumerate() {
            for (at, cells) in row.as_flattened_mut().chunks_mut(2 * V::LANES).enumerate() {
                let forces = tiles[at * V::LANES + lane];
                let [low, high] = V::interleave(forces.re, forces.im);
                V::store(low, cells);
                if let Some(rest) = cells.get_mut(V::LANES..) {
                    V::store(high, rest);
                }
            }
        }
    });
}
