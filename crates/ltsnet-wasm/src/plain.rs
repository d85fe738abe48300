//! Plain JavaScript values that hold typed arrays, which serde would turn into lists.

use js_sys::{Object, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;

pub fn object(fields: &[(&str, JsValue)]) -> JsValue {
    let object = Object::new();
    for (key, value) in fields {
        Reflect::set(&object, &(*key).into(), value).unwrap_throw();
    }
    object.into()
}

pub fn bytes(values: impl Iterator<Item = u8>) -> JsValue {
    Uint8Array::from(&values.collect::<Vec<_>>()[..]).into()
}
