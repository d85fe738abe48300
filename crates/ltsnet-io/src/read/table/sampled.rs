//! A table whose dialect and first rows are known, and the ways through its rows.

use super::{arrows, decimals};
use crate::build::{Attributes, Builder, ColumnId, Warnings};
use crate::error::Result;
use crate::input::Origin;
use crate::read::rows::{Dialect, Row, Rows};
use crate::text::{NO_BREAK_SPACE, content_lines, has_no_break_space, is_one_of, lines};
use crate::{formula, number};

/// What heads the sums beside a matrix. `All` is pandas' word, and `Sum` is R's.
pub(super) const MARGINS: &str = "total totals all sum";

pub(crate) struct Table<'a> {
    pub(super) text: &'a str,
    pub(super) dialect: Dialect,
    pub(super) origin: Origin,
    /// Empty columns to the left of the table.
    pub(super) margin: usize,
    /// Whether arrows divide the names, and spaces do not.
    pub(super) has_spaced_names: bool,
    /// The first rows, from the header on.
    pub(super) sample: Vec<Row<'a>>,
    /// Whether the sample reaches the end of the table.
    pub(super) is_complete: bool,
    /// The line of the first of the titles above the table.
    pub(super) title_line: Option<usize>,
    /// The column names, where a comment above the table gives them.
    pub(super) commented_header: Option<Row<'a>>,
    /// A table of nodes that stands above this one in the same text.
    pub(super) nodes_above: Option<Box<Table<'a>>>,
}

impl<'a> Table<'a> {
    pub(super) fn top_row(&self) -> &Row<'a> {
        self.commented_header.as_ref().unwrap_or(&self.sample[0])
    }

    pub(super) fn split_header(&self, has_header: bool) -> (Option<&Row<'a>>, &[Row<'a>]) {
        let taken = usize::from(has_header && self.commented_header.is_none());
        (has_header.then(|| self.top_row()), &self.sample[taken..])
    }

    pub(super) fn warn_of_titles(&self, warnings: &mut Warnings) {
        if let Some(line) = self.title_line {
            warnings.add_at(line, "What stands above the table was skipped");
        }
    }

    /// Among plain spaces, one may have been meant to divide two names or to hold one together.
    pub(super) fn warn_of_no_break_spaces(&self, warnings: &mut Warnings) {
        if self.dialect.delimiter == b' '
            && has_no_break_space(self.text)
            && let Some((line, _)) =
                content_lines(self.text, b"#%").find(|(_, line)| line.contains(NO_BREAK_SPACE))
        {
            warnings.add_at(line, "A no-break space was kept as part of a name");
        }
    }

    /// The comments above the first row.
    pub(super) fn leading_comments(&self) -> impl Iterator<Item = &'a str> {
        let first_line = if self.dialect.has_comments { self.sample[0].line } else { 0 };
        let above = content_lines(self.text, b"").take_while(move |&(number, _)| number < first_line);
        above.filter_map(|(_, line)| line.strip_prefix(['#', '%']))
    }

    /// The text above a line.
    pub(super) fn text_above(&self, line: usize) -> &'a str {
        let start =
            lines(self.text).nth(line - 1).map(|(_, line)| line.as_ptr().addr() - self.text.as_ptr().addr());
        &self.text[..start.unwrap_or(self.text.len())]
    }

    /// The number of rows from the sample's first on, if no cell spans lines.
    pub(super) fn row_count(&self) -> usize {
        if self.is_complete {
            return self.sample.len();
        }
        content_lines(self.text, b"#%").filter(|&(number, _)| number >= self.sample[0].line).count()
    }

    /// Visits every row of the table from the first of `body`, which is the end of the sample.
    pub(super) fn for_each_row(
        &self,
        body: &[Row],
        builder: &mut Builder,
        visit: &mut dyn FnMut(&Row<'a>, &mut Builder) -> Result<()>,
    ) -> Result<()> {
        self.for_each_row_but(body, builder, &|_, _| Ok(()), visit)
    }

    /// The same, but after each row `take_some` may take the next ones for itself.
    pub(super) fn for_each_row_but(
        &self,
        body: &[Row],
        builder: &mut Builder,
        take_some: &dyn Fn(&mut Rows<'a>, &mut Builder) -> Result<()>,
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
                take_some(&mut rows, builder)?;
            }
        }
        Ok(())
    }

    pub(super) fn is_total(&self, row: &Row) -> bool {
        let (name, next) = (row.cell(self.margin), row.cell(self.margin + 1));
        self.dialect.delimiter != b' '
            && row.width > 1
            && (["total", "totals", "grand total"].iter().any(|word| name.eq_ignore_ascii_case(word))
                || row.width > 3 && is_one_of(name, MARGINS) && row.iter().skip(1).all(number::is_real))
            && (next.is_empty() || number::is_real(next))
    }

    pub(super) fn tidy(&self, row: &mut Row) {
        if self.margin > 0 && row.iter().take(self.margin).all(str::is_empty) {
            row.cells.drain(..self.margin);
            row.width -= self.margin;
        }
        if self.has_spaced_names {
            arrows::join_names(row);
        }
        if self.origin == Origin::Text && self.dialect.delimiter != b' ' {
            row.cells.iter_mut().for_each(formula::unguard);
        }
    }

    /// A column of attributes for each name, but for those that `is_taken` by another role.
    pub(super) fn attribute_columns(
        &self,
        names: &[String],
        body: &[Row],
        is_taken: &dyn Fn(usize) -> bool,
        attributes: &mut Attributes,
        warnings: &mut Warnings,
    ) -> Vec<(usize, ColumnId)> {
        let mut columns = Vec::new();
        for (index, name) in names.iter().enumerate().filter(|&(index, _)| !is_taken(index)) {
            let column = attributes.column(name);
            if decimals::has_comma(body, index, self.dialect.delimiter, warnings) {
                attributes.use_decimal_comma(column);
            }
            columns.push((index, column));
        }
        columns
    }
}

/// Gives a node or an edge the cells of its row, in the columns that [`Table::attribute_columns`] made.
pub(super) fn put_cells(row: &Row, columns: &[(usize, ColumnId)], owner: u32, attributes: &mut Attributes) {
    for &(index, column) in columns.iter().take_while(|&&(index, _)| index < row.cells.len()) {
        attributes.put(column, owner, row.cell(index));
    }
}
