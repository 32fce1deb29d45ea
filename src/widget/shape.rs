//! The shape for ratatui's `Canvas`.

use ratatui::style::Color;
use ratatui::widgets::canvas::{Painter, Shape};

use crate::{Ellipse, Span, Window};

/// An ellipse for a [`Canvas`](ratatui::widgets::canvas::Canvas), in the canvas's coordinates.
///
/// It has no gaps, with any marker and any bounds. If a value is NaN or infinite, or a radius is
/// negative, nothing is drawn.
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
}

impl EllipseShape {
    /// The outline with the center (`x`, `y`) and the radii `rx` and `ry`.
    pub const fn new(x: f64, y: f64, rx: f64, ry: f64, color: Color) -> Self {
        Self { x, y, rx, ry, color, filled: false }
    }

    /// The same shape, filled.
    pub const fn filled(self) -> Self {
        Self { filled: true, ..self }
    }

    /// This shape measured in the painter's dots, with y growing downward, and the grid of dots.
    fn in_dots(self, painter: &Painter) -> Option<(Self, Window)> {
        let (&[left, right], &[bottom, top]) = painter.bounds();
        // The grid's size is private, but its far corner gives it away.
        let (last_x, last_y) = painter.get_point(right, bottom)?;
        let (last_x, last_y) = (i32::try_from(last_x).ok()?, i32::try_from(last_y).ok()?);
        let (width, height) = (right - left, top - bottom);
        let across = |length| length * f64::from(last_x) / width;
        let down = |length| length * f64::from(last_y) / height;
        let (x, y) = (across(self.x - left), down(top - self.y));
        let (rx, ry) = (across(self.rx), down(self.ry));
        let finite = [x, y, rx, ry, width, height].into_iter().all(f64::is_finite);
        let grid = Window::new(0, 0, last_x.into(), last_y.into());
        (finite && self.rx >= 0.0 && self.ry >= 0.0)
            .then_some((Self { x, y, rx, ry, ..self }, grid))
    }

    /// The exact ellipse whose box is nearest to this shape's, if it is within the limits.
    fn snapped(self) -> Option<Ellipse> {
        let side = |center: f64, radius: f64| {
            let first = nearest(center - radius);
            let across = u32::try_from(nearest(center + radius).checked_sub(first)?).ok()?;
            let center = i32::try_from(first.checked_add(i64::from(across / 2))?).ok()?;
            Some((center, across.checked_add(1)?))
        };
        let ((x, width), (y, height)) = (side(self.x, self.rx)?, side(self.y, self.ry)?);
        let thickness = if self.filled { u32::MAX } else { 1 };
        Some(Ellipse::with_size(width, height).ok()?.at(x, y).thick(thickness))
    }

    /// The dots that the curve passes through on row `y`, for a shape past the integer limits.
    fn crossings(self, y: i32) -> Option<[Span; 2]> {
        let distance = (f64::from(y) - self.y).abs();
        let half_width = |dy: f64| {
            let part = if dy > 0.0 { (dy / self.ry).min(1.0) } else { 0.0 };
            self.rx * ((1.0 - part) * (1.0 + part)).sqrt()
        };
        let outer = half_width(distance - 0.5);
        let inner = if self.filled { 0.0 } else { half_width(distance + 0.5) };
        let span = |(from, to): (f64, f64)| Span {
            y: y.into(),
            left: nearest(self.x + from),
            right: nearest(self.x + to),
        };
        (distance - 0.5 <= self.ry).then(|| [(-outer, -inner), (inner, outer)].map(span))
    }
}

impl Shape for EllipseShape {
    fn draw(&self, painter: &mut Painter) {
        let Some((shape, grid)) = self.in_dots(painter) else { return };
        // The painter does not clip.
        let paint = |span: Span| {
            for x in span.left.max(0)..=span.right.min(grid.right()) {
                if let (Ok(x), Ok(y)) = (x.try_into(), span.y.try_into()) {
                    painter.paint(x, y, self.color);
                }
            }
        };
        if let Some(ellipse) = shape.snapped() {
            ellipse.spans_in(grid).for_each(paint);
        } else {
            let rows = (0..).take_while(|&y| i64::from(y) <= grid.top());
            rows.filter_map(|y| shape.crossings(y)).flatten().for_each(paint);
        }
    }
}

#[expect(clippy::cast_possible_truncation, reason = "a saturated value is off the grid")]
fn nearest(dots: f64) -> i64 {
    dots.round() as i64
}
