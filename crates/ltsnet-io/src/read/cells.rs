//! The non-zero cells of a matrix, or the entries of adjacency lists, on their way to becoming edges.

use crate::build::Builder;
use crate::document::Meaning;
use crate::error::Result;
use crate::limits;

#[derive(Default)]
pub(super) struct Cells {
    /// Row and column.
    places: Vec<[u32; 2]>,
    /// Empty while all are 1.
    values: Vec<f64>,
}

impl Cells {
    pub fn with_capacity(count: usize) -> Self {
        Self { places: Vec::with_capacity(count.min(2 * ltsnet::limits::MAX_EDGES)), values: Vec::new() }
    }

    pub fn len(&self) -> usize {
        self.places.len()
    }

    /// Adds a matrix's cell, unless it is zero.
    pub fn add(&mut self, row: u32, column: u32, value: f64) -> Result<()> {
        if value == 0.0 { Ok(()) } else { self.push(row, column, value) }
    }

    pub fn push(&mut self, row: u32, column: u32, value: f64) -> Result<()> {
        if value != 1.0 || !self.values.is_empty() {
            self.values.resize(self.places.len(), 1.0);
            self.values.push(value);
        }
        self.places.push([row, column]);
        // A symmetric matrix holds each edge twice.
        limits::check_edges(self.places.len() as u64 / 2)
    }

    /// Cells that mirror each other throughout make undirected edges, one for each pair. Otherwise each is
    /// an edge, directed if `directed`. The values are weights unless all are 1, and then a cell and its
    /// mirror do not add up.
    pub fn into_edges(mut self, directed: bool, builder: &mut Builder) -> Result<()> {
        self.sort();
        let is_symmetric = self.is_symmetric();
        if self.values.is_empty() {
            builder.weighing.meaning = Meaning::Nothing;
        }
        builder.edges.reserve(if is_symmetric { self.len() / 2 } else { self.len() });
        for (index, &[row, column]) in self.places.iter().enumerate() {
            if !is_symmetric || row <= column {
                builder.edge(row, column, directed && !is_symmetric)?;
                self.values.get(index).inspect(|&&value| builder.weigh_last_edge(value));
            }
        }
        Ok(())
    }

    /// Whether each of the sorted cells has a mirror with its value. Of a cell that is repeated, the first counts.
    ///
    /// The two triangles are compared by the sums of their hashes, as looking each mirror up would miss the cache.
    fn is_symmetric(&self) -> bool {
        let mut imbalance = 0u64;
        for (index, &[row, column]) in self.places.iter().enumerate() {
            if index == 0 || self.places[index - 1] != [row, column] {
                let value = self.values.get(index).map_or(0, |value| value.to_bits());
                imbalance = imbalance.wrapping_add(asymmetry(row.into(), column.into(), value));
            }
        }
        imbalance == 0
    }

    /// Sorts by row and then by column.
    fn sort(&mut self) {
        if !self.places.is_sorted_by_key(|place| place[0]) {
            self.group_rows();
        }
        let (mut start, mut cells) = (0, Vec::new());
        for row in self.places.chunk_by_mut(|a, b| a[0] == b[0]) {
            let values = self.values.get_mut(start..start + row.len()).unwrap_or_default();
            start += row.len();
            if row.is_sorted_by_key(|place| place[1]) {
                continue;
            }
            cells.clear();
            cells.extend((0..).zip(&*row).map(|(index, place)| u64::from(place[1]) << 32 | index));
            cells.sort_unstable();
            let unsorted = values.to_vec();
            for (index, &cell) in cells.iter().enumerate() {
                row[index][1] = (cell >> 32) as u32;
                if let Some(value) = values.get_mut(index) {
                    *value = unsorted[cell as u32 as usize];
                }
            }
        }
    }

    /// A counting sort by the row.
    fn group_rows(&mut self) {
        let mut next = vec![0u32; self.places.iter().map(|place| place[0] as usize + 2).max().unwrap_or(0)];
        self.places.iter().for_each(|place| next[place[0] as usize + 1] += 1);
        (1..next.len()).for_each(|row| next[row] += next[row - 1]);
        let mut sorted = Self { places: vec![[0; 2]; self.len()], values: vec![0.0; self.values.len()] };
        for (index, &place) in self.places.iter().enumerate() {
            let slot = next[place[0] as usize] as usize;
            next[place[0] as usize] += 1;
            sorted.places[slot] = place;
            if let Some(&value) = self.values.get(index) {
                sorted.values[slot] = value;
            }
        }
        *self = sorted;
    }
}

/// A hash of a cell that cancels that of its mirror, and is 0 on the diagonal.
pub(super) fn asymmetry(row: u64, column: u64, value: u64) -> u64 {
    let mix = |word: u64| {
        let product = (word ^ word >> 31).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let product = (product ^ product >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        product ^ product >> 32
    };
    let salt = mix(value);
    mix(row << 32 ^ column ^ salt).wrapping_sub(mix(column << 32 ^ row ^ salt))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn symmetry_is_as_a_search_for_each_mirror_finds_it() {
        // Every third 3 × 3 matrix whose cells are absent, 1, 2, or a 1 that is listed twice.
        const CONTENTS: [&[f64]; 4] = [&[], &[1.0], &[2.0], &[1.0, 1.0]];
        for code in (0..1 << 18).step_by(3) {
            let listed = |place: u32| {
                CONTENTS[code >> (2 * place) & 3].iter().map(move |&value| ([place % 3, place / 3], value))
            };
            let (all, mut cells) = (Vec::from_iter((0..9).flat_map(listed)), Cells::default());
            all.iter().for_each(|&([row, column], value)| cells.push(row, column, value).unwrap());
            let expected = all.iter().all(|&([row, column], value)| all.contains(&([column, row], value)));
            cells.sort();
            assert_eq!(cells.is_symmetric(), expected, "{all:?}");
        }
    }
}
