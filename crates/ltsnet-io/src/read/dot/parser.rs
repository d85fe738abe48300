//! DOT's statements.

use super::attributes::Attribute;
use super::head::Head;
use super::lexer::{Lexer, Token};
use super::records::Records;
use crate::build::{Builder, Names};
use crate::error::Result;
use crate::read::notes::Notes;
use crate::text::strip_prefix_ignoring_case;
use crate::{limits, number};
use hashbrown::HashMap;
use std::ops::Range;

pub(super) struct Parser<'a, 'b> {
    lexer: &'b mut Lexer<'a>,
    builder: &'b mut Builder,
    head: Head,
    /// The defaults in force. A subgraph adds its own, and drops them at its end.
    node_defaults: Vec<Attribute<'a>>,
    edge_defaults: Vec<Attribute<'a>>,
    /// The nodes that the open statements have named. An edge's end is a range of these.
    mentions: Vec<u32>,
    subgraph_names: Names,
    subgraph_members: Vec<Vec<u32>>,
    /// In a strict graph, the one edge of each pair of nodes.
    pairs: HashMap<[u32; 2], u32>,
    /// Whether the innermost open subgraph is a cluster.
    is_cluster: bool,
    /// Which nodes have a cluster.
    clustered: Vec<bool>,
    records: Records,
    notes: &'b mut Notes,
}

impl<'a, 'b> Parser<'a, 'b> {
    pub fn read(
        lexer: &'b mut Lexer<'a>,
        head: Head,
        builder: &'b mut Builder,
        notes: &'b mut Notes,
    ) -> Result<()> {
        let mut parser = Self {
            lexer,
            builder,
            head,
            node_defaults: Vec::new(),
            edge_defaults: Vec::new(),
            mentions: Vec::new(),
            subgraph_names: Names::default(),
            subgraph_members: Vec::new(),
            pairs: HashMap::new(),
            is_cluster: false,
            clustered: Vec::new(),
            records: Records::default(),
            notes,
        };
        parser.block(1)?;
        parser.records.relabel(parser.builder);
        Ok(())
    }

    fn block(&mut self, depth: usize) -> Result<()> {
        limits::check_depth(depth)?;
        let outer_defaults = (self.node_defaults.len(), self.edge_defaults.len());
        self.lexer.advance()?;
        while !self.lexer.take_mark(b'}')? {
            if !self.lexer.take_mark(b';')? {
                self.statement(depth)?;
            }
            if depth == 1 {
                self.mentions.clear();
            }
        }
        self.node_defaults.truncate(outer_defaults.0);
        self.edge_defaults.truncate(outer_defaults.1);
        Ok(())
    }

    fn statement(&mut self, depth: usize) -> Result<()> {
        let (is_for_nodes, is_for_edges) = (self.lexer.is_keyword("node"), self.lexer.is_keyword("edge"));
        if self.lexer.take_keyword("node edge graph")? {
            for attribute in self.attribute_lists()? {
                match (is_for_nodes, is_for_edges) {
                    (true, _) => self.node_defaults.push(attribute),
                    (_, true) => self.edge_defaults.push(attribute),
                    _ => self.set_graph_attribute(&attribute.name, &attribute.value),
                }
            }
            return Ok(());
        }
        let id = self.lexer.take_id()?;
        if let Some(name) = &id
            && self.lexer.take_mark(b'=')?
        {
            return self.lexer.expect_id("a value").map(|value| self.set_graph_attribute(name, &value));
        }
        let mut ends = vec![self.end(id.as_deref(), depth)?];
        while self.lexer.token == Token::Link {
            self.lexer.advance()?;
            let id = self.lexer.take_id()?;
            ends.push(self.end(id.as_deref(), depth)?);
        }
        let attributes = self.attribute_lists()?;
        if ends.len() == 1 && id.is_some() {
            ends[0].clone().try_for_each(|index| self.describe_node(self.mentions[index], &attributes))?;
        }
        ends.windows(2).try_for_each(|pair| self.join(&pair[0], &pair[1], &attributes))
    }

    fn set_graph_attribute(&mut self, name: &str, value: &str) {
        self.is_cluster |= name == "cluster" && number::flag(value) == Some(true);
        self.notes.add(name, value);
    }

    /// A list of nodes that starts with `first`, or else a subgraph.
    fn end(&mut self, first: Option<&str>, depth: usize) -> Result<Range<usize>> {
        let start = self.mentions.len();
        match first {
            Some(id) => {
                self.mention(id)?;
                while self.lexer.take_mark(b',')?
                    && let Some(id) = self.lexer.take_id()?
                {
                    self.mention(&id)?;
                }
            }
            None => self.subgraph(depth)?,
        }
        Ok(start..self.mentions.len())
    }

    fn mention(&mut self, id: &str) -> Result<()> {
        let known = self.builder.ids().len();
        let node = self.builder.node(id)?;
        if node as usize == known {
            self.clustered.push(false);
            let defaults = std::mem::take(&mut self.node_defaults);
            self.describe_node(node, &defaults)?;
            self.node_defaults = defaults;
        }
        self.mentions.push(node);
        while self.lexer.take_mark(b':')? {
            self.lexer.expect_id("a port")?;
        }
        Ok(())
    }

    fn describe_node(&mut self, node: u32, attributes: &[Attribute]) -> Result<()> {
        for attribute in attributes {
            let id = self.id_for(attribute, node)?;
            self.builder.charge_attribute(&attribute.name, &attribute.value)?;
            self.clustered[node as usize] |= attribute.name == "cluster";
            self.records.note(node, &id, attribute);
            attribute.store_for_node(node, &id, &mut self.builder.node_attributes);
        }
        Ok(())
    }

    /// A name that comes again continues its subgraph.
    fn subgraph(&mut self, depth: usize) -> Result<()> {
        let name = if self.lexer.take_keyword("subgraph")? { self.lexer.take_id()? } else { None };
        let start = self.mentions.len();
        let is_named_so =
            name.as_ref().is_some_and(|name| strip_prefix_ignoring_case(name, "cluster").is_some());
        let outer = std::mem::replace(&mut self.is_cluster, is_named_so);
        if self.lexer.token == Token::Mark(b'{') {
            self.block(depth + 1)?;
        } else if name.is_none() {
            return Err(self.lexer.expected("a node or a subgraph"));
        }
        let mut members = self.mentions.split_off(start);
        if std::mem::replace(&mut self.is_cluster, outer)
            && let Some(name) = &name
        {
            self.add_to_cluster(&members, name)?;
        }
        let index = name.map(|name| self.subgraph_names.intern(&name) as usize);
        self.subgraph_members.resize(self.subgraph_names.len(), Vec::new());
        members.extend(index.iter().flat_map(|&index| &self.subgraph_members[index]));
        members.iter().try_for_each(|_| self.builder.charge_copy(""))?;
        members.sort_unstable();
        members.dedup();
        self.mentions.extend(&members);
        index.inspect(|&index| self.subgraph_members[index] = members);
        Ok(())
    }

    /// A node stays in the first cluster that closes around it, which is the innermost.
    fn add_to_cluster(&mut self, members: &[u32], name: &str) -> Result<()> {
        for &node in members {
            if !std::mem::replace(&mut self.clustered[node as usize], true) {
                self.builder.charge_copy(name)?;
                self.builder.node_attributes.set("cluster", node, name);
            }
        }
        Ok(())
    }

    fn join(
        &mut self,
        sources: &Range<usize>,
        targets: &Range<usize>,
        attributes: &[Attribute],
    ) -> Result<()> {
        limits::check_edges(sources.len() as u64 * targets.len() as u64)?;
        for (source, target) in
            sources.clone().flat_map(|source| targets.clone().map(move |target| (source, target)))
        {
            let (source, target) = (self.mentions[source], self.mentions[target]);
            let mut edge = self.builder.edges.len() as u32;
            if self.head.is_strict {
                let pair =
                    if self.head.directed || source < target { [source, target] } else { [target, source] };
                edge = *self.pairs.entry(pair).or_insert(edge);
            }
            self.builder.charge_copy("")?;
            // Defaults count only when an edge is made.
            if edge as usize == self.builder.edges.len() {
                self.builder.edge(source, target, self.head.directed)?;
                let defaults = std::mem::take(&mut self.edge_defaults);
                self.describe_edge(edge, [source, target], &defaults)?;
                self.edge_defaults = defaults;
            }
            self.describe_edge(edge, [source, target], attributes)?;
        }
        Ok(())
    }

    fn describe_edge(&mut self, edge: u32, [tail, head]: [u32; 2], attributes: &[Attribute]) -> Result<()> {
        for attribute in attributes {
            if attribute.name == "dir" {
                let is_back = attribute.value == "back";
                self.builder.directed[edge as usize] = is_back || attribute.value == "forward";
                self.builder.edges[edge as usize] = if is_back { [head, tail] } else { [tail, head] };
            }
            self.builder.charge_attribute(&attribute.name, &attribute.value)?;
            let (tail, head) = (self.id_for(attribute, tail)?, self.id_for(attribute, head)?);
            attribute.store_for_edge(edge, [&tail, &head], &mut self.builder.edge_attributes);
        }
        Ok(())
    }

    /// A node's id, if the attribute may show it.
    fn id_for(&mut self, attribute: &Attribute, node: u32) -> Result<String> {
        if attribute.name != "label" || !attribute.value.as_bytes().contains(&b'\\') {
            return Ok(String::new());
        }
        self.builder.copy_id(node)
    }

    fn attribute_lists(&mut self) -> Result<Vec<Attribute<'a>>> {
        let mut attributes = Vec::new();
        while self.lexer.take_mark(b'[')? {
            while !self.lexer.take_mark(b']')? {
                if self.lexer.take_mark(b',')? || self.lexer.take_mark(b';')? {
                    continue;
                }
                let name = self.lexer.expect_id("an attribute's name")?;
                let has_value = self.lexer.take_mark(b'=')?;
                let is_html = matches!(self.lexer.token, Token::Html(_));
                let value = if has_value { self.lexer.expect_id("a value")? } else { "true".into() };
                attributes.push(Attribute { name, value, is_html });
            }
        }
        Ok(attributes)
    }
}
