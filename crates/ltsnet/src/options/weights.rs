//! The weights of the cost's terms: the paper's λ values.

use serde::Serialize;
use std::fmt;

/// Leaves room to experiment, and refuses a slip that would overflow the forces.
pub(super) const MAX_WEIGHT: f32 = 100.0;
const NAMES: [&str; 5] = ["kl", "compression", "entropy", "spring", "stress"];

/// The weights that a caller sets. `None` leaves one to the preset.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Weights {
    /// Of the KL divergence, which keeps neighbourhoods together.
    pub kl: Option<f32>,
    /// Of the pull toward the centre.
    pub compression: Option<f32>,
    /// Of the entropy, which spreads nodes evenly.
    pub entropy: Option<f32>,
    /// Of the linear spring on the affinities, which keeps a mesh from tearing.
    pub spring: Option<f32>,
    /// Of the stress toward the pivots, which keeps the shape of the whole.
    pub stress: Option<f32>,
}

/// A value for each of the [`Weights`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize)]
pub struct Lambdas {
    /// See [`Weights::kl`].
    pub kl: f32,
    /// See [`Weights::compression`].
    pub compression: f32,
    /// See [`Weights::entropy`].
    pub entropy: f32,
    /// See [`Weights::spring`].
    pub spring: f32,
    /// See [`Weights::stress`].
    pub stress: f32,
}

impl Weights {
    fn values(&self) -> [Option<f32>; 5] {
        [self.kl, self.compression, self.entropy, self.spring, self.stress]
    }

    pub(super) fn parse(text: &str) -> Option<Self> {
        let mut values = [None; 5];
        for (place, item) in text.split(',').enumerate().filter(|_| !matches!(text, "auto" | "")) {
            let (place, number) = match item.split_once('=') {
                Some((name, number)) => (NAMES.iter().position(|&known| known == name.trim())?, number),
                None => (place, item),
            };
            *values.get_mut(place)? = Some(number.trim().parse::<f64>().ok()? as f32);
        }
        let [kl, compression, entropy, spring, stress] = values;
        Some(Self { kl, compression, entropy, spring, stress }).filter(Self::in_range)
    }

    pub(super) fn in_range(&self) -> bool {
        self.values().iter().flatten().all(|value| (0.0..=MAX_WEIGHT).contains(value))
    }

    pub(crate) fn or(&self, preset: Lambdas) -> Lambdas {
        let values = self.values();
        Lambdas::from_fn(|term| values[term].unwrap_or(preset.values()[term]))
    }
}

impl fmt::Display for Weights {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let set =
            NAMES.iter().zip(self.values()).filter_map(|(name, value)| Some(format!("{name}={}", value?)));
        out.write_str(&set.collect::<Vec<_>>().join(","))
    }
}

impl Lambdas {
    fn values(&self) -> [f32; 5] {
        [self.kl, self.compression, self.entropy, self.spring, self.stress]
    }

    fn from_fn(value: impl Fn(usize) -> f32) -> Self {
        let [kl, compression, entropy, spring, stress] = std::array::from_fn(value);
        Self { kl, compression, entropy, spring, stress }
    }

    pub(crate) fn divided_by(&self, divisor: f32) -> Self {
        Self::from_fn(|term| self.values()[term] / divisor.max(1e-6))
    }

    pub(crate) fn sum(&self) -> f32 {
        self.values().iter().sum()
    }

    pub(crate) fn toward(&self, other: &Self, share: f32) -> Self {
        Self::from_fn(|term| self.values()[term] * (1.0 - share) + other.values()[term] * share)
    }
}
