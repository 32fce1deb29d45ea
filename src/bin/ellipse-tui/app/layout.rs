//! This decides where each panel goes. It follows the terminal's size and the numbers' length,
//! never the prose.

mod steps;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Constraint, Layout, Margin, Position, Rect, Size, Spacing};

/// Below this, only the canvas is shown.
const MIN_SIZE_FOR_PANELS: Size = Size::new(24, 12);

/// With fewer columns than this beside it, the main view's side panel goes under the canvas.
const NARROWEST_CANVAS: u16 = 32;
/// The height of a usual terminal.
const USUAL_HEIGHT: u16 = 24;

/// How long the numbers on the screen are. The walk's have three times the digits of a radius.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum NumberLength {
    Short,
    Medium,
    Long,
}

impl NumberLength {
    pub const fn up_to(greatest: u32) -> Self {
        match greatest {
            0..100 => Self::Short,
            100..10_000 => Self::Medium,
            _ => Self::Long,
        }
    }

    /// A size for each length of number.
    const fn pick(self, [short, medium, long]: [u16; 3]) -> u16 {
        match self {
            Self::Short => short,
            Self::Medium => medium,
            Self::Long => long,
        }
    }
}

/// Each area includes its border, which neighbors share. A panel that is not shown has an empty
/// one.
#[derive(Debug, Default, Clone, Copy)]
pub struct Panels {
    pub canvas: Rect,
    /// The main view's summary, and under it the log. Only the summary's text can divide it.
    pub side: Rect,
    pub lens: Rect,
    /// The whole ellipse, beside the step view's quadrant.
    pub whole: Rect,
    pub working: Rect,
    pub table: Rect,
    /// The step view's log.
    pub log: Rect,
    pub footer: Rect,
}

impl Panels {
    /// The panel that has the log, in either view.
    pub const fn log_panel(self) -> Rect {
        if self.side.is_empty() { self.log } else { self.side }
    }

    pub fn main(size: Size, numbers: NumberLength) -> Self {
        let (body, panels) = Self::canvas_only(size);
        if !fits(MIN_SIZE_FOR_PANELS, size) {
            return panels;
        }
        // It grows with the terminal, up to what the longest numbers need.
        let side_width = (size.width / 4).clamp(numbers.pick([28, 28, 38]), 38);
        let [canvas, side] = if size.width >= side_width + NARROWEST_CANVAS {
            columns(body, [Fill(1), Length(side_width)])
        } else {
            let side_rows = if size.height >= USUAL_HEIGHT { 8 } else { 4 };
            rows(body, [Fill(1), bordered(side_rows)])
        };
        Self { canvas, side, ..panels }
    }

    /// The area above the footer, and the layout that gives it all to the canvas.
    fn canvas_only(size: Size) -> (Rect, Self) {
        // The canvas's two borders and one row of it come before a footer.
        let has_footer = size.height > 3;
        let parts = Layout::vertical([Fill(1), Length(has_footer.into())]);
        let [canvas, footer] = Rect::from((Position::ORIGIN, size)).layout(&parts);
        (canvas, Self { canvas, footer, ..Self::default() })
    }
}

/// What a panel's border leaves.
pub const fn inside(area: Rect) -> Rect {
    area.inner(Margin::new(1, 1))
}

/// A panel with this many rows or columns inside.
pub const fn bordered(inside: u16) -> Constraint {
    Length(inside.saturating_add(2))
}

/// Splits off a panel at the bottom, with `inside` rows, if it is wanted.
fn split_bottom_if(wanted: bool, area: Rect, inside: u16) -> [Rect; 2] {
    if wanted { rows(area, [Fill(1), bordered(inside)]) } else { [area, Rect::ZERO] }
}

/// Splits off a panel of `width` at the right, if it is wanted.
fn split_right_if(wanted: bool, area: Rect, width: u16) -> [Rect; 2] {
    if wanted { columns(area, [Fill(1), Length(width)]) } else { [area, Rect::ZERO] }
}

/// Panels one above another, which share their borders.
pub fn rows<const N: usize>(area: Rect, heights: [Constraint; N]) -> [Rect; N] {
    area.layout(&Layout::vertical(heights).spacing(Spacing::Overlap(1)))
}

fn columns<const N: usize>(area: Rect, widths: [Constraint; N]) -> [Rect; N] {
    area.layout(&Layout::horizontal(widths).spacing(Spacing::Overlap(1)))
}

pub const fn fits(min_size: Size, size: Size) -> bool {
    size.width >= min_size.width && size.height >= min_size.height
}

/// The rows of a table's panel that are under its header.
pub fn table_rows(panel: Rect) -> Rect {
    let area = inside(panel);
    Rect { y: area.y + 1, height: area.height.saturating_sub(1), ..area }
}
