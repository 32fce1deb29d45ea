//! Styles. They keep the terminal's own background, and use colors that read on dark and light.

use ellipse_tui::Region;
use ratatui::buffer::Cell;
use ratatui::style::{Color, Modifier, Style};

pub const PLAIN: Style = Style::new();
pub const STRONG: Style = Style::new().bold();
pub const HEADING: Style = Style::new().underlined();
/// For lines and pixels in the background.
pub const FAINT: Style = Style::new().fg(Color::DarkGray);
pub const TRANSITION: Style = Style::new().fg(Color::Red).bold();
pub const ERROR: Style = Style::new().fg(Color::Red).bold();
pub const CURRENT: Style = Style::new().fg(Color::Reset).bold();
pub const CURRENT_ROW: Style = Style::new().reversed();

pub const fn region(region: Region) -> Style {
    Style::new().fg(match region {
        Region::One => Color::Cyan,
        Region::Two => Color::Magenta,
        Region::Tip => Color::Green,
    })
}

/// The theme with no colors at all.
pub fn discolor(cell: &mut Cell) {
    if Some(cell.fg) == FAINT.fg {
        cell.modifier |= Modifier::DIM;
    }
    (cell.fg, cell.bg) = (Color::Reset, Color::Reset);
}
