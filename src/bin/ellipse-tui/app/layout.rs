//! This decides where each panel goes. It follows the terminal's size and the numbers' length,
//! never the prose.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Constraint, Layout, Margin, Position, Rect, Size, Spacing};

/// Below this, only the canvas is shown.
const LEAST_FOR_PANELS: Size = Size::new(24, 12);
/// From this size, the step view has a column for its pictures and one for its numbers.
const LEAST_FOR_COLUMNS: Size = Size::new(116, 28);
/// From this height, the quadrant has its column to itself.
const LEAST_FOR_TALL_CANVAS: u16 = 42;

/// With fewer columns than this beside it, the main view's side panel goes under the canvas.
const NARROWEST_CANVAS: u16 = 32;
/// The same for the step view's lens and table, which are then left out.
const NARROWEST_QUADRANT: u16 = 20;
/// In a narrower panel, lines of working wrap.
const WIDTH_FOR_WORKING: u16 = 78;
/// The height of a usual terminal.
const USUAL_HEIGHT: u16 = 24;

/// How long the numbers on the screen are. The walk's have three times the digits of a radius.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Numbers {
    Short,
    Medium,
    Long,
}

impl Numbers {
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
    pub const fn with_log(self) -> Rect {
        if self.side.is_empty() { self.log } else { self.side }
    }

    pub fn main(size: Size, numbers: Numbers) -> Self {
        let (body, panels) = Self::canvas_only(size);
        if !fits(LEAST_FOR_PANELS, size) {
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

    pub fn steps(size: Size, numbers: Numbers) -> Self {
        let (body, panels) = Self::canvas_only(size);
        if fits(LEAST_FOR_COLUMNS, size) {
            panels.in_columns(body, numbers)
        } else if fits(LEAST_FOR_PANELS, size) {
            panels.stacked(body, numbers)
        } else {
            panels
        }
    }

    /// The pictures at the left, and the numbers at the right.
    fn in_columns(self, body: Rect, numbers: Numbers) -> Self {
        let numbers_width = numbers.pick([75, 75, 80]).max(body.width * 2 / 5);
        let [left, right] = columns(body, [Fill(1), Length(numbers_width)]);

        let working_rows = numbers.pick([8, 9, 13]);
        let log_rows = numbers.pick([3, 3, 4]).max(body.height / 8);
        let [working, middle, log] =
            rows(right, [bordered(working_rows), Fill(1), bordered(log_rows)]);

        if body.height >= LEAST_FOR_TALL_CANVAS {
            let pictures_height = (middle.height / 2).min(19);
            let [pictures, table] = rows(middle, [Length(pictures_height), Fill(1)]);
            let whole_width = numbers.pick([28, 24, 22]);
            let [lens, whole] = columns(pictures, [Fill(1), Length(whole_width)]);
            return Self { canvas: left, lens, whole, working, table, log, ..self };
        }
        let [canvas, lens] = rows(left, [Fill(1), bordered(body.height / 3)]);
        // Only a table of short numbers leaves room for the whole ellipse.
        let [table, whole] = columns_if(numbers == Numbers::Short, middle, 23);
        Self { canvas, lens, whole, working, table, log, ..self }
    }

    /// The working across the bottom, where its lines need not wrap, and all else above it.
    fn stacked(self, body: Rect, numbers: Numbers) -> Self {
        let is_wide = body.width >= WIDTH_FOR_WORKING;
        let rows_for_wrapping = if is_wide { 0 } else { 2 };
        // It gets a third of the rows that the terminal has beyond the usual.
        let spare_rows = (body.height.saturating_sub(USUAL_HEIGHT - 1) / 3).min(2);
        let working_rows = numbers.pick([5, 6, 8]) + spare_rows + rows_for_wrapping;
        let [above, working] = rows(body, [Fill(1), bordered(working_rows.min(body.height / 2))]);

        // Longer numbers need the whole width for the log, and short ones go beside the canvas.
        let has_short_numbers = numbers == Numbers::Short;
        let has_wide_log = !has_short_numbers && is_wide && above.height >= 14;
        let [pictures, wide_log] = rows_if(has_wide_log, above, numbers.pick([0, 3, 4]));

        let side_width = numbers.pick([36, 40, 54]).max(body.width * 9 / 20);
        let has_side = body.width >= side_width + NARROWEST_QUADRANT;
        let [canvas, side] = columns_if(has_side, pictures, side_width);
        let [lens, table, side_log] = beside_quadrant(side, has_short_numbers);

        let log = if has_wide_log { wide_log } else { side_log };
        Self { canvas, lens, working, table, log, ..self }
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

/// The lens, the table and the log, one above another. As room runs out, the log goes first.
fn beside_quadrant(side: Rect, may_have_log: bool) -> [Rect; 3] {
    const ROOMY: u16 = 17;
    const LEAST_FOR_TABLE: u16 = 11;
    const BORDERS: u16 = 3;

    let [rest, log] = rows_if(may_have_log && side.height >= ROOMY, side, 3);
    let lens_rows = if rest.height >= ROOMY { 7 } else { 5 };
    let table_rows = rest.height.saturating_sub(lens_rows + BORDERS);
    let [lens, table] = rows_if(rest.height >= LEAST_FOR_TABLE, rest, table_rows);
    [lens, table, log]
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
fn rows_if(wanted: bool, area: Rect, inside: u16) -> [Rect; 2] {
    if wanted { rows(area, [Fill(1), bordered(inside)]) } else { [area, Rect::ZERO] }
}

/// Splits off a panel of `width` at the right, if it is wanted.
fn columns_if(wanted: bool, area: Rect, width: u16) -> [Rect; 2] {
    if wanted { columns(area, [Fill(1), Length(width)]) } else { [area, Rect::ZERO] }
}

/// Panels one above another, which share their borders.
pub fn rows<const N: usize>(area: Rect, heights: [Constraint; N]) -> [Rect; N] {
    area.layout(&Layout::vertical(heights).spacing(Spacing::Overlap(1)))
}

fn columns<const N: usize>(area: Rect, widths: [Constraint; N]) -> [Rect; N] {
    area.layout(&Layout::horizontal(widths).spacing(Spacing::Overlap(1)))
}

pub const fn fits(least: Size, size: Size) -> bool {
    size.width >= least.width && size.height >= least.height
}

/// The rows of a table's panel that are under its header.
pub fn table_rows(panel: Rect) -> Rect {
    let area = inside(panel);
    Rect { y: area.y + 1, height: area.height.saturating_sub(1), ..area }
}
