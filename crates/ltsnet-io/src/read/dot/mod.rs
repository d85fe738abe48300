//! Graphviz's DOT.
//!
//! Why not a crate:
//!
//! - dot-parser 0.6 is under the GPL, and this crate is under the MIT licence.
//! - The grammar of graphviz-rust 0.9 refuses DOT that Graphviz reads: bare names outside ASCII, `a -> {b c}`, strings
//!   joined by `+`, and keywords in capitals. It sets no limit on nesting, and builds the whole syntax tree before a
//!   limit on nodes could be checked.
//!
//! A syntax tree would also leave most of the work here: defaults, subgraphs as ends, and strict graphs.

mod attributes;
mod colors;
mod head;
mod label;
mod lexer;
mod parser;
mod records;

use super::notes::Notes;
use crate::build::Builder;
use crate::error::Result;
use crate::text::line_of;
use head::read_head;
use lexer::{Lexer, Token};
use parser::Parser;

/// A broken head after `digraph` is still DOT, and gets a message that says so.
#[inline(never)]
pub(super) fn recognizes(text: &str) -> bool {
    Lexer::new(text).is_ok_and(|mut lexer| {
        lexer.is_keyword("digraph") && text.contains('{') || read_head(&mut lexer).is_ok()
    })
}

pub(super) fn read(text: &str, builder: &mut Builder, notes: &mut Notes) -> Result<()> {
    builder.y_points_up = true;
    builder.weighing.default = Some(1.0);
    let mut lexer = Lexer::new(text)?;
    let head = read_head(&mut lexer)?;
    Parser::read(&mut lexer, head, builder, notes).map_err(|error| error.at(lexer.line()))?;
    lexer.take_mark(b';')?;
    if lexer.token != Token::End {
        builder.warnings.add_at(lexer.line(), "What follows the first graph was skipped");
    }
    if let Some(place) = lexer.split_number {
        builder.warnings.add_at(
            line_of(text, place),
            "A name that starts with a digit and has no quotes was read as two",
        );
    }
    Ok(())
}
