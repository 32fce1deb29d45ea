//! This adds dots to a braille cell, which is most of the widget's work.
//!
//! The 256 braille characters are U+2800 and those after it, and each dot is one bit of the low
//! byte. So dots are joined with an or, and no table has to be searched.

use ratatui::buffer::Cell;
use ratatui::symbols::braille::BRAILLE;

/// The length of a braille character in UTF-8.
const BYTES: usize = 3;

/// Every braille character in order. A cell takes text much faster than a `char` to encode.
const ALL: &str = match str::from_utf8(ENCODED.as_flattened()) {
    Ok(text) => text,
    Err(_) => unreachable!(),
};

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

/// Adds the dots in `pattern`, a bit each in row-major order, to those that `cell` shows.
#[inline(always)]
pub(super) fn add_dots(cell: &mut Cell, pattern: u8) {
    // In UTF-8, the low byte is the last two bits of the second byte and the last six of the third.
    let before = match cell.symbol().as_bytes() {
        [0xe2, high @ 0xa0..=0xa3, low, ..] => ((high & 0x03) << 6) | (low & 0x3f),
        _ => 0,
    };
    let dots = low_byte(BRAILLE[usize::from(pattern)]) | usize::from(before);
    cell.set_symbol(&ALL[BYTES * dots..BYTES * (dots + 1)]);
}
