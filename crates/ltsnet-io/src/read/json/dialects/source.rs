//! What the dialects share: members that must be there, and errors with their line.

use crate::build::Builder;
use crate::error::{Error, Result};
use crate::read::json::element::Fields;
use crate::read::json::value::{Json, entries, find};
use crate::text::line_of;
use std::borrow::Cow;

/// The whole file.
#[derive(Clone, Copy)]
pub(super) struct Source<'a>(pub &'a str);

impl<'a> Source<'a> {
    pub fn line(self, place: Json) -> usize {
        line_of(self.0, place.0)
    }

    pub fn fault(self, place: Json, message: &str) -> Error {
        Error::syntax(message).at(self.line(place))
    }

    /// Takes the first of the named ids out of the fields of `element`. `what` names that in the message.
    pub fn take_id(
        self,
        fields: &mut Fields<'a>,
        element: Json,
        what: &str,
        names: &[&str],
    ) -> Result<Cow<'a, str>> {
        let id = fields.take(names).filter(|id| !id.is_container()).map(Json::id);
        id.ok_or_else(|| self.fault(element, &format!("this {what} has no \"{}\"", names.join("\" or \""))))
    }

    pub fn declare(self, id: &str, element: Json, builder: &mut Builder) -> Result<u32> {
        builder.declare_node(id, &|| self.line(element))
    }
}

/// The items of the list with this name, if there is one.
pub(super) fn list<'a>(object: Json<'a>, name: &str) -> impl Iterator<Item = Json<'a>> + Clone + use<'a> {
    entries(find(&object.members().collect::<Vec<_>>(), &[name])).map(|(_, item)| item)
}
