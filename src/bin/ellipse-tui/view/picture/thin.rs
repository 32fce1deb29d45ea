//! Lines and curves that are thinner than a pixel, such as the true curve and the string.
//!
//! With the braille marker they are drawn in braille dots (`⣀⠤⠒⠉`), and with any other marker as
//! one character in each cell. ratatui's [`Canvas`] rasterizes each shape into a scratch buffer,
//! from which only the cells that may be drawn on are copied to the picture.

use ellipse_tui::EllipseShape;
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::{Color, Style};
use ratatui::symbols;
use ratatui::widgets::Widget;
use ratatui::widgets::canvas::{Canvas, Line, Shape};

use super::layers::{Cover, Layers, ScreenPoint};
use crate::style::marker::PixelMarker;
use crate::style::theme;

/// Returns the glyph that stands for the true curve in a legend. Without braille, the curve itself
/// is drawn with this glyph.
pub const fn curve_glyph(marker: PixelMarker) -> char {
    if matches!(marker, PixelMarker::Braille) { '⠢' } else { '*' }
}

/// The true curve, positioned on the screen.
#[derive(Debug, Clone, Copy)]
pub struct ScreenCurve {
    pub center: ScreenPoint,
    /// The radii, in pixels.
    pub radii: (f64, f64),
    /// The tilt, in degrees counter-clockwise.
    pub tilt: f64,
    pub columns_per_pixel: u16,
}

impl ScreenCurve {
    /// Draws the curve in the cells that have nothing but paper.
    pub fn behind_pixels(self, layers: &mut Layers, marker: PixelMarker) {
        for (cell, dots) in self.cells(layers.area, marker) {
            if layers.cover(cell) == Some(Cover::Paper) {
                layers.mark(cell, dots, theme::PLAIN);
            }
        }
    }

    /// Draws the curve on the paper, and in reverse video across the pixels' squares. The rims of
    /// the squares are skipped, since reverse video there would fill the gap between two pixels.
    pub fn through_pixels(self, layers: &mut Layers, marker: PixelMarker) {
        for (cell, dots) in self.cells(layers.area, marker) {
            match layers.cover(cell) {
                Some(Cover::Paper) => layers.mark(cell, dots, theme::PLAIN),
                Some(solid @ Cover::Solid(pixel)) => {
                    layers.put(cell, dots, pixel.reversed(), solid);
                }
                Some(Cover::Rim(_) | Cover::Ink) | None => {}
            }
        }
    }

    fn cells(self, area: Rect, marker: PixelMarker) -> Vec<(Position, char)> {
        let (x, y) = canvas_point(self.center);
        let (rx, ry) = self.radii;
        let rows = f64::from(self.columns_per_pixel) / 2.0;
        let shape = EllipseShape::new(x, y, rx * rows, ry * rows, Color::Reset).tilted(self.tilt);
        cells(area, marker, curve_glyph(marker), &shape)
    }
}

/// The appearance of a straight line.
#[derive(Debug, Clone, Copy)]
pub struct Pen {
    pub marker: PixelMarker,
    /// The character to draw with if the marker is not braille.
    pub glyph: char,
    pub style: Style,
}

impl Pen {
    /// Draws a line in the cells that have nothing but paper.
    pub fn line(self, layers: &mut Layers, from: ScreenPoint, to: ScreenPoint) {
        let (x1, y1) = canvas_point(from);
        let (x2, y2) = canvas_point(to);
        let line = Line::new(x1, y1, x2, y2, Color::Reset);
        for (cell, dots) in cells(layers.area, self.marker, self.glyph, &line) {
            if layers.cover(cell) == Some(Cover::Paper) {
                layers.mark(cell, dots, self.style);
            }
        }
    }
}

/// Converts a screen position to the coordinates used on the [`Canvas`], in which y grows upward
/// and the unit is one row or two columns. A circle then looks round.
fn canvas_point(point: ScreenPoint) -> (f64, f64) {
    (point.column / 2.0, -point.row)
}

/// Rasterizes `shape`, which is in [canvas coordinates](canvas_point), and returns the cells that
/// it covers with their characters: braille if that is the marker, and otherwise `glyph`.
fn cells(
    area: Rect,
    marker: PixelMarker,
    glyph: char,
    shape: &impl Shape,
) -> Vec<(Position, char)> {
    let is_braille = marker == PixelMarker::Braille;
    let marker = if is_braille { symbols::Marker::Braille } else { symbols::Marker::Custom(glyph) };
    let (dot_width, dot_height) = if is_braille { (0.5, 0.25) } else { (1.0, 1.0) };
    // A Canvas's bounds are the centers of its outermost dots.
    let corner = |x: u16, y: u16, inward: f64| {
        let column = f64::from(x) + inward * dot_width;
        let row = f64::from(y) + inward * dot_height;
        canvas_point(ScreenPoint { column, row })
    };
    let (left, top) = corner(area.left(), area.top(), 0.5);
    let (right, bottom) = corner(area.right(), area.bottom(), -0.5);
    let mut layer = Buffer::empty(area);
    Canvas::default()
        .marker(marker)
        .x_bounds([left, right])
        .y_bounds([bottom, top])
        .paint(|context| context.draw(shape))
        .render(area, &mut layer);
    let drawn = area.positions().filter(|&cell| layer[cell].symbol() != " ");
    drawn.filter_map(|cell| Some((cell, layer[cell].symbol().chars().next()?))).collect()
}
