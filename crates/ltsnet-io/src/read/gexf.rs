//! GEXF 1.0 to 1.3.

use super::schema::{Declaration, Schema};
use crate::build::{Builder, roles};
use crate::error::{Error, Result};
use crate::xml::{Element, Xml};
use crate::{Kind, color, number};

pub(super) fn read(text: &str, builder: &mut Builder) -> Result<()> {
    builder.y_points_up = true;
    builder.weighing.default = Some(1.0);
    let mut reader = Reader {
        xml: Xml::new(text),
        builder,
        nodes: Schema::default(),
        edges: Schema::for_edges(),
        directed: false,
    };
    let root = reader.xml.root()?;
    let mut has_graph = false;
    while let Some(element) = reader.xml.child(root)? {
        if element.name == "graph" {
            has_graph = true;
            reader.directed = reader.xml.attribute("defaultedgetype").is_some_and(is_directed);
            if reader.xml.attribute("mode") == Some("dynamic") {
                reader
                    .builder
                    .warnings
                    .add("The graph changes over time; it is shown whole, with each attribute's last value");
            }
            reader.read_contents(element, "")?;
        }
    }
    if !has_graph {
        return Err(Error::not_a_graph("the GEXF holds no <graph>"));
    }
    reader.xml.finish(&mut reader.builder.warnings)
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
        let schema = match self.xml.attribute("class") {
            Some("edge") => &mut self.edges,
            Some("graph") => return Ok(()),
            _ => &mut self.nodes,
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
            schema.declare(&declaration, self.builder);
        }
        Ok(())
    }

    fn read_node(&mut self, element: Element, parent: &str) -> Result<()> {
        let node = self.builder.declare_node(self.xml.required(element, "id")?, &|| self.xml.line())?;
        self.nodes.apply_defaults(node, self.builder)?;
        self.builder.charge_copy(parent)?;
        self.builder.node_attributes.set_text("parent", node, parent);
        for (name, value) in self.xml.attributes() {
            match name {
                "id" => {}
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
                "position" => [(roles::X, "x"), (roles::Y, "y")]
                    .iter()
                    .for_each(|(role, axis)| attributes.set(role, node, value(axis))),
                "size" => attributes.set(roles::SIZE, node, value("value")),
                "color" => attributes.set(roles::COLOR, node, &color_of(&self.xml).unwrap_or_default()),
                "parent" => attributes.set_text("parent", node, value("for")),
                "nodes" | "edges" => {
                    let id = self.builder.ids().texts().get(node as usize).to_string();
                    self.read_contents(child, &id)?;
                }
                "node" => self.read_node(child, "")?,
                _ => {}
            }
        }
        Ok(())
    }

    fn read_edge(&mut self, element: Element) -> Result<()> {
        let (source, target) = (self.xml.required(element, "source")?, self.xml.required(element, "target")?);
        let directed = self.xml.attribute("type").map_or(self.directed, is_directed);
        let Some(edge) = self.builder.edge_if_whole([source, target], directed, &|| self.xml.line())? else {
            return Ok(());
        };
        self.edges.apply_defaults(edge, self.builder)?;
        for (name, value) in self.xml.attributes() {
            match name {
                "source" | "target" | "type" => {}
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
                "attvalue" => self.read_value(edge, true),
                "color" => attributes.set("color", edge, &color_of(&self.xml).unwrap_or_default()),
                "thickness" => {
                    attributes.set("thickness", edge, self.xml.attribute("value").unwrap_or_default())
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// GEXF 1.0 says `id` where later versions say `for`.
    fn read_value(&mut self, row: u32, is_edge: bool) {
        let key = self.xml.attribute("for").or_else(|| self.xml.attribute("id")).unwrap_or("value");
        let column = if is_edge { &self.edges } else { &self.nodes }.column(key, self.builder);
        self.builder.attributes(is_edge).put(column, row, self.xml.attribute("value").unwrap_or_default());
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
