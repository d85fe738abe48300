//! What a document's weights mean.

/// What the choice `auto` takes weights for.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[cfg_attr(feature = "snapshot", derive(serde::Serialize, serde::Deserialize))]
pub(crate) enum Meaning {
    #[default]
    Strength,
    Length,
    /// Only the pattern of the edges counts.
    Nothing,
}

impl Meaning {
    /// The edge attribute in which our files say what their weights mean, where reading could not tell.
    pub const ATTRIBUTE: &str = "weight_meaning";

    /// The values of that attribute.
    pub const MARKS: [(Self, &str); 2] = [(Self::Length, "length"), (Self::Nothing, "none")];
}

#[derive(Debug, Clone, Default, PartialEq)]
#[cfg_attr(feature = "snapshot", derive(serde::Serialize, serde::Deserialize))]
pub(crate) struct Weighing {
    /// Of the weights or, without any, of repeated edges.
    pub meaning: Meaning,
    pub name: Option<String>,
    /// Whether the weights copy an attribute such as `length`. They are then written only as that, since other
    /// tools take a `weight` for a strength.
    pub is_borrowed: bool,
    pub default: Option<f64>,
}
