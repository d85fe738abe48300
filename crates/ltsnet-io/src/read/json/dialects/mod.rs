//! The readers for JSON that is no list of nodes and links.

mod canvas;
mod columns;
mod cx;
mod kumu;
mod neo4j;
mod records;
mod source;
mod vosviewer;

use super::dialect::{Dialect, unwrapped};
use super::value::{Json, Values};
use crate::ReadOptions;
use crate::build::Builder;
use crate::error::{Error, Result};
use source::Source;

pub(super) fn read(dialect: Dialect, text: &str, options: &ReadOptions, builder: &mut Builder) -> Result<()> {
    if !cfg!(feature = "more-formats") {
        return Err(Error::needs_feature("more-formats"));
    }
    let (source, root) = (Source(text), Values(text).next().unwrap_or(Json("null")));
    match dialect {
        Dialect::Canvas => canvas::read(source, root, builder),
        Dialect::Columns => columns::read(source, root, options, builder),
        Dialect::Cx => cx::read(source, root, builder),
        Dialect::Kumu => kumu::read(source, root, builder),
        Dialect::Lists => {
            columns::read_if_edges(&columns::as_table(source, unwrapped(root))?, options, builder)
        }
        Dialect::Neo4j => neo4j::read(source, builder),
        Dialect::Records => records::read(text, options, builder),
        Dialect::VosViewer => vosviewer::read(source, root, builder),
    }
}
