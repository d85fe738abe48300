//! The stints of the preset `auto`: level by level to unfold, and then one to refine.

use super::character::{Character, blend, ramp};
use super::recipe::Recipe;
use super::{Plan, Stint};
use crate::levels::GROUP_SIZE;
use crate::optimizer::Pace;
use crate::options::Lambdas;

const UNFOLDING_ENTROPY: f32 = 0.1;
/// The unfolding spring holds a small world at one radius whatever its size, so it fades on a level larger than this.
const SPRUNG_NODES: f32 = 1500.0;
/// Each coarser level has this many times the iterations of the one below, at a quarter of the cost each.
const MORE_ITERATIONS: f32 = 1.4;
const TEEMING_ITERATIONS: f32 = 1.7;
/// The nodes' room at the start of the finest level and at the end. It is whole well before the end.
const ROOM: [f32; 2] = [-2.0, 1.4];

pub(super) fn size_of_level(count: f32, level: usize) -> f32 {
    count / (GROUP_SIZE as f32).powi(level as i32)
}

pub(super) fn stints(
    count: f32,
    kind: Character,
    recipe: Recipe,
    coarsest: usize,
    last: Lambdas,
) -> Vec<Stint> {
    let (tempo, push_life) = (recipe.tempo, recipe.tempo.push_life.round() as u32);
    let [on_coarsest, on_coarse, on_finest, to_refine] = tempo.iterations;
    // A teeming graph has further to swell, though on a vast one the wait counts for more.
    let longer = blend(1.0, TEEMING_ITERATIONS, kind.teeming * ramp(count, 600_000.0, 200_000.0));
    let (on_finest, to_refine) = (longer * on_finest, longer * to_refine);
    let pace = |level: usize| Pace {
        rate: tempo.rate / last.kl.max(1.0),
        momentum: tempo.momentum,
        most_gain: 2.5,
        // A small share of the drawing's radius, so that the eye can follow.
        longest_step: (0.045 * size_of_level(count, level).sqrt()).clamp(0.3, 2.0),
        zoom_rate: 0.25,
    };
    let [opening, middle, closing] = recipe.exaggeration;
    let unfolding = (0..=coarsest).rev().map(|level| {
        let sprung = blend(1.0, (SPRUNG_NODES / size_of_level(count, level)).min(1.0), kind.social);
        let first = Lambdas {
            kl: 1.0,
            compression: kind.round / size_of_level(count, level),
            entropy: kind.round * UNFOLDING_ENTROPY,
            spring: last.spring.max(recipe.unfolding_spring * sprung),
            stress: kind.shaped * recipe.unfolding_stress,
        };
        // The coarsest level has the most to find.
        let iterations = match level {
            _ if level == coarsest => on_coarsest,
            0 => on_finest,
            _ => (on_coarse * MORE_ITERATIONS.powi(level as i32 - 1)).min(on_coarsest),
        };
        let lambdas = [first, if level == 0 { last } else { first }];
        Stint {
            level,
            iterations: iterations.round() as u32,
            push_life,
            lambdas,
            pace: pace(level),
            rate_shares: [tempo.rate.recip(), 1.0],
            exaggeration: [if level == coarsest { opening } else { middle }, middle],
            room: if level == 0 { [ROOM[0], tempo.room] } else { [0.0; 2] },
            refining: false,
        }
    });
    let refining = Stint {
        level: 0,
        iterations: to_refine.round() as u32,
        push_life,
        lambdas: [last; 2],
        pace: pace(0),
        // At the end the forces must be too weak to press discs into each other.
        rate_shares: [1.0, 0.04],
        exaggeration: [middle, closing],
        room: [tempo.room, ROOM[1]],
        refining: true,
    };
    unfolding.chain([refining]).collect()
}

/// A mesh that is flat only under strain would fold again under much stress or with long steps.
pub(crate) fn keep_flat(plan: &mut Plan) {
    for stint in plan.stints.iter_mut().filter(|stint| !stint.refining) {
        stint.pace.longest_step = 0.2;
        let own = if stint.level == 0 { 1 } else { 2 };
        stint.lambdas[..own].iter_mut().for_each(|lambdas| lambdas.stress = 2.0);
    }
}
