//! What the name of an edge attribute says about its numbers.

use crate::document::Meaning;
use crate::text::{is_one_of, name_words};

const LENGTHS: &str = "length lengths len distance distances dist km kms kilometers kilometres meters metres \
    mile miles mileage cost costs latency delay impedance dissimilarity traveltime drivetime pathlength \
    distanz entfernung kosten distancia distanza longueur lunghezza afstand";

/// A time alone is a time stamp, or how long two people met. Only that of a journey is a length.
const TIMES: &str = "time times duration hours minutes mins min seconds secs";
const JOURNEYS: &str = "travel trip journey drive driving walk walking flight transit transport commute flow";

/// As in `trip start time`.
const MOMENTS: &str = "start end departure arrival";

/// As in `km/h`, `call length`, `departure delay` or `distance correlation`.
const NOT_LENGTHS: &str = "speed h contact call conversation message text name word packet sequence alignment \
    match overlap relationship similarity correlation count dep arr departure arrival";

const STRENGTHS: &str =
    "weight weights strength count counts frequency freq similarity correlation amount volume flow";

/// As in `cost center id`, `inverse distance`, `source count` or `flow date`.
const NEITHER: &str = "id code type class category center centre rank per inverse inv node source target src dst date timestamp";

/// `None` where the name does not say that the numbers are weights.
pub(crate) fn meaning_of(name: &str) -> Option<Meaning> {
    let words = name_words(name);
    let has = |list| words.iter().any(|word| is_one_of(word, list));
    if has(NEITHER) {
        None
    } else if (has(LENGTHS) || has(TIMES) && has(JOURNEYS) && !has(MOMENTS)) && !has(NOT_LENGTHS) {
        Some(Meaning::Length)
    } else {
        // STRING sums up its channels of evidence in `combined_score`.
        (has(STRENGTHS) || is_one_of(name, "value") || has("combined") && has("score"))
            .then_some(Meaning::Strength)
    }
}
