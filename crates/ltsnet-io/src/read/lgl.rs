//! LGL: a line `# name`, and below it that node's neighbours, each perhaps with a weight.

use super::words::{unexpected, words};
use crate::build::{Builder, Names};
use crate::error::Result;
use crate::input::Part;
use crate::number;
use crate::text::content_lines;

/// Enough to get past the neighbours of a hub.
const SAMPLED_LINES: usize = 50_000;

/// An edge list may have comments of one word too. Those name no node, and its lines have two ends.
#[inline(never)]
pub(super) fn recognizes(part: &Part) -> bool {
    let is_named_so = part.has_extension("lgl");
    // The names that have neighbours below them, and the latest name until it is one of those.
    let (mut heads, mut new_head, mut has_head) = (Names::default(), None, false);
    let (mut neighbors, mut lacks_numbers) = (Names::default(), false);
    for (_, line) in content_lines(&part.text, b"").take(SAMPLED_LINES) {
        let after_mark = line.strip_prefix('#');
        let mut words = words(after_mark.unwrap_or(line));
        let (Some(name), weight, None) = (words.next(), words.next(), words.next()) else {
            return is_named_so && has_head;
        };
        match (after_mark, weight) {
            (Some(_), None) => (new_head, has_head) = (Some(name), true),
            (None, _) if has_head && weight.map_or(!name.contains([',', ';']), number::is_real) => {
                lacks_numbers |= weight.is_none() || !number::is_real(name);
                new_head.take().inspect(|head| _ = heads.intern(head));
                neighbors.intern(name);
            }
            _ => return is_named_so && has_head,
        }
    }
    is_named_so
        || heads.len() > 1 && (lacks_numbers || heads.texts().iter().any(|head| neighbors.contains(head)))
}

pub(super) fn read(text: &str, builder: &mut Builder) -> Result<()> {
    let mut source = None;
    for (line, content) in content_lines(text, b"") {
        let head = content.strip_prefix('#');
        let mut words = words(head.unwrap_or(content));
        let name = words.next().ok_or_else(|| unexpected(None, "a node's name").at(line))?;
        let node = builder.node(name)?;
        if head.is_some() {
            source = Some(node);
        } else {
            builder.edge(
                source.ok_or_else(|| unexpected(Some(name), "# and a node's name").at(line))?,
                node,
                false,
            )?;
            if let Some(word) = words.next() {
                builder.weigh_last_edge(
                    number::weight(word).ok_or_else(|| unexpected(Some(word), "a weight").at(line))?,
                );
            }
        }
        if let Some(word) = words.next() {
            return Err(unexpected(Some(word), "the end of the line").at(line));
        }
    }
    Ok(())
}
