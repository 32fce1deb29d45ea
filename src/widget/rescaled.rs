//! An ellipse scaled to fill a grid of dots, for
//! [`scale_to_fit`](crate::EllipseWidget::scale_to_fit).
//!
//! Shrinking an outline's pixels gives a ragged line of uneven width. So the curve is scaled
//! instead, and rasterized again with one pixel for each dot.

use libm::{ceil, floor};

use super::fractional::{FractionalEllipse, nearest};
use crate::raster::math::real::float;
use crate::{Ellipse, Window};

/// The adjustments, in dots, that are tried on each rounded axis to find an ellipse that fits
/// exactly.
const NUDGES: [f64; 5] = [0.0, -1.0, 1.0, -2.0, 2.0];

/// The scaled copy of an ellipse, and the mapping between the two.
#[derive(Debug, Clone, Copy)]
pub(super) struct Rescaled {
    /// The copy. Each of its pixels is one dot.
    pub ellipse: Ellipse,
    original_bounds: Window,
    dots_per_pixel: f64,
}

impl Rescaled {
    /// Scales `original` until it touches two opposite sides of a grid of `width` × `height` dots.
    pub fn new(original: Ellipse, (width, height): (u64, u64)) -> Option<Self> {
        let (rx, ry) = original.radii();
        let tilt = original.tilt();
        let curve = FractionalEllipse { x: 0.0, y: 0.0, rx, ry, tilt, thickness: 1 };

        // The curve is to pass through the centers of the outermost dots.
        let (half_width, half_height) = curve.half_size();
        let scale_for = |dots: u64, half: f64| {
            // A horizontal or vertical line has one side of zero, apart from rounding errors. That
            // side does not limit the scale.
            (half > 1e-12 * rx.max(ry)).then(|| float(dots.cast_signed() - 1) / (2.0 * half))
        };
        let limits = [scale_for(width, half_width), scale_for(height, half_height)];
        let dots_per_pixel = limits.into_iter().flatten().reduce(f64::min).unwrap_or(1.0);

        let scaled = FractionalEllipse {
            rx: rx * dots_per_pixel,
            ry: ry * dots_per_pixel,
            thickness: scaled_thickness(original, dots_per_pixel),
            ..curve
        };
        let mut ellipse = snapped_to_fit(scaled, (width, height))?;
        ellipse.arc = original.arc;
        // In a grid of one row or column the scale is zero, which could not be inverted.
        let dots_per_pixel = dots_per_pixel.max(0.25 / rx.max(ry).max(1.0));
        Some(Self { ellipse, original_bounds: original.bounds(), dots_per_pixel })
    }

    /// Maps a point of the original's plane to the copy's.
    pub fn to_dots(self, (x, y): (f64, f64)) -> (f64, f64) {
        let (from, to) = (center(self.original_bounds), center(self.ellipse.bounds()));
        (to.0 + (x - from.0) * self.dots_per_pixel, to.1 + (y - from.1) * self.dots_per_pixel)
    }

    /// The inverse of [`to_dots`](Self::to_dots).
    fn to_pixels(self, (x, y): (f64, f64)) -> (f64, f64) {
        let (from, to) = (center(self.ellipse.bounds()), center(self.original_bounds));
        (to.0 + (x - from.0) / self.dots_per_pixel, to.1 + (y - from.1) / self.dots_per_pixel)
    }

    /// Returns the copy's dots whose centers lie in a `window` of the original's pixels. Adjacent
    /// windows give adjacent dots, with no overlap and no gap.
    pub fn dots_in(self, window: Window) -> Option<Window> {
        let (pixels, dots) = (self.original_bounds, self.ellipse.bounds());
        let window = window.intersection(pixels)?;
        let first_dots_from = |x: i64, y: i64| {
            let (x, y) = self.to_dots((float(x) - 0.5, float(y) - 0.5));
            (nearest(ceil(x)), nearest(ceil(y)))
        };
        let start = first_dots_from(window.left(), window.bottom());
        let end = first_dots_from(window.right() + 1, window.top() + 1);

        // Rounding may put the outermost dots just beyond the original's bounds. They belong to any
        // window that reaches those bounds.
        let left = if window.left() == pixels.left() { dots.left() } else { start.0 };
        let bottom = if window.bottom() == pixels.bottom() { dots.bottom() } else { start.1 };
        let right = if window.right() == pixels.right() { dots.right() } else { end.0 - 1 };
        let top = if window.top() == pixels.top() { dots.top() } else { end.1 - 1 };
        (left <= right && bottom <= top).then(|| Window::new(left, bottom, right, top))
    }

    /// Returns the original's pixels that lie wholly or partly under the full grid of `dots`.
    pub fn pixels_under(self, dots: Window) -> Window {
        let start = self.to_pixels((float(dots.left()) - 0.5, float(dots.bottom()) - 0.5));
        let end = self.to_pixels((float(dots.right()) + 0.5, float(dots.top()) + 0.5));
        let first = |edge: f64| nearest(floor(edge + 0.5));
        let last = |edge: f64| nearest(ceil(edge - 0.5));
        let bounds = self.original_bounds;
        Window::new(
            first(start.0).min(bounds.left()),
            first(start.1).min(bounds.bottom()),
            last(end.0).max(bounds.right()),
            last(end.1).max(bounds.top()),
        )
    }
}

/// Returns the thickness in dots. A plain outline stays one dot thin, and a fill stays a fill.
fn scaled_thickness(original: Ellipse, dots_per_pixel: f64) -> u32 {
    match original.thickness() {
        unscaled @ (1 | u32::MAX) => unscaled,
        pixels => nearest(f64::from(pixels) * dots_per_pixel).try_into().unwrap_or(u32::MAX),
    }
}

/// Returns the ellipse with whole axes that is nearest to `ideal`, among those that fill the grid's
/// width or height and overflow neither.
///
/// For an upright ellipse, rounding the axes is enough. With a tilt, rounding may leave the bounds
/// a dot too large or too small, so the neighboring axes are tried too. If none fills the grid, the
/// largest that fits is taken.
fn snapped_to_fit(ideal: FractionalEllipse, (width, height): (u64, u64)) -> Option<Ellipse> {
    let candidate = |(rx_nudge, ry_nudge): (f64, f64)| {
        // A line must not gain a width.
        let radius = |ideal: f64, nudge: f64| match ideal {
            0.0 => 0.0,
            _ => (float(nearest(2.0 * ideal)) + nudge).max(0.0) / 2.0,
        };
        let (rx, ry) = (radius(ideal.rx, rx_nudge), radius(ideal.ry, ry_nudge));
        let ellipse = FractionalEllipse { x: rx, y: ry, rx, ry, ..ideal }.snapped()?;
        let spare_width = width.checked_sub(ellipse.bounds().width())?;
        let spare_height = height.checked_sub(ellipse.bounds().height())?;
        let distortion = (rx - ideal.rx).abs() + (ry - ideal.ry).abs();
        Some((spare_width.min(spare_height), distortion, ellipse))
    };
    if let Some((0, _, rounded)) = candidate((0.0, 0.0)) {
        return Some(rounded);
    }
    let nudges =
        NUDGES.into_iter().flat_map(|rx_nudge| NUDGES.map(|ry_nudge| (rx_nudge, ry_nudge)));
    let best = nudges.filter_map(candidate).min_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    best.map(|(.., ellipse)| ellipse)
}

/// Returns the true center of an ellipse with these bounds.
fn center(bounds: Window) -> (f64, f64) {
    (float(bounds.left() + bounds.right()) / 2.0, float(bounds.bottom() + bounds.top()) / 2.0)
}
