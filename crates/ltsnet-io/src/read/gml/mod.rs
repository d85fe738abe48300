//! The Graph Modelling Language.

mod fields;
mod lexer;

use super::notes::Notes;
use crate::build::{Builder, Names, roles};
use crate::error::{Error, Result};
use crate::marks::GML_MARK;
use crate::number;
use crate::text::is_one_of;
use fields::{Lists, text_of};
use lexer::{Lexer, Token};
use std::borrow::Cow;

#[inline(never)]
pub(super) fn recognizes(text: &str) -> bool {
    let mut lexer = Lexer::new(text);
    let tokens: Vec<Token> = std::iter::from_fn(|| lexer.token().ok()?).take(60).collect();
    let first_list = tokens.iter().position(|&token| token == "[");
    // A cell of a table may say `graph [1]` too.
    let opens_graph = |at: usize| {
        is_one_of(tokens[at - 1], "graph")
            && tokens[at] == "["
            && tokens.get(at + 1).is_none_or(|key| !key.starts_with(|c: char| c.is_ascii_digit()))
    };
    first_list.is_some_and(|open| {
        open > 0 && !tokens[0].contains([',', ';']) && (open..tokens.len()).any(opens_graph)
    })
}

pub(super) fn read(text: &str, builder: &mut Builder, notes: &mut Notes) -> Result<()> {
    let mut reader = Reader {
        lexer: Lexer::new(text),
        builder,
        fields: Vec::new(),
        lists: Lists::default(),
        numbers: None,
    };
    let mut has_graph = false;
    // Lines such as `Creator Gephi 0.9` do not always come in pairs.
    while !has_graph {
        let mut ahead = reader.lexer.clone();
        let token = ahead.token()?.ok_or_else(|| Error::not_a_graph("the GML holds no graph"))?;
        has_graph = is_one_of(token, "graph") && ahead.clone().token()? == Some("[");
        if !has_graph {
            reader.lexer = ahead;
        }
    }
    reader.lexer.pair()?;
    reader.read_graph(notes)?;
    while let Some((key, value)) = reader.lexer.pair()? {
        if value == "[" {
            let lexer = &reader.lexer;
            reader.builder.warnings.add_near(&|| lexer.line(key), "A list after the first graph was skipped");
        }
        reader.lexer.complete(value)?;
    }
    Ok(())
}

struct Reader<'a, 'b> {
    lexer: Lexer<'a>,
    builder: &'b mut Builder,
    /// The keys and values of the node or edge that is being read.
    fields: Vec<(&'a str, Token<'a>)>,
    lists: Lists,
    /// In our own files, the numbers that stand for the nodes' ids.
    numbers: Option<Names>,
}

impl<'a> Reader<'a, '_> {
    fn read_graph(&mut self, notes: &mut Notes) -> Result<()> {
        let (mut directed, mut exceptions) = (false, Vec::new());
        while let Some((key, value)) = self.lexer.pair()? {
            match (key, value) {
                (_, "[") if is_one_of(key, "node") => self.read_node(key)?,
                (_, "[") if is_one_of(key, "edge") => exceptions.extend(self.read_edge(key)?),
                _ if is_one_of(key, "directed") => {
                    directed = number::flag(&text_of(self.lexer.complete(value)?)) == Some(true);
                }
                (GML_MARK, "1") if self.builder.ids().len() == 0 => self.numbers = Some(Names::default()),
                _ => notes.add(key, &text_of(self.lexer.complete(value)?)),
            }
        }
        self.builder.directed.fill(directed);
        exceptions.into_iter().for_each(|(edge, directed)| self.builder.directed[edge as usize] = directed);
        Ok(())
    }

    fn read_node(&mut self, place: &'a str) -> Result<()> {
        let graphics = [
            ("x", roles::X),
            ("y", roles::Y),
            ("w", roles::SIZE),
            ("fill", roles::COLOR),
            ("text", roles::LABEL),
        ];
        self.read_fields(&graphics)?;
        let mut id =
            self.take("id").or_else(|| self.take("label")).ok_or_else(|| self.lacks(place, "an id"))?;
        if let Some(numbers) = &mut self.numbers {
            numbers.intern(&id);
            id = self.take("label").unwrap_or(id);
        } else if self.fields.iter().any(|&(key, value)| key == "label" && value != "\"\"") {
            self.take(roles::LABEL);
        }
        let node = self.builder.declare_node(&id, &|| self.lexer.line(place))?;
        self.lists.store(&self.fields, node, false, &mut self.builder.node_attributes);
        Ok(())
    }

    /// Gives the edge and its direction, if it has one of its own.
    fn read_edge(&mut self, place: &'a str) -> Result<Option<(u32, bool)>> {
        self.read_fields(&[("fill", roles::COLOR), ("text", roles::LABEL)])?;
        let (source, target) = (self.take_end("source", place)?, self.take_end("target", place)?);
        let edge = self.builder.edge(source, target, false)?;
        let directed = self.take("directed").and_then(|flag| number::flag(&flag));
        self.lists.store(&self.fields, edge, true, &mut self.builder.edge_attributes);
        Ok(directed.map(|directed| (edge, directed)))
    }

    fn take_end(&mut self, key: &str, place: &str) -> Result<u32> {
        let id = self.take(key).ok_or_else(|| self.lacks(place, &format!("a {key}")))?;
        let numbered = self.numbers.as_ref().and_then(|numbers| numbers.find(&id));
        numbered
            .filter(|&node| (node as usize) < self.builder.ids().len())
            .map_or_else(|| self.builder.node(&id), Ok)
    }

    /// Of the lists that say how to draw the element, only the keys in `graphics` are kept.
    fn read_fields(&mut self, graphics: &[(&str, &'static str)]) -> Result<()> {
        self.fields.clear();
        while let Some((key, value)) = self.lexer.pair()? {
            if value != "[" || !is_one_of(key, "graphics LabelGraphics") {
                self.fields.push((key, self.lexer.complete(value)?));
                continue;
            }
            let is_label = key.len() > "graphics".len();
            let mut open_lists = 1;
            while open_lists > 0 {
                match self.lexer.pair()? {
                    None => open_lists -= 1,
                    Some(("center", "[")) => open_lists += 1,
                    Some((key, value)) => {
                        let value = self.lexer.complete(value)?;
                        let meaning =
                            graphics.iter().find(|&&(name, _)| name == key && is_label == (name == "text"));
                        self.fields.extend(meaning.map(|&(_, name)| (name, value)));
                    }
                }
            }
        }
        Ok(())
    }

    fn take(&mut self, key: &str) -> Option<Cow<'a, str>> {
        let position = |test: &dyn Fn(&str) -> bool| self.fields.iter().position(|(other, _)| test(other));
        let index =
            position(&|other| other == key).or_else(|| position(&|other| other.eq_ignore_ascii_case(key)))?;
        Some(text_of(self.fields.remove(index).1))
    }

    fn lacks(&self, place: &str, what: &str) -> Error {
        Error::syntax(format!("this {place} lacks {what}")).at(self.lexer.line(place))
    }
}
