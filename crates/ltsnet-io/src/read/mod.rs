//! From files to a document: unpack, recognise, choose what to read, and hand it to its format's reader.

mod cells;
mod choose;
mod detect;
mod dimacs;
mod dl;
mod dot;
mod gdf;
mod gexf;
mod gml;
mod graphml;
mod json;
mod lgl;
mod lists;
mod matrix_market;
mod metis;
mod notes;
mod pajek;
mod phylip;
mod rows;
mod schema;
mod table;
mod tgf;
mod vna;
mod words;
mod xgmml;

use crate::build::{Builder, Warnings, WeightChoice};
use crate::error::{Error, Result};
use crate::input::{self, Part, Source};
use crate::text::{NO_BREAK_SPACE, has_no_break_space};
use crate::{Document, Format, ReadOptions};
use choose::{Candidate, Choice};
use notes::Notes;

/// Reads one graph file, or a graph file and its node table in either order.
pub fn read(sources: &[Source], options: &ReadOptions) -> Result<Document, Error> {
    let mut warnings = Warnings::default();
    let mut parts = Vec::new();
    for source in sources {
        warnings.set_file(if sources.len() > 1 { source.name } else { "" });
        parts.extend(
            input::unpack(source, options, &mut warnings).map_err(|error| error.in_file(source.name))?,
        );
    }
    warnings.set_file("");
    if cfg!(feature = "parquet") {
        input::partitions::join(&mut parts);
    }
    let error = match read_parts(&parts, options, warnings.clone()) {
        Err(error) if matches!(error.code(), "syntax" | "cut-off") => error,
        result => return result,
    };
    // The fault may be invisible. Such spaces stay in a file that can be read with them, where they are parts of names.
    if !parts.iter().any(|part| has_no_break_space(&part.text)) {
        return Err(error);
    }
    parts.iter_mut().for_each(|part| part.text = part.text.replace(NO_BREAK_SPACE, " ").into());
    warnings.add("No-break spaces were read as plain ones");
    read_parts(&parts, options, warnings)
}

#[inline(never)]
fn read_parts(parts: &[Part], options: &ReadOptions, mut warnings: Warnings) -> Result<Document> {
    let Choice { graph, nodes } = choose::choose(parts, options, &mut warnings)?;

    let mut builder = Builder::new(&graph.part.text, warnings);
    builder.warnings.set_file(if parts.len() > 1 { &graph.part.name } else { "" });
    let mut notes = Notes::default();
    read_graph(&graph, options, &mut builder, &mut notes).map_err(|error| error.in_file(&graph.part.name))?;
    for (part, table) in nodes {
        builder.warnings.set_file(&part.name);
        table.read_nodes(&mut builder).map_err(|error| error.in_file(&part.name))?;
    }
    let mut document = builder.finish()?;
    notes.undo(&mut document)?;
    if document.format == Format::Gexf {
        gexf::fill_in_weights(&mut document);
    }
    if let Some(directed) = options.directed {
        document.directed.fill(directed);
    }
    Ok(document)
}

fn read_graph(
    graph: &Candidate,
    options: &ReadOptions,
    builder: &mut Builder,
    notes: &mut Notes,
) -> Result<()> {
    let text = &*graph.part.text;
    builder.format = graph.format;
    builder.weight_choice = options.weight.clone().map_or(WeightChoice::Open, WeightChoice::Attribute);
    if let Some(table) = &graph.table {
        return table.read_graph(graph.part, options, builder);
    }
    let read: fn(&str, &mut Builder, &mut Notes) -> Result<()> = match graph.format {
        Format::GraphMl => graphml::read,
        Format::Gexf => gexf::read,
        Format::Gml => gml::read,
        Format::Dot => dot::read,
        Format::Json => return json::read(text, options, builder, notes),
        Format::MatrixMarket => |text, builder, _| matrix_market::read(text, builder),
        Format::Metis => |text, builder, _| metis::read(text, builder),
        Format::Pajek => |text, builder, _| pajek::read(text, builder),
        Format::Tgf => |text, builder, _| tgf::read(text, builder),
        Format::Dimacs => |text, builder, _| dimacs::read(text, builder),
        Format::Gdf => |text, builder, _| gdf::read(text, builder),
        Format::Vna => |text, builder, _| vna::read(text, builder),
        Format::Xgmml | Format::Lgl | Format::Dl | Format::Phylip => {
            return read_rare_format(graph.format, text, builder);
        }
        Format::EdgeList
        | Format::AdjacencyList
        | Format::Csv
        | Format::Tsv
        | Format::Xlsx
        | Format::Parquet
        | Format::Sif => {
            unreachable!("a candidate in a table format has a table")
        }
    };
    // Inlined, the readers would make one huge function, which a wasm engine is slow to optimise.
    std::hint::black_box(read)(text, builder, notes)
}

/// Without the feature these readers are never called, and so take no room in the program.
#[inline(never)]
fn read_rare_format(format: Format, text: &str, builder: &mut Builder) -> Result<()> {
    if !cfg!(feature = "more-formats") {
        return Err(Error::needs_feature("more-formats"));
    }
    match format {
        Format::Xgmml => xgmml::read(text, builder),
        Format::Lgl => lgl::read(text, builder),
        Format::Dl => dl::read(text, builder),
        Format::Phylip => phylip::read(text, builder),
        _ => unreachable!("the other formats are always read"),
    }
}
