//! A component that iterates, and how it is shown.

use super::descent::Descent;
use super::placement::Placement;
use crate::geometry::{Bounds, Point, spread};
use crate::room::Sizes;
use crate::timing::Stopwatch;

/// The side of its box before that is known, over its root-mean-square radius: that of a disc, with room to spare.
const EXPECTED_SIDE: f32 = 3.2;

pub(super) struct MovingPart {
    pub descent: Descent,
    pub placement: Placement,
    /// The root-mean-square radius that it is shown at, unless its discs need more.
    pub radius: f32,
    pub guide: Guide,
}

/// Where a part that is not held is put.
pub(super) enum Guide {
    /// The centre of its box.
    Center(Point),
    /// Where an earlier drawing had its nodes, or NaN. It is turned and shifted to match.
    Nodes(Vec<Point>),
}

impl MovingPart {
    pub fn new(descent: Descent, placement: Placement) -> Self {
        Self { radius: descent.room.shown_radius, descent, placement, guide: Guide::Center([0.0; 2]) }
    }

    pub fn step(&mut self, sizes: Sizes, stopwatch: &mut Stopwatch) {
        self.descent.step(sizes, stopwatch);
        self.placement.scale = self.descent.room.held_scale().unwrap_or(self.placement.scale);
    }

    pub fn expected_size(&self) -> Point {
        [EXPECTED_SIDE * self.descent.room.shown_radius; 2]
    }

    /// Keeps its placement from now on, in a picture whose unit is `unit`.
    pub fn hold_in_units(&mut self, unit: f32) {
        self.placement = self.placement.in_units(unit);
        self.radius = self.descent.room.radius() * self.placement.scale;
        self.descent.hold(self.placement.scale);
    }

    /// Writes its nodes' places. Unless it is held it keeps one radius throughout, so the scale never jumps, and
    /// its width and height are returned.
    pub fn draw(&mut self, shape: &mut [Point], [points, scratch]: &mut [Vec<Point>; 2]) -> Option<Point> {
        self.descent.drawing(points, scratch);
        let extent = (!self.descent.room.is_held()).then(|| {
            let scale = self.descent.room.shown_radius / (spread(points).1 as f32).max(1e-12);
            let bounds = Bounds::of(points.iter().copied());
            self.placement = match &self.guide {
                Guide::Center(center) => Placement::new(scale, [0.0; 2]).through(bounds.center(), *center),
                Guide::Nodes(places) => Placement::toward(scale, points, places),
            };
            bounds.size().map(|side| side * scale)
        });
        shape.iter_mut().zip(points).for_each(|(shown, point)| *shown = self.placement.apply(*point));
        extent
    }
}
