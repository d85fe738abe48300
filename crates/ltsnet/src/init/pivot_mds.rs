//! Pivot MDS (Brandes and Pich): classical scaling from the distances to a few pivots.

use super::Pivots;
use crate::geometry::Point;
use crate::random::{Purpose, Random};
use wide::f64x2;

/// The axes are found from at most this many rows. A sample is enough for a matrix of only pivots × pivots.
const MOST_ROWS: usize = 20_000;
/// Each step is cheap, at pivots × pivots. Two axes that this many cannot part are about equally long, and either
/// will do.
const POWER_STEPS: usize = 100;
/// The cosine of the angle by which a step turns an axis that has been found.
const STEADY: f64 = 1.0 - 1e-7;

/// Projects the double-centred squared distances C onto the two leading eigenvectors of `CᵀC`.
pub(crate) fn pivot_mds(pivots: &Pivots) -> Vec<Point> {
    let count = pivots.nodes.len();
    let sample = || pivots.rows().step_by(pivots.rows().len().div_ceil(MOST_ROWS));
    let mut column_means = vec![0.0; count];
    for row in sample() {
        column_means.iter_mut().zip(row).for_each(|(mean, &hops)| *mean += f64::from(hops * hops));
    }
    column_means.iter_mut().for_each(|mean| *mean /= sample().len() as f64);

    let mut centered = vec![0.0; count];
    let mut product = vec![0.0; count * count];
    for row in sample() {
        center(row, &column_means, &mut centered);
        add_lower_half(&mut product, &centered);
    }
    for (row, column) in (0..count).flat_map(|row| (0..row).map(move |column| (row, column))) {
        product[column * count + row] = product[row * count + column];
    }
    let first = leading_axis(&product, &vec![0.0; count], 0);
    let second = leading_axis(&product, &first.0, 1);
    let project = |row| {
        center(row, &column_means, &mut centered);
        // An eigenvalue of CᵀC grows with the fourth power of the extent along its axis.
        [&first, &second].map(|(axis, value)| {
            (dot(&centered, axis) / value.max(1e-6 * first.1).max(1e-12).sqrt().sqrt()) as f32
        })
    };
    pivots.rows().map(project).collect()
}

/// Of the symmetric matrix of the values' products.
#[inline(never)]
fn add_lower_half(matrix: &mut [f64], values: &[f64]) {
    for (row, (sums, &factor)) in matrix.chunks_exact_mut(values.len()).zip(values).enumerate() {
        sums.iter_mut().zip(&values[..=row]).for_each(|(sum, value)| *sum += factor * value);
    }
}

#[inline(never)]
fn center(hops: &[f32], column_means: &[f64], centered: &mut [f64]) {
    for ((value, &hops), mean) in centered.iter_mut().zip(hops).zip(column_means) {
        *value = f64::from(hops * hops) - mean;
    }
    let row_mean = centered.iter().sum::<f64>() / centered.len() as f64;
    centered.iter_mut().for_each(|value| *value -= row_mean);
}

/// The leading eigenvector that is orthogonal to `taken`, and its eigenvalue, by power iteration.
#[inline(never)]
fn leading_axis(matrix: &[f64], taken: &[f64], index: u32) -> (Vec<f64>, f64) {
    let mut random = Random::new(0, Purpose::Start, index);
    let mut axis: Vec<f64> = taken.iter().map(|_| f64::from(random.unit()) - 0.5).collect();
    let mut next = axis.clone();
    let mut value = 0.0;
    for step in 0..POWER_STEPS {
        next.iter_mut().zip(matrix.chunks_exact(taken.len())).for_each(|(next, row)| *next = dot(row, &axis));
        let overlap = dot(&next, taken);
        next.iter_mut().zip(taken).for_each(|(next, taken)| *next -= overlap * taken);
        value = dot(&next, &next).sqrt();
        let is_steady = dot(&next, &axis) > STEADY * value && step > 0;
        axis.iter_mut().zip(&next).for_each(|(axis, next)| *axis = next / value.max(1e-30));
        if is_steady {
            break;
        }
    }
    (axis, value)
}

#[inline(never)]
fn dot(a: &[f64], b: &[f64]) -> f64 {
    // Pivots come in fours. Two sums at once, because one would wait for each addition to end.
    let product = |a: &[f64], b: &[f64]| f64x2::new([a[0], a[1]]) * f64x2::new([b[0], b[1]]);
    let (mut early, mut late) = (f64x2::ZERO, f64x2::ZERO);
    for (a, b) in a.as_chunks::<4>().0.iter().zip(b.as_chunks::<4>().0) {
        early += product(a, b);
        late += product(&a[2..], &b[2..]);
    }
    (early + late).reduce_add()
}
