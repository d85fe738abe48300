//! Writing a graph that was read.

use crate::failure::{Failure, Result};
use js_sys::{Array, Float64Array};
use ltsnet_io::OutputFormat;
use wasm_bindgen::prelude::*;

/// Writes the document of a snapshot, with the positions, colours and sizes that are given in place of its own.
/// Nodes that are 0 in `keep` are left out, and edges that are 0 in `kept_edges`. Each of `columns` is a name and
/// the nodes' values: a `Float64Array`, or a list of strings.
#[expect(clippy::too_many_arguments, reason = "typed arrays cross the boundary only as arguments")]
#[wasm_bindgen]
pub fn write(
    snapshot: &JsValue,
    format: &str,
    positions: Option<Vec<f32>>,
    colors: Option<Vec<u8>>,
    sizes: Option<Vec<f32>>,
    keep: Option<Vec<u8>>,
    kept_edges: Option<Vec<u8>>,
    columns: Vec<Array>,
) -> Result<Vec<u8>> {
    let format = OutputFormat::from_name(format).ok_or_else(|| {
        let names = OutputFormat::ALL.map(OutputFormat::name).join(", ");
        Failure::new("bad-option", format!("format must be one of {names}, not \"{format}\""))
    })?;
    let mut document = crate::snapshot::restore(snapshot)?;
    if let Some(positions) = positions {
        document.set_positions(positions)?;
    }
    if let Some(colors) = colors {
        if colors.len() != 4 * document.node_count() {
            let message =
                format!("colors must hold {} bytes, not {}", 4 * document.node_count(), colors.len());
            return Err(Failure::new("bad-option", message));
        }
        document.set_colors(colors.as_chunks().0.iter().copied().map(u32::from_be_bytes).collect())?;
    }
    if let Some(sizes) = sizes {
        document.set_sizes(sizes)?;
    }
    for column in columns {
        let (name, values) = (column.get(0).as_string().unwrap_or_default(), column.get(1));
        if let Some(numbers) = values.dyn_ref::<Float64Array>() {
            document.add_node_numbers(&name, &numbers.to_vec())?;
        } else {
            let texts =
                Array::from(&values).iter().map(|text| text.as_string().unwrap_or_default()).collect();
            document.add_node_texts(&name, &texts)?;
        }
    }
    if let Some(kept) = kept_edges {
        document.keep_edges(&kept.iter().map(|&kept| kept != 0).collect::<Vec<_>>())?;
    }
    if let Some(keep) = keep {
        let nodes: Vec<u32> = (0..).zip(keep).filter(|&(_, kept)| kept != 0).map(|(node, _)| node).collect();
        document = document.subset(&nodes)?;
    }
    Ok(ltsnet_io::write(&document, format))
}
