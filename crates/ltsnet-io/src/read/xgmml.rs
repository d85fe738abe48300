//! XGMML, as Cytoscape saves it.

use crate::build::{Builder, roles};
use crate::error::{Error, Result};
use crate::xml::{Element, Xml};
use crate::{Kind, number};

pub(super) fn read(text: &str, builder: &mut Builder) -> Result<()> {
    let mut xml = Xml::new(text);
    let root = xml.root()?;
    let directed = xml.attribute("directed").and_then(number::flag).unwrap_or(false);
    let mut reader = Reader { xml, builder, directed, members: Vec::new() };
    reader.read_graph(root, None)?;
    let Reader { xml, members, .. } = reader;
    if builder.ids().len() == 0 {
        return Err(Error::not_a_graph(
            "this is XML with the root \"graph\", but it holds no <node> or <edge>",
        ));
    }
    for (id, group) in members {
        let parent = builder.copy_id(group)?;
        builder.ids().find(&id).inspect(|&node| builder.node_attributes.set_text("parent", node, &parent));
    }
    xml.finish(&mut builder.warnings)
}

struct Reader<'a, 'b> {
    xml: Xml<'a>,
    builder: &'b mut Builder,
    directed: bool,
    /// The id of each member of a group, and the group. A member may be described further on.
    members: Vec<(String, u32)>,
}

impl Reader<'_, '_> {
    fn read_graph(&mut self, graph: Element, group: Option<u32>) -> Result<()> {
        while let Some(element) = self.xml.descendant(graph.depth)? {
            // An element with `xlink:href` only refers to one that is elsewhere.
            let reference = self.xml.attribute("href").filter(|_| self.xml.attributes().count() == 1);
            match (element.name, reference) {
                ("node", Some(reference)) => {
                    self.members.extend(group.map(|group| (reference.trim_start_matches('#').into(), group)));
                }
                ("node", None) => self.read_node(element, group)?,
                ("edge", None) => self.read_edge(element)?,
                _ => {}
            }
        }
        Ok(())
    }

    fn read_node(&mut self, element: Element, group: Option<u32>) -> Result<()> {
        let id = self.xml.attribute("id").or_else(|| self.xml.attribute("label"));
        let id = id.map_or_else(|| self.xml.required(element, "id"), Ok)?;
        let node = self.builder.declare_node(id, &|| self.xml.line())?;
        self.members.extend(group.map(|group| (id.into(), group)));
        for (name, value) in self.xml.attributes().filter(|&(name, _)| name != "id") {
            self.builder.node_attributes.set(if name == "label" { roles::LABEL } else { name }, node, value);
        }
        self.read_content(element, node, false)
    }

    fn read_edge(&mut self, element: Element) -> Result<()> {
        let ends = [self.xml.required(element, "source")?, self.xml.required(element, "target")?];
        let directed = self.xml.attribute("directed").and_then(number::flag).unwrap_or(self.directed);
        let Some(edge) = self.builder.edge_if_whole(ends, directed, &|| self.xml.line())? else {
            return Ok(());
        };
        for (name, value) in self.xml.attributes() {
            if !matches!(name, "id" | "source" | "target" | "directed") {
                self.builder.edge_attributes.set(name, edge, value);
            }
        }
        self.read_content(element, edge, true)
    }

    fn read_content(&mut self, element: Element, row: u32, is_edge: bool) -> Result<()> {
        while let Some(child) = self.xml.child(element)? {
            match child.name {
                "att" => self.read_attribute(child, row, is_edge)?,
                "graphics" if is_edge => self.copy(&[("fill", "color")], row, true),
                "graphics" => {
                    let place = [("x", roles::X), ("y", roles::Y)];
                    self.copy(&[place[0], place[1], ("w", roles::SIZE), ("fill", roles::COLOR)], row, false);
                    while let Some(inner) = self.xml.child(child)? {
                        self.copy(if inner.name == "center" { &place } else { &[] }, row, false);
                    }
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// Copies attributes of the latest tag, each to a name of ours.
    fn copy(&mut self, names: &[(&str, &str)], row: u32, is_edge: bool) {
        for (theirs, ours) in names {
            self.xml
                .attribute(theirs)
                .inspect(|value| self.builder.attributes(is_edge).set(ours, row, value));
        }
    }

    /// An `att` has a value, or holds the items of a list, or the graph of a group.
    fn read_attribute(&mut self, att: Element, row: u32, is_edge: bool) -> Result<()> {
        let get = |name| self.xml.attribute(name).unwrap_or_default().to_string();
        let (name, value, kind) = (get("name"), get("value"), Kind::from_type_name(&get("type")));
        // Cytoscape hides its own book-keeping.
        let is_shown = !name.is_empty() && get("hidden") != "1";
        let mut items = Vec::new();
        while let Some(child) = self.xml.child(att)? {
            match (child.name, self.xml.attribute("value")) {
                ("graph", _) => self.read_graph(child, (!is_edge).then_some(row))?,
                ("att", Some(item)) => {
                    items.push(match self.xml.attribute("type").and_then(Kind::from_type_name) {
                        Some(Kind::Integer | Kind::Number) => item.into(),
                        _ => super::lists::quoted(item),
                    })
                }
                _ => {}
            }
        }
        let attributes = self.builder.attributes(is_edge);
        if is_shown && items.is_empty() {
            let column = attributes.column(&name);
            kind.inspect(|&kind| attributes.declare(column, kind));
            attributes.put(column, row, &value);
        } else if is_shown {
            attributes.set_text(&name, row, &format!("[{}]", items.join(",")));
        }
        Ok(())
    }
}
