use anyhow::Result;
use ltsnet::{EdgeWeights, Weighted};
use serde::Serialize;

use crate::input::Input;
use crate::{console, weights};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,

    /// Print JSON
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Info<'a> {
    format: &'a str,
    nodes: usize,
    edges: usize,
    components: usize,
    edge_weights: EdgeWeights,
    weight_name: Option<&'a str>,
    warnings: &'a [String],
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let document = self.input.read()?;
        let graph = document.graph();
        let info = Info {
            format: document.format().name(),
            nodes: graph.node_count(),
            edges: graph.edge_count(),
            components: graph.components().count(),
            edge_weights: Weighted::new(graph, EdgeWeights::Auto).sense(),
            weight_name: document.weight_name(),
            warnings: document.warnings(),
        };
        if self.json {
            return Ok(console::write_json(&info, &mut std::io::stdout())?);
        }
        let mut fields = vec![
            ("format", info.format.to_owned()),
            ("nodes", info.nodes.to_string()),
            ("edges", info.edges.to_string()),
            ("components", info.components.to_string()),
        ];
        let weights = weights::describe(&document, EdgeWeights::Auto, info.edge_weights);
        fields.push(("weights", weights.unwrap_or_else(|| "none".to_owned())));
        fields.extend(info.warnings.iter().map(|warning| ("warning", warning.clone())));
        Ok(console::print_fields(&fields)?)
    }
}
