//! The tuned numbers of the preset `auto`, for each kind of graph.
//!
//! They come from a search over public and generated graphs of many kinds, scored by neighbourhood preservation,
//! stress, crossings, strong ties and true groups kept, and time.

use super::character::{ByKind, Character, blend};

const DEGREE_POWER: ByKind = ByKind { small_world: 0.3, sprawling: 0.5, small: 0.0, mesh: 0.8 };
const COMPRESSION: ByKind = ByKind { small_world: 1.0, sprawling: 1.0, small: 1.0, mesh: 4.0 };
pub(super) const ENTROPY: f32 = 0.1;
const SPRING: ByKind = ByKind { small_world: 0.003, sprawling: 0.01, small: 0.005, mesh: 0.08 };
const SPRING_PUSH: ByKind = ByKind { small_world: 0.006, sprawling: 0.02, small: 0.07, mesh: 0.15 };
const STRESS: ByKind = ByKind { small_world: 12.0, sprawling: 4.0, small: 10.0, mesh: 4.0 };
/// The least distance between nodes, as a share of an even spacing: just above the 0.15 at which the metric counts a
/// node as crowded. A wider gap costs neighbourhood preservation, which a small graph can spare to fit its labels.
const GAP: ByKind = ByKind { small_world: 0.165, sprawling: 0.165, small: 0.3, mesh: 0.165 };

#[derive(Clone, Copy)]
pub(super) struct Recipe {
    /// Times the node count: a fixed weight would hold every graph at one radius.
    pub compression: f32,
    pub entropy: f32,
    pub spring: f32,
    /// The spring's weight times its squared rest length.
    pub spring_push: f32,
    pub stress: f32,
    pub unfolding_spring: f32,
    pub unfolding_stress: f32,
    /// At the start, once the coarsest level is drawn, and at the end.
    pub exaggeration: [f32; 3],
    pub degree_power: f32,
    /// The share of the affinities that comes from ranked ties and not from hops.
    pub tie_share: f32,
    /// As a share of an even spacing.
    pub gap: f32,
    /// Over the root of the node count.
    pub start_radius: f32,
}

/// A stiff spring straightens the branches first. Weak attraction and much entropy then leave space between them,
/// so that a hub's leaves can take their room without reaching into another's.
const TREE: Recipe = Recipe {
    compression: 4.0,
    entropy: 2.3,
    spring: 0.018,
    spring_push: 0.01,
    stress: 9.0,
    unfolding_spring: 0.3,
    unfolding_stress: 16.0,
    exaggeration: [1.0, 0.3, 0.85],
    degree_power: 0.3,
    tie_share: 0.0,
    gap: 0.165,
    start_radius: 0.3,
};

/// Half of the affinities is enough to part the groups, and hops keep the other half's neighbourhoods.
const GROUPED: Recipe = Recipe {
    compression: 0.7,
    entropy: 0.15,
    spring: 0.02,
    spring_push: 0.01,
    stress: 1.0,
    unfolding_spring: 0.015,
    unfolding_stress: 5.0,
    exaggeration: [2.2, 1.0, 1.0],
    degree_power: 0.0,
    tie_share: 0.5,
    gap: 0.26,
    start_radius: 0.15,
};

/// Nearly plain t-SNE: a spring or much stress would pull strong ties apart for the sake of weak ones.
const WEIGHTED: Recipe = Recipe {
    compression: 0.7,
    entropy: 1.4,
    spring: 0.0006,
    spring_push: 0.008,
    stress: 0.45,
    unfolding_spring: 0.015,
    unfolding_stress: 7.0,
    exaggeration: [4.0, 1.0, 0.95],
    degree_power: 0.0,
    tie_share: 1.0,
    gap: 0.26,
    start_radius: 0.1,
};

/// Where a graph is sparse, hops still say much, and its strengths only take this share of the affinities.
const SPARSE_TIE_SHARE: f32 = 0.7;

impl Recipe {
    pub fn for_kind(kind: Character) -> Self {
        let by_hops = Self {
            compression: kind.choose(COMPRESSION),
            entropy: ENTROPY,
            spring: kind.choose(SPRING).max(kind.dense * blend(0.05, 0.12, kind.small)),
            spring_push: kind.choose(SPRING_PUSH),
            stress: kind.choose(STRESS),
            unfolding_spring: 0.04,
            unfolding_stress: 16.0,
            exaggeration: [1.0; 3],
            degree_power: kind.choose(DEGREE_POWER),
            tie_share: 0.0,
            gap: kind.choose(GAP),
            start_radius: 0.3,
        };
        let tree = Self { gap: by_hops.gap, ..TREE };
        let mut recipe = by_hops.toward(&tree, kind.tree).toward(&GROUPED, kind.grouped);
        recipe.tie_share = blend(recipe.tie_share, SPARSE_TIE_SHARE, kind.weighted);
        recipe.toward(&WEIGHTED, kind.weighted * kind.social)
    }

    fn toward(&self, other: &Self, share: f32) -> Self {
        let mix = |value: fn(&Self) -> f32| value(self) * (1.0 - share) + value(other) * share;
        Self {
            compression: mix(|recipe| recipe.compression),
            entropy: mix(|recipe| recipe.entropy),
            spring: mix(|recipe| recipe.spring),
            spring_push: mix(|recipe| recipe.spring_push),
            stress: mix(|recipe| recipe.stress),
            unfolding_spring: mix(|recipe| recipe.unfolding_spring),
            unfolding_stress: mix(|recipe| recipe.unfolding_stress),
            exaggeration: [0, 1, 2].map(|at| blend(self.exaggeration[at], other.exaggeration[at], share)),
            degree_power: mix(|recipe| recipe.degree_power),
            tie_share: mix(|recipe| recipe.tie_share),
            gap: mix(|recipe| recipe.gap),
            start_radius: mix(|recipe| recipe.start_radius),
        }
    }
}
