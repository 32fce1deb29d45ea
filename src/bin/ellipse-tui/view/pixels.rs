//! This draws the two lowest layers of a canvas: the paper, and the pixels on it.

use std::collections::HashMap;

use ellipse_tui::{Point, Window, Zoom};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::{Color, Style};
use ratatui::widgets::Widget;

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
        Scale::Dots { marker: PixelMarker::HalfBlock, pixels: 1 } if app.options.color => {
            halves(layers, projection, parts);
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

/// Half blocks, in which the two pixels of a cell keep their own colors.
fn halves(layers: &mut Layers, projection: Projection, parts: impl Iterator<Item = Part>) {
    let mut cells = HashMap::<Rect, [Option<Color>; 2]>::new();
    let top = -projection.down.visible().0;
    for part in parts {
        let color = part.ink.style_among_dots().fg.unwrap_or(Color::Reset);
        for pixel in part.ellipse.points_in(part.window) {
            let half = usize::from((top - pixel.y) % 2 == 1);
            let tile = projection.tile_of(pixel).unwrap_or_default();
            cells.entry(tile).or_default()[half] = Some(color);
        }
    }
    for (tile, [upper, lower]) in cells {
        // The terminal's own text color cannot be a background.
        let (glyph, fg, bg) = match (upper, lower) {
            _ if upper == lower => ('█', upper, None),
            (None, _) | (_, Some(Color::Reset)) => ('▄', lower, upper),
            _ => ('▀', upper, lower),
        };
        layers.put(tile.as_position(), glyph, Style { fg, bg, ..Style::new() }, Cover::Ink);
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
    let widget = marker.widget(part.ellipse).zoom(Zoom::reduce(projection.scale.pixels_per_dot()));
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
