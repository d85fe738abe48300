//! The two repulsions, C1's and C2's, and the ways to sum them.
//!
//! With masses m and `Z = Σ_{i≠j} m_i m_j / (1 + r²)`, node i is pushed by
//!
//! ```text
//! C1:  λKL (n/Z) m_i Σ_j m_j (X_i − X_j) / (1 + r²)²
//! C2:  (λr/4n)   m_i Σ_j m_j (X_i − X_j) / (ε + r²)
//! ```

mod all_pairs;
mod barnes_hut;
mod complex;
mod convolution;
mod fft;
mod grid_transform;
mod kernel_spectra;
mod lagrange_grid;
mod near_field;
mod pair_sums;
pub(crate) mod plain;
pub(crate) mod quadtree;
mod spline;
mod split_grid;
mod summation;
pub(crate) mod views;

pub(crate) use split_grid::grid_view;
pub(crate) use summation::{Bodies, EPSILON, Factors};

use crate::geometry::Point;
use crate::threads::Threads;
use crate::timing::{Activity, Stopwatch};
use summation::Summation;

/// A way to sum a repulsion.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Way {
    AllPairs,
    Quadtree { theta: f32 },
    LagrangeGrid { intervals: Option<u32>, points: u32 },
    SplitGrid,
}

impl Way {
    fn build(self) -> Box<dyn Summation> {
        match self {
            Self::AllPairs => Box::<all_pairs::AllPairs>::default(),
            Self::Quadtree { theta } => Box::new(barnes_hut::BarnesHut::new(theta)),
            Self::LagrangeGrid { intervals, points } => {
                Box::new(lagrange_grid::LagrangeGrid::new(intervals, points))
            }
            Self::SplitGrid => Box::<split_grid::SplitGrid>::default(),
        }
    }
}

/// How C1 and C2 are summed.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Passes {
    pub c1: Way,
    /// `None` sums C2 in C1's pass.
    pub c2: Option<Way>,
}

pub(crate) struct Repulsion {
    c1: Box<dyn Summation>,
    /// Set where C2's way is not C1's.
    c2: Option<Box<dyn Summation>>,
    c2_has_pass: bool,
}

impl Repulsion {
    pub fn new(passes: Passes) -> Self {
        let c2 = passes.c2.filter(|&way| way != passes.c1).map(Way::build);
        Self { c1: passes.c1.build(), c2, c2_has_pass: passes.c2.is_some() }
    }

    /// Adds both repulsions to `forces`, and returns Z.
    pub fn push(
        &mut self,
        bodies: &Bodies,
        factors: Factors,
        forces: &mut [Point],
        threads: &Threads,
        stopwatch: &mut Stopwatch,
    ) -> f64 {
        stopwatch.lap(Activity::Other);
        // Z is wanted even where a caller has turned the KL term off.
        let first = Factors {
            kl: factors.kl.max(1e-12),
            entropy: if self.c2_has_pass { 0.0 } else { factors.entropy },
        };
        let z = self.c1.push(bodies, first, forces, threads);
        stopwatch.lap(Activity::C1);
        if self.c2_has_pass && factors.entropy > 0.0 {
            match &mut self.c2 {
                Some(c2) => _ = c2.push(bodies, Factors::of_entropy(factors.entropy), forces, threads),
                None => self.c1.push_entropy(bodies, factors.entropy, forces, threads),
            }
            stopwatch.lap(Activity::C2);
        }
        z
    }
}

#[cfg(test)]
mod tests;
