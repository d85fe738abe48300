//! Which preset makes the plan.

use super::{Plan, Statistics, auto, map, paper, schedule};
use crate::{EdgeWeights, Options, Preset};

impl Plan {
    /// `from_drawing` says that the run starts from positions of its own, which levels would blur.
    pub fn new(statistics: &Statistics, options: &Options, from_drawing: bool) -> Self {
        let mut plan = match options.preset {
            Preset::Auto if statistics.sense == EdgeWeights::Length => {
                map::adapt(auto::plan(statistics, options, from_drawing), statistics, options, from_drawing)
            }
            Preset::Auto => auto::plan(statistics, options, from_drawing),
            Preset::Paper => paper::plan(statistics, options, from_drawing),
        };
        if let Some(iterations) = options.iterations {
            schedule::stretch(&mut plan.stints, iterations);
            plan.settled_step = None;
        }
        plan
    }
}

/// The perplexity of a preset that does not adapt it to the graph.
pub(crate) fn fixed_perplexity(preset: Preset) -> Option<f32> {
    (preset == Preset::Paper).then_some(paper::PERPLEXITY)
}
