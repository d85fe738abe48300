//! Stress toward the pivots, which gives the drawing the shape of the graph as a whole.
//!
//! It costs `λ` times the mean over nodes and pivots of `((r/s − d) / (d + d₀))²`. The hop length s is refitted
//! in every iteration, so the term has no opinion on size; d₀ keeps a pivot from denting its surroundings.

use crate::geometry::{Lanes, Point, total};
use crate::init::Pivots;
use crate::threads::{CHUNK, Threads, Total};
use wide::f32x4;

/// The most that a plan asks for. A fixed length keeps their places on the stack.
const MOST_PIVOTS: usize = 64;
/// The most iterations that one computation of the slopes serves.
const LONGEST_LIFE: u32 = 4;

pub(crate) struct Anchors {
    nodes: Vec<u32>,
    /// `1 / (d + d₀)` for each node and pivot.
    closeness: Vec<f32>,
    softening: f32,
    /// The mean of the squared `closeness`.
    stiffness: f32,
}

/// Where the pivots are in a drawing. The gradient takes them as fixed.
pub(crate) struct Places([Lanes; MOST_PIVOTS / 4]);

/// The sums of the least-squares fit of the hop length.
#[derive(Default)]
struct Fit {
    products: f32x4,
    squares: f32x4,
}

impl Fit {
    pub fn sums(&self) -> [f64; 2] {
        [total(self.products).into(), total(self.squares).into()]
    }

    /// The factor that takes the hop length used in the sums to the best one.
    pub fn correction([products, squares]: [f64; 2]) -> f32 {
        if products > 0.0 && squares > 0.0 { (squares / products) as f32 } else { 1.0 }
    }
}

impl Anchors {
    pub fn new(Pivots { nodes, mut hops }: Pivots, softening: f32) -> Self {
        assert!(nodes.len() <= MOST_PIVOTS, "the plan asks for too many pivots");
        hops.iter_mut().for_each(|value| *value = 1.0 / (*value + softening));
        let sample = hops.iter().step_by(hops.len().div_ceil(4096) | 1);
        let stiffness =
            sample.clone().map(|closeness| closeness * closeness).sum::<f32>() / sample.len() as f32;
        Self { nodes, closeness: hops, softening, stiffness }
    }

    pub fn places(&self, positions: &[Point]) -> Places {
        let mut places = Places(Default::default());
        for (lanes, four) in places.0.iter_mut().zip(self.nodes.as_chunks::<4>().0) {
            *lanes = Lanes::of(four.map(|node| positions[node as usize]));
        }
        places
    }

    #[inline(always)]
    fn row(&self, node: usize) -> impl Iterator<Item = f32x4> {
        let count = self.nodes.len();
        self.closeness[node * count..][..count].as_chunks::<4>().0.iter().map(|&four| four.into())
    }

    /// Writes the gradient of the mean squared residual of each node from `first` on.
    #[inline(never)]
    fn slopes(
        &self,
        first: usize,
        positions: &[Point],
        places: &Places,
        hop_length: f32,
        slopes: &mut [Point],
    ) -> Fit {
        let (per_length, softening) = (f32x4::splat(1.0 / hop_length), f32x4::splat(self.softening));
        let (factor, mut fit) = (2.0 / (hop_length * self.nodes.len() as f32), Fit::default());
        for ((slope, &position), node) in slopes.iter_mut().zip(&positions[first..]).zip(first..) {
            let (here, mut sum) = (Lanes::splat(position), Lanes::default());
            for (closeness, &pivots) in self.row(node).zip(&places.0) {
                let (away, square) = here.away_from(pivots);
                let length = (square + 1e-12).sqrt();
                let (drawn, wanted) = (length * per_length * closeness, 1.0 - closeness * softening);
                sum.add_scaled(away, (drawn - wanted) * closeness / length);
                fit.products += drawn * wanted;
                fit.squares += drawn * drawn;
            }
            *slope = sum.total().map(|sum| sum * factor);
        }
        fit
    }

    /// The mean of [`Self::error`] over a sample of a drawing at any scale.
    pub fn mean_error(&self, positions: &[Point]) -> f32 {
        let (places, hop_length) = (self.places(positions), Stress::new(self, positions).hop_length);
        let sample = (0..positions.len()).step_by(positions.len().div_ceil(256));
        sample.clone().map(|node| self.error(node, positions[node], &places, hop_length)).sum::<f32>()
            / sample.len() as f32
    }

    /// One node's mean squared residual.
    pub fn error(&self, node: usize, position: Point, places: &Places, hop_length: f32) -> f32 {
        let errors = self.row(node).zip(&places.0).map(|(closeness, &pivots)| {
            let length = Lanes::splat(position).away_from(pivots).1.sqrt();
            let residual = (length / hop_length + self.softening) * closeness - 1.0;
            total(residual * residual)
        });
        errors.sum::<f32>() / self.nodes.len() as f32
    }
}

/// The stress term's gradient during a run.
pub(crate) struct Stress {
    /// The drawing's length of one hop.
    pub hop_length: f32,
    slopes: Vec<Point>,
    /// The iterations that the slopes have served.
    pub age: u32,
}

impl Stress {
    pub fn new(anchors: &Anchors, positions: &[Point]) -> Self {
        let (places, mut sums) = (anchors.places(positions), [0.0; 2]);
        for node in (0..positions.len()).step_by(positions.len().div_ceil(256)) {
            let fit = anchors.slopes(node, positions, &places, 1.0, &mut [[0.0; 2]]).sums();
            sums = [sums[0] + fit[0], sums[1] + fit[1]];
        }
        Self { hop_length: Fit::correction(sums), slopes: vec![[0.0; 2]; positions.len()], age: LONGEST_LIFE }
    }

    pub fn slopes(&self) -> &[Point] {
        &self.slopes
    }

    /// How sharply the term's force changes with a node's place, at this weight. It rises as the drawing shrinks.
    pub fn stiffness(&self, anchors: &Anchors, weight: f32) -> f32 {
        weight * anchors.stiffness / self.hop_length.powi(2)
    }

    /// In a wide drawing the pivots' pull changes slowly, so the slopes serve for a few iterations. In a
    /// narrow one the term is stiff, and old slopes would make it swing.
    pub fn refresh(&mut self, anchors: &Anchors, positions: &[Point], weight: f32, threads: &Threads) {
        let stiffness = self.stiffness(anchors, weight);
        if self.age < LONGEST_LIFE && self.age as f32 * stiffness < 0.1 {
            return;
        }
        self.age = 0;
        let places = anchors.places(positions);
        let (products, squares) = (Total::default(), Total::default());
        threads.for_each(self.slopes.chunks_mut(CHUNK).enumerate(), |(chunk, slopes)| {
            let fit = anchors.slopes(chunk * CHUNK, positions, &places, self.hop_length, slopes);
            let [product, square] = fit.sums();
            products.add(product);
            squares.add(square);
        });
        self.hop_length *= Fit::correction([products.get(), squares.get()]);
    }
}
