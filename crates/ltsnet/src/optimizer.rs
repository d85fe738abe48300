//! Gradient descent with momentum and a gain for each coordinate. It sees forces, and nothing of their source.

use crate::force::Level;
use crate::geometry::{Point, in_twos, total};
use crate::threads::{CHUNK, Threads, Total};
use wide::{CmpGt, f32x4};

/// The gains' rise, fall and floor are those of van der Maaten's t-SNE.
const GAIN_RISE: f32 = 0.2;
const GAIN_FALL: f32 = 0.8;
const LEAST_GAIN: f32 = 0.01;

/// How one iteration moves the nodes.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Pace {
    /// 1 is the learning rate n/4.
    pub rate: f32,
    pub momentum: f32,
    /// High gains make nodes tremble.
    pub most_gain: f32,
    /// The longest step along an axis.
    pub longest_step: f32,
    /// How readily the whole drawing grows or shrinks, which descent alone does slowly on a large graph.
    pub zoom_rate: f32,
}

/// What an iteration did.
pub(crate) struct Motion {
    /// The root-mean-square step.
    pub step: f32,
    /// The factor by which the drawing was scaled.
    pub zoom: f32,
}

/// Its arrays hold two nodes to a vector: x, y, x, y.
pub(crate) struct Optimizer {
    velocities: Vec<f32x4>,
    gains: Vec<f32x4>,
    /// One over `n Σ_j p_ij`, so that a hub, whose forces are large, does not overshoot.
    mobilities: Vec<f32x4>,
}

#[inline(always)]
fn vector(two: &[Point]) -> f32x4 {
    let [first, second] = [0, 1].map(|at| two.get(at).copied().unwrap_or_default());
    f32x4::new([first[0], first[1], second[0], second[1]])
}

impl Optimizer {
    /// `least_inertia` is for each unit of mass.
    pub fn new(level: &Level, least_inertia: f32) -> Self {
        let count = level.node_count();
        let mobility =
            |node: usize| 1.0 / level.affinities.row_sum(node).max(least_inertia * level.masses[node]);
        let pair = |first: usize| vector(&[[mobility(first); 2], [mobility((first + 1).min(count - 1)); 2]]);
        let mobilities: Vec<_> = (0..count).step_by(2).map(pair).collect();
        Self {
            velocities: vec![f32x4::ZERO; mobilities.len()],
            gains: vec![f32x4::ONE; mobilities.len()],
            mobilities,
        }
    }

    /// Writes the next positions after `from` into `to`.
    #[inline(never)]
    pub fn step(
        &mut self,
        from: &[Point],
        forces: &[Point],
        to: &mut [Point],
        pace: Pace,
        threads: &Threads,
    ) -> Motion {
        let zoom = if pace.zoom_rate > 0.0 {
            (1.0 + pace.zoom_rate * pressure(from, forces)).clamp(0.95, 1.05)
        } else {
            1.0
        };
        let squares = Total::default();
        let state = self
            .velocities
            .chunks_mut(CHUNK)
            .zip(self.gains.chunks_mut(CHUNK))
            .zip(self.mobilities.chunks(CHUNK));
        let points = from.chunks(2 * CHUNK).zip(forces.chunks(2 * CHUNK)).zip(to.chunks_mut(2 * CHUNK));
        threads.for_each(state.zip(points), |(((velocities, gains), mobilities), ((from, forces), to))| {
            let (whole, odd) = to.as_flattened_mut().as_chunks_mut();
            let mut sum = advance(
                velocities,
                gains,
                mobilities,
                [from, forces].map(|points| in_twos(points).0),
                whole,
                pace,
                zoom,
            );
            if let [x, y] = odd {
                let (last, mut moved) = (whole.len(), [[0.0; 4]]);
                let [from, force] = [from, forces].map(|points| [vector(&points[2 * last..]).to_array()]);
                sum += advance(
                    &mut velocities[last..],
                    &mut gains[last..],
                    &mobilities[last..],
                    [&from, &force],
                    &mut moved,
                    pace,
                    zoom,
                );
                [*x, *y, _, _] = moved[0];
            }
            squares.add(total(sum).into());
        });
        Motion { step: (squares.get() / from.len() as f64).sqrt() as f32, zoom }
    }
}

/// Moves nodes two at a time, and returns the sum of their squared steps.
#[inline(never)]
fn advance(
    velocities: &mut [f32x4],
    gains: &mut [f32x4],
    mobilities: &[f32x4],
    [from, forces]: [&[[f32; 4]]; 2],
    to: &mut [[f32; 4]],
    pace: Pace,
    zoom: f32,
) -> f32x4 {
    let mut sum = f32x4::ZERO;
    let (state, points) = (velocities.iter_mut().zip(gains).zip(mobilities), from.iter().zip(forces).zip(to));
    for (((velocity, gain), &mobility), ((&from, &force), to)) in state.zip(points) {
        let force = f32x4::new(force);
        let onward = (force * *velocity).cmp_gt(f32x4::ZERO);
        *gain = onward
            .blend(*gain + GAIN_RISE, *gain * GAIN_FALL)
            .fast_max(f32x4::splat(LEAST_GAIN))
            .fast_min(f32x4::splat(pace.most_gain));
        let step = *velocity * pace.momentum + force * *gain * mobility * pace.rate;
        *velocity = step.fast_max(f32x4::splat(-pace.longest_step)).fast_min(f32x4::splat(pace.longest_step));
        sum += *velocity * *velocity;
        *to = ((f32x4::new(from) + *velocity) * zoom).to_array();
    }
    sum
}

/// The mean of `X · F`: how much the cost falls as the drawing grows.
#[inline(never)]
fn pressure(positions: &[Point], forces: &[Point]) -> f32 {
    let pieces = positions.chunks(CHUNK).zip(forces.chunks(CHUNK)).map(|(positions, forces)| {
        let ((positions, odd_position), (forces, odd_force)) = (in_twos(positions), in_twos(forces));
        let products = positions.iter().zip(forces).map(|(&at, &force)| f32x4::new(at) * f32x4::new(force));
        f64::from(total(products.sum::<f32x4>() + vector(odd_position) * vector(odd_force)))
    });
    (pieces.sum::<f64>() / positions.len() as f64) as f32
}
