//! How a column stores its values, what they stand for, and their text in a cell.

use super::cursor::little_endian;
use super::thrift::Thrift;
use crate::input::calendar::{self, NANOS_PER_DAY};
use crate::input::push_cell;
use std::fmt::Write;

/// The most digits after a decimal's point that Arrow allows.
const MAX_SCALE: usize = 76;
/// 1 January 1970 as a Julian day.
const JULIAN_EPOCH: i64 = 2_440_588;

#[derive(Clone, Copy)]
pub(super) enum Storage {
    Bit,
    /// So many bytes each, and at least one.
    Fixed(usize),
    Variable,
}

#[derive(Clone, Copy)]
enum Sense {
    Truth,
    Signed,
    Unsigned,
    Real,
    /// A whole number with `scale` digits after the point. In a string of bytes, the highest comes first.
    Decimal {
        scale: usize,
        is_big_endian: bool,
    },
    /// Ticks since 1970, of so many nanoseconds each.
    Moment(i64),
    /// The same, since midnight.
    TimeOfDay(i64),
    /// Spark's and Impala's nanoseconds of a Julian day.
    JulianMoment,
    Uuid,
    Text,
}

#[derive(Clone, Copy)]
pub(super) struct Type {
    pub storage: Storage,
    sense: Sense,
}

impl Type {
    /// The type of a `SchemaElement`, if its values fit in a cell.
    pub fn of(element: Thrift) -> Option<Self> {
        let (storage, plain) = match element.integer(1)? {
            0 => (Storage::Bit, Sense::Truth),
            1 => (Storage::Fixed(4), Sense::Signed),
            2 => (Storage::Fixed(8), Sense::Signed),
            3 => (Storage::Fixed(12), Sense::JulianMoment),
            4 => (Storage::Fixed(4), Sense::Real),
            5 => (Storage::Fixed(8), Sense::Real),
            6 => (Storage::Variable, Sense::Text),
            7 => (Storage::Fixed(element.size(2).filter(|&length| length > 0)?), Sense::Text),
            _ => return None,
        };
        // Newer writers give a logical type, older ones a converted type, and most give both.
        let (logical, converted) = (|id| element.get(10)?.get(id), element.integer(6));
        let tick = |time: Thrift| {
            let mut ticks = (1..).zip([1_000_000, 1000, 1]);
            ticks.find_map(|(unit, nanos)| time.get(2)?.get(unit).and(Some(nanos)))
        };
        let sense = match (plain, converted) {
            (Sense::Signed | Sense::Text, _) if converted == Some(5) || logical(5).is_some() => {
                let scale = logical(5).and_then(|decimal| decimal.size(1)).or(element.size(7)).unwrap_or(0);
                let is_big_endian = matches!(plain, Sense::Text);
                (scale <= MAX_SCALE).then_some(Sense::Decimal { scale, is_big_endian })?
            }
            (Sense::Signed, _) if logical(8).is_some() => Sense::Moment(tick(logical(8)?)?),
            (Sense::Signed, _) if logical(7).is_some() => Sense::TimeOfDay(tick(logical(7)?)?),
            (Sense::Signed, _) if converted == Some(6) || logical(6).is_some() => {
                Sense::Moment(NANOS_PER_DAY)
            }
            (Sense::Signed, Some(7)) => Sense::TimeOfDay(1_000_000),
            (Sense::Signed, Some(8)) => Sense::TimeOfDay(1000),
            (Sense::Signed, Some(9)) => Sense::Moment(1_000_000),
            (Sense::Signed, Some(10)) => Sense::Moment(1000),
            (Sense::Signed, Some(11..=14)) => Sense::Unsigned,
            (Sense::Signed, _) if logical(10).and_then(|it| it.flag(2)) == Some(false) => Sense::Unsigned,
            (Sense::Text, _) if logical(14).is_some() => Sense::Uuid,
            (Sense::Text, _) if logical(15).is_some() => Sense::Real,
            // BSON, intervals, geometries and geographies.
            (Sense::Text, Some(20 | 21)) => return None,
            (Sense::Text, _) if logical(17).or(logical(18)).is_some() => return None,
            _ => plain,
        };
        Some(Self { storage, sense })
    }

    /// Adds a value to a row of CSV.
    pub fn write(self, value: &[u8], csv: &mut String) {
        let written = match self.sense {
            Sense::Truth => csv.write_str(if value == [0] { "false" } else { "true" }),
            Sense::Signed => write!(csv, "{}", signed(value)),
            Sense::Unsigned => write!(csv, "{}", little_endian(value)),
            Sense::Real => match little_endian(value) {
                bits if value.len() == 2 => write_real(half(bits as u16), csv),
                bits if value.len() == 4 => write_real(f32::from_bits(bits as u32), csv),
                bits => write_real(f64::from_bits(bits), csv),
            },
            Sense::Decimal { scale, is_big_endian } => {
                write_decimal(if is_big_endian { wide(value) } else { Ok(signed(value).into()) }, scale, csv)
            }
            Sense::Moment(tick) => {
                let (ticks, per_day) = (signed(value), NANOS_PER_DAY / tick);
                calendar::write_moment(ticks.div_euclid(per_day), ticks.rem_euclid(per_day) * tick, csv)
            }
            Sense::TimeOfDay(tick) => {
                calendar::write_time(signed(value).rem_euclid(NANOS_PER_DAY / tick) * tick, csv)
            }
            Sense::JulianMoment => {
                let (nanos, day) = value.split_at(value.len().min(8));
                let nanos = signed(nanos);
                let days = i64::from(signed(day) as i32) - JULIAN_EPOCH + nanos.div_euclid(NANOS_PER_DAY);
                calendar::write_moment(days, nanos.rem_euclid(NANOS_PER_DAY), csv)
            }
            Sense::Uuid => write_hex(value, &[4, 6, 8, 10], csv),
            Sense::Text => match str::from_utf8(value) {
                Ok(text) if !text.contains('\0') => return push_cell(csv, text),
                _ => write_hex(value, &[], csv),
            },
        };
        written.expect("writing to a string cannot fail");
    }
}

fn signed(value: &[u8]) -> i64 {
    let bits = little_endian(value);
    if value.len() == 4 { (bits as i32).into() } else { bits as i64 }
}

fn half(bits: u16) -> f32 {
    let (sign, rest) = (if bits >> 15 == 0 { 1.0 } else { -1.0 }, u32::from(bits & 0x7fff));
    // In a float's place, the bits only lack the difference between the two formats' biases.
    let magnitude = f32::from_bits(rest << 13 | if rest >= 0x7c00 { 0x7f80_0000 } else { 0 });
    sign * magnitude * 2f32.powi(127 - 15)
}

/// A whole number has no point: pandas turns whole ids into reals if one is missing. Its NaN is a missing value.
fn write_real<Real>(value: Real, csv: &mut String) -> std::fmt::Result
where
    Real: Into<f64> + Copy + std::fmt::Display + std::fmt::LowerExp,
{
    match value.into().abs() {
        size if size.is_nan() => Ok(()),
        0.0 | 1e-6..1e21 => write!(csv, "{value}"),
        _ => write!(csv, "{value:e}"),
    }
}

/// A number in two's complement with its highest byte first, or a real near it if it is too long.
fn wide(value: &[u8]) -> Result<i128, f64> {
    let sign = -i128::from(value.first().is_some_and(|&byte| byte >= 0x80));
    let exact = value.iter().try_fold(sign, |sum, &byte| sum.checked_mul(256)?.checked_add(byte.into()));
    exact.ok_or_else(|| value.iter().fold(sign as f64, |sum, &byte| sum * 256.0 + f64::from(byte)))
}

fn write_decimal(unscaled: Result<i128, f64>, scale: usize, csv: &mut String) -> std::fmt::Result {
    let unscaled = match unscaled {
        Ok(exact) => exact,
        Err(near) => return write_real(near / 10f64.powi(scale as i32), csv),
    };
    let digits = format!("{:01$}", unscaled.unsigned_abs(), scale + 1);
    let (whole, fraction) = digits.split_at(digits.len() - scale);
    let (sign, fraction) = (if unscaled < 0 { "-" } else { "" }, fraction.trim_end_matches('0'));
    write!(csv, "{sign}{whole}{}{fraction}", if fraction.is_empty() { "" } else { "." })
}

fn write_hex(value: &[u8], dashes: &[usize], csv: &mut String) -> std::fmt::Result {
    let dash = |index| if dashes.contains(&index) { "-" } else { "" };
    value.iter().enumerate().try_for_each(|(index, byte)| write!(csv, "{}{byte:02x}", dash(index)))
}
