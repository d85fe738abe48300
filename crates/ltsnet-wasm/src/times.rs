//! A graph's time, in the shape that `web/engine/times.ts` describes.

use crate::failure::Result;
use crate::plain::object;
use crate::to_js;
use js_sys::{Array, Float64Array, Object, Uint32Array};
use ltsnet_io::{DateOrder, Spells, TimeChoice, TimeOwner, Timing};
use wasm_bindgen::prelude::*;

/// The choices of a snapshot's document, and its time by one of them. `auto` takes only one that is certain.
#[wasm_bindgen]
pub fn times(snapshot: &JsValue, by: &str, order: Option<String>) -> Result<JsValue> {
    let order = order.as_deref().map(DateOrder::from_name).transpose()?;
    let document = crate::snapshot::restore(snapshot)?;
    let choices = document.time_choices();
    let by = match by {
        "auto" => choices.first().filter(|choice| choice.certain).map(|choice| choice.by.as_str()),
        by => Some(by),
    };
    let taken = by.map(|by| timing(&document.timing(by, order)?)).transpose()?;
    Ok(object(&[("choices", choices.iter().map(choice).collect::<Array>().into()), ("taken", taken.into())]))
}

fn choice(choice: &TimeChoice) -> JsValue {
    let of = match choice.of {
        TimeOwner::Nodes => "nodes",
        TimeOwner::Edges => "edges",
        TimeOwner::Both => "both",
    };
    object(&[
        ("by", choice.by.as_str().into()),
        ("of", of.into()),
        ("kind", choice.kind.name().into()),
        ("certain", choice.certain.into()),
    ])
}

fn timing(timing: &Timing) -> Result<JsValue> {
    let rest = object(&[
        ("range", to_js(&timing.range)?),
        ("step", timing.step.into()),
        ("nodes", timing.nodes.as_ref().map(spells).transpose()?.into()),
        ("edges", timing.edges.as_ref().map(spells).transpose()?.into()),
        ("ambiguousOrder", timing.ambiguous_order.map(DateOrder::name).into()),
        ("warnings", to_js(&timing.warnings)?),
    ]);
    Ok(Object::assign(choice(&timing.choice).unchecked_ref::<Object>(), rest.unchecked_ref::<Object>())
        .into())
}

fn spells(spells: &Spells) -> Result<JsValue> {
    Ok(object(&[
        ("rows", Uint32Array::from(&spells.rows[..]).into()),
        ("starts", Float64Array::from(&spells.starts[..]).into()),
        ("ends", Float64Array::from(&spells.ends[..]).into()),
        ("untimed", (spells.untimed as u32).into()),
        ("untimedNames", to_js(&spells.untimed_names)?),
    ]))
}
