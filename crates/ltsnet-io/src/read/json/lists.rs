//! Finds the lists of nodes and of edges, and their ids and ends: by their names, or else by their values.

use super::element::{Fields, ID, NAME, reference};
use super::value::{Json, Member, Values, entries, find};
use crate::build::{Names, meaning_of};
use crate::text::{has_word, is_one_of};
use std::borrow::Cow;

/// So many edges show what their ends are, and so many lists and members are searched by their values.
const SAMPLED: usize = 20;

/// The nodes and the edges.
pub(super) fn among<'a>(members: &[Member<'a>]) -> (Option<Json<'a>>, Option<Json<'a>>) {
    let named = |names: &[&str]| {
        names.iter().find_map(|name| find(members, &[name]).filter(|list| list.is_container()))
    };
    let (nodes, edges) =
        (named(&["nodes", "vertices"]), named(&["links", "edges", "relationships", "connections"]));
    let lists = || members.iter().filter(|(name, _)| name != "hyperedges").map(|&(_, list)| list);
    let is_edge = |item: Json| item.is_object() && Fields::default().load_edge(item).is_some();
    let is_other =
        |list: Json, than: Option<Json>| than.is_none_or(|than| than.0.as_ptr() != list.0.as_ptr());
    let Some(found) = edges
        .or_else(|| lists().find(|&list| is_other(list, nodes) && list.items().next().is_some_and(is_edge)))
    else {
        return (nodes, None);
    };
    let nodes = nodes.or_else(|| {
        let ends = first_ends(found)?;
        let others = || lists().filter(|&list| is_other(list, Some(found)));
        others()
            .find(|&list| names_both(list, &ends))
            .or_else(|| others().take(SAMPLED).find(|&list| id_by_values(list, found).is_some()))
    });
    // Without nodes beside it, a list under another name may hold nodes too, and is searched later.
    (nodes, nodes.map_or(edges, |_| Some(found)))
}

fn first_ends(edges: Json<'_>) -> Option<[Cow<'_, str>; 2]> {
    let [source, target] = Fields::default().load_edge(entries(Some(edges)).next()?.1)?;
    Some([reference(source)?.id(), reference(target)?.id()])
}

/// Whether a list has an object for each of the ends, and is no other list of edges.
fn names_both(list: Json, ends: &[Cow<str>; 2]) -> bool {
    let (mut fields, mut is_listed) = (Fields::default(), [false; 2]);
    for item in list.items() {
        if !item.is_object() || fields.load_edge(item).is_some() {
            return false;
        }
        for name in [ID, NAME].into_iter().filter_map(|names| fields.find(names)) {
            (0..2).for_each(|end| is_listed[end] |= name.id() == ends[end]);
        }
        if is_listed == [true; 2] {
            return true;
        }
    }
    false
}

/// What the nodes call the ids that the edges use, if that is none of the usual names: the member that is another in
/// each node, and holds both ends of the first edge.
#[inline(never)]
pub(super) fn id_by_values<'a>(nodes: Json<'a>, edges: Json<'a>) -> Option<Cow<'a, str>> {
    let (first, ends) = (nodes.items().next()?, first_ends(edges)?);
    if Fields::default().load_edge(first).is_some() {
        return None;
    }
    // Small numbers may be positions in the list, and then any count or rank holds them by chance.
    let is_position =
        |end: &Cow<str>| end.parse().is_ok_and(|index: usize| nodes.items().nth(index).is_some());
    let may_be_position = ends.iter().all(is_position);
    let names = first.members().take(SAMPLED).map(|(name, _)| name);
    let mut names = names.filter(|name| !may_be_position || has_word(name, "id")).peekable();
    let is_id = |name: &Cow<str>| {
        let mut values = Names::default();
        let is_new = |(count, node): (u32, Json)| {
            node.get(name).is_some_and(|value| !value.is_container() && values.intern(&value.id()) == count)
        };
        (0..).zip(nodes.items()).all(is_new) && ends.iter().all(|end| values.contains(end))
    };
    (names.peek().is_some() && !names_both(nodes, &ends)).then(|| names.find(is_id))?
}

/// The first two members that name a node in each of the first edges.
pub(super) fn ends_by_values<'a>(edges: Option<Json<'a>>, ids: &Names) -> Option<[Cow<'a, str>; 2]> {
    let sample = || entries(edges).take(SAMPLED).map(|(_, edge)| edge);
    let is_end = |name: &Cow<str>| {
        let names_node =
            |edge: Json| edge.get(name).and_then(reference).is_some_and(|end| ids.contains(&end.id()));
        !is_one_of(name, "id key _id index type label")
            && meaning_of(name).is_none()
            && sample().all(names_node)
    };
    let mut ends = sample().next()?.members().take(SAMPLED).map(|(name, _)| name).filter(is_end);
    Some([ends.next()?, ends.next()?])
}

/// The sources and the targets, if the list is just those two. A shorter one could be two edges with their weights.
pub(super) fn edge_index(mut rows: Values<'_>) -> Option<[Values<'_>; 2]> {
    let [sources, targets] = [rows.next()?.items(), rows.next()?.items()];
    let is_flat = |row: &Values| !row.clone().any(Json::is_container);
    let count = rows.next().is_none().then(|| sources.clone().count())?;
    let is_of_one_type = || sources.clone().all(Json::is_string) || !sources.clone().any(Json::is_string);
    (count > 3
        && targets.clone().count() == count
        && is_flat(&sources)
        && is_flat(&targets)
        && is_of_one_type())
    .then_some([sources, targets])
}
