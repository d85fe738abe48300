//! Finds the attributes that have a role (label, position, colour, size), alike in every format.

use super::Warnings;
use super::attributes::RawColumn;
use crate::document::Gaps;
use crate::{Document, Texts, color, number};

// A format's own places for these. They win over plain attributes of the same names, which are then kept.
pub(crate) const LABEL: &str = "viz:label";
pub(crate) const X: &str = "viz:x";
pub(crate) const Y: &str = "viz:y";
pub(crate) const COLOR: &str = "viz:color";
pub(crate) const SIZE: &str = "viz:size";

/// Moves the columns that have a role into the document, and leaves the others.
#[inline(never)]
pub(super) fn assign_to_nodes(
    columns: &mut Vec<RawColumn>,
    document: &mut Document,
    warnings: &mut Warnings,
) {
    let count = document.node_count();
    document.labels = take_labels(columns, &document.ids);
    document.positions = take_positions(columns, document, warnings);
    document.colors = take_colors(columns, count).or_else(|| take_channels(columns, count));
    document.sizes = take(columns, &[SIZE, "size"], |column| spread_numbers(column, count))
        .map(|sizes| sizes.into_iter().map(|size| size as f32).collect());
    for index in 0..columns.len() {
        if let Some(name) =
            columns[index].name.strip_prefix("viz:").filter(|name| find(columns, name).is_none())
        {
            columns[index].name = name.into();
        }
    }
}

/// Ids that only count the edges say nothing.
#[inline(never)]
pub(super) fn drop_counting_ids(columns: &mut Vec<RawColumn>) {
    take(columns, &["id"], |column| counts_rows(column).then_some(()));
}

/// The column of this name, or else of this name in another case.
pub(super) fn find(columns: &[RawColumn], name: &str) -> Option<usize> {
    let exact = columns.iter().position(|column| column.name == name);
    exact.or_else(|| columns.iter().position(|column| column.name.trim_ascii().eq_ignore_ascii_case(name)))
}

/// Removes the first of the named columns that `convert` accepts.
pub(super) fn take<T>(
    columns: &mut Vec<RawColumn>,
    names: &[&str],
    convert: impl Fn(&RawColumn) -> Option<T>,
) -> Option<T> {
    names.iter().find_map(|name| {
        let index = find(columns, name)?;
        let converted = convert(&columns[index])?;
        columns.remove(index);
        Some(converted)
    })
}

pub(super) fn spread<T: Copy>(rows: &[u32], values: Vec<T>, count: usize, missing: T) -> Vec<T> {
    let mut all = vec![missing; count];
    rows.iter().zip(values).for_each(|(&row, value)| all[row as usize] = value);
    all
}

fn spread_numbers(column: &RawColumn, count: usize) -> Option<Vec<f64>> {
    Some(spread(&column.rows, column.numbers()?, count, f64::NAN))
}

fn counts_rows(column: &RawColumn) -> bool {
    let numbers = column.values.iter().map(|id| number::unsigned(id.strip_prefix('e').unwrap_or(id)));
    (0..2).any(|first| numbers.clone().zip(&column.rows).all(|(id, &row)| id == Some(u64::from(row) + first)))
}

fn take_labels(columns: &mut Vec<RawColumn>, ids: &Texts) -> Option<Texts> {
    let labels = |column: &RawColumn| {
        let mut values = column.rows.iter().zip(column.values.iter()).peekable();
        let label = |(node, id)| {
            let value = values.next_if(|&(&row, _)| row as usize == node);
            value.map_or("", |(_, label)| if label == id { "" } else { label })
        };
        Some(ids.iter().enumerate().map(label).collect::<Texts>())
    };
    let labels =
        take(columns, &[LABEL, "label"], labels).or_else(|| labels(&columns[find(columns, "name")?]))?;
    (!labels.as_str().is_empty()).then_some(labels)
}

/// A column in which only most values are known colours gives those, and stays an attribute too.
fn take_colors(columns: &mut Vec<RawColumn>, count: usize) -> Option<Vec<u32>> {
    [COLOR, "color", "colour"].into_iter().find_map(|name| {
        let index = find(columns, name)?;
        let colors: Vec<u32> =
            columns[index].values.iter().map(|text| color::parse(text).unwrap_or(0)).collect();
        let unknown = colors.iter().filter(|&&color| color == 0).count();
        let colors = (2 * unknown <= colors.len()).then(|| spread(&columns[index].rows, colors, count, 0))?;
        if unknown == 0 {
            columns.remove(index);
        }
        Some(colors)
    })
}

/// Gephi writes a colour to GraphML as the three attributes r, g and b.
fn take_channels(columns: &mut Vec<RawColumn>, count: usize) -> Option<Vec<u32>> {
    let channel = |name| {
        let values = spread_numbers(&columns[find(columns, name)?], count)?;
        values.iter().all(|value| value.is_nan() || (0.0..=255.0).contains(value)).then_some(values)
    };
    let (red, green, blue) = (channel("r")?, channel("g")?, channel("b")?);
    remove(columns, &["r", "g", "b"]);
    let color = |node: usize| {
        if red[node].is_nan() { 0 } else { color::pack([red[node], green[node], blue[node]], 1.0) }
    };
    Some((0..count).map(color).collect())
}

fn remove(columns: &mut Vec<RawColumn>, names: &[&str]) {
    for name in names {
        take(columns, &[name], |_| Some(()));
    }
}

fn take_positions(
    columns: &mut Vec<RawColumn>,
    document: &mut Document,
    warnings: &mut Warnings,
) -> Option<Vec<f32>> {
    let count = document.node_count();
    let names = if find(columns, X).is_some() { [X, Y] } else { ["x", "y"] };
    let axis = |name| spread_numbers(&columns[find(columns, name)?], count);
    let mut points: Vec<[f32; 2]> =
        axis(names[0])?.into_iter().zip(axis(names[1])?).map(|(x, y)| [x as f32, y as f32]).collect();
    let placed = points.iter().filter(|point| is_placed(point)).count();
    if placed < count {
        let are_too_few = 2 * placed < count;
        let warning = if are_too_few {
            format!("Only {placed} of {count} nodes have a position, so x and y were kept as attributes")
        } else {
            format!("Nodes without a position were put near their neighbours ({} of {count})", count - placed)
        };
        warnings.add(&warning);
        document.gaps = Some(Gaps { given: points.clone(), warning: warning + "." });
        if are_too_few {
            return None;
        }
        place_the_rest(&mut points, &document.edges);
    }
    remove(columns, &names);
    // Some tools write the origin for every node of a graph that was never laid out.
    let is_drawing = count == 1 || points.iter().any(|point| *point != [0.0; 2]);
    is_drawing.then(|| points.into_flattened())
}

fn is_placed(point: &[f32; 2]) -> bool {
    point.iter().all(|value| value.is_finite())
}

/// Puts each node at the mean of its placed neighbours and the centre, so that it does not hide one of them.
fn place_the_rest(points: &mut [[f32; 2]], edges: &[[u32; 2]]) {
    let add = |[x, y, weight]: [f64; 3], point: &[f32; 2]| {
        [x + f64::from(point[0]), y + f64::from(point[1]), weight + 1.0]
    };
    let [x, y, placed] = points.iter().filter(|point| is_placed(point)).fold([0.0; 3], add);
    /// Beside a neighbour's 1: enough to move a node off its only neighbour, and to place one that has none.
    const CENTER_WEIGHT: f64 = 0.1;
    let mut sums = vec![[x / placed, y / placed, 1.0].map(|value| value * CENTER_WEIGHT); points.len()];
    for (node, neighbor) in
        edges.iter().flat_map(|&[a, b]| [(a as usize, b as usize), (b as usize, a as usize)])
    {
        if is_placed(&points[neighbor]) {
            sums[node] = add(sums[node], &points[neighbor]);
        }
    }
    for (point, [x, y, weight]) in points.iter_mut().zip(sums).filter(|(point, _)| !is_placed(point)) {
        *point = [(x / weight) as f32, (y / weight) as f32];
    }
}
