//! Reading files into the columns that `web/engine/graph-data.ts` describes.

use crate::failure::Result;
use crate::plain::{bytes, object};
use crate::{Entries, snapshot, to_js};
use js_sys::{Array, Float32Array, Float64Array, Uint8Array, Uint32Array};
use ltsnet::{EdgeWeights, Graph};
use ltsnet_io::{Column, Document, Kind, ReadOptions, Source, Texts};
use wasm_bindgen::prelude::*;

/// Reads one file, or an edge table and a node table. `names` has a name for each of `contents`.
#[wasm_bindgen]
pub fn read(contents: Vec<Uint8Array>, names: Vec<String>, entries: JsValue) -> Result<JsValue> {
    let mut options = ReadOptions::default();
    for (name, text) in serde_wasm_bindgen::from_value::<Entries>(entries)? {
        options.set(&name, &text)?;
    }
    let document = {
        let contents: Vec<_> = contents.iter().map(Uint8Array::to_vec).collect();
        let sources: Vec<_> =
            names.iter().zip(&contents).map(|(name, bytes)| Source { name, bytes }).collect();
        ltsnet_io::read(&sources, &options)?
    };
    export(document)
}

#[inline(never)]
fn export(document: Document) -> Result<JsValue> {
    let (offsets, neighbors, pair_count) = adjacency(&document)?;
    // Most graphs are plain, and are spared a second search for repeats.
    let is_plain =
        document.weights().is_none() && document.edges().iter().filter(|[a, b]| a != b).count() == pair_count;
    let implied = if is_plain { None } else { implied_weights(&document) };
    let is_weighted = document.weights().is_some() || implied.is_some();
    let meaning = if is_weighted { document.weight_meaning() } else { EdgeWeights::None };
    let colors = document.colors().map(|colors| bytes(colors.iter().flat_map(|color| color.to_be_bytes())));
    let mut fields = vec![
        ("format", document.format().name().into()),
        ("warnings", to_js(&document.warnings())?),
        ("table", to_js(&document.table())?),
        ("ids", texts(document.ids())),
        ("labels", document.labels().map(texts).into()),
        ("positions", document.positions().map(Float32Array::from).into()),
        ("yUp", document.y_points_up().into()),
        ("colors", colors.into()),
        ("sizes", document.sizes().map(Float32Array::from).into()),
        ("nodeAttributes", columns(document.node_attributes())),
        ("weightMeaning", to_js(&meaning)?),
        ("impliedWeights", implied.map(|weights| Float64Array::from(&weights[..])).into()),
        ("weightName", document.weight_name().into()),
        ("edgeAttributes", columns(document.edge_attributes())),
        ("offsets", offsets),
        ("neighbors", neighbors),
    ];
    fields.extend(["ends", "directed", "weights", "snapshot"].into_iter().zip(snapshot::take(document)?));
    Ok(object(&fields))
}

/// The weights that [`Document::graph`] takes, where they are not the document's own: with the format's default
/// in the gaps, or 1 each where repeats add up.
fn implied_weights(document: &Document) -> Option<Vec<f64>> {
    let has_gaps =
        |weights: &[f64]| document.default_weight().is_some() && weights.iter().any(|weight| weight.is_nan());
    document.weights().is_none_or(has_gaps).then(|| document.counted_weights())?
}

/// The offsets, the neighbours, and the number of distinct pairs.
#[inline(never)]
fn adjacency(document: &Document) -> Result<(JsValue, JsValue, usize)> {
    let graph = Graph::from_edges(document.node_count(), document.edges().iter().map(|&[a, b]| (a, b)))?;
    let (offsets, neighbors) = graph.adjacency();
    Ok((Uint32Array::from(offsets).into(), Uint32Array::from(neighbors).into(), graph.edge_count()))
}

fn columns(columns: &[Column]) -> JsValue {
    columns.iter().map(column).collect::<Array>().into()
}

fn column(column: &Column) -> JsValue {
    let kind = match column.kind() {
        Kind::Text => "text",
        Kind::Integer | Kind::Number => "number",
        Kind::Boolean => "boolean",
    };
    object(&[
        ("name", column.name().into()),
        ("type", kind.into()),
        ("rows", Uint32Array::from(column.rows()).into()),
        ("texts", texts(column.texts())),
        ("numbers", Float64Array::from(column.numbers()).into()),
    ])
}

fn texts(texts: &Texts) -> JsValue {
    let ends: Vec<u32> = texts.ends().iter().map(|&end| end as u32).collect();
    let bytes = Uint8Array::from(texts.as_str().as_bytes());
    object(&[("bytes", bytes.into()), ("ends", Uint32Array::from(&ends[..]).into())])
}
