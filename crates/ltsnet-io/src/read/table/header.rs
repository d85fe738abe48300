//! Finds the header, and the columns that it names.

use super::sample::share;
use super::sampled::Table;
use crate::limits::MAX_COLUMNS;
use crate::read::rows::{Row, Rows};
use crate::text::{has_word, is_one_of, name_words};
use crate::{ReadOptions, number};
use std::ops::Range;

/// How far down a header is looked for.
pub(super) const MAX_TITLES: usize = 20;

/// Words for an edge's two ends, the surest first.
const ENDS: [(&str, &str); 12] = [
    ("source", "target"),
    ("from", "to"),
    ("source src origin orig", "target tgt trg dst dest destination"),
    ("sender", "receiver recipient"),
    ("parent", "child"),
    ("ego", "alter"),
    ("follower", "followee followed"),
    ("citing", "cited"),
    ("tail", "head"),
    ("subject", "object"),
    ("quelle von origen fuente origem", "ziel nach destino"),
    ("source", "cible"),
];

/// Words that may stand beside those, as in `FromNodeId` or `source_id`.
const FILLERS: &str = "id node nodes vertex name label key index idx";

/// The columns of an edge's ends, and whether their names speak of a direction.
#[derive(Clone, Copy)]
pub(super) struct Endpoints {
    pub columns: [usize; 2],
    pub directed: bool,
}

/// The columns whose names say that they are an edge's source and target.
pub(super) fn endpoints(row: &Row) -> Option<Endpoints> {
    if row.iter().filter(|cell| cell.len() > 1 && !number::is_real(cell)).take(2).count() < 2 {
        return None;
    }
    let names: Vec<Vec<&str>> = row.iter().take(200).map(name_words).collect();
    let find = |words: &str, may_stand_beside: &dyn Fn(&str) -> bool| {
        names.iter().position(|name| {
            name.iter().any(|word| is_one_of(word, words))
                && name.iter().all(|word| is_one_of(word, words) || may_stand_beside(word))
        })
    };
    let pair = |(source, target), may_stand_beside: &dyn Fn(&str) -> bool| {
        Some([find(source, may_stand_beside)?, find(target, may_stand_beside)?]).filter(|[a, b]| a != b)
    };
    let is_filler = |word: &str| is_one_of(word, FILLERS);
    let directed =
        marked(row, "_start", ":START_ID").zip(marked(row, "_end", ":END_ID")).map(<[usize; 2]>::from);
    let directed = directed
        .or_else(|| ENDS.iter().find_map(|&ends| pair(ends, &|_| false).or_else(|| pair(ends, &is_filler))));
    // Bare `start` and `end` are usually times, and `from_bank` is an end only beside `to_bank`.
    let is_twin = |&[a, b]: &[usize; 2]| {
        names[a].len() == names[b].len()
            && (2..4).contains(&names[a].len())
            && names[a].iter().zip(&names[b]).filter(|(a, b)| a != b).count() == 1
    };
    let directed = directed
        .or_else(|| pair(("start", "end"), &is_filler).filter(is_twin))
        .or_else(|| ENDS[..3].iter().find_map(|&ends| pair(ends, &|_| true).filter(is_twin)));
    let numbered = || {
        let is_noun = |word: &str| is_one_of(word, "id node vertex name");
        pair(("1", "2"), &is_noun).or_else(|| pair(("a", "b"), &is_noun)).filter(is_twin)
    };
    Some(Endpoints { columns: directed.or_else(numbered)?, directed: directed.is_some() })
}

/// The column that Neo4j marks: by its whole name in an export, or as in `movieId:ID(Movie)` for an import.
fn marked(row: &Row, exported: &str, imported: &str) -> Option<usize> {
    let is_marked = |name: &str| {
        is_one_of(name, exported) || name.split('(').next().is_some_and(|name| name.ends_with(imported))
    };
    row.iter().take(MAX_COLUMNS).position(is_marked)
}

/// The first two neighbouring columns named like `V1` and `V2`, `gene_a` and `gene_b`, `u` and `v`, or `row` and `col`.
pub(super) fn twin_columns(row: &Row) -> Option<[usize; 2]> {
    let is_twin = |first: usize| {
        let (a, b) = (name_words(row.cell(first)), name_words(row.cell(first + 1)));
        let (Some((mark, stem)), Some((other_mark, other_stem))) = (a.split_last(), b.split_last()) else {
            return false;
        };
        let marks = if stem.is_empty() { "ij uv" } else { "ij uv 12 ab 01" };
        let both = [*mark, other_mark].concat();
        stem == other_stem
            && (mark.len() == 1 && is_one_of(&both, marks) || is_one_of(&both, "rowcol rowcolumn"))
    };
    (0..row.cells.len().min(20)).find(|&first| is_twin(first)).map(|first| [first, first + 1])
}

/// Whether a row is 0, 1, 2 and so on, as pandas heads columns without names, perhaps after an empty corner.
pub(super) fn counts_columns(row: &Row) -> bool {
    let mut names = (0..).zip(row.iter().skip(usize::from(row.cell(0).is_empty())));
    row.filled() > 1 && names.all(|(count, name)| number::unsigned(name) == Some(count))
}

/// The column whose name says that it holds a node's id.
pub(super) fn id_column(row: &Row) -> Option<usize> {
    let find = |names| row.iter().take(200).position(|name| is_one_of(&name_words(name).concat(), names));
    let names = ["id", "nodeid vertexid key node nodes vertex", "name sharedname nodename", "label"];
    // Our own node tables start with `id` and have a `label`, and may hold an attribute such as `_id`.
    let is_ours = row.cell(0) == "id" && row.iter().take(4).any(|name| name == "label");
    marked(row, "_id", ":ID").filter(|_| !is_ours).or_else(|| names.into_iter().find_map(find))
}

pub(super) fn has_chosen_names(row: &Row, options: &ReadOptions) -> bool {
    let is_named = |name: &String| {
        number::unsigned(name).is_none() && row.iter().any(|cell| cell.eq_ignore_ascii_case(name))
    };
    [&options.source, &options.target].into_iter().flatten().any(is_named)
}

/// How many rows stand above the table: titles, notes, or a lone count of the nodes.
pub(super) fn count_titles(rows: &[Row], delimiter: u8, options: &ReadOptions) -> usize {
    // Divided at its spaces, the title "Trade from Spain to Peru" names both ends, but is wider than the rows.
    let fits = |row: &Row| delimiter != b' ' || share(rows, &|other| other.width == row.width) > 0.3;
    let names_nodes =
        |row: &Row| ["id", "label"].iter().all(|name| row.iter().any(|cell| is_one_of(cell, name)));
    let is_header = |row: &Row| {
        (endpoints(row).is_some() || names_nodes(row)) && fits(row) || has_chosen_names(row, options)
    };
    if let Some(index) = rows.iter().take(MAX_TITLES).position(is_header) {
        // Among rows of data, `from,to` or `node1,node2` may be an edge like any other.
        let header = &rows[index];
        let is_sure = header.iter().any(|cell| is_one_of(cell, "source"));
        if is_sure || rows[..index].iter().all(|row| row.filled() != header.filled()) {
            return index;
        }
    }
    if let Some(index) = (0..rows.len().min(MAX_TITLES)).find(|&index| mirrors_names(&rows[index..])) {
        return index;
    }
    if let [titles, names, below, ..] = rows
        && titles.filled() < names.filled()
        && id_column(titles).is_none()
        && numbers_in(names) == 0
        // NodeXL gives groups of columns a title, which leaves gaps between them.
        && (titles.filled() < titles.cells.len() && id_column(names).is_some()
            || titles.width == names.width && !titles.cell(0).is_empty() && numbers_in(below) > 1)
    {
        return 1;
    }
    let lone = rows.iter().take(MAX_TITLES).take_while(|row| row.filled() == 1).count();
    let (above, below) = rows.split_at(lone);
    let is_regular =
        below.len() >= 2 && below[0].filled() > 1 && share(below, &|row| row.width == below[0].width) == 1.0;
    let is_title = |row: &Row| {
        let text = row.cell(0);
        let is_node = below.iter().any(|row| row.iter().any(|cell| cell == text));
        text.contains(' ') && !is_node || lone <= 2 && number::unsigned(text).is_some_and(|count| count > 2)
    };
    let is_above_header = below.first().is_some_and(|row| id_column(row).is_some());
    if is_regular && (is_above_header || above.iter().all(is_title)) { lone } else { 0 }
}

fn numbers_in(row: &Row) -> usize {
    row.iter().filter(|cell| number::is_real(cell)).count()
}

/// Whether the second row only underlines the header, or says that the columns have no units.
pub(super) fn is_underlined(table: &Table) -> bool {
    let [names, rule, below, ..] = &table.sample[..] else { return false };
    // A matrix may have dashes for its zeros.
    let has_dash = |row: &Row| row.iter().any(|cell| cell == "-");
    rule.width > 1
        && rule.iter().all(|cell| cell.bytes().all(|byte| byte == b'-'))
        && numbers_in(names) == 0
        && !has_dash(names)
        && !has_dash(below)
        // We write a node that is named so as `'-`.
        && !table.text[table.text_above(rule.line).len()..].starts_with('\'')
}

/// Where a table of nodes stands above one of edges: its rows, and the row of the second header.
pub(super) fn stacked(rows: &[Row]) -> Option<(Range<usize>, usize)> {
    let is_caption = |row: &Row| row.filled() == 1 && has_word(row.cell(0), "nodes vertices edges links");
    let start = usize::from(is_caption(rows.first()?));
    let top = rows.get(start)?;
    id_column(top).filter(|_| endpoints(top).is_none())?;
    let starts_edges =
        |row: &Row| row.iter().any(|cell| is_one_of(cell, "source from")) && endpoints(row).is_some();
    let edges = rows.iter().position(starts_edges)?;
    let end = edges.checked_sub(usize::from(is_caption(&rows[edges.checked_sub(1)?])))?;
    let nodes = rows.get(start + 1..end)?;
    // Notes such as `Name,My network` above a table are no list of its nodes.
    let is_named_below =
        |row: &Row| rows[edges + 1..].iter().any(|edge| edge.iter().any(|cell| cell == row.cell(0)));
    (share(nodes, &is_named_below) > 0.0).then_some((start..end, edges))
}

/// A header that is written as the last comment above the table, as in `# source, target, weight`.
pub(super) fn in_comment<'a>(table: &Table<'a>) -> Option<Row<'a>> {
    let comment = table.leading_comments().last()?.trim_start_matches(['#', '%', ' ']);
    let mut row = Row::default();
    Rows::new(comment, table.dialect).next_into(&mut row).ok()?;
    let first = &table.sample[0];
    let is_header =
        |row: &Row| endpoints(row).is_some() || id_column(row).is_some() && table.dialect.delimiter != b' ';
    let is_above_numbers = twin_columns(&row).is_some() && numbers_in(&row) == 0 && numbers_in(first) > 0;
    (row.width == first.width && (is_header(&row) || is_above_numbers) && !is_header(first)).then_some(row)
}

/// Whether the same names run down and across from an empty corner.
pub(super) fn mirrors_names(rows: &[Row]) -> bool {
    let [top, body @ ..] = rows else { return false };
    let mut pairs = body.iter().zip(top.iter().skip(1));
    top.cell(0).is_empty()
        && pairs.clone().count() >= 3
        && pairs.all(|(row, name)| !name.is_empty() && row.cell(0) == name)
}
