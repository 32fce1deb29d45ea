//! The position and the size of each panel on the screen.
//!
//! A layout depends on the terminal's size and on how long the ellipse's numbers are. It never
//! depends on the wording in a panel: text is shortened to fit its panel instead. This file lays
//! out the main view, and [`steps`] lays out the step view.

mod steps;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Constraint, Layout, Margin, Position, Rect, Size, Spacing};

/// The smallest terminal that shows any panel besides the canvas.
const MIN_SIZE_FOR_PANELS: Size = Size::new(24, 12);

/// The fewest columns that the main view's canvas needs beside the side panel. If fewer are left,
/// the side panel goes under the canvas.
const NARROWEST_CANVAS: u16 = 32;
/// The widths of the side panel, borders included. The wide one holds the longest numbers.
const NARROW_SIDE_PANEL: u16 = 28;
pub const WIDE_SIDE_PANEL: u16 = 38;
/// The narrowest terminal that has the wide side panel even if the numbers are short.
const MIN_WIDTH_FOR_WIDE_SIDE: u16 = 110;
/// The height of a standard 80 × 24 terminal.
const USUAL_HEIGHT: u16 = 24;

/// A rough measure of how much room the numbers on the screen need.
///
/// The algorithm's values, such as 2·ry²·x, have about three times as many digits as a radius, so
/// large radii need larger panels.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum NumberLength {
    Short,
    Medium,
    Long,
}

impl NumberLength {
    /// Returns the class for an ellipse whose largest radius or coordinate is `greatest`.
    pub const fn up_to(greatest: u32) -> Self {
        match greatest {
            0..100 => Self::Short,
            100..10_000 => Self::Medium,
            _ => Self::Long,
        }
    }

    /// Returns whichever of three sizes belongs to this class.
    const fn pick(self, [short, medium, long]: [u16; 3]) -> u16 {
        match self {
            Self::Short => short,
            Self::Medium => medium,
            Self::Long => long,
        }
    }
}

/// The area of each panel. An area includes the panel's border, which it shares with its neighbors.
/// A panel that is not shown has an empty area.
#[derive(Debug, Default, Clone, Copy)]
pub struct Panels {
    /// The large picture: the ellipse in the main view, and its first quadrant in the step view.
    pub canvas: Rect,
    /// The main view's summary, walk and log. The view divides this area among the three, because
    /// the division depends on how many lines the summary has.
    pub side: Rect,
    /// The step view's close-up of the current decision.
    pub lens: Rect,
    /// The step view's small picture of the whole ellipse, titled "Mirrors".
    pub whole: Rect,
    /// The step view's arithmetic for the current step.
    pub working: Rect,
    /// The step view's table, with a row for each step.
    pub table: Rect,
    /// The step view's log.
    pub log: Rect,
    /// The bottom line, which lists keys. It has no border.
    pub footer: Rect,
}

impl Panels {
    /// Returns the panel that contains the log, in either view.
    pub const fn log_panel(self) -> Rect {
        if self.side.is_empty() { self.log } else { self.side }
    }

    /// Returns the main view's layout: the canvas, with the side panel to its right or under it.
    pub fn main(size: Size, numbers: NumberLength) -> Self {
        let is_wide = size.width >= MIN_WIDTH_FOR_WIDE_SIDE || numbers == NumberLength::Long;
        Self::with_side_panel(size, if is_wide { WIDE_SIDE_PANEL } else { NARROW_SIDE_PANEL })
    }

    /// Returns the canvas on which the arrow keys' stride is measured. It is the main view's, with
    /// a side panel of a quarter of the terminal. Key scripts depend on the stride, so this canvas
    /// stays the same when the real layout changes.
    pub fn stride_canvas(size: Size, numbers: NumberLength) -> Rect {
        Self::with_side_panel(size, (size.width / 4).clamp(numbers.pick([28, 28, 38]), 38)).canvas
    }

    fn with_side_panel(size: Size, side_width: u16) -> Self {
        let (body, panels) = Self::canvas_only(size);
        if !fits(MIN_SIZE_FOR_PANELS, size) {
            return panels;
        }
        let [canvas, side] = if size.width >= side_width + NARROWEST_CANVAS {
            columns(body, [Fill(1), Length(side_width)])
        } else {
            let side_rows = if size.height >= USUAL_HEIGHT { 8 } else { 4 };
            rows(body, [Fill(1), bordered(side_rows)])
        };
        Self { canvas, side, ..panels }
    }

    /// Returns the area above the footer, and a layout that gives all of that area to the canvas.
    fn canvas_only(size: Size) -> (Rect, Self) {
        // The footer appears only once the canvas has its two borders and one row between them.
        let has_footer = size.height > 3;
        let parts = Layout::vertical([Fill(1), Length(has_footer.into())]);
        let [canvas, footer] = Rect::from((Position::ORIGIN, size)).layout(&parts);
        (canvas, Self { canvas, footer, ..Self::default() })
    }
}

/// Returns the area inside a panel's border.
pub const fn inside(area: Rect) -> Rect {
    area.inner(Margin::new(1, 1))
}

/// Returns the constraint for a panel that has `inside` rows or columns within its border.
pub const fn bordered(inside: u16) -> Constraint {
    Length(inside.saturating_add(2))
}

/// Splits a panel with `inside` rows off the bottom of `area`, and returns the rest and the panel.
/// The panel is empty unless it is `wanted`.
fn split_bottom_if(wanted: bool, area: Rect, inside: u16) -> [Rect; 2] {
    if wanted { rows(area, [Fill(1), bordered(inside)]) } else { [area, Rect::ZERO] }
}

/// Splits a panel of `width` columns, borders included, off the right of `area`, and returns the
/// rest and the panel. The panel is empty unless it is `wanted`.
fn split_right_if(wanted: bool, area: Rect, width: u16) -> [Rect; 2] {
    if wanted { columns(area, [Fill(1), Length(width)]) } else { [area, Rect::ZERO] }
}

/// Divides `area` into panels from top to bottom. Neighbors overlap by a row, to share a border.
pub fn rows<const N: usize>(area: Rect, heights: [Constraint; N]) -> [Rect; N] {
    area.layout(&Layout::vertical(heights).spacing(Spacing::Overlap(1)))
}

/// Divides `area` into panels from left to right, which share their borders in the same way.
fn columns<const N: usize>(area: Rect, widths: [Constraint; N]) -> [Rect; N] {
    area.layout(&Layout::horizontal(widths).spacing(Spacing::Overlap(1)))
}

/// Returns whether something that needs `min_size` fits in `size`.
pub const fn fits(min_size: Size, size: Size) -> bool {
    size.width >= min_size.width && size.height >= min_size.height
}

/// Returns the part of the table's panel that holds the steps: inside the border, under the header.
pub fn table_rows(panel: Rect) -> Rect {
    let area = inside(panel);
    Rect { y: area.y + 1, height: area.height.saturating_sub(1), ..area }
}
