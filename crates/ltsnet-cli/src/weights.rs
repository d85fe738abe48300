//! The choice of what edge weights mean, for the commands that take no other layout option, and how it is told.

use ltsnet::{EdgeWeights, OPTIONS, Options};
use ltsnet_io::Document;

use crate::flags::{Declared, layout_flag};

/// Layout options of which only `edge_weights` can be set.
#[derive(Default)]
pub struct EdgeWeightsFlag(pub Options);

impl Declared for EdgeWeightsFlag {
    const HEADING: &str = "Weights";

    fn flags() -> impl Iterator<Item = clap::Arg> {
        OPTIONS.iter().filter(|spec| spec.name == "edgeWeights").map(layout_flag)
    }

    fn set(&mut self, name: &str, text: &str) -> anyhow::Result<()> {
        Ok(self.0.set(name, text)?)
    }
}

/// What a document's weights were taken for, in a line. `sense` is what came of `choice`. `None` if it has none.
pub fn describe(document: &Document, choice: EdgeWeights, sense: EdgeWeights) -> Option<String> {
    let meant = document.weight_meaning();
    let subject = match (document.weight_name(), document.weights()) {
        (Some(name), _) => format!("the weights in {name:?}"),
        (None, Some(_)) => "the weights".to_owned(),
        (None, None) if meant == EdgeWeights::None && sense == EdgeWeights::None => return None,
        (None, None) => "the counts of repeated edges".to_owned(),
    };
    let is_ignored = choice == EdgeWeights::None || choice == EdgeWeights::Auto && meant == EdgeWeights::None;
    let verdict = match sense {
        EdgeWeights::Strength => "are strengths: heavier is closer",
        EdgeWeights::Length => "are lengths: distances are shortest routes",
        _ if is_ignored => "are ignored, unless --edge-weights is strength or length",
        _ => "set no tie above another",
    };
    Some(format!("{subject} {verdict}"))
}
