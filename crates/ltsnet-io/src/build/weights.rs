//! Finds the edges' weights among their attributes, and what they mean, alike in every format.

use super::attributes::RawColumn;
use super::roles::{find, spread, take};
use super::{Warnings, meaning_of};
use crate::document::{Meaning, Weighing};
use crate::error::quote;
use crate::{Document, Texts};

/// Which edge attribute to take the weights from, where the format has no weight of its own or the user overrules it.
#[derive(Default, PartialEq, Eq)]
pub(crate) enum WeightChoice {
    #[default]
    Open,
    Attribute(String),
    /// The reader has followed the user's choice.
    Made,
}

#[inline(never)]
pub(super) fn assign(
    columns: &mut Vec<RawColumn>,
    choice: &WeightChoice,
    document: &mut Document,
    warnings: &mut Warnings,
) {
    let mark = take(columns, &[Meaning::ATTRIBUTE], marked_meaning);
    if document.weights.is_none() {
        take_plain_weights(columns, document, warnings);
    } else if document.weighing.default.is_some() {
        fill_gaps(columns, document);
    }
    let is_chosen = match choice {
        WeightChoice::Open => false,
        WeightChoice::Attribute(name) => take_chosen(columns, name, document, warnings),
        WeightChoice::Made => true,
    };
    match mark {
        _ if is_chosen => {}
        Some(meaning) => document.weighing.meaning = meaning,
        None => follow_names(columns, document, warnings),
    }
}

fn marked_meaning(column: &RawColumn) -> Option<Meaning> {
    let is_throughout = |mark| column.values.iter().all(|value| value == mark);
    Meaning::MARKS.into_iter().find_map(|(meaning, mark)| is_throughout(mark).then_some(meaning))
}

/// A weight for each edge, and how many values were no numbers.
fn weights_in(column: &RawColumn, document: &Document) -> (Vec<f64>, usize) {
    let (weights, faults) = column.weights();
    let mut weights = spread(&column.rows, weights, document.edges.len(), f64::NAN);
    column.infinities.iter().for_each(|&(row, weight)| weights[row as usize] = weight);
    (weights, faults)
}

fn count_known(weights: &[f64]) -> usize {
    weights.iter().filter(|weight| !weight.is_nan()).count()
}

fn take_plain_weights(columns: &mut Vec<RawColumn>, document: &mut Document, warnings: &mut Warnings) {
    let named_weights = |column: &RawColumn| {
        let (weights, faults) = weights_in(column, document);
        (faults == 0 && count_known(&weights) > 0).then(|| (column.name.clone(), weights))
    };
    let found = take(columns, &["weight"], named_weights).or_else(|| {
        if find(columns, "weight").is_some() {
            warnings.add("Some weights are not numbers, so all were kept as a text attribute");
        }
        // Other tools' words for the weight. They stay attributes too, as they may mean something else.
        ["value", "strength"].iter().find_map(|name| named_weights(&columns[find(columns, name)?]))
    });
    (document.weighing.name, document.weights) = found.unzip();
}

/// GEXF may give some weights in their own place and others as an attribute, and those must not get the default.
fn fill_gaps(columns: &[RawColumn], document: &mut Document) {
    let Some(index) = find(columns, "weight") else { return };
    let (others, _) = weights_in(&columns[index], document);
    for (weight, other) in
        document.weights.iter_mut().flatten().zip(others).filter(|(weight, _)| weight.is_nan())
    {
        *weight = other;
    }
}

/// Whether the edges have such an attribute.
fn take_chosen(
    columns: &mut Vec<RawColumn>,
    name: &str,
    document: &mut Document,
    warnings: &mut Warnings,
) -> bool {
    let found = find(columns, name).map(|index| (index, weights_in(&columns[index], document)));
    let Some((index, (weights, faults))) = found.filter(|(_, (weights, _))| count_known(weights) > 0) else {
        let is_taken = document.weights.is_some() && name.eq_ignore_ascii_case("weight");
        if !is_taken {
            warnings
                .add(&format!("The edges have no numbers named {}, so that choice was ignored", quote(name)));
        }
        return false;
    };
    warn_of_faults(&columns[index], faults, warnings);
    let name = columns[index].name.clone();
    let meaning = meaning_of(&name).unwrap_or_default();
    replace_weights(columns, weights, document);
    document.weighing = Weighing { meaning, name: Some(name), ..Weighing::default() };
    true
}

/// Weights that copy a length are lengths. Without weights, or with the 1 that Gephi gives every edge, an attribute
/// that is named like a length or else like a strength takes their place.
fn follow_names(columns: &mut Vec<RawColumn>, document: &mut Document, warnings: &mut Warnings) {
    for meaning in [Meaning::Length, Meaning::Strength] {
        for index in 0..columns.len() {
            if meaning_of(&columns[index].name) == Some(meaning)
                && follow_name(columns, index, meaning, document, warnings)
            {
                return;
            }
        }
    }
}

/// Whether this column settles the weights.
fn follow_name(
    columns: &mut Vec<RawColumn>,
    index: usize,
    meaning: Meaning,
    document: &mut Document,
    warnings: &mut Warnings,
) -> bool {
    let column = &columns[index];
    let ((weights, faults), name) = (weights_in(column, document), Some(column.name.clone()));
    if let Some(own) = document.weights() {
        if meaning == Meaning::Length && own.iter().zip(&weights).all(|(a, b)| a.to_bits() == b.to_bits()) {
            (document.weighing.meaning, document.weighing.name) = (meaning, name);
            return true;
        }
        if own.iter().any(|&weight| weight != 1.0) || weights.iter().all(|&weight| weight == weights[0]) {
            return false;
        }
    }
    // In DOT a `len` on a few edges stands against the default of the others.
    let default = document.weighing.default.filter(|_| column.name == "len");
    let is_usable = count_known(&weights) > if default.is_some() { faults } else { weights.len() / 2 };
    // Text such as `12 km` was meant as a number, and other text was not.
    if is_usable || column.values.iter().any(|text| text.starts_with(|c: char| c.is_ascii_digit())) {
        warn_of_faults(column, faults, warnings);
    }
    if is_usable {
        replace_weights(columns, weights, document);
        document.weighing = Weighing { meaning, name, is_borrowed: true, default };
    }
    is_usable
}

fn warn_of_faults(column: &RawColumn, faults: usize, warnings: &mut Warnings) {
    if faults > 0 {
        let name = quote(&column.name);
        warnings.add(&format!("Values of {name} that are no numbers gave no weight ({faults})"));
    }
}

/// The weights that were there stay, as an attribute.
fn replace_weights(columns: &mut Vec<RawColumn>, weights: Vec<f64>, document: &mut Document) {
    let name = document.weighing.name.as_deref().unwrap_or("weight");
    if let Some(old) = document.weights.replace(weights).filter(|_| find(columns, name).is_none()) {
        let known = (0..).zip(old).filter(|(_, weight)| !weight.is_nan());
        let rows = known.clone().map(|(row, _)| row).collect();
        let values: Texts = known.map(|(_, weight)| format!("{weight:?}")).collect();
        columns.push(RawColumn::new(name, rows, values));
    }
}
