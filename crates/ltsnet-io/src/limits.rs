//! The largest files that are read. The limits on nodes and edges are in [`ltsnet::limits`].

use crate::error::{Error, Result};
use ltsnet::limits::{MAX_EDGES, MAX_NODES};

/// The most bytes in a file, after decompression.
pub const MAX_BYTES: u64 = if cfg!(target_arch = "wasm32") { 1 << 30 } else { 16 << 30 };

/// The deepest nesting of elements, lists and subgraphs. It keeps the readers that recurse within the stack.
pub const MAX_DEPTH: usize = 256;

/// The most attribute columns that are kept, for nodes and for edges. A file that gives each node keys of its own
/// would otherwise take quadratic memory.
pub(crate) const MAX_COLUMNS: usize = 4096;

/// A file of a few bytes can declare millions of nodes, on which a fuzzer would spend all its time.
const MOST_NODES: usize = if cfg!(fuzzing) { 1000 } else { MAX_NODES };

/// Archives, entities and shared values may always expand to this many bytes.
const FREE_EXPANSION: u64 = 32 << 20;

/// Beyond that, they may expand to this many times their size. Graph files compress 3 to 50 times.
const MAX_EXPANSION_RATIO: u64 = 200;

/// How many bytes `size` bytes of input may expand to.
pub(crate) fn expansion_allowance(size: usize) -> u64 {
    (size as u64 * MAX_EXPANSION_RATIO).clamp(FREE_EXPANSION, MAX_BYTES)
}

pub(crate) fn expands_too_far(what: &str) -> Error {
    Error::too_large(format!(
        "{what} expands too far; the limit is {MAX_EXPANSION_RATIO} times its size, and {} GB in all",
        MAX_BYTES >> 30
    ))
}

pub(crate) fn check_bytes(size: u64) -> Result<()> {
    if size <= MAX_BYTES {
        return Ok(());
    }
    Err(Error::too_large(format!("the file is too large: {size} bytes; the limit is {} GB", MAX_BYTES >> 30)))
}

pub(crate) fn check_depth(depth: usize) -> Result<()> {
    if depth <= MAX_DEPTH {
        return Ok(());
    }
    Err(Error::too_large(format!("the nesting is too deep; the limit is {MAX_DEPTH} levels")))
}

#[inline]
pub(crate) fn check_nodes(count: u64) -> Result<()> {
    if count > MOST_NODES as u64 { Err(too_many("nodes", count, MOST_NODES)) } else { Ok(()) }
}

#[inline]
pub(crate) fn check_edges(count: u64) -> Result<()> {
    if count > MAX_EDGES as u64 { Err(too_many("edges", count, MAX_EDGES)) } else { Ok(()) }
}

#[cold]
fn too_many(what: &str, count: u64, limit: usize) -> Error {
    Error::too_large(format!("the graph is too large: {count} {what} or more; the limit is {limit}"))
}
