//! Attributes while a file is read: text in any order, typed once all of it has been seen.

use super::{Names, Warnings};
use crate::error::quote;
use crate::limits::MAX_COLUMNS;
use crate::{Column, Kind, Texts, number};

/// A handle on a column, to save looking its name up for each value.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct ColumnId(usize);

#[derive(Default)]
pub(crate) struct Attributes {
    names: Names,
    columns: Vec<RawColumn>,
    overflowed: bool,
}

#[derive(Default)]
pub(super) struct RawColumn {
    pub name: String,
    declared: Option<Kind>,
    decimal_comma: bool,
    pub rows: Vec<u32>,
    pub values: Texts,
    /// Rows whose value is infinite. Only a weight can be, and an attribute has no value there.
    pub infinities: Vec<(u32, f64)>,
}

impl Attributes {
    pub fn column(&mut self, name: &str) -> ColumnId {
        if let Some(index) = self.names.find(name) {
            return ColumnId(index as usize);
        }
        let id = ColumnId(self.columns.len());
        if id.0 < MAX_COLUMNS {
            self.names.intern(name);
            self.columns.push(RawColumn { name: name.into(), ..RawColumn::default() });
        } else {
            self.overflowed = true;
        }
        id
    }

    /// Fixes a column's type. A column declared in two ways takes the type that holds both.
    pub fn declare(&mut self, id: ColumnId, kind: Kind) {
        let Some(column) = self.columns.get_mut(id.0) else { return };
        column.declared = Some(match (column.declared.unwrap_or(kind), kind) {
            (old, new) if old == new => new,
            (Kind::Integer | Kind::Number, Kind::Integer | Kind::Number) => Kind::Number,
            _ => Kind::Text,
        });
    }

    pub fn use_decimal_comma(&mut self, id: ColumnId) {
        if let Some(column) = self.columns.get_mut(id.0) {
            column.decimal_comma = true;
        }
    }

    /// Sets a value. An empty one is no value, and a later one replaces an earlier one.
    pub fn put(&mut self, id: ColumnId, row: u32, value: &str) {
        if let Some(column) = self.columns.get_mut(id.0)
            && !value.is_empty()
        {
            column.rows.push(row);
            column.values.push(value);
        }
    }

    /// Sets a value whose type is inferred.
    pub fn set(&mut self, name: &str, row: u32, value: &str) {
        let id = self.column(name);
        self.put(id, row, value);
    }

    /// Notes an infinity that the format tells from text, so that it need not turn the column into text.
    pub fn set_infinite(&mut self, name: &str, row: u32, value: f64) {
        let id = self.column(name);
        if let Some(column) = self.columns.get_mut(id.0) {
            column.infinities.push((row, value));
        }
    }

    /// Sets a value that stays text, whatever it looks like.
    pub fn set_text(&mut self, name: &str, row: u32, value: &str) {
        if !value.is_empty() {
            let id = self.column(name);
            self.declare(id, Kind::Text);
            self.put(id, row, value);
        }
    }

    /// The columns that have a value, each with its rows rising.
    pub(super) fn finish(mut self, warnings: &mut Warnings) -> Vec<RawColumn> {
        if self.overflowed {
            warnings.add(&format!("Only the first {MAX_COLUMNS} attributes were kept"));
        }
        self.columns.retain(|column| !column.rows.is_empty());
        self.columns.iter_mut().for_each(RawColumn::order_rows);
        self.columns
    }
}

impl RawColumn {
    pub fn new(name: &str, rows: Vec<u32>, values: Texts) -> Self {
        Self { name: name.into(), rows, values, ..Self::default() }
    }

    #[inline(never)]
    fn order_rows(&mut self) {
        if self.rows.is_sorted_by(|a, b| a < b) {
            return;
        }
        let mut order: Vec<u64> =
            (0..).zip(&self.rows).map(|(slot, &row)| u64::from(row) << 32 | slot).collect();
        order.sort_unstable();
        let latest = order.chunk_by(|a, b| a >> 32 == b >> 32).map(|repeats| repeats[repeats.len() - 1]);
        let slots: Vec<u32>;
        (self.rows, slots) = latest.map(|key| ((key >> 32) as u32, key as u32)).unzip();
        self.values = self.values.select(&slots);
    }

    /// Every value as a number, NaN for a missing one, or `None` if any is something else.
    pub fn numbers(&self) -> Option<Vec<f64>> {
        let parse = |text: &str| {
            let text = text.trim_ascii();
            let is_absent = || number::is_missing(text) || number::is_failed(text);
            number::grouped(text, self.decimal_comma).or_else(|| is_absent().then_some(f64::NAN))
        };
        let numbers: Vec<f64> = self.values.iter().map(parse).collect::<Option<_>>()?;
        numbers.iter().any(|value| !value.is_nan()).then_some(numbers)
    }

    /// Every value as a weight, with NaN for one that is missing or no number; and how many are no number.
    pub fn weights(&self) -> (Vec<f64>, usize) {
        let mut faults = 0;
        let parse = |text: &str| {
            let text = text.trim_ascii();
            number::grouped(text, self.decimal_comma).or_else(|| number::infinite(text)).unwrap_or_else(
                || {
                    faults += usize::from(!number::is_missing(text));
                    f64::NAN
                },
            )
        };
        (self.values.iter().map(parse).collect(), faults)
    }

    #[inline(never)]
    pub fn into_column(self, warnings: &mut Warnings) -> Column {
        if let Some((kind, numbers)) = self.typed_values() {
            if numbers
                .iter()
                .zip(self.values.iter())
                .any(|(value, text)| value.is_nan() && number::is_failed(text))
            {
                warnings.add(&format!(
                    "A spreadsheet's errors in {} were read as missing numbers",
                    quote(&self.name)
                ));
            }
            let present = self.rows.iter().zip(numbers).filter(|(_, value)| !value.is_nan());
            let (rows, numbers) = present.map(|(&row, value)| (row, value)).unzip();
            return Column { rows, numbers, ..Column::new(&self.name, kind) };
        }
        if self.declared.is_some_and(|kind| kind != Kind::Text) && !self.values.iter().all(number::is_missing)
        {
            let name = quote(&self.name);
            warnings
                .add(&format!("The attribute {name} was kept as text, as some values do not fit its type"));
        }
        Column { rows: self.rows, texts: self.values, ..Column::new(&self.name, Kind::Text) }
    }

    fn typed_values(&self) -> Option<(Kind, Vec<f64>)> {
        let truths = |parse: fn(&str) -> Option<bool>| {
            let values = self.values.iter().map(|text| parse(text.trim_ascii()).map(f64::from));
            Some((Kind::Boolean, values.collect::<Option<_>>()?))
        };
        match self.declared {
            Some(Kind::Text) => None,
            Some(Kind::Boolean) => truths(number::flag),
            Some(Kind::Number) => Some((Kind::Number, self.numbers()?)),
            Some(Kind::Integer) => self.integers_or_numbers(),
            None if self.values.iter().any(is_code) => None,
            None => truths(number::boolean).or_else(|| self.integers_or_numbers()),
        }
    }

    fn integers_or_numbers(&self) -> Option<(Kind, Vec<f64>)> {
        let numbers = self.numbers()?;
        let decimal_mark = if self.decimal_comma { ',' } else { '.' };
        let is_real =
            |(text, value): (&str, &f64)| !value.is_nan() && text.contains([decimal_mark, 'e', 'E']);
        if self.values.iter().zip(&numbers).any(is_real) {
            return Some((Kind::Number, numbers));
        }
        let loses_digits = numbers.iter().any(|value| value.abs() >= number::EXACT_INTEGERS);
        (!loses_digits).then_some((Kind::Integer, numbers))
    }
}

/// Whether reading this as a number would lose something, as with the postcode 01234 or the phone +4412345.
fn is_code(text: &str) -> bool {
    matches!(text.as_bytes(), [b'0', b'0'..=b'9', ..])
        || text.starts_with('+') && text.len() > 6 && !text.contains('.')
}
