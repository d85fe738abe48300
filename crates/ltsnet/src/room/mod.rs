//! Room for every node: after each step, discs that overlap are pushed apart.
//!
//! A force that did this would be too stiff for the optimiser, so it is a constraint on the positions. The discs
//! grow during the run, so the other forces have time to move a crowd's neighbours out of its way.

mod contacts;
mod discs;

pub(crate) use discs::{Discs, Sizes};

use crate::geometry::{Bounds, Point, add_scaled, spread};
use contacts::Contacts;

/// The share of its last push that a node gets again before any contact is looked at. The pressure in a crowd
/// changes slowly, and would otherwise have to spread from node to node in every iteration. Near 1, crowds boil.
const MEMORY: f32 = 0.8;
/// How often an iteration goes through one list of contacts.
const SWEEPS: usize = 4;
/// How many iterations one list of contacts serves.
const LIST_LIFE: u32 = 2;
/// How often the contacts are listed anew in the last iterations, while some are still deep.
const CLOSING_ROUNDS: usize = 6;
/// The share of the gap that a node keeps however short its edges are: about a pixel on a screen.
const LEAST_OF_GAP: f32 = 0.25;
/// After finding that nothing touches, this many iterations do not look. A mesh then pays little.
const REST: u32 = 3;

/// The least distance of two nodes is the smaller of these.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Gap {
    /// As a share of the spacing that an even spread over the drawing's square would give.
    pub of_spacing: f32,
    /// As a share of a hop. A long, thin graph fills little of its square, and would have to buckle.
    pub of_hop: f32,
}

/// What one iteration asks of a [`Room`].
#[derive(Clone, Copy)]
pub(crate) struct Demand<'a> {
    pub sizes: Sizes<'a>,
    /// Of the full radii.
    pub share: f32,
    /// Whether the run is about to end, so that nothing may be left for later.
    pub is_closing: bool,
    pub pins: &'a [(u32, Point)],
}

/// Keeps the nodes of one component apart.
#[derive(Default)]
pub(crate) struct Room {
    gap: Gap,
    /// Where edges have lengths, the most room that those leave each node, as a share of the drawing's radius.
    /// Without it a town would swell until the map around it was lost. Empty otherwise.
    pub limits: Vec<f32>,
    /// The root-mean-square radius that the drawing is shown at.
    pub shown_radius: f32,
    /// The drawing's root-mean-square radius in its own units, and its width and height over that.
    radius: f32,
    proportions: Point,
    /// The picture's units for each of the drawing's, once a user has hold of the picture.
    held_scale: Option<f32>,
    contacts: Contacts,
    /// How far each node was pushed in the last iteration.
    pushes: Vec<Point>,
    rest: u32,
    /// For how many more iterations the list of contacts serves.
    list_life: u32,
}

impl Room {
    pub fn new(gap: Gap, shown_radius: f32) -> Self {
        Self { gap, shown_radius, ..Self::default() }
    }

    /// From now on the drawing is shown at this scale, whatever its radius.
    pub fn hold(&mut self, scale: f32) {
        self.held_scale = Some(scale);
    }

    /// Keeps a held drawing's size in the picture, now that it has grown by this factor.
    pub fn follow(&mut self, factor: f32) {
        self.held_scale = self.held_scale.map(|scale| scale / factor);
    }

    pub fn held_scale(&self) -> Option<f32> {
        self.held_scale
    }

    pub fn is_held(&self) -> bool {
        self.held_scale.is_some()
    }

    /// Takes the size of the drawing. A held one keeps its proportions, or dragging one node far out would make
    /// all the others swell.
    pub fn measure(&mut self, positions: &[Point]) {
        self.radius = (spread(positions).1 as f32).max(1e-12);
        if !self.is_held() {
            self.proportions = Bounds::of_all(positions).size().map(|side| side / self.radius);
        }
    }

    /// The drawing's root-mean-square radius in its own units, as last measured.
    pub fn radius(&self) -> f32 {
        self.radius
    }

    fn scale(&self) -> f32 {
        self.held_scale.unwrap_or(self.shown_radius / self.radius)
    }

    /// The drawing's width and height in the picture, as last measured.
    pub fn shown_size(&self) -> Point {
        self.proportions.map(|side| side * self.radius * self.scale())
    }

    /// Pushes nodes apart. Returns whether every node has all of its room.
    #[inline(never)]
    pub fn make(&mut self, positions: &mut [Point], demand: Demand) -> bool {
        let Demand { sizes, share, is_closing, pins } = demand;
        if self.gap.of_spacing == 0.0 && sizes.radii.is_empty() {
            return true;
        }
        self.rest = self.rest.saturating_sub(1);
        if share == 0.0 || (self.rest > 0 && !is_closing) {
            return false;
        }
        self.measure(positions);
        let spacing = self.shown_size().into_iter().fold(0.0, f32::max) / (positions.len() as f32).sqrt();
        let gap = (self.gap.of_spacing * spacing).min(self.gap.of_hop);
        let scale = share / self.scale();
        let wanted = sizes.within(self.shown_radius).radius(0.5 * gap, scale);
        let (least, per_limit) = (scale * 0.5 * LEAST_OF_GAP * gap, scale * self.shown_radius);
        let radius = |node: usize| match self.limits.get(node) {
            Some(limit) => wanted(node).min(least.max(limit * per_limit)),
            None => wanted(node),
        };

        self.pushes.resize(positions.len(), [0.0; 2]);
        pins.iter().for_each(|pin| self.pushes[pin.0 as usize] = [0.0; 2]);
        repeat_pushes(positions, &mut self.pushes);
        let mut deep = 0;
        for _ in 0..if is_closing { CLOSING_ROUNDS } else { 1 } {
            if is_closing || self.list_life == 0 {
                self.contacts.list(positions, &radius);
                self.list_life = LIST_LIFE;
            } else {
                self.contacts.place(positions, &radius);
            }
            self.list_life -= 1;
            deep = self.contacts.part(pins, SWEEPS);
            take_moves(&self.contacts, positions, &mut self.pushes);
            if deep <= positions.len() / 500 {
                break;
            }
        }
        self.rest = if deep == 0 && self.contacts.are_few() { REST + 1 } else { 0 };
        share == 1.0 && deep == 0
    }
}

#[inline(never)]
fn take_moves(contacts: &Contacts, positions: &mut [Point], pushes: &mut [Point]) {
    for (node, (position, push)) in positions.iter_mut().zip(pushes).enumerate() {
        let moved = contacts.position(node);
        add_scaled(push, [moved[0] - position[0], moved[1] - position[1]], 1.0);
        *position = moved;
    }
}

#[inline(never)]
fn repeat_pushes(positions: &mut [Point], pushes: &mut [Point]) {
    for (position, push) in positions.as_flattened_mut().iter_mut().zip(pushes.as_flattened_mut()) {
        *push *= MEMORY;
        *position += *push;
    }
}

/// Parts the discs of a component that does not iterate. It is small, so that takes few rounds.
pub(crate) fn part_still(shape: &mut [Point], sizes: Sizes) {
    /// Bounds the time where the discs cannot all be parted.
    const MOST_ROUNDS: usize = 40;
    part(shape, &[], sizes, 0.0, MOST_ROUNDS);
}

/// Parts discs of at least the radius `least`, of which the first `fixed` stay where they are.
pub(crate) fn part_among_fixed(points: &mut [Point], fixed: usize, sizes: Sizes, least: f32) {
    /// Fixed discs may overlap each other, and no round would end that.
    const ROUNDS: usize = 3;
    part(points, &Vec::from_iter((0..).zip(points[..fixed].iter().copied())), sizes, least, ROUNDS);
}

fn part(points: &mut [Point], pins: &[(u32, Point)], sizes: Sizes, least: f32, rounds: usize) {
    let (mut contacts, radius) = (Contacts::default(), sizes.radius(least, 1.0));
    let mut deep_before = 0;
    for _ in 0..rounds {
        contacts.list(points, &radius);
        let deep = contacts.part(pins, SWEEPS);
        points.iter_mut().enumerate().for_each(|(node, point)| *point = contacts.position(node));
        // A large disc's slight push can be a deep one for a small disc.
        if deep + std::mem::replace(&mut deep_before, deep) == 0 {
            break;
        }
    }
}

#[cfg(test)]
mod tests;
