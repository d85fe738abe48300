//! Which level and which weights each iteration has.

use crate::optimizer::Pace;
use crate::options::Lambdas;

/// Of the stress term. Any stiffer, it would swing on slopes that are an iteration old.
const MOST_STIFFNESS: f32 = 0.3;
/// Below this radius all nodes are within the kernel's width of each other, and the repulsion is stiff too.
const NARROW: f32 = 2.0;
/// The highest rate and the longest step, over the drawing's radius.
const NARROW_RATE: f32 = 1.2;
const NARROW_STEP: f32 = 0.06;

/// A run of iterations on one level, over which the weights and the rate change evenly.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Stint {
    /// 0 is the graph itself.
    pub level: usize,
    pub iterations: u32,
    /// How many iterations one sum of the repulsions serves. They change far more slowly than the attraction.
    pub push_life: u32,
    pub lambdas: [Lambdas; 2],
    pub pace: Pace,
    /// Of the pace's rate, at the start and at the end. A slow start keeps a new level from lurching.
    pub rate_shares: [f32; 2],
    /// Of the KL term's attraction, at the start and at the end. More than 1 draws groups together.
    pub exaggeration: [f32; 2],
    /// The share of their room that the nodes get, at the start and at the end. Outside 0 to 1 it is clamped.
    pub room: [f32; 2],
    /// Whether it belongs to the second phase.
    pub refining: bool,
}

/// The values of one iteration.
pub(crate) struct Moment {
    pub lambdas: Lambdas,
    pub pace: Pace,
    pub exaggeration: f32,
    pub room: f32,
    /// Whether the repulsions are summed anew.
    pub pushes: bool,
}

impl Moment {
    /// Holds a brisk run back where it would swing: in a drawing of this root-mean-square radius, whose stress term has
    /// this stiffness.
    pub fn steady(&mut self, radius: f32, stiffness: f32) {
        self.lambdas.stress *= (MOST_STIFFNESS / stiffness).min(1.0);
        self.pushes |= radius < NARROW;
        self.pace.rate = self.pace.rate.min(NARROW_RATE * radius.max(1.0));
        self.pace.longest_step = self.pace.longest_step.min(NARROW_STEP * radius);
    }
}

impl Stint {
    pub fn at(&self, iteration: u32) -> Moment {
        let share = ((iteration + 1) as f32 / self.iterations.max(1) as f32).min(1.0);
        let now = |[first, last]: [f32; 2]| super::character::blend(first, last, share);
        let exaggeration = now(self.exaggeration);
        Moment {
            lambdas: self.lambdas[0].toward(&self.lambdas[1], share),
            pace: Pace { rate: self.pace.rate * now(self.rate_shares) / exaggeration.max(1.0), ..self.pace },
            exaggeration,
            room: now(self.room).clamp(0.0, 1.0),
            pushes: iteration.is_multiple_of(self.push_life),
        }
    }
}

/// Stretches the stints to last exactly `wanted` iterations together.
pub(super) fn stretch(stints: &mut [Stint], wanted: u32) {
    let all: u64 = stints.iter().map(|stint| u64::from(stint.iterations)).sum();
    let (mut before, mut given) = (0, 0);
    for stint in stints {
        before += u64::from(stint.iterations);
        stint.iterations = (before * u64::from(wanted) / all) as u32 - given;
        given += stint.iterations;
    }
}
