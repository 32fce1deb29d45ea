//! This words the slope of the curve at a pixel, which is the whole reason for two regions.

use super::sentence::math;
use super::statement::{Label, Statement};

const FORMULA: &str = "dy/dx = -2·ry²·x / (2·rx²·y)";
const USUAL_DECIMALS: usize = 2;

/// The slope where 2·ry²·x is `x_term` and 2·rx²·y is `y_term`, and the region that it calls for.
///
/// The decimals are for reading. The region comes from the two terms, which are exact.
pub fn slope(x_term: i128, y_term: i128) -> Statement {
    let fraction = format!("{FORMULA} = -{x_term}/{y_term}");
    Label::Slope.says(if y_term == 0 {
        math(fraction).prose(": vertical")
    } else if x_term < y_term {
        math(format!("{fraction} = {} > -1", rounded(x_term, y_term))).prose(": region 1")
    } else {
        math(format!("{fraction} = {} ≤ -1", rounded(x_term, y_term))).prose(": region 2")
    })
}

/// −`dividend` / `divisor`, with as many decimals as it takes not to pass for −1.
fn rounded(dividend: i128, divisor: i128) -> String {
    // This is long division, since the terms have more digits than an f64 keeps.
    let mut digits = dividend / divisor;
    let mut remainder = dividend % divisor;
    // The number 1, with as many decimals as `digits` has so far.
    let mut one = 1;
    let mut decimals = 0;
    loop {
        digits = 10 * digits + 10 * remainder / divisor;
        remainder = 10 * remainder % divisor;
        one *= 10;
        decimals += 1;
        let nearest = digits + i128::from(2 * remainder >= divisor);
        let passes_for_one = nearest == one && dividend != divisor;
        if decimals >= USUAL_DECIMALS && !passes_for_one {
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
        for (x_term, y_term, ending) in [
            (360, 640, "= -360/640 = -0.56 > -1: region 1"),
            (504, 384, "= -1.31 ≤ -1: region 2"),
            (2, 3, "= -0.67 > -1: region 1"),
            (50, 50, "= -1.00 ≤ -1: region 2"),
            (9998, 10_000, "= -0.9998 > -1: region 1"),
            (great + 2, great, "= -1.000000000000000000000000001 ≤ -1: region 2"),
            (576, 0, "= -576/0: vertical"),
        ] {
            let sentence = slope(x_term, y_term).sentence.to_string();
            assert!(sentence.ends_with(ending), "{sentence}");
        }
    }
}
