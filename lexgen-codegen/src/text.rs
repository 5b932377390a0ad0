//! Users' files as text: decoded by what they mark, and pointed into by line and column.

use std::{fmt, ops::Range};

use lexgen_core::internal::excerpt;

/// Why bytes could not be read as text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Undecodable {
    /// They have no byte-order mark, and stop being UTF-8 on this line, at this byte.
    NotUtf8 { line: usize, byte: u8 },
    /// They have no byte-order mark, and every other byte is zero.
    Unmarked(&'static str),
    /// They are not what their byte-order mark says.
    Broken(&'static str),
}

impl fmt::Display for Undecodable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotUtf8 { line, byte } => {
                write!(f, "it is not UTF-8: line {line} has the byte 0x{byte:02X}")
            }
            Self::Unmarked(encoding) => write!(f, "it looks like {encoding} without a byte-order mark"),
            Self::Broken(encoding) => write!(f, "it is marked as {encoding}, but is not valid {encoding}"),
        }
    }
}

/// UTF-8, or the UTF-16 or UTF-32 that a byte-order mark announces. The mark is dropped.
pub fn decode(bytes: &[u8]) -> Result<String, Undecodable> {
    fn units<const N: usize, T>(bytes: &[u8], unit: fn([u8; N]) -> T) -> Option<Vec<T>> {
        let (whole, rest) = bytes.as_chunks();
        rest.is_empty().then(|| whole.iter().map(|&chunk| unit(chunk)).collect())
    }
    let utf16 = |units: Option<Vec<u16>>| {
        units.and_then(|units| String::from_utf16(&units).ok()).ok_or(Undecodable::Broken("UTF-16"))
    };
    let utf32 = |units: Option<Vec<u32>>| {
        units
            .and_then(|units| units.into_iter().map(char::from_u32).collect())
            .ok_or(Undecodable::Broken("UTF-32"))
    };
    let zeros = |offset: usize| bytes.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
    let is_zero_at = |offset: usize| {
        bytes.len() >= 4
            && bytes.len().is_multiple_of(2)
            && zeros(offset) > bytes.len() / 4 + 2 * zeros(1 - offset)
    };
    match bytes {
        [0xFF, 0xFE, 0, 0, rest @ ..] => utf32(units(rest, u32::from_le_bytes)),
        [0, 0, 0xFE, 0xFF, rest @ ..] => utf32(units(rest, u32::from_be_bytes)),
        [0xFF, 0xFE, rest @ ..] => utf16(units(rest, u16::from_le_bytes)),
        [0xFE, 0xFF, rest @ ..] => utf16(units(rest, u16::from_be_bytes)),
        _ if is_zero_at(1) => Err(Undecodable::Unmarked("UTF-16LE")),
        _ if is_zero_at(0) => Err(Undecodable::Unmarked("UTF-16BE")),
        _ => match std::str::from_utf8(bytes) {
            Ok(text) => Ok(text.strip_prefix('\u{FEFF}').unwrap_or(text).to_owned()),
            Err(error) => {
                let line = 1 + bytes[..error.valid_up_to()].iter().filter(|&&byte| byte == b'\n').count();
                Err(Undecodable::NotUtf8 { line, byte: bytes[error.valid_up_to()] })
            }
        },
    }
}

/// With every line ending in `\n`, as the Rust compiler reads source.
pub fn with_line_feeds(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// `name:line:column` and, under it, that line with carets. Lines must end in `\n`.
pub fn pointer(name: &str, text: &str, place: &Range<usize>) -> String {
    let start = text[..place.start].rfind('\n').map_or(0, |at| at + 1);
    let line = text[start..].split('\n').next().unwrap_or_default();
    let number = 1 + text[..start].matches('\n').count();
    let column = 1 + text[start..place.start].chars().count();
    format!(
        "at {name}:{number}:{column}\n{}",
        excerpt(line, place.start - start..line.len().min(place.end - start))
    )
}
