//! The ellipse as a shape for ratatui's `Canvas`.
//!
//! The shape converts the canvas's coordinates to dots, and paints spans of dots.

use ratatui::style::Color;
use ratatui::widgets::canvas::{Painter, Shape};

use super::fractional::FractionalEllipse;
use crate::raster::math::angle::Angle;
use crate::raster::scan::band::Run;
use crate::raster::scan::sector::Arc;
use crate::{Point, Span, Window};

/// An ellipse for a [`Canvas`](ratatui::widgets::canvas::Canvas), in the canvas's coordinates.
///
/// The outline has no gaps, with any marker and any bounds. If a value is NaN or infinite, or a
/// radius is negative, nothing is drawn.
///
/// ```
/// use ellipse_tui::EllipseShape;
/// use ratatui::widgets::{Widget, canvas::Canvas};
/// use ratatui::{buffer::Buffer, layout::Rect, style::Color, symbols::Marker};
///
/// let mut buffer = Buffer::empty(Rect::new(0, 0, 7, 3));
/// Canvas::default()
///     .marker(Marker::Dot)
///     .x_bounds([-1.0, 1.0])
///     .y_bounds([-1.0, 1.0])
///     .paint(|context| context.draw(&EllipseShape::new(0.0, 0.0, 1.0, 1.0, Color::Reset)))
///     .render(buffer.area, &mut buffer);
///
/// assert_eq!(buffer, Buffer::with_lines([" ••••• ", "•     •", " ••••• "]));
/// ```
#[derive(Debug, Clone, Copy, PartialEq)]
#[must_use]
pub struct EllipseShape {
    x: f64,
    y: f64,
    rx: f64,
    ry: f64,
    color: Color,
    filled: bool,
    tilt: f64,
    arc: (f64, f64),
}

impl EllipseShape {
    /// Returns the outline with the center (`x`, `y`) and the radii `rx` and `ry`.
    pub const fn new(x: f64, y: f64, rx: f64, ry: f64, color: Color) -> Self {
        Self { x, y, rx, ry, color, filled: false, tilt: 0.0, arc: (0.0, 360.0) }
    }

    /// Returns the same shape, filled.
    pub const fn filled(self) -> Self {
        Self { filled: true, ..self }
    }

    /// Returns the same shape, with its rx axis at `degrees` counter-clockwise from the canvas's x
    /// axis.
    pub const fn tilted(self, degrees: f64) -> Self {
        Self { tilt: degrees, ..self }
    }

    /// Keeps only the part between two angles, as [`Ellipse::arc`](crate::Ellipse::arc) does. The
    /// angles are measured in the canvas's coordinates.
    pub const fn arc(self, from: f64, to: f64) -> Self {
        Self { arc: (from, to), ..self }
    }

    /// Paints the shape, or returns `None` without painting if the shape or the canvas is invalid.
    fn paint(self, painter: &mut Painter) -> Option<()> {
        let tilt = Angle::from_degrees(self.tilt).ok()?;
        let arc = Arc::from_degrees(self.arc.0, self.arc.1).ok()?;
        let (&[left, right], &[bottom, top]) = painter.bounds();
        // The painter does not expose the size of its grid, so ask for the dot in the far corner.
        let (last_x, last_y) = painter.get_point(right, bottom)?;
        let last_x = i32::try_from(last_x).ok()?;
        let last_y = i32::try_from(last_y).ok()?;
        let (width, height) = (right - left, top - bottom);
        let in_dots =
            |(x, y): (f64, f64)| (x * f64::from(last_x) / width, y * f64::from(last_y) / height);
        if !(width.is_finite() && height.is_finite() && self.rx >= 0.0 && self.ry >= 0.0) {
            return None;
        }

        // Rows of dots count downward, but a sector's rows count upward, so the sector is given −y.
        let center = in_dots((self.x - left, top - self.y));
        let (cos, sin) = tilt.unit_vector();
        let radii = [(self.rx * cos, -self.rx * sin), (self.ry * sin, self.ry * cos)].map(in_dots);
        let ray = |angle| in_dots((tilt + angle).rotate((1.0, 0.0)));
        let sector = arc.sector(Point::default(), (center.0, -center.1), ray);
        let grid = Window::new(0, 0, last_x.into(), last_y.into());
        let ellipse = FractionalEllipse::new(center, radii, self.filled)?;
        ellipse.for_each_span(grid, |Span { y, left, right }| {
            // The painter does not clip.
            let run = Run::new(left.max(0), right.min(grid.right()));
            let whole = [run, Run::EMPTY, Run::EMPTY, Run::EMPTY];
            for run in sector.map_or(whole, |sector| sector.clip([run, Run::EMPTY], -y, -y)) {
                paint_run(painter, run, y, self.color);
            }
        });
        Some(())
    }
}

fn paint_run(painter: &mut Painter, run: Run, y: i64, color: Color) {
    for x in run.left..=run.right {
        if let (Ok(x), Ok(y)) = (x.try_into(), y.try_into()) {
            painter.paint(x, y, color);
        }
    }
}

impl Shape for EllipseShape {
    fn draw(&self, painter: &mut Painter) {
        self.paint(painter);
    }
}
