//! A first row `0,1` is what pandas calls columns without names. It is also how many a list of edges begins.

use super::header;
use super::sample::share;
use super::sampled::Table;
use crate::number;
use crate::read::rows::Row;
use hashbrown::HashSet;

/// Fewer rows may be out of order because someone typed them.
const FEWEST_SHUFFLED: usize = 10;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Numbering {
    Header,
    /// It is more likely an edge, but the user should be asked.
    Doubtful,
}

/// What speaks against an edge, if the first row counts the columns.
pub(super) fn judge(table: &Table) -> Option<Numbering> {
    let [first, body @ ..] = &table.sample[..] else { return None };
    if body.is_empty()
        || !header::counts_columns(first)
        || share(body, &|row| row.cells.len() > first.width) > 0.0
    {
        return None;
    }
    let all = |test: &dyn Fn(&Row) -> bool| body.iter().all(test);
    let is_far = |row: &Row| ends(row).is_some_and(|[a, b]| a.min(b) >= 100);
    let is_by_pandas = table.dialect.delimiter != b' ' && table.leading_comments().next().is_none();
    // pandas writes every value of a column of reals with a point.
    let holds_reals =
        |column: usize| is_by_pandas && body.len() > 1 && all(&|row| row.cell(column).contains('.'));
    if (0..2).any(|column| all(&|row| !number::is_real(row.cell(column))) || holds_reals(column))
        || body.len() >= 3 && all(&is_far)
    {
        return Some(Numbering::Header);
    }
    let edges: Vec<[u64; 2]> = body.iter().map(ends).collect::<Option<_>>().filter(|_| is_by_pandas)?;
    let verdict = judge_edges(table, &edges);
    // Others write the weight 2.0 as 2.
    let is_odd_weight = (2..first.width.min(8)).any(holds_reals);
    let has_whole_real = || share(body, &|row| row.iter().skip(2).any(|cell| cell.ends_with(".0"))) > 0.0;
    match verdict {
        _ if is_odd_weight && has_whole_real() => Some(Numbering::Header),
        None if is_odd_weight => Some(Numbering::Doubtful),
        verdict => verdict,
    }
}

fn ends(row: &Row) -> Option<[u64; 2]> {
    Some([number::unsigned(row.cell(0))?, number::unsigned(row.cell(1))?])
}

/// Whether an edge from 0 to 1 would be unlike the others.
#[inline(never)]
fn judge_edges(table: &Table, edges: &[[u64; 2]]) -> Option<Numbering> {
    let pairs: HashSet<[u64; 2]> = edges.iter().copied().collect();
    let nodes: HashSet<u64> = edges.as_flattened().iter().copied().collect();
    let is_absent =
        |id: u8| !nodes.contains(&u64::from(id)) && (table.is_complete || !recurs(table, b'0' + id));
    let is_only_repeat = pairs.contains(&[0, 1]) && pairs.len() == edges.len();
    let is_only_one_way =
        table.is_complete && !pairs.contains(&[1, 0]) && edges.iter().all(|&[a, b]| pairs.contains(&[b, a]));
    // A list that starts with its least pair has some order, and goes on with the next nodes.
    let is_shuffled = edges[0].iter().all(|&id| id > 2)
        && !edges.is_sorted_by_key(|edge| edge[0])
        && !edges.is_sorted_by_key(|edge| edge[1]);
    let is_only_rising = edges.len() >= FEWEST_SHUFFLED && edges.iter().all(|[a, b]| a > b);
    // In a tree or a path, 0 may well be a leaf.
    let has_many_cycles = edges.len() >= 4 && edges.len() >= nodes.len() || !table.is_complete;
    if edges.len() >= 2 && (is_only_repeat || is_only_one_way || (0..3).all(is_absent))
        || is_only_rising
        || is_shuffled && edges.len() >= FEWEST_SHUFFLED
    {
        Some(Numbering::Header)
    } else {
        (has_many_cycles && is_absent(0)).then_some(Numbering::Doubtful)
    }
}

/// Whether a cell below the first row is just this digit.
fn recurs(table: &Table, digit: u8) -> bool {
    let is_edge_of_cell = |byte: Option<&u8>| byte.is_none_or(|byte| !byte.is_ascii_digit() && *byte != b'.');
    let bytes = table.text.as_bytes();
    let is_cell = |&at: &usize| is_edge_of_cell(bytes[..at].last()) && is_edge_of_cell(bytes.get(at + 1));
    memchr::memchr_iter(digit, bytes).filter(is_cell).count()
        > usize::from(usize::from(digit - b'0') < table.sample[0].width)
}
