//! Prints, as JSON, a layout's drawing and its timings by the thread's CPU time, which other programs hardly disturb.
//!
//! Usage: `cpu_timings GRAPH threads=1 [OPTION=VALUE]...`

mod common;

use anyhow::Result;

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
    let (document, mut layout) = common::layout_of_arguments()?;
    layout.set_clock(milliseconds);
    layout.step(u32::MAX);
    let (ids, timings) = (Vec::from_iter(document.ids().iter()), layout.timings());
    println!("{}", serde_json::json!({ "timings": timings, "ids": ids, "positions": layout.positions() }));
    Ok(())
}
