//! A document as JavaScript keeps it for the writers: the arrays of its edges, which a graph has anyway, and all the
//! rest in Rust's own encoding.

use crate::failure::Result;
use js_sys::{Float64Array, Uint8Array, Uint32Array};
use ltsnet_io::Document;
use wasm_bindgen::prelude::*;

/// The arrays `ends`, `directed` and `weights`, and the snapshot that holds them too.
pub fn take(mut document: Document) -> Result<[JsValue; 4]> {
    let (ends, directed, weights) = document.detach_edges();
    let ends = JsValue::from(Uint32Array::from(ends.as_flattened()));
    let directed = crate::plain::bytes(directed.into_iter().map(u8::from));
    let weights = JsValue::from(weights.as_deref().map(Float64Array::from));
    let rest = Uint8Array::from(&postcard::to_allocvec(&document)?[..]);
    let snapshot = crate::plain::object(&[
        ("ends", ends.clone()),
        ("directed", directed.clone()),
        ("weights", weights.clone()),
        ("rest", rest.into()),
    ]);
    Ok([ends, directed, weights, snapshot])
}

#[cfg(feature = "formats")]
pub fn restore(snapshot: &JsValue) -> Result<Document> {
    let field = |name: &str| js_sys::Reflect::get(snapshot, &name.into()).unwrap_or_default();
    let mut document: Document = postcard::from_bytes(&Uint8Array::new(&field("rest")).to_vec())?;
    let ends = Uint32Array::new(&field("ends")).to_vec().as_chunks().0.to_vec();
    let directed = Uint8Array::new(&field("directed")).to_vec().into_iter().map(|flag| flag != 0).collect();
    let weights = Some(field("weights")).filter(|weights| !weights.is_undefined());
    document.attach_edges(ends, directed, weights.map(|weights| Float64Array::new(&weights).to_vec()))?;
    Ok(document)
}
