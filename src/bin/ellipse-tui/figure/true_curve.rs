//! Measurements of the true curve: the mathematical ellipse that the pixels approximate.
//!
//! Most of them use floating point. They serve for labels and overlays, and never decide which
//! pixels are drawn. F is the curve's implicit function, F(x, y) = ry²·x² + rx²·y² − rx²·ry², which
//! is negative inside the curve and positive outside.

use ellipse_tui::{Ellipse, Point, Window};

use super::textbook::plotted;
use crate::cast::{coordinates, float, nearest};

/// Returns the curve's center, which lies between two pixels if the width or the height is even.
pub fn true_center(ellipse: Ellipse) -> (f64, f64) {
    let [(x0, y0), (x1, y1)] = ellipse.foci();
    (x0.midpoint(x1), y0.midpoint(y1))
}

/// Returns the pixels around the true center: one if the width and the height are both odd, two if
/// one of them is even, and four if both are.
pub fn middle_pixels(ellipse: Ellipse) -> Window {
    let (width, height) = ellipse.size();
    let Point { x, y } = ellipse.center();
    Window::new(x, y, x + i64::from(width % 2 == 0), y + i64::from(height % 2 == 0))
}

/// An ellipse's shape and tilt, in a form that needs no angle.
struct FocalForm {
    /// s², the square of the shorter radius.
    minor_squared: f64,
    /// f, the vector from the center to a focus.
    to_focus: (f64, f64),
}

impl FocalForm {
    fn of(ellipse: Ellipse) -> Self {
        let (rx, ry) = ellipse.radii();
        let [(x0, y0), (x1, y1)] = ellipse.at(0, 0).foci();
        Self { minor_squared: rx.min(ry).powi(2), to_focus: ((x1 - x0) / 2.0, (y1 - y0) / 2.0) }
    }
}

/// The outward normals at the four points where the curve's slope is −1 or 1, counter-clockwise
/// from the upper right.
///
/// These points divide the curve into flat and steep parts: it is flat between the first and the
/// second, steep between the second and the third, and so on.
pub const DIAGONALS: [Point; 4] =
    [Point::new(1, 1), Point::new(-1, 1), Point::new(-1, -1), Point::new(1, -1)];

/// Returns the point of the curve whose outward normal is `outward`, relative to the true center.
/// For example, (0, 1) gives the highest point, and (1, 1) the upper right point of slope −1.
///
/// Returns `None` if a radius is 0, since the ellipse is then a line or a point.
///
/// The wanted point p is the one that is farthest in the direction n = `outward`, so it maximizes
/// p·n. That maximum is called the support function h, and p is its gradient. With the s and f of
/// [`FocalForm`]:
///
/// ```text
/// h(n) = √(s²·|n|² + (f·n)²)
/// p    = (s²·n + (f·n)·f) / h(n)
/// ```
pub fn facing(ellipse: Ellipse, outward: Point) -> Option<(f64, f64)> {
    let FocalForm { minor_squared, to_focus: (fx, fy) } = FocalForm::of(ellipse);
    let (nx, ny) = coordinates(outward);
    let f_dot_n = fx * nx + fy * ny;
    let support = (minor_squared * (nx * nx + ny * ny) + f_dot_n * f_dot_n).sqrt();
    let x = (minor_squared * nx + f_dot_n * fx) / support;
    let y = (minor_squared * ny + f_dot_n * fy) / support;
    (minor_squared > 0.0).then_some((x, y))
}

/// Returns the pixel of `outline` that is nearest to the point given by [`facing`].
pub fn pixel_facing(outline: Ellipse, outward: Point) -> Option<Point> {
    // Work around (0, 0), since a distant center would use up the precision of an f64.
    let centered = outline.at(0, 0);
    let (center_x, center_y) = true_center(centered);
    let (dx, dy) = facing(outline, outward)?;
    let (x, y) = (center_x + dx, center_y + dy);

    // Distances are rounded to a thousandth, so that floating-point error cannot decide a tie. The
    // pixel that is farther outward in y wins it, and then in x, so the quadrants stay symmetric.
    let distance_then_tiebreak = |pixel: &Point| {
        let distance = (float(pixel.x) - x).hypot(float(pixel.y) - y);
        (nearest(1000.0 * distance), -pixel.y * outward.y, -pixel.x * outward.x)
    };
    let around = Window::new(nearest(x) - 2, nearest(y) - 2, nearest(x) + 2, nearest(y) + 2);
    let pixel = centered.points_in(around).min_by_key(distance_then_tiebreak)?;
    Some(plotted(outline, pixel))
}

/// Returns a point of the true curve that is close to `pixel`, a pixel of the outline.
///
/// The point is found by moving from the pixel to the curve, parallel to whichever of the ellipse's
/// own axes gives the shorter move. So it is on the curve, but not always the nearest such point.
pub fn point_beside(ellipse: Ellipse, pixel: Point) -> (f64, f64) {
    let (rx, ry) = ellipse.radii();
    let (sin, cos) = ellipse.tilt().to_radians().sin_cos();
    let (center_x, center_y) = true_center(ellipse);
    let (dx, dy) = (float(pixel.x) - center_x, float(pixel.y) - center_y);
    // Undo the tilt, so that the ellipse is upright. The last line applies the tilt again.
    let (x, y) = (dx * cos + dy * sin, dy * cos - dx * sin);

    // Solves the curve's equation for one coordinate, given the other: |y| = ry·√(1 − (x/rx)²).
    let across = |along: f64, radius: f64, other_radius: f64| {
        let fraction = if radius > 0.0 { (along / radius).clamp(-1.0, 1.0) } else { 1.0 };
        other_radius * ((1.0 - fraction) * (1.0 + fraction)).sqrt()
    };
    let in_column = (x.clamp(-rx, rx), across(x, rx, ry).copysign(y));
    let in_row = (across(y, ry, rx).copysign(x), y.clamp(-ry, ry));
    let distance = |(curve_x, curve_y): (f64, f64)| (curve_x - x).hypot(curve_y - y);
    let (x, y) = if distance(in_column) <= distance(in_row) { in_column } else { in_row };
    (center_x + x * cos - y * sin, center_y + x * sin + y * cos)
}

/// Returns d₁ and d₂, the distances from a point to the two foci.
pub fn focal_distances(ellipse: Ellipse, (x, y): (f64, f64)) -> [f64; 2] {
    ellipse.foci().map(|focus| (x - focus.0).hypot(y - focus.1))
}

/// Returns 16·F exactly for an upright ellipse, or `None` if that overflows.
///
/// The radii (a, b) and the point (x, y), which is relative to the true center, are in half pixels.
/// Each term of F is a product of four lengths, so doubling the lengths multiplies F by 16.
pub fn f_in_sixteenths((a, b): (i64, i64), (x, y): (i64, i64)) -> Option<i128> {
    let square = |first: i64, second: i64| (i128::from(first) * i128::from(second)).checked_pow(2);
    square(b, x)?.checked_add(square(a, y)? - square(a, b)?)
}

/// Formats the value of F at a pixel, measured along the ellipse's own axes.
///
/// The value is exact, as in `= 576`, if the ellipse is upright. It is approximate, as in
/// `≈ -36.00`, if the ellipse is tilted or made from its foci, or if the exact value overflows.
pub fn f_at(ellipse: Ellipse, pixel: Point) -> String {
    // These are in half pixels, so that they are integers even if the center is between pixels.
    let bounds = ellipse.bounds();
    let a = bounds.right() - bounds.left();
    let b = bounds.top() - bounds.bottom();
    let x = 2 * (pixel.x - bounds.left()) - a;
    let y = 2 * (pixel.y - bounds.bottom()) - b;

    let is_upright = ellipse.tilted(0.0) == Ok(ellipse.exact());
    if is_upright && let Some(sixteenths) = f_in_sixteenths((a, b), (x, y)) {
        return format!("= {}", format_sixteenths(sixteenths));
    }
    match approximate_f(ellipse, float(x) / 2.0, float(y) / 2.0) {
        short if short.abs() < 1e9 => format!("≈ {short:.2}"),
        long => format!("≈ {long:.3e}"),
    }
}

/// Returns F in floating point, at any tilt, for a point p = (x, y) relative to the true center.
///
/// With the s and f of [`FocalForm`], F = s²·(|p|² − s² − |f|²) + (f × p)². For an upright ellipse
/// this expands to the usual formula, and rotating f and p together does not change it.
fn approximate_f(ellipse: Ellipse, x: f64, y: f64) -> f64 {
    let FocalForm { minor_squared, to_focus: (fx, fy) } = FocalForm::of(ellipse);
    let f_cross_p = fx * y - fy * x;
    minor_squared * (x * x + y * y - minor_squared - fx * fx - fy * fy) + f_cross_p.powi(2)
}

/// Formats a number of sixteenths as an exact decimal: 1 is `0.0625`, and −40 is `-2.5`.
fn format_sixteenths(sixteenths: i128) -> String {
    let sign = if sixteenths < 0 { "-" } else { "" };
    let size = sixteenths.unsigned_abs();
    let fraction = format!(".{:04}", size % 16 * 625);
    format!("{sign}{}{}", size / 16, fraction.trim_end_matches(['0', '.']))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_point_beside_a_pixel_is_near_it_and_has_the_ellipse_s_sum() {
        for (rx, ry) in (0..30).flat_map(|rx| (0..30).map(move |ry| (rx, ry))) {
            let upright = Ellipse::new(rx, ry).unwrap().at(3, -4);
            for ellipse in [upright, upright.tilted(25.0).unwrap()] {
                for pixel in ellipse.points() {
                    let (x, y) = point_beside(ellipse, pixel);
                    let [d1, d2] = focal_distances(ellipse, (x, y));
                    assert!((d1 + d2 - f64::from(2 * rx.max(ry))).abs() < 1e-4, "{ellipse:?}");
                    assert!((x - float(pixel.x)).hypot(y - float(pixel.y)) < 1.0, "{ellipse:?}");
                }
            }
        }
    }
}
