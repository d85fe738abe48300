//! Which way a drawing lies. Left alone it would drift and spin, because nodes take steps of unequal gain.

use crate::geometry::{Bounds, Lanes, Point, spread, total, transform};
use crate::plan::Posture;
use wide::f32x4;

/// In radians for each iteration: slow enough to pass unnoticed.
const FASTEST_TURN: f32 = 0.02;
/// How much an iteration at the rate 1 stretches a round drawing at most. That fades over the last `EASING` of the
/// way to its aspect.
const STRAIN: f32 = 0.012;
const EASING: f32 = 0.5;
/// The tilt is judged from about this many nodes at most.
const SAMPLED_NODES: usize = 2048;
/// How much corners count beside length. They decide only where a drawing is about as wide as it is long, and
/// then stand a square on its side.
const CORNERS: f32 = 0.15;

/// Turns a first drawing as its posture asks.
pub(super) fn begin(posture: Posture, points: &mut [Point], masses: &[f32]) {
    if posture == Posture::Across {
        turn(points, -tilt(points, masses), [0.0; 2], [0.0; 2]);
    }
}

/// Turns a drawing that an iteration has just made from `before`.
pub(super) fn keep(posture: Posture, before: &[Point], points: &mut [Point], masses: &[f32]) {
    match posture {
        Posture::Across => {
            turn(points, -tilt(points, masses).clamp(-FASTEST_TURN, FASTEST_TURN), [0.0; 2], [0.0; 2])
        }
        Posture::AsGiven => {
            let [was, is] = [before, points].map(|points| spread(points).0.map(|value| value as f32));
            turn(points, -spin(before, was, points), is, was);
        }
        Posture::Free => {}
    }
}

/// Stretches a drawing that lies across along x, and squeezes it along y, for as long as it is
/// rounder than `aspect`. The forces take most of that back, by rearranging the groups.
pub(super) fn widen(points: &mut [Point], aspect: f32, rate: f32) {
    if aspect <= 1.0 {
        return;
    }
    let [width, height] = Bounds::of_all(points).size();
    let factor = 1.0 + STRAIN * rate * ((aspect - width / height) / EASING).clamp(0.0, 1.0);
    if factor > 1.0 {
        transform(points, [factor, 0.0], [0.0, 1.0 / factor], [0.0; 2]);
    }
}

/// Turns the points about `pivot`, and moves that to `place`.
fn turn(points: &mut [Point], angle: f32, pivot: Point, place: Point) {
    let (sine, cosine) = if angle.is_finite() { angle.sin_cos() } else { return };
    let [x, y] = pivot;
    let shift = [place[0] - (cosine * x - sine * y), place[1] - (sine * x + cosine * y)];
    transform(points, [cosine, sine], [-sine, cosine], shift);
}

/// The angle of the rotation that takes `before`, whose centroid is `center`, nearest to `after`.
#[inline(never)]
fn spin(before: &[Point], center: Point, after: &[Point]) -> f32 {
    let (mut along, mut across) = (0.0, 0.0);
    for (from, to) in before.iter().zip(after) {
        let (x, y) = (from[0] - center[0], from[1] - center[1]);
        along += f64::from(x * to[0] + y * to[1]);
        across += f64::from(x * to[1] - y * to[0]);
    }
    across.atan2(along) as f32
}

/// The angle of the long axis, from the moments `Σ z²` and `Σ z⁴` of the points as complex numbers.
#[inline(never)]
fn tilt(points: &[Point], masses: &[f32]) -> f32 {
    let each_four = |visit: &mut dyn FnMut(Lanes, f32x4)| {
        let ((whole, rest), weights) = (points.as_chunks::<4>(), masses.as_chunks::<4>());
        for (four, &masses) in whole.iter().zip(weights.0).step_by(points.len().div_ceil(SAMPLED_NODES)) {
            visit(Lanes::gather(four.each_ref()), masses.into());
        }
        if points.len() <= SAMPLED_NODES {
            rest.iter()
                .zip(weights.1)
                .for_each(|(&point, &mass)| visit(Lanes::splat(point), f32x4::splat(0.25 * mass)));
        }
    };
    let (mut sum, mut whole) = (Lanes::default(), f32x4::ZERO);
    each_four(&mut |four, masses| {
        sum.add_scaled(four, masses);
        whole += masses;
    });
    let center = Lanes::splat(sum.total().map(|sum| sum / total(whole)));
    let squared = |Lanes { x, y }| Lanes { x: x * x - y * y, y: 2.0 * x * y };
    let mut sums = [Lanes::default(); 3];
    each_four(&mut |four, masses| {
        let (z, size) = four.away_from(center);
        sums[0].add_scaled(squared(z), masses);
        sums[1].add_scaled(squared(squared(z)), masses);
        sums[2].add_scaled(Lanes { x: size, y: size * size }, masses);
    });
    let [second, fourth, sizes] = sums.map(Lanes::total);
    let (length, corners) = (second[0].hypot(second[1]) / sizes[0], fourth[0].hypot(fourth[1]) / sizes[1]);
    if length > CORNERS * corners {
        second[1].atan2(second[0]) / 2.0
    } else {
        (-fourth[1]).atan2(-fourth[0]) / 4.0
    }
}
