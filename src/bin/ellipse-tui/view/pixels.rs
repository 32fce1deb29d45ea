//! This draws the two lowest layers of a canvas: the paper, and the pixels on it.

use ellipse_tui::{Point, Window};
use ratatui::buffer::Buffer;
use ratatui::layout::Position;
use ratatui::style::Style;
use ratatui::widgets::Widget;

use super::dots::DotGrid;
use super::layers::{Cover, Layers, drawn};
use super::parts::{Ink, Part};
use super::squares::Squares;
use crate::app::App;
use crate::app::camera::axis::CellAxis;
use crate::app::camera::projection::Projection;
use crate::app::camera::scale::Scale;
use crate::style::marker::PixelMarker;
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
                part.ellipse.points_in(part.window).for_each(|pixel| {
                    squares.draw(layers, projection, pixel, part.ink);
                });
            }
        }
        Scale::Dots { marker, zoom } if zoom.pixels() == 1 => {
            let mut grid = DotGrid::new(projection, marker);
            parts.for_each(|part| grid.add(part));
            grid.draw(layers, app.options.color);
        }
        Scale::Dots { marker, .. } => {
            merged_dots(layers, projection, parts, marker, app.options.color);
        }
    }
}

/// Dots that share a cell are merged in a layer of their own, and take the last part's color.
fn merged_dots(
    layers: &mut Layers,
    projection: Projection,
    parts: impl Iterator<Item = Part>,
    marker: PixelMarker,
    has_color: bool,
) {
    let mut dots = Buffer::empty(projection.area);
    let mut shadows = Buffer::empty(projection.area);
    for part in parts {
        // With no color, a shadow's dots would look like the rest.
        let is_apart = part.ink == Ink::Shadow && !has_color;
        render(part, projection, marker, if is_apart { &mut shadows } else { &mut dots });
    }
    for (position, ..) in drawn(&shadows) {
        layers.put(position, glyph::SHADOW, theme::FAINT, Cover::Paper);
    }
    for (position, glyph, cell) in drawn(&dots) {
        layers.put(position, glyph, cell.style(), Cover::Ink);
    }
}

/// Has the widget draw a part, with its dots where the projection has them.
///
/// The widget's dots are all of one size, but the projection's middle dot may have a pixel fewer,
/// so that a symmetric ellipse looks symmetric. Each side of it is then drawn with a focus of its
/// own. Only the widget can tell at once whether a dot of a million rows has a pixel.
fn render(
    part: Part,
    projection: Projection,
    marker: PixelMarker,
    layer: &mut Buffer,
) -> Option<()> {
    let style = part.ink.style_among_dots();
    let widget = marker.widget(part.ellipse).zoom(projection.zoom);
    let unmoved = widget.visible(projection.area)?;
    let widget = widget.style(Style::reset().patch(style));
    for (columns, left) in projection.across.stretches() {
        for (rows, top) in projection.down.stretches() {
            let stretch = Window::new(*columns.start(), -rows.start(), *columns.end(), -rows.end());
            let Some(window) = part.window.intersection(stretch) else { continue };
            let focus = Point::new(left - unmoved.left(), -top - unmoved.top());
            widget.clip(window).focus(focus).render(projection.area, layer);
        }
    }
    Some(())
}
