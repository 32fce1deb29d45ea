//! This tells whether straight borders leave room for a pixel on any of a great many rows.
//!
//! A lane that is narrower than a pixel may slip between the pixels' centers for millions of rows.
//! The centers in it can be counted without visiting the rows, in the manner of Euclid's algorithm.

use super::real::float;

/// Borders are rounded to this many steps to a pixel, so that the counting is exact.
const UNITS_PER_PIXEL: i64 = 1 << 32;

/// A border that is further than this from the center is ignored, so that no product overflows.
/// No ellipse is nearly as wide.
const MAX_X: f64 = 1e11;

/// A border is moved outward by this share of its x, which covers a few roundings of an `f64`.
const RELATIVE_MARGIN: f64 = 4.0 * f64::EPSILON;

/// A straight line across some rows: its x on the bottom row, and on the top one.
pub(crate) type Line = [f64; 2];

/// A line that pixels keep to one side of. They may be on it.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Border {
    /// The pixels are to its right.
    Left(Line),
    /// The pixels are to its left.
    Right(Line),
    /// The pixels may be anywhere.
    Open,
}

/// Whether some pixel on `rows` rows, two or more, may be within all of the `borders`.
///
/// A no is certain. A yes is not, but if it is wrong then it is seldom so for both halves of the
/// rows.
pub(crate) fn may_hold_a_pixel(borders: &[Border], rows: i64) -> bool {
    borders.iter().all(|one| {
        borders.iter().all(|other| match (one, other) {
            (Border::Left(left), Border::Right(right)) => may_be_between(*left, *right, rows),
            _ => true,
        })
    })
}

fn may_be_between(left: Line, right: Line, rows: i64) -> bool {
    if left.iter().chain(&right).any(|x| x.abs() > MAX_X) {
        return true;
    }
    // With the left line mirrored, both are counted the same way.
    let leftward = left.map(|x| fixed_point_above(-x));
    let rightward = right.map(fixed_point_above);
    let widths = [leftward[0] + rightward[0], leftward[1] + rightward[1]];

    let is_crossed = |width: &i128| *width < 0;
    let is_narrow = |width: &i128| (0..UNITS_PER_PIXEL.into()).contains(width);
    if widths.iter().all(is_crossed) {
        false
    } else if widths.iter().all(is_narrow) {
        // A row has ⌊right⌋ − ⌈left⌉ + 1 pixels, and −⌈left⌉ is ⌊−left⌋.
        let rows = i128::from(rows);
        floor_sum_along(rightward, rows) + floor_sum_along(leftward, rows) + rows > 0
    } else {
        true
    }
}

/// A number of steps that is a little more than `x`.
#[expect(clippy::cast_possible_truncation, reason = "x is within MAX_X")]
fn fixed_point_above(x: f64) -> i128 {
    ((x + x.abs() * RELATIVE_MARGIN) * float(UNITS_PER_PIXEL)) as i128 + 1
}

/// The sum of ⌊x⌋ over all the rows of a line whose ends are given in steps.
fn floor_sum_along([bottom, top]: [i128; 2], rows: i128) -> i128 {
    let gaps = rows - 1;
    floor_sum(rows, top - bottom, bottom * gaps, gaps * i128::from(UNITS_PER_PIXEL))
}

/// The sum of ⌊(`slope`·k + `start`) / `divisor`⌋ for k from 0 up to `count`, which is left out.
///
/// The whole parts of the slope and of the start add up by formula. What is left is the number of
/// grid points under a line that is flatter than 45°. Counted by rows instead of by columns, that
/// is a sum of the same kind, with the slope and the divisor swapped, and with fewer terms.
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
