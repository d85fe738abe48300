//! How a component goes on from an earlier drawing.
//!
//! The numbers come from growing, rewiring and redrawing public and generated graphs, scored by how far the old nodes
//! moved and by neighbourhood preservation beside a fresh drawing's.

use super::character::{Character, blend, ramp};
use super::{Change, Plan, Statistics, Stint, schedule};
use crate::optimizer::Pace;
use crate::{Options, Preset};

/// More new nodes than this, and than there are old ones, need the levels of a fresh layout.
const MOST_NEW_NODES: f32 = 300.0;
/// Neighbours that are this far apart, beside any two nodes, were placed for another graph, if that is also so
/// many times as far as in Pivot MDS. The further they are, the less it takes.
const MISFITS: [f32; 2] = [0.35, 0.62];
const OVER_PROJECTION: [f32; 2] = [2.0, 1.25];
/// An edge is torn if it is drawn about this many hops long. A small world is not as wide.
const TORN_HOPS: f32 = 10.0;
/// The most of the edges that may be torn. A tear in a mesh never heals.
const MOST_TORN: (f32, f32) = (0.01, 0.002);
const MOST_FOLDED: f32 = 0.05;
/// A mesh that has this many times the stress of Pivot MDS, and no less than this, has a twist.
const MOST_STRESS: (f32, f32) = (2.7, 0.015);
/// In nats: what an old node must gain to be seated anew.
const LEAST_GAIN: f32 = 1.5;
/// So many of a fresh drawing's nodes would gain that, so they tell of no change.
const ALWAYS_RESEATED: f32 = 0.01;
/// A node is held half as firmly if this share of its neighbourhood was seated.
const LOOSENING: f32 = 0.05;
/// The tether keeps the shape of the whole, so a large graph can spare most of its searches.
const PIVOTS: usize = 8;
/// Of a fresh layout's, on a large small world, where finding neighbourhoods would be half of an update's time.
const SMALLEST_NEIGHBORHOOD: f32 = 0.45;
/// For a small graph; and for a large one and a large mesh, where the time counts. A mesh is quicker to prepare.
const ITERATIONS: [f32; 3] = [50.0, 6.0, 13.0];
/// Where half of the nodes are new, or nothing holds the old ones.
const MOST_ITERATIONS: f32 = 110.0;

/// What the earlier drawing says of itself, on the nodes that keep their places.
#[derive(Default)]
pub(crate) struct Flaws {
    /// [`Distances::misfit`](crate::force::Distances::misfit) of the drawing, and where that is doubtful, of Pivot MDS.
    pub misfit: [f32; 2],
    /// Shares of the edges, and of the nodes of a mesh that could lie flat.
    pub torn: f32,
    pub folded: f32,
    /// Of such a mesh: the drawing's, and that of Pivot MDS.
    pub stress: [f32; 2],
}

/// The choices for one component.
#[derive(Clone, Copy)]
pub(crate) struct Update {
    /// The odds of the option `stability`: 1 by default, and infinite if old nodes may not move.
    firmness: f32,
    node_count: f32,
    kind: Character,
}

impl Update {
    pub fn new(statistics: &Statistics, options: &Options) -> Self {
        let firmness = options.stability() / (1.0 - options.stability());
        Self { firmness, node_count: statistics.node_count as f32, kind: Character::of(statistics) }
    }

    pub fn is_rigid(self) -> bool {
        self.firmness.is_infinite()
    }

    /// Whether this many old nodes are enough to grow the rest from.
    pub fn has_enough(self, old_count: usize, is_coherent: bool) -> bool {
        self.is_rigid()
            || (is_coherent && self.node_count - old_count as f32 <= MOST_NEW_NODES.max(old_count as f32))
    }

    /// The plan for a run from a drawing, cut down to one stint whose length is still to be set.
    pub fn plan(self, statistics: &Statistics, options: &Options) -> Plan {
        let mut plan = Plan::new(statistics, options, true);
        let is_hurried = options.preset == Preset::Auto && options.perplexity.is_none();
        let share = blend(
            1.0,
            SMALLEST_NEIGHBORHOOD,
            f32::from(is_hurried) * self.haste() * (1.0 - self.kind.sprawling),
        );
        let rule = &mut plan.neighborhoods;
        (rule.perplexity, rule.count) =
            ((rule.perplexity * share).max(1.0), (rule.count as f32 * share).ceil() as usize);
        rule.two_hops
            .iter_mut()
            .for_each(|two_hops| two_hops.most_paths = (two_hops.most_paths as f32 * share) as usize);
        let waking = plan.waking(Change::Pins);
        // A short run would end in the middle of an overshoot.
        let pace = Pace { momentum: 0.6, ..waking.pace };
        let stint = Stint { pace, rate_shares: [1.0, 0.15], room: [0.3, 1.5], ..waking };
        let pivots = if self.node_count > 2000.0 { PIVOTS } else { plan.pivots };
        Plan { stints: vec![stint], pivots, ..plan }
    }

    /// From 0 to 1: how much the time counts.
    fn haste(self) -> f32 {
        ramp(self.node_count, 3000.0, 5000.0)
    }

    pub fn least_gain(self) -> f32 {
        LEAST_GAIN * self.firmness.sqrt().max(0.5)
    }

    /// The length of a torn edge, over the radius of a drawing whose nodes are typically so many hops apart.
    pub fn torn_length(typical_hops: f32) -> f32 {
        TORN_HOPS * std::f32::consts::SQRT_2 / typical_hops
    }

    /// Whether a drawing can be mended by small moves. Otherwise a long series of updates would keep its flaws.
    pub fn can_keep(self, flaws: Flaws) -> bool {
        let [misfit, projected] = flaws.misfit;
        let most =
            blend(OVER_PROJECTION[0], OVER_PROJECTION[1], ramp(misfit, MISFITS[0], MISFITS[1]).powi(2));
        let is_alien = self.is_doubtful(misfit) && misfit > most * projected;
        // In a star or a clique all nodes are neighbours, wherever they are.
        let is_noise = is_alien && self.kind.shaped >= 0.5 && self.node_count > 10.0;
        let damage = (flaws.torn / blend(MOST_TORN.0, MOST_TORN.1, self.kind.mesh))
            .max(flaws.folded / MOST_FOLDED)
            .max(flaws.stress[0] / (MOST_STRESS.0 * flaws.stress[1]).max(MOST_STRESS.1));
        self.is_rigid() || !(is_noise || damage > self.firmness.max(1.0))
    }

    pub fn is_doubtful(self, misfit: f32) -> bool {
        misfit > 1.0 - (1.0 - MISFITS[0]) / self.firmness.max(1.0)
    }

    /// Whether a whole run from a drawing that cannot be kept ends as well as a fresh one, and nearer to it.
    pub fn can_untangle(self) -> bool {
        self.kind.sprawling == 0.0 && self.node_count <= 2000.0
    }

    /// The share of the component that has changed, from the numbers of its new and of all its seated nodes.
    pub fn change(self, new_count: usize, seated_count: usize) -> f32 {
        (seated_count as f32 / self.node_count - ALWAYS_RESEATED).max(new_count as f32 / self.node_count)
    }

    /// Sets the length of the run.
    pub fn schedule(self, plan: &mut Plan, options: &Options, change: f32) {
        let large = blend(ITERATIONS[1], ITERATIONS[2], self.kind.mesh);
        let fewest = blend(ITERATIONS[0], large, self.haste());
        let effort = ramp(change, 0.1, 0.5).max(ramp(self.firmness, 1.0, 0.0));
        let iterations = options.iterations.unwrap_or(blend(fewest, MOST_ITERATIONS, effort) as u32);
        schedule::stretch(&mut plan.stints, iterations);
    }

    /// An old node's hold, from the share of its neighbourhood that was seated.
    pub fn hold(seated_near: f32) -> f32 {
        1.0 / (1.0 + seated_near / LOOSENING)
    }

    /// How far the old nodes may move on average, over the drawing's radius: next to nothing without a change, and
    /// 0.033 for a change of 5%. What seating old nodes anew has `spent` counts against most of it.
    pub fn budget(self, change: f32, spent: f32) -> f32 {
        let whole = (0.002 + 0.14 * change.sqrt() + 0.3 * (change - 0.05).max(0.0)) / self.firmness.powi(2);
        (whole - spent).max(0.3 * whole)
    }

    /// The least and the most friction. A small graph's fresh drawing is at rest, so there a strong force tells of
    /// a change of edges, which the budget knows nothing of.
    pub fn friction(self, change: f32) -> (f32, f32) {
        let least = 0.03 / (1.0 + 1000.0 * change);
        let most = 0.1 * (self.node_count / 100.0).max(1.0).powi(2) * (1.0 + 60.0 * change);
        (least * self.firmness, most * self.firmness.powi(2))
    }
}
