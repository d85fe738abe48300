//! A list of nodes and a list of edges, in whichever dialect.

use super::element::{ENDS, Fields, ID, NAME, reference};
use super::lists;
use super::value::{Entry, Json, Values, entries};
use crate::build::{Builder, Names};
use crate::error::{Error, Result, quote};
use crate::number;
use crate::text::line_of;
use std::borrow::Cow;

/// How edges refer to nodes.
enum Reference {
    Id,
    Position,
    Name,
}

pub(super) struct NodeLink<'a, 'b> {
    text: &'a str,
    pub builder: &'b mut Builder,
    fields: Fields<'a>,
    /// Whether edges are directed unless they say otherwise.
    pub directed: Option<bool>,
    /// The ends of the first edges.
    sample: Vec<Json<'a>>,
    reference: Reference,
    /// The node at each position in the list.
    listed: Vec<u32>,
    lacks_ids: bool,
    /// The member that holds the ids, if its name is none of the usual ones.
    other_id: Option<Cow<'a, str>>,
    /// The nodes' names, and the node of each, where the ends are not ids.
    names: Names,
    named: Vec<u32>,
}

impl<'a, 'b> NodeLink<'a, 'b> {
    pub fn new(text: &'a str, builder: &'b mut Builder) -> Self {
        Self {
            text,
            builder,
            fields: Fields::default(),
            directed: None,
            sample: Vec::new(),
            reference: Reference::Id,
            listed: Vec::new(),
            lacks_ids: false,
            other_id: None,
            names: Names::default(),
            named: Vec::new(),
        }
    }

    pub fn read(&mut self, nodes: Option<Json<'a>>, edges: Option<Json<'a>>) -> Result<()> {
        self.take_sample(&mut entries(edges).map(|(_, edge)| edge).take(100));
        self.fields.load(entries(nodes).next().map_or(Json("null"), |(_, first)| first));
        let other_id = || lists::id_by_values(nodes?, edges?);
        self.other_id = self.fields.find(ID).is_none().then(other_id).flatten();
        if let Some(name) = &self.other_id {
            self.builder.warnings.add(&format!("The nodes' ids were taken from {}", quote(name)));
        }
        for entry in entries(nodes) {
            self.add_node(entry)?;
        }
        if self.sample.is_empty() && edges.is_some_and(Json::is_array) {
            self.fields.other_ends = lists::ends_by_values(edges, self.builder.ids());
        }
        if let Some([source, target]) = &self.fields.other_ends {
            self.builder.warnings.add(&format!(
                "The edges were read from {} to {}",
                quote(source),
                quote(target)
            ));
        }
        self.choose_reference(nodes, edges);
        if self.read_edge_index(edges.unwrap_or(Json("null")).items())? {
            return Ok(());
        }
        for (key, edge) in entries(edges) {
            let is_list =
                key.is_some() && self.fields.load_edge(edge).is_none() || key.is_some() && edge.is_array();
            match key {
                Some(source) if is_list => self.add_neighbors(&source, edge)?,
                _ => self.add_edge(edge).map(drop)?,
            }
        }
        Ok(())
    }

    fn take_sample(&mut self, edges: &mut dyn Iterator<Item = Json<'a>>) {
        for edge in edges {
            self.sample.extend(self.fields.load_edge(edge).into_iter().flatten().filter_map(reference));
        }
    }

    /// Reads a list of the sources and a list of the targets, and tells whether it was those.
    pub fn read_edge_index(&mut self, rows: Values<'a>) -> Result<bool> {
        let Some([sources, targets]) = lists::edge_index(rows) else { return Ok(false) };
        self.builder.warnings.add("The JSON was read as a list of sources and a list of targets");
        for (source, target) in sources.zip(targets) {
            let (source, target) = (self.resolve(source)?, self.resolve(target)?);
            self.builder.edge(source, target, self.directed.unwrap_or(true))?;
        }
        Ok(true)
    }

    /// One list of edges, or of nodes and edges as Cytoscape.js takes them.
    pub fn read_mixed(&mut self, elements: Values<'a>) -> Result<()> {
        let is_edge = |element: &Json| Fields::default().load_edge(*element).is_some();
        self.take_sample(&mut elements.clone().filter(is_edge).take(1));
        let has_named_ends = self.sample.iter().any(|end| end.is_string());
        for element in elements {
            if self.fields.load_edge(element).is_some() {
                self.add_edge(element)?;
            } else if element.get("data").is_some()
                || self.fields.find(ID).is_some()
                || has_named_ends
                    && self.fields.find(&["name"]).is_some()
                    && self.fields.find(ENDS.as_flattened()).is_none()
            {
                self.add_node((None, element))?;
            } else {
                return Err(self.fault(element, "an edge needs a source and a target"));
            }
        }
        Ok(())
    }

    pub fn add_node(&mut self, (key, element): Entry<'a>) -> Result<u32> {
        // NetworkX lists a node with its data as a pair.
        let mut pair = element.items();
        let (first, second) = (pair.next(), pair.next());
        self.fields.load(second.unwrap_or(element));
        let scalar = first.or(Some(element).filter(|element| !element.is_container() && !element.is_null()));
        let has_positions = self.sample.iter().all(|end| !end.is_string());
        let other = self.other_id.as_ref().and_then(|name| self.fields.take(&[name]));
        let id =
            key.or_else(|| scalar.or(other).or_else(|| self.fields.take(ID)).map(Json::id)).or_else(|| {
                self.lacks_ids = true;
                self.fields.find(NAME).filter(|_| !has_positions).map(Json::id)
            });
        let id = id.unwrap_or_else(|| self.listed.len().to_string().into());
        let text = self.text;
        let node = self.builder.declare_node(&id, &|| line_of(text, element.0))?;
        self.fields.store(node, &mut self.builder.node_attributes);
        self.listed.push(node);
        Ok(node)
    }

    /// Ends are ids. Only if none of the sampled ones is do they count as positions or as names.
    fn choose_reference(&mut self, nodes: Option<Json<'a>>, edges: Option<Json<'a>>) {
        let is_id = |end: &Json| self.builder.ids().contains(&end.id());
        let is_position =
            |end: &Json| number::unsigned(&end.id()).is_some_and(|index| index < self.listed.len() as u64);
        if self.lacks_ids && self.sample.iter().all(|end| !end.is_string()) {
            self.reference = Reference::Position;
        } else if self.sample.is_empty() || self.sample.iter().any(is_id) {
        } else if self.sample.iter().all(is_position) {
            self.builder
                .warnings
                .add("The edges name no node's id, so their ends were read as positions in the list");
            self.reference = Reference::Position;
        } else {
            let other = nodes.zip(edges).and_then(|(nodes, edges)| lists::id_by_values(nodes, edges));
            let other = other.as_deref();
            let members = if other.is_some() { other.as_slice() } else { NAME };
            for ((_, element), &node) in entries(nodes).zip(&self.listed) {
                self.fields.load(element);
                if self
                    .fields
                    .find(members)
                    .is_some_and(|name| self.names.intern(&name.id()) as usize == self.named.len())
                {
                    self.named.push(node);
                }
            }
            if self.sample.iter().any(|end| self.names.contains(&end.id())) {
                self.builder.warnings.add("The edges name no node's id, so their ends were read as names");
                self.reference = Reference::Name;
            }
        }
    }

    fn resolve(&mut self, end: Json<'a>) -> Result<u32> {
        let id = reference(end).ok_or_else(|| self.fault(end, "an edge's end names no node"))?.id();
        match self.reference {
            Reference::Position => {
                id.parse().ok().and_then(|index: usize| self.listed.get(index).copied()).ok_or_else(|| {
                    let (id, count) = (quote(&id), self.listed.len());
                    self.fault(
                        end,
                        &format!("there is no node at position {id}: the list has {count}, counted from 0"),
                    )
                })
            }
            Reference::Name => self
                .names
                .find(&id)
                .map_or_else(|| self.builder.node(&id), |index| Ok(self.named[index as usize])),
            Reference::Id => self.builder.node(&id),
        }
    }

    pub fn add_edge(&mut self, element: Json<'a>) -> Result<u32> {
        let [source, target] = self
            .fields
            .load_edge(element)
            .ok_or_else(|| self.fault(element, "an edge needs a source and a target"))?;
        let (source, target) = (self.resolve(source)?, self.resolve(target)?);
        self.finish_edge(source, target)
    }

    fn finish_edge(&mut self, source: u32, target: u32) -> Result<u32> {
        let own = self.fields.take_flag("directed").or(self.fields.take_flag("undirected").map(|flag| !flag));
        let has_arrow = self.fields.find(&["arrows"]).is_some_and(|arrows| arrows.0 != "\"\"");
        let edge = self.builder.edge(
            source,
            target,
            own.or(self.directed).unwrap_or(has_arrow || self.fields.is_cytoscape),
        )?;
        self.fields.store(edge, &mut self.builder.edge_attributes);
        Ok(edge)
    }

    /// A node's neighbours, as `["b", "c"]`, `[{"id": "b"}]` or `{"b": {"weight": 2}}`.
    pub fn add_neighbors(&mut self, id: &str, neighbors: Json<'a>) -> Result<()> {
        let source = self.builder.node(id)?;
        for (key, element) in entries(Some(neighbors)) {
            self.fields.load(element);
            let weight = key.as_ref().and(number::weight(element.0));
            let id = key.or_else(|| {
                if element.is_object() { self.fields.take(ID) } else { reference(element) }.map(Json::id)
            });
            let id = id.ok_or_else(|| self.fault(element, "a neighbour has no id"))?;
            let target = self.builder.node(&id)?;
            // An undirected graph lists each edge at both its ends.
            if self.directed != Some(false) || source <= target {
                self.finish_edge(source, target)?;
                weight.inspect(|&weight| self.builder.weigh_last_edge(weight));
            }
        }
        Ok(())
    }

    /// A tree of `children`, as d3 and NetworkX write it. Names repeat in a tree, so they are not ids.
    pub fn add_tree(&mut self, element: Json<'a>) -> Result<u32> {
        self.fields.load(element);
        let children = self.fields.take(&["children"]);
        let id = self.fields.take(ID).map_or_else(|| self.builder.ids().len().to_string().into(), Json::id);
        let text = self.text;
        let node = self.builder.declare_node(&id, &|| line_of(text, element.0))?;
        if !element.is_container() {
            self.builder.node_attributes.set_text("name", node, &element.text());
        }
        self.fields.store(node, &mut self.builder.node_attributes);
        for (_, child) in entries(children) {
            let child = self.add_tree(child)?;
            self.builder.edge(node, child, true)?;
        }
        Ok(node)
    }

    fn fault(&self, place: Json, message: &str) -> Error {
        Error::syntax(message).at(line_of(self.text, place.0))
    }
}
