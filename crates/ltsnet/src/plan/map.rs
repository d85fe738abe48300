//! The preset `auto` for a graph whose edges have lengths.
//!
//! t-SNE evens out density, and a map must not. So stress toward the pivots leads, a spring holds the short edges
//! at their lengths, and a little KL fans out the dead ends.

use super::course::size_of_level;
use super::{Evidence, Plan, Statistics, fitted_perplexity, schedule};
use crate::options::Lambdas;
use crate::{Init, Options};

const WEIGHTS: Lambdas = Lambdas { kl: 0.03, compression: 0.0, entropy: 0.0, spring: 0.6, stress: 5.0 };
/// The stress term weakens with the drawing's area, so its weight counts once for each this many nodes. With
/// fewer, KL fades with it.
const NODES_IN_STRESS: f32 = 100.0;
/// Only the nearest few need sorting out, and each one more is a step of Dijkstra's search from every node.
const PERPLEXITY: f32 = 4.0;
/// Twice as many take the stress from 0.0058 to 0.0053, and twice the searches.
const PIVOTS: usize = 32;
/// Of the iterations that hops need. Pivot MDS is close to the answer, and another start has folds to undo.
const DURATION: (f32, f32) = (0.55, 2.0);

/// Changes a plan that was made for the graph's hops.
pub(super) fn adapt(mut plan: Plan, graph: &Statistics, options: &Options, from_drawing: bool) -> Plan {
    let perplexity = fitted_perplexity(options.perplexity.unwrap_or(PERPLEXITY), graph);
    (plan.neighborhoods.perplexity, plan.neighborhoods.count) =
        (perplexity, (3.0 * perplexity).ceil() as usize);
    plan.weights = options
        .weights
        .or(Lambdas { kl: WEIGHTS.kl * (graph.node_count as f32 / NODES_IN_STRESS).min(1.0), ..WEIGHTS });
    for stint in &mut plan.stints {
        let count = size_of_level(graph.node_count as f32, stint.level);
        // Groups have no lengths for the spring to hold.
        let spring = if stint.level == 0 { plan.weights.spring } else { 0.0 };
        stint.lambdas =
            [Lambdas { spring, stress: plan.weights.stress * count / NODES_IN_STRESS, ..plan.weights }; 2];
        // Stress has no opinion on size, so nothing would stop the repulsion from blowing the drawing up.
        (stint.exaggeration, stint.pace.zoom_rate, stint.push_life) = ([1.0; 2], 0.0, 1);
    }
    let duration = if from_drawing || options.init == Init::Random { DURATION.1 } else { DURATION.0 };
    let iterations = (duration * plan.iterations() as f32) as u32;
    schedule::stretch(&mut plan.stints, iterations);
    Plan { evidence: Evidence::Routes, pivots: PIVOTS, flatten: false, is_brisk: false, aspect: 1.0, ..plan }
}
