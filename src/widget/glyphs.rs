//! This finds the character that shows a cell's dots, together with any that it showed before.

use ratatui::buffer::Cell;
use ratatui::layout::Size;
use ratatui::symbols::Marker;
use ratatui::symbols::pixel::{OCTANTS, QUADRANTS, SEXTANTS};

use super::braille;

const HALF_BLOCKS: [char; 4] = [' ', '▀', '▄', '█'];

/// The columns and rows of dots in one cell.
pub(super) const fn resolution(marker: Marker) -> Size {
    match marker {
        Marker::Braille | Marker::Octant => Size::new(2, 4),
        Marker::Sextant => Size::new(2, 3),
        Marker::Quadrant => Size::new(2, 2),
        Marker::HalfBlock => Size::new(1, 2),
        _ => Size::new(1, 1),
    }
}

/// The patterns of the two cells that show `pattern` at twice its width.
pub(super) const fn widened(marker: Marker, pattern: u8) -> [u8; 2] {
    if resolution(marker).width == 1 {
        return [pattern; 2];
    }
    // Each column of dots gets a cell, and fills both of that cell's columns.
    let left = pattern & 0b0101_0101;
    let right = pattern & 0b1010_1010;
    [left | (left << 1), right | (right >> 1)]
}

/// Adds the dots in `pattern`, a bit each in row-major order, to those that `cell` shows.
#[inline(always)]
pub(super) fn add_dots(cell: &mut Cell, marker: Marker, pattern: u8) {
    if marker == Marker::Braille {
        braille::add_dots(cell, pattern);
    } else {
        cell.set_char(glyph(marker, pattern, cell.symbol().chars().next()));
    }
}

fn glyph(marker: Marker, pattern: u8, before: Option<char>) -> char {
    let table: &[char] = match marker {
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
    let before = table.iter().position(|&glyph| Some(glyph) == before).unwrap_or(0);
    table[usize::from(pattern) | before]
}
