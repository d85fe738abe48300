use ltsnet::{EdgeWeights, Error, Graph, Weighted};

/// Brin and Page's value, and NetworkX's default.
const DAMPING: f64 = 0.85;
/// The change in one round at which the ranks count as settled. They are returned as `f32`, which holds little
/// more.
const TOLERANCE: f64 = 1e-6;

/// Each node's PageRank, with damping 0.85, following edges both ways. The ranks sum to 1.
pub fn pagerank(graph: &Graph) -> Vec<f32> {
    both_ways(graph.node_count(), |node| graph.neighbors(node).iter().map(|&neighbor| (neighbor, 1.0)))
}

/// [`pagerank`] where a node shares its rank in proportion to the strengths of its ties.
pub fn weighted_pagerank(weighted: &Weighted) -> Vec<f32> {
    both_ways(weighted.graph().node_count(), |node| weighted.strengths(node))
}

fn both_ways<I: Iterator<Item = (u32, f32)>>(node_count: usize, ties: impl Fn(u32) -> I) -> Vec<f32> {
    let ties = |node| ties(node).map(|(neighbor, strength)| (neighbor as usize, f64::from(strength)));
    let totals: Vec<f64> = (0..node_count as u32).map(|node| ties(node).map(|tie| tie.1).sum()).collect();
    iterate(&totals, &|shares, received| {
        for (node, received) in (0..).zip(received) {
            *received = ties(node).map(|(neighbor, strength)| strength * shares[neighbor]).sum();
        }
    })
}

/// [`pagerank`] following each `(source, target)` one way. Loops and parallel edges count.
///
/// ```
/// let ranks = ltsnet_analysis::directed_pagerank(3, [(0, 2), (1, 2)])?;
/// assert!(ranks[2] > 0.5);
/// # Ok::<(), ltsnet::Error>(())
/// ```
pub fn directed_pagerank<I>(node_count: usize, edges: I) -> Result<Vec<f32>, Error>
where
    I: IntoIterator<Item = (u32, u32), IntoIter: Clone>,
{
    one_way(node_count, edges.into_iter().map(|(source, target)| (source, target, 1.0)))
}

/// [`directed_pagerank`] with a weight for each edge, or NaN where it has none. `Auto` takes them as strengths.
/// Weights that are missing, infinite or not positive count as they do in [`Weighted`].
pub fn weighted_directed_pagerank<I>(
    node_count: usize,
    edges: I,
    sense: EdgeWeights,
) -> Result<Vec<f32>, Error>
where
    I: IntoIterator<Item = (u32, u32, f64), IntoIter: Clone>,
{
    let edges = edges.into_iter();
    let strengths = crate::arc_strengths::of(edges.clone().map(|(_, _, weight)| weight).collect(), sense);
    one_way(
        node_count,
        edges.zip(&strengths).map(|((source, target, _), &strength)| (source, target, strength)),
    )
}

fn one_way(
    node_count: usize,
    edges: impl Iterator<Item = (u32, u32, f64)> + Clone,
) -> Result<Vec<f32>, Error> {
    let mut totals = vec![0.0; node_count];
    for (source, target, strength) in edges.clone() {
        crate::ends::check_ends(source, target, node_count)?;
        totals[source as usize] += strength;
    }
    Ok(iterate(&totals, &|shares, received| {
        received.fill(0.0);
        for (source, target, strength) in edges.clone() {
            received[target as usize] += strength * shares[source as usize];
        }
    }))
}

/// Power iteration. `totals` has the strength that leaves each node. `send` sums, for each node, the shares
/// of the nodes that point to it, each times the strength. A node that points nowhere shares its rank among all.
fn iterate(totals: &[f64], send: &dyn Fn(&[f64], &mut [f64])) -> Vec<f32> {
    let count = totals.len();
    let mut ranks = vec![1.0 / count as f64; count];
    let (mut shares, mut received) = (vec![0.0; count], vec![0.0; count]);
    let mut change = f64::INFINITY;
    // The change shrinks by the damping factor each time, so this ends within about 90 rounds.
    while change > TOLERANCE {
        for ((share, rank), &total) in shares.iter_mut().zip(&ranks).zip(totals) {
            *share = if total > 0.0 { DAMPING * rank / total } else { 0.0 };
        }
        send(&shares, &mut received);
        let unsent = (1.0 - received.iter().sum::<f64>()) / count as f64;
        change = 0.0;
        for (rank, received) in ranks.iter_mut().zip(&received) {
            change += (received + unsent - *rank).abs();
            *rank = received + unsent;
        }
    }
    ranks.into_iter().map(|rank| rank as f32).collect()
}
