//! The characters that show a cell's dots.

use ratatui::symbols::Marker;
use ratatui::symbols::braille::BRAILLE;
use ratatui::symbols::pixel::{OCTANTS, QUADRANTS, SEXTANTS};

const HALF_BLOCKS: [char; 4] = [' ', '▀', '▄', '█'];

/// The columns and rows of dots in one cell.
pub(super) const fn resolution(marker: Marker) -> (u8, u8) {
    match marker {
        Marker::Braille | Marker::Octant => (2, 4),
        Marker::Sextant => (2, 3),
        Marker::Quadrant => (2, 2),
        Marker::HalfBlock => (1, 2),
        _ => (1, 1),
    }
}

/// The character for the dots in `pattern`, a bit each in row-major order, together with any dots
/// of the same marker that the symbol `under` it has.
#[inline]
pub(super) fn glyph(marker: Marker, pattern: u8, under: &str) -> char {
    let table: &[char] = match marker {
        Marker::Braille => return merge_braille(BRAILLE[usize::from(pattern)], under),
        Marker::Octant => &OCTANTS,
        Marker::Sextant => &SEXTANTS,
        Marker::Quadrant => &QUADRANTS,
        Marker::HalfBlock => &HALF_BLOCKS,
        Marker::Block => return '█',
        Marker::Bar => return '▄',
        // A control character would reach the terminal as a command.
        Marker::Custom(glyph) if !glyph.is_control() => return glyph,
        _ => return '•',
    };
    let under = under.chars().next();
    let before = table.iter().position(|&glyph| Some(glyph) == under).unwrap_or(0);
    table[usize::from(pattern) | before]
}

/// Each braille dot is one bit of the code point, so no table has to be searched.
#[inline]
fn merge_braille(glyph: char, under: &str) -> char {
    match under.chars().next() {
        Some(under @ '\u{2800}'..='\u{28ff}') => {
            char::from_u32(u32::from(glyph) | u32::from(under)).unwrap_or(glyph)
        }
        _ => glyph,
    }
}
