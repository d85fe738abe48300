//! Strengths for directed edges, which [`ltsnet::Weighted`] cannot hold. A test keeps the two in step.

use ltsnet::EdgeWeights;

/// A weight of zero or infinity that ties its ends counts as this many times the strongest other.
const BEYOND_THE_STRONGEST: f64 = 2.0;

/// A smaller share of the strongest counts as this, so that the inverse of a sum stays finite.
const SMALLEST_SHARE: f64 = 1e-18;

/// For each weight a finite strength, which is 0 for an edge that is no tie.
pub fn of(mut weights: Vec<f64>, sense: EdgeWeights) -> Vec<f64> {
    let mut usable: Vec<f64> = weights.iter().copied().filter(|&w| w > 0.0 && w.is_finite()).collect();
    let (least, most) = usable.iter().fold((f64::MAX, 0.0), |(least, most), &w| (w.min(least), w.max(most)));
    let middle = usable.len() / 2;
    let median =
        if usable.is_empty() { least } else { *usable.select_nth_unstable_by(middle, f64::total_cmp).1 };
    let strength = |weight: f64| match sense {
        EdgeWeights::None => 1.0,
        EdgeWeights::Length if (0.0..f64::INFINITY).contains(&weight) => {
            (least / weight.abs()).max(SMALLEST_SHARE)
        }
        EdgeWeights::Auto | EdgeWeights::Strength if weight > 0.0 => (weight / most).max(SMALLEST_SHARE),
        _ => 0.0,
    };
    for weight in &mut weights {
        *weight = strength(if weight.is_nan() { median } else { *weight }).min(BEYOND_THE_STRONGEST);
    }
    if weights.iter().all(|&strength| strength == 0.0) {
        weights.fill(1.0);
    }
    weights
}
