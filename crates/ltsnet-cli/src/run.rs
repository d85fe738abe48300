//! Running a layout behind a progress bar.

use std::sync::{Arc, LazyLock};
use std::time::Instant;

use anyhow::Result;
use indicatif::{ProgressBar, ProgressStyle};
use ltsnet::{Graph, Layout, Options, Phase};

/// The bar counts in whole steps. These are finer than any terminal shows.
const BAR_STEPS: u64 = 1000;

/// The bar shows only on a terminal.
pub fn to_the_end(graph: Arc<Graph>, options: Options, quiet: bool) -> Result<Layout> {
    let mut layout = Layout::new(graph, options)?;
    layout.set_clock(milliseconds);
    let bar = if quiet { ProgressBar::hidden() } else { ProgressBar::new(BAR_STEPS) };
    bar.set_style(ProgressStyle::with_template("{msg:26} {bar:36} {percent:>3}%  {elapsed}")?);
    while !layout.is_done() {
        layout.advance();
        if !bar.is_hidden() {
            let status = layout.status();
            bar.set_position((status.progress * BAR_STEPS as f32) as u64);
            bar.set_message(match status.phase {
                Phase::Preparing => word(&status.phase),
                _ => format!("{}, iteration {}", word(&status.phase), status.iteration),
            });
        }
    }
    bar.finish_and_clear();
    layout.warnings().iter().for_each(crate::console::warn);
    Ok(layout)
}

/// The name that a method, a preset or a phase has in JSON and in flags.
pub fn word(choice: &impl serde::Serialize) -> String {
    serde_json::json!(choice).as_str().unwrap_or_default().to_owned()
}

fn milliseconds() -> f64 {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    START.elapsed().as_secs_f64() * 1000.0
}
