//! The ties of one matrix of a DL file, in whichever layout.

use super::head::{Head, Layout};
use super::side::Side;
use super::tokens::Tokens;
use crate::error::{Error, Result};
use crate::read::words::{expect_unsigned, unexpected};
use crate::{limits, number};

/// A row, a column and a value that is not zero.
pub(super) type Tie = (u32, u32, f64);

pub(super) fn read(head: &mut Head, tokens: &mut Tokens) -> Result<Vec<Tie>> {
    let mut reader = Reader { head, tokens, ties: Vec::new() };
    match reader.head.layout {
        Layout::EdgeList | Layout::NodeList => reader.read_list(),
        Layout::CountedNodeList => reader.read_counted_list(),
        _ => reader.read_matrix(),
    }?;
    Ok(reader.ties)
}

pub(super) fn value_of(word: &str) -> Result<f64> {
    // UCINET's missing value is 1E+38.
    let is_missing =
        word == "." || number::is_missing(word) || number::real(word).is_some_and(|value| value >= 1e37);
    let value = if is_missing { Some(0.0) } else { number::real(word) };
    value.ok_or_else(|| unexpected(Some(word), "a number"))
}

struct Reader<'a, 'b> {
    head: &'b mut Head,
    tokens: &'b mut Tokens<'a>,
    ties: Vec<Tie>,
}

impl<'a> Reader<'a, '_> {
    fn columns(&mut self) -> &mut Side {
        if self.head.has_two_modes { &mut self.head.columns } else { &mut self.head.rows }
    }

    fn word(&mut self) -> Result<&'a str> {
        let token = self
            .tokens
            .next()
            .ok_or_else(|| Error::cut_off("the DL data ends too early, within a matrix"))?;
        Ok(token.text)
    }

    fn add(&mut self, row: u32, column: u32, word: &str) -> Result<()> {
        let value = value_of(word)?;
        self.ties.extend((value != 0.0).then_some((row, column, value)));
        // A symmetric matrix holds each edge twice.
        limits::check_edges(self.ties.len() as u64 / 2)
    }

    fn read_matrix(&mut self) -> Result<()> {
        let (height, width) = (self.head.rows.len(), self.columns().len());
        let mut columns = Vec::new();
        for _ in 0..if self.head.columns.is_embedded { width } else { 0 } {
            let label = self.word()?;
            columns.push(self.columns().find_or_add(label)?);
        }
        for index in 0..height {
            let label = self.head.rows.is_embedded.then(|| self.word()).transpose()?;
            let row = label.map_or(Ok(index as u32), |label| self.head.rows.find_or_add(label))?;
            let places = match self.head.layout {
                Layout::UpperHalf => index..width,
                Layout::LowerHalf => 0..width.min(index + 1),
                _ => 0..width,
            };
            let left_out = self.head.lacks_diagonal.then_some(index);
            for place in places.filter(|&place| Some(place) != left_out) {
                let word = self.word()?;
                self.add(row, columns.get(place).copied().unwrap_or(place as u32), word)?;
            }
        }
        Ok(())
    }

    /// A `!` ends the list of one matrix.
    fn read_list(&mut self) -> Result<()> {
        while let Some(first) = self.tokens.next().filter(|token| !token.is("!")) {
            let row = self.head.rows.node(first.text)?;
            while let Some(neighbor) = self.tokens.next_in_line() {
                let column = self.columns().node(neighbor.text)?;
                if self.head.layout == Layout::NodeList {
                    self.add(row, column, "1")?;
                    continue;
                }
                let value = self.tokens.next_in_line().map_or("1", |token| token.text);
                self.add(row, column, value)?;
                if let Some(extra) = self.tokens.next_in_line() {
                    return Err(unexpected(Some(extra.text), "the end of the line"));
                }
            }
        }
        Ok(())
    }

    fn read_counted_list(&mut self) -> Result<()> {
        for row in 0..self.head.rows.len() as u32 {
            for _ in 0..expect_unsigned(Some(self.word()?), "a number of neighbours")? {
                let word = self.word()?;
                let column = self.columns().node(word)?;
                self.add(row, column, "1")?;
            }
        }
        Ok(())
    }
}
