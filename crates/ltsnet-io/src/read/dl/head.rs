//! The commands before a DL file's data.

use super::side::Side;
use super::tokens::{Token, Tokens};
use crate::error::{Error, Result, quote};
use crate::read::words::{expect_unsigned, unexpected};
use crate::text::is_one_of;
use crate::{Texts, limits};

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Layout {
    #[default]
    FullMatrix,
    UpperHalf,
    LowerHalf,
    EdgeList,
    NodeList,
    /// A line for each row, which starts with the number of its neighbours.
    CountedNodeList,
    Blocks,
}

/// Each layout's names, and whether its columns are other nodes than its rows.
const LAYOUTS: [(&str, Layout, bool); 9] = [
    ("fullmatrix fm full", Layout::FullMatrix, false),
    ("upperhalf uh", Layout::UpperHalf, false),
    ("lowerhalf lh", Layout::LowerHalf, false),
    ("edgelist1 el1 edgelist", Layout::EdgeList, false),
    ("edgelist2 el2", Layout::EdgeList, true),
    ("nodelist1 nl1 nodelist", Layout::NodeList, false),
    ("nodelist2 nl2", Layout::NodeList, true),
    ("nodelist1b nl1b", Layout::CountedNodeList, false),
    ("blockmatrix bm", Layout::Blocks, false),
];

const KINDS_OF_LABEL: &str = "row col column matrix level";

#[derive(Default)]
pub(super) struct Head {
    pub layout: Layout,
    pub rows: Side,
    pub columns: Side,
    pub has_two_modes: bool,
    pub lacks_diagonal: bool,
    pub matrix_count: Option<u64>,
    pub matrix_labels: Texts,
    /// How many cells the blocks of all matrices have filled.
    pub filled_cells: u64,
}

impl Head {
    pub fn read(tokens: &mut Tokens) -> Result<Self> {
        let mut head = Self::default();
        if !tokens.take("dl") {
            return Err(unexpected(tokens.peek().map(|token| token.text), "the word DL"));
        }
        while !tokens.take("data") {
            let command = tokens.next().ok_or_else(|| Error::cut_off("the DL file ends before \"data:\""))?;
            head.follow(command.text, tokens)?;
        }
        // UCINET writes a square matrix with both its sizes and both its lists of labels.
        if !matches!(head.layout, Layout::EdgeList | Layout::NodeList) && head.columns.repeats(&head.rows) {
            head.has_two_modes = false;
        }
        if !head.has_two_modes && head.rows.labels.is_empty() {
            head.rows.adopt_labels(&head.columns)?;
        }
        Ok(head)
    }

    fn follow(&mut self, command: &str, tokens: &mut Tokens) -> Result<()> {
        let is = |names| is_one_of(command, names);
        let mut argument = || tokens.next().map(|token| token.text);
        if is("n nr nc") {
            let count = expect_unsigned(argument(), "a number of nodes")?;
            limits::check_nodes(count)?;
            self.has_two_modes |= is("nc");
            if is("nc") { &mut self.columns } else { &mut self.rows }.count = Some(count as usize);
        } else if is("nm") {
            self.matrix_count = Some(expect_unsigned(argument(), "a number of matrices")?);
        } else if is("diagonal diag") {
            self.lacks_diagonal = argument().is_some_and(|word| is_one_of(word, "absent no"));
        } else if let Some(name) = if is("format") { argument() } else { layout(command).map(|_| command) } {
            let (layout, has_two_modes) = layout(name).ok_or_else(|| {
                Error::unsupported(format!(
                    "the DL format {} is not read; export a full matrix or an edge list",
                    quote(name)
                ))
            })?;
            self.layout = layout;
            self.has_two_modes |= has_two_modes;
        } else if is("labels") || is(KINDS_OF_LABEL) && tokens.take("labels") || is("embedded") {
            let is_embedded = is("embedded") || tokens.take("embedded");
            self.rows.is_embedded |= is_embedded && is("labels embedded row");
            self.columns.is_embedded |= is_embedded && is("labels embedded col column");
            while let Some(label) =
                tokens.peek().filter(|&token| !is_embedded && !starts_command(token, tokens))
            {
                tokens.next();
                if is("matrix level") {
                    self.matrix_labels.push(label.text);
                } else {
                    if is("col column") { &mut self.columns } else { &mut self.rows }
                        .add_label(label.text)?;
                }
            }
        } else {
            return Err(unexpected(Some(command), "a DL command such as n, format, labels or data"));
        }
        Ok(())
    }
}

fn layout(name: &str) -> Option<(Layout, bool)> {
    LAYOUTS
        .iter()
        .find(|(names, ..)| is_one_of(name, names))
        .map(|&(_, layout, has_two_modes)| (layout, has_two_modes))
}

/// Whether the next token ends a list of labels. A node may well be called `data`, but then no colon follows.
fn starts_command(token: Token, tokens: &Tokens) -> bool {
    let then = |word| tokens.clone().nth(1).is_some_and(|next| next.is(word));
    token.has_colon && token.is("n nr nc nm format diagonal labels data")
        || token.is(KINDS_OF_LABEL) && then("labels")
        || token.is("labels") && then("embedded")
        || token.is("diagonal") && then("absent present")
}
