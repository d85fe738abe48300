//! GEXF 1.0 to 1.3.

mod spells;

use super::notes::Notes;
use super::schema::{Declaration, Schema};
use crate::build::{Builder, roles};
use crate::error::{Error, Result};
use crate::text::is_one_of;
use crate::xml::{Element, Xml};
use crate::{Document, Kind, color, number, timeset};
use spells::Zone;

/// The id of the attribute that stands for the edges' weight, whatever its title. It overrules the one in the tag.
const WEIGHT: &str = "weight";

pub(super) fn read(text: &str, builder: &mut Builder, notes: &mut Notes) -> Result<()> {
    builder.y_points_up = true;
    builder.weighing.default = Some(1.0);
    let mut reader = Reader {
        xml: Xml::new(text),
        builder,
        nodes: Schema::default(),
        edges: Schema::for_edges(),
        directed: false,
        zone: Zone::default(),
        slice: String::new(),
    };
    let root = reader.xml.root()?;
    let mut has_graph = false;
    while let Some(element) = reader.xml.child(root)? {
        if element.name == "meta" {
            read_notes(&mut reader.xml, element, notes)?;
        } else if element.name == "graph" {
            has_graph = true;
            reader.directed = reader.xml.attribute("defaultedgetype").is_some_and(is_directed);
            reader.zone = Zone::of_graph(&reader.xml, &mut reader.builder.warnings);
            reader.slice.clear();
            if reader.xml.attribute("mode") == Some("slice") {
                reader.zone.add_spells(&reader.xml, &mut reader.slice);
            }
            reader.read_contents(element, "")?;
        }
    }
    if !has_graph {
        return Err(Error::not_a_graph("the GEXF holds no <graph>"));
    }
    reader.xml.finish(&mut reader.builder.warnings)
}

/// GEXF has no attributes of the whole graph, so our notes are among its keywords.
fn read_notes(xml: &mut Xml, meta: Element, notes: &mut Notes) -> Result<()> {
    while let Some(element) = xml.child(meta)? {
        if element.name == "keywords" {
            for (name, value) in xml.text(element)?.split(',').filter_map(|keyword| keyword.split_once('=')) {
                notes.add(name.trim_ascii(), value);
            }
        }
    }
    Ok(())
}

/// In GEXF no weight is missing: one that is not stated is the default.
#[inline(never)]
pub(super) fn fill_in_weights(document: &mut Document) {
    let Some(default) = document.default_weight() else { return };
    document
        .weights
        .iter_mut()
        .flatten()
        .filter(|weight| weight.is_nan())
        .for_each(|weight| *weight = default);
}

fn is_directed(kind: &str) -> bool {
    kind.eq_ignore_ascii_case("directed")
}

struct Reader<'a, 'b> {
    xml: Xml<'a>,
    builder: &'b mut Builder,
    nodes: Schema,
    edges: Schema,
    directed: bool,
    zone: Zone,
    /// The spell of a graph that is one slice of time.
    slice: String,
}

impl Reader<'_, '_> {
    /// The graph, or a list of nodes or edges, which may lie within the node `parent`.
    fn read_contents(&mut self, list: Element, parent: &str) -> Result<()> {
        while let Some(element) = self.xml.descendant(list.depth)? {
            match element.name {
                "attributes" => self.read_declarations(element)?,
                "node" => self.read_node(element, parent)?,
                "edge" => self.read_edge(element)?,
                _ => {}
            }
        }
        Ok(())
    }

    fn read_declarations(&mut self, list: Element) -> Result<()> {
        let (schema, is_edges) = match self.xml.attribute("class") {
            Some("edge") => (&mut self.edges, true),
            Some("graph") => return Ok(()),
            _ => (&mut self.nodes, false),
        };
        while let Some(element) = self.xml.child(list)? {
            let value = |name| self.xml.attribute(name).unwrap_or_default().to_string();
            let kind = Some(Kind::from_type_name(&value("type")).unwrap_or(Kind::Text));
            let mut declaration =
                Declaration { key: value("id"), name: value("title"), kind, default: String::new() };
            while let Some(child) = self.xml.child(element)? {
                if child.name == "default" {
                    declaration.default = self.xml.text(child)?.into();
                }
            }
            if is_edges
                && declaration.key == WEIGHT
                && let Some(default) = number::weight(&declaration.default)
            {
                self.builder.weighing.default = Some(default);
                declaration.default.clear();
            }
            schema.declare(&declaration, self.builder);
        }
        Ok(())
    }

    fn read_node(&mut self, element: Element, parent: &str) -> Result<()> {
        let node = self.builder.declare_node(self.xml.required(element, "id")?, &|| self.xml.line())?;
        self.nodes.apply_defaults(node, self.builder)?;
        self.builder.charge_copy(parent)?;
        self.builder.node_attributes.set_text("parent", node, parent);
        let mut spells = String::new();
        self.zone.add_spells(&self.xml, &mut spells);
        for (name, value) in self.xml.attributes() {
            match name {
                "id" => {}
                _ if is_one_of(name, spells::FOLDED) => {}
                "label" => self.builder.node_attributes.set(roles::LABEL, node, value),
                "pid" => self.builder.node_attributes.set_text("parent", node, value),
                _ => self.builder.node_attributes.set(name, node, value),
            }
        }
        while let Some(child) = self.xml.descendant(element.depth)? {
            let value = |name| self.xml.attribute(name).unwrap_or_default();
            let attributes = &mut self.builder.node_attributes;
            match child.name {
                "attvalue" => self.read_value(node, false),
                "spell" | "slice" => self.zone.add_spells(&self.xml, &mut spells),
                "position" => [(roles::X, "x"), (roles::Y, "y")]
                    .iter()
                    .for_each(|(role, axis)| attributes.set(role, node, value(axis))),
                "size" => attributes.set(roles::SIZE, node, value("value")),
                "color" => attributes.set(roles::COLOR, node, &color_of(&self.xml).unwrap_or_default()),
                "parent" => attributes.set_text("parent", node, value("for")),
                "nodes" | "edges" => {
                    let id = self.builder.copy_id(node)?;
                    self.read_contents(child, &id)?;
                }
                "node" => self.read_node(child, "")?,
                _ => {}
            }
        }
        self.builder.node_attributes.set_text(timeset::ATTRIBUTE, node, &spells);
        Ok(())
    }

    fn read_edge(&mut self, element: Element) -> Result<()> {
        let (source, target) = (self.xml.required(element, "source")?, self.xml.required(element, "target")?);
        let directed = self.xml.attribute("type").map_or(self.directed, is_directed);
        let Some(edge) = self.builder.edge_if_whole([source, target], directed, &|| self.xml.line())? else {
            return Ok(());
        };
        self.edges.apply_defaults(edge, self.builder)?;
        let (mut spells, mut weighted_spells) = (String::new(), String::new());
        self.zone.add_spells(&self.xml, &mut spells);
        for (name, value) in self.xml.attributes() {
            match name {
                "source" | "target" | "type" => {}
                _ if is_one_of(name, spells::FOLDED) => {}
                "weight" | "cardinal" => match number::weight(value) {
                    Some(weight) => self.builder.weigh_last_edge(weight),
                    None => self
                        .builder
                        .warnings
                        .add_near(&|| self.xml.line(), "A weight that is no number was left out"),
                },
                "label" => self.builder.edge_attributes.set_text(name, edge, value),
                // Ids that only count the edges say nothing, and must not mix with an attribute named id.
                "id" if number::unsigned(value) == Some(edge.into()) => {}
                _ => self.builder.edge_attributes.set(name, edge, value),
            }
        }
        while let Some(child) = self.xml.descendant(element.depth)? {
            let attributes = &mut self.builder.edge_attributes;
            match child.name {
                "attvalue" => {
                    if self.xml.attribute("for") == Some(WEIGHT) {
                        self.zone.add_spells(&self.xml, &mut weighted_spells);
                    }
                    self.read_value(edge, true);
                }
                "spell" | "slice" => self.zone.add_spells(&self.xml, &mut spells),
                "color" => attributes.set("color", edge, &color_of(&self.xml).unwrap_or_default()),
                "thickness" => {
                    attributes.set("thickness", edge, self.xml.attribute("value").unwrap_or_default())
                }
                _ => {}
            }
        }
        // An edge that states no time of its own is there while it has a weight, or else in its graph's slice.
        if spells.is_empty() {
            spells = weighted_spells;
        }
        if spells.is_empty() && !self.slice.is_empty() {
            self.builder.charge_copy(&self.slice)?;
            spells.clone_from(&self.slice);
        }
        self.builder.edge_attributes.set_text(timeset::ATTRIBUTE, edge, &spells);
        Ok(())
    }

    /// GEXF 1.0 says `id` where later versions say `for`.
    fn read_value(&mut self, row: u32, is_edge: bool) {
        let key = self.xml.attribute("for").or_else(|| self.xml.attribute("id")).unwrap_or("value");
        if self.xml.attributes().any(|(name, _)| is_one_of(name, "start end startopen endopen timestamp")) {
            self.builder.warnings.add("Attributes that change over time were given their last values");
        }
        let value = self.xml.attribute("value").unwrap_or_default();
        if is_edge
            && key == WEIGHT
            && let Some(weight) = number::weight(value)
        {
            return self.builder.weigh_last_edge(weight);
        }
        let column = if is_edge { &self.edges } else { &self.nodes }.column(key, self.builder);
        self.builder.attributes(is_edge).put(column, row, value);
    }
}

fn color_of(xml: &Xml) -> Option<String> {
    let number = |name| xml.attribute(name).and_then(number::real);
    let channels = match xml.attribute("hex").and_then(color::parse).map(u32::to_be_bytes) {
        Some([red, green, blue, _]) => [red, green, blue].map(f64::from),
        None => [number("r")?, number("g")?, number("b")?],
    };
    // An opacity of 0 is taken for none given: an invisible node helps nobody.
    let opacity = number("a").or(number("alpha")).filter(|&opacity| opacity > 0.0).unwrap_or(1.0);
    Some(color::to_hex(color::pack(channels, opacity)))
}
