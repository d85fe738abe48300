//! The JSON that Neo4j exports with APOC or from its browser: records of nodes and relationships, as lines, in lists or in a query's rows.

use super::source::Source;
use crate::build::{Builder, Names};
use crate::error::Result;
use crate::read::json::element::Fields;
use crate::read::json::no_graph;
use crate::read::json::value::{Json, Values, entries};

pub(super) fn read(source: Source, builder: &mut Builder) -> Result<()> {
    let mut reader = Reader { source, builder, described: Names::default(), relationships: Names::default() };
    Values(source.0).try_for_each(|value| reader.search(value))?;
    if builder.ids().len() == 0 { Err(no_graph()) } else { Ok(()) }
}

struct Reader<'a, 'b> {
    source: Source<'a>,
    builder: &'b mut Builder,
    /// A query's rows repeat their nodes and relationships. These are the ids that were met.
    described: Names,
    relationships: Names,
}

impl<'a> Reader<'a, '_> {
    fn search(&mut self, value: Json<'a>) -> Result<()> {
        let has = |name| value.get(name).is_some();
        match value.get("type").map(|kind| kind.text().trim().to_ascii_lowercase()).as_deref() {
            Some("node") => self.add_node(value).map(drop),
            Some("relationship" | "edge") => self.add_relationship(value),
            // To pass over a record whose type is spelled otherwise would lose its data.
            _ if has("identity") && has("start") && has("end") => self.add_relationship(value),
            _ if has("id") && has("startNode") && has("endNode") => self.add_relationship(value),
            _ if has("identity") && has("labels") => self.add_node(value).map(drop),
            kind if has("id") && has("start") && has("end") && (kind.is_some() || has("label")) => {
                self.add_relationship(value)
            }
            kind if has("id") && (has("labels") || kind.is_some() && has("properties")) => {
                self.add_node(value).map(drop)
            }
            _ => entries(Some(value)).try_for_each(|(_, inner)| self.search(inner)),
        }
    }

    /// A node's own record, or a relationship's end, which may repeat it.
    fn add_node(&mut self, record: Json<'a>) -> Result<u32> {
        let id = if record.is_container() { id_of(record) } else { Some(record) };
        let id = id
            .filter(|id| !id.is_null())
            .ok_or_else(|| self.source.fault(record, "this node has no id"))?
            .id();
        let is_new = !self.described.contains(&id);
        let node =
            if is_new { self.source.declare(&id, record, self.builder) } else { self.builder.node(&id) }?;
        self.described.intern(&id);
        let labels: Vec<_> = entries(record.get("labels")).map(|(_, label)| label.text()).collect();
        let is_own_record = record.get("type").or(record.get("identity")).is_some();
        if is_new || is_own_record {
            self.builder.node_attributes.set_text("labels", node, &labels.join(":"));
            properties(record).store(node, &mut self.builder.node_attributes);
        }
        Ok(node)
    }

    fn add_relationship(&mut self, record: Json<'a>) -> Result<()> {
        let known = self.relationships.len();
        if id_of(record).is_some_and(|id| (self.relationships.intern(&id.id()) as usize) < known) {
            return Ok(());
        }
        let mut end = |names: [&str; 3]| {
            let end = names.iter().find_map(|name| record.get(name));
            self.add_node(end.ok_or_else(|| {
                self.source.fault(record, &format!("this relationship has no {}", names[0]))
            })?)
        };
        let (start, end) = (end(["start", "source", "startNode"])?, end(["end", "target", "endNode"])?);
        let edge = self.builder.edge(start, end, true)?;
        let attributes = &mut self.builder.edge_attributes;
        let kind = record
            .get("label")
            .or(record.get("identity").or(record.get("startNode")).and(record.get("type")));
        attributes.set_text("label", edge, &kind.map(Json::text).unwrap_or_default());
        properties(record).store(edge, attributes);
        Ok(())
    }
}

fn id_of(record: Json) -> Option<Json> {
    record.get("id").or(record.get("identity"))
}

fn properties(record: Json) -> Fields {
    let mut fields = Fields::default();
    record.get("properties").inspect(|&properties| fields.add(properties));
    fields
}
