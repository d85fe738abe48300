//! Recognises the kinds of JSON that have readers of their own, behind the feature `more-formats`.

use super::element::ENDS;
use super::value::{Json, Member, Values, entries, find};
use crate::number;

#[derive(Clone, Copy)]
pub(super) enum Dialect {
    Canvas,
    /// A data frame, saved column by column.
    Columns,
    Cx,
    Kumu,
    /// Lists of one length, which may be the columns of a data frame.
    Lists,
    Neo4j,
    /// A data frame, saved row by row.
    Records,
    VosViewer,
}

/// Of a list, or of JSON Lines, by the first item.
pub(super) fn of_list(first: Json) -> Option<Dialect> {
    let (key, value) = first.members().next()?;
    let is_aspect = matches!(&*key, "CXVersion" | "hasFragments" | "numberVerification")
        || value.is_array() && matches!(&*key, "metaData" | "networkAttributes" | "@context")
        || first_has(Some(value), &["@id"]) && matches!(&*key, "nodes" | "edges");
    let is_record =
        first.get("type").is_some_and(|kind| kind.0 == "\"node\"") && first.get("labels").is_some();
    if is_aspect { Some(Dialect::Cx) } else { is_record.then_some(Dialect::Neo4j) }
}

pub(super) fn of_object(members: &[Member]) -> Option<Dialect> {
    let get = |name| find(members, &[name]);
    let edges = find(members, &["edges", "links"]);
    let is_bare_canvas = get("links").is_none()
        && entries(edges).next().is_none()
        && first_has(get("nodes"), &["type", "x", "width", "height"]);
    Some(if get("network").and_then(|network| network.get("items")).is_some() {
        Dialect::VosViewer
    } else if get("elements").is_some_and(Json::is_array) && get("connections").is_some() {
        Dialect::Kumu
    } else if first_has(edges, &["fromNode", "toNode"]) && !first_has(edges, &["source"]) || is_bare_canvas {
        Dialect::Canvas
    } else if get("rels").is_some() && first_has(get("nodes"), &["id", "type"]) {
        Dialect::Neo4j
    } else if edges.is_none() && is_frame(members)
        || edges.is_some_and(|edges| edges.is_object() && is_frame(&edges.members().collect::<Vec<_>>()))
    {
        Dialect::Columns
    } else if is_frame_of_numbered_rows(members) {
        Dialect::Records
    } else {
        return None;
    })
}

/// Of JSON in which no graph was found. The result of a query may hold Neo4j's records anywhere.
pub(super) fn of_rest(text: &str) -> Option<Dialect> {
    if ["\"relationship\"", "\"identity\"", "\"startNode\""].iter().any(|word| text.contains(word))
        && !records(text).all(is_flat)
    {
        return Some(Dialect::Neo4j);
    }
    let columns: Vec<Member> = unwrapped(Values(text).next()?).members().collect();
    let height = |&(_, column): &Member| column.items().take_while(|cell| !cell.is_container()).count();
    if columns.len() > 1
        && height(&columns[0]) > 0
        && columns.windows(2).all(|pair| height(&pair[0]) == height(&pair[1]))
    {
        return Some(Dialect::Lists);
    }
    records(text)
        .next()
        .filter(|&first| is_flat(first) && first.members().count() > 1)
        .map(|_| Dialect::Records)
}

/// What would be the rows of a data frame: JSON Lines, a list, the `data` beside a schema, or the members of an object.
pub(super) fn records(text: &str) -> impl Iterator<Item = Json<'_>> + Clone {
    let mut values = Values(text);
    let root = values.next().filter(|_| values.next().is_none());
    let rows = root.map(unwrapped);
    Values(if rows.is_some() { "" } else { text }).chain(entries(rows).map(|(_, row)| row))
}

pub(super) fn unwrapped(root: Json) -> Json {
    root.get("data").filter(|data| data.is_container()).unwrap_or(root)
}

fn is_flat(record: Json) -> bool {
    record.is_object() && record.members().all(|(_, value)| !value.is_container())
}

/// The number of keys, if all these objects have the same ones, and nothing but plain values.
fn common_width(members: &[Member]) -> Option<usize> {
    let [(_, first), _, ..] = members else { return None };
    let keys = |object: Json<'_>| object.members().map(|(key, _)| key.into_owned()).collect::<Vec<_>>();
    let names = keys(*first);
    let is_alike = |&(_, other): &Member| is_flat(other) && keys(other) == names;
    (names.len() > 1 && members.iter().all(is_alike)).then_some(names.len())
}

/// Rows by their numbers, with columns that are numbered too. By its keys alone it would be a map of neighbours.
fn is_frame_of_numbered_rows(members: &[Member]) -> bool {
    members.iter().all(|(key, _)| number::unsigned(key).is_some())
        && members.first().is_some_and(|(_, row)| count_up(row.members()))
        && common_width(members).is_some_and(|width| width < members.len())
}

/// Whether the keys are 0, 1, 2 and so on.
fn count_up<'a>(members: impl Iterator<Item = Member<'a>>) -> bool {
    (0..).zip(members).all(|(count, (key, _))| number::unsigned(&key) == Some(count))
}

fn first_has(list: Option<Json>, names: &[&str]) -> bool {
    entries(list).next().is_some_and(|(_, first)| names.iter().all(|name| first.get(name).is_some()))
}

/// Whether these are a data frame's columns. A map from each node to its neighbours can look much the same.
fn is_frame(members: &[Member]) -> bool {
    let get = |name: &str| find(members, &[name]);
    if get("columns").is_some_and(Json::is_array) && get("data").is_some_and(Json::is_array) {
        return true;
    }
    let [(_, first), _, ..] = members else { return false };
    let Some((row, cell)) = entries(Some(*first)).next() else { return false };
    let has_numbered_rows =
        row.as_ref().is_some_and(|row| number::unsigned(row).is_some() && cell.is_string());
    let names_ends = ENDS.iter().any(|ends| ends.iter().all(|end| end.len() > 1 && get(end).is_some()));
    if count_up(members.iter().cloned()) && common_width(members).is_some_and(|height| height > members.len())
    {
        return true;
    }
    let height = |column: Json| entries(Some(column)).count();
    let rows = if cell.is_container() || !(names_ends || has_numbered_rows) { 0 } else { height(*first) };
    rows > 0 && (names_ends && has_numbered_rows || members.iter().all(|&(_, column)| height(column) == rows))
}
