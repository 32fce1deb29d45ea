//! The true curve, in floating point: for showing, and never for choosing a pixel.

use ellipse_tui::{Ellipse, Point};

#[expect(clippy::cast_precision_loss, reason = "a pixel's coordinates are far below 2⁵³")]
pub fn coordinates(pixel: Point) -> (f64, f64) {
    (pixel.x as f64, pixel.y as f64)
}

/// On an even side, this is between two pixels.
pub fn true_center(ellipse: Ellipse) -> (f64, f64) {
    let [(x0, y0), (x1, y1)] = ellipse.foci();
    (x0.midpoint(x1), y0.midpoint(y1))
}

/// Where the slope is −1, relative to the true center. A line has no such point.
pub fn slope_point(ellipse: Ellipse) -> Option<(f64, f64)> {
    let (rx, ry) = ellipse.radii();
    (rx > 0.0 && ry > 0.0).then(|| (rx * rx / rx.hypot(ry), ry * ry / rx.hypot(ry)))
}

/// d₁ + d₂: the distances from a pixel to the foci.
pub fn focal_sum(ellipse: Ellipse, pixel: Point) -> f64 {
    let (x, y) = coordinates(pixel);
    ellipse.foci().iter().map(|focus| (x - focus.0).hypot(y - focus.1)).sum()
}
