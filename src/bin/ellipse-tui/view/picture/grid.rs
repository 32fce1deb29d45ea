//! The coordinate grid: the rulers, the axes and the dots of the graph paper.
//!
//! ```text
//!  1  · · · · │ · · · ·
//!  0 ─────────┼────────
//! -1  · · · · │ · · · ·
//!    -4  -2   0   2   4
//! ```
//!
//! If the picture is made of dots, or the numbers are long, each number of the bottom ruler follows
//! a tick that marks its exact column: `│-400      │-200      │0`.

use ratatui::buffer::Buffer;
use ratatui::layout::Position;

use super::layers::{Cover, Layers};
use crate::app::camera::axis::{CellAxis, Tiling};
use crate::app::camera::projection::Projection;
use crate::app::camera::scale::Scale;
use crate::style::theme::{self, glyph};

/// The most characters in a number that has no tick. With a longer number, it would be unclear
/// which column is meant.
const LONGEST_WITHOUT_TICK: usize = 3;

/// Draws the rulers to the left of the picture and below it, if the projection has room for them.
pub fn draw_rulers(buffer: &mut Buffer, projection: Projection) {
    if projection.space.ruled && !projection.area.is_empty() {
        draw_left_ruler(buffer, projection);
        draw_bottom_ruler(buffer, projection);
    }
}

/// Writes y coordinates, each on the line that shows that row of pixels.
fn draw_left_ruler(buffer: &mut Buffer, projection: Projection) {
    let left = projection.space.area.x;
    let width = usize::from(projection.area.x - left) - 1;
    for (minus_y, row) in multiples(projection.down, row_interval(projection.down.tiling)) {
        buffer.set_string(left, row, format!("{:>width$}", -minus_y), theme::FAINT);
    }
}

/// Returns the distance in pixels between two numbers of the left ruler.
///
/// The distance is a whole number of lines, so that the numbers are evenly spaced. In braille at
/// 1:1, for example, a line has 4 pixels, and every fifth line is numbered: 0, 20, 40.
fn row_interval(tiling: Tiling) -> i64 {
    let Tiling { tiles, dots_per_tile, dots_per_pixel, pixels_per_dot, .. } = tiling;
    let is_whole_tiles = |pixels: &i64| pixels * dots_per_pixel % dots_per_tile == 0;
    let shortest = (1..dots_per_tile).find(is_whole_tiles).unwrap_or(dots_per_tile);

    let is_one_pixel = shortest * pixels_per_dot == 1;
    let is_several_lines = shortest * dots_per_pixel > dots_per_tile;
    // Use the shortest interval if it numbers every pixel or already skips lines. Otherwise number
    // every fifth line, or every second line of a short picture.
    let times = match tiles {
        _ if is_one_pixel || is_several_lines => 1,
        10.. => 5,
        _ => 2,
    };
    times * shortest * pixels_per_dot
}

/// Writes x coordinates. Either a number's tick or its last digit is in its pixel's column.
fn draw_bottom_ruler(buffer: &mut Buffer, projection: Projection) {
    let (first, last) = projection.across.visible();
    let longest = first.to_string().len().max(last.to_string().len());
    let has_ticks = longest > LONGEST_WITHOUT_TICK || !projection.scale.is_paper();
    // Each number needs a space after it, and a column for its tick if it has one.
    let cells = longest + if has_ticks { 2 } else { 1 };
    let tiles = cells.div_ceil(projection.scale.columns().into()).try_into().unwrap_or(1_i64);

    let room = projection.space.area;
    let y = room.bottom() - 1;
    let mut numbered = false;
    for (x, column) in round_numbers(projection.across, pixels_across(projection.across, tiles)) {
        let label = if has_ticks { format!("│{x}") } else { x.to_string() };
        let width = u16::try_from(label.chars().count()).unwrap_or(0);
        let start = if has_ticks { column } else { column + 1 - width };
        if start + width <= room.right() {
            buffer.set_string(start, y, label, theme::FAINT);
            numbered = true;
        }
    }
    // A small canvas with long numbers may show no round one. Label its first column instead.
    let label = format!("│{first}");
    let start = projection.area.x + projection.scale.columns() / 2;
    if !numbered && label.chars().count() <= (room.right() - start).into() {
        buffer.set_string(start, y, label, theme::FAINT);
    }
}

/// Returns the number of pixels that span `tiles` tiles, rounded up.
fn pixels_across(axis: CellAxis, tiles: i64) -> i64 {
    let Tiling { dots_per_tile, dots_per_pixel, pixels_per_dot, .. } = axis.tiling;
    (tiles * dots_per_tile * pixels_per_dot + dots_per_pixel - 1) / dots_per_pixel
}

/// Returns the visible multiples of a round step, each with its middle cell. The step is the first
/// of 1, 2, 5, 10, 20, 50, … that is at least `apart`.
fn round_numbers(axis: CellAxis, apart: i64) -> impl Iterator<Item = (i64, u16)> {
    let mut steps = (0..18).flat_map(|power| [1, 2, 5].map(|times| times * 10_i64.pow(power)));
    multiples(axis, steps.find(|&step| step >= apart).unwrap_or(apart))
}

/// Returns the visible multiples of `step`, each with its middle cell.
fn multiples(axis: CellAxis, step: i64) -> impl Iterator<Item = (i64, u16)> {
    let (first, last) = axis.visible();
    let multiples = (first.div_euclid(step)..=last.div_euclid(step)).map(move |times| times * step);
    multiples.filter_map(move |coordinate| Some((coordinate, axis.middle_cell(coordinate)?)))
}

/// Draws a faint dot for each pixel, if the scale is graph paper.
pub fn draw_paper(layers: &mut Layers, projection: Projection) {
    if !projection.scale.is_paper() {
        return;
    }
    let columns: Vec<_> = middle_cells(projection.across).map(|(_, column)| column).collect();
    for (_, row) in middle_cells(projection.down) {
        for &column in &columns {
            layers.put(Position::new(column, row), glyph::EMPTY, theme::FAINT, Cover::Paper);
        }
    }
}

/// Returns every visible coordinate with its middle cell. Meant for graph paper, where few pixels
/// are in view.
fn middle_cells(axis: CellAxis) -> impl Iterator<Item = (i64, u16)> {
    let (first, last) = axis.visible();
    (first..=last).filter_map(move |coordinate| Some((coordinate, axis.middle_cell(coordinate)?)))
}

/// Draws the lines x = 0 and y = 0, with a tick at each pixel if pixels are 4 or more columns wide.
pub fn draw_axes(layers: &mut Layers, projection: Projection) {
    let has_ticks = matches!(projection.scale, Scale::Paper { columns: 4.. });
    let ticks = |axis| middle_cells(axis).take_while(move |_| has_ticks).map(|(_, cell)| cell);
    let mut draw = |x, y, line| layers.put(Position::new(x, y), line, theme::FAINT, Cover::Paper);
    let x_axis = projection.down.middle_cell(0);
    if let Some(y) = x_axis {
        projection.across.cells().for_each(|x| draw(x, y, '─'));
        ticks(projection.across).for_each(|x| draw(x, y, '┼'));
    }
    if let Some(x) = projection.across.middle_cell(0) {
        projection.down.cells().for_each(|y| draw(x, y, '│'));
        ticks(projection.down).chain(x_axis).for_each(|y| draw(x, y, '┼'));
    }
}
