//! The choice of a character for a cell's dots, merged with the dots that the cell already shows.

use ratatui::buffer::Cell;
use ratatui::layout::Size;
use ratatui::style::{Color, Style};
use ratatui::symbols::Marker;
use ratatui::symbols::pixel::{OCTANTS, QUADRANTS, SEXTANTS};

use super::braille;

const HALF_BLOCKS: [char; 4] = [' ', '▀', '▄', '█'];
/// The patterns of a cell's two half blocks.
const UPPER_HALF: u8 = 0b01;
const LOWER_HALF: u8 = 0b10;

/// Returns the number of columns and rows of dots in one cell.
pub(super) const fn resolution(marker: Marker) -> Size {
    match marker {
        Marker::Braille | Marker::Octant => Size::new(2, 4),
        Marker::Sextant => Size::new(2, 3),
        Marker::Quadrant => Size::new(2, 2),
        Marker::HalfBlock => Size::new(1, 2),
        _ => Size::new(1, 1),
    }
}

/// Returns the patterns of the two cells that show `pattern` at twice its width.
pub(super) const fn widened(marker: Marker, pattern: u8) -> [u8; 2] {
    if resolution(marker).width == 1 {
        return [pattern; 2];
    }
    // Each column of dots gets a cell, and fills both of that cell's columns.
    let left = pattern & 0b0101_0101;
    let right = pattern & 0b1010_1010;
    [left | (left << 1), right | (right >> 1)]
}

/// Adds the dots in `pattern`, one bit each in row-major order, to those that `cell` already shows.
#[inline(always)]
pub(super) fn add_dots(cell: &mut Cell, marker: Marker, pattern: u8, style: Style) {
    if marker == Marker::Braille {
        braille::add_dots(cell, pattern);
        cell.set_style(style);
    } else {
        add_blocks(cell, marker, pattern, style);
    }
}

/// Adds dots for any marker but braille.
fn add_blocks(cell: &mut Cell, marker: Marker, pattern: u8, style: Style) {
    let (before, old_color) = (cell.symbol().chars().next(), cell.fg);
    cell.set_char(glyph(marker, pattern, before)).set_style(style);
    if marker != Marker::HalfBlock || cell.fg == old_color {
        return;
    }
    // A half that was lit before, and is not drawn now, keeps its color.
    match (pattern, before) {
        (UPPER_HALF, Some('▄' | '█')) => set_halves(cell, cell.fg, old_color),
        (LOWER_HALF, Some('▀' | '█')) => set_halves(cell, old_color, cell.fg),
        _ => {}
    }
}

/// Shows two colors in one cell, with one of them as the background.
fn set_halves(cell: &mut Cell, upper: Color, lower: Color) {
    // `Reset` means the text color only as a foreground, so a `Reset` half must be the glyph.
    if lower == Color::Reset {
        cell.set_char('▄').set_fg(lower).set_bg(upper);
    } else {
        cell.set_char('▀').set_fg(upper).set_bg(lower);
    }
}

/// Returns the character for `pattern`, merged with the dots of `before` if that character belongs
/// to the same marker.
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
