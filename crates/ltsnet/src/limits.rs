//! The largest inputs that are accepted. WebAssembly has 4 GB of memory at most, so its limits are lower.

const IN_WASM: bool = cfg!(target_arch = "wasm32");

/// The most nodes in a graph.
pub const MAX_NODES: usize = if IN_WASM { 3_000_000 } else { 50_000_000 };

/// The most edges in a graph, counting loops and parallel edges.
pub const MAX_EDGES: usize = if IN_WASM { 30_000_000 } else { 500_000_000 };

/// The most nodes in one component under the method `exact`.
pub const MAX_EXACT_NODES: usize = 15_000;

/// The most conditional probabilities in a run: the node count times three times the perplexity.
pub(crate) const MAX_AFFINITIES: usize = if IN_WASM { 100_000_000 } else { 800_000_000 };
