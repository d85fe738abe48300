//! The preset `paper`.

use super::{Evidence, Plan, Posture, RankRule, Statistics, Stint, fitted_perplexity};
use crate::affinity::Neighborhoods;
use crate::optimizer::Pace;
use crate::options::Lambdas;
use crate::room::Gap;
use crate::{EdgeWeights, Init, Method, Options};

/// The paper's.
pub(super) const PERPLEXITY: f32 = 40.0;
/// Half of the paper's 500 iterations, for each of its two phases.
const ITERATIONS_IN_PHASE: u32 = 250;

pub(super) fn plan(statistics: &Statistics, options: &Options, from_drawing: bool) -> Plan {
    let perplexity = fitted_perplexity(options.perplexity.unwrap_or(PERPLEXITY), statistics);
    let compression = if options.init == Init::Random && !from_drawing { 1.2 } else { 0.1 };
    let first = Lambdas { kl: 1.0, compression, ..Lambdas::default() };
    let last = options.weights.or(Lambdas { kl: 1.0, compression: 0.01, entropy: 0.6, ..Lambdas::default() });
    let stint = |lambdas: Lambdas, refining| Stint {
        level: 0,
        iterations: ITERATIONS_IN_PHASE,
        push_life: 1,
        lambdas: [lambdas.divided_by(lambdas.sum()); 2],
        pace: Pace { rate: 1.0, momentum: 0.8, most_gain: f32::MAX, longest_step: 5.0, zoom_rate: 0.0 },
        rate_shares: [1.0; 2],
        exaggeration: [1.0; 2],
        room: if refining { [0.0, 1.5] } else { [0.0; 2] },
        refining,
    };
    Plan {
        neighborhoods: Neighborhoods::plain(perplexity, options.seed),
        evidence: match statistics.sense {
            EdgeWeights::Length => Evidence::Routes,
            EdgeWeights::Strength if statistics.varied > 0.0 => {
                Evidence::Ranks(RankRule { share: statistics.varied, perplexity, guide_pivots: true })
            }
            _ if options.method == Method::Exact => Evidence::AllHops,
            _ => Evidence::Hops,
        },
        gap: Gap::default(),
        posture: if from_drawing { Posture::AsGiven } else { Posture::Free },
        aspect: 1.0,
        pivots: 64,
        spread_pivots: true,
        kinship: 0.0,
        longest_coarse_row: usize::MAX,
        softening: 0.25,
        flatten: false,
        is_brisk: false,
        growth_power: 0.5,
        start_radius: 2.0,
        stints: vec![stint(first, false), stint(last, true)],
        weights: last,
        rest_length: 0.0,
        least_inertia: 1e-3,
        settled_step: None,
        theta: options.theta.unwrap_or(0.5),
        lagrange_points: Some(options.points.unwrap_or(3)),
        separate_passes: true,
    }
}
