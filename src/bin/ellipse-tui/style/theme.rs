//! These are the styles and the marks. They keep the terminal's own background, and read on dark
//! and on light.

use ellipse_tui::Region;
use ratatui::buffer::Cell;
use ratatui::style::{Color, Modifier, Style};

pub const PLAIN: Style = Style::new();
pub const STRONG: Style = Style::new().bold();
pub const HEADING: Style = Style::new().underlined();
pub const PLACEHOLDER: Style = Style::new().italic();
/// For lines and dots, never for text. It is a middle gray, since bright black is the very
/// background of some themes.
pub const FAINT: Style = Style::new().fg(Color::Indexed(244));
/// The squares inside a fill or a thick outline.
pub const BODY: Style = Style::new().fg(Color::Indexed(249));
/// An orange that reads on dark and on light. Many themes' own red is close to their magenta.
pub const TRANSITION: Style = Style::new().fg(Color::Indexed(208));
/// A blue that reads on dark and on light.
pub const STRING: Style = Style::new().fg(Color::Indexed(33));
/// A black that no theme changes.
pub const BLACK: Color = Color::Indexed(16);
pub const ERROR: Style = Style::new().fg(Color::LightRed).bold();
/// A green that reads on dark and on light.
pub const RIGHT: Style = Style::new().fg(Color::Indexed(34)).bold();
pub const CURRENT_ROW: Style = Style::new().reversed();

/// For pixels and marks. Cyan text would be hard to read on white.
pub const fn region(region: Region) -> Style {
    Style::new().fg(match region {
        Region::One => Color::Cyan,
        Region::Two => Color::Magenta,
        Region::Tip => Color::Green,
    })
}

/// Each has one meaning wherever it is seen, in ASCII too.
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
    pub const FOCUS: char = '◆';
    pub const SLOPE: char = '◇';
}

/// The theme with no colors at all.
pub fn discolor(cell: &mut Cell) {
    if Some(cell.fg) == FAINT.fg {
        cell.modifier |= Modifier::DIM;
    }
    cell.fg = Color::Reset;
    cell.bg = Color::Reset;
}
