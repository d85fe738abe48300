//! What the benchmarks' programs share.

use anyhow::{Context, Result};
use ltsnet::{Layout, Options};
use ltsnet_io::{Document, ReadOptions, Source};

/// Reads the arguments `GRAPH [OPTION=VALUE]...`.
pub fn layout_of_arguments() -> Result<(Document, Layout)> {
    let mut arguments = std::env::args().skip(1);
    let path = arguments.next().context("give a graph, and then any options as NAME=VALUE")?;
    let mut options = Options::default();
    for argument in arguments {
        let (name, value) = argument.split_once('=').context("write an option as NAME=VALUE")?;
        options.set(name, value)?;
    }
    let source = Source { name: &path, bytes: &std::fs::read(&path)? };
    let document = ltsnet_io::read(&[source], &ReadOptions::default())?;
    let layout = Layout::new(document.graph(), options)?;
    Ok((document, layout))
}
