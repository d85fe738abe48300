//! Everything that comes before a component's first iteration.

use super::closeness::finest_level;
use super::descent::Descent;
use crate::force::Level;
use crate::geometry::normalize;
use crate::init::{Start, flatten, folded_share, longest_rim};
use crate::plan::{Plan, Statistics, keep_flat};
use crate::room::Room;
use crate::task::{Progress, apart};
use crate::threads::Threads;
use crate::timing::Activity;
use crate::{Options, Weighted};

/// A ragged but flat mesh stays below this.
const FOLDED_SHARE: f32 = 0.15;
/// The least root-mean-square radius of a component, over the root of its node count.
const LEAST_SPREAD: f32 = 0.28;
/// Where edges have lengths, a node's radius is at most this share of the way to those around it.
const ROOM_IN_LENGTHS: f32 = 0.35;

pub(super) async fn prepare(
    weighted: &Weighted,
    statistics: Option<Statistics>,
    start: Start,
    options: &Options,
    threads: &Threads,
    progress: &Progress,
) -> Descent {
    let graph = &**weighted.graph();
    let count = graph.node_count();
    let threads = threads.for_size(count);
    let statistics = statistics.unwrap_or_else(|| Statistics::of_whole(weighted));
    let mut plan = Plan::new(&statistics, options, start.is_drawing());
    let (mut draft, typical_hops) = finest_level(weighted, &plan, &threads, &progress.part(0.0, 0.75)).await;
    let softening = plan.softening * apart(|| draft.pivots.typical_hops());

    let mut rim =
        if plan.flatten && matches!(start, Start::PivotMds) { apart(|| longest_rim(graph)) } else { None };
    let mut levels = Vec::new();
    let mut part = progress.part(0.75, 1.0);
    while levels.len() + 1 < plan.level_count() {
        let Some((coarser, parents)) =
            draft.coarsen(plan.longest_coarse_row, &threads, &part.part(0.0, 0.75)).await
        else {
            break;
        };
        rim.iter_mut().flatten().for_each(|node| *node = parents[*node as usize]);
        let finer = std::mem::replace(&mut draft, coarser);
        levels.push(apart(|| finer.finish(parents, softening, plan.rest_length)));
        part = part.part(0.75, 1.0);
    }
    let mut positions = apart(|| start.positions(&draft.pivots, plan.start_radius, options.seed));
    if let Some(rim) = rim.filter(|_| apart(|| folded_share(&draft.affinities, &positions)) > FOLDED_SHARE) {
        positions = apart(|| flatten(&draft.affinities, positions.len(), &rim));
        normalize(&mut positions, plan.start_radius);
        keep_flat(&mut plan);
    }
    levels.push(apart(|| draft.finish(Vec::new(), softening, plan.rest_length)));
    part.doing(Activity::Init).reach(1, 1).await;

    let room = room_for(&plan, &levels[0], typical_hops);
    apart(|| Descent::new(plan, options.clone(), levels, positions, room, threads))
}

/// The drawing is shown at the root-mean-square radius that makes a hop about one unit long, unless that would
/// leave the nodes no room.
pub(super) fn room_for(plan: &Plan, finest: &Level, typical_hops: f32) -> Room {
    let count = finest.node_count() as f32;
    let true_radius = typical_hops * (0.5 - 0.5 / count).sqrt();
    let mut room = Room::new(plan.gap, true_radius.max(LEAST_SPREAD * count.sqrt()));
    if let Some(lengths) = &finest.lengths {
        room.limits =
            lengths.spacings().iter().map(|spacing| ROOM_IN_LENGTHS * spacing / true_radius).collect();
    }
    room
}
