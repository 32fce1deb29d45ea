//! The rulers show the coordinates along the left and the bottom of a canvas.

use ratatui::buffer::Buffer;
use ratatui::layout::Position;

use super::layers::{Cover, Layers};
use crate::app::camera::axis::{CellAxis, Tiling};
use crate::app::camera::projection::Projection;
use crate::app::camera::scale::Scale;
use crate::style::theme::{self, glyph};

/// A longer number does not tell by itself which column it is under, and so has a tick.
const LONGEST_WITHOUT_TICK: usize = 3;

pub fn draw_rulers(buffer: &mut Buffer, projection: Projection) {
    if projection.space.ruled && !projection.area.is_empty() {
        draw_left_ruler(buffer, projection);
        draw_bottom_ruler(buffer, projection);
    }
}

/// Each number is on the line that shows its y.
fn draw_left_ruler(buffer: &mut Buffer, projection: Projection) {
    let left = projection.space.area.x;
    let width = usize::from(projection.area.x - left) - 1;
    for (minus_y, row) in multiples(projection.down, row_interval(projection.down.tiling)) {
        buffer.set_string(left, row, format!("{:>width$}", -minus_y), theme::PLAIN);
    }
}

/// The pixels from one numbered row to the next. They make a whole number of lines, so that the
/// numbers are evenly spaced: in braille at 1:1, 20 pixels are 5 lines.
fn row_interval(tiling: Tiling) -> i64 {
    let Tiling { tiles, dots_per_tile, dots_per_pixel, pixels_per_dot, .. } = tiling;
    let is_whole_tiles = |pixels: &i64| pixels * dots_per_pixel % dots_per_tile == 0;
    let shortest = (1..dots_per_tile).find(is_whole_tiles).unwrap_or(dots_per_tile);

    let is_one_pixel = shortest * pixels_per_dot == 1;
    let is_several_lines = shortest * dots_per_pixel > dots_per_tile;
    let times = match tiles {
        _ if is_one_pixel || is_several_lines => 1,
        10.. => 5,
        _ => 2,
    };
    times * shortest * pixels_per_dot
}

/// A number ends in its pixel's column, or follows a tick there.
fn draw_bottom_ruler(buffer: &mut Buffer, projection: Projection) {
    let (first, last) = projection.across.visible();
    let longest = first.to_string().len().max(last.to_string().len());
    let has_ticks = longest > LONGEST_WITHOUT_TICK || !projection.scale.is_paper();
    // Each number needs its tick, and a space after it.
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
            buffer.set_string(start, y, label, theme::PLAIN);
            numbered = true;
        }
    }
    // Long numbers on a small canvas may leave no round one in view.
    let label = format!("│{first}");
    let start = projection.area.x + projection.scale.columns() / 2;
    if !numbered && label.chars().count() <= (room.right() - start).into() {
        buffer.set_string(start, y, label, theme::PLAIN);
    }
}

/// The fewest pixels that span these many tiles.
fn pixels_across(axis: CellAxis, tiles: i64) -> i64 {
    let Tiling { dots_per_tile, dots_per_pixel, pixels_per_dot, .. } = axis.tiling;
    (tiles * dots_per_tile * pixels_per_dot + dots_per_pixel - 1) / dots_per_pixel
}

/// Round coordinates in view that are at least `apart`, each with its tile's middle cell.
fn round_numbers(axis: CellAxis, apart: i64) -> impl Iterator<Item = (i64, u16)> {
    let mut steps = (0..18).flat_map(|power| [1, 2, 5].map(|times| times * 10_i64.pow(power)));
    multiples(axis, steps.find(|&step| step >= apart).unwrap_or(apart))
}

/// The multiples of `step` that are in view, each with its middle cell.
fn multiples(axis: CellAxis, step: i64) -> impl Iterator<Item = (i64, u16)> {
    let (first, last) = axis.visible();
    let multiples = (first.div_euclid(step)..=last.div_euclid(step)).map(move |times| times * step);
    multiples.filter_map(move |coordinate| Some((coordinate, axis.middle_cell(coordinate)?)))
}

/// A dot on each pixel of graph paper.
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

/// Each coordinate in view on graph paper, with the middle cell of its tile.
fn middle_cells(axis: CellAxis) -> impl Iterator<Item = (i64, u16)> {
    let (first, last) = axis.visible();
    (first..=last).filter_map(move |coordinate| Some((coordinate, axis.middle_cell(coordinate)?)))
}

/// The lines x = 0 and y = 0. Where pixels are far enough apart, each has a tick.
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
