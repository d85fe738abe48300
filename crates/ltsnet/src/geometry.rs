//! Points, boxes and four-lane vectors.

use crate::shuffles::{first_columns, folded, low_half};
use wide::{f32x4, f64x2};

pub(crate) type Point = [f32; 2];

/// Four points, one to a SIMD lane.
#[derive(Clone, Copy, Default)]
pub(crate) struct Lanes {
    pub x: f32x4,
    pub y: f32x4,
}

impl Lanes {
    #[inline(always)]
    pub fn splat([x, y]: Point) -> Self {
        Self { x: f32x4::splat(x), y: f32x4::splat(y) }
    }

    #[inline(always)]
    pub fn of([a, b, c, d]: [Point; 4]) -> Self {
        Self { x: f32x4::new([a[0], b[0], c[0], d[0]]), y: f32x4::new([a[1], b[1], c[1], d[1]]) }
    }

    #[inline(always)]
    pub fn gather([a, b, c, d]: [&Point; 4]) -> Self {
        let [x, y] = first_columns([low_half(a), low_half(b), low_half(c), low_half(d)]);
        Self { x, y }
    }

    /// The vectors from `other` to `self`, and their squared lengths.
    #[inline(always)]
    pub fn away_from(self, other: Self) -> (Self, f32x4) {
        let (x, y) = (self.x - other.x, self.y - other.y);
        (Self { x, y }, x * x + y * y)
    }

    #[inline(always)]
    pub fn add_scaled(&mut self, vectors: Self, factor: f32x4) {
        self.x += vectors.x * factor;
        self.y += vectors.y * factor;
    }

    #[inline(always)]
    pub fn lane(self, lane: usize) -> Point {
        [self.x.as_array_ref()[lane], self.y.as_array_ref()[lane]]
    }

    #[inline(always)]
    pub fn total(self) -> Point {
        let halves = folded(self.x, self.y).to_array();
        [halves[0] + halves[2], halves[1] + halves[3]]
    }
}

#[inline(always)]
pub(crate) fn total(lanes: f32x4) -> f32 {
    let [a, b, c, d] = lanes.to_array();
    (a + c) + (b + d)
}

/// A point in both halves of a vector.
#[inline(always)]
pub(crate) fn twice([x, y]: Point) -> f32x4 {
    f32x4::new([x, y, x, y])
}

/// Points two at a time, which fill a vector, and the odd one if there is any.
#[inline(always)]
pub(crate) fn in_twos(points: &[Point]) -> (&[[f32; 4]], &[Point]) {
    (points.as_flattened().as_chunks().0, points.as_chunks::<2>().1)
}

/// Applies the matrix whose columns are `x` and `y` to every point, and then shifts it.
#[inline(never)]
pub(crate) fn transform(points: &mut [Point], x: Point, y: Point, shift: Point) {
    let (straight, across, shift) = (twice([x[0], y[1]]), twice([y[0], x[1]]), twice(shift));
    let apply = |[a, b, c, d]: [f32; 4]| {
        (f32x4::new([a, b, c, d]) * straight + f32x4::new([b, a, d, c]) * across + shift).to_array()
    };
    let (whole, odd) = points.as_flattened_mut().as_chunks_mut();
    whole.iter_mut().for_each(|two| *two = apply(*two));
    if let [x, y] = odd {
        [*x, *y, _, _] = apply([*x, *y, 0.0, 0.0]);
    }
}

#[inline(always)]
pub(crate) fn add_scaled(point: &mut Point, vector: Point, factor: f32) {
    *point = [point[0] + vector[0] * factor, point[1] + vector[1] * factor];
}

#[inline(always)]
pub(crate) fn squared_distance(a: Point, b: Point) -> f32 {
    let (x, y) = (a[0] - b[0], a[1] - b[1]);
    x * x + y * y
}

/// A node that a drawing lacks is at NaN.
#[inline(always)]
pub(crate) fn is_placed(point: Point) -> bool {
    !(point[0].is_nan() || point[1].is_nan())
}

/// An axis-aligned box.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Bounds {
    pub low: Point,
    pub high: Point,
}

impl Bounds {
    pub fn of(points: impl IntoIterator<Item = Point>) -> Self {
        // Negating the upper half lets one minimum serve all four sides.
        let sides = |[x, y]: Point| f32x4::new([x, y, -x, -y]);
        let least = points.into_iter().map(sides).reduce(f32x4::fast_min).unwrap_or_default().to_array();
        Self { low: [least[0], least[1]], high: [-least[2], -least[3]] }
    }

    /// The same of a slice, and faster.
    #[inline(never)]
    pub fn of_all(points: &[Point]) -> Self {
        let last = twice(points.last().copied().unwrap_or_default());
        let widened = |(low, high): (f32x4, f32x4), &two: &[f32; 4]| {
            (low.fast_min(two.into()), high.fast_max(two.into()))
        };
        let (low, high) = in_twos(points).0.iter().fold((last, last), widened);
        let corners = [low.to_array(), high.to_array()];
        Self::of(corners.as_flattened().as_chunks().0.iter().copied())
    }

    pub fn around(center: Point, size: Point) -> Self {
        let corner = |way: f32| [0, 1].map(|axis| center[axis] + way * size[axis]);
        Self { low: corner(-0.5), high: corner(0.5) }
    }

    pub fn size(&self) -> Point {
        [self.high[0] - self.low[0], self.high[1] - self.low[1]]
    }

    pub fn meets(&self, other: &Self) -> bool {
        (0..2).all(|axis| self.low[axis] <= other.high[axis] && other.low[axis] <= self.high[axis])
    }

    pub fn longer_side(&self) -> f32 {
        self.size()[0].max(self.size()[1])
    }

    pub fn center(&self) -> Point {
        [0.5 * self.low[0] + 0.5 * self.high[0], 0.5 * self.low[1] + 0.5 * self.high[1]]
    }
}

/// The centroid of some points, and their root-mean-square distance from it.
#[inline(never)]
pub(crate) fn spread(points: &[Point]) -> ([f64; 2], f64) {
    // About a point of the drawing, so that the squares lose no digits to a far origin.
    let widen = |[x, y]: Point| f64x2::new([x.into(), y.into()]);
    let origin = widen(points.first().copied().unwrap_or_default());
    let (mut sum, mut squares) = (f64x2::ZERO, f64x2::ZERO);
    for &point in points {
        let offset = widen(point) - origin;
        (sum, squares) = (sum + offset, squares + offset * offset);
    }
    let count = points.len().max(1) as f64;
    let mean = sum / count;
    ((origin + mean).to_array(), (squares / count - mean * mean).reduce_add().max(0.0).sqrt())
}

/// The same of the points that are not at NaN, and their number.
pub(crate) fn spread_of_placed(points: &[Point]) -> ([f64; 2], f64, usize) {
    let placed: Vec<Point> = points.iter().copied().filter(|&point| is_placed(point)).collect();
    let (center, radius) = spread(&placed);
    (center, radius, placed.len())
}

/// Moves the centroid to the origin and scales to a root-mean-square `radius`. Coincident points stay so.
pub(crate) fn normalize(points: &mut [Point], radius: f32) {
    let (center, now) = spread(points);
    let scale = if now > 0.0 { radius as f64 / now } else { 0.0 };
    for point in points {
        *point = [0, 1].map(|axis| ((point[axis] as f64 - center[axis]) * scale) as f32);
    }
}
