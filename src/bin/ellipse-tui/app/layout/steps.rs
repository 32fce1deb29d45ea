//! The layout of the step view.
//!
//! The quadrant gets the room that it needs at the largest scale that fits, and the lens, the whole
//! ellipse and the table share the rest. The layout depends on the radii but not on the step, so
//! nothing moves while the user walks.

use ellipse_tui::{Ellipse, Point};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Rect, Size};

use super::{
    MIN_SIZE_FOR_PANELS, NumberLength, Panels, bordered, columns, fits, rows, split_bottom_if,
    split_right_if,
};
use crate::figure::textbook;

/// From this size, the pictures have one column of the screen and the numbers another.
const MIN_SIZE_FOR_COLUMNS: Size = Size::new(126, 28);
/// From this size, the whole ellipse is always shown, even if the quadrant has to be smaller.
const MIN_SIZE_FOR_WHOLE: Size = Size::new(100, 28);
/// From this height, the quadrant has its column to itself.
const MIN_HEIGHT_FOR_TALL_CANVAS: u16 = 42;

// These sizes include the panel's borders.
/// In a narrower panel, the usual lines of working wrap.
const WORKING_WIDTH: u16 = 80;
const NARROWEST_QUADRANT: u16 = 24;
const NARROWEST_WHOLE: u16 = 16;
const WIDEST_WHOLE: u16 = 23;
const NARROWEST_LOG: u16 = 32;
/// The lens above a header and four rows of the table.
const MIN_SIDE_HEIGHT: u16 = 13;

/// The rows that the working panel needs for a marked answer, a hint and the next question.
const ROWS_FOR_ANSWERING: u16 = 7;

/// The sizes that the panels need for one ellipse, borders included.
#[derive(Debug, Clone, Copy)]
struct RequiredSizes {
    /// (rx, ry).
    radii: Point,
    numbers: NumberLength,
    /// For k, P, the chosen pixel and the two terms.
    table_width: u16,
    lens_width: u16,
}

impl RequiredSizes {
    fn of(ellipse: Ellipse) -> Self {
        /// The headers of the terms' columns, such as `2ry²xₖ₊₁`.
        const TERM_HEADER_WIDTH: usize = 8;
        /// The borders, the pointer, and a space between two columns.
        const TABLE_OVERHEAD: usize = 7;
        /// The borders, the smallest picture, and the legend's words.
        const LENS_OVERHEAD: usize = 26;

        let radii = Point::from(textbook::radii(ellipse));
        let (x_term, y_term) = textbook::terms(ellipse, radii);
        let has_quarters = radii.x % 2 == 1 || radii.y % 2 == 1;
        let p = format!("-{}{}", x_term.max(y_term), if has_quarters { ".25" } else { "" }).len();
        let k = radii.x.max(radii.y).to_string().len();
        let pixel = radii.to_string().len();
        let terms = [x_term, y_term].map(|term| term.to_string().len().max(TERM_HEADER_WIDTH));
        Self {
            radii,
            numbers: NumberLength::up_to(radii.x.max(radii.y).try_into().unwrap_or(u32::MAX)),
            table_width: saturating_u16(k + p + pixel + terms[0] + terms[1] + TABLE_OVERHEAD),
            lens_width: saturating_u16(pixel.max(8) + LENS_OVERHEAD),
        }
    }

    /// The quadrant's panel, with its rulers, when a pixel is `pixel_rows` tall. The last steps
    /// have a candidate in the column after rx.
    fn quadrant(self, pixel_rows: i64) -> Size {
        let width = 2 * pixel_rows * (self.radii.x + 2) + 5;
        let height = pixel_rows * (self.radii.y + 1) + 3;
        Size::new(saturating_u16(width), saturating_u16(height))
    }

    /// The quadrant's panel at the largest scale that has `room`, or else at the smallest scale.
    fn largest_quadrant(self, room: Size) -> Size {
        let mut sizes = (1..=8).rev().map(|pixel_rows| self.quadrant(pixel_rows));
        sizes.find(|&size| fits(size, room)).unwrap_or(self.quadrant(1))
    }
}

fn saturating_u16(cells: impl TryInto<u16>) -> u16 {
    cells.try_into().unwrap_or(u16::MAX)
}

impl Panels {
    /// The panels for the walk of `ellipse`.
    pub fn steps(size: Size, ellipse: Ellipse, is_answering: bool) -> Self {
        let (body, panels) = Self::canvas_only(size);
        let required = RequiredSizes::of(ellipse);
        if fits(MIN_SIZE_FOR_COLUMNS, size) {
            panels.in_columns(body, required.numbers)
        } else if fits(MIN_SIZE_FOR_PANELS, size) {
            panels.stacked(body, required, fits(MIN_SIZE_FOR_WHOLE, size), is_answering)
        } else {
            panels
        }
    }

    /// The pictures at the left, and the numbers at the right.
    fn in_columns(self, body: Rect, numbers: NumberLength) -> Self {
        let numbers_width = (WORKING_WIDTH + 2).max(body.width * 2 / 5);
        let [left, right] = columns(body, [Fill(1), Length(numbers_width)]);

        let working_rows = numbers.pick([8, 9, 13]);
        let log_rows = numbers.pick([3, 3, 4]).max(body.height / 8);
        let [working, middle, log] =
            rows(right, [bordered(working_rows), Fill(1), bordered(log_rows)]);

        if body.height >= MIN_HEIGHT_FOR_TALL_CANVAS {
            let pictures_height = (middle.height / 2).min(19);
            let [pictures, table] = rows(middle, [Length(pictures_height), Fill(1)]);
            let whole_width = numbers.pick([28, 24, 22]);
            let [lens, whole] = columns(pictures, [Fill(1), Length(whole_width)]);
            return Self { canvas: left, lens, whole, working, table, log, ..self };
        }
        let [canvas, lens] = rows(left, [Fill(1), bordered(body.height / 3)]);
        let [table, whole] = columns(middle, [Fill(1), Length(WIDEST_WHOLE)]);
        Self { canvas, lens, whole, working, table, log, ..self }
    }

    /// The working across the bottom, where its lines need not wrap, and the rest above it.
    fn stacked(
        self,
        body: Rect,
        required: RequiredSizes,
        needs_whole: bool,
        is_answering: bool,
    ) -> Self {
        let numbers = required.numbers;
        let whole_width = if needs_whole { NARROWEST_WHOLE - 1 } else { 0 };
        let side_width =
            required.table_width.min(WORKING_WIDTH * 2 / 3).max(required.lens_width + whole_width);
        let has_side = body.width >= required.lens_width + NARROWEST_QUADRANT;
        let widest_canvas = (body.width + 1).saturating_sub(side_width).max(NARROWEST_QUADRANT);

        // The working gives up its spare rows if the quadrant can then be drawn larger.
        let rows_for_wrapping = if body.width >= WORKING_WIDTH { 0 } else { 2 };
        let usual_rows = numbers.pick([5, 6, 8]) + rows_for_wrapping;
        let least_rows = if is_answering { usual_rows.max(ROWS_FOR_ANSWERING) } else { usual_rows };
        let spare_rows = if needs_whole { 2 } else { numbers.pick([1, 0, 0]) };
        let most_rows = least_rows.max(usual_rows + spare_rows);
        let rows_left_by = |height: u16| body.height.saturating_sub(height.saturating_add(1));
        let quadrant =
            required.largest_quadrant(Size::new(widest_canvas, rows_left_by(least_rows)));
        let working_rows =
            rows_left_by(quadrant.height.max(MIN_SIDE_HEIGHT)).clamp(least_rows, most_rows);
        let [above, below] = rows(body, [Fill(1), bordered(working_rows.min(body.height / 2))]);

        // The log goes beside the working, or else above it if its numbers are too long for the
        // table's heading.
        let has_side_log =
            numbers != NumberLength::Long && body.width >= WORKING_WIDTH + NARROWEST_LOG;
        let [working, side_log] = split_right_if(has_side_log, below, NARROWEST_LOG);
        let has_wide_log = !has_side_log
            && numbers != NumberLength::Short
            && body.width >= WORKING_WIDTH
            && above.height > MIN_SIDE_HEIGHT;
        let [pictures, wide_log] = split_bottom_if(has_wide_log, above, numbers.pick([0, 3, 4]));
        let log = if has_side_log { side_log } else { wide_log };

        let canvas_width = quadrant.width.clamp(NARROWEST_QUADRANT, widest_canvas);
        let [canvas, side] =
            split_right_if(has_side, pictures, (body.width + 1).saturating_sub(canvas_width));
        let [lens, whole, table] = beside_quadrant(side, required.lens_width);
        Self { canvas, lens, whole, working, table, log, ..self }
    }
}

/// The lens with the whole ellipse beside it, and the table under them, as far as there is room.
fn beside_quadrant(side: Rect, lens_width: u16) -> [Rect; 3] {
    const MIN_HEIGHT_FOR_TALL_LENS: u16 = 18;
    const MIN_HEIGHT_FOR_TABLE: u16 = 11;
    const BORDERS: u16 = 3;

    let lens_rows = if side.height >= MIN_HEIGHT_FOR_TALL_LENS { 7 } else { 5 };
    let table_rows = side.height.saturating_sub(lens_rows + BORDERS);
    let [pictures, table] = split_bottom_if(side.height >= MIN_HEIGHT_FOR_TABLE, side, table_rows);

    let whole_width = (side.width + 1).saturating_sub(lens_width).min(WIDEST_WHOLE);
    let [lens, whole] = split_right_if(whole_width >= NARROWEST_WHOLE, pictures, whole_width);
    [lens, whole, table]
}
