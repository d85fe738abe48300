//! The iterations of one connected graph, stint by stint and level by level.

use super::posture;
use crate::Options;
use crate::force::repulsion::{Bodies, Factors, Passes, Repulsion, Way, plain};
use crate::force::{Cost, Forces, Level, Rest};
use crate::geometry::{Point, spread, squared_distance};
use crate::levels::GROUP_SIZE;
use crate::optimizer::Optimizer;
use crate::options::Lambdas;
use crate::plan::{Change, Moment, Plan, Posture, Stint};
use crate::room::{Demand, Room, Sizes};
use crate::tether::Tether;
use crate::threads::Threads;
use crate::timing::{Activity, Stopwatch};

/// A stint runs at least this long before it can count as settled.
const FEWEST_ITERATIONS: u32 = 20;
/// The last iterations, which leave no overlap for later.
const CLOSING_ITERATIONS: u32 = 2;

pub(super) struct Descent {
    pub plan: Plan,
    options: Options,
    /// The finest first. The last is the one being drawn: a level is dropped when it has been passed.
    levels: Vec<Level>,
    stint: usize,
    /// Within the stint.
    iteration: u32,
    positions: Vec<Point>,
    /// The positions that the last forces were computed at.
    previous: Vec<Point>,
    forces: Forces,
    /// Set once a finished brisk run is woken.
    rest: Option<Rest>,
    optimizer: Optimizer,
    lambdas: Lambdas,
    pub pins: Vec<(u32, Point)>,
    /// Holds the nodes to an earlier drawing, until the run is over.
    pub tether: Option<Tether>,
    pub room: Room,
    pub posture: Posture,
    /// Whether the drawing began as our own, lying across. It is then widened even while it is held, or it would
    /// grow round again under the user's hand.
    pub is_fresh: bool,
    threads: Threads,
}

impl Descent {
    pub fn new(
        plan: Plan,
        options: Options,
        levels: Vec<Level>,
        mut positions: Vec<Point>,
        mut room: Room,
        threads: Threads,
    ) -> Self {
        let posture = plan.posture;
        posture::begin(posture, &mut positions, &levels[levels.len() - 1].masses);
        room.measure(&positions);
        let (forces, optimizer) = equip(&plan, &options, &levels, &positions);
        let (previous, lambdas) = (positions.clone(), plan.stints[0].lambdas[0]);
        let mut descent = Self {
            plan,
            options,
            levels,
            stint: 0,
            iteration: 0,
            positions,
            previous,
            forces,
            rest: None,
            optimizer,
            lambdas,
            pins: Vec::new(),
            tether: None,
            room,
            posture,
            is_fresh: posture == Posture::Across,
            threads,
        };
        descent.skip_finished_stints();
        descent
    }

    fn level(&self) -> &Level {
        &self.levels[self.levels.len() - 1]
    }

    /// `None` once the run is over.
    pub fn stint(&self) -> Option<&Stint> {
        self.plan.stints.get(self.stint)
    }

    /// The iterations left at most, and the share of the work that is done.
    pub fn remaining(&self) -> (u32, f32) {
        let (mut left, mut work_left, mut work) = (0, 0.0, 0.0);
        for (index, stint) in self.plan.stints.iter().enumerate() {
            let done = if index == self.stint {
                self.iteration
            } else if index < self.stint {
                stint.iterations
            } else {
                0
            };
            let cost = (0.5 * GROUP_SIZE as f32).powi(-(stint.level as i32));
            left += stint.iterations - done;
            work_left += cost * (stint.iterations - done) as f32;
            work += cost * stint.iterations as f32;
        }
        (left, 1.0 - work_left / work.max(1.0))
    }

    pub fn step(&mut self, sizes: Sizes, stopwatch: &mut Stopwatch) {
        let Some(&stint) = self.stint() else { return };
        self.threads.clone().enter(|| {
            stopwatch.start();
            self.descend_to(stint.level);
            let threads = self.threads.for_size(self.level().size());
            let mut moment = stint.at(self.iteration);
            let brisk_radius = self.plan.is_brisk.then(|| spread(&self.positions).1 as f32);
            if let Some(radius) = brisk_radius {
                moment.steady(
                    radius,
                    self.forces.stress.stiffness(&self.level().anchors, moment.lambdas.stress),
                );
            }
            let Moment { lambdas, mut pace, exaggeration, room, pushes } = moment;
            pace.zoom_rate *= f32::from(!self.room.is_held());
            self.lambdas = lambdas;
            std::mem::swap(&mut self.positions, &mut self.previous);
            if pushes {
                self.forces.expire_pushes();
            }
            let level = &self.levels[self.levels.len() - 1];
            self.forces.compute(level, &self.previous, &lambdas, exaggeration, &threads, stopwatch);
            self.rest.iter().for_each(|rest| rest.discount(&mut self.forces.on_nodes));
            let motion = self.optimizer.step(
                &self.previous,
                &self.forces.on_nodes,
                &mut self.positions,
                pace,
                &threads,
            );
            self.forces.stress.hop_length *= motion.zoom;
            // Before the pins are put back, so that their pull alone can move the drawing as a whole.
            posture::keep(self.posture, &self.previous, &mut self.positions, &level.masses);
            if self.is_fresh && self.rest.is_none() {
                posture::widen(&mut self.positions, self.plan.aspect, pace.rate);
            }
            if let Some(radius) = brisk_radius.filter(|_| self.room.is_held()) {
                self.hide_swelling(spread(&self.positions).1 as f32 / radius);
            }
            self.tether.iter_mut().for_each(|tether| tether.pull(&mut self.positions));
            self.pins.iter().for_each(|&(node, place)| self.positions[node as usize] = place);
            self.iteration += 1;
            let is_closing = self.remaining().0 < CLOSING_ITERATIONS;
            let has_room = self
                .room
                .make(&mut self.positions, Demand { sizes, share: room, is_closing, pins: &self.pins });
            let settled = has_room && self.plan.settled_step.is_some_and(|least| motion.step < least);
            if settled && stint.refining && self.iteration >= FEWEST_ITERATIONS {
                self.iteration = stint.iterations;
            }
            self.skip_finished_stints();
            stopwatch.lap(Activity::Other);
        });
    }

    /// Lets a drawing that is over, or nearly so, run on for a while.
    pub fn wake(&mut self, change: Change) {
        self.rest_if_over();
        self.run_on(change);
    }

    /// A brisk run ends before its forces do, and would go on shifting at a touch.
    fn rest_if_over(&mut self) {
        if self.plan.is_brisk && self.stint().is_none() && self.levels.len() == 1 && self.pins.is_empty() {
            self.rest.get_or_insert_with(|| Rest::under(&self.forces.on_nodes));
        }
    }

    fn run_on(&mut self, change: Change) {
        if self.tether.is_some() && self.stint().is_some() {
            return;
        }
        self.tether = None;
        let mut waking = self.plan.waking(change);
        if self.remaining().0 < waking.iterations {
            if let Some(stint) = self.stint() {
                waking.exaggeration[0] = stint.at(self.iteration).exaggeration;
            }
            self.descend_to(0);
            (self.stint, self.iteration) = (self.plan.stints.len() - 1, 0);
            self.plan.stints[self.stint] = waking;
        }
    }

    fn skip_finished_stints(&mut self) {
        while self.stint().is_some_and(|stint| self.iteration >= stint.iterations) {
            (self.stint, self.iteration) = (self.stint + 1, 0);
        }
    }

    fn descend_to(&mut self, level: usize) {
        if self.levels.len() <= level + 1 {
            return;
        }
        while self.levels.len() > level + 1 {
            self.levels.pop();
            self.levels[self.levels.len() - 1].refine(
                &self.positions,
                &mut self.previous,
                self.plan.growth_power,
                self.options.seed,
                &self.threads,
            );
            self.positions.clone_from(&self.previous);
        }
        (self.forces, self.optimizer) = equip(&self.plan, &self.options, &self.levels, &self.positions);
    }

    /// Writes a position for every node of the graph.
    pub fn drawing(&self, points: &mut Vec<Point>, scratch: &mut Vec<Point>) {
        points.clone_from(&self.positions);
        for level in self.levels.iter().rev().skip(1) {
            level.refine(points, scratch, self.plan.growth_power, self.options.seed, &self.threads);
            std::mem::swap(points, scratch);
        }
    }

    /// From now on the drawing keeps its size and is not turned, because a user has hold of the picture. It is
    /// shown at this scale.
    pub fn hold(&mut self, scale: f32) {
        self.posture = Posture::AsGiven;
        self.room.hold(scale);
    }

    /// Shrinks a held drawing's unit in the picture by as much as the drawing has grown.
    fn hide_swelling(&mut self, factor: f32) {
        self.pins.iter_mut().for_each(|pin| pin.1 = pin.1.map(|value| value * factor));
        self.room.follow(factor);
    }

    /// Holds each node at its place, or lets it go. Only the finest level has single nodes, so the run moves there.
    pub fn pin(&mut self, changes: &[(u32, Option<Point>)]) {
        if changes.is_empty() {
            return;
        }
        self.rest_if_over();
        self.descend_to(0);
        let mut is_changed = vec![false; self.positions.len()];
        changes.iter().for_each(|change| is_changed[change.0 as usize] = true);
        self.pins.retain(|pin| !is_changed[pin.0 as usize]);
        for &(node, place) in changes {
            let Some(place) = place else { continue };
            if let Some(tether) = &mut self.tether {
                tether.release(node);
                // Its neighbours were held around the place that it had.
                if squared_distance(self.positions[node as usize], place) > 1.0 {
                    self.levels[0].affinities.for_each_in(node as usize, |other, _| tether.release(other));
                }
            }
            self.pins.push((node, place));
            self.positions[node as usize] = place;
        }
        while self.stint().is_some_and(|stint| stint.level > 0) {
            (self.stint, self.iteration) = (self.stint + 1, 0);
        }
        self.run_on(Change::Pins);
    }

    /// The cost where the last iteration began.
    pub fn cost(&self) -> Cost {
        let z = Some(self.forces.z).filter(|&z| z > 0.0);
        Cost::of(self.level(), &self.previous, &self.lambdas, z, self.forces.stress.hop_length)
    }

    /// Measured on the drawing of all nodes, with sums of its own, so that the run is not disturbed.
    pub fn repulsion_error(&self, samples: usize) -> f64 {
        let (mut positions, mut forces) = (Vec::new(), Vec::new());
        self.drawing(&mut positions, &mut forces);
        let bodies = Bodies { positions: &positions, masses: &self.levels[0].masses };
        let lambdas = Lambdas { compression: 0.0, ..self.lambdas };
        let factors = Factors::of(&lambdas, positions.len());
        let mut sum = |passes: Passes, times: usize| {
            let mut repulsion = Repulsion::new(passes);
            let once = |_| {
                forces.clear();
                forces.resize(positions.len(), [0.0; 2]);
                repulsion.push(&bodies, factors, &mut forces, &self.threads, &mut Stopwatch::default())
            };
            (0..times).map(once).last().unwrap_or_default()
        };
        let nearly_exact =
            if positions.len() > 20_000 { Way::Quadtree { theta: 0.1 } } else { Way::AllPairs };
        let z = sum(Passes { c1: nearly_exact, c2: None }, 1);
        // A grid takes a few rounds to find the spacing that it has in a run.
        sum(self.plan.passes(&self.options, positions.len(), false), 3);
        plain::relative_error(&bodies, factors, z, &forces, samples)
    }
}

fn equip(plan: &Plan, options: &Options, levels: &[Level], positions: &[Point]) -> (Forces, Optimizer) {
    let level = &levels[levels.len() - 1];
    let repulsion = Repulsion::new(plan.passes(options, level.node_count(), levels.len() > 1));
    (Forces::new(repulsion, level, positions), Optimizer::new(level, plan.least_inertia))
}
