//! The layout of the step view.
//!
//! There are three arrangements, and the terminal's size selects one. A panel that has no room is
//! left out.
//!
//! ```text
//! stacked                       in columns                    in columns, tall
//! ┌──────────┬──────┬───────┐   ┌──────────┬───────────────┐  ┌──────────┬──────────────┐
//! │          │ lens │ whole │   │          │ working       │  │          │ working      │
//! │ quadrant ├──────┴───────┤   │ quadrant ├───────┬───────┤  │          ├──────┬───────┤
//! │          │ table        │   │          │ table │ whole │  │ quadrant │ lens │ whole │
//! ├──────────┴──────┬───────┤   ├──────────┼───────┴───────┤  │          ├──────┴───────┤
//! │ working         │ log   │   │ lens     │ log           │  │          │ table        │
//! └─────────────────┴───────┘   └──────────┴───────────────┘  │          ├──────────────┤
//!                                                             │          │ log          │
//!                                                             └──────────┴──────────────┘
//! ```
//!
//! In the stacked arrangement, the quadrant gets the room that it needs at the largest scale that
//! fits, and the lens, the whole ellipse and the table share the rest. The layout depends on the
//! radii but not on the current step, so no panel moves as the user goes from step to step.

use ellipse_tui::{Ellipse, Point};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Rect, Size};

use super::{
    MIN_SIZE_FOR_PANELS, NumberLength, Panels, bordered, columns, fits, rows, split_bottom_if,
    split_right_if,
};
use crate::figure::textbook;

/// The smallest terminal that is laid out in two columns, instead of stacked.
const MIN_SIZE_FOR_COLUMNS: Size = Size::new(126, 28);
/// The smallest terminal that always shows the whole ellipse, even if the quadrant must shrink.
const MIN_SIZE_FOR_WHOLE: Size = Size::new(100, 28);
/// The least height above the footer at which the quadrant has the left column to itself.
const MIN_HEIGHT_FOR_TALL_CANVAS: u16 = 42;

// These sizes include the panel's borders.
/// The width that typical lines of arithmetic need in the working panel, to avoid wrapping.
const WORKING_WIDTH: u16 = 80;
const NARROWEST_QUADRANT: u16 = 24;
const NARROWEST_WHOLE: u16 = 16;
const WIDEST_WHOLE: u16 = 23;
const NARROWEST_LOG: u16 = 32;
/// The height that the lens needs together with the table's header and four steps under it.
const MIN_SIDE_HEIGHT: u16 = 13;

/// The rows that the working panel needs for a marked answer, a hint and the next question.
const ROWS_FOR_ANSWERING: u16 = 7;

/// The sizes that the panels need for one ellipse, borders included.
#[derive(Debug, Clone, Copy)]
struct RequiredSizes {
    /// The radii, with rx as x and ry as y.
    radii: Point,
    numbers: NumberLength,
    /// The width for five columns: k, P, the chosen pixel, and the terms 2·ry²·x and 2·rx²·y.
    table_width: u16,
    lens_width: u16,
}

impl RequiredSizes {
    /// Estimates the sizes from the longest values that the walk of `ellipse` can be expected to
    /// show. The two terms are greatest at (rx, ry), and P is taken to be as long as the greater
    /// term, plus a minus sign, plus `.25` if a radius is odd.
    fn of(ellipse: Ellipse) -> Self {
        /// The width of a term's column header, such as `2ry²xₖ₊₁`.
        const TERM_HEADER_WIDTH: usize = 8;
        /// The table's two borders, the `▸` at the current step, and four spaces between columns.
        const TABLE_OVERHEAD: usize = 7;
        /// The lens's borders, its smallest picture, and its legend apart from the coordinates.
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

    /// Returns the size of the quadrant's panel when a pixel is `pixel_rows` rows tall, and twice
    /// as many columns wide.
    ///
    /// The panel shows x from 0 to rx + 1, because the last steps have a candidate in the column
    /// after rx. The borders and the rulers add 5 columns and 3 rows.
    fn quadrant(self, pixel_rows: i64) -> Size {
        let width = 2 * pixel_rows * (self.radii.x + 2) + 5;
        let height = pixel_rows * (self.radii.y + 1) + 3;
        Size::new(saturating_u16(width), saturating_u16(height))
    }

    /// Returns the size of the quadrant's panel at the largest scale that fits in `room`, or at the
    /// smallest scale if none fits.
    fn largest_quadrant(self, room: Size) -> Size {
        let mut sizes = (1..=8).rev().map(|pixel_rows| self.quadrant(pixel_rows));
        sizes.find(|&size| fits(size, room)).unwrap_or(self.quadrant(1))
    }
}

fn saturating_u16(cells: impl TryInto<u16>) -> u16 {
    cells.try_into().unwrap_or(u16::MAX)
}

impl Panels {
    /// Returns the step view's layout for `ellipse`. `is_answering` says whether the practice's
    /// answer line is open, which may need a taller working panel.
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

    /// Lays out a large terminal, with the quadrant at the left and the numbers at the right.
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

    /// Lays out a small or medium terminal. The working panel goes across the bottom, where its
    /// lines are least likely to wrap, and the pictures and the table go above it.
    fn stacked(
        self,
        body: Rect,
        required: RequiredSizes,
        needs_whole: bool,
        is_answering: bool,
    ) -> Self {
        let numbers = required.numbers;
        // Reserve the width of the panels beside the quadrant. Here and below, a 1 that is added or
        // subtracted is the border that two panels share.
        let whole_width = if needs_whole { NARROWEST_WHOLE - 1 } else { 0 };
        let side_width =
            required.table_width.min(WORKING_WIDTH * 2 / 3).max(required.lens_width + whole_width);
        let has_side = body.width >= required.lens_width + NARROWEST_QUADRANT;
        let widest_canvas = (body.width + 1).saturating_sub(side_width).max(NARROWEST_QUADRANT);

        // The working panel gets from `least_rows` to `most_rows`. The quadrant's scale is chosen
        // first, assuming the least, and the working panel then takes any rows that are left over.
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

        // The log goes beside the working panel if it fits there. Otherwise, short numbers need no
        // log, since the table's heading can show the transition. Longer numbers get a full-width
        // log above the working panel, if there is room.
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

/// Divides the area beside the quadrant into the lens, the whole ellipse to the right of the lens,
/// and the table under both. The last two are empty if they have no room.
fn beside_quadrant(side: Rect, lens_width: u16) -> [Rect; 3] {
    const MIN_HEIGHT_FOR_TALL_LENS: u16 = 18;
    const MIN_HEIGHT_FOR_TABLE: u16 = 11;
    /// The borders above the lens, between the lens and the table, and under the table.
    const BORDERS: u16 = 3;

    let lens_rows = if side.height >= MIN_HEIGHT_FOR_TALL_LENS { 7 } else { 5 };
    let table_rows = side.height.saturating_sub(lens_rows + BORDERS);
    let [pictures, table] = split_bottom_if(side.height >= MIN_HEIGHT_FOR_TABLE, side, table_rows);

    let whole_width = (side.width + 1).saturating_sub(lens_width).min(WIDEST_WHOLE);
    let [lens, whole] = split_right_if(whole_width >= NARROWEST_WHOLE, pictures, whole_width);
    [lens, whole, table]
}
