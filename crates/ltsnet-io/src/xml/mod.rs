//! A pull reader of XML that knows elements and attributes by their local names, under any namespace.

mod entities;

pub(crate) use entities::unescape;

use crate::build::Warnings;
use crate::error::{Error, Result, quote};
use crate::limits;
use crate::text::line_at;
use entities::Entities;
use quick_xml::events::attributes::Attributes;
use quick_xml::events::{BytesStart, Event};
use std::borrow::Cow;

#[derive(Clone, Copy)]
pub(crate) struct Element<'a> {
    pub name: &'a str,
    /// The root's depth is 1.
    pub depth: usize,
}

pub(crate) struct Xml<'a> {
    text: &'a str,
    reader: quick_xml::Reader<&'a [u8]>,
    entities: Entities,
    /// The attributes of the element that started last.
    attributes: Vec<(&'a str, Cow<'a, str>)>,
    /// Where the latest tag starts.
    offset: usize,
    depth: usize,
}

enum Step<'a> {
    Start(Element<'a>),
    /// Character data, with its references still in it.
    Escaped(&'a str),
    Literal(Cow<'a, str>),
    Other,
    End,
}

impl<'a> Xml<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut reader = quick_xml::Reader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        reader.config_mut().allow_dangling_amp = true;
        Self { text, reader, entities: Entities::default(), attributes: Vec::new(), offset: 0, depth: 0 }
    }

    pub fn root(&mut self) -> Result<Element<'a>> {
        self.descendant(0)?.ok_or_else(|| self.cut_off())
    }

    /// The next element within the open one at `depth`, at any level. Depth 0 stands for the document.
    pub fn descendant(&mut self, depth: usize) -> Result<Option<Element<'a>>> {
        while self.depth >= depth {
            match self.step()? {
                Step::Start(element) => return Ok(Some(element)),
                Step::End => break,
                _ => {}
            }
        }
        Ok(None)
    }

    /// The next child of an open element. What was left unread of the last child is passed over.
    pub fn child(&mut self, parent: Element) -> Result<Option<Element<'a>>> {
        loop {
            match self.descendant(parent.depth)? {
                Some(element) if element.depth > parent.depth + 1 => {}
                child => return Ok(child),
            }
        }
    }

    pub fn skip(&mut self, element: Element) -> Result<()> {
        while self.descendant(element.depth)?.is_some() {}
        Ok(())
    }

    /// The text of an element that has just started, without that of its children.
    pub fn text(&mut self, element: Element) -> Result<Cow<'a, str>> {
        let (text, child) = self.text_until_child(element)?;
        if child.is_some() {
            self.skip(element)?;
        }
        Ok(text)
    }

    /// The text of an element that has just started, up to its end or to its first child.
    pub fn text_until_child(&mut self, element: Element) -> Result<(Cow<'a, str>, Option<Element<'a>>)> {
        let mut text = Cow::Borrowed("");
        while self.depth >= element.depth {
            let piece = match self.step()? {
                Step::Start(child) => return Ok((text, Some(child))),
                Step::Escaped(piece) if piece.contains('\r') => {
                    piece.replace("\r\n", "\n").replace('\r', "\n").into()
                }
                Step::Escaped(piece) => self.entities.expand(piece).map_err(|error| error.at(self.line()))?,
                Step::Literal(piece) => piece,
                Step::Other | Step::End => continue,
            };
            if text.is_empty() { text = piece } else { text.to_mut().push_str(&piece) }
        }
        Ok((text, None))
    }

    /// An attribute of the element that started last.
    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(other, _)| *other == name).map(|(_, value)| &**value)
    }

    pub fn attributes(&self) -> impl Iterator<Item = (&'a str, &str)> {
        self.attributes.iter().map(|(name, value)| (*name, &**value))
    }

    pub fn required(&self, element: Element, name: &str) -> Result<&str> {
        self.attribute(name)
            .ok_or_else(|| Error::syntax(format!("<{}> has no {name}", element.name)).at(self.line()))
    }

    /// How many bytes have been read.
    pub fn position(&self) -> usize {
        self.reader.buffer_position() as usize
    }

    /// The line of the latest tag.
    pub fn line(&self) -> usize {
        line_at(self.text, self.offset)
    }

    /// Reads to the end, so that damage there is found too.
    pub fn finish(mut self, warnings: &mut Warnings) -> Result<()> {
        if self.descendant(0)?.is_some() {
            warnings.add_at(self.line(), "What follows the first XML document was skipped");
        }
        if self.entities.kept_ampersand {
            warnings.add("An ampersand that starts no known XML entity was kept as it is");
        }
        Ok(())
    }

    fn step(&mut self) -> Result<Step<'a>> {
        self.offset = self.position();
        let event = self.reader.read_event().map_err(|error| self.explain(&error))?;
        let source = self.text.get(self.offset..self.position()).unwrap_or_default();
        Ok(match event {
            Event::Start(tag) => {
                Step::Start(self.start(source, &tag).map_err(|error| error.at(self.line()))?)
            }
            Event::End(_) => {
                self.depth -= 1;
                Step::Other
            }
            Event::Text(_) | Event::GeneralRef(_) => Step::Escaped(source),
            Event::CData(data) => Step::Literal(data.xml10_content()),
            Event::DocType(_) => {
                self.entities.declare(source, self.text.len());
                Step::Other
            }
            Event::Eof if self.depth > 0 => return Err(self.cut_off()),
            Event::Eof => Step::End,
            _ => Step::Other,
        })
    }

    /// `source` is the tag in the file's own text, which outlives the event.
    fn start(&mut self, source: &'a str, tag: &BytesStart) -> Result<Element<'a>> {
        self.depth += 1;
        limits::check_depth(self.depth)?;
        let content = source.get(1..=tag.len()).unwrap_or_default();
        let name = content.get(..tag.name().0.len()).unwrap_or_default();
        self.attributes.clear();
        for attribute in Attributes::new(content, name.len()).with_checks(false) {
            let attribute = attribute.map_err(|_| {
                Error::syntax(format!("the XML is not well-formed: {} has a broken attribute", quote(source)))
            })?;
            let value = match attribute.value {
                Cow::Borrowed(value) => self.entities.expand(value)?,
                owned => owned,
            };
            if !attribute.key.0.starts_with("xmlns") {
                self.attributes.push((local_name(attribute.key.0), value));
            }
        }
        Ok(Element { name: local_name(name), depth: self.depth })
    }

    fn explain(&self, error: &quick_xml::Error) -> Error {
        use quick_xml::errors::{Error::IllFormed, Error::Syntax, IllFormedError::MismatchedEndTag};
        let fault = match error {
            Syntax(_) if self.position() >= self.text.len() => return self.cut_off(),
            IllFormed(MismatchedEndTag { expected, found }) => {
                format!("{} closes {}", quote(found), quote(expected))
            }
            _ => "a tag is broken or out of place".into(),
        };
        Error::syntax(format!("the XML is not well-formed: {fault}")).at(self.line())
    }

    fn cut_off(&self) -> Error {
        Error::cut_off("the XML ends too early: the file is cut off, or a tag is not closed").at(self.line())
    }
}

fn local_name(name: &str) -> &str {
    name.bytes().rposition(|byte| byte == b':').map_or(name, |colon| &name[colon + 1..])
}
