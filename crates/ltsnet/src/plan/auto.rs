//! The preset `auto`.

use super::character::{Character, blend, ramp};
use super::course::{size_of_level, stints};
use super::recipe::Recipe;
use super::{Evidence, Plan, Posture, RankRule, Statistics, fitted_perplexity};
use crate::Options;
use crate::affinity::{Neighborhoods, TwoHops};
use crate::options::Lambdas;
use crate::room::Gap;

/// The typical perplexity in a large and in a small graph whose nodes have 18 others within two hops.
const PERPLEXITY: (f32, f32) = (12.0, 17.0);
/// Of ranked ties, without weights and with them. Less keeps the strongest ties better, and more keeps groups.
const TIE_PERPLEXITY: (f32, f32) = (18.0, 34.0);
/// A small world has little shape of its own, and is nudged to be wider than high. Where ties lead, its groups can
/// lie in many ways, and it may take the shape of a window.
const ASPECT: (f32, f32) = (1.15, 1.6);
/// With more than half a hop between nodes, a chain would have to zigzag.
const WIDEST_GAP_IN_HOPS: f32 = 0.5;
/// The fewer where a shape is simple or a search is dear: on a sprawling, a weighted or a very large graph.
const PIVOTS: (usize, usize) = (32, 64);
/// A node that is in no one's neighbourhood has weak forces, and would otherwise be flung by them.
const LEAST_INERTIA: f32 = 0.3;
/// Well under a pixel of a fitted drawing.
const SETTLED_STEP: f32 = 0.002;
/// A coarse level keeps about this many of a node's affinities. In a small world it would have as many as the graph.
const COARSE_ROW: usize = 32;
/// Of a small world, a sheet and a chain.
const GROWTH_POWERS: [f32; 3] = [0.4, 0.5, 1.0];
/// Up to this span, one search from all pivots is faster than one from each.
const MOST_WAVES: f32 = 24.0;
/// The paths of two hops that all nodes together follow, if each is then left at least so many. It bounds the memory.
const ALL_PATHS: (f32, f32) = (2.4e7, 24.0);

pub(super) fn plan(graph: &Statistics, options: &Options, from_drawing: bool) -> Plan {
    let (kind, count) = (Character::of(graph), graph.node_count.max(1) as f32);
    let recipe = if from_drawing { Recipe::for_kind(kind).for_drawing() } else { Recipe::for_kind(kind) };
    // Compression and entropy together round a drawing off, so a long, thin graph gets little of them.
    let weights = options.weights.or(Lambdas {
        kl: 1.0,
        compression: kind.round * recipe.compression / count,
        entropy: kind.round * recipe.entropy,
        spring: recipe.spring,
        stress: kind.shaped * recipe.stress,
    });
    let too_large = |&level: &usize| !from_drawing && size_of_level(count, level) > recipe.coarsest;
    let coarsest = (0..).take_while(too_large).count();
    let growth_power =
        blend(blend(GROWTH_POWERS[0], GROWTH_POWERS[1], kind.sprawling), GROWTH_POWERS[2], kind.chain);
    let coarsest_span = graph.span * size_of_level(1.0, coarsest).powf(growth_power);
    let tie_perplexity =
        options.perplexity.unwrap_or(blend(TIE_PERPLEXITY.0, TIE_PERPLEXITY.1, kind.weighted).round());
    let ties = RankRule {
        share: recipe.tie_share,
        perplexity: fitted_perplexity(tie_perplexity, graph),
        guide_pivots: kind.weighted > 0.5,
    };
    let ties_lead = kind.grouped.max(kind.weighted * kind.social);
    Plan {
        neighborhoods: neighborhoods(graph, kind, recipe, options),
        evidence: if ties.share > 0.0 { Evidence::Ranks(ties) } else { Evidence::Hops },
        gap: Gap { of_spacing: recipe.gap, of_hop: WIDEST_GAP_IN_HOPS },
        posture: if from_drawing { Posture::AsGiven } else { Posture::Across },
        aspect: blend(1.0, blend(ASPECT.0, ASPECT.1, ties_lead), kind.shaped * (1.0 - kind.sprawling)),
        pivots: if kind.sprawling > 0.5 || ties.guide_pivots || count > 100_000.0 {
            PIVOTS.0
        } else {
            PIVOTS.1
        },
        spread_pivots: graph.span > MOST_WAVES,
        kinship: kind.teeming,
        longest_coarse_row: COARSE_ROW,
        softening: recipe.softening,
        flatten: true,
        is_brisk: kind.hurried > 0.0 && !from_drawing,
        // A long graph that starts too small buckles as it grows.
        start_radius: recipe.start_radius * size_of_level(count, coarsest).sqrt().max(coarsest_span),
        growth_power,
        stints: stints(count, kind, recipe, coarsest, weights),
        weights,
        rest_length: (recipe.spring_push / recipe.spring).sqrt(),
        least_inertia: LEAST_INERTIA,
        settled_step: Some(SETTLED_STEP),
        theta: options.theta.unwrap_or(0.5),
        lagrange_points: options.points.or(options.intervals.map(|_| 3)),
        separate_passes: false,
    }
}

fn neighborhoods(graph: &Statistics, kind: Character, recipe: Recipe, options: &Options) -> Neighborhoods {
    // Where each node has its own, this is only reported, as a value to start from.
    let highest = (100.0 * (4000.0 / graph.node_count as f32).sqrt()).clamp(8.0, 100.0);
    let chosen = (blend(PERPLEXITY.0, PERPLEXITY.1, kind.small) * (graph.two_hops / 18.0).powf(0.6))
        .clamp(3.0, highest)
        .round();
    let perplexity = fitted_perplexity(options.perplexity.unwrap_or(chosen), graph);
    // In a small world the last shell is only a sample, and a larger sample adds little.
    let reach = blend(blend(2.0, 1.4, ramp(perplexity, 20.0, 60.0)), 3.0, kind.sprawling);
    let paths = recipe.paths.min(blend(
        recipe.paths,
        (ALL_PATHS.0 / graph.node_count as f32).max(ALL_PATHS.1),
        1.0 - kind.sprawling,
    ));
    // Where two hops reach most of the graph, they say nothing of it.
    let has_own_perplexities =
        options.perplexity.is_none() && graph.two_hops < 0.66 * (graph.node_count as f32 - 1.0);
    Neighborhoods {
        perplexity,
        count: (reach * perplexity).ceil() as usize,
        per_degree: 1.5,
        degree_power: recipe.degree_power,
        negligible: 0.01,
        whole_shells: true,
        two_hops: has_own_perplexities.then_some(TwoHops {
            neighbor: recipe.neighbor,
            most_paths: paths as usize,
            bond: recipe.bond,
        }),
        seed: options.seed,
    }
}
