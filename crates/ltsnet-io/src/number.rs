//! Numbers and truth values as files spell them.

/// Every whole number below this is a distinct double.
pub(crate) const EXACT_INTEGERS: f64 = (1u64 << 53) as f64;

/// Digits only. A number too large for 64 bits saturates, and so fails any later check against a limit.
#[inline]
pub(crate) fn unsigned(text: &str) -> Option<u64> {
    let mut value = 0u64;
    for &byte in text.as_bytes() {
        if !byte.is_ascii_digit() {
            return None;
        }
        // In wasm, `saturating_mul` calls a function that multiplies 128 bits.
        value =
            if value > u64::MAX / 10 { u64::MAX } else { (value * 10).saturating_add((byte - b'0').into()) };
    }
    (!text.is_empty()).then_some(value)
}

/// A finite number as Rust spells it. Most are short and whole, and are spared the parser of reals.
pub(crate) fn plain(text: &str) -> Option<f64> {
    match unsigned(text) {
        Some(whole) if whole < EXACT_INTEGERS as u64 => Some(whole as f64),
        _ => text.parse().ok().filter(|value: &f64| value.is_finite()),
    }
}

/// A finite number, with a decimal point, a decimal comma or Fortran's `D` exponent.
pub(crate) fn real(text: &str) -> Option<f64> {
    let text = text.trim_ascii();
    plain(text).or_else(|| plain(&respell(text)?))
}

/// `Inf`, `-Infinity`, `∞`, or a number too large for a double.
pub(crate) fn infinite(text: &str) -> Option<f64> {
    match text.trim_ascii() {
        "∞" => Some(f64::INFINITY),
        text => text.parse().ok().filter(|value: &f64| value.is_infinite()),
    }
}

/// A number that may be infinite, as only a weight may.
pub(crate) fn weight(text: &str) -> Option<f64> {
    real(text).or_else(|| infinite(text))
}

fn respell(text: &str) -> Option<String> {
    let is_foreign = |c: char| matches!(c, ',' | '−' | 'D' | '０'..='９');
    if !text.ends_with(|c: char| narrow(c).is_ascii_digit()) || text.len() > 40 || !text.contains(is_foreign)
    {
        return None;
    }
    let text: String = text.chars().map(narrow).collect();
    Some(text.replace(',', ".").replace('−', "-").replace("D+", "e+").replace("D-", "e-"))
}

/// The ASCII character for a full-width one, as East Asian keyboards type them.
pub(crate) fn narrow(c: char) -> char {
    if ('！'..='～').contains(&c) { char::from((u32::from(c) - u32::from('！')) as u8 + b'!') } else { c }
}

pub(crate) fn is_real(text: &str) -> bool {
    real(text).is_some()
}

/// A number as a spreadsheet shows it, perhaps with its thousands grouped: `1 234,5` or `1,234.5`.
/// `1,234` could be either, and follows `decimal_comma`.
pub(crate) fn grouped(text: &str, decimal_comma: bool) -> Option<f64> {
    if !decimal_comma && let Some(value) = plain(text) {
        return Some(value);
    }
    let decimal_mark = if decimal_comma { ',' } else { '.' };
    let (whole, fraction) = text.split_once(decimal_mark).unwrap_or((text, "0"));
    let mut groups = whole.split([',', '.', ' ', '\'', '’', '\u{a0}', '\u{202f}']);
    let first = groups.next()?;
    if groups.clone().next().is_none() {
        return real(text);
    }
    let is_grouped = matches!(unsigned(first.trim_start_matches(['-', '+', '−'])), Some(1..1000))
        && groups.clone().all(|group| group.len() == 3 && unsigned(group).is_some());
    is_grouped.then(|| real(&format!("{first}{}.{fraction}", groups.collect::<String>())))?
}

pub(crate) fn boolean(text: &str) -> Option<bool> {
    [("true", true), ("false", false)].iter().find(|(word, _)| text.eq_ignore_ascii_case(word)).map(|w| w.1)
}

/// A truth value where one is expected, so that numbers and `yes` count too.
pub(crate) fn flag(text: &str) -> Option<bool> {
    match text {
        "1" | "yes" | "Yes" => Some(true),
        "0" | "no" | "No" => Some(false),
        _ => boolean(text),
    }
}

/// What a spreadsheet shows for a formula that failed, in any language: `#DIV/0!`, `#NAME?`, `#NV`, `Err:502`.
pub(crate) fn is_failed(text: &str) -> bool {
    matches!(text.as_bytes(), [b'#', .., b'!' | b'?'] | b"#NV" | b"#N/D" | [b'E', b'r', b'r', b':', ..])
}

/// The ways in which R, pandas and spreadsheets write a missing number.
pub(crate) fn is_missing(text: &str) -> bool {
    ["", "NA", "N/A", "#N/A", "NaN", "null", "None", "-"].iter().any(|word| text.eq_ignore_ascii_case(word))
}
