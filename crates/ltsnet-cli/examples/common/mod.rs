//! What the benchmarks' programs share.

use anyhow::{Context, Result};
use ltsnet::Options;
use ltsnet_io::{Document, ReadOptions, Source};

/// Reads the arguments `GRAPH [OPTION=VALUE]...`.
pub fn read_arguments(mut arguments: impl Iterator<Item = String>) -> Result<(Document, Options)> {
    let path = arguments.next().context("give a graph, and then any options as NAME=VALUE")?;
    let mut options = Options::default();
    for argument in arguments {
        let (name, value) = argument.split_once('=').context("write an option as NAME=VALUE")?;
        options.set(name, value)?;
    }
    let source = Source { name: &path, bytes: &std::fs::read(&path)? };
    Ok((ltsnet_io::read(&[source], &ReadOptions::default())?, options))
}
