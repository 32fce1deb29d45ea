//! Conversions between whole numbers and floating point, for the values that the program has.

use ellipse_tui::Point;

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
