//! This draws the two lowest layers of a canvas: the paper, and the pixels on it.

use std::collections::HashMap;

use ellipse_tui::{Point, Window, Zoom};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::{Color, Style};
use ratatui::widgets::Widget;

use super::layers::{Cover, Layers, drawn};
use super::parts::{Ink, Part};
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
    for (y, row) in middle_cells(projection.down) {
        let is_between_rows = projection.scale == Scale::ROW_AND_A_HALF && y % 2 != 0;
        let dot = if is_between_rows { glyph::EMPTY_LOW } else { glyph::EMPTY };
        for &column in &columns {
            layers.put(Position::new(column, row), dot, theme::FAINT, Cover::Paper);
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
            // Dots that share a cell are merged in a layer of their own. With no color, a shadow
            // would look like the rest there.
            let mut shadows = Buffer::empty(projection.area);
            let mut layer = Buffer::empty(projection.area);
            for part in parts {
                let apart = part.ink == Ink::Shadow && !app.options.color;
                render(part, projection, marker, if apart { &mut shadows } else { &mut layer });
            }
            drawn(&shadows)
                .for_each(|(cell, ..)| layers.put(cell, glyph::SHADOW, theme::FAINT, Cover::Paper));
            drawn(&layer)
                .for_each(|(cell, dots, drawn)| layers.put(cell, dots, drawn.style(), Cover::Ink));
        }
    }
}

/// Half blocks, in which the two pixels of a cell keep their own colors.
fn halves(layers: &mut Layers, projection: Projection, parts: impl Iterator<Item = Part>) {
    let mut cells = HashMap::<Rect, [Option<Color>; 2]>::new();
    let top = -projection.down.visible().0;
    for part in parts {
        let color = dot_style(part.ink).fg.unwrap_or(Color::Reset);
        for pixel in part.ellipse.points_in(part.window) {
            let half = usize::from((top - pixel.y) % 2 == 1);
            cells.entry(projection.tile_of(pixel).unwrap_or_default()).or_default()[half] =
                Some(color);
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
fn render(
    part: Part,
    projection: Projection,
    marker: PixelMarker,
    layer: &mut Buffer,
) -> Option<()> {
    let style = dot_style(part.ink);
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

/// Among dots, gray is left to the shadow.
fn dot_style(ink: Ink) -> Style {
    if ink == Ink::Body { theme::PLAIN } else { style(ink) }
}

const fn style(ink: Ink) -> Style {
    match ink {
        Ink::Shadow => theme::FAINT,
        Ink::Body => theme::BODY,
        Ink::Region(region) => theme::region(region),
        Ink::Transition => theme::TRANSITION,
        Ink::Current => theme::PLAIN,
    }
}

/// How neighboring pixels on graph paper are told apart.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Squares {
    /// They fill their tiles in two tones, and end in this glyph.
    Checkered(char),
    /// A column and half a row are left between them.
    Spaced,
    /// The same at a row and a half, where every other pixel is two half blocks.
    Staggered,
    /// A column and a whole row are left.
    Ascii,
}

impl Squares {
    /// Gaps take too much of the smallest square.
    const fn choose(app: &App, scale: Scale) -> Self {
        match app.marker {
            PixelMarker::Ascii => Self::Ascii,
            _ if matches!(scale, Scale::ROW_AND_A_HALF) => Self::Staggered,
            _ if !app.options.color || scale.has_gaps() => Self::Spaced,
            // The Linux console has no eighths of a block.
            PixelMarker::HalfBlock => Self::Checkered('█'),
            _ => Self::Checkered('▉'),
        }
    }

    fn draw(
        self,
        layers: &mut Layers,
        projection: Projection,
        pixel: Point,
        ink: Ink,
    ) -> Option<()> {
        if ink == Ink::Shadow {
            layers.put(projection.middle_cell(pixel)?, glyph::SHADOW, theme::FAINT, Cover::Ink);
            return Some(());
        }
        let is_dark = (pixel.x + pixel.y) % 2 != 0 && matches!(ink, Ink::Body | Ink::Region(_));
        let style = if is_dark && matches!(self, Self::Checkered(_)) {
            style(ink).dim()
        } else {
            style(ink)
        };
        let tile = projection.tile_of(pixel)?;
        for cell in tile.positions() {
            match self.glyph(tile, cell) {
                Some('█') => layers.put(cell, '█', style, Cover::Solid(style)),
                Some(glyph) => layers.put(cell, glyph, style, Cover::Rim(style)),
                // In ASCII a line is as heavy as a pixel, and would close the gap.
                None if self == Self::Ascii => layers.put(cell, ' ', theme::PLAIN, Cover::Ink),
                None => layers.put(cell, ' ', theme::PLAIN, Cover::Paper),
            }
        }
        Some(())
    }

    const fn glyph(self, tile: Rect, cell: Position) -> Option<char> {
        let is_top = cell.y == tile.y && tile.height > 1;
        match self {
            Self::Checkered(last) => Some(if cell.x + 1 == tile.right() { last } else { '█' }),
            _ if cell.x == tile.x => None,
            Self::Ascii if is_top => None,
            Self::Spaced | Self::Staggered if is_top => Some('▄'),
            Self::Staggered => Some(if tile.height > 1 { '▀' } else { '█' }),
            _ if tile.height == 1 => Some(glyph::PIXEL),
            _ => Some('█'),
        }
    }
}
