//! This draws the two lowest layers of a canvas: the paper, and the pixels on it.

use ratatui::layout::Position;

use super::dots::DotGrid;
use super::layers::{Cover, Layers};
use super::parts::Part;
use super::squares::Squares;
use crate::app::App;
use crate::app::camera::axis::CellAxis;
use crate::app::camera::projection::Projection;
use crate::app::camera::scale::Scale;
use crate::style::theme::{self, glyph};

/// A dot on each pixel of graph paper.
pub fn dots(layers: &mut Layers, projection: Projection) {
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
pub fn axes(layers: &mut Layers, projection: Projection) {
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

pub fn draw(layers: &mut Layers, projection: Projection, parts: &[Part], app: &App) {
    let Some(visible) = projection.visible() else { return };
    let parts = parts.iter().filter_map(|part| part.within(visible));
    match projection.scale {
        Scale::Paper { .. } => {
            let squares = Squares::choose(app, projection.scale);
            for part in parts {
                for pixel in part.pixels() {
                    squares.draw(layers, projection, pixel, part.ink);
                }
            }
        }
        Scale::Dots { marker, .. } => {
            let mut grid = DotGrid::new(projection, marker);
            parts.for_each(|part| grid.add(part));
            grid.draw(layers, app.options.color);
        }
    }
}
