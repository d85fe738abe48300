//! Which of several files or sheets is the graph, and which is its node table.

use super::detect;
use super::table::Table;
use crate::build::Warnings;
use crate::error::{Error, Result, quote};
use crate::input::{Part, file_name};
use crate::{Format, ReadOptions};

/// Each one makes all the other files be ranked again.
const MAX_NODE_TABLES: usize = 16;

pub(super) struct Candidate<'a> {
    pub part: &'a Part<'a>,
    pub format: Format,
    pub table: Option<Table<'a>>,
}

pub(super) struct Choice<'a> {
    pub graph: Candidate<'a>,
    pub nodes: Vec<(&'a Part<'a>, Table<'a>)>,
}

#[inline(never)]
pub(super) fn choose<'a>(
    parts: &'a [Part],
    options: &ReadOptions,
    warnings: &mut Warnings,
) -> Result<Choice<'a>> {
    let mut candidates = Vec::new();
    let mut refusal = Error::bad_option("no file was given");
    for part in parts {
        match Candidate::new(part, options) {
            Ok(candidate) => candidates.push(candidate),
            Err(error) if part.is_member && error.code() == "not-a-graph" => {
                warnings.add(&format!("Skipped {}: {}", quote(&part.name), error.message()));
                refusal = error.in_file(&part.name);
            }
            Err(error) => return Err(error.in_file(&part.name)),
        }
    }
    if candidates.len() < 2 {
        return Ok(Choice { graph: candidates.pop().ok_or(refusal)?, nodes: Vec::new() });
    }
    choose_among(candidates, options, warnings)
}

#[inline(never)]
fn choose_among<'a>(
    mut candidates: Vec<Candidate<'a>>,
    options: &ReadOptions,
    warnings: &mut Warnings,
) -> Result<Choice<'a>> {
    let graph = take_best(&mut candidates, &|candidate| Some(candidate.graph_rank(options)))
        .expect("there are several candidates");
    let mut nodes = Vec::new();
    while let Some(Candidate { part, table: Some(table), .. }) =
        take_best(&mut candidates, &|candidate| candidate.node_table_rank(&graph, &nodes))
    {
        nodes.push((part, table));
    }
    for Candidate { part, .. } in candidates {
        let (read, skipped) = (quote(&graph.part.name), quote(&part.name));
        if !part.is_member {
            let advice = "open one graph at a time, with at most one node table";
            return Err(Error::bad_option(format!("{skipped} is not a node table for {read}; {advice}")));
        }
        warnings.add(&format!("Read {read} and skipped {skipped}; the option \"sheet\" chooses another"));
    }
    Ok(Choice { graph, nodes })
}

/// Removes the candidate of the highest rank, and of those the largest.
fn take_best<'a>(
    candidates: &mut Vec<Candidate<'a>>,
    rank: &dyn Fn(&Candidate) -> Option<i32>,
) -> Option<Candidate<'a>> {
    let ranked =
        candidates.iter().enumerate().filter_map(|(index, it)| Some((rank(it)?, it.part.text.len(), index)));
    let (.., best) = ranked.max()?;
    Some(candidates.remove(best))
}

impl<'a> Candidate<'a> {
    fn new(part: &'a Part, options: &ReadOptions) -> Result<Self> {
        use Format::{AdjacencyList, Csv, EdgeList, Parquet, Sif, Tsv, Xlsx};
        let format = part.origin.format().or(options.format).map_or_else(|| detect::format(part), Ok)?;
        let is_table = matches!(format, EdgeList | AdjacencyList | Csv | Tsv | Xlsx | Parquet | Sif);
        let table = is_table.then(|| Table::open(part, options)).transpose()?;
        Ok(Self { part, format, table })
    }

    fn is_named(&self, words: &[&str]) -> bool {
        let name = file_name(&self.part.name).to_ascii_lowercase();
        words.iter().any(|word| name.contains(word))
    }

    fn is_named_for_nodes(&self) -> bool {
        self.is_named(&["node", "vertex", "vertices"]) && !self.is_named(&["edge", "link"])
    }

    fn graph_rank(&self, options: &ReadOptions) -> i32 {
        let Some(table) = &self.table else {
            // Archives carry coordinates and right-hand sides as dense matrices, and metadata as JSON.
            let is_dense =
                self.format == Format::MatrixMarket && super::matrix_market::is_dense(&self.part.text);
            return if is_dense || self.format == Format::Json && self.part.is_member { 3 } else { 20 };
        };
        let names_ends = table.names_endpoints() || table.has_chosen_columns(options);
        8 * i32::from(names_ends) + 4 * i32::from(self.is_named(&["edge", "link"]))
            - 4 * i32::from(self.is_named_for_nodes())
            - 2 * i32::from(table.names_an_id())
            - i32::from(table.has_distinct_first_cells())
    }

    /// After the first node table, only one that lists other nodes of the graph counts, as films do after people.
    fn node_table_rank(&self, graph: &Candidate, taken: &[(&Part, Table)]) -> Option<i32> {
        let table = self.table.as_ref()?;
        let describes_nodes = || graph.table.as_ref().is_some_and(|edges| table.describes_nodes_of(edges));
        if table.names_endpoints() && !self.is_named_for_nodes() && !describes_nodes() {
            return None;
        }
        let lists_ends = graph.table.as_ref().is_some_and(|edges| table.lists_names_in(edges));
        if let Some((_, last)) = taken.last() {
            return (taken.len() < MAX_NODE_TABLES
                && lists_ends
                && table.names_an_id()
                && !table.lists_names_in(last))
            .then_some(0);
        }
        let rank = 4 * i32::from(self.is_named_for_nodes())
            + 2 * i32::from(table.names_an_id())
            + 3 * i32::from(lists_ends);
        let was_given = !self.part.is_member && table.has_distinct_first_cells();
        (rank > 0 || was_given).then_some(rank + i32::from(table.has_distinct_first_cells()))
    }
}
