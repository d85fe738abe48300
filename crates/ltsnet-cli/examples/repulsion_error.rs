//! Prints, as JSON, how far a method's repulsion is from the exact sum early and late in a run.
//!
//! Usage: `repulsion_error GRAPH [OPTION=VALUE]...`

mod common;

use anyhow::Result;
use ltsnet::Layout;

const SAMPLED_NODES: usize = 1000;
const EARLY_ITERATION: u32 = 10;

fn main() -> Result<()> {
    let (document, options) = common::read_arguments(std::env::args().skip(1))?;
    let mut layout = Layout::new(document.graph(), options)?;
    layout.step(EARLY_ITERATION);
    let early = layout.repulsion_error(SAMPLED_NODES);
    layout.step(layout.status().iterations);
    let late = layout.repulsion_error(SAMPLED_NODES);
    println!("{}", serde_json::json!({ "early": early, "late": late }));
    Ok(())
}
