//! Cytoscape's exchange formats, CX and CX2: a list of aspects, in any order and in any number of pieces.

use super::source::{Source, list};
use crate::build::{Attributes, Builder, Names, roles};
use crate::error::{Error, Result, quote};
use crate::read::json::element::Fields;
use crate::read::json::value::{Json, Member};
use crate::{Kind, Texts};

pub(super) fn read<'a>(source: Source<'a>, root: Json<'a>, builder: &mut Builder) -> Result<()> {
    let aspects: Vec<Member> = root.items().flat_map(Json::members).collect();
    let elements = |name: &'static str| {
        aspects.iter().filter(move |(other, _)| other == name).flat_map(|(_, elements)| elements.items())
    };
    if let Some(status) =
        elements("status").find(|status| status.get("success").is_some_and(|it| it.0 == "false"))
    {
        let cause = quote(&status.get("error").map(Json::text).unwrap_or_default());
        return Err(
            Error::damaged(format!("the CX says that its export failed: {cause}")).at(source.line(status))
        );
    }
    let mut reader =
        Reader { source, builder, fields: Fields::default(), edge_ids: Names::default(), edges: Vec::new() };
    let [of_nodes, of_edges] =
        ["nodes", "edges"].map(|name| Schema::new(elements("attributeDeclarations"), name));
    elements("nodes").try_for_each(|node| reader.add_node(node, &of_nodes))?;
    elements("edges").try_for_each(|edge| reader.add_edge(edge, &of_edges))?;
    elements("nodeAttributes").try_for_each(|attribute| reader.add_attribute(attribute, false))?;
    elements("edgeAttributes").try_for_each(|attribute| reader.add_attribute(attribute, true))?;
    elements("cartesianLayout").for_each(|place| reader.place(place));
    if builder.ids().len() == 0 { Err(Error::not_a_graph("the CX holds no nodes or edges")) } else { Ok(()) }
}

/// What CX2 declares of the attributes of nodes, or of edges.
#[derive(Default)]
struct Schema<'a> {
    aliases: Names,
    /// The name that each alias stands for.
    names: Texts,
    defaults: Vec<Member<'a>>,
}

impl<'a> Schema<'a> {
    fn new(declarations: impl Iterator<Item = Json<'a>>, aspect: &str) -> Self {
        let mut schema = Self::default();
        for (name, declared) in declarations.filter_map(|all| all.get(aspect)).flat_map(Json::members) {
            if declared
                .get("a")
                .is_some_and(|alias| schema.aliases.intern(&alias.text()) as usize == schema.names.len())
            {
                schema.names.push(&name);
            }
            schema.defaults.extend(declared.get("v").map(|default| (name, default)));
        }
        schema
    }
}

struct Reader<'a, 'b> {
    source: Source<'a>,
    builder: &'b mut Builder,
    fields: Fields<'a>,
    edge_ids: Names,
    /// The edge that has each of those ids.
    edges: Vec<u32>,
}

impl<'a> Reader<'a, '_> {
    fn add_node(&mut self, element: Json<'a>, schema: &Schema<'a>) -> Result<()> {
        self.fields.load(element);
        let id = self.source.take_id(&mut self.fields, element, "node", &["id", "@id"])?;
        let node = self.source.declare(&id, element, self.builder)?;
        set_position(element, node, &mut self.builder.node_attributes);
        self.store(element, node, false, schema)
    }

    fn add_edge(&mut self, element: Json<'a>, schema: &Schema<'a>) -> Result<()> {
        self.fields.load(element);
        let from = self.source.take_id(&mut self.fields, element, "edge", &["s"])?;
        let to = self.source.take_id(&mut self.fields, element, "edge", &["t"])?;
        let edge = self.builder.edge_between(&from, &to, true)?;
        if element.get("@id").is_some_and(|id| self.edge_ids.intern(&id.id()) as usize == self.edges.len()) {
            self.edges.push(edge);
        }
        self.store(element, edge, true, schema)
    }

    /// CX has a few attributes in the element itself, and CX2 has all in `v`.
    fn store(&mut self, element: Json<'a>, row: u32, is_edge: bool, schema: &Schema<'a>) -> Result<()> {
        self.fields.load(Json("null"));
        for (name, default) in &schema.defaults {
            self.builder.charge_attribute(name, default.0)?;
            self.fields.push(name.clone(), *default);
        }
        for (key, name) in [("n", "name"), ("r", "represents"), ("i", "interaction")] {
            element.get(key).inspect(|&value| self.fields.push(name.into(), value));
        }
        for (key, value) in element.get("v").into_iter().flat_map(Json::members) {
            let name = schema.aliases.find(&key).map(|alias| schema.names.get(alias as usize));
            name.map_or(Ok(()), |name| self.builder.charge_copy(name))?;
            self.fields.push(name.map_or(key, |name| name.to_string().into()), value);
        }
        self.fields.store(row, self.builder.attributes(is_edge));
        Ok(())
    }

    /// An attribute of CX, for one element or for a list of them. Its value is in quotes, whatever its type.
    fn add_attribute(&mut self, attribute: Json<'a>, is_edge: bool) -> Result<()> {
        let (Some(owner), Some(name)) = (attribute.get("po"), attribute.get("n")) else {
            return Err(self.source.fault(attribute, "this attribute lacks its \"po\" or its \"n\""));
        };
        let Some(value) = attribute.get("v").filter(|value| !value.is_null()) else { return Ok(()) };
        let declared =
            attribute.get("d").map(|kind| Kind::from_type_name(&kind.text()).unwrap_or(Kind::Text));
        let attributes = self.builder.attributes(is_edge);
        let column = attributes.column(&name.text());
        declared
            .or(value.is_string().then_some(Kind::Text))
            .inspect(|&kind| attributes.declare(column, kind));
        let text = value.text();
        for id in list(attribute, "po").chain((!owner.is_container()).then_some(owner)).map(Json::id) {
            let row = if is_edge {
                self.edge_ids.find(&id).map(|index| self.edges[index as usize])
            } else {
                self.builder.ids().find(&id)
            };
            self.builder.charge_copy(&text)?;
            match row {
                Some(row) => self.builder.attributes(is_edge).put(column, row, &text),
                None => self.builder.warnings.add_near(
                    &|| self.source.line(attribute),
                    "An attribute of a node or edge that is not in the file was skipped",
                ),
            }
        }
        Ok(())
    }

    fn place(&mut self, place: Json) {
        if let Some(node) = place.get("node").and_then(|id| self.builder.ids().find(&id.id())) {
            set_position(place, node, &mut self.builder.node_attributes);
        }
    }
}

fn set_position(element: Json, node: u32, attributes: &mut Attributes) {
    for (role, axis) in [(roles::X, "x"), (roles::Y, "y")] {
        element.get(axis).inspect(|value| attributes.set(role, node, &value.text()));
    }
}
