//! JSON Canvas 1.0, as Obsidian saves it.

use super::source::{Source, list};
use crate::build::{Attributes, Builder, roles};
use crate::error::Result;
use crate::input::file_name;
use crate::number;
use crate::read::json::element::Fields;
use crate::read::json::value::Json;
use crate::text::NO_BREAK_SPACE;

/// The specification names the colours 1 to 6, and leaves their shades open.
const PRESETS: [&str; 6] = ["#e5484d", "#ec8a2f", "#e0c030", "#3fb260", "#33b8c4", "#9a6fe0"];

/// A card may hold pages of text. Its label is no longer than this many characters of the first line.
const LONGEST_LABEL: usize = 80;

pub(super) fn read<'a>(source: Source<'a>, root: Json<'a>, builder: &mut Builder) -> Result<()> {
    let mut fields = Fields::default();
    for card in list(root, "nodes") {
        fields.load(card);
        let id = source.take_id(&mut fields, card, "node", &["id"])?;
        let node = source.declare(&id, card, builder)?;
        let attributes = &mut builder.node_attributes;
        // The file gives a card's upper left corner.
        for (role, corner, extent) in [(roles::X, "x", "width"), (roles::Y, "y", "height")] {
            let half = fields.find(&[extent]).and_then(|extent| number::real(extent.0)).unwrap_or(0.0) / 2.0;
            if let Some(corner) = fields.take(&[corner]).and_then(|corner| number::real(corner.0)) {
                attributes.set(role, node, &(corner + half).to_string());
            }
        }
        attributes.set_text(roles::LABEL, node, &take_label(&mut fields).unwrap_or_default());
        store(&mut fields, node, attributes);
    }
    for line in list(root, "edges") {
        fields.load(line);
        let from = source.take_id(&mut fields, line, "edge", &["fromNode"])?;
        let to = source.take_id(&mut fields, line, "edge", &["toNode"])?;
        let mut has_arrow = |end, default| fields.take(&[end]).map_or(default, |end| end.text() == "arrow");
        let edge = match (has_arrow("fromEnd", false), has_arrow("toEnd", true)) {
            (true, false) => builder.edge_between(&to, &from, true),
            (at_start, at_end) => builder.edge_between(&from, &to, at_start != at_end),
        }?;
        for side in ["fromSide", "toSide"] {
            fields.take(&[side]);
        }
        store(&mut fields, edge, &mut builder.edge_attributes);
    }
    Ok(())
}

fn take_label(fields: &mut Fields) -> Option<String> {
    if let Some(label) = fields.take(&["label"]) {
        return Some(label.text().into());
    }
    if let Some(path) = fields.find(&["file"]).map(Json::text) {
        return Some(file_name(path.strip_suffix(".md").unwrap_or(&path)).into());
    }
    let text = fields.find(&["text", "url"])?.text();
    let line = text.lines().map(str::trim).find(|line| !line.is_empty())?;
    let heading = line.trim_start_matches('#').strip_prefix([' ', NO_BREAK_SPACE]);
    Some(heading.unwrap_or(line).chars().take(LONGEST_LABEL).collect())
}

fn store(fields: &mut Fields, row: u32, attributes: &mut Attributes) {
    if let Some(color) = fields.take(&["color"]).map(Json::text) {
        let preset = color.parse::<usize>().ok().and_then(|number| PRESETS.get(number.checked_sub(1)?));
        attributes.set_text("color", row, preset.copied().unwrap_or(&color));
    }
    fields.store(row, attributes);
}
