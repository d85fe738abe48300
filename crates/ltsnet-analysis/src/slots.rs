use ltsnet::Weighted;

/// A strength for each slot of `weighted.graph()`.
pub fn strengths_by_slot(weighted: &Weighted) -> impl Iterator<Item = f32> + Clone {
    let nodes = 0..weighted.graph().node_count() as u32;
    nodes.flat_map(|node| weighted.strengths(node)).map(|(_, strength)| strength)
}
