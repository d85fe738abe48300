//! DOT's statements.

use super::attributes::Attribute;
use super::head::Head;
use super::lexer::{Lexer, Token};
use crate::build::{Builder, Names};
use crate::error::Result;
use crate::marks::DOT_SCALE_ATTRIBUTE;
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
    scale: f64,
}

impl<'a, 'b> Parser<'a, 'b> {
    pub fn read(lexer: &'b mut Lexer<'a>, head: Head, builder: &'b mut Builder) -> Result<()> {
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
            scale: 1.0,
        };
        parser.block(1)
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
        if name == DOT_SCALE_ATTRIBUTE {
            self.scale = number::real(value).filter(|&scale| scale > 0.0).unwrap_or(1.0);
        }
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
            let id = if attribute.name == "label" {
                self.builder.ids().texts().get(node as usize).into()
            } else {
                String::new()
            };
            self.builder.charge_copy(&attribute.value).and(self.builder.charge_copy(&id))?;
            attribute.store_for_node(node, &id, self.scale, &mut self.builder.node_attributes);
        }
        Ok(())
    }

    /// A name that comes again continues its subgraph.
    fn subgraph(&mut self, depth: usize) -> Result<()> {
        let name = if self.lexer.take_keyword("subgraph")? { self.lexer.take_id()? } else { None };
        let start = self.mentions.len();
        if self.lexer.token == Token::Mark(b'{') {
            let outer_defaults = self.node_defaults.len();
            let cluster = name.clone().filter(|name| name.starts_with("cluster"));
            self.node_defaults.extend(cluster.map(|value| Attribute {
                name: "cluster".into(),
                value,
                is_html: false,
            }));
            self.block(depth + 1)?;
            self.node_defaults.truncate(outer_defaults);
        } else if name.is_none() {
            return Err(self.lexer.expected("a node or a subgraph"));
        }
        let mut members = self.mentions.split_off(start);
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
            if edge as usize == self.builder.edges.len() {
                self.builder.edge(source, target, self.head.directed)?;
            }
            for attribute in self.edge_defaults.iter().chain(attributes) {
                if attribute.name == "dir" {
                    self.builder.directed[edge as usize] = matches!(&*attribute.value, "forward" | "back");
                }
                self.builder.charge_copy(&attribute.value)?;
                attribute.store_for_edge(edge, &mut self.builder.edge_attributes);
            }
        }
        Ok(())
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
