//! The trivial graph format: nodes with their labels, a lone `#`, then edges with theirs.

use super::words::{unexpected, words};
use crate::build::{Builder, Names, roles};
use crate::error::Result;
use crate::input::Part;
use crate::text::content_lines;

/// An edge list may have a lone `#` too, as an empty comment. Its first column repeats, where ids do not.
#[inline(never)]
pub(super) fn recognizes(part: &Part) -> bool {
    if memchr::memchr(b'#', part.text.as_bytes()).is_none() {
        return false;
    }
    let mut lines =
        content_lines(&part.text, b"").map(|(_, line)| line).skip_while(|line| line.starts_with("# "));
    let mut ids = Names::default();
    for (index, line) in lines.by_ref().take_while(|&line| line != "#").enumerate() {
        if line.starts_with('#') || ids.intern(words(line).next().unwrap_or_default()) as usize != index {
            return part.has_extension("tgf") && content_lines(&part.text, b"").any(|(_, line)| line == "#");
        }
    }
    let joins_listed_nodes = |line| words(line).take(2).filter(|id| ids.contains(id)).count() == 2;
    match lines.next() {
        Some(edge) => joins_listed_nodes(edge) || part.has_extension("tgf"),
        None => ids.len() > 0 && content_lines(&part.text, b"").last().is_some_and(|(_, line)| line == "#"),
    }
}

pub(super) fn read(text: &str, builder: &mut Builder) -> Result<()> {
    let mut lists_edges = false;
    for (line, record) in content_lines(text, b"").filter(|(_, line)| !line.starts_with("# ")) {
        let mut words = words(record);
        let first = words.next().unwrap_or_default();
        if record == "#" {
            lists_edges = true;
        } else if lists_edges {
            let second = words.next().ok_or_else(|| unexpected(None, "an edge's target").at(line))?;
            let edge = builder.edge_between(first, second, true)?;
            builder.edge_attributes.set_text("label", edge, words.rest());
        } else {
            let node = builder.declare_node(first, &|| line)?;
            builder.node_attributes.set_text(roles::LABEL, node, words.rest());
        }
    }
    Ok(())
}
