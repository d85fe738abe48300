//! GraphML, with yEd's labels, geometry and colours.

use super::notes::Notes;
use super::schema::{Declaration, Schema};
use crate::build::{Attributes, Builder, roles};
use crate::error::{Error, Result};
use crate::xml::{Element, Xml};
use crate::{Kind, number};

pub(super) fn read(text: &str, builder: &mut Builder, notes: &mut Notes) -> Result<()> {
    let mut reader =
        Reader { xml: Xml::new(text), builder, notes, nodes: Schema::default(), edges: Schema::for_edges() };
    let root = reader.xml.root()?;
    let mut has_graph = false;
    while let Some(element) = reader.xml.child(root)? {
        match element.name {
            "key" => reader.read_key(element)?,
            "graph" if has_graph => reader.warn("Only the first graph was read, and a later one was skipped"),
            "graph" => {
                has_graph = true;
                reader.read_graph(element, "", true)?;
            }
            _ => {}
        }
    }
    if !has_graph {
        return Err(Error::not_a_graph("the GraphML holds no <graph>"));
    }
    reader.xml.finish(&mut reader.builder.warnings)
}

struct Reader<'a, 'b> {
    xml: Xml<'a>,
    builder: &'b mut Builder,
    notes: &'b mut Notes,
    nodes: Schema,
    edges: Schema,
}

impl<'a> Reader<'a, '_> {
    fn read_key(&mut self, element: Element) -> Result<()> {
        let value = |name| self.xml.attribute(name).unwrap_or_default().to_string();
        let (class, kind) = (value("for"), self.xml.attribute("attr.type").and_then(Kind::from_type_name));
        let mut declaration =
            Declaration { key: value("id"), name: value("attr.name"), kind, default: String::new() };
        while let Some(child) = self.xml.child(element)? {
            if child.name == "default" {
                declaration.default = self.xml.text(child)?.into();
            }
        }
        for (name, schema) in [("node", &mut self.nodes), ("edge", &mut self.edges)] {
            if [name, "all", ""].contains(&class.as_str()) {
                schema.declare(&declaration, self.builder);
            }
        }
        Ok(())
    }

    fn read_graph(&mut self, graph: Element, parent: &str, directed: bool) -> Result<()> {
        let directed = self
            .xml
            .attribute("edgedefault")
            .map_or(directed, |kind| !kind.eq_ignore_ascii_case("undirected"));
        while let Some(element) = self.xml.child(graph)? {
            match element.name {
                "key" => self.read_key(element)?,
                "node" => self.read_node(element, parent, directed)?,
                "edge" => self.read_edge(element, directed)?,
                "data" => {
                    let key = self.xml.attribute("key").unwrap_or_default().to_string();
                    self.notes.add(&key, &self.xml.text(element)?);
                }
                "graph" | "nodes" | "edges" => self.read_graph(element, parent, directed)?,
                "hyperedge" => self.warn("A hyperedge was skipped"),
                "locator" => self.warn("A reference to another file was not followed"),
                _ => {}
            }
        }
        Ok(())
    }

    fn read_node(&mut self, element: Element, parent: &str, directed: bool) -> Result<()> {
        let node = self.builder.declare_node(self.xml.required(element, "id")?, &|| self.xml.line())?;
        self.nodes.apply_defaults(node, self.builder)?;
        self.builder.charge_copy(parent)?;
        self.builder.node_attributes.set_text("parent", node, parent);
        self.read_content(element, node, false, directed)
    }

    fn read_edge(&mut self, element: Element, directed: bool) -> Result<()> {
        let (source, target) = (self.xml.required(element, "source")?, self.xml.required(element, "target")?);
        let is_directed = self.xml.attribute("directed").and_then(number::flag).unwrap_or(directed);
        let Some(edge) = self.builder.edge_if_whole([source, target], is_directed, &|| self.xml.line())?
        else {
            return Ok(());
        };
        self.edges.apply_defaults(edge, self.builder)?;
        self.read_content(element, edge, true, directed)
    }

    fn read_content(&mut self, element: Element, row: u32, is_edge: bool, directed: bool) -> Result<()> {
        // Some tools put their data in the tag. Names with a dot are hints for parsers and for yEd.
        let is_structure = |name: &str| {
            matches!(name, "source" | "target" | "directed") || name == "id" && !is_edge || name.contains('.')
        };
        for (name, value) in self.xml.attributes().filter(|(name, _)| !is_structure(name)) {
            self.builder.attributes(is_edge).set(name, row, value);
        }
        while let Some(child) = self.xml.child(element)? {
            match child.name {
                "data" => self.read_data(child, row, is_edge)?,
                "graph" if is_edge => self.read_graph(child, "", directed)?,
                "graph" => {
                    let id = self.builder.copy_id(row)?;
                    self.read_graph(child, &id, directed)?;
                }
                "locator" => self.warn("A reference to another file was not followed"),
                _ => {}
            }
        }
        Ok(())
    }

    fn read_data(&mut self, data: Element, row: u32, is_edge: bool) -> Result<()> {
        let schema = if is_edge { &self.edges } else { &self.nodes };
        let column = schema.column(self.xml.attribute("key").unwrap_or("data"), self.builder);
        let attributes = self.builder.attributes(is_edge);
        match self.xml.text_until_child(data)? {
            (text, None) => attributes.put(column, row, &text),
            (_, Some(first)) => read_graphics(&mut self.xml, data, first, (row, is_edge), attributes)?,
        }
        Ok(())
    }

    fn warn(&mut self, message: &str) {
        self.builder.warnings.add_near(&|| self.xml.line(), message);
    }
}

/// The markup of yEd and yEd Live. A group has one look when open and one when closed; the first is taken.
fn read_graphics<'a>(
    xml: &mut Xml<'a>,
    data: Element,
    first: Element<'a>,
    (row, is_edge): (u32, bool),
    attributes: &mut Attributes,
) -> Result<()> {
    let (label_name, color_name) = if is_edge { ("label", "color") } else { (roles::LABEL, roles::COLOR) };
    let (mut has_label, mut has_place, mut has_color) = (false, is_edge, false);
    let mut next = Some(first);
    while let Some(element) = next {
        let value = |names: [&str; 2]| names.iter().find_map(|name| xml.attribute(name));
        match element.name {
            "Geometry" | "RectD" if !std::mem::replace(&mut has_place, true) => {
                let [x, y, width, height] =
                    [["x", "X"], ["y", "Y"], ["width", "Width"], ["height", "Height"]]
                        .map(|names| value(names).and_then(number::real).unwrap_or(0.0));
                for (name, value) in
                    [(roles::X, x + width / 2.0), (roles::Y, y + height / 2.0), (roles::SIZE, width)]
                {
                    attributes.set(name, row, &value.to_string());
                }
            }
            "Fill" | "LineStyle" if !std::mem::replace(&mut has_color, true) => {
                attributes.set(color_name, row, xml.attribute("color").unwrap_or_default());
            }
            "NodeLabel" | "EdgeLabel" | "Label" | "Label.Text" if !has_label => {
                let stated = xml.attribute("Text").map(|text| text.to_string().into());
                let (text, child) =
                    stated.map_or_else(|| xml.text_until_child(element), |text| Ok((text, None)))?;
                has_label = !text.trim().is_empty();
                attributes.set_text(label_name, row, text.trim());
                if child.is_some() {
                    next = child;
                    continue;
                }
            }
            _ => {}
        }
        next = xml.descendant(data.depth)?;
    }
    Ok(())
}
