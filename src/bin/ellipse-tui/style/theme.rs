//! The theme: text styles, colors and glyphs.
//!
//! The styles keep the terminal's own background, so each color is chosen to be readable on both
//! dark and light backgrounds.

use ellipse_tui::Region;
use ratatui::buffer::Cell;
use ratatui::style::{Color, Modifier, Style};

pub const PLAIN: Style = Style::new();
pub const STRONG: Style = Style::new().bold();
pub const HEADING: Style = Style::new().underlined();
pub const PLACEHOLDER: Style = Style::new().italic();
/// A middle gray for lines, dots and secondary text. ANSI's "bright black" would not do, because
/// some terminal themes use it as their background.
pub const FAINT: Style = Style::new().fg(Color::Indexed(244));
/// A light gray for the squares inside a fill or a thick outline.
pub const BODY: Style = Style::new().fg(Color::Indexed(249));
/// A pink for the transition between the regions.
pub const TRANSITION: Style = Style::new().fg(Color::Indexed(199));
/// An olive green for the string that joins a point of the curve to the two foci.
pub const STRING: Style = Style::new().fg(Color::Indexed(64));
/// A black from the 256-color palette, which terminal themes do not change as they do ANSI's black.
pub const BLACK: Color = Color::Indexed(16);
pub const ERROR: Style = Style::new().fg(Color::LightRed).bold();
/// A green for a correct answer.
pub const RIGHT: Style = Style::new().fg(Color::Indexed(34)).bold();
pub const CURRENT_ROW: Style = Style::new().reversed();

/// Returns a region's color: blue, orange, or green for the tip. Blue and orange stay far apart for
/// a reader with red-green color blindness.
pub const fn region(region: Region) -> Style {
    Style::new().fg(Color::Indexed(match region {
        Region::One => 33,
        Region::Two => 166,
        Region::Tip => 29,
    }))
}

/// The marks on the canvas. Each has one meaning everywhere, and so does its ASCII replacement.
pub mod glyph {
    pub const PIXEL: char = '■';
    pub const EMPTY: char = '·';
    /// A pixel that is cropped away, or still to come.
    pub const SHADOW: char = '□';
    pub const CURRENT: char = '●';
    pub const CANDIDATE: char = '○';
    pub const CHOSEN: char = '✓';
    pub const MIDPOINT: char = '×';
    pub const INSIDE: char = '░';
    pub const TRANSITION: char = '◄';
    /// The log's selected entry.
    pub const SELECTED: char = '•';
    pub const FOCUS: char = '◆';
    pub const SLOPE: char = '◇';
}

/// Removes a cell's colors. A [`FAINT`] cell is dimmed instead, so that it still looks faint.
pub fn discolor(cell: &mut Cell) {
    if Some(cell.fg) == FAINT.fg {
        cell.modifier |= Modifier::DIM;
    }
    cell.fg = Color::Reset;
    cell.bg = Color::Reset;
}
