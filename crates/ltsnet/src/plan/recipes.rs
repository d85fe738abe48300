//! The tuned numbers of the preset `auto`, for each kind of graph.
//!
//! They come from a search over public and generated graphs of many kinds, scored by neighbourhood preservation,
//! stress, crossings, strong ties and true groups kept, and time.

use super::character::{Character, blend};
use super::recipe::{Recipe, Tempo};

/// Where the time does not count, or much has to be sorted out.
const LEISURELY: Tempo =
    Tempo { iterations: [70.0, 32.0, 20.0, 40.0], rate: 1.7, momentum: 0.78, push_life: 1.0, room: 0.3 };
const BRISK: Tempo =
    Tempo { iterations: [60.0, 18.0, 14.0, 28.0], rate: 2.6, momentum: 0.62, push_life: 2.0, room: 0.3 };

/// Each of the large kinds is drawn tight first, where nodes have little way to go, and then swells under less attraction.
const SMALL_WORLD: Recipe = Recipe {
    compression: 0.7,
    entropy: 0.55,
    spring: 0.0005,
    spring_push: 0.0005,
    stress: 28.0,
    softening: 1.2,
    unfolding_spring: 0.3,
    unfolding_stress: 200.0,
    exaggeration: [1.4, 1.06, 0.5],
    resting_exaggeration: 0.68,
    degree_power: 0.1,
    neighbor: 1.6,
    bond: 0.22,
    paths: 60.0,
    tie_share: 0.0,
    gap: 0.165,
    start_radius: 0.23,
    coarsest: 500.0,
    tempo: Tempo {
        iterations: [44.0, 18.0, 14.0, 24.0],
        rate: 2.2,
        momentum: 0.62,
        push_life: 2.0,
        room: 0.9,
    },
};

const SPRAWLING: Recipe = Recipe {
    compression: 1.6,
    entropy: 1.1,
    spring: 0.0035,
    spring_push: 0.0039,
    stress: 22.0,
    softening: 0.39,
    unfolding_spring: 0.22,
    unfolding_stress: 150.0,
    exaggeration: [0.88, 0.92, 0.33],
    resting_exaggeration: 0.55,
    degree_power: -0.19,
    neighbor: 1.5,
    bond: 0.079,
    paths: 48.0,
    tie_share: 0.0,
    gap: 0.165,
    start_radius: 0.2,
    coarsest: 500.0,
    tempo: Tempo {
        iterations: [44.0, 18.0, 12.0, 22.0],
        rate: 2.7,
        momentum: 0.62,
        push_life: 2.0,
        room: 0.3,
    },
};

const SMALL: Recipe = Recipe {
    compression: 1.0,
    entropy: 0.1,
    spring: 0.005,
    spring_push: 0.07,
    stress: 10.0,
    softening: 0.25,
    unfolding_spring: 0.04,
    unfolding_stress: 16.0,
    exaggeration: [1.0; 3],
    resting_exaggeration: 1.0,
    degree_power: 0.0,
    neighbor: 2.0,
    bond: 0.1,
    paths: 200.0,
    tie_share: 0.0,
    gap: 0.3,
    start_radius: 0.3,
    coarsest: 500.0,
    tempo: BRISK,
};

const MESH: Recipe = Recipe {
    compression: 1.4,
    entropy: 0.18,
    spring: 0.023,
    spring_push: 0.062,
    stress: 28.0,
    softening: 0.58,
    unfolding_spring: 0.18,
    unfolding_stress: 89.0,
    exaggeration: [0.53, 1.6, 0.34],
    resting_exaggeration: 0.48,
    degree_power: 0.56,
    neighbor: 6.2,
    bond: 0.015,
    paths: 400.0,
    tie_share: 0.0,
    gap: 0.165,
    start_radius: 0.3,
    coarsest: 600.0,
    tempo: Tempo {
        iterations: [44.0, 18.0, 12.0, 22.0],
        rate: 2.6,
        momentum: 0.55,
        push_life: 2.0,
        room: 0.3,
    },
};

/// The eye sees the dents that the pivots make in a small mesh, and it should follow a node that is dragged.
const SMALL_MESH: Recipe = Recipe {
    spring: 0.08,
    spring_push: 0.15,
    stress: 4.0,
    exaggeration: [0.5, 0.3, 0.3],
    resting_exaggeration: 0.3,
    ..MESH
};

/// A long, thin graph buckles if it swells or is pressed toward the pivots.
const CHAIN: Recipe = Recipe {
    spring: 0.2,
    spring_push: 0.05,
    unfolding_spring: 0.3,
    stress: 4.0,
    degree_power: 0.5,
    paths: 400.0,
    gap: 0.165,
    ..SMALL
};

/// A stiff spring straightens the branches first, and much entropy then leaves space between them.
const TREE: Recipe = Recipe {
    compression: 1.1,
    entropy: 1.3,
    spring: 0.0099,
    spring_push: 0.0072,
    stress: 46.0,
    softening: 0.76,
    unfolding_spring: 1.3,
    unfolding_stress: 95.0,
    exaggeration: [1.4, 1.0, 0.93],
    resting_exaggeration: 0.97,
    degree_power: -0.022,
    neighbor: 1.1,
    bond: 0.55,
    paths: 48.0,
    tie_share: 0.0,
    gap: 0.165,
    start_radius: 0.73,
    coarsest: 500.0,
    tempo: Tempo {
        iterations: [80.0, 18.0, 18.0, 28.0],
        rate: 2.1,
        momentum: 0.62,
        push_life: 2.0,
        room: 0.2,
    },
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
    bond: 1.0,
    paths: 60.0,
    tie_share: 0.5,
    gap: 0.26,
    start_radius: 0.15,
    ..SMALL
};

/// Nearly plain t-SNE: a spring or much stress would pull strong ties apart for the sake of weak ones.
const WEIGHTED: Recipe = Recipe {
    entropy: 1.4,
    spring: 0.0006,
    spring_push: 0.008,
    stress: 0.45,
    unfolding_stress: 7.0,
    exaggeration: [4.0, 1.0, 0.95],
    resting_exaggeration: 0.95,
    tie_share: 1.0,
    start_radius: 0.1,
    ..GROUPED
};

/// Of a large and of a small graph in which two hops reach far.
const DENSE_SPRING: (f32, f32) = (0.05, 0.12);
/// Where a graph is sparse, hops still say much, and its strengths only take this share of the affinities.
const SPARSE_TIE_SHARE: f32 = 0.7;

impl Recipe {
    pub fn for_kind(kind: Character) -> Self {
        let mesh = SMALL_MESH.toward(&MESH, kind.hurried);
        let mut by_hops = SMALL_WORLD
            .toward(&SPRAWLING, kind.sprawling)
            .toward(&SMALL, kind.small)
            .toward(&mesh, kind.mesh)
            .toward(&CHAIN, kind.chain);
        by_hops.spring = by_hops.spring.max(kind.dense * blend(DENSE_SPRING.0, DENSE_SPRING.1, kind.small));
        let tree = Self { gap: by_hops.gap, ..TREE };
        let mut recipe = by_hops.toward(&tree, kind.tree).toward(&GROUPED, kind.grouped);
        recipe.tie_share = blend(recipe.tie_share, SPARSE_TIE_SHARE, kind.weighted);
        let recipe = recipe.toward(&WEIGHTED, kind.weighted * kind.social);
        Self { tempo: LEISURELY.toward(&recipe.tempo, kind.hurried), ..recipe }
    }

    /// For a run from a drawing. It has no levels, so the graph itself needs their iterations, and it must not be
    /// drawn tight first, which would undo it.
    pub fn for_drawing(self) -> Self {
        let resting = self.resting_exaggeration;
        Self {
            unfolding_spring: self.unfolding_spring.min(SMALL.unfolding_spring),
            unfolding_stress: self.unfolding_stress.min(SMALL.unfolding_stress),
            exaggeration: [self.exaggeration[0] * resting, resting, resting],
            tempo: LEISURELY,
            ..self
        }
    }
}
