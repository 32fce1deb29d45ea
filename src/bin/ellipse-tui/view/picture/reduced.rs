//! A thin, even outline for a zoomed-out canvas, where each dot covers many pixels.
//!
//! Lighting every dot that has a pixel under it would give a line of uneven width, often two dots
//! thick. So the ellipse is scaled down and rasterized again, with one pixel for each dot.
//!
//! The library's `scale_to_fit` also rasterizes a scaled copy, but chooses its own scale and position
//! so as to fill an area. Here the camera gives both, so the copy is fitted to the dots that the
//! original covers.
//!
//! The canvas draws an ellipse as several [`Part`]s, one for each color. A part is often a stretch of
//! the outline between two pixels, such as region 1 of one quadrant.

use ellipse_tui::{Ellipse, Point, Span, Window};

use super::parts::Part;
use crate::app::camera::projection::Projection;
use crate::cast::{float, nearest};

/// The search radius, in dots, for the dot of the scaled outline that is nearest to a pixel. Every
/// pixel of the original outline has one within this distance.
const NEARBY: i64 = 2;

/// Returns the spans of dots that show `part`, which must already be clipped to the visible pixels.
/// A span's `y` is its row of dots, counted downward.
pub fn spans(part: Part, projection: Projection) -> Vec<Span> {
    let mut spans =
        Miniature::new(part.ellipse, projection).map_or(vec![], |copy| copy.spans(part));
    // An arc that is shorter than a dot may miss the center of every dot, but should still be seen.
    if spans.is_empty() && part.ellipse.arc_angles().is_some() {
        let first_pixel = part.pixels().next().map(|pixel| dot_of(projection, pixel));
        spans.extend(first_pixel.map(|Point { x, y }| Span { y: -y, left: x, right: x }));
    }
    spans
}

/// Returns the dot that covers `pixel`. The dot's y grows upward, as an ellipse's does, so the top
/// row is 0 and the rows below it are negative.
fn dot_of(projection: Projection, pixel: Point) -> Point {
    Point::new(projection.across.dots_of(pixel.x).start, -projection.down.dots_of(-pixel.y).start)
}

/// A scaled-down copy of an ellipse, in which one pixel stands for one dot.
///
/// The copy is centered on (0, 0), since its real position in dots may not fit in an `i32`.
struct Miniature {
    projection: Projection,
    /// The copy to draw, with the original's arc and its fill or scaled thickness.
    ellipse: Ellipse,
    /// The copy's whole, thin outline.
    outline: Ellipse,
    /// The dot on which the copy's (0, 0) lies.
    origin: Point,
}

impl Miniature {
    fn new(original: Ellipse, projection: Projection) -> Option<Self> {
        let pixels_per_dot = f64::from(projection.zoom.pixels());
        let dots = dots_under(projection, original.bounds());
        let (width, height) = (dots.width().try_into().ok()?, dots.height().try_into().ok()?);
        let upright = Ellipse::with_size(width, height).ok()?;
        let corner = |window: Window| Point::new(window.left(), window.bottom());
        let origin = corner(dots) - corner(upright.bounds());

        let (rx, ry) = original.radii();
        let is_upright = original.tilt() % 90.0 == 0.0 || (rx - ry).abs() < f64::EPSILON;
        let outline = if is_upright {
            upright
        } else {
            // If the bounding box is an even number of dots wide, its center is between two dots,
            // and the copy's must be too. So a scaled radius of 7.8 is rounded to 7.5 for an even
            // box, and to 8 for an odd one.
            let side = |radius: f64, box_side: u32| {
                let half_dot = f64::from(1 - box_side % 2) / 2.0;
                let whole_dots = nearest(radius / pixels_per_dot - half_dot).max(0);
                u32::try_from(nearest(2.0 * (float(whole_dots) + half_dot)) + 1).ok()
            };
            let before_tilt = Ellipse::with_size(side(rx, width)?, side(ry, height)?).ok()?;
            before_tilt.tilted(original.tilt()).ok()?
        };

        let mut ellipse = if original.is_filled() {
            outline.filled()
        } else {
            let thickness = nearest(f64::from(original.thickness()) / pixels_per_dot);
            outline.thick(thickness.try_into().ok()?)
        };
        if let Some((from, to)) = original.arc_angles() {
            // Arc angles are measured from the rx axis. An upright copy has no tilt of its own, so
            // the original's tilt is added to the angles.
            let turn = if is_upright { original.tilt() } else { 0.0 };
            ellipse = ellipse.arc(from + turn, to + turn).ok()?;
        }
        Some(Self { projection, ellipse, outline, origin })
    }

    fn spans(&self, part: Part) -> Vec<Span> {
        let dots = dots_under(self.projection, part.window);
        let (x, y) = (self.origin.x, self.origin.y);
        let in_view =
            Window::new(dots.left() - x, dots.bottom() - y, dots.right() - x, dots.top() - y);
        let stretch = part.ends.map_or(in_view, |ends| {
            let [from, to] = ends.map(|pixel| self.nearest_dot(pixel));
            Window::new(from.x, from.y, to.x, to.y)
        });
        let spans = in_view.intersection(stretch).map(|window| self.ellipse.spans_in(window));
        // Move each span to the copy's real position, and flip y so that rows count downward.
        let placed =
            |span: Span| Span { y: -span.y - y, left: span.left + x, right: span.right + x };
        spans.into_iter().flatten().map(placed).collect()
    }

    /// Returns the dot of the scaled outline that is nearest to a pixel of the original outline.
    ///
    /// Two parts that end on the same pixel therefore end on the same dot, so no gap opens where
    /// the color changes.
    fn nearest_dot(&self, pixel: Point) -> Point {
        let dot = dot_of(self.projection, pixel) - self.origin;
        let nearby = Window::new(dot.x - NEARBY, dot.y - NEARBY, dot.x + NEARBY, dot.y + NEARBY);
        // The second and third keys break ties symmetrically in the four quadrants.
        let distance = |other: &Point| {
            let Point { x, y } = *other - dot;
            (x * x + y * y, x.abs(), other.x.abs() + other.y.abs())
        };
        self.outline.points_in(nearby).min_by_key(distance).unwrap_or(dot)
    }
}

/// Returns the window of dots that covers a window of pixels.
fn dots_under(projection: Projection, pixels: Window) -> Window {
    let first = dot_of(projection, Point::new(pixels.left(), pixels.bottom()));
    let last = dot_of(projection, Point::new(pixels.right(), pixels.top()));
    Window::new(first.x, first.y, last.x, last.y)
}
