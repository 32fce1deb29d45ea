//! Decoding of a file's bytes as UTF-8, UTF-16 or Windows-1252, whichever it was saved in.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::TextError;

/// The magic numbers at the start of files that are not plain text, each with a description for the
/// error message.
const SIGNATURES: [(&[u8], &str); 8] = [
    (b"\x7fELF", "a program, not plain text"),
    (b"PK\x03\x04", "a workbook, a document or an archive"),
    (b"\xd0\xcf\x11\xe0", "a workbook or a document"),
    (b"{\\rtf", "rich text"),
    (b"%PDF", "a PDF"),
    (b"\x89PNG", "a picture"),
    (b"\xff\xd8\xff", "a picture"),
    (b"GIF8", "a picture"),
];

/// Decodes `bytes`, and converts every kind of line ending to `\n`.
pub fn decode(bytes: &[u8]) -> Result<String, TextError> {
    if let Some((_, kind)) = SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(TextError::NotText(kind));
    }
    // `decode` lets a byte-order mark override the guess.
    let (text, ..) = guess(bytes).decode(bytes);
    // A C program may write a string's terminating NUL, or the unused rest of its buffer. So NULs
    // are allowed at the end, and about once per line. More than that suggests a binary file.
    let text = text.trim_end_matches('\0');
    if text.matches('\0').count() > text.lines().count() {
        return Err(TextError::NotText("not plain text"));
    }
    let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n");
    Ok(text.replace(['\r', '\u{85}', '\u{2028}', '\u{2029}'], "\n").replace('\0', " "))
}

/// Guesses the encoding of a file that has no byte-order mark.
fn guess(bytes: &[u8]) -> &'static Encoding {
    let zeros = |from| bytes.iter().skip(from).step_by(2).filter(|&&byte| byte == 0).count();
    // A table is mostly ASCII, so in UTF-16 nearly every other byte is zero. `1 6` is
    // `31 00 20 00 36 00` in little-endian order, with the zeros at odd offsets.
    let is_wide = |zeros: usize, others: usize| zeros > bytes.len() / 4 && zeros > 2 * others;
    match (zeros(0), zeros(1)) {
        (even, odd) if is_wide(odd, even) => UTF_16LE,
        (even, odd) if is_wide(even, odd) => UTF_16BE,
        _ if str::from_utf8(bytes).is_ok() || has_utf8_minus(bytes) => UTF_8,
        _ => WINDOWS_1252,
    }
}

/// Returns whether `bytes` contain a minus sign or an en dash in UTF-8.
///
/// Such a file is decoded as UTF-8 even if it has invalid bytes, so that one stray byte does not
/// garble every minus sign.
fn has_utf8_minus(bytes: &[u8]) -> bool {
    bytes.windows(3).any(|window| window == "−".as_bytes() || window == "–".as_bytes())
}
