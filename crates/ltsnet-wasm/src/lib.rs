//! The WebAssembly bindings behind the npm package. `web/engine/backend` is their only caller.
//!
//! Arrays are copied out, because a view of wasm memory dies when the memory grows. A failure is thrown as an
//! `Error` with a `code`.

#![forbid(unsafe_code)]

#[cfg(feature = "core")]
mod analysis;
#[cfg(feature = "read")]
mod document;
mod failure;
#[cfg(feature = "core")]
mod groups;
#[cfg(feature = "core")]
mod inspect;
#[cfg(feature = "layout")]
mod layout;
#[cfg(feature = "measures")]
mod measures;
#[cfg(any(feature = "layout", feature = "measures"))]
mod network;
#[cfg(feature = "read")]
mod plain;
#[cfg(feature = "measures")]
mod quality;
#[cfg(feature = "read")]
mod snapshot;
#[cfg(feature = "formats")]
mod times;
#[cfg(feature = "formats")]
mod write;

#[cfg(all(feature = "threads", target_arch = "wasm32"))]
pub use wasm_bindgen_rayon::init_thread_pool;

use failure::Result;
use wasm_bindgen::JsValue;

/// Of the samples. It is the command's default too, so that the two agree.
#[cfg(any(feature = "core", feature = "measures"))]
const SEED: u32 = 0;

/// Options as pairs of a name and a text.
type Entries = Vec<(String, String)>;

fn to_js(value: &impl serde::Serialize) -> Result<JsValue> {
    Ok(serde_wasm_bindgen::to_value(value)?)
}
