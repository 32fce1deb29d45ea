//! The fast path for adding dots to a braille cell, which is most of the widget's work.
//!
//! The 256 braille characters are U+2800 to U+28FF, and each bit of the low byte is one dot. So new
//! dots are merged with the existing ones by a bitwise OR, where other markers need a table search.

use ratatui::buffer::Cell;
use ratatui::symbols::braille::BRAILLE;

/// The length of a braille character in UTF-8.
const BYTES: usize = 3;

/// All the braille characters, in order of code point. Setting a cell from a slice of this string
/// is faster than setting it from a `char`, which would have to be encoded each time.
const ALL: &str = match str::from_utf8(ENCODED.as_flattened()) {
    Ok(text) => text,
    Err(_) => unreachable!(),
};

/// The UTF-8 bytes of each braille character, indexed by the low byte of its code point.
const ENCODED: [[u8; BYTES]; 256] = {
    let mut all = [[0; BYTES]; 256];
    let mut pattern = 0;
    while pattern < all.len() {
        let glyph = BRAILLE[pattern];
        glyph.encode_utf8(&mut all[low_byte(glyph)]);
        pattern += 1;
    }
    all
};

const fn low_byte(glyph: char) -> usize {
    glyph as usize & 0xff
}

/// Adds the dots in `pattern`, one bit each in row-major order, to those that `cell` already shows.
#[inline(always)]
pub(super) fn add_dots(cell: &mut Cell, pattern: u8) {
    // Recover the low byte of the cell's code point, if the cell holds braille. In UTF-8, that is
    // the last two bits of the second byte followed by the last six bits of the third.
    let before = match cell.symbol().as_bytes() {
        [0xe2, high @ 0xa0..=0xa3, low, ..] => ((high & 0x03) << 6) | (low & 0x3f),
        _ => 0,
    };
    let dots = low_byte(BRAILLE[usize::from(pattern)]) | usize::from(before);
    cell.set_symbol(&ALL[BYTES * dots..BYTES * (dots + 1)]);
}
