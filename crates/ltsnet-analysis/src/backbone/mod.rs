//! Which edges a picture shows, and how boldly.

mod density;
mod prominence;

use ltsnet::{EdgeWeights, Graph, Weighted};

use prominence::Scale;

/// Each node keeps this many ties. With fewer, groups fall apart into chains; with more, the fog returns.
const TIES_KEPT: usize = 4;

/// The prominence of an edge that nothing sets apart.
const MIDDLING: f32 = 0.5;

/// How to draw a list of edges. Each list has an entry for each edge.
#[derive(Debug, Clone, PartialEq)]
pub struct Backbone {
    /// From 0 to 1, for width and opacity. It rises with the strength of the tie between the edge's ends, and is 0
    /// where they have none. It is 0.5 for a loop, and throughout a graph without weights that is not thinned.
    pub prominence: Vec<f32>,
    /// Whether the edge is among the strongest ties of one of its ends. All are shown unless `is_thinned`.
    pub shown: Vec<bool>,
    /// Whether the graph is so dense that its other edges should be faint or hidden.
    pub is_thinned: bool,
}

/// The backbone of `graph`, for its `edges` in any order and direction. `weighted` is the same graph with its
/// weights. Where it has none, [`Graph::overlaps`] stands in for them.
///
/// ```
/// use ltsnet::{EdgeWeights, Graph, Weighted};
///
/// let edges: Vec<[u32; 2]> = (0..30).flat_map(|a| (0..a).map(move |b| [a, b])).collect();
/// let weights = edges.iter().map(|&[a, b]| (a, b, f64::from(a - b)));
/// let graph = Graph::from_weighted_edges(30, weights, EdgeWeights::Length)?;
/// let backbone = ltsnet_analysis::backbone(&graph, &Weighted::new(graph.clone(), EdgeWeights::Auto), &edges);
/// assert!(backbone.is_thinned);
/// assert!(edges.iter().zip(backbone.shown).all(|([a, b], shown)| !shown || a - b <= 4));
/// # Ok::<(), ltsnet::Error>(())
/// ```
pub fn backbone(graph: &Graph, weighted: &Weighted, edges: &[[u32; 2]]) -> Backbone {
    let ties = &**weighted.graph();
    let has_weights = weighted.sense() != EdgeWeights::None;
    let is_dense = density::is_dense(graph, has_weights);
    let strengths: Vec<f32> = match (has_weights, is_dense) {
        (true, _) => crate::slots::strengths_by_slot(weighted).collect(),
        (false, true) => ties.overlaps(),
        (false, false) => Vec::new(),
    };
    // Where all ties are alike, as in a clique, any choice among them would show a structure that is not there.
    let differ = strengths.iter().any(|&strength| strength != strengths[0]);
    let is_thinned = is_dense && differ;
    let is_kept = if is_thinned { strongest(ties, &strengths) } else { Vec::new() };
    let is_shown = |slot: usize| !is_thinned || is_kept[slot];
    let shown_strengths = (0..strengths.len()).filter(|&slot| is_shown(slot)).map(|slot| strengths[slot]);
    let scale = differ.then(|| Scale::of(shown_strengths));

    let has_every_tie = ties.edge_count() == graph.edge_count();
    let look = |&[a, b]: &[u32; 2]| {
        if a == b || !differ && has_every_tie {
            return (MIDDLING, !is_thinned);
        }
        match ((a as usize) < ties.node_count()).then(|| ties.slot(a, b)).flatten() {
            Some(slot) => {
                (scale.as_ref().map_or(MIDDLING, |scale| scale.at(strengths[slot])), is_shown(slot))
            }
            None => (0.0, !is_thinned),
        }
    };
    let (prominence, shown) = edges.iter().map(look).unzip();
    Backbone { prominence, shown, is_thinned }
}

/// For each slot, whether either end keeps its edge.
fn strongest(ties: &Graph, strengths: &[f32]) -> Vec<bool> {
    let mut is_kept = vec![false; strengths.len()];
    let mut row = Vec::new();
    for node in 0..ties.node_count() as u32 {
        row.clear();
        row.extend(ties.slots(node).zip(ties.neighbors(node).iter().copied()));
        if row.len() > TIES_KEPT {
            // Positive numbers sort as their bits do.
            let rank = |&(slot, neighbor): &(usize, u32)| (!strengths[slot].to_bits(), lot(node, neighbor));
            row.select_nth_unstable_by_key(TIES_KEPT, rank);
        }
        for &(slot, neighbor) in row.iter().take(TIES_KEPT) {
            is_kept[slot] = true;
            ties.slot(neighbor, node).into_iter().for_each(|back| is_kept[back] = true);
        }
    }
    is_kept
}

/// Decides between equal ties, alike from both ends. By number, the first nodes would look like hubs.
fn lot(a: u32, b: u32) -> u64 {
    /// 2⁶⁴ over the golden ratio. Multiplying by it scatters neighbouring numbers.
    const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
    let product = (u64::from(a.min(b)) << 32 | u64::from(a.max(b))).wrapping_mul(GOLDEN_RATIO);
    (product ^ product >> 32).wrapping_mul(GOLDEN_RATIO)
}
