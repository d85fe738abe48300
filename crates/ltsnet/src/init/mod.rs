//! The first drawing.

mod flatten;
mod pivot_mds;
mod pivots;
mod rim;
mod seating;
mod wavefronts;

pub(crate) use flatten::{flatten, folded_share};
pub(crate) use pivots::Pivots;
pub(crate) use rim::longest_rim;
pub(crate) use seating::Seating;

use crate::geometry::{Point, add_scaled, normalize};
use crate::random::{Purpose, Random};

/// Where one component starts.
pub(crate) enum Start {
    PivotMds,
    Random,
    /// The caller's positions, at any scale.
    Given(Vec<Point>),
    /// The positions that a run has reached, to be taken as they are.
    Resumed(Vec<Point>),
}

impl Start {
    pub fn is_drawing(&self) -> bool {
        matches!(self, Self::Given(_) | Self::Resumed(_))
    }

    /// The first positions of the nodes that `pivots` has rows for, at a root-mean-square `radius`.
    pub fn positions(self, pivots: &Pivots, radius: f32, seed: u32) -> Vec<Point> {
        let mut random = Random::new(seed, Purpose::Start, 0);
        let (mut positions, jitter) = match self {
            Self::Resumed(positions) => return positions,
            Self::Given(positions) => (positions, 0.01),
            Self::PivotMds => (pivot_mds::pivot_mds(pivots), 0.3),
            Self::Random => (pivots.rows().map(|_| random.in_disc()).collect(), 0.0),
        };
        normalize(&mut positions, radius);
        // Nodes on one point or one line would stay there: no force has a part that leads off it.
        let spacing = radius / (positions.len() as f32).sqrt();
        positions.iter_mut().for_each(|point| add_scaled(point, random.in_disc(), jitter * spacing));
        positions
    }
}
