//! The labels of records, whose marks `{ | }` and `<port>` Graphviz does not show.

use super::attributes::Attribute;
use super::label;
use crate::build::{Builder, roles};
use hashbrown::HashMap;

/// A node's shape may be set after its label, so both are noted until the graph ends.
#[derive(Default)]
pub(super) struct Records {
    is_record: Vec<bool>,
    /// What the labels that have such marks would show in a record.
    texts: HashMap<u32, String>,
}

impl Records {
    pub fn note(&mut self, node: u32, id: &str, attribute: &Attribute) {
        match &*attribute.name {
            "shape" => {
                self.is_record.resize(self.is_record.len().max(node as usize + 1), false);
                self.is_record[node as usize] = crate::marks::is_record(&attribute.value);
            }
            "label" if !attribute.is_html && attribute.value.contains(['|', '{', '<']) => {
                self.texts.insert(node, text_of(&attribute.value, id));
            }
            "label" if !self.texts.is_empty() => _ = self.texts.remove(&node),
            _ => {}
        }
    }

    pub fn relabel(&self, builder: &mut Builder) {
        for (node, _) in (0..).zip(&self.is_record).filter(|(_, is_record)| **is_record) {
            if let Some(text) = self.texts.get(&node) {
                let text =
                    if text.is_empty() { builder.ids().texts().get(node as usize) } else { text }.to_string();
                builder.node_attributes.set_text(roles::LABEL, node, &text);
            }
        }
    }
}

/// The fields that have text, with a bar between them.
fn text_of(record: &str, id: &str) -> String {
    let (mut fields, mut field, mut characters) = (String::new(), String::new(), record.chars().chain(['|']));
    while let Some(c) = characters.next() {
        match c {
            '\\' => field.extend([c, characters.next().unwrap_or(c)]),
            '<' => _ = characters.find(|&c| c == '>'),
            '|' | '{' | '}' => {
                let mut text = field.trim();
                while let Some(line) = ["\\l", "\\r", "\\n"].iter().find_map(|end| text.strip_suffix(end))
                    && !line.ends_with('\\')
                {
                    text = line.trim_end();
                }
                fields.extend([if fields.is_empty() || text.is_empty() { "" } else { " | " }, text]);
                field.clear();
            }
            _ => field.push(c),
        }
    }
    label::of_string(&fields, [id, "", ""])
}
