//! Decides what a table's rows and columns stand for, and says what was a guess.

use super::entries::Borders;
use super::first_row::{bare_endpoints, is_first_edge, is_node_list, is_size_line, is_unfamiliar_header};
use super::numbering::{self, Numbering};
use super::references::References;
use super::sample::{share, widest};
use super::sampled::Table;
use super::{arrows, borders, columns, edge_index, header, prose, shape};
use crate::build::Warnings;
use crate::error::{Error, Result};
use crate::input::Part;
use crate::read::rows::Row;
use crate::text::is_one_of;
use crate::{Format, OtherReading, ReadOptions, TableKind, TablePreview, number};

/// Enough for a user to see what each column holds.
const PREVIEW_ROWS: usize = 8;
/// A matrix has a column for each node, and a preview must stay small.
const PREVIEW_COLUMNS: usize = 200;

pub(super) struct Reading<'t, 'a> {
    pub kind: TableKind,
    pub header: Option<&'t Row<'a>>,
    /// The sample without the header.
    pub body: &'t [Row<'a>],
    pub names: Vec<String>,
    pub borders: Option<Borders>,
    /// The source and the target column of a table of edges. They are one if its cells hold both ends.
    pub ends: Option<[usize; 2]>,
    /// The columns that name other rows, if each row is a node.
    pub references: Option<References>,
    pub weight: Option<usize>,
    /// A column without a name that holds the edges' times, as its place or its order tells.
    pub clock: Option<usize>,
    pub directed: bool,
    pub ambiguous: bool,
    other: Option<OtherReading>,
}

impl<'t, 'a> Reading<'t, 'a> {
    pub fn new(
        table: &'t Table<'a>,
        part: &Part,
        options: &ReadOptions,
        warnings: &mut Warnings,
    ) -> Result<Self> {
        table.warn_of_titles(warnings);
        let chosen_kind = chosen_kind(options);
        let is_named = table.names_endpoints() && !is_first_edge(table) || table.has_chosen_columns(options);
        let is_index = (chosen_kind.is_none() && !is_named).then(|| edge_index::recognize(table)).flatten();
        let borders = match chosen_kind {
            Some(TableKind::Matrix) => {
                Some(borders::recognize(table).unwrap_or_else(|| borders::assume(table, options.header)))
            }
            None if !is_named && is_index.is_none() => borders::recognize(table)
                .filter(|borders| borders.names_columns || options.header != Some(true)),
            _ => None,
        };
        let is_sure = is_named || table.commented_header.is_some() || is_node_list(table);
        let numbering = options.header.is_none().then(|| numbering::judge(table)).flatten();
        let is_sure = is_sure || numbering == Some(Numbering::Header);
        let has_header = match &borders {
            Some(borders) => borders.names_columns,
            None => options.header.unwrap_or_else(|| is_sure || is_unfamiliar_header(&table.sample)),
        };
        let (header, mut body) = table.split_header(has_header);
        if borders.is_none() && options.header.is_none() && is_size_line(table) {
            warnings.add_at(body[0].line, "The first line was read as the numbers of nodes and edges");
            body = &body[1..];
        }
        let kind = match chosen_kind {
            Some(kind) => kind,
            None if is_index.is_some() => TableKind::EdgeIndex,
            None if borders.is_some() => TableKind::Matrix,
            None if is_named && !is_sentence(table) => TableKind::Edges,
            None => guess_kind(table, part, header, body)?,
        };
        let named_ends =
            header.and_then(|header| header::endpoints(header).or_else(|| bare_endpoints(header, body)));
        let directed =
            says_directed(table).or(named_ends.map(|ends| ends.directed)).or(arrows::direction(body));
        let (names, directed) = (columns::names(header, body), directed.unwrap_or(false));
        let mut reading = Self {
            kind,
            header,
            body,
            names,
            borders,
            ends: None,
            references: header
                .filter(|_| named_ends.is_none() && matches!(kind, TableKind::Edges | TableKind::Nodes))
                .and_then(|header| References::find(header, body))
                .map(|found| if options.target.is_some() { found.into_chosen() } else { found }),
            weight: None,
            clock: None,
            directed,
            ambiguous: false,
            other: None,
        };
        let guess = match kind {
            TableKind::Edges => {
                reading.choose_columns(options, numbering == Some(Numbering::Doubtful), warnings)?
            }
            _ if chosen_kind.is_some() => None,
            TableKind::Interactions if part.has_extension("sif") => None,
            _ => {
                let is_close = is_index == Some(false)
                    || reading.borders.as_ref().is_some_and(|borders| borders.is_doubtful)
                    || kind == TableKind::Interactions
                        && table.dialect.delimiter != b' '
                        && widest(body) == 3;
                if is_close {
                    reading.offer("with an edge in each row".into(), has_header, None);
                }
                if let Some(ends) = reading.references.as_ref().map(References::ends) {
                    reading.offer(format!("with edges {}", reading.course(ends)), true, Some(ends));
                }
                Some(description(kind).into())
            }
        };
        match (guess, &reading.other) {
            (Some(guess), Some(other)) => {
                warnings.add(&format!("{guess}; it could also be read {}", other.description))
            }
            (Some(guess), None) => warnings.add(&guess),
            (None, _) => {}
        }
        Ok(reading)
    }

    /// Notes that the table could be one of edges, read in another way. The first such doubt is the one to ask about.
    pub fn offer(&mut self, description: String, header: bool, ends: Option<[usize; 2]>) {
        let (source, target) = (ends.map(|ends| ends[0]), ends.map(|ends| ends[1]));
        self.ambiguous = true;
        self.other.get_or_insert(OtherReading {
            description,
            kind: TableKind::Edges,
            header,
            source,
            target,
        });
    }

    /// The unnamed column of row numbers that R and pandas write.
    pub fn is_row_number(&self, column: usize) -> bool {
        let is_unnamed =
            self.header.is_some() && ["column 1", "Unnamed: 0"].contains(&self.names[column].as_str());
        column == 0 && is_unnamed && self.names.len() > 2 && columns::is_numeric(self.body, 0)
    }

    /// Whether a column has no name but its number, as in pandas' `2` or R's `V3`.
    pub fn is_nameless(&self, column: usize) -> bool {
        self.header.is_none() || number::unsigned(self.names[column].trim_start_matches(['V', 'X'])).is_some()
    }

    pub fn preview(&self) -> TablePreview {
        let needed =
            self.ends.iter().flatten().chain(&self.weight).map(|column| column + 1).max().unwrap_or(0);
        let count = self.names.len().min(PREVIEW_COLUMNS.max(needed));
        let cells =
            |row: &Row| (0..count).map(|column| row.cell(column).chars().take(100).collect()).collect();
        TablePreview {
            kind: self.kind,
            columns: self.names[..count].to_vec(),
            rows: self.body.iter().take(PREVIEW_ROWS).map(cells).collect(),
            header: self.header.is_some(),
            source: self.ends.map(|ends| ends[0]),
            target: self.ends.map(|ends| ends[1]),
            weight: self.weight,
            ambiguous: self.ambiguous,
            other: self.other.clone(),
        }
    }
}

fn description(kind: TableKind) -> &'static str {
    match kind {
        TableKind::Edges => "Each row was read as an edge",
        TableKind::EdgeIndex => "The table was read as a row of sources above a row of targets",
        TableKind::Matrix => "The table was read as an adjacency matrix",
        TableKind::Nodes => "The table lists nodes and no edges; open it together with its edge table",
        TableKind::Adjacency => "Each row was read as a node and its neighbours",
        TableKind::Interactions => "Each row was read as a node, a relation and its targets",
    }
}

fn chosen_kind(options: &ReadOptions) -> Option<TableKind> {
    options.table.or(match options.format {
        Some(Format::Sif) => Some(TableKind::Interactions),
        Some(Format::AdjacencyList) => Some(TableKind::Adjacency),
        Some(Format::EdgeList) => Some(TableKind::Edges),
        _ => (options.source.is_some() || options.target.is_some()).then_some(TableKind::Edges),
    })
}

pub(super) fn no_graph() -> Error {
    Error::not_a_graph(
        "the text holds no edge list, table or other known graph format; an edge needs two columns with values",
    )
}

fn guess_kind(table: &Table, part: &Part, header: Option<&Row>, body: &[Row]) -> Result<TableKind> {
    let is_sif = part.has_extension("sif");
    Ok(if header.is_some() && is_node_list(table) {
        TableKind::Nodes
    } else if header.is_none() && is_sif && (widest(body) == 1 || shape::is_interactions(body, true)) {
        TableKind::Interactions
    } else if widest(body) < 2 || prose::is_prose(&table.sample, table.dialect.delimiter) {
        return Err(no_graph());
    } else if header.is_none() && shape::is_interactions(body, false) {
        TableKind::Interactions
    } else if header.is_none_or(|header| header.width < widest(body)) && shape::is_adjacency(table, body) {
        TableKind::Adjacency
    } else if header.is_none() && share(body, &|row| row.filled() >= 2) < 0.5 {
        return Err(no_graph());
    } else {
        TableKind::Edges
    })
}

/// A sentence may hold the words "from" and "to" as a header does.
fn is_sentence(table: &Table) -> bool {
    table.dialect.delimiter == b' ' && prose::is_prose(&table.sample, b' ')
}

/// What the comments of SNAP and KONECT say about direction.
fn says_directed(table: &Table) -> Option<bool> {
    table.leading_comments().take(10).flat_map(|comment| comment.split_ascii_whitespace().take(3)).find_map(
        |word| is_one_of(word, "directed asym undirected sym bip").then(|| is_one_of(word, "directed asym")),
    )
}
