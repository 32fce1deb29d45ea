//! This measures the true curve, mostly in floating point. It is for showing, and never for
//! choosing a pixel.

use ellipse_tui::{Ellipse, Point, Window};

use super::textbook::plotted;

#[expect(clippy::cast_precision_loss, reason = "a pixel's coordinates are far below 2⁵³")]
pub const fn float(coordinate: i64) -> f64 {
    coordinate as f64
}

#[expect(clippy::cast_possible_truncation, reason = "what saturates is out of every range")]
pub fn nearest(coordinate: f64) -> i64 {
    coordinate.round() as i64
}

pub const fn coordinates(pixel: Point) -> (f64, f64) {
    (float(pixel.x), float(pixel.y))
}

/// On an even side, this is between two pixels.
pub fn true_center(ellipse: Ellipse) -> (f64, f64) {
    let [(x0, y0), (x1, y1)] = ellipse.foci();
    (x0.midpoint(x1), y0.midpoint(y1))
}

/// The one, two or four pixels in the middle of the whole ellipse.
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

/// The four ways that the curve faces where its slope is −1 or 1, counter-clockwise from the upper
/// right. From the first to the second it is flat, from there to the third steep, and so on.
pub const DIAGONALS: [Point; 4] =
    [Point::new(1, 1), Point::new(-1, 1), Point::new(-1, -1), Point::new(1, -1)];

/// Where the curve faces `outward`, relative to the true center. A line has no such point.
///
/// With the short radius s and the way f to a focus, the curve reaches as far as
/// √(s²·|n|² + (f·n)²) in a direction n. The point that does so is the gradient of that.
pub fn facing(ellipse: Ellipse, outward: Point) -> Option<(f64, f64)> {
    let FocalForm { minor_squared, to_focus: (fx, fy) } = FocalForm::of(ellipse);
    let (nx, ny) = coordinates(outward);
    let f_dot_n = fx * nx + fy * ny;
    let support = (minor_squared * (nx * nx + ny * ny) + f_dot_n * f_dot_n).sqrt();
    let x = (minor_squared * nx + f_dot_n * fx) / support;
    let y = (minor_squared * ny + f_dot_n * fy) / support;
    (minor_squared > 0.0).then_some((x, y))
}

/// The outline's pixel nearest to where the curve faces `outward`.
pub fn pixel_facing(outline: Ellipse, outward: Point) -> Option<Point> {
    // Around (0, 0), an f64 has digits to spare.
    let centered = outline.at(0, 0);
    let (center_x, center_y) = true_center(centered);
    let (dx, dy) = facing(outline, outward)?;
    let (x, y) = (center_x + dx, center_y + dy);

    // Distances count to a thousandth, so that a tie is settled in the same way in each quadrant.
    let distance_then_tiebreak = |pixel: &Point| {
        let distance = (float(pixel.x) - x).hypot(float(pixel.y) - y);
        (nearest(1000.0 * distance), -pixel.y * outward.y, -pixel.x * outward.x)
    };
    let around = Window::new(nearest(x) - 2, nearest(y) - 2, nearest(x) + 2, nearest(y) + 2);
    let pixel = centered.points_in(around).min_by_key(distance_then_tiebreak)?;
    Some(plotted(outline, pixel))
}

/// The point of the true curve beside a pixel of the outline.
///
/// It is reached from the pixel along one of the ellipse's own axes, whichever way is shorter.
pub fn point_beside(ellipse: Ellipse, pixel: Point) -> (f64, f64) {
    let (rx, ry) = ellipse.radii();
    let (sin, cos) = ellipse.tilt().to_radians().sin_cos();
    let (center_x, center_y) = true_center(ellipse);
    let (dx, dy) = (float(pixel.x) - center_x, float(pixel.y) - center_y);
    let (x, y) = (dx * cos + dy * sin, dy * cos - dx * sin);

    // The curve's second coordinate, where its first is `along` an axis with this `radius`.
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

/// d₁ and d₂: the distances from a point to the foci.
pub fn focal_distances(ellipse: Ellipse, (x, y): (f64, f64)) -> [f64; 2] {
    ellipse.foci().map(|focus| (x - focus.0).hypot(y - focus.1))
}

/// 16·F for an upright ellipse, unless that overflows. The radii and the point are in half pixels.
pub fn f_in_sixteenths((a, b): (i64, i64), (x, y): (i64, i64)) -> Option<i128> {
    let square = |first: i64, second: i64| (i128::from(first) * i128::from(second)).checked_pow(2);
    square(b, x)?.checked_add(square(a, y)? - square(a, b)?)
}

/// F at a pixel, along the ellipse's own axes: after `=`, or after `≈` if it is tilted or far away.
pub fn f_at(ellipse: Ellipse, pixel: Point) -> String {
    // In half pixels, so that an even size has whole numbers too.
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

/// F at any tilt, for a point that is given from the true center.
fn approximate_f(ellipse: Ellipse, x: f64, y: f64) -> f64 {
    let FocalForm { minor_squared, to_focus: (fx, fy) } = FocalForm::of(ellipse);
    let f_cross_p = fx * y - fy * x;
    minor_squared * (x * x + y * y - minor_squared - fx * fx - fy * fy) + f_cross_p.powi(2)
}

/// Exactly, since a sixteenth is 0.0625.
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
