//! DL's `blockmatrix`: commands that choose `rows` and `cols`, or a `diagonal`, and give those cells a `value`.

use super::data::{Tie, value_of};
use super::head::Head;
use super::tokens::Tokens;
use crate::error::{Error, Result};
use crate::number;
use crate::read::words::{expect_vertex, unexpected};
use std::ops::Range;

/// A few words can fill any number of cells.
const MAX_FILLED_CELLS: u64 = 2_000_000;

pub(super) fn read(head: &mut Head, tokens: &mut Tokens) -> Result<Vec<Tie>> {
    let height = head.rows.len() as u32;
    let width = if head.has_two_modes { head.columns.len() as u32 } else { height };
    let (mut rows, mut columns, mut diagonal) = (Vec::new(), Vec::new(), None);
    let mut ties: Vec<Tie> = Vec::new();
    while let Some(command) = tokens.next().filter(|token| !token.is("!")) {
        if command.is("row rows") {
            (rows, diagonal) = (read_ranges(tokens, height)?, None);
        } else if command.is("col cols column columns") {
            (columns, diagonal) = (read_ranges(tokens, width)?, None);
        } else if command.is("diagonal diag") {
            let word = tokens.next().map(|token| token.text);
            let offset = word.and_then(|word| word.parse::<i32>().ok());
            diagonal = Some(offset.ok_or_else(|| unexpected(word, "the number of a diagonal"))?);
        } else if command.is("value") {
            let value = value_of(tokens.next().ok_or_else(|| unexpected(None, "a number"))?.text)?;
            if value == 0.0 && ties.is_empty() {
                continue;
            }
            let count = |ranges: &[Range<u32>]| ranges.iter().map(|range| range.len() as u64).sum::<u64>();
            let cells =
                diagonal.map_or_else(|| count(&rows).saturating_mul(count(&columns)), |_| height.into());
            if cells == 0 {
                return Err(Error::syntax("a value needs rows and columns, or a diagonal, before it"));
            }
            head.filled_cells = head.filled_cells.saturating_add(cells);
            if head.filled_cells > MAX_FILLED_CELLS {
                return Err(Error::too_large(format!(
                    "the blocks are too large; the limit is {MAX_FILLED_CELLS} cells"
                )));
            }
            match diagonal {
                Some(offset) => ties.extend((0..height).filter_map(|row| {
                    Some((row, row.checked_add_signed(offset).filter(|&column| column < width)?, value))
                })),
                None => {
                    for row in rows.iter().cloned().flatten() {
                        ties.extend(columns.iter().cloned().flatten().map(|column| (row, column, value)));
                    }
                }
            }
        } else {
            return Err(unexpected(Some(command.text), "rows, cols, diagonal or value"));
        }
    }
    // A later value replaces an earlier one.
    ties.reverse();
    ties.sort_by_key(|&(row, column, _)| (row, column));
    ties.dedup_by_key(|&mut (row, column, _)| (row, column));
    ties.retain(|&(.., value)| value != 0.0);
    Ok(ties)
}

/// As in `1 to 4 7`, or `all`.
fn read_ranges(tokens: &mut Tokens, count: u32) -> Result<Vec<Range<u32>>> {
    let mut ranges = Vec::from_iter(tokens.take("all").then_some(0..count));
    let vertex = |tokens: &mut Tokens| expect_vertex(tokens.next().map(|token| token.text), count.into());
    while ranges.is_empty() || tokens.peek().is_some_and(|token| number::unsigned(token.text).is_some()) {
        let first = vertex(tokens)?;
        let last = if tokens.take("to") { vertex(tokens)? } else { first };
        ranges.push(first.min(last)..first.max(last) + 1);
    }
    Ok(ranges)
}
