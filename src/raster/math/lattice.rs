//! Lattice-point counting: whether any pixel center lies between straight borders.
//!
//! A strip that is narrower than a pixel can pass between the pixel centers for millions of rows. A
//! row has ⌊right⌋ − ⌈left⌉ + 1 centers in the strip, so the total over all rows is a pair of floor
//! sums. [`floor_sum`] computes those in logarithmic time, without visiting the rows.

use super::real::float;

/// Borders are rounded outward to fixed point, with this many units to a pixel, so that the
/// counting is exact.
const UNITS_PER_PIXEL: i64 = 1 << 32;

/// A border with a larger |x| than this is ignored, so that no product overflows. The widest
/// ellipse is much narrower.
const MAX_X: f64 = 1e11;

/// A border is moved outward by this fraction of its x, to cover a few `f64` rounding errors.
const RELATIVE_MARGIN: f64 = 4.0 * f64::EPSILON;

/// A straight line across a range of rows, given by its x on the bottom row and on the top row.
pub(crate) type Line = [f64; 2];

/// A limit on the x of pixels. A pixel exactly on the line is within the limit.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Border {
    /// A left border: pixels must be on or to the right of the line.
    Left(Line),
    /// A right border: pixels must be on or to the left of the line.
    Right(Line),
    /// No limit.
    Open,
}

/// Returns `false` only if no pixel lies within all of the `borders`. `rows` is the number of rows
/// that the borders span, and must be at least 2.
///
/// `true` may be a false positive: the borders are only tested in pairs, and two borders that cross
/// within the rows are assumed to hold a pixel. The caller then splits the rows in half and asks
/// again, and false positives soon disappear.
pub(crate) fn may_hold_a_pixel(borders: &[Border], rows: i64) -> bool {
    borders.iter().all(|one| {
        borders.iter().all(|other| match (one, other) {
            (Border::Left(left), Border::Right(right)) => may_be_between(*left, *right, rows),
            _ => true,
        })
    })
}

/// Returns `false` only if no pixel lies between the two lines.
fn may_be_between(left: Line, right: Line, rows: i64) -> bool {
    if left.iter().chain(&right).any(|x| x.abs() > MAX_X) {
        return true;
    }
    // Negate the left line, so that for both lines "outward" means "greater".
    let leftward = left.map(|x| fixed_point_above(-x));
    let rightward = right.map(fixed_point_above);
    let widths = [leftward[0] + rightward[0], leftward[1] + rightward[1]];

    let is_negative = |width: &i128| *width < 0;
    let is_narrow = |width: &i128| (0..UNITS_PER_PIXEL.into()).contains(width);
    if widths.iter().all(is_negative) {
        false
    } else if widths.iter().all(is_narrow) {
        // A row has ⌊right⌋ − ⌈left⌉ + 1 pixels, and −⌈left⌉ = ⌊−left⌋.
        let rows = i128::from(rows);
        floor_sum_along(rightward, rows) + floor_sum_along(leftward, rows) + rows > 0
    } else {
        // The strip is at least a pixel wide somewhere, or the lines cross.
        true
    }
}

/// Converts `x` to fixed point, erring upward by enough to cover its rounding errors.
#[expect(clippy::cast_possible_truncation, reason = "x is within MAX_X")]
fn fixed_point_above(x: f64) -> i128 {
    ((x + x.abs() * RELATIVE_MARGIN) * float(UNITS_PER_PIXEL)) as i128 + 1
}

/// Returns the sum of ⌊x⌋, in pixels, over all the rows of a line whose ends are in fixed point. On
/// row k, x = bottom + (top − bottom)·k / (rows − 1).
fn floor_sum_along([bottom, top]: [i128; 2], rows: i128) -> i128 {
    let gaps = rows - 1;
    floor_sum(rows, top - bottom, bottom * gaps, gaps * i128::from(UNITS_PER_PIXEL))
}

/// Returns the sum of ⌊(`slope`·k + `start`) / `divisor`⌋ for k in `0..count`.
///
/// This is the standard floor sum algorithm. The integer parts of `slope / divisor` and
/// `start / divisor` contribute an arithmetic series. What remains is the number of lattice points
/// under a line with a slope below 1.
///
/// Those points can also be counted with the two axes swapped, starting from the far end of the
/// line, whose height is `end / divisor` with `end % divisor` left over. That count is another floor
/// sum, with `slope` and `divisor` swapped, so the numbers shrink as in Euclid's algorithm.
fn floor_sum(count: i128, slope: i128, start: i128, divisor: i128) -> i128 {
    if count == 0 {
        return 0;
    }
    let from_slope = slope.div_euclid(divisor) * (count * (count - 1) / 2);
    let from_start = start.div_euclid(divisor) * count;

    let slope = slope.rem_euclid(divisor);
    let end = slope * count + start.rem_euclid(divisor);
    from_slope + from_start + floor_sum(end / divisor, divisor, end % divisor, slope)
}
