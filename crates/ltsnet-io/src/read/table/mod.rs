//! Tables: edge lists, CSV, TSV, SIF and sheets. A sample of the rows decides how all of them are read.

mod adjacency;
mod columns;
mod dialect;
mod edges;
mod ends;
mod first_row;
mod frame;
mod header;
mod matrix;
mod nodes;
mod plan;
mod prose;
mod shape;

use super::rows::{Dialect, Row, Rows};
use crate::build::{Attributes, Builder, ColumnId, Names, WeightChoice, meaning_of};
use crate::error::{Error, Result};
use crate::input::{Part, content_lines};
use crate::{Format, ReadOptions, TableKind, formula, number};
use plan::Plan;

const SAMPLE_ROWS: usize = 500;
const SAMPLE_CELLS: usize = 100_000;

pub(super) struct Table<'a> {
    text: &'a str,
    dialect: Dialect,
    is_sheet: bool,
    /// Empty columns to the left of the table.
    margin: usize,
    /// The first rows, from the header on.
    sample: Vec<Row<'a>>,
    /// Whether the sample reaches the end of the table.
    is_complete: bool,
    /// The line of the first of the titles above the table.
    title_line: Option<usize>,
    /// The column names, where a comment above the table gives them.
    commented_header: Option<Row<'a>>,
}

impl<'a> Table<'a> {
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
            is_sheet: part.is_sheet,
            margin,
            sample: Vec::new(),
            is_complete,
            title_line: None,
            commented_header: None,
        };
        if is_complete && sample.len() > 1 {
            sample.pop_if(|row| table.is_total(row));
        }
        sample.iter_mut().for_each(|row| table.tidy(row));
        let titles = header::count_titles(&sample, dialect.delimiter, options);
        table.title_line = (titles > 0).then(|| sample[0].line);
        table.sample = sample.split_off(titles);
        table.commented_header = header::in_comment(&table);
        Ok(table)
    }

    #[inline(never)]
    pub fn read_graph(&self, part: &Part, options: &ReadOptions, builder: &mut Builder) -> Result<()> {
        let plan = Plan::new(self, part, options, &mut builder.warnings)?;
        builder.table = Some(plan.preview());
        self.warn_of_no_break_spaces(&mut builder.warnings);
        builder.format = match (self.dialect.delimiter, plan.kind) {
            _ if self.is_sheet => Format::Xlsx,
            (b' ' | b'\t', TableKind::Interactions) => Format::Sif,
            (b' ' | b'\t', TableKind::Adjacency) => Format::AdjacencyList,
            (b'\t', _) if plan.header.is_some() && self.commented_header.is_none() => Format::Tsv,
            (b' ' | b'\t', _) => Format::EdgeList,
            _ => Format::Csv,
        };
        if let Some(column) = plan.weight {
            builder.weighing.name = plan.header.map(|_| plan.names[column].clone());
            builder.weighing.meaning = meaning_of(&plan.names[column]).unwrap_or_default();
            if options.weight.is_some() {
                builder.weight_choice = WeightChoice::Made;
            }
        }
        match plan.kind {
            TableKind::Edges => edges::read(self, &plan, builder),
            TableKind::Adjacency => adjacency::read_lists(self, &plan, builder),
            TableKind::Interactions => adjacency::read_interactions(self, &plan, builder),
            TableKind::Matrix => matrix::read(self, &plan, builder),
            TableKind::Nodes => nodes::read(self, plan.header, plan.body, builder),
        }
    }

    /// Adds this table's rows to a graph that has been read, as its nodes' attributes.
    pub fn read_nodes(&self, builder: &mut Builder) -> Result<()> {
        self.warn_of_titles(&mut builder.warnings);
        let (header, body) = self.split_header(nodes::has_header(self, builder.ids()));
        nodes::read(self, header, body, builder)
    }

    pub fn names_endpoints(&self) -> bool {
        header::endpoints(self.top_row()).is_some()
    }

    pub fn names_an_id(&self) -> bool {
        header::id_column(self.top_row()).is_some()
    }

    pub fn has_chosen_columns(&self, options: &ReadOptions) -> bool {
        header::has_chosen_names(self.top_row(), options)
    }

    pub fn has_distinct_first_cells(&self) -> bool {
        column_values(&self.sample, 0).len() == self.sample.len()
    }

    fn top_row(&self) -> &Row<'a> {
        self.commented_header.as_ref().unwrap_or(&self.sample[0])
    }

    fn split_header(&self, has_header: bool) -> (Option<&Row<'a>>, &[Row<'a>]) {
        let taken = usize::from(has_header && self.commented_header.is_none());
        (has_header.then(|| self.top_row()), &self.sample[taken..])
    }

    fn warn_of_titles(&self, warnings: &mut crate::build::Warnings) {
        if let Some(line) = self.title_line {
            warnings.add_at(line, "What stands above the table was skipped");
        }
    }

    /// Among plain spaces, one may have been meant to divide two names or to hold one together.
    fn warn_of_no_break_spaces(&self, warnings: &mut crate::build::Warnings) {
        if self.dialect.delimiter == b' '
            && memchr::memmem::find(self.text.as_bytes(), "\u{a0}".as_bytes()).is_some()
            && let Some((line, _)) = content_lines(self.text, b"#%").find(|(_, line)| line.contains('\u{a0}'))
        {
            warnings.add_at(line, "A no-break space was kept as part of a name");
        }
    }

    /// The comments above the first row.
    fn leading_comments(&self) -> impl Iterator<Item = &'a str> {
        let first_line = if self.dialect.has_comments { self.sample[0].line } else { 0 };
        let above = content_lines(self.text, b"").take_while(move |&(number, _)| number < first_line);
        above.filter_map(|(_, line)| line.strip_prefix(['#', '%']))
    }

    /// The number of rows from the sample's first on, if no cell spans lines.
    fn row_count(&self) -> usize {
        if self.is_complete {
            return self.sample.len();
        }
        content_lines(self.text, b"#%").filter(|&(number, _)| number >= self.sample[0].line).count()
    }

    /// Visits every row of the table from the first of `body`, which is the end of the sample.
    fn for_each_row(
        &self,
        body: &[Row],
        builder: &mut Builder,
        visit: &mut dyn FnMut(&Row<'a>, &mut Builder) -> Result<()>,
    ) -> Result<()> {
        let first_line =
            body.first().map_or_else(|| self.sample[self.sample.len() - 1].line + 1, |row| row.line);
        let (mut rows, mut row) = (Rows::new(self.text, self.dialect), Row::default());
        while rows.next_into(&mut row)? {
            if row.line < first_line {
            } else if self.is_total(&row) && !rows.clone().next_into(&mut Row::default())? {
                builder.warnings.add_at(row.line, "A last row of totals was skipped");
            } else {
                if row.has_stray_quote {
                    builder.warnings.add_at(row.line, "A quote that encloses no cell was kept as text");
                }
                self.tidy(&mut row);
                visit(&row, builder).map_err(|error| error.at(row.line))?;
            }
        }
        Ok(())
    }

    fn is_total(&self, row: &Row) -> bool {
        let (name, next) = (row.cell(self.margin), row.cell(self.margin + 1));
        self.dialect.delimiter != b' '
            && row.width > 1
            && ["total", "totals", "grand total"].iter().any(|word| name.eq_ignore_ascii_case(word))
            && (next.is_empty() || number::is_real(next))
    }

    fn tidy(&self, row: &mut Row) {
        if self.margin > 0 && row.iter().take(self.margin).all(str::is_empty) {
            row.cells.drain(..self.margin);
            row.width -= self.margin;
        }
        if !self.is_sheet && self.dialect.delimiter != b' ' {
            row.cells.iter_mut().for_each(formula::unguard);
        }
    }

    /// A column of attributes for each name, but for those that `is_taken` by another role.
    fn attribute_columns(
        &self,
        names: &[String],
        body: &[Row],
        is_taken: &dyn Fn(usize) -> bool,
        attributes: &mut Attributes,
    ) -> Vec<(usize, ColumnId)> {
        let mut columns = Vec::new();
        for (index, name) in names.iter().enumerate().filter(|&(index, _)| !is_taken(index)) {
            let column = attributes.column(name);
            if columns::has_decimal_comma(body, index, self.dialect.delimiter) {
                attributes.use_decimal_comma(column);
            }
            columns.push((index, column));
        }
        columns
    }
}

/// The first rows, and whether they are all; or the rows above a fault, and that fault.
fn take_sample(text: &str, dialect: Dialect) -> (Vec<Row<'_>>, Result<bool>) {
    let (mut rows, mut sample, mut cells) = (Rows::new(text, dialect), Vec::new(), 0);
    while sample.len() < SAMPLE_ROWS && (cells < SAMPLE_CELLS || sample.len() < 4) {
        let mut row = Row::default();
        match rows.next_into(&mut row) {
            Ok(true) => cells += row.width,
            end => return (sample, end.map(|_| true)),
        }
        sample.push(row);
    }
    (sample, Ok(false))
}

/// The distinct values in a column.
fn column_values(rows: &[Row], column: usize) -> Names {
    rows.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty()).collect()
}

/// The share of the rows for which `test` holds.
fn share(rows: &[Row], test: &dyn Fn(&Row) -> bool) -> f64 {
    rows.iter().filter(|row| test(row)).count() as f64 / rows.len().max(1) as f64
}

fn widest(rows: &[Row]) -> usize {
    rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)
}
