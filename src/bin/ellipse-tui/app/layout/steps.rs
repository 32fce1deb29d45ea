//! The layout of the step view.
//!
//! The quadrant comes first. It gets the largest graph paper that leaves room for the working panel
//! and for five columns of the table, in whichever of two arrangements allows the larger one:
//!
//! ```text
//! stacked                        in columns
//! ┌──────────┬──────┬───────┐    ┌──────────┬──────────────┐
//! │          │ lens │ whole │    │          │ working      │
//! │ quadrant ├──────┴───────┤    │          ├──────┬───────┤
//! │          │ table        │    │ quadrant │ lens │ whole │
//! │          ├──────────────┤    │          ├──────┴───────┤
//! │          │ log          │    │          │ table        │
//! ├──────────┴──────────────┤    │          ├──────────────┤
//! │ working                 │    │          │ log          │
//! └─────────────────────────┘    └──────────┴──────────────┘
//! ```
//!
//! The whole ellipse and the log appear only if room is left over. The layout depends on nothing but
//! the terminal's size and the radii, so no panel moves during a walk or a practice.

use ellipse_tui::{Ellipse, Point};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Rect, Size};

use super::{
    MIN_SIZE_FOR_PANELS, NumberLength, Panels, bordered, columns, fits, rows, split_bottom_if,
    split_right_if,
};
use crate::figure::textbook;

/// The smallest terminal that may be laid out in columns.
const MIN_SIZE_FOR_COLUMNS: Size = Size::new(126, 28);
/// The least height above the footer at which a stacked working panel may take two spare rows. On a
/// lower screen the table needs them.
const MIN_HEIGHT_FOR_ROOMY_WORKING: u16 = 27;
/// The height of a pixel on the largest graph paper, in rows.
const TALLEST_PIXEL: u16 = 8;

// These sizes include the panel's borders.
/// The width that typical lines of arithmetic need in the working panel, to avoid wrapping.
const WORKING_WIDTH: u16 = 80;
/// The least width of the right column, which gives the working panel a margin.
const NARROWEST_NUMBERS: u16 = WORKING_WIDTH + 2;
const NARROWEST_QUADRANT: u16 = 24;
const NARROWEST_WHOLE: u16 = 16;
const WIDEST_WHOLE: u16 = 28;
const NARROWEST_LOG: u16 = 32;
/// The height that the lens needs together with the table's header and four steps under it.
const MIN_SIDE_HEIGHT: u16 = 13;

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
        let (x_term, y_term) = ellipse.terms(radii);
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
    fn quadrant(self, pixel_rows: u16) -> Size {
        let width = 2 * i64::from(pixel_rows) * (self.radii.x + 2) + 5;
        let height = i64::from(pixel_rows) * (self.radii.y + 1) + 3;
        Size::new(saturating_u16(width), saturating_u16(height))
    }

    /// Returns the height of a pixel on the largest graph paper that shows the whole quadrant in a
    /// panel of the size `room`, or `None` if even the smallest does not.
    fn pixel_rows_in(self, room: Size) -> Option<u16> {
        (1..=TALLEST_PIXEL).rev().find(|&pixel_rows| fits(self.quadrant(pixel_rows), room))
    }

    /// Returns the fewest rows inside a working panel that spans the bottom of `body`.
    fn stacked_working_rows(self, body: Rect) -> u16 {
        let rows_for_wrapping = if body.width >= WORKING_WIDTH { 0 } else { 2 };
        self.numbers.pick([5, 6, 8]) + rows_for_wrapping
    }

    /// Returns the most room that the quadrant can have in the stacked arrangement. Here and below,
    /// a 1 that is added or subtracted is the border that two panels share.
    fn stacked_room(self, body: Rect) -> Size {
        // A table of very long numbers gives up columns, and does not squeeze the quadrant.
        let side_width = self.table_width.min(WORKING_WIDTH * 2 / 3).max(self.lens_width);
        Size::new(
            (body.width + 1).saturating_sub(side_width).max(NARROWEST_QUADRANT),
            body.height.saturating_sub(self.stacked_working_rows(body) + 1),
        )
    }
}

/// Returns the most room that the quadrant can have in the arrangement in columns.
const fn room_in_columns(body: Rect) -> Size {
    Size::new((body.width + 1).saturating_sub(NARROWEST_NUMBERS), body.height)
}

fn saturating_u16(cells: impl TryInto<u16>) -> u16 {
    cells.try_into().unwrap_or(u16::MAX)
}

impl Panels {
    /// Returns the step view's layout for `ellipse`.
    pub fn steps(size: Size, ellipse: Ellipse) -> Self {
        let (body, panels) = Self::canvas_only(size);
        if !fits(MIN_SIZE_FOR_PANELS, size) {
            return panels;
        }
        let required = RequiredSizes::of(ellipse);
        let stacked = required.pixel_rows_in(required.stacked_room(body));
        let in_columns = required.pixel_rows_in(room_in_columns(body));
        if fits(MIN_SIZE_FOR_COLUMNS, size) {
            let layout =
                panels.in_columns(body, required, required.quadrant(in_columns.unwrap_or(1)));
            // With the same scale either way, columns are not worth losing the log for.
            if in_columns > stacked || in_columns == stacked && !layout.log.is_empty() {
                return layout;
            }
        }
        panels.stacked(body, required, required.quadrant(stacked.unwrap_or(1)))
    }

    /// Puts the quadrant at the left, at full height, and all the other panels at the right.
    fn in_columns(self, body: Rect, required: RequiredSizes, quadrant: Size) -> Self {
        // A small quadrant still gets three fifths of a very wide screen, to zoom into.
        let canvas_width = quadrant.width.max(body.width * 3 / 5).min(room_in_columns(body).width);
        let [canvas, right] = columns(body, [Length(canvas_width), Fill(1)]);
        let [working, side] = rows(right, [bordered(required.numbers.pick([8, 9, 13])), Fill(1)]);
        Self { canvas, working, ..self }.with_side_panels(side, required)
    }

    /// Puts the working panel across the bottom, where its lines are least likely to wrap, and the
    /// pictures and the table above it.
    fn stacked(self, body: Rect, required: RequiredSizes, quadrant: Size) -> Self {
        let numbers = required.numbers;
        // The working panel also takes a row or two that the panels above it do not need.
        let least_rows = required.stacked_working_rows(body);
        let is_tall = body.height >= MIN_HEIGHT_FOR_ROOMY_WORKING;
        let most_rows = least_rows + if is_tall { 2 } else { numbers.pick([1, 0, 0]) };
        let rows_left =
            body.height.saturating_sub(quadrant.height.max(MIN_SIDE_HEIGHT).saturating_add(1));
        let working_rows = rows_left.clamp(least_rows, most_rows).min(body.height / 2);
        let [above, working] = rows(body, [Fill(1), bordered(working_rows)]);

        let has_side = body.width >= required.lens_width + NARROWEST_QUADRANT;
        let canvas_width =
            quadrant.width.clamp(NARROWEST_QUADRANT, required.stacked_room(body).width);
        let [canvas, side] =
            split_right_if(has_side, above, (body.width + 1).saturating_sub(canvas_width));
        let panels = Self { canvas, working, ..self }.with_side_panels(side, required);

        // A log that has no room under the table may still have room beside the working panel.
        let is_wide = numbers != NumberLength::Long && body.width >= WORKING_WIDTH + NARROWEST_LOG;
        if panels.log.is_empty() && is_wide {
            let [working, log] = columns(working, [Fill(1), Length(NARROWEST_LOG)]);
            return Self { working, log, ..panels };
        }
        panels
    }

    /// Fills the area beside the quadrant with the lens and the table. The whole ellipse and the log
    /// are added if there is room for them too.
    fn with_side_panels(self, side: Rect, required: RequiredSizes) -> Self {
        /// The least height that holds the smallest lens, and a table with two steps.
        const MIN_HEIGHT_FOR_TABLE: u16 = 11;
        /// The least height that leaves the table ten rows, beside the lens and the log.
        const MIN_HEIGHT_FOR_LOG: u16 = 25;
        /// The borders above the lens, between the lens and the table, and under the table.
        const BORDERS: u16 = 3;

        let log_rows = required.numbers.pick([3, 3, 4]).max(side.height / 8);
        let [side, log] = split_bottom_if(side.height >= MIN_HEIGHT_FOR_LOG, side, log_rows);

        // The lens's picture grows in jumps, and these heights waste no rows.
        let lens_rows = match side.height {
            0..18 => 5,
            18..28 => 7,
            28..38 => 11,
            _ => 17,
        };
        let table_rows = side.height.saturating_sub(lens_rows + BORDERS);
        let has_table = side.height >= MIN_HEIGHT_FOR_TABLE;
        let [pictures, table] = split_bottom_if(has_table, side, table_rows);

        let whole_width = (side.width + 1).saturating_sub(required.lens_width).min(WIDEST_WHOLE);
        let [lens, whole] = split_right_if(whole_width >= NARROWEST_WHOLE, pictures, whole_width);
        Self { lens, whole, table, log, ..self }
    }
}
