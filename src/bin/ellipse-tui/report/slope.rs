//! The `slope` line of a worked step.
//!
//! The slope is the reason for having two regions: region 1 ends where the slope reaches −1.

use ellipse_tui::{Region, Step};

use super::sentence::math;
use super::statement::{Label, Statement};
use crate::style::text::subscript;

const MIN_DECIMALS: usize = 2;

/// Returns the statement that gives the slope at the pixel that `step` chooses, and says whether
/// the step's region continues from there.
///
/// The rounded slope is only for display. The end of region 1 is decided by comparing the two
/// terms, which are exact.
pub fn after(step: &Step) -> Statement {
    let Step { two_ry2_x: x_term, two_rx2_y: y_term, .. } = *step;
    let next = subscript(step.k + 1);
    let formula = format!("-2·ry²·x{next}/(2·rx²·y{next})");
    let fraction = format!("-{x_term}/{y_term}");

    Label::Slope.says(match (step.region, step.next.y) {
        (Region::One, 0) => {
            math(format!("{formula} = {fraction}")).prose(", vertical, so region 1 ends")
        }
        (Region::One, _) => {
            let (sign, verdict) = if x_term < y_term { ('>', "goes on") } else { ('≤', "ends") };
            let slope = format_slope(x_term, y_term);
            math(format!("{formula} = {fraction} = {slope} {sign} -1"))
                .prose(format!(", so region 1 {verdict}"))
        }
        (_, y) => {
            let slope = match y_term {
                0 => math(fraction).prose(", vertical; "),
                _ => math(format!("{fraction} = {}", format_slope(x_term, y_term)))
                    .prose(", steep; "),
            };
            match y {
                0 => slope.math(format!("y{next} = 0")).prose(", so region 2 ends"),
                _ => slope.math(format!("y{next} = {y} > 0")).prose(", so region 2 goes on"),
            }
        }
    })
}

/// Formats −`dividend` / `divisor` with two decimals, or with more if it would otherwise be wrongly
/// shown as −1. For example, 9998 / 10000 gives `-0.9998`, since `-1.00 > -1` would look false.
fn format_slope(dividend: i128, divisor: i128) -> String {
    // This is long division, since the terms have more digits than an f64 keeps.
    let mut digits = dividend / divisor;
    let mut remainder = dividend % divisor;
    // `digits` is a fixed-point number, and this is 1 at the same scale: 100 after two decimals.
    let mut one = 1;
    let mut decimals = 0;
    loop {
        digits = 10 * digits + 10 * remainder / divisor;
        remainder = 10 * remainder % divisor;
        one *= 10;
        decimals += 1;
        let nearest = digits + i128::from(2 * remainder >= divisor);
        let only_rounds_to_one = nearest == one && dividend != divisor;
        if decimals >= MIN_DECIMALS && !only_rounds_to_one {
            return format!("-{}.{:0decimals$}", nearest / one, nearest % one);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slope_is_rounded_but_never_to_minus_one() {
        let great = 2 * 10_i128.pow(27);
        for (x_term, y_term, shown) in [
            (360, 640, "-0.56"),
            (504, 384, "-1.31"),
            (2, 3, "-0.67"),
            (50, 50, "-1.00"),
            (9998, 10_000, "-0.9998"),
            (great + 2, great, "-1.000000000000000000000000001"),
        ] {
            assert_eq!(format_slope(x_term, y_term), shown);
        }
    }
}
