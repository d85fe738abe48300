//! JSON from d3, NetworkX, graphology, Gephi Lite, Cytoscape.js, vis.js and JSON Graph Format.

mod dialect;
mod dialects;
mod element;
mod lists;
mod node_link;
mod shapes;
mod syntax;
mod value;

use super::notes::Notes;
use crate::build::{Builder, Names};
use crate::error::{Error, Result};
use crate::text::{content_lines, line_length};
use crate::{ReadOptions, number};
use element::Fields;
use node_link::NodeLink;
use value::{Json, Member, Values, entries, find};

/// How deep within other objects a graph is looked for.
const SEARCH_DEPTH: usize = 3;

/// A table's first cell may start with a bracket too.
#[inline(never)]
pub(super) fn recognizes(text: &str) -> bool {
    let start =
        content_lines(text, b"/").next().map_or(0, |(_, line)| line.as_ptr().addr() - text.as_ptr().addr());
    let mut marks = text[start..].bytes().filter(|byte| !byte.is_ascii_whitespace());
    match (marks.next(), marks.next()) {
        (Some(b'{'), next) => {
            next.is_none_or(|next| b"\"'}/".contains(&next))
                || text.trim_end().ends_with('}') && text.contains(':')
        }
        (Some(b'['), Some(b'0'..=b'9')) => {
            let is_one_list =
                |text: &str| text.matches(']').nth(1).is_none() && text.trim_end().ends_with(']');
            let first_line = &text[start..start + line_length(&text[start..])];
            is_one_list(text) || is_one_list(first_line) && first_line.contains(',')
        }
        (Some(b'['), next) => next.is_none_or(|next| b"\"{[]".contains(&next)),
        _ => false,
    }
}

#[inline(never)]
pub(super) fn read(
    text: &str,
    options: &ReadOptions,
    builder: &mut Builder,
    notes: &mut Notes,
) -> Result<()> {
    let count = match syntax::check(text, &mut builder.warnings) {
        Ok(count) => count,
        Err(error) => {
            let plain = syntax::without_comments(text).ok_or(error)?;
            builder.warnings.add("Comments in the JSON were ignored");
            return read(&plain, options, builder, notes);
        }
    };
    let mut reader = NodeLink::new(text, builder);
    let root = Json(text.trim_ascii());
    let found = if count > 1 || root.is_array() {
        let items = if count > 1 { Values(text) } else { root.items() };
        if let Some(dialect) = items.clone().next().and_then(dialect::of_list) {
            return dialects::read(dialect, text, options, builder);
        }
        read_list(items, &mut reader)?
    } else {
        let members: Vec<Member> = root.members().collect();
        if let Some(dialect) = dialect::of_object(&members) {
            return dialects::read(dialect, text, options, builder);
        }
        for (name, value) in find(&members, &["graph"]).unwrap_or(Json("null")).members() {
            if value.is_string() {
                notes.add(&name, &value.text());
            }
        }
        search_object(&members, 0, &mut reader)? || shapes::read_object(root, &mut reader)?
    };
    if found {
        return Ok(());
    }
    dialects::read(dialect::of_rest(text).ok_or_else(no_graph)?, text, options, builder)
}

fn no_graph() -> Error {
    Error::not_a_graph("the JSON holds no nodes or edges")
}

/// Reads the first graph in a value, and tells whether there was one.
fn search<'a>(value: Json<'a>, depth: usize, reader: &mut NodeLink<'a, '_>) -> Result<bool> {
    if value.is_array() {
        return read_list(value.items(), reader);
    }
    search_object(&value.members().collect::<Vec<_>>(), depth, reader)
}

fn search_object<'a>(members: &[Member<'a>], depth: usize, reader: &mut NodeLink<'a, '_>) -> Result<bool> {
    let (nodes, edges) = lists::among(members);
    if let Some(graph) = find(members, &["fullGraph"]) {
        return read_gephi_lite(members, graph, reader).map(|()| true);
    }
    // `links` alone is as likely to be a web API's.
    let is_edges = |list: Json| {
        entries(Some(list)).next().is_none_or(|(_, first)| Fields::default().load_edge(first).is_some())
    };
    let is_nodes =
        |list: Json| list.is_array() || edges.is_some() || list.members().all(|(_, node)| node.is_object());
    if nodes.is_some_and(is_nodes) || edges.is_some_and(is_edges) {
        return read_lists(members, nodes, edges, reader).map(|()| true);
    }
    let is_wrapper = |key: &str| matches!(key, "graphDataset" | "elements" | "graph" | "graphs");
    let (wrappers, others): (Vec<_>, Vec<_>) = members.iter().partition(|(key, _)| is_wrapper(key));
    let stated = find(members, &["directed"]);
    for (key, inner) in wrappers.into_iter().chain(others).filter(|_| depth < SEARCH_DEPTH) {
        // Directed is the default in JSON Graph Format and in Cytoscape.js.
        reader.directed = stated.map_or(is_wrapper(key).then_some(true), |flag| number::flag(flag.0));
        let is_promising = inner.is_object()
            || is_wrapper(key)
            || key == "edge_index"
            || inner.items().next().is_some_and(Json::is_object);
        if is_promising && search(*inner, depth + 1, reader)? {
            return Ok(true);
        }
    }
    reader.directed = None;
    Ok(false)
}

/// A list of edges, of Cytoscape.js's elements, of a matrix's rows, of the sources and the targets, or of whole graphs.
fn read_list<'a>(mut items: Values<'a>, reader: &mut NodeLink<'a, '_>) -> Result<bool> {
    let Some(first) = items.clone().next() else { return Ok(false) };
    if shapes::read_matrix(items.clone(), reader.builder)? || reader.read_edge_index(items.clone())? {
        return Ok(true);
    }
    let is_edge = |item: Json| {
        Fields::default().load_edge(item).is_some()
            && item.items().count() <= 3
            && !item.items().take(2).any(Json::is_container)
    };
    if first.get("data").is_some_and(|data| data.get("id").is_some()) || items.clone().any(is_edge) {
        return reader.read_mixed(items).map(|()| true);
    }
    if first.get("nodes").is_none()
        && first
            .get("links")
            .and_then(|links| links.items().next())
            .is_none_or(|link| !link.is_object() || !is_edge(link))
    {
        return Ok(false);
    }
    if items.nth(1).is_some() {
        reader.builder.warnings.add("The file holds several graphs, and only the first was read");
    }
    search(first, SEARCH_DEPTH, reader)
}

fn read_lists<'a>(
    members: &[Member<'a>],
    nodes: Option<Json<'a>>,
    edges: Option<Json<'a>>,
    reader: &mut NodeLink<'a, '_>,
) -> Result<()> {
    let is_graphology =
        entries(nodes).next().is_some_and(|(_, node)| node.get("key").is_some() && node.get("id").is_none());
    let graphology_type = find(members, &["options"]).and_then(|options| options.get("type")).map(Json::text);
    let stated = find(members, &["directed"]).and_then(|flag| number::flag(&flag.text()));
    let implied = is_graphology.then(|| graphology_type.as_deref() != Some("undirected"));
    reader.directed = stated.or(implied).or(reader.directed);
    reader.builder.y_points_up = is_graphology;
    reader.read(nodes, edges)?;
    if let Some(adjacency) = find(members, &["adjacency"]).filter(|_| edges.is_none()) {
        for (node, neighbors) in adjacency.items().enumerate().take(reader.builder.ids().len()) {
            let id = reader.builder.ids().texts().get(node).to_string();
            reader.add_neighbors(&id, neighbors)?;
        }
    } else if find(members, &["hyperedges"]).is_some() {
        reader.builder.warnings.add("Hyperedges were skipped");
    } else if edges.is_none() {
        reader.builder.warnings.add("The JSON has nodes, but no list named links or edges");
    }
    Ok(())
}

/// Gephi Lite keeps the structure, the attributes and the positions apart, each by key.
fn read_gephi_lite<'a>(dataset: &[Member<'a>], graph: Json<'a>, reader: &mut NodeLink<'a, '_>) -> Result<()> {
    let members: Vec<Member> = graph.members().collect();
    read_lists(&members, graph.get("nodes"), graph.get("edges"), reader)?;
    let edge_keys: Vec<_> = entries(graph.get("edges"))
        .map(|(_, edge)| edge.get("key").map(Json::id).unwrap_or_default())
        .collect();
    let edge_keys: Names = edge_keys.iter().map(|key| &**key).collect();
    let (builder, mut fields) = (&mut *reader.builder, Fields::default());
    for (name, table) in dataset {
        for (key, data) in table.members() {
            fields.load(data);
            match &**name {
                "nodeData" | "nodeRenderingData" | "layout" => {
                    let node = builder.node(&key)?;
                    fields.store(node, &mut builder.node_attributes);
                }
                "edgeData" | "edgeRenderingData" if edge_keys.len() == builder.edges.len() => {
                    edge_keys.find(&key).inspect(|&edge| fields.store(edge, &mut builder.edge_attributes));
                }
                _ => break,
            }
        }
    }
    Ok(())
}
