//! An embedded-graphics `Drawable`, which draws each span as a filled rectangle.

use embedded_graphics_core::Drawable;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{Dimensions, Point};
use embedded_graphics_core::pixelcolor::PixelColor;
use embedded_graphics_core::primitives::Rectangle;

use crate::{Ellipse, Span, Window};

/// An [`Ellipse`] with a color, which is a [`Drawable`]: see [`Ellipse::colored`].
///
/// The ellipse is clipped to its target, and the cost depends on the visible part. As in
/// [`paint`](Ellipse::paint), the coordinates are the display's own, so y increases downward.
///
/// ```
/// use ellipse_tui::Ellipse;
/// use embedded_graphics::{Drawable, mock_display::MockDisplay, pixelcolor::BinaryColor};
///
/// let mut display = MockDisplay::new();
/// Ellipse::new(3, 2)?.at(3, 1).colored(BinaryColor::On).draw(&mut display).unwrap();
/// display.assert_pattern(&[
///     " #   # ",
///     "#     #",
///     " #   # ",
///     "  ###  ",
/// ]);
/// # Ok::<(), ellipse_tui::Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[must_use]
pub struct ColoredEllipse<C> {
    ellipse: Ellipse,
    color: C,
}

impl Ellipse {
    /// Returns this ellipse with a color, to draw with embedded-graphics.
    pub const fn colored<C: PixelColor>(self, color: C) -> ColoredEllipse<C> {
        ColoredEllipse { ellipse: self, color }
    }
}

impl<C: PixelColor> Drawable for ColoredEllipse<C> {
    type Color = C;
    type Output = ();

    fn draw<D: DrawTarget<Color = C>>(&self, target: &mut D) -> Result<(), D::Error> {
        let Some(screen) = window(target.bounding_box()) else { return Ok(()) };
        let mut rectangles = self.ellipse.spans_in(screen).filter_map(rectangle);
        rectangles.try_for_each(|rectangle| target.fill_solid(&rectangle, self.color))
    }
}

/// The bounding box is the ellipse's [bounds](Ellipse::bounds), clamped to the range of an `i32`.
/// An arc has the box of its whole ellipse.
impl<C> Dimensions for ColoredEllipse<C> {
    fn bounding_box(&self) -> Rectangle {
        let bounds = self.ellipse.bounds();
        let clamp = |coordinate: i64| {
            coordinate.try_into().unwrap_or(if coordinate < 0 { i32::MIN } else { i32::MAX })
        };
        Rectangle::with_corners(
            Point::new(clamp(bounds.left()), clamp(bounds.bottom())),
            Point::new(clamp(bounds.right()), clamp(bounds.top())),
        )
    }
}

/// Converts a rectangle to a window, or returns `None` if the rectangle is empty.
fn window(rectangle: Rectangle) -> Option<Window> {
    let left = i64::from(rectangle.top_left.x);
    let first_row = i64::from(rectangle.top_left.y);
    let right = left + i64::from(rectangle.size.width.checked_sub(1)?);
    let last_row = first_row + i64::from(rectangle.size.height.checked_sub(1)?);
    Some(Window::new(left, first_row, right, last_row))
}

/// Converts a span to a rectangle, or returns `None` if the span is beyond the range of an `i32`,
/// where no display has pixels.
fn rectangle(span: Span) -> Option<Rectangle> {
    let start = Point::new(span.left.try_into().ok()?, span.y.try_into().ok()?);
    Some(Rectangle::new(start, (span.width().try_into().ok()?, 1).into()))
}
