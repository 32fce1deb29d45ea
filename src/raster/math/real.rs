//! Square roots and rounding for `f64`, which `core` does not provide.
//!
//! Only basic arithmetic and bit operations are used. IEEE 754 defines their results exactly, so
//! every platform gives the same answers.

/// Returns the square root of a finite number, or 0 if the number is negative.
pub(crate) fn sqrt(square: f64) -> f64 {
    if square <= 0.0 {
        return 0.0;
    }
    // Each step of Newton's method doubles the number of correct digits.
    let improved = |root: f64| 0.5 * (root + square / root);
    improved(improved(fast_sqrt(square)))
}

/// Returns the square root of a finite, non-negative number, to ten digits.
///
/// This is the fast inverse square root, followed by √x = x·(1/√x). It has no division and no
/// branch, so a loop that calls it can be vectorized.
#[inline(always)]
pub(crate) fn fast_sqrt(square: f64) -> f64 {
    // The bits of a float approximate its logarithm. Halving them and subtracting from this
    // constant therefore approximates 1/√x, to within 4%.
    let guess = f64::from_bits(0x5fe6_eb50_0000_0000 - (square.to_bits() >> 1));
    // Newton's method for 1/√x needs no division.
    let improved = |inverse: f64| inverse * (1.5 - 0.5 * square * inverse * inverse);
    square * improved(improved(improved(guess)))
}

/// Rounds down, saturating at ±9·10¹⁵, within which an `f64` holds every integer.
#[expect(clippy::cast_possible_truncation, reason = "it is within ±2⁵³")]
pub(crate) fn floor(number: f64) -> i64 {
    let whole = number.clamp(-9e15, 9e15) as i64;
    whole - i64::from(float(whole) > number)
}

/// Rounds to the nearest integer. A half rounds up.
pub(crate) fn round(number: f64) -> i64 {
    floor(number + 0.5)
}

/// Rounds a number that fits an `i32` to the nearest integer, faster than [`round`]. A half may
/// round either way.
///
/// An `f64` near 1.5·2⁵² has no bits left for a fraction. So adding that constant rounds the
/// number, and leaves the result in the low bits of the sum.
#[inline(always)]
#[expect(clippy::cast_possible_truncation, reason = "the low bits are the answer")]
pub(crate) fn fast_round(number: f64) -> i32 {
    (number + float(3 << 51)).to_bits() as i32
}

#[expect(clippy::cast_precision_loss, reason = "callers stay within ±2⁵³")]
pub(crate) const fn float(number: i64) -> f64 {
    number as f64
}
