//! What the preset `auto` can choose, and how two such choices are blended.

use super::character::blend;

#[derive(Clone, Copy)]
pub(super) struct Recipe {
    /// Times the node count: a fixed weight would hold every graph at one radius.
    pub compression: f32,
    pub entropy: f32,
    pub spring: f32,
    /// The spring's weight times its squared rest length.
    pub spring_push: f32,
    pub stress: f32,
    /// The stress term's d₀, as a share of the typical distance.
    pub softening: f32,
    pub unfolding_spring: f32,
    pub unfolding_stress: f32,
    /// At the start, once the coarsest level is drawn, and at the end.
    pub exaggeration: [f32; 3],
    /// A fresh run ends while the drawing still swells. This is the exaggeration under which it would keep its quality.
    pub resting_exaggeration: f32,
    pub degree_power: f32,
    /// What a neighbour weighs beside a node two hops away.
    pub neighbor: f32,
    /// See [`TwoHops::bond`](crate::affinity::TwoHops::bond).
    pub bond: f32,
    /// How many of a node's paths of two hops are followed. A sample makes a regular mesh look crumpled.
    pub paths: f32,
    /// The share of the affinities that comes from ranked ties and not from hops.
    pub tie_share: f32,
    /// The least distance between nodes, as a share of an even spacing. Below 0.15 the metric counts a node as
    /// crowded. A wider gap costs neighbourhood preservation, which a small graph can spare to fit its labels.
    pub gap: f32,
    /// Over the root of the node count.
    pub start_radius: f32,
    /// The most nodes on the coarsest level.
    pub coarsest: f32,
    pub tempo: Tempo,
}

/// How a run goes about it, as against what it is after.
#[derive(Clone, Copy)]
pub(super) struct Tempo {
    /// On the coarsest level, on the one above the graph, on the graph itself, and to refine.
    pub iterations: [f32; 4],
    pub rate: f32,
    pub momentum: f32,
    /// How many iterations one sum of the repulsions serves.
    pub push_life: f32,
    /// The nodes' room where refining starts. It begins late, because nodes that have room can no longer pass each other.
    pub room: f32,
}

impl Recipe {
    #[inline(never)]
    pub fn toward(&self, other: &Self, share: f32) -> Self {
        let mix = |value: fn(&Self) -> f32| blend(value(self), value(other), share);
        Self {
            compression: mix(|recipe| recipe.compression),
            entropy: mix(|recipe| recipe.entropy),
            spring: mix(|recipe| recipe.spring),
            spring_push: mix(|recipe| recipe.spring_push),
            stress: mix(|recipe| recipe.stress),
            softening: mix(|recipe| recipe.softening),
            unfolding_spring: mix(|recipe| recipe.unfolding_spring),
            unfolding_stress: mix(|recipe| recipe.unfolding_stress),
            resting_exaggeration: mix(|recipe| recipe.resting_exaggeration),
            degree_power: mix(|recipe| recipe.degree_power),
            neighbor: mix(|recipe| recipe.neighbor),
            bond: mix(|recipe| recipe.bond),
            paths: mix(|recipe| recipe.paths),
            tie_share: mix(|recipe| recipe.tie_share),
            gap: mix(|recipe| recipe.gap),
            start_radius: mix(|recipe| recipe.start_radius),
            coarsest: mix(|recipe| recipe.coarsest),
            exaggeration: [0, 1, 2].map(|at| blend(self.exaggeration[at], other.exaggeration[at], share)),
            tempo: self.tempo.toward(&other.tempo, share),
        }
    }
}

impl Tempo {
    pub fn toward(&self, other: &Self, share: f32) -> Self {
        let mix = |value: fn(&Self) -> f32| blend(value(self), value(other), share);
        Self {
            iterations: [0, 1, 2, 3].map(|at| blend(self.iterations[at], other.iterations[at], share)),
            rate: mix(|tempo| tempo.rate),
            momentum: mix(|tempo| tempo.momentum),
            push_life: mix(|tempo| tempo.push_life),
            room: mix(|tempo| tempo.room),
        }
    }
}
