//! Prints, as JSON, the drawings of several methods and their timings, by the CPU time of one thread.
//!
//! The methods take short turns, so that a spell in which the machine is slow costs them all alike.
//!
//! Usage: `cpu_timings METHOD,... GRAPH [OPTION=VALUE]...`

mod common;

use anyhow::{Context, Result};
use ltsnet::Layout;
use serde_json::json;

/// Enough that filling the caches again hardly counts.
const ITERATIONS_IN_TURN: u32 = 10;

#[cfg(unix)]
fn milliseconds() -> f64 {
    let mut time = libc::timespec::default();
    // SAFETY: the call only writes to `time`.
    let status = unsafe { libc::clock_gettime(libc::CLOCK_THREAD_CPUTIME_ID, &mut time) };
    assert_eq!(status, 0, "this system does not count a thread's CPU time");
    time.tv_sec as f64 * 1e3 + time.tv_nsec as f64 / 1e6
}

/// Elsewhere the wall clock stands in.
#[cfg(not(unix))]
fn milliseconds() -> f64 {
    std::time::UNIX_EPOCH.elapsed().map_or(0.0, |time| time.as_secs_f64() * 1e3)
}

fn main() -> Result<()> {
    let mut arguments = std::env::args().skip(1);
    let methods = arguments.next().context("give the methods, with commas between them")?;
    let (document, mut options) = common::read_arguments(arguments)?;
    options.set("threads", "1")?;
    let mut layouts = Vec::new();
    for method in methods.split(',') {
        options.set("method", method)?;
        let mut layout = Layout::new(document.graph(), options.clone())?;
        layout.set_clock(milliseconds);
        layouts.push(layout);
    }
    while !layouts.iter().all(Layout::is_done) {
        layouts.iter_mut().for_each(|layout| layout.step(ITERATIONS_IN_TURN));
    }
    let run = |layout: &mut Layout| json!({ "timings": layout.timings(), "positions": layout.positions() });
    let (ids, runs) = (Vec::from_iter(document.ids().iter()), Vec::from_iter(layouts.iter_mut().map(run)));
    println!("{}", json!({ "ids": ids, "runs": runs }));
    Ok(())
}
