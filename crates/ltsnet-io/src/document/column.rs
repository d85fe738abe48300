use super::Texts;
use crate::text::is_one_of;
use std::fmt;

/// The type of an attribute.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "snapshot", derive(serde::Serialize, serde::Deserialize))]
pub enum Kind {
    /// Text. Lists, objects and dates are kept as text too.
    Text,
    /// Whole numbers that a double holds exactly. Larger ones are text, so that no digit is lost.
    Integer,
    /// Finite numbers.
    Number,
    /// True or false.
    Boolean,
}

impl Kind {
    /// The kind for a type's name in GraphML, GEXF or GDF.
    pub(crate) fn from_type_name(name: &str) -> Option<Self> {
        let kinds = [
            (Self::Text, "string varchar char text"),
            (Self::Integer, "int integer long short byte tinyint smallint bigint biginteger"),
            (Self::Number, "double float real decimal bigdecimal"),
            (Self::Boolean, "boolean bool"),
        ];
        kinds.into_iter().find(|(_, names)| is_one_of(name, names)).map(|(kind, _)| kind)
    }
}

/// The value of an attribute for one node or edge.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Value<'a> {
    /// A value of [`Kind::Text`].
    Text(&'a str),
    /// A value of [`Kind::Integer`].
    Integer(i64),
    /// A value of [`Kind::Number`].
    Number(f64),
    /// A value of [`Kind::Boolean`].
    Boolean(bool),
}

impl fmt::Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => f.write_str(text),
            Self::Integer(value) => write!(f, "{value}"),
            // The debug form keeps the ".0" that marks the type, and has exponents.
            Self::Number(value) => write!(f, "{value:?}"),
            Self::Boolean(value) => write!(f, "{value}"),
        }
    }
}

/// One attribute of the nodes or of the edges. Only the values that are there take memory.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "snapshot", derive(serde::Serialize, serde::Deserialize))]
pub struct Column {
    pub(crate) name: String,
    pub(crate) kind: Kind,
    /// The rows that have a value, rising.
    pub(crate) rows: Vec<u32>,
    /// The values of a text column.
    pub(crate) texts: Texts,
    /// The values of any other column.
    pub(crate) numbers: Vec<f64>,
}

impl Column {
    /// The attribute's name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The type of all its values.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// The rows that have a value, rising.
    pub fn rows(&self) -> &[u32] {
        &self.rows
    }

    /// A value for each of [`rows`](Self::rows) in a text column. Empty in any other.
    pub fn texts(&self) -> &Texts {
        &self.texts
    }

    /// A value for each of [`rows`](Self::rows), with true as 1. Empty in a text column.
    pub fn numbers(&self) -> &[f64] {
        &self.numbers
    }

    /// The value for a node or an edge, if it has one.
    pub fn get(&self, row: usize) -> Option<Value<'_>> {
        let slot = self.slot(u32::try_from(row).ok()?)?;
        Some(match self.kind {
            Kind::Text => Value::Text(self.texts.get(slot)),
            Kind::Integer => Value::Integer(self.numbers[slot] as i64),
            Kind::Number => Value::Number(self.numbers[slot]),
            Kind::Boolean => Value::Boolean(self.numbers[slot] != 0.0),
        })
    }

    pub(crate) fn new(name: &str, kind: Kind) -> Self {
        Self { name: name.into(), kind, rows: Vec::new(), texts: Texts::default(), numbers: Vec::new() }
    }

    fn slot(&self, row: u32) -> Option<usize> {
        let is_dense = self.rows.get(row as usize) == Some(&row);
        if is_dense { Some(row as usize) } else { self.rows.binary_search(&row).ok() }
    }

    pub(crate) fn select(&self, rows: &[u32]) -> Self {
        let mut selected = Self::new(&self.name, self.kind);
        for (new_row, &row) in (0..).zip(rows) {
            let Some(slot) = self.slot(row) else { continue };
            selected.rows.push(new_row);
            match self.kind {
                Kind::Text => selected.texts.push(self.texts.get(slot)),
                _ => selected.numbers.push(self.numbers[slot]),
            }
        }
        selected
    }
}
