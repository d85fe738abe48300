/// A node as it is painted.
pub struct Dot {
    pub x: f32,
    pub y: f32,
    pub radius: f32,
    pub color: u32,
}

impl Dot {
    pub fn distance_to(&self, other: &Self) -> f32 {
        (self.x - other.x).hypot(self.y - other.y)
    }
}
