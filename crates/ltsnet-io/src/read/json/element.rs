//! A node or an edge in any dialect, as one flat list of fields.

use super::value::{Json, Member, find, position};
use crate::build::Attributes;
use crate::{color, number};
use std::borrow::Cow;
use std::cell::LazyCell;

/// Members that hold an element's attributes: those of Cytoscape.js, graphology, JSON Graph Format and Neo4j.
const WRAPPERS: [&str; 5] = ["data", "attributes", "metadata", "properties", "position"];

/// What Cytoscape.js saves of an element's state on the screen.
const SCREEN_STATE: [&str; 8] =
    ["group", "removed", "selected", "selectable", "locked", "grabbed", "grabbable", "pannable"];

pub(super) const ID: &[&str] = &["id", "key", "_id"];
pub(super) const NAME: &[&str] = &["name", "label"];
pub(super) const ENDS: [[&str; 2]; 9] = [
    ["source", "target"],
    ["from", "to"],
    ["src", "dst"],
    ["source_id", "target_id"],
    ["sourceId", "targetId"],
    ["_from", "_to"],
    ["startNode", "endNode"],
    ["node1", "node2"],
    ["v", "w"],
];

/// Reused from one element to the next.
#[derive(Default)]
pub(super) struct Fields<'a> {
    /// The element's own members first, so that they win over those in its wrappers.
    members: Vec<Member<'a>>,
    own: usize,
    /// Whether all of it is in `data`, as in Cytoscape.js.
    pub is_cytoscape: bool,
    /// What this file calls the ends, if that is none of the usual names.
    pub other_ends: Option<[Cow<'a, str>; 2]>,
}

impl<'a> Fields<'a> {
    pub fn load(&mut self, element: Json<'a>) {
        self.members.clear();
        self.members.extend(element.members());
        let is_wrapper = |(key, value): &Member| value.is_object() && WRAPPERS.contains(&&**key);
        let has_wrapper = self.members.iter().any(is_wrapper);
        let is_cytoscape =
            has_wrapper && self.find(&["data"]).is_some() && self.find(&["id", "key", "source"]).is_none();
        self.is_cytoscape = is_cytoscape;
        if has_wrapper {
            self.members
                .retain(|member| !(is_wrapper(member) || is_cytoscape && SCREEN_STATE.contains(&&*member.0)));
            self.own = self.members.len();
            self.members.extend(element.members().filter(is_wrapper).flat_map(|(_, value)| value.members()));
        } else {
            self.own = self.members.len();
        }
    }

    pub fn add(&mut self, object: Json<'a>) {
        self.members.extend(object.members());
    }

    pub fn push(&mut self, name: Cow<'a, str>, value: Json<'a>) {
        self.members.push((name, value));
    }

    pub fn find(&self, names: &[&str]) -> Option<Json<'a>> {
        find(&self.members, names)
    }

    pub fn take(&mut self, names: &[&str]) -> Option<Json<'a>> {
        let index = position(&self.members[..self.own], names).or_else(|| position(&self.members, names))?;
        self.own -= usize::from(index < self.own);
        Some(self.members.remove(index).1)
    }

    pub fn take_flag(&mut self, name: &str) -> Option<bool> {
        let flag = number::boolean(self.find(&[name])?.0)?;
        self.take(&[name]).map(|_| flag)
    }

    /// Loads an edge, which may be an object or an array such as `["a", "b", 2]`, and takes its ends.
    pub fn load_edge(&mut self, element: Json<'a>) -> Option<[Json<'a>; 2]> {
        self.load(element);
        if element.is_array() {
            let mut items = element.items();
            let ends = [items.next()?, items.next()?];
            for extra in items {
                let name = if extra.is_string() { "label" } else { "weight" };
                if extra.is_object() { self.add(extra) } else { self.members.push((name.into(), extra)) }
            }
            return Some(ends);
        }
        let has_both = |ends: &[&str; 2]| ends.iter().all(|end| self.find(&[end]).is_some());
        let usual = || Some(ENDS.into_iter().find(has_both)?.map(Cow::Borrowed));
        let [source, target] = self.other_ends.clone().or_else(usual)?;
        Some([self.take(&[&source])?, self.take(&[&target])?])
    }

    /// Stores the fields that are left.
    pub fn store(&self, row: u32, attributes: &mut Attributes) {
        let lacks_x = LazyCell::new(|| self.find(&["x"]).is_none());
        for (name, value) in &self.members {
            if value.is_null() {
                number::infinite(value.0).inspect(|&value| attributes.set_infinite(name, row, value));
            } else if let Some([x, y]) = point(name, *value).filter(|_| *lacks_x) {
                attributes.set("x", row, x.0);
                attributes.set("y", row, y.0);
            } else if let Some(color) = structured_color(name, *value) {
                attributes.set_text(name, row, &color);
            } else if value.is_string() || value.is_container() {
                attributes.set_text(name, row, &value.text());
            } else {
                attributes.set(name, row, value.0);
            }
        }
    }
}

fn point<'a>(name: &str, value: Json<'a>) -> Option<[Json<'a>; 2]> {
    let mut items = matches!(name, "pos" | "position").then(|| value.items())?;
    Some([items.next()?, items.next()?]).filter(|point| point.iter().all(|axis| number::is_real(axis.0)))
}

/// The colour of vis.js, `{"background": …}`, or that of Gephi's exports, `{"r": …}`.
fn structured_color<'a>(name: &str, value: Json<'a>) -> Option<Cow<'a, str>> {
    if name != "color" || !value.is_object() {
        return None;
    }
    let channel = |name| number::real(value.get(name)?.0);
    let from_channels =
        || Some(color::to_hex(color::pack([channel("r")?, channel("g")?, channel("b")?], 1.0)).into());
    value.get("background").or(value.get("color")).map(Json::text).or_else(from_channels)
}

/// What an edge's end refers to. Once d3 has run, the end is the node itself.
pub(super) fn reference(end: Json) -> Option<Json> {
    if !end.is_object() {
        return Some(end).filter(|end| !end.is_null());
    }
    ["id", "key", "index", "name"].into_iter().find_map(|name| end.get(name))
}
