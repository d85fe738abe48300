//! PHYLIP's distance matrices: the number of rows, then each row's name and distances.

mod matrix;
mod row;

pub(super) use matrix::read;

use crate::input::Part;
use crate::number;
use crate::text::content_lines;

/// An edge list or an adjacency list may start with a count too.
#[inline(never)]
pub(super) fn recognizes(part: &Part) -> bool {
    let mut lines = content_lines(&part.text, b"").map(|(_, line)| line);
    let Some(count) = lines.next().and_then(number::unsigned).filter(|&count| count > 1) else {
        return false;
    };
    let mut rows = lines.map(|line| row::split(line, usize::MAX));
    let (Some(Some((name, first))), Some(Some((_, second)))) = (rows.next(), rows.next()) else {
        return false;
    };
    let [width, next_width] = [first, second].map(|values| row::values(values).count() as u64);
    let has_fractions = first.contains('.') || second.contains('.');
    let is_triangle_or_square = match row::values(first).next().and_then(number::real) {
        None => next_width == 1,
        // The name ends in a number, as `Sample 1` does.
        Some(_) if width - 1 == count => has_fractions && !number::is_real(name),
        Some(0.0) if width == 1 => next_width == 2,
        // A long row goes on in further lines.
        Some(0.0) => width == count || width > 4 || has_fractions && !number::is_real(name),
        Some(_) => {
            has_fractions && width + 1 == count && next_width + 1 == width || has_fractions && width > 4
        }
    };
    part.has_extension("dist phy phylip") && width + next_width > 0
        || is_triangle_or_square && (has_fractions || !number::is_real(name))
}
