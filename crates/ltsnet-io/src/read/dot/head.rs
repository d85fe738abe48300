//! What stands before a graph's opening brace.

use super::lexer::{Lexer, Token};
use crate::error::Result;

pub(super) struct Head {
    pub is_strict: bool,
    pub directed: bool,
}

/// Reads `[strict] (graph | digraph) [name] {`.
pub(super) fn read_head(lexer: &mut Lexer) -> Result<Head> {
    let head = Head { is_strict: lexer.take_keyword("strict")?, directed: lexer.is_keyword("digraph") };
    if !lexer.take_keyword("graph digraph")? {
        return Err(lexer.expected("graph or digraph"));
    }
    lexer.take_id()?;
    if lexer.token == Token::Mark(b'{') { Ok(head) } else { Err(lexer.expected("an opening brace")) }
}
