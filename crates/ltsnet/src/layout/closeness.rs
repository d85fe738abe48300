//! Which nodes of a component are near each other and which are far: its affinities and its pivots, from hops,
//! strengths or lengths.

use crate::affinity::{Affinities, ByHops, ByRoutes, ByTies, Dense, Kindred, Mixture, Ranking, joint};
use crate::force::Lengths;
use crate::graph::{Dijkstra, Hops, Leg, Routes, communities};
use crate::init::Pivots;
use crate::levels::Draft;
use crate::plan::{Evidence, Plan};
use crate::task::{Progress, apart};
use crate::threads::Threads;
use crate::timing::Activity;
use crate::{Graph, Weighted};

/// Enough to tell the typical number of hops, where the pivots themselves measure something else.
const SCOUTS: usize = 8;

/// The finest level, and the root-mean-square distance of two nodes in the unit that the drawing is shown in.
pub(super) async fn finest_level(
    weighted: &Weighted,
    plan: &Plan,
    threads: &Threads,
    progress: &Progress,
) -> (Draft, f32) {
    let (graph, rule) = (&**weighted.graph(), &plan.neighborhoods);
    let (count, seed) = (graph.node_count(), rule.seed);
    let (early, searching) = (progress.part(0.0, 0.1), progress.part(0.1, 0.3).doing(Activity::Init));
    let summing = progress.part(0.3, 1.0).doing(Activity::C0);
    let by_hops = |wanted| by_hops(graph, wanted, plan, threads, &searching);
    let power = |degree: usize| (degree as f32).powf(rule.degree_power);
    let common = Vec::from_iter((0..count.min(32)).map(power));
    let weight = |node| common.get(graph.degree(node)).copied().unwrap_or_else(|| power(graph.degree(node)));
    let (mut lengths, mut scouts) = (None, None);
    let (pivots, affinities) = match plan.evidence {
        Evidence::AllHops => {
            let pivots = by_hops(plan.pivots).await;
            (pivots, Affinities::AllPairs(Dense::of(graph, rule.perplexity, threads, &summing).await))
        }
        Evidence::Hops => {
            let pivots = by_hops(plan.pivots).await;
            let mut rows = Kindred { rows: ByHops(graph, rule), communities: Vec::new(), stranger: 1.0 };
            if plan.kinship > 0.0 {
                let (labels, modularity) = communities(graph, seed, &summing.part(0.0, 0.2)).await;
                (rows.communities, rows.stranger) = (labels, plan.stranger(modularity));
            }
            (pivots, Affinities::Nearest(joint(&rows, count, weight, threads, &summing).await))
        }
        Evidence::Ranks(ties) => {
            let ranking = Ranking::of(weighted, ties.perplexity, &early.doing(Activity::C0)).await;
            let pivots = match ties.guide_pivots.then(|| apart(|| ranking.skeleton(graph))).flatten() {
                Some(skeleton) => {
                    let routes = routes_of(&skeleton, &searching.part(0.0, 0.0)).await;
                    let pivots = by_routes(graph, &routes, plan, threads, &searching).await;
                    scouts = Some(by_hops(SCOUTS).await);
                    pivots
                }
                None => by_hops(plan.pivots).await,
            };
            let walk = ByTies { ranking: &ranking, seed };
            let rows = Mixture(ByHops(graph, rule), walk, ties.share);
            (
                pivots,
                Affinities::Nearest(
                    joint(&rows, count, |node| weight(node) * ranking.standing(node), threads, &summing)
                        .await,
                ),
            )
        }
        Evidence::Routes => {
            let routes = routes_of(weighted, &early.doing(Activity::Init)).await;
            let pivots = by_routes(graph, &routes, plan, threads, &searching).await;
            lengths = Some(apart(|| Lengths::of(&routes)));
            (
                pivots,
                Affinities::Nearest(joint(&ByRoutes(&routes, rule), count, weight, threads, &summing).await),
            )
        }
    };
    let typical = apart(|| scouts.as_ref().unwrap_or(&pivots).typical_hops());
    (Draft { affinities, masses: vec![1.0; count], pivots, lengths }, typical)
}

async fn by_hops(
    graph: &Graph,
    wanted: usize,
    plan: &Plan,
    threads: &Threads,
    progress: &Progress,
) -> Pivots {
    let seed = plan.neighborhoods.seed;
    if plan.spread_pivots {
        Pivots::choose(graph, || Hops::new(graph), wanted, seed, threads, progress).await
    } else {
        Pivots::at_once(graph, wanted, seed, threads, progress).await
    }
}

async fn by_routes(
    graph: &Graph,
    routes: &Routes,
    plan: &Plan,
    threads: &Threads,
    progress: &Progress,
) -> Pivots {
    Pivots::choose(graph, || Dijkstra::new(routes), plan.pivots, plan.neighborhoods.seed, threads, progress)
        .await
}

async fn routes_of(weighted: &Weighted, progress: &Progress) -> Routes {
    let (count, legs) = (weighted.graph().node_count(), 2 * weighted.graph().edge_count());
    let mut routes = Routes::with_capacity(count, legs);
    let add = |nodes: std::ops::Range<usize>| {
        nodes.for_each(|node| {
            routes.push(weighted.lengths(node as u32).map(|(to, length)| Leg { to, length }))
        });
    };
    progress.in_pieces(count, 16 * legs.div_ceil(count), add).await;
    routes
}
