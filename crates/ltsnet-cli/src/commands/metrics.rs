use std::path::PathBuf;

use anyhow::Result;
use ltsnet::Weighted;
use ltsnet_analysis::{Metric, measure_with};
use ltsnet_io::ReadOptions;

use crate::flags::Flags;
use crate::weights::EdgeWeightsFlag;
use crate::{console, input};

#[derive(clap::Args)]
pub struct Arguments {
    /// The graph file, in any known format; - is standard input
    #[arg(value_name = "IN")]
    graph: PathBuf,

    /// A table of id, x and y, or a graph file with positions; without it, IN's own are scored
    positions: Option<PathBuf>,

    /// Print JSON
    #[arg(long)]
    json: bool,

    /// The seed of the sample on which a large graph is scored
    #[arg(long, value_name = "NUMBER", default_value_t = 0)]
    seed: u32,

    #[command(flatten)]
    read_options: Flags<ReadOptions>,

    #[command(flatten)]
    weights: Flags<EdgeWeightsFlag>,
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let document = input::read_document(&[&self.graph], &self.read_options.0)?;
        input::show_warnings(&document);
        let positions = match &self.positions {
            Some(path) => input::read_positions(path, &document)?,
            None => input::own_positions(&document)?,
        };
        let (graph, Flags(EdgeWeightsFlag(options))) = (document.graph(), self.weights);
        let metrics = measure_with(&graph, options.weighting(), &positions, self.seed)?;
        Weighted::new(graph, options.weighting()).warnings().iter().for_each(console::warn);
        if self.json {
            return Ok(console::write_json(&metrics, &mut std::io::stdout())?);
        }
        let show = |metric, value: f64, decimals: usize| {
            let note = if metrics.estimated.contains(&metric) { " (estimated from a sample)" } else { "" };
            format!("{value:.decimals$}{note}")
        };
        let mut fields = vec![
            (
                "neighbourhood preservation",
                show(Metric::NeighborhoodPreservation, metrics.neighborhood_preservation, 4),
            ),
            ("stress", show(Metric::Stress, metrics.stress, 4)),
            ("crossings", show(Metric::Crossings, metrics.crossings, 0)),
            ("shape (plain RNG)", show(Metric::Shape, metrics.shape, 4)),
        ];
        fields.extend(metrics.ties.map(|ties| ("ties", show(Metric::Ties, ties, 4))));
        fields.push(("crowded", format!("{:.4}", metrics.crowded)));
        Ok(console::print_fields(&fields)?)
    }
}
