//! UCINET's Data Language.

mod blocks;
mod data;
mod head;
mod side;
mod tokens;

use super::cells::Cells;
use crate::build::{Builder, Names};
use crate::document::Meaning;
use crate::error::{Error, Result, quote};
use crate::limits;
use data::Tie;
use head::{Head, Layout};
use ltsnet::limits::MAX_EDGES;
use tokens::Tokens;

/// Each matrix takes time for every node, however few ties it has. So a very large graph may have fewer.
const MAX_MATRICES: usize = 1000;

pub(super) fn read(text: &str, builder: &mut Builder) -> Result<()> {
    let mut tokens = Tokens::new(text);
    let (head, matrices) = read_matrices(&mut tokens).map_err(|error| error.at(tokens.line))?;
    add_nodes(&head, builder)?;
    let first_column = if head.has_two_modes { head.rows.len() as u32 } else { 0 };
    let is_directed = !head.has_two_modes && !matches!(head.layout, Layout::UpperHalf | Layout::LowerHalf);
    let has_relations = matrices.len() > 1;
    for (index, ties) in matrices.into_iter().enumerate() {
        let (mut cells, first_edge) = (Cells::default(), builder.edges.len() as u32);
        ties.into_iter()
            .try_for_each(|(row, column, value)| cells.push(row, first_column + column, value))?;
        cells.into_edges(is_directed, builder)?;
        let relation =
            head.matrix_labels.iter().nth(index).map_or_else(|| (index + 1).to_string(), String::from);
        for edge in (first_edge..builder.edges.len() as u32).filter(|_| has_relations) {
            builder.charge_copy(&relation)?;
            builder.edge_attributes.set_text("relation", edge, &relation);
        }
    }
    // A matrix of ones has no weights, and beside one that has some its ties weigh 1.
    builder.weighing.default = Some(1.0);
    if !builder.weights().is_empty() {
        builder.weighing.meaning = Meaning::Strength;
    }
    Ok(())
}

fn read_matrices(tokens: &mut Tokens) -> Result<(Head, Vec<Vec<Tie>>)> {
    let mut head = Head::read(tokens)?;
    tokens.begin_data(head.layout == Layout::Blocks);
    let is_list = matches!(head.layout, Layout::EdgeList | Layout::NodeList);
    if head.rows.len() == 0 && !(is_list && head.rows.is_embedded) {
        return Err(Error::syntax("the DL file does not give its number of nodes, as in n=5"));
    }
    let mut matrices = Vec::new();
    while if is_list {
        tokens.peek().is_some()
    } else {
        (matrices.len() as u64) < head.matrix_count.unwrap_or(1)
    } {
        let most = MAX_MATRICES.min(MAX_EDGES / head.rows.len().max(1));
        if matrices.len() >= most {
            return Err(Error::too_large(format!("there are too many matrices; the limit is {most}")));
        }
        let read = if head.layout == Layout::Blocks { blocks::read } else { data::read };
        matrices.push(read(&mut head, tokens)?);
        if !is_list {
            tokens.take("!");
        }
    }
    if let Some(extra) = tokens.next() {
        return Err(Error::syntax(format!(
            "the DL data goes on after its last row, with {}",
            quote(extra.text)
        )));
    }
    Ok((head, matrices))
}

/// A label is its node's id. One that is taken gets a suffix, and a node without one has its number.
fn add_nodes(head: &Head, builder: &mut Builder) -> Result<()> {
    let sides = [(&head.rows, ""), (&head.columns, "c")];
    let sides = &sides[..1 + usize::from(head.has_two_modes)];
    limits::check_nodes(sides.iter().map(|(side, _)| side.len() as u64).sum())?;
    let mut ids = Names::default();
    for (side, prefix) in sides {
        let numbers = (side.labels.len()..side.len()).map(|index| format!("{prefix}{}", index + 1));
        for id in side.labels.iter().map(String::from).chain(numbers) {
            builder.node(ids.add_distinct(&id))?;
        }
    }
    Ok(())
}
