//! The non-zero cells of a matrix, or the entries of adjacency lists, on their way to becoming edges.

use crate::build::Builder;
use crate::document::Meaning;
use crate::error::Result;
use crate::limits;

/// Row and column, and value.
type MatrixEntry = ([u32; 2], f64);

#[derive(Default)]
pub(super) struct Cells(Vec<MatrixEntry>);

impl Cells {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Adds a matrix's cell, unless it is zero.
    pub fn add(&mut self, row: u32, column: u32, value: f64) -> Result<()> {
        if value == 0.0 { Ok(()) } else { self.push(row, column, value) }
    }

    pub fn push(&mut self, row: u32, column: u32, value: f64) -> Result<()> {
        self.0.push(([row, column], value));
        // A symmetric matrix holds each edge twice.
        limits::check_edges(self.0.len() as u64 / 2)
    }

    /// Cells that mirror each other throughout make undirected edges, one for each pair. Otherwise each is
    /// an edge, directed if `directed`. The values are weights unless all are 1, and then a cell and its
    /// mirror do not add up.
    pub fn into_edges(mut self, directed: bool, builder: &mut Builder) -> Result<()> {
        let starts = self.sort();
        let is_symmetric = self.is_symmetric(starts);
        let is_weighted = self.0.iter().any(|cell| cell.1 != 1.0);
        if !is_weighted {
            builder.weighing.meaning = Meaning::Nothing;
        }
        for ([row, column], value) in self.0 {
            if !is_symmetric || row <= column {
                builder.edge(row, column, directed && !is_symmetric)?;
                if is_weighted {
                    builder.weigh_last_edge(value);
                }
            }
        }
        Ok(())
    }

    /// Whether each of the sorted cells has a mirror with its value. `next` comes with the start of each row.
    ///
    /// Going down the rows meets the mirrors of one row's cells in that row's order, so none is searched for.
    fn is_symmetric(&self, mut next: Vec<usize>) -> bool {
        self.0.iter().enumerate().all(|(index, &([row, column], value))| {
            if row > column {
                return index < next[row as usize];
            }
            if row == column || index > 0 && self.0[index - 1].0 == [row, column] {
                return true;
            }
            let Some(mirror) = next.get_mut(column as usize) else { return false };
            let is_mirrored = self.0.get(*mirror) == Some(&([column, row], value));
            while self.0.get(*mirror).is_some_and(|cell| cell.0 == [column, row]) {
                *mirror += 1;
            }
            is_mirrored
        })
    }

    /// Sorts by row and then by column. Returns where each row starts, and where the last ends.
    fn sort(&mut self) -> Vec<usize> {
        let row_of = |cell: &MatrixEntry| cell.0[0] as usize;
        let mut starts = vec![0; self.0.iter().map(row_of).max().map_or(0, |last| last + 2)];
        self.0.iter().for_each(|cell| starts[row_of(cell) + 1] += 1);
        (1..starts.len()).for_each(|row| starts[row] += starts[row - 1]);
        if !self.0.is_sorted_by_key(row_of) {
            let (mut sorted, mut next) = (vec![MatrixEntry::default(); self.0.len()], starts.clone());
            for cell in &self.0 {
                sorted[next[row_of(cell)]] = *cell;
                next[row_of(cell)] += 1;
            }
            self.0 = sorted;
        }
        starts.windows(2).for_each(|row| self.0[row[0]..row[1]].sort_unstable_by_key(|cell| cell.0[1]));
        starts
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn symmetry_is_as_a_search_for_each_mirror_finds_it() {
        // Every 3 × 3 matrix whose cells are absent, 1, 2, or a 1 that is listed twice.
        const CONTENTS: [&[f64]; 4] = [&[], &[1.0], &[2.0], &[1.0, 1.0]];
        for code in 0..1 << 18 {
            let listed = |place: u32| {
                CONTENTS[code >> (2 * place) & 3].iter().map(move |&value| ([place % 3, place / 3], value))
            };
            let mut cells = Cells((0..9).flat_map(listed).collect());
            let expected =
                cells.0.iter().all(|&([row, column], value)| cells.0.contains(&([column, row], value)));
            let starts = cells.sort();
            assert_eq!(cells.is_symmetric(starts), expected, "{:?}", cells.0);
        }
    }
}
