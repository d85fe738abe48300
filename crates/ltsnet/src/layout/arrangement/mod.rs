//! All components of a graph in one picture.

mod in_place;

pub(super) use in_place::{Frame, InPlace};

use super::assembly::Outset;
use super::descent::Descent;
use super::packing::Packing;
use super::part::MovingPart;
use super::placement::Placement;
use crate::geometry::{Bounds, Point, add_scaled, spread};
use crate::room::{Discs, Sizes, part_still};
use crate::timing::Stopwatch;
use crate::{Components, NodeSizes};
use std::sync::Arc;

/// The space around a component: in hops, and as a share of its size.
const GAP: (f32, f32) = (1.2, 0.06);
/// A still component's discs are parted once, with this much to spare for a picture that ends larger than expected.
const STILL_SPARE: f32 = 1.2;

/// Where the components go.
enum Order {
    Packed(Packing),
    InPlace(InPlace),
}

pub(super) struct Arrangement {
    pub components: Arc<Components>,
    /// The largest components, in order.
    pub parts: Vec<MovingPart>,
    /// The nodes of every component in turn, about the centre of its box.
    shapes: Vec<Point>,
    /// The width and height of each component's nodes, without the space around them.
    extents: Vec<Point>,
    centers: Vec<Point>,
    order: Order,
    pub frame: Frame,
    discs: Discs,
    /// Each pinned node, and its position in the picture.
    pins: Vec<(u32, Point)>,
    /// Once a user holds a node, placements and boxes stay where they are.
    pub frozen: bool,
    scratch: [Vec<Point>; 2],
}

impl Arrangement {
    /// From the result of [`assemble`](super::assembly::assemble).
    pub fn new(
        components: Arc<Components>,
        (descents, shapes): (Vec<Descent>, Vec<Point>),
        sizes: Option<&NodeSizes>,
    ) -> Self {
        let parts =
            descents.into_iter().map(|descent| MovingPart::new(descent, Placement::default())).collect();
        let mut arrangement =
            Self::of(components, (parts, shapes), Order::Packed(Packing::default()), Frame::OWN);
        arrangement.pack();
        if sizes.is_some() {
            arrangement.resize(sizes);
            arrangement.pack();
        }
        arrangement
    }

    fn of(
        components: Arc<Components>,
        (parts, shapes): (Vec<MovingPart>, Vec<Point>),
        order: Order,
        frame: Frame,
    ) -> Self {
        let zeros = vec![[0.0; 2]; components.count()];
        let mut arrangement = Self {
            components,
            parts,
            shapes,
            extents: zeros.clone(),
            centers: zeros,
            order,
            frame,
            discs: Discs::default(),
            pins: Vec::new(),
            frozen: false,
            scratch: Default::default(),
        };
        arrangement.shape_still(1.0);
        arrangement
    }

    /// Decides which box goes where.
    fn pack(&mut self) {
        let moving = self.parts.iter().map(MovingPart::expected_size);
        let extents = moving.chain(self.extents[self.parts.len()..].iter().copied());
        pad(extents, &self.discs, &mut self.scratch[0]);
        self.order = Order::Packed(Packing::new(&self.scratch[0]));
    }

    /// Parts the discs of each still component. One that is packed is also scaled, and centred in its box.
    fn shape_still(&mut self, growth: f32) {
        let is_packed = matches!(self.order, Order::Packed(_));
        let mut rest = &mut self.shapes[..];
        for (index, extent) in self.extents.iter_mut().enumerate() {
            let shape = rest.split_off_mut(..self.components.nodes(index).len()).unwrap_or_default();
            if index < self.parts.len() || shape.len() == 1 {
                continue;
            }
            if is_packed {
                shape.iter_mut().for_each(|point| *point = point.map(|value| growth * value));
            }
            let sizes = self.discs.of(index);
            if !sizes.radii.is_empty() {
                part_still(shape, Sizes { factor: STILL_SPARE * sizes.factor, ..sizes });
            }
            let bounds = Bounds::of(shape.iter().copied());
            if is_packed {
                shape.iter_mut().for_each(|point| add_scaled(point, bounds.center(), -1.0));
            }
            *extent = bounds.size();
        }
    }

    /// Takes up other sizes of the nodes. The moving components make room as they go on.
    pub fn resize(&mut self, sizes: Option<&NodeSizes>) {
        let growth_before = self.discs.growth();
        self.discs = Discs::new(sizes, &self.components).in_units(self.frame.unit as f32);
        // The discs' size follows the picture's, and the other way round. A few rounds bring both near their end.
        for _ in 0..4 {
            for (index, part) in self.parts.iter_mut().enumerate() {
                part.descent.room.shown_radius = self.discs.shown_radius(index, part.radius);
            }
            self.fit_discs();
        }
        self.shape_still(self.discs.growth() / growth_before);
        let labels = if self.pins.is_empty() { Vec::new() } else { self.components.labels() };
        let still = self.pins.iter().filter(|pin| labels[pin.0 as usize] as usize >= self.parts.len());
        self.pin(&still.map(|&(node, position)| (node, Some(position))).collect::<Vec<_>>());
    }

    /// It goes by what the iterations have measured, never by what was drawn, which depends on who watches.
    fn fit_discs(&mut self) {
        if !self.discs.follow_view() {
            return;
        }
        let moving = self.parts.iter().map(|part| part.descent.room.shown_size());
        let mut extents = moving.chain(self.extents[self.parts.len()..].iter().copied());
        let size = match &self.order {
            _ if self.extents.len() == 1 => extents.next().unwrap_or_default(),
            Order::InPlace(order) => order.size,
            Order::Packed(packing) => {
                let [boxes, centers] = &mut self.scratch;
                pad(extents, &self.discs, boxes);
                centers.resize(boxes.len(), [0.0; 2]);
                packing.arrange(boxes, centers)
            }
        };
        self.discs.fit(size);
    }

    /// One iteration of every part.
    pub fn step(&mut self, stopwatch: &mut Stopwatch) {
        self.fit_discs();
        for (index, part) in self.parts.iter_mut().enumerate() {
            part.step(self.discs.of(index), stopwatch);
        }
        self.make_way();
    }

    /// Takes over where an earlier arrangement's components were, and which nodes it held. `is_resumed` says that
    /// this one started from [`Self::outset`] of the other.
    pub fn inherit(&mut self, mut earlier: Self, is_resumed: bool) {
        if let Some(MovingPart { descent: before, .. }) =
            earlier.parts.first().filter(|part| part.descent.is_fresh)
        {
            self.parts
                .iter_mut()
                .for_each(|part| (part.descent.posture, part.descent.is_fresh) = (before.posture, true));
        }
        if let Order::InPlace(order) = earlier.order {
            self.stay_as(&mut earlier, order);
        } else if self.components == earlier.components {
            (self.order, self.centers) = (earlier.order, earlier.centers);
        }
        if is_resumed {
            for (index, (part, earlier)) in self.parts.iter_mut().zip(earlier.parts).enumerate() {
                (part.placement, part.radius) = (earlier.placement, earlier.radius);
                part.descent.room.shown_radius = self.discs.shown_radius(index, part.radius);
            }
        } else if !earlier.pins.is_empty() {
            self.arrange();
        }
        self.pin(&earlier.pins.iter().map(|&(node, position)| (node, Some(position))).collect::<Vec<_>>());
    }

    pub fn outset(&self) -> Outset {
        let drawing = |part: &MovingPart| {
            let mut points = Vec::new();
            part.descent.drawing(&mut points, &mut Vec::new());
            points
        };
        let shapes = self.shapes.iter().map(|point| point.map(|value| value / self.discs.growth()));
        Outset::Resumed(self.parts.iter().map(drawing).collect(), shapes.collect())
    }

    /// Writes every node's position.
    pub fn draw(&mut self, positions: &mut [Point]) {
        self.arrange();
        let mut shapes = self.shapes.iter();
        for (index, center) in self.centers.iter().enumerate() {
            for (&node, point) in self.components.nodes(index).iter().zip(&mut shapes) {
                positions[node as usize] = self.frame.apply([point[0] + center[0], point[1] + center[1]]);
            }
        }
    }

    /// Brings the shapes and the centres up to date. Each part keeps one radius throughout, so the scale never
    /// jumps.
    fn arrange(&mut self) {
        let mut rest = &mut self.shapes[..];
        for (index, (part, extent)) in self.parts.iter_mut().zip(&mut self.extents).enumerate() {
            let shape = rest.split_off_mut(..self.components.nodes(index).len()).unwrap_or_default();
            *extent = part.draw(shape, &mut self.scratch).unwrap_or(*extent);
        }
        if let (Order::Packed(packing), false) = (&self.order, self.frozen) {
            let boxes = &mut self.scratch[0];
            pad(self.extents.iter().copied(), &self.discs, boxes);
            packing.arrange(boxes, &mut self.centers);
            self.steady_largest();
        }
    }

    /// Puts the largest part's centroid on the origin. Its box follows single nodes, and would shake it.
    fn steady_largest(&mut self) {
        if self.parts.is_empty() {
            return;
        }
        let centroid = spread(&self.shapes[..self.components.nodes(0).len()]).0;
        let offset = [0, 1].map(|axis| self.centers[0][axis] + centroid[axis] as f32);
        self.centers.iter_mut().for_each(|center| add_scaled(center, offset, -1.0));
    }

    /// Holds each node at a position of the picture as it was last drawn, or lets it go.
    pub fn pin(&mut self, changes: &[(u32, Option<Point>)]) {
        if changes.is_empty() {
            return;
        }
        self.frozen = true;
        self.parts.iter_mut().for_each(|part| part.descent.hold(part.placement.scale));
        let components = &self.components;
        let node_count = (0..components.count()).map(|component| components.nodes(component).len()).sum();
        let (mut asked, mut stays_held) = (vec![None; node_count], vec![false; node_count]);
        changes.iter().for_each(|&(node, position)| asked[node as usize] = Some(position));
        self.pins.retain(|pin| asked[pin.0 as usize].is_none());
        self.pins.iter().for_each(|pin| stays_held[pin.0 as usize] = true);
        let (mut first, mut own) = (0, Vec::new());
        for component in 0..components.count() {
            let (nodes, center) = (components.nodes(component), &mut self.centers[component]);
            own.clear();
            for (place, &node) in (0..).zip(nodes) {
                let Some(position) = asked[node as usize] else { continue };
                self.pins.extend(position.map(|position| (node, position)));
                own.push((place, position));
            }
            let local = |[x, y]: Point, center: Point| [x - center[0], y - center[1]];
            if let Some(part) = self.parts.get_mut(component) {
                for (_, position) in &mut own {
                    *position = position.map(|position| part.placement.invert(local(position, *center)));
                }
                part.descent.pin(&own);
            } else {
                // A still component follows as a whole, unless another of its nodes is held too.
                let mut is_held = nodes.iter().any(|&node| stays_held[node as usize]);
                for &(place, position) in &own {
                    let Some(position) = position.map(|position| local(position, *center)) else { continue };
                    let shape = &mut self.shapes[first + place as usize];
                    if std::mem::replace(&mut is_held, true) {
                        *shape = position;
                    } else {
                        *center = [0, 1].map(|axis| center[axis] + position[axis] - shape[axis]);
                    }
                }
            }
            first += nodes.len();
        }
    }
}

/// Writes the box that each component needs: its extent, and space around it.
fn pad(extents: impl Iterator<Item = Point>, discs: &Discs, boxes: &mut Vec<Point>) {
    boxes.clear();
    boxes.extend(extents.enumerate().map(|(index, extent)| {
        let for_discs = (GAP.0 * discs.growth()).max(discs.widest(index)) - GAP.0;
        padded(extent).map(|side| side + for_discs)
    }));
}

/// The box of a component without discs.
pub(super) fn padded(extent: Point) -> Point {
    extent.map(|side| side + GAP.0 + GAP.1 * extent[0].max(extent[1]))
}
