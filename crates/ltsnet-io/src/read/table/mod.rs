//! Tables: edge lists, CSV, TSV, SIF and sheets. A sample of the rows decides how all of them are read.

mod adjacency;
mod arrows;
mod borders;
mod columns;
mod decimals;
mod dialect;
mod edge_cells;
mod edge_index;
mod edges;
mod ends;
mod entries;
mod evidence;
mod first_row;
mod header;
mod joined;
mod lists;
mod matrix;
mod measures;
mod nodes;
mod numbering;
mod prose;
mod reading;
mod real_ids;
mod references;
mod referring_rows;
mod roles;
mod sample;
mod sampled;
mod shape;
mod times;

pub(super) use sampled::Table;

use crate::build::{Builder, WeightChoice, meaning_of};
use crate::error::{Error, Result};
use crate::input::Part;
use crate::{Format, ReadOptions, TableKind};
use reading::Reading;
use references::References;
use sample::take_sample;

impl<'a> Table<'a> {
    #[inline(never)]
    pub fn open(part: &'a Part, options: &ReadOptions) -> Result<Self> {
        let text = &*part.text;
        let (dialect, hint_line) = dialect::choose(part, options);
        let (mut sample, is_complete) = take_sample(text, dialect);
        let is_complete = is_complete?;
        sample.retain(|row| row.line > hint_line);
        let margin = sample.iter().map(|row| row.iter().take_while(|cell| cell.is_empty()).count()).min();
        let margin =
            margin.ok_or_else(|| Error::not_a_graph("the file holds only comments or empty cells"))?;
        let mut table = Self {
            text,
            dialect,
            origin: part.origin,
            margin,
            has_spaced_names: dialect.delimiter == b' ' && arrows::divide_names(&sample),
            sample: Vec::new(),
            is_complete,
            title_line: None,
            commented_header: None,
            nodes_above: None,
        };
        if is_complete && sample.len() > 1 {
            sample.pop_if(|row| table.is_total(row));
        }
        sample.iter_mut().for_each(|row| table.tidy(row));
        if part.origin.is_frame() {
            return Ok(Self { sample, ..table });
        }
        if let Some((nodes, edges)) =
            header::stacked(&sample).filter(|_| options.table != Some(TableKind::Nodes))
        {
            let text = table.text_above(sample[nodes.end].line);
            let below = sample.split_off(edges);
            sample.truncate(nodes.end);
            let sample = std::mem::replace(&mut sample, below).split_off(nodes.start);
            let above =
                Self { text, sample, is_complete: true, commented_header: None, nodes_above: None, ..table };
            table.nodes_above = Some(Box::new(above));
        } else if is_complete && borders::ends_in_names(&sample) {
            // The names of a matrix's columns are read as its header, wherever they stand.
            let mut names = sample.remove(sample.len() - 1);
            table.text = table.text_above(std::mem::replace(&mut names.line, sample[0].line));
            sample.insert(0, names);
        }
        let titles = header::count_titles(&sample, dialect.delimiter, options);
        table.title_line = (titles > 0).then(|| sample[0].line);
        table.sample = sample.split_off(titles);
        if header::is_underlined(&table) {
            table.title_line.get_or_insert(table.sample.remove(1).line);
        }
        table.commented_header = header::in_comment(&table);
        Ok(table)
    }

    #[inline(never)]
    pub fn read_graph(&self, part: &Part, options: &ReadOptions, builder: &mut Builder) -> Result<()> {
        let header = options.header.or(self.origin.is_frame().then_some(true));
        let options = &ReadOptions { header, ..options.clone() };
        let reading = Reading::new(self, part, options, &mut builder.warnings)?;
        builder.table = Some(reading.preview());
        self.warn_of_no_break_spaces(&mut builder.warnings);
        builder.format = self.origin.format().unwrap_or(match (self.dialect.delimiter, reading.kind) {
            (b' ' | b'\t', TableKind::Interactions) => Format::Sif,
            (b' ' | b'\t', TableKind::Adjacency) => Format::AdjacencyList,
            (b'\t', _) if reading.header.is_some() && self.commented_header.is_none() => Format::Tsv,
            (b' ' | b'\t', _) => Format::EdgeList,
            _ => Format::Csv,
        });
        if let Some(column) = reading.weight {
            builder.weighing.name = reading.header.map(|_| reading.names[column].clone());
            builder.weighing.meaning = meaning_of(&reading.names[column]).unwrap_or_default();
            if options.weight.is_some() {
                builder.weight_choice = WeightChoice::Made;
            }
        }
        if self.nodes_above.is_some() {
            builder
                .warnings
                .add_at(self.sample[0].line, "The rows above the table of edges were read as its nodes");
        }
        match reading.kind {
            TableKind::Edges => {
                match reading.references.as_ref().filter(|it| Some(it.ends()) == reading.ends) {
                    Some(references) => referring_rows::read(references, self, &reading, builder),
                    None => edges::read(self, &reading, builder),
                }
            }
            TableKind::EdgeIndex => edge_index::read(self, builder),
            TableKind::Adjacency => adjacency::read_lists(self, &reading, builder),
            TableKind::Interactions => adjacency::read_interactions(self, &reading, builder),
            TableKind::Matrix => matrix::read(self, &reading, builder),
            TableKind::Nodes => nodes::read(self, reading.header, reading.body, builder),
        }?;
        self.nodes_above.as_ref().map_or(Ok(()), |nodes| nodes.read_nodes(builder))
    }

    /// Adds this table's rows to a graph that has been read, as its nodes' attributes.
    #[inline(never)]
    pub fn read_nodes(&self, builder: &mut Builder) -> Result<()> {
        self.warn_of_titles(&mut builder.warnings);
        let (header, body) = self.split_header(nodes::has_header(self, builder.ids()));
        nodes::read(self, header, body, builder)
    }

    #[inline(never)]
    pub fn names_endpoints(&self) -> bool {
        let (top, body) = (self.top_row(), self.split_header(true).1);
        header::endpoints(top).is_some()
            || joined::column(top, body).is_some()
            || first_row::bare_endpoints(top, body).is_some()
    }

    #[inline(never)]
    pub fn lists_names_in(&self, other: &Table) -> bool {
        nodes::lists_names_in(self, other)
    }

    /// Whether the names or the values of two columns show them to be ends.
    pub fn shows_ends(&self, options: &ReadOptions) -> bool {
        let (top, body) = (self.top_row(), self.split_header(true).1);
        self.names_endpoints()
            || self.has_chosen_columns(options)
            || header::counts_columns(top)
            || header::twin_columns(top).is_some()
            || evidence::has_akin_columns(body)
            || References::find(top, body).is_some()
    }

    pub fn names_an_id(&self) -> bool {
        header::id_column(self.top_row()).is_some()
    }

    pub fn describes_nodes_of(&self, edges: &Table) -> bool {
        nodes::describes_nodes_of(self, edges)
    }

    pub fn has_chosen_columns(&self, options: &ReadOptions) -> bool {
        header::has_chosen_names(self.top_row(), options)
    }

    pub fn has_distinct_first_cells(&self) -> bool {
        evidence::distinct(&self.sample, 0) == self.sample.len()
    }
}
