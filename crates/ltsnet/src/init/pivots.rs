//! A few nodes spread over the graph, and every node's distance to them.

use crate::Graph;
use crate::graph::Distances;
use crate::random::{Purpose, Random};
use crate::task::{PIECE, Progress, apart};

/// Pivots are searched from in groups of a SIMD vector's width.
const GROUP: usize = 4;
/// The typical distance is judged from at most this many nodes.
const SAMPLED_ROWS: usize = 512;

pub(crate) struct Pivots {
    /// A multiple of four of them. A graph with fewer nodes repeats some.
    pub nodes: Vec<u32>,
    /// A row for each node, with a column for each pivot.
    pub hops: Vec<f32>,
}

impl Pivots {
    /// Draws each pivot with a probability that grows with its distance from the earlier ones. That covers
    /// the graph without, as taking the farthest node would, choosing only the tips of long chains.
    pub async fn choose<S: Distances>(
        graph: &Graph,
        search: impl Fn() -> S,
        wanted: usize,
        seed: u32,
        threads: &crate::threads::Threads,
        progress: &Progress,
    ) -> Self {
        let count = fitted_count(wanted, graph);
        let mut pivots = Self { nodes: Vec::new(), hops: vec![0.0; count * graph.node_count()] };
        let mut random = Random::new(seed, Purpose::Pivots, 0);
        let mut searches: [S; GROUP] = std::array::from_fn(|_| search());
        let mut nearest = vec![f32::INFINITY; graph.node_count()];
        while pivots.nodes.len() < count {
            let first = pivots.nodes.len();
            let group = apart(|| draw(&nearest, &mut random));
            threads.for_each(searches.iter_mut().zip(group), |(search, pivot)| search.search_from(pivot));
            apart(|| {
                for (node, (row, nearest)) in
                    pivots.hops.chunks_exact_mut(count).zip(&mut nearest).enumerate()
                {
                    let hops: [f32; GROUP] = std::array::from_fn(|lane| searches[lane].to(node));
                    row[first..first + GROUP].copy_from_slice(&hops);
                    *nearest = hops
                        .into_iter()
                        .fold(*nearest, |least, hops| if hops < least { hops } else { least });
                }
            });
            pivots.nodes.extend(group);
            if graph.edge_count() * count > PIECE || pivots.nodes.len() == count {
                progress.reach(pivots.nodes.len(), count).await;
            }
        }
        pivots
    }

    pub fn rows(&self) -> std::slice::ChunksExact<'_, f32> {
        self.hops.chunks_exact(self.nodes.len())
    }

    /// An estimate of the root-mean-square distance between two different nodes.
    #[inline(never)]
    pub fn typical_hops(&self) -> f32 {
        let sample = self.rows().step_by(self.rows().len().div_ceil(SAMPLED_ROWS));
        let pairs = (sample.len() * self.nodes.len()) as f64 * (1.0 - 1.0 / self.rows().len() as f64);
        let squares: f64 = sample.map(|row| row.iter().map(|hops| hops * hops).sum::<f32>() as f64).sum();
        (squares / pairs).sqrt() as f32
    }

    /// The same pivots on a coarser level, where a group's distance is the mean of its members'.
    pub fn merged(&self, parents: &[u32], masses: &[f32], parent_masses: &[f32]) -> Self {
        let count = self.nodes.len();
        let mut hops = vec![0.0; count * parent_masses.len()];
        for ((row, &parent), mass) in self.rows().zip(parents).zip(masses) {
            let share = mass / parent_masses[parent as usize];
            let sums = &mut hops[parent as usize * count..][..count];
            sums.iter_mut().zip(row).for_each(|(sum, hops)| *sum += share * hops);
        }
        Self { nodes: self.nodes.iter().map(|&node| parents[node as usize]).collect(), hops }
    }
}

pub(super) fn fitted_count(wanted: usize, graph: &Graph) -> usize {
    wanted.min(graph.node_count()).next_multiple_of(GROUP)
}

/// One node from each quarter of the total weight. Nodes are in BFS order, so the four lie apart.
fn draw(nearest: &[f32], random: &mut Random) -> [u32; GROUP] {
    let weight = |hops: f32| if hops == f32::INFINITY { 1.0 } else { f64::from(hops) + 1e-9 };
    let quarter = nearest.iter().map(|&hops| weight(hops)).sum::<f64>() / GROUP as f64;
    let (mut node, mut before) = (0, 0.0);
    std::array::from_fn(|lane| {
        let mark = (lane as f64 + f64::from(random.unit())) * quarter;
        while node + 1 < nearest.len() && before + weight(nearest[node]) <= mark {
            before += weight(nearest[node]);
            node += 1;
        }
        node as u32
    })
}
